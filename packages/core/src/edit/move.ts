// For `edit`: takes the text of a value, and the comments about it, to another place in the document.

import { readsText } from "../plan/facts.js";
import type { Binding } from "./binding.js";
import { gapBefore } from "./gap.js";
import { NEW, type Origin } from "./origins.js";
import { type Change, type EditContext, means, revise } from "./revise.js";
import { Span } from "./span.js";
import type { Item } from "./splice.js";
import type { Steps } from "./steps.js";
import { LINE_END } from "./style.js";

/** The blanks that start the line of an entry. */
function indentOf(text: string, { entry }: Span): string {
  let start = entry;
  while (start && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return /^[ \t]*/.exec(text.slice(start, entry))?.[0] ?? "";
}

const reindent = (text: string, from: string, to: string): string =>
  text.replace(/([\r\n])([ \t]*)(?![ \t\r\n])/g, (line, end, blanks: string) =>
    blanks.startsWith(from) ? end + to + blanks.slice(from.length) : line,
  );

/** The text of the value at `origin`, changed to `now`, for a place with `style`. */
export function* moved(context: EditContext, { span }: Origin, change: Omit<Change, "old">): Steps<string> {
  const { node, now, value, style } = change;
  const before = context.formatter.text.slice(span.start, span.end);
  const indent = LINE_END.test(before) ? indentOf(context.formatter.text, span) : style.indent;
  const there = { node, old: span, now, value, style: { ...style, indent } };
  const text = (yield* revise({ ...context, hasMoved: true }, there)) ?? before;
  const shifted = reindent(text, indent, style.indent);
  if (shifted === text || !readsText(node)) return shifted;
  // Blanks are part of the value of raw text.
  const meaning = yield* context.reading.meaningOfText(node, text);
  const shiftedMeaning = yield* context.reading.meaningOfText(node, shifted);
  return meaning instanceof Span && means(node, shiftedMeaning, meaning) ? shifted : text;
}

/** The comments that an element or a record's entry brings from its old place. Those of a field stay with the field. */
export function* commentsFor(
  { formatter, origins }: EditContext,
  binding: Binding | undefined,
  { value, style }: Pick<Change, "value" | "style">,
): Steps<Item["comments"]> {
  const origin = origins && !binding?.field ? yield* origins.of(value) : undefined;
  if (!origin || origin === NEW || !origin.parent) return undefined;
  const { span, parent, index = 0 } = origin;
  const { above } = gapBefore(formatter.text, parent, index);
  const { after, tail } = gapBefore(formatter.text, parent, index + 1);
  return {
    above: LINE_END.test(above) ? reindent(above, indentOf(formatter.text, span), style.indent) : above,
    after,
    tail,
  };
}
