import { tooDeep } from "../issues/issues.js";
import { type Outcome, Signal } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { ArrayNode } from "../plan/node.js";
import { callHost } from "./call-host.js";
import { Collector } from "./collector.js";
import type { Context } from "./context.js";
import { run } from "./run.js";
import { mustExist } from "./slot.js";
import { wrongType } from "./wrong-type.js";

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
  return runElements(node, input as unknown[], [], 0, undefined, cx, depth, at);
}

/** Runs the elements from `start` on. */
function runElements(
  node: ArrayNode,
  elements: unknown[],
  output: unknown[],
  start: number,
  sofar: Collector | undefined,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome {
  let collector = sofar;
  for (let i = start; i < elements.length && !collector?.stopped; i++) {
    let outcome = run(node.element, elements[i], cx, depth + 1, at?.child(i));
    if (cx.writing) outcome = mustExist(outcome);
    if (outcome instanceof Signal) {
      collector ??= new Collector(cx);
      collector.put(output, i, outcome, i);
      if (collector.isCrowded)
        return collector.settle(
          runElements.bind(null, node, elements, output, i + 1, collector, cx, depth, at),
        );
    } else {
      output[i] = outcome;
    }
  }
  return collector ? collector.finish(output) : output;
}
