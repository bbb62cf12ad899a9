// Frames documents that follow one another, on one line or on many, as `cat` and `jq` leave them,
// with or without the record separator of RFC 7464. Each may have the byte-order mark of the file that it came from.
import { because } from "../issues/issues.js";
import { BYTE_ORDER_MARK, isDigit, isSpace, skipSpace } from "../json/characters.js";
import type { ReadOptions } from "../json/options.js";
import {
  type Entry,
  endInComment,
  type Frames,
  failure,
  MORE,
  type ReadRecord,
  syntaxIssue,
  takeDamage,
} from "./entries.js";
import type { Input } from "./input.js";
import { RECORD_SEPARATOR, ValueReader } from "./values.js";

/** A line that is cut off, before one that starts an object. */
const CUT_LINE = /^\{[^\r\n]*(?=[\r\n]+\{)/;

/** A line of JSON Lines that is cut off takes in the next ones, and the syntax breaks only there. */
function reportCutLine(entry: Entry, options: ReadOptions): Entry {
  const text = entry.fatal ? CUT_LINE.exec(entry.text)?.[0] : undefined;
  const issue = text && syntaxIssue(text, options);
  return issue && entry.start
    ? failure({ ...issue, path: [] }, { text, start: entry.start }, issue.$offset as number, true)
    : entry;
}

/** Gives the entry for a document that follows a separator. If it is broken, reading goes on at the next separator. */
function* inSequence(input: Input, values: ValueReader): Frames {
  values.isInSequence = true;
  const isBare = !/[[{"]/.test(input.view[input.at] as string);
  const entry = values.readQuickly() ?? (yield* values.readByWalking());
  if (!entry.fatal) {
    const mayBeCut =
      isBare && isDigit(input.view.charCodeAt(input.at - 1)) && !isSpace(input.view.charCodeAt(input.at));
    const issue =
      mayBeCut && because("invalid_json", "The number may be cut short, since no line end follows it");
    yield issue ? failure(issue, { text: entry.text, start: input.start() }, 0, false) : entry;
    return;
  }
  input.take();
  yield { ...entry, fatal: input.failed };
  for (;;) {
    const next = input.view.indexOf(RECORD_SEPARATOR, input.at);
    input.at = next < 0 ? input.view.length : next;
    // Invalid bytes in what is skipped belong to the document that has been refused.
    takeDamage(input, false);
    if (next >= 0 || input.ended) return;
    yield MORE;
  }
}

/** One entry for each document. Without separators broken syntax ends them, since nothing shows where the next one starts. */
export function* frameDocuments(input: Input, read: ReadRecord, options: ReadOptions): Frames {
  let hasSeparators = false;
  for (;;) {
    input.at = skipSpace(input.view, input.at);
    const damagedComment = takeDamage(input, true);
    if (damagedComment) yield damagedComment;
    if (input.view[input.at] === RECORD_SEPARATOR) {
      hasSeparators = true;
      input.at++;
    } else if (input.view.charCodeAt(input.at) === BYTE_ORDER_MARK) input.at++;
    else if (input.at < input.view.length) {
      const values = new ValueReader(input, read, options);
      if (hasSeparators) yield* inSequence(input, values);
      else yield values.readQuickly() ?? reportCutLine(yield* values.readByWalking(), options);
    } else if (input.ended) break;
    else yield MORE;
  }
  if (input.endedInComment) yield endInComment(input);
}
