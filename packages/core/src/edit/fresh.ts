// Lays out a value that the source has nothing of.

import { writeString } from "../json/write.js";
import { readsText } from "../plan/facts.js";
import { type Node, UNTYPED } from "../plan/node.js";
import { claimOf } from "./claim.js";
import type { Job } from "./revise.js";
import type { Span } from "./span.js";
import type { Steps } from "./steps.js";
import type { Style } from "./style.js";

/** The text of `now` at a place with `style`. `model` is a neighbour in the source, whose line breaks it takes. */
export function* fresh(job: Job, node: Node, now: Span, style: Style, model?: Span): Steps<string> {
  const { page, reading } = job;
  if (!now.entries.length) return page.escape(now.text);
  const layout = readsText(node) ? yield* reading.layoutOf(node, now) : undefined;
  // Raw text is its own value, blanks included.
  if (layout?.parts.some((part) => part.kind === "leaf" && part.type === "raw")) return page.escape(now.text);

  const like = model?.kind === now.kind && model.entries.length ? model : undefined;
  const { isTall, gap, padding, colon } = like ? page.styleIn(like, style) : style;
  const indent = isTall ? style.indent + style.step : style.indent;
  const inner = { ...style, isTall, gap, padding, colon, indent };
  const isObject = now.kind === "object";
  const texts: string[] = [];
  for (const [i, entry] of now.entries.entries()) {
    const child = (layout && claimOf(layout, isObject ? entry.name : i, reading.probe)?.node) ?? UNTYPED;
    const value =
      entry.kind === "scalar"
        ? page.escape(entry.text)
        : yield* fresh(job, child, entry, inner, isObject ? like?.get(entry.name) : like?.entries[0]);
    texts.push(isObject ? page.escape(writeString(entry.name)) + colon + value : value);
  }
  const [open, close] = isObject ? "{}" : "[]";
  if (isTall) {
    const line = style.lineEnd + indent;
    return `${open}${line}${texts.join(`,${line}`)}${style.lineEnd}${style.indent}${close}`;
  }
  const pad = like || isObject ? padding : "";
  return `${open}${pad}${texts.join(`,${gap}`)}${pad}${close}`;
}
