import { getOwn, isObject, type Members, pick } from "../base/values.js";
import { run } from "../interpret/run.js";
import { decodeTuple } from "../interpret/tuple.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { TupleNode } from "../plan/node.js";
import { type Merging, merge } from "./merge.js";

export function mergeTuple(
  node: TupleNode,
  stored: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const { cx, journal } = job;
  const { keys, restKey, reuse } = node;
  const outcome = decodeTuple(node, patch, cx, depth, at, (child, element, key, level, place) => {
    if (!reuse) return run(child, element, cx, level, place);
    const reusing = key === restKey && child.kind === "array" ? { ...child, reuse } : child;
    return merge(reusing, getOwn(stored, key), element, job, level, place);
  });
  return after(outcome, (merged) => {
    if (merged instanceof Failed || (keys ? !isObject(stored) : !Array.isArray(stored))) return merged;
    // A patch can't remove what the schema doesn't know.
    const result = keys
      ? {
          ...(merged as Members),
          ...pick(stored as Members, (key) => key !== restKey && !keys.includes(key)),
        }
      : merged;
    if (reuse) journal?.note(result, stored);
    return result;
  });
}
