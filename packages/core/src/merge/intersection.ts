import { isPlainObject, type Members, setOwn } from "../base/values.js";
import { joinSides } from "../interpret/intersection.js";
import { remembering } from "../interpret/lazy.js";
import { ABSENT, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { children, type IntersectionNode, type Node, unwrap } from "../plan/node.js";
import { copyOf } from "./commit.js";
import { type Merging, merge } from "./merge.js";

/** What one side made of a stored value, and the nodes that declare that value there. */
interface Side {
  readonly value: unknown;
  readonly nodes: readonly Node[];
}

function declaring(outer: Node, key: string): Node[] {
  const node = unwrap(outer);
  if (node.kind === "object")
    return node.fields.filter((field) => field.key === key).map((field) => field.node);
  const isChoice = node.kind === "tagged" || node.kind === "union" || node.kind === "intersection";
  return isChoice ? children(node).flatMap((option) => declaring(option, key)) : [];
}

const memberOf = (object: unknown, key: string): unknown =>
  Object.hasOwn(object as Members, key) ? (object as Members)[key] : ABSENT;

const sideAt = ({ value, nodes }: Side, key: string): Side => ({
  value: memberOf(value, key),
  nodes: [...new Set(nodes.flatMap((node) => declaring(node, key)))],
});

/** Merges the patch under each side, and takes from each result what it changed. */
export function mergeIntersection(
  node: IntersectionNode,
  stored: unknown,
  patch: unknown,
  outer: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const job = { cx: remembering(outer.cx), journal: outer.journal, memo: outer.memo ?? new Map() };
  const sides = [node.left, node.right].map((side) => merge(side, stored, patch, job, depth, at));
  return joinSides(patch, sides, job.cx, (leftResult, rightResult, combine) => {
    const join = (before: unknown, left: Side, right: Side): unknown => {
      if (left.value === right.value) return left.value;
      // A side that shares the stored value and doesn't declare it has nothing to say.
      const isSilent = (side: Side): boolean => side.value === before && !side.nodes.length;
      if (isSilent(left) || isSilent(right)) return isSilent(left) ? right.value : left.value;
      if (left.value === ABSENT || right.value === ABSENT) {
        // A side that was replaced, or is loose, also lacks members that are the other's to keep.
        return left.value === ABSENT ? right.value : left.value;
      }
      if (!isPlainObject(left.value) || !isPlainObject(right.value)) {
        if (left.value === before || right.value === before)
          return left.value === before ? right.value : left.value;
        // A side that doesn't declare it has only a copy of the patch.
        if (!left.nodes.length !== !right.nodes.length) return left.nodes.length ? left.value : right.value;
        return combine(left.value, right.value);
      }
      const base = isPlainObject(before) ? before : undefined;
      const output = base ? copyOf(base, job.journal) : {};
      for (const key of Object.keys({ ...base, ...left.value, ...right.value })) {
        const member = join(memberOf(base ?? {}, key), sideAt(left, key), sideAt(right, key));
        if (member === ABSENT) delete output[key];
        else setOwn(output, key, member);
      }
      return output;
    };
    return join(
      stored,
      { value: leftResult, nodes: [node.left] },
      { value: rightResult, nodes: [node.right] },
    );
  });
}
