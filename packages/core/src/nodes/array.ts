import type { ArrayNode } from "../plan/node.js";
import type { Context } from "../run/context.js";
import { run } from "../run/interpret.js";
import { tooDeep, wrongType } from "../run/issues.js";
import { callHost, type Outcome, Signal } from "../run/outcome.js";
import { Tally } from "../run/tally.js";
import type { Place } from "../text/source.js";
import { mustExist } from "./slot.js";

/** The outcome for an input whose elements are not to be looked at. */
export function refuseArray(
  node: ArrayNode,
  input: unknown,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome {
  if (!Array.isArray(input)) return wrongType(node, "array", input, at);
  if (depth >= cx.maxDepth) return tooDeep(input, cx.maxDepth);
  return node.cap && input.length > node.cap.length && !cx.encoding
    ? callHost(node.cap.refuse, input, cx)
    : undefined;
}

export function runArray(node: ArrayNode, input: unknown, cx: Context, depth: number, at?: Place): Outcome {
  const refusal = refuseArray(node, input, cx, depth, at);
  if (refusal) return refusal;
  const elements = input as unknown[];
  const output: unknown[] = [];
  let tally: Tally | undefined;
  for (let i = 0; i < elements.length; i++) {
    let outcome = run(node.element, elements[i], cx, depth + 1, at?.child(i));
    if (cx.writing) outcome = mustExist(outcome);
    if (outcome instanceof Signal) {
      tally ??= new Tally(cx);
      if (tally.put(output, i, outcome, i)) break;
    } else {
      output[i] = outcome;
    }
  }
  return tally ? tally.finish(output) : output;
}
