// Lays out a value that the source has nothing of.

import { writeString } from "../json/write.js";
import { readsText } from "../plan/facts.js";
import { UNTYPED } from "../plan/node.js";
import { claimOf } from "./claim.js";
import { commentsFor, moved } from "./move.js";
import { NEW, valueAt } from "./origins.js";
import type { Change, Job } from "./revise.js";
import { Span } from "./span.js";
import { type Item, splice } from "./splice.js";
import type { Steps } from "./steps.js";
import { Page } from "./style.js";

/** The text of `now` at a place with `style`. `model` is a neighbour in the source, whose line breaks it takes. */
export function* fresh(job: Job, change: Omit<Change, "old">, model?: Span): Steps<string> {
  const { page, reading, origins } = job;
  const { node, now, style } = change;
  const origin = origins && (yield* origins.of(change.value));
  if (origin && origin !== NEW) return yield* moved(job, origin, change);
  if (!now.entries.length) return page.escape(now.text);
  const layout = change.value || readsText(node) ? yield* reading.layoutOf(node, now) : undefined;
  // Raw text is its own value, blanks included.
  if (layout?.parts.some((part) => part.kind === "leaf" && part.type === "raw")) return page.escape(now.text);

  const value = layout && origins && (yield* origins.follow(change.value, layout, now));
  const like = model?.kind === now.kind && model.entries.length ? model : undefined;
  const { isTall, gap, padding, colon } = like ? page.styleIn(like, style) : style;
  const indent = isTall ? style.indent + style.step : style.indent;
  const inner = { ...style, isTall, gap, padding, colon, indent };
  const isObject = now.kind === "object";
  const texts: string[] = [];
  const comments: Item["comments"][] = [];
  for (const [i, entry] of now.entries.entries()) {
    const claim = layout && claimOf(layout, isObject ? entry.name : i, reading.probe);
    const child = {
      node: claim?.node ?? UNTYPED,
      now: entry,
      value: claim && valueAt(value, claim.path),
      style: inner,
    };
    const text =
      entry.kind === "scalar" && !value
        ? page.escape(entry.text)
        : yield* fresh(job, child, isObject ? like?.get(entry.name) : like?.entries[0]);
    texts.push(isObject ? page.escape(writeString(entry.name)) + colon + text : text);
    comments.push(value ? yield* commentsFor(job, claim, child) : undefined);
  }
  const [open, close] = isObject ? "{}" : "[]";
  if (comments.some((own) => own && own.above + own.after + own.tail)) {
    const items = texts.map((text, i) => ({ text, comments: comments[i] }));
    const empty = `${open}${close}`;
    return splice(new Page(empty, undefined), Span.of(empty), items, { ...style, isTall }) as string;
  }
  if (isTall) {
    const line = style.lineEnd + indent;
    return `${open}${line}${texts.join(`,${line}`)}${style.lineEnd}${style.indent}${close}`;
  }
  const pad = like || isObject ? padding : "";
  return `${open}${pad}${texts.join(`,${gap}`)}${pad}${close}`;
}
