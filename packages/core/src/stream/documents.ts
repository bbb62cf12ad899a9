// Frames documents that follow one another, on one line or on many, as `cat` and `jq` leave them.
import { skipSpace } from "../json/characters.js";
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
import { Values } from "./values.js";

/** A line that is cut off, before one that starts an object. */
const CUT_LINE = /^\{[^\r\n]*(?=[\r\n]+\{)/;

/** A line of JSON Lines that is cut off takes in the next ones, and the syntax breaks only there. */
function blameLine(entry: Entry, options: ReadOptions): Entry {
  const text = entry.fatal ? CUT_LINE.exec(entry.text)?.[0] : undefined;
  const issue = text && syntaxIssue(text, options);
  return issue && entry.start
    ? failure({ ...issue, path: [] }, { text, start: entry.start }, issue.$offset as number, true)
    : entry;
}

/** One entry for each document. Broken syntax ends them, since nothing shows where the next one starts. */
export function* frameDocuments(input: Input, read: ReadRecord, options: ReadOptions): Frames {
  for (;;) {
    input.at = skipSpace(input.view, input.at);
    const damagedComment = takeDamage(input, true);
    if (damagedComment) yield damagedComment;
    if (input.at < input.view.length) {
      const values = new Values(input, read, options);
      yield values.usual() ?? blameLine(yield* values.any(), options);
    } else if (input.ended) break;
    else yield MORE;
  }
  if (input.endedInComment) yield endInComment(input);
}
