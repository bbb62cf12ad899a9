// What the interpreter does only when the encoded value will be written.

import { notJson } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { Verbatim } from "../json/verbatim.js";
import { toJsonValue } from "../json/write.js";
import { constrains } from "../plan/constrains.js";
import { holdsAnything } from "../plan/facts.js";
import { rivalsForIntegers } from "../plan/kinds.js";
import type { LeafNode } from "../plan/node.js";
import { callHost } from "./call-host.js";
import type { Context, Writing } from "./context.js";
import { asNumber, isLongInteger } from "./from-text.js";

/** What is written for the valid `value` of a leaf. It must read back. */
function writeLeaf(node: LeafNode, value: unknown, cx: Context, depth: number): Outcome {
  const json = toJsonValue(value, depth, cx.maxDepth);
  const isKept = json === value && typeof value !== "bigint";
  if (isKept || json instanceof Failed || !node.run || !holdsAnything(node)) return json;
  const read = Number.isSafeInteger(asNumber(json)) ? asNumber(json) : json;
  return after(callHost(node.run, read, cx.with({ env: { ...cx.env, direction: "forward" } })), (again) =>
    again instanceof Failed
      ? notJson(value, "this value so that its schema reads it back; use a codec")
      : json,
  );
}

/** Written as an integer, a long number would be read back by the option that takes a bigint. */
const writeRivalledLeaf: Writing["leaf"] = (node, value, cx, depth) =>
  node.type !== "unknown" && isLongInteger(value)
    ? new Verbatim(value.toExponential())
    : writeLeaf(node, value, cx, depth);

const amongOptions: Writing["amongOptions"] = (node, cx) =>
  rivalsForIntegers(node) ? cx.with({ writing: newWriting(cx.writing?.order, writeRivalledLeaf) }) : cx;

export const newWriting = (
  order: Writing["order"] = new Map(),
  leaf: Writing["leaf"] = writeLeaf,
): Writing => ({
  order,
  leaf,
  amongOptions,
  constrains,
});
