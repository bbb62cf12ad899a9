import { hasField, isObject, isPlainObject, type Members } from "../base/values.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { kindsOf } from "../plan/kinds.js";
import {
  type ArrayNode,
  children,
  type Field,
  isNeeded,
  type Node,
  type UnionNode,
  unwrap,
} from "../plan/node.js";
import { keepExtras, passesPipe } from "./extras.js";
import { merge } from "./merge.js";
import { changed, replace, type Step } from "./step.js";
import { mergeUntyped } from "./untyped.js";

/** Leaves that take only values of their own class, which no patch is made of. */
const BUILT_IN: readonly unknown[] = ["date", "nan", "file", "map", "set", "symbol", "promise", "function"];

function mayTake(option: Node, kind: string): boolean {
  const node = unwrap(option);
  const kinds = kindsOf(option, false);
  if (kinds) return kinds.includes(kind);
  if (node.kind === "union") return node.options.some((inner) => mayTake(inner, kind));
  return !(node.kind === "leaf" && BUILT_IN.includes(node.expected));
}

/** The one option that takes a value of this kind, if there is just one. */
function onlyOption(node: UnionNode, kind: string): Node | undefined {
  const [only, other] = node.options.filter((option) => mayTake(option, kind));
  return other ? undefined : only;
}

/** Whether `stored` can be what `node` decoded, and not the work of another option, such as a date or a transformed id. */
function mayHaveDecoded(outer: Node, stored: Members): boolean {
  const node = unwrap(outer);
  const isThere = (field: Field): boolean => !isNeeded(field) || hasField(stored, field.key);
  if (node.kind === "tagged") return hasField(stored, node.key);
  if (node.kind === "intersection") return children(node).every((side) => mayHaveDecoded(side, stored));
  if (node.kind !== "object") return isPlainObject(stored);
  const hasAny =
    node.fields.some(({ key }) => hasField(stored, key)) ||
    (isPlainObject(stored) && !Object.keys(stored).length);
  return hasAny && node.fields.every(isThere);
}

/** The option that a patch merges as, and what it merges into. Without one, the patch replaces the value. */
export function mergingOption(
  node: UnionNode,
  stored: unknown,
  patch: unknown,
): { option: Node; stored: unknown } | undefined {
  const isArray = Array.isArray(patch);
  const option = (isArray || isPlainObject(patch)) && onlyOption(node, isArray ? "array" : "object");
  if (!option || passesPipe(option) || (isArray && !(unwrap(option) as ArrayNode).reuse)) return undefined;
  const mayBeAnothers = node.options.some(
    (other) => other !== option && kindsOf(other, true)?.includes("object") !== false,
  );
  const isAnothers = !isArray && mayBeAnothers && isObject(stored) && !mayHaveDecoded(option, stored);
  return { option, stored: isAnothers ? undefined : stored };
}

export function mergeUnion(node: UnionNode, step: Step): Outcome {
  if (node.json)
    return after(replace(node, step, true), (valid) =>
      valid instanceof Failed ? valid : mergeUntyped(step),
    );
  const { stored, patch, cx } = step;
  const chosen = mergingOption(node, stored, patch);
  return chosen
    ? merge(chosen.option, changed(step, { stored: chosen.stored }))
    : keepExtras(node, stored, replace(node, step, true), cx);
}
