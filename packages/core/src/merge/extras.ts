// Members of a stored object that its schema would strip or refuse. A patch can neither set nor remove them.

import { asPlain, isObject, type Members, pick } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { variantFor } from "../interpret/tagged.js";
import { after, Failed, type Outcome, valueIn } from "../issues/outcome.js";
import { inside, type Node, type ObjectNode, unwrap } from "../plan/node.js";
import { storedTag } from "./stored-tag.js";
import { mergingOption } from "./union.js";

/** The keys of a merged object that the node would strip or refuse. */
export function extrasOf(node: Node, outcome: Outcome): string[] | undefined {
  const value = valueIn(outcome);
  if (node.kind !== "object" || node.unknown === "keep" || !isObject(value)) return undefined;
  return Object.keys(value).filter((key) => !node.keys.has(key));
}

/** The object node that decoded a stored variant. */
export function objectFor(variant: Node | undefined, stored: Members, cx: Context): ObjectNode | undefined {
  const node = variant && unwrap(variant);
  if (node?.kind === "tagged") return objectFor(variantFor(node, storedTag(node, stored, cx)), stored, cx);
  if (node?.kind === "union") {
    const chosen = mergingOption(node, stored, {});
    return chosen?.stored ? objectFor(chosen.option, stored, cx) : undefined;
  }
  return node?.kind === "object" ? node : undefined;
}

export function extrasIn(node: Node, stored: Members, cx: Context): Members {
  const object = objectFor(node, stored, cx);
  const members = asPlain(stored, object?.keys ?? []);
  const extras = (object && extrasOf(object, members)) ?? [];
  return pick(members, (key) => extras.includes(key));
}

/** Adds them to the object that replaces `stored`. */
export function keepExtras(node: Node, stored: unknown, replacement: Outcome, cx: Context): Outcome {
  // What lies behind a pipe is not what its input side declares.
  if (!isObject(stored) || passesPipe(node)) return replacement;
  return after(replacement, (value) => {
    if (value instanceof Failed || !isObject(value)) return value;
    const extras = pick(
      extrasIn(node, stored, cx),
      (key) => !Object.hasOwn(value, key) && !objectFor(node, value, cx)?.keys.has(key),
    );
    return Object.keys(extras).length ? { ...value, ...extras } : value;
  });
}

export function passesPipe(node: Node): boolean {
  const inner = inside(node);
  return node.kind === "pipe" || (!!inner && passesPipe(inner));
}
