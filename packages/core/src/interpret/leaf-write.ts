import { notJson } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { Verbatim } from "../json/verbatim.js";
import { toJsonValue } from "../json/write.js";
import { holdsAnything } from "../plan/facts.js";
import type { LeafNode } from "../plan/node.js";
import { callHost } from "./call-host.js";
import type { Context } from "./context.js";
import { asNumber, isLongInteger } from "./from-text.js";

/** What is written for the valid `value` of a leaf. It must read back. */
export function writeLeaf(node: LeafNode, value: unknown, cx: Context, depth: number): Outcome {
  // Written as an integer, it would go to the option that takes a bigint.
  if (cx.doubts && node.type !== "unknown" && isLongInteger(value))
    return new Verbatim(value.toExponential());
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
