import { refuseArray, runArray } from "../interpret/array.js";
import { Tally } from "../interpret/tally.js";
import { after, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { ArrayNode } from "../plan/node.js";
import { pairByIdentity } from "./identity.js";
import { type Merging, merge } from "./merge.js";

export function mergeArray(
  node: ArrayNode,
  current: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const { cx, journal } = job;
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
  const tally = new Tally(cx);
  return after(
    reuse === "index" ? stored : pairByIdentity(node, reuse.by, stored, elements, tally, cx, depth, at),
    (starts) => {
      const output: unknown[] = [];
      for (let i = 0; i < elements.length && !tally.stopped; i++) {
        tally.put(
          output,
          i,
          merge(node.element, (starts as unknown[])[i], elements[i], job, depth + 1, at?.child(i)),
          i,
        );
      }
      return tally.finish(note(output));
    },
  );
}
