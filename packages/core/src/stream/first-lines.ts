// Tells from the first lines of a stream whether it is JSON Lines at all.
import type { Answer } from "../issues/answer.js";
import type { Issue } from "../issues/issue.js";
import { because, raised } from "../issues/issues.js";
import { blankComments } from "../json/comments.js";
import { compressed } from "./decoder.js";
import { type Entry, failure, syntaxIssue } from "./entries.js";
import type { Excerpt } from "./input.js";

/** So many lines are held at most, while they may be the start of one document. */
const MAX_HELD = 16;

/** What ends the messages about a document over several lines. */
export const PRETTY_HINTS: readonly [string, string] = [
  "; read it with readItems",
  "; read it with readDocuments",
];

const MARKUP = /^<(!doctype|html|\?xml)/i;
const GZIP_AS_TEXT = "\x1f\ufffd";

const fatal = (issue: Issue, first: Entry): Entry => failure(issue, first as Excerpt, 0, true);

const prettyPrinted = (first: Entry): Entry =>
  fatal(
    because(
      "invalid_json",
      first.text[0] === "["
        ? `The text is an array over several lines, not JSON Lines${PRETTY_HINTS[0]}`
        : `The text has a document over several lines, as if pretty-printed${PRETTY_HINTS[1]}`,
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

/** Pretty-printed text that is longer than this is no banner. */
const LONGEST_BANNER = 1_048_576;

/** How many more brackets a line opens than it closes. */
function depthOf(line: string): number {
  const brackets = blankComments(line)
    .replace(/\\./g, "")
    .replace(/"[^"]*"?|[^"[\]{}]+/g, "");
  return brackets.length - 2 * brackets.replace(/[[{]/g, "").length;
}

/** Pretty-printed JSON at the start of a stream. It is a banner if a line of another kind follows it. */
class Banner {
  private depth = 0;
  private size = 0;
  private lastLine = 0;

  constructor(readonly first: Entry) {}

  get mayBeOne(): boolean {
    return this.size <= LONGEST_BANNER;
  }

  /** Takes a line that belongs to it, or starts another pretty-printed document. */
  takes({ text, start }: Entry): boolean {
    const change = depthOf(text);
    // A record that is cut off would open a document that never ends.
    const isRecord = this.size > 0 && start?.column === 1 && /^\{".*[^,[{\s]\s*$/.test(text);
    if (this.depth <= 0 && (change <= 0 || isRecord)) return false;
    this.depth += change;
    // A line that is too large has no text.
    this.size += text.length || Number.POSITIVE_INFINITY;
    this.lastLine = start?.line ?? 0;
    return true;
  }

  /** One failure for all its lines, so that none of them, such as an array's last element, passes for a record. */
  refusal(): Entry {
    const lines = `Lines ${this.first.start?.line} to ${this.lastLine}`;
    const issue = because("invalid_json", `${lines} are pretty-printed JSON, and no record`);
    return failure(issue, this.first as Excerpt, 0, false);
  }
}

/** Holds back the first entries for as long as they may be one document. */
export class FirstLines {
  isOver = false;
  private readonly entries: Entry[] = [];
  private banner: Banner | undefined;

  /** The entries that can be handed on now. */
  add(entry: Entry, opener: string | undefined): Entry[] {
    const { entries, banner } = this;
    if (banner?.takes(entry)) return banner.mayBeOne ? [] : this.release();
    if (banner)
      return this.release([...entries.slice(0, entries.indexOf(banner.first)), banner.refusal(), entry]);
    entries.push(entry);
    const lines = entries.filter(({ text }) => !text.startsWith("//"));
    const [first] = lines;
    if (!first) return entries.length < MAX_HELD ? [] : this.release();
    if (MARKUP.test(first.text))
      return [fatal(because("invalid_json", "The text is an HTML page or XML, not JSON"), first)];
    if (first.text.startsWith(GZIP_AS_TEXT)) return [fatal(compressed("gzip"), first)];
    if (!isBroken(first))
      return this.release(
        opener === "["
          ? [...entries.slice(0, -1), { ...entry, answer: withArrayHint(entry.answer) }]
          : entries,
      );
    // A line that is too large has no text, and only a bracket alone on the first line is evidence enough then.
    if (!entry.text) return first.text.length === 1 ? [prettyPrinted(first)] : this.release();
    const text = `${lines.map((line) => line.text).join("\n")}\n`;
    const issue = syntaxIssue(text, { syntax: "jsonc" });
    if (issue ? (issue.$offset as number) < text.length : lines.length === 1) return this.release();
    // Records that were cut off also run on into each other, but each starts its line with a bracket.
    const mayBeRecord = entry.start?.column === 1 && /^[[{].*[^,]$/.test(entry.text);
    if (!issue || (lines.length > 2 && !mayBeRecord) || entries.length >= MAX_HELD) {
      this.banner = new Banner(first);
      for (const line of lines) this.banner.takes(line);
    }
    return [];
  }

  /** Stops holding back. Pretty-printed JSON that nothing has followed ends the stream. */
  release(entries: Entry[] = this.banner ? [prettyPrinted(this.banner.first)] : this.entries): Entry[] {
    if (this.isOver) return [];
    this.isOver = true;
    return entries;
  }
}
