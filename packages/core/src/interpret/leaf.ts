import { after, type Outcome, Signal } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { LeafNode } from "../plan/node.js";
import { callHost } from "./call-host.js";
import type { Context } from "./context.js";
import { runInForm } from "./leaf-forms.js";
import { isWithinLimits } from "./limits.js";
import { runCarried } from "./runner.js";
import { wrongType } from "./wrong-type.js";

/** Whether core can accept `value` without asking the host. */
function isPlainlyValid(node: LeafNode, value: unknown): boolean {
  const { type, limits } = node;
  if (type === "unknown") return true;
  if (node.run && !limits) return false;
  const typed =
    type === "values"
      ? node.values?.has(value)
      : type === "number"
        ? Number.isFinite(value)
        : typeof value === type;
  return !!typed && (!limits || isWithinLimits(limits, value));
}

export function validate(node: LeafNode, value: unknown, cx: Context): Outcome {
  if (isPlainlyValid(node, value)) return value;
  return node.run ? callHost(node.run, value, cx) : wrongType(node, node.expected ?? node.type, value);
}

export function runLeaf(node: LeafNode, given: unknown, cx: Context, depth: number, at?: Place): Outcome {
  cx.conversions?.see(given, cx, at);
  if (node.type === "raw") return runCarried("raw", node, given, cx, depth, at);
  if (node.plain) return runInForm(node, given, cx, at);
  if (node.form) return runCarried("numberText", node, given, cx, depth, at);
  const fromText = (at || cx.rereading) && cx.fromText;
  const input = fromText ? fromText.givenByText(node, given, cx, at) : given;
  if (fromText && input instanceof Signal) return input;
  const outcome = validate(node, input, cx);
  const { writing } = cx;
  return writing
    ? after(outcome, (value) => (value instanceof Signal ? value : writing.leaf(node, value, cx, depth)))
    : outcome;
}
