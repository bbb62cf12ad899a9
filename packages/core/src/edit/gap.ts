// Divides what stands between two entries: blanks, comments and a comma. Comments go with the entry
// that they are about, and the rest stays in its place.

import type { Span } from "./span.js";
import { LINE_END } from "./style.js";

/** The parts of a gap, in the order of the text. */
export interface Gap {
  /** Comments of the entry before, in front of its comma. */
  readonly after: string;
  /** The comma with the blanks in front of it, if there is one. */
  readonly comma: string;
  /** Comments of the entry before, at the end of its line. */
  readonly tail: string;
  /** Comments that are about neither entry, such as a heading, with the blanks in front of them. */
  readonly notes: string;
  readonly space: string;
  /** Comments of the next entry, up to its start. */
  readonly above: string;
}

const TOKENS = /\/\/[^\r\n]*|\/\*.*?\*\/|,/gs;
/** How switched-off JSON starts: with a name, with an element that is a scalar, or with a closing bracket. */
const STARTS_AS_JSON =
  /^\/[/*][\s*]*(?:(?:[[{]\s*)*"[^"]*"\s*[:,]|(?:[\]}],?|"[^"]*"|(?:-?\d[\d.]*|true|false|null),)\s*(?:\*\/)?$)/;
/** A later line of a block comment that is a member. */
const MEMBER_LINE = /[\r\n][ \t]*"[^"\r\n]*"[ \t]*:[ \t]*(?:["[{\d-]|true|false|null)/;

/** A comment that holds switched-off JSON, such as `// "noEmit": true,`, is not about the entry below it. */
const holdsJson = (comment: string): boolean => STARTS_AS_JSON.test(comment) || MEMBER_LINE.test(comment);

export const countLines = (blanks: string): number => blanks.split(LINE_END).length - 1;

export function endsInLineComment(trivia: string): boolean {
  const last = trivia.includes("//") ? [...trivia.matchAll(TOKENS)].at(-1) : undefined;
  return !!last?.[0].startsWith("//") && last.index + last[0].length === trivia.length;
}

/** `isFirst` is set after an opening bracket, and `isLast` before a closing one. */
function splitGap(text: string, isFirst: boolean, isLast: boolean): Gap {
  if (!text.includes("/")) {
    const end = text.indexOf(",") + 1;
    return { after: "", comma: text.slice(0, end), tail: "", notes: "", space: text.slice(end), above: "" };
  }
  const tokens = Array.from(text.matchAll(TOKENS), ({ 0: token, index }) => ({
    token,
    start: index,
    end: index + token.length,
  }));
  const endOf = (i: number): number => tokens[i]?.end ?? 0;
  const startOf = (i: number): number => tokens[i]?.start ?? text.length;
  const linesBefore = (i: number): number => countLines(text.slice(endOf(i - 1), startOf(i)));

  const comma = tokens.findIndex(({ token }) => token === ",");
  // The comments on the line of the entry before, or of the bracket, end at `line`.
  let line = comma + 1;
  while (line < tokens.length && !linesBefore(line)) line++;
  const endsLine = linesBefore(line) > 0;
  if (!endsLine && !isLast) line = comma + 1;
  let own = tokens.length;
  while (!isLast && own > line && linesBefore(own) < 2 && !holdsJson(tokens[own - 1]?.token ?? "")) own--;

  const afterEnd = comma >= 0 ? endOf(comma - 1) : isFirst || endsLine ? 0 : endOf(line - 1);
  const commaEnd = comma >= 0 ? endOf(comma) : afterEnd;
  const tailEnd = isFirst ? 0 : endOf(line - 1);
  return {
    after: text.slice(0, afterEnd),
    comma: text.slice(afterEnd, commaEnd),
    tail: text.slice(commaEnd, tailEnd),
    notes: text.slice(tailEnd, endOf(own - 1)),
    space: text.slice(endOf(own - 1), startOf(own)),
    above: text.slice(startOf(own)),
  };
}

/** The gap in `text` before the entry `index` of a container, or after its last. */
export function gapBefore(text: string, { entries, start, end }: Span, index: number): Gap {
  const between = text.slice(entries[index - 1]?.end ?? start + 1, entries[index]?.entry ?? end - 1);
  return splitGap(between, !index, !entries[index]);
}
