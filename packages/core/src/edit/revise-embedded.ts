import { Failed } from "../issues/outcome.js";
import { readExactly } from "../json/reader.js";
import { Source } from "../json/source.js";
import { offsetsThrough } from "../json/string-offsets.js";
import { escapeString } from "../json/write.js";
import { unwrap } from "../plan/node.js";
import { type Change, type EditContext, revise } from "./revise.js";
import { Span } from "./span.js";
import type { Steps } from "./steps.js";
import { Formatter } from "./style.js";

/** Whether `offset` falls between the halves of a surrogate pair. */
const splitsPair = (text: string, offset: number): boolean => (text.codePointAt(offset - 1) ?? 0) > 0xffff;

/** The string `old`, whose value is `before`, with the value `after`. The start and the end that stay keep their escapes. */
function restring(formatter: Formatter, old: Span, before: string, after: string): string {
  const room = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < room && before[head] === after[head]) head++;
  if (splitsPair(after, head)) head--;
  while (tail < room - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail && splitsPair(after, after.length - tail)) tail--;
  const { text } = old;
  const offsetOf = offsetsThrough(text, 0, before);
  const changed = formatter.escape(escapeString(after.slice(head, after.length - tail)));
  return text.slice(0, offsetOf(head)) + changed + text.slice(offsetOf(before.length - tail));
}

/** JSON inside a string is a document of its own, and is edited as one. Gives nothing for any other value. */
export function* reviseEmbedded(context: EditContext, { node, old, now }: Change): Steps<string | undefined> {
  const embedded = unwrap(node);
  if (embedded.kind !== "embedded" || old.text[0] !== '"' || now.text[0] !== '"') return undefined;
  const text: string = JSON.parse(old.text);
  if (readExactly(new Source(text), context.reading.probe.decoding.reading ?? {}) instanceof Failed)
    return undefined;
  const [formatter, root] = [new Formatter(text, undefined), Span.of(text)];
  const change = {
    node: embedded.content,
    old: root,
    now: Span.of(JSON.parse(now.text)),
    style: formatter.styleOf(root),
  };
  const revised = (yield* revise({ ...context, formatter }, change)) ?? root.text;
  return restring(context.formatter, old, text, text.slice(0, root.start) + revised + text.slice(root.end));
}
