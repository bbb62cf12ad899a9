import { isObject, isPlainObject, type Members, setOwn } from "../base/values.js";
import { joinSides } from "../interpret/intersection.js";
import { remembering } from "../interpret/lazy.js";
import { settleSides } from "../interpret/shared-members.js";
import { ABSENT, type Outcome } from "../issues/outcome.js";
import { constrains } from "../plan/constrains.js";
import { children, type Field, type IntersectionNode, isChoice, type Node, unwrap } from "../plan/node.js";
import { copyOf } from "./commit.js";
import { FormerOption } from "./former-option.js";
import { mergeMember } from "./member.js";
import { merge } from "./merge.js";
import { changed, type Step } from "./step.js";

/** What one side made of a stored value, and the nodes that declare that value there. */
interface Side {
  readonly value: unknown;
  readonly nodes: readonly Node[];
}

/** The fields that a node declares in any of its forms. */
function fieldsIn(outer: Node): readonly Field[] {
  const node = unwrap(outer);
  if (node.kind === "object") return node.fields;
  return isChoice(node) ? children(node).flatMap(fieldsIn) : [];
}

function declaring(outer: Node, key: string): Node[] {
  const node = unwrap(outer);
  if (isChoice(node)) return children(node).flatMap((option) => declaring(option, key));
  if (node.kind === "record")
    return node.foreign?.entries.some((field) => field.key === key) ? [] : [node.value];
  return fieldsIn(node).flatMap((field) => (field.key === key ? field.node : []));
}

const memberOf = (object: unknown, key: string): unknown =>
  Object.hasOwn(object as Members, key) ? (object as Members)[key] : ABSENT;

const sideAt = ({ value, nodes }: Side, key: string): Side => ({
  value: memberOf(value, key),
  nodes: [...new Set(nodes.flatMap((node) => declaring(node, key)))],
});

/** Merges the patch under each side, and takes from each result what it changed. */
export function mergeIntersection(node: IntersectionNode, step: Step): Outcome {
  const { stored, patch, journal } = step;
  const shared = changed(step, { cx: remembering(step.cx, patch), memo: step.memo ?? new Map() });
  const sides = [node.left, node.right].map((side) => merge(side, shared));
  const settled = settleSides(node, sides, {
    input: patch,
    depth: step.depth,
    at: step.at,
    cx: shared.cx,
    merge: (rest, member, before, depth, at) =>
      mergeMember(
        { node: rest, missing: "skip" },
        changed(shared, { patch: member, stored: before, depth, at }),
      ),
  });
  return joinSides(node, patch, settled, shared.cx, (leftResult, rightResult, combine) => {
    const join = (before: unknown, left: Side, right: Side): unknown => {
      if (left.value === right.value) return left.value;
      // A side that doesn't declare a member only passes the stored one on, so the other side's result counts.
      const isUninvolved = (side: Side): boolean => side.value === before && !side.nodes.length;
      if (isUninvolved(left) || isUninvolved(right)) return isUninvolved(left) ? right.value : left.value;
      if (left.value === ABSENT || right.value === ABSENT) {
        // A side that was replaced, or is loose, also lacks members that are the other's to keep.
        return left.value === ABSENT ? right.value : left.value;
      }
      if (!isPlainObject(left.value) || !isPlainObject(right.value)) {
        const isTyped = (side: Side): boolean => side.nodes.some((declared) => constrains(declared, []));
        if (isTyped(left) && isTyped(right)) return combine(left.value, right.value);
        if (left.value === before || right.value === before)
          return left.value === before ? right.value : left.value;
        // A side that doesn't type it has only a copy of the patch.
        if (isTyped(left) !== isTyped(right)) return isTyped(left) ? left.value : right.value;
        return combine(left.value, right.value);
      }
      const keys = [...left.nodes, ...right.nodes].flatMap(fieldsIn).map((field) => field.key);
      const output = isObject(before) ? copyOf(before, journal, keys) : {};
      const base = { ...output };
      for (const key of Object.keys({ ...base, ...left.value, ...right.value })) {
        const member = join(memberOf(base, key), sideAt(left, key), sideAt(right, key));
        if (member === ABSENT) delete output[key];
        else setOwn(output, key, member);
      }
      return output;
    };
    const isNew = stored instanceof FormerOption;
    const joined = join(
      isNew ? undefined : stored,
      { value: leftResult, nodes: [node.left] },
      { value: rightResult, nodes: [node.right] },
    );
    if (isNew) journal?.note(joined, stored.original, stored.members);
    return joined;
  });
}
