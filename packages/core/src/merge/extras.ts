// Members of a stored object that its schema would strip or refuse. A patch can neither set nor remove them.

import { asPlain, isObject, type Members, pick } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { variantFor } from "../interpret/tagged.js";
import { after, Failed, type Outcome, valueIn } from "../issues/outcome.js";
import { kindsOf } from "../plan/kinds.js";
import { children, inside, isChoice, type Node, type ObjectNode, unwrap } from "../plan/node.js";
import { FormerOption } from "./former-option.js";
import { storedTag } from "./stored-tag.js";
import { mergingOption } from "./union.js";

/** The keys of a merged object that the node would strip or refuse. */
export function extrasOf(node: Node, outcome: Outcome): string[] | undefined {
  const value = valueIn(outcome);
  if (node.kind !== "object" || node.unknown === "keep" || !isObject(value)) return undefined;
  return Object.keys(value).filter((key) => !node.keys.has(key));
}

/** The object nodes that decoded a stored value: one, one for each side of an intersection, or none if that isn't known. */
export function objectsFor(outer: Node | undefined, stored: Members, cx: Context): ObjectNode[] {
  const node = outer && unwrap(outer);
  if (node?.kind === "tagged") return objectsFor(variantFor(node, storedTag(node, stored, cx)), stored, cx);
  if (node?.kind === "intersection") {
    const sides = children(node).map((side) => objectsFor(side, stored, cx));
    return sides.every((side) => side.length) ? sides.flat() : [];
  }
  if (node?.kind === "union") {
    const chosen = mergingOption(node, stored, {});
    return chosen?.stored ? objectsFor(chosen.option, stored, cx) : [];
  }
  return node?.kind === "object" ? [node] : [];
}

/** The nodes that may decode an object, through all options and sides. A pipe stands for itself. */
export function formsOf(outer: Node): Node[] {
  if (kindsOf(outer, true)?.includes("object") === false) return [];
  const node = passesPipe(outer) ? outer : unwrap(outer);
  return isChoice(node) ? children(node).flatMap(formsOf) : [node];
}

/** Where it isn't known which option decoded `stored`, its extras are the members that none of them could hold. */
export function extrasIn(node: Node, stored: Members, cx: Context): Members {
  const forms = formsOf(node);
  const objects = forms.every(({ kind }) => kind === "object") ? (forms as ObjectNode[]) : [];
  const known = objectsFor(node, stored, cx);
  const readers = known.length ? known : objects;
  const members = asPlain(
    stored,
    readers.flatMap(({ keys }) => [...keys]),
  );
  return pick(
    members,
    (key) => readers.length > 0 && readers.every(({ unknown, keys }) => unknown !== "keep" && !keys.has(key)),
  );
}

/** The node that makes the decoded value: that of a pipe is its output side. */
export function lastStage(node: Node): Node {
  const next = node.kind === "pipe" ? node.output : inside(node);
  return next ? lastStage(next) : node;
}

/** Adds them to the object that replaces `stored`. */
export function keepExtras(outer: Node, stored: unknown, replacement: Outcome, cx: Context): Outcome {
  if (!isObject(stored)) return replacement;
  const node = lastStage(outer);
  return after(replacement, (value) => {
    if (value instanceof Failed || !isObject(value)) return value;
    const objects = objectsFor(node, value, cx);
    const extras = pick(
      stored instanceof FormerOption ? stored.extras : extrasIn(node, stored, cx),
      (key) => !Object.hasOwn(value, key) && !objects.some(({ keys }) => keys.has(key)),
    );
    return Object.keys(extras).length ? { ...value, ...extras } : value;
  });
}

export function passesPipe(node: Node): boolean {
  const inner = inside(node);
  return node.kind === "pipe" || (!!inner && passesPipe(inner));
}
