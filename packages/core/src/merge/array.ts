import { refuseArray, runArray } from "../interpret/array.js";
import { Collector } from "../interpret/collector.js";
import { after, type Outcome } from "../issues/outcome.js";
import type { ArrayNode } from "../plan/node.js";
import { pairByIdentity } from "./identity.js";
import { merge } from "./merge.js";
import { type Step, stepInto } from "./step.js";

export function mergeArray(node: ArrayNode, step: Step): Outcome {
  const { stored: current, patch, cx, journal, depth, at } = step;
  const { reuse } = node;
  const note = (array: Outcome): Outcome => {
    if (Array.isArray(current) && (reuse || depth)) journal?.note(array, current);
    return array;
  };
  if (!reuse) return after(runArray(node, patch, cx, depth, at), note);
  const refusal = refuseArray(node, patch, cx, depth, at);
  if (refusal) return refusal;
  const stored = Array.isArray(current) ? current : [];
  const elements = patch as unknown[];
  const collector = new Collector(cx);
  return after(
    reuse === "index" ? stored : pairByIdentity(node, reuse.by, stored, collector, step),
    (starts) => {
      const output: unknown[] = [];
      for (let i = 0; i < elements.length && !collector.stopped; i++) {
        collector.put(output, i, merge(node.element, stepInto(step, i, (starts as unknown[])[i])), i);
      }
      return collector.finish(note(output));
    },
  );
}
