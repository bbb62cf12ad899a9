import { joinSides } from "../nodes/intersection.js";
import { remembering } from "../nodes/lazy.js";
import type { IntersectionNode } from "../plan/node.js";
import type { Outcome } from "../run/outcome.js";
import type { Place } from "../text/source.js";
import { getOwn, isPlainObject, setOwn } from "../values.js";
import { copyOf } from "./commit.js";
import { type Merging, merge } from "./merge.js";

/** Merges the patch under each side, and takes from each result what it changed. */
export function mergeIntersection(
  node: IntersectionNode,
  stored: unknown,
  patch: unknown,
  outer: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const job = { ...outer, cx: remembering(outer.cx) };
  const sides = [node.left, node.right].map((side) => merge(side, stored, patch, job, depth, at));
  return joinSides(patch, sides, job.cx, (leftResult, rightResult, combine) => {
    const join = (before: unknown, left: unknown, right: unknown): unknown => {
      if (left === before) return right;
      if (right === before) return left;
      if (!isPlainObject(before) || !isPlainObject(left) || !isPlainObject(right))
        return combine(left, right);
      const output = copyOf(before, job.journal);
      for (const key of Object.keys({ ...before, ...left, ...right })) {
        const removed =
          Object.hasOwn(before, key) && !(Object.hasOwn(left, key) && Object.hasOwn(right, key));
        if (removed) delete output[key];
        else setOwn(output, key, join(getOwn(before, key), getOwn(left, key), getOwn(right, key)));
      }
      return output;
    };
    return join(stored, leftResult, rightResult);
  });
}
