// Lays out a value that the source has nothing of.

import { writeString } from "../json/write.js";
import { readsText } from "../plan/facts.js";
import { UNTYPED } from "../plan/node.js";
import { bindingOf } from "./binding.js";
import { commentsFor, moved } from "./move.js";
import { NEW, valueAt } from "./origins.js";
import type { Change, EditContext } from "./revise.js";
import { Span } from "./span.js";
import { type Item, splice } from "./splice.js";
import type { Steps } from "./steps.js";
import { Formatter } from "./style.js";

/** The text of `now` at a place with `style`. `model` is a neighbour in the source, whose line breaks it takes. */
export function* writeNew(context: EditContext, change: Omit<Change, "old">, model?: Span): Steps<string> {
  const origin = context.origins && (yield* context.origins.of(change.value));
  return yield* origin && origin !== NEW ? moved(context, origin, change) : layOut(context, change, model);
}

/** As `writeNew`, but only the things in the value may take their text from the source. */
export function* layOut(context: EditContext, change: Omit<Change, "old">, model?: Span): Steps<string> {
  const { formatter, reading, origins } = context;
  const { node, now, style } = change;
  if (!now.entries.length) return formatter.escape(now.text);
  const layout = change.value || readsText(node) ? yield* reading.layoutOf(node, now) : undefined;
  // Raw text is its own value, blanks included.
  if (layout?.parts.some((part) => part.kind === "leaf" && part.type === "raw"))
    return formatter.escape(now.text);

  const value = layout && origins && (yield* origins.follow(change.value, layout, now));
  const like = model?.kind === now.kind && model.entries.length ? model : undefined;
  const { isMultiline, gap, padding, colon } = like ? formatter.styleIn(like, style) : style;
  const indent = isMultiline ? style.indent + style.step : style.indent;
  const inner = { ...style, isMultiline, gap, padding, colon, indent };
  const isObject = now.kind === "object";
  const texts: string[] = [];
  const comments: Item["comments"][] = [];
  for (const [i, entry] of now.entries.entries()) {
    const binding = layout && bindingOf(layout, isObject ? entry.name : i, reading.probe);
    const child = {
      node: binding?.node ?? UNTYPED,
      now: entry,
      value: binding && valueAt(value, binding.path),
      style: inner,
    };
    const text =
      entry.kind === "scalar" && !value
        ? formatter.escape(entry.text)
        : yield* writeNew(context, child, isObject ? like?.get(entry.name) : like?.entries[0]);
    texts.push(isObject ? formatter.escape(writeString(entry.name)) + colon + text : text);
    comments.push(value ? yield* commentsFor(context, binding, child) : undefined);
  }
  const [open, close] = isObject ? "{}" : "[]";
  if (comments.some((own) => own && own.above + own.after + own.tail)) {
    const items = texts.map((text, i) => ({ text, comments: comments[i] }));
    const empty = `${open}${close}`;
    return splice(new Formatter(empty, undefined), Span.of(empty), items, {
      ...style,
      isMultiline,
    }) as string;
  }
  if (isMultiline) {
    const line = style.lineEnd + indent;
    return `${open}${line}${texts.join(`,${line}`)}${style.lineEnd}${style.indent}${close}`;
  }
  const pad = like || isObject ? padding : "";
  return `${open}${pad}${texts.join(`,${gap}`)}${pad}${close}`;
}
