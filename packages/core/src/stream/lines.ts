// Frames JSON Lines. Only the first lines can end the stream, by showing that it is something else.
import type { Answer } from "../issues/answer.js";
import type { Issue } from "../issues/issue.js";
import { because, raised } from "../issues/issues.js";
import { skipSpace } from "../json/characters.js";
import type { ReadOptions } from "../json/options.js";
import { compressed } from "./decoder.js";
import {
  type Entry,
  endInComment,
  type Frames,
  failure,
  MORE,
  maxBytesOf,
  type ReadRecord,
  syntaxIssue,
  takeDamage,
  takeRecord,
} from "./entries.js";
import type { Input, Span } from "./input.js";

/** Finds line ends, and doesn't search the same window twice for a kind that it lacks. */
class LineEnds {
  private feed = -1;
  private carriageReturn = -1;

  /** The end of the line at `from`, or else of the window. */
  after(view: string, from: number): number {
    if (this.feed < from) this.feed = view.indexOf("\n", from) >>> 0;
    if (this.carriageReturn < from) this.carriageReturn = view.indexOf("\r", from) >>> 0;
    return Math.min(this.feed, this.carriageReturn, view.length);
  }
}

/** So many lines are held at most, while they may be the start of one document. */
const MAX_HELD = 16;

/** What ends the messages about a document over several lines. */
export const SPREAD_HINTS: readonly [string, string] = [
  "; read it with readItems",
  "; JSON Lines has one on each line",
];

const PAGE = /^<(!doctype|html|\?xml)/i;
const GZIP_AS_TEXT = "\x1f\ufffd";

const fatal = (issue: Issue, first: Entry): Entry => failure(issue, first as Span, 0, true);

const spreadOut = (first: Entry): Entry =>
  fatal(
    because(
      "invalid_json",
      first.text[0] === "["
        ? `The text is an array over several lines, not JSON Lines${SPREAD_HINTS[0]}`
        : `The text has a document over several lines, as if pretty-printed${SPREAD_HINTS[1]}`,
    ),
    first,
  );

const isBroken = ({ answer }: Entry): boolean =>
  !(answer instanceof Promise) && answer.issues.some((issue) => raised(issue, "invalid_json"));

/** Where the first line is refused for being an array, says what the caller may have meant. */
function withArrayHint(answer: Answer): Answer {
  if (answer instanceof Promise) return answer.then(withArrayHint);
  const hint = "if the stream is one array of records, read it with readItems";
  for (const issue of answer.issues) {
    if (raised(issue, "too_large")) issue.$detail += `; ${hint}`;
    else if (!issue.path?.length && /^invalid_(type|union|value)$/.test(issue.code))
      issue.$detail = `The first line is an array; ${hint}`;
  }
  return answer;
}

/** Holds back the first entries for as long as they may be one document. */
class Opening {
  isOver = false;
  private readonly entries: Entry[] = [];

  /** The entries that can be handed on now. */
  add(entry: Entry, opener: string | undefined): Entry[] {
    const { entries } = this;
    entries.push(entry);
    const lines = entries.filter(({ text }) => !text.startsWith("//"));
    const [first] = lines;
    if (!first) return entries.length < MAX_HELD ? [] : this.release();
    if (PAGE.test(first.text))
      return [fatal(because("invalid_json", "The text is an HTML page or XML, not JSON"), first)];
    if (first.text.startsWith(GZIP_AS_TEXT)) return [fatal(compressed("gzip"), first)];
    if (!isBroken(first))
      return this.release(
        opener === "["
          ? [...entries.slice(0, -1), { ...entry, answer: withArrayHint(entry.answer) }]
          : entries,
      );
    // A line that is too large has no text, and only a bracket alone on the first line is evidence enough then.
    if (!entry.text) return first.text.length === 1 ? [spreadOut(first)] : this.release();
    const text = `${lines.map((line) => line.text).join("\n")}\n`;
    const issue = syntaxIssue(text, { syntax: "jsonc" });
    if (issue ? (issue.$offset as number) < text.length : lines.length === 1) return this.release();
    // Records that were cut off also run on into each other, but each starts its line with a bracket.
    const mayBeRecord = entry.start?.column === 1 && /^[[{].*[^,]$/.test(entry.text);
    return !issue || (lines.length > 2 && !mayBeRecord) || entries.length >= MAX_HELD
      ? [spreadOut(first)]
      : [];
  }

  release(entries: Entry[] = this.entries): Entry[] {
    if (this.isOver) return [];
    this.isOver = true;
    return entries;
  }
}

/** One entry for each line that is not blank. */
export function* frameLines(input: Input, read: ReadRecord, options: ReadOptions): Frames {
  const opening = new Opening();
  const limit = maxBytesOf(options);
  let ends = new LineEnds();
  for (;;) {
    input.at = skipSpace(input.view, input.at);
    const damagedComment = input.damage && takeDamage(input, false);
    if (damagedComment) yield* [...opening.release(), damagedComment];
    if (input.at === input.view.length) {
      if (input.ended) break;
      yield MORE;
      ends = new LineEnds();
      continue;
    }
    const opener = input.view[input.at];
    input.hold(limit);
    input.at = ends.after(input.view, input.at);
    while (input.at === input.view.length && !input.ended) {
      yield MORE;
      ends = new LineEnds();
      input.at = ends.after(input.view, input.at);
    }
    if (input.failed && input.at === input.view.length) break;
    const entry = takeRecord(input, read, options);
    if (opening.isOver) yield entry;
    else yield* opening.add(entry.start ? entry : { ...entry, start: input.start() }, opener);
  }
  yield* opening.release();
  if (input.endedInComment && !input.failed) yield endInComment(input);
}
