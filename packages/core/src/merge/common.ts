// The common fields of a tagged value: those that survive a change of tag.

import { getField, isObject, type Members, pick } from "../base/values.js";
import { Collector } from "../interpret/collector.js";
import type { Context } from "../interpret/context.js";
import type { Outcome } from "../issues/outcome.js";
import { children, isChoice, type Node, RAW, type TaggedNode, unwrap } from "../plan/node.js";
import { formsOf } from "./extras.js";
import { encodeStored, type FormerOption } from "./former-option.js";

/** The options of a choice. A fallback is none, since it declares nothing. */
const optionsOf = (node: Node): readonly Node[] =>
  children(node).filter((option) => node.kind !== "tagged" || option !== node.fallback?.node);

/** Whether every value of `outer` has a field `key`, if only an optional one. */
function declares(outer: Node, key: string): boolean {
  const node = unwrap(outer);
  if (node.kind === "object") return node.fields.some((field) => field.key === key);
  const isDeclared = (option: Node): boolean => declares(option, key);
  return node.kind === "intersection"
    ? children(node).some(isDeclared)
    : isChoice(node) && optionsOf(node).every(isDeclared);
}

/** Whether `.tagged()` made the two variants from one schema. */
const areAlike = (a: Node | undefined, b: Node | undefined): boolean =>
  a?.kind === "object" &&
  b?.kind === "object" &&
  a.fields.length === b.fields.length &&
  a.fields.every(({ key, node }, i) => key === b.fields[i]?.key && node === b.fields[i].node);

/**
 * Tells the keys that a value keeps as it goes from one variant to another: those that were stated as common, and
 * those that every option declares. The content of a variant is its own.
 */
export function commonTo(
  node: TaggedNode,
  from: Node | undefined,
  to: Node | undefined,
): (key: string) => boolean {
  const isShared = (key: string): boolean =>
    (from !== node.fallback?.node && areAlike(from, to)) || (node.variants.size > 1 && declares(node, key));
  return (key) => node.common.includes(key) || (key !== node.content && key !== node.key && isShared(key));
}

/** Whether an option reads `name` as a common field. */
export const isCommonName = (
  node: Node | undefined,
  name: string,
  isCommon: (key: string) => boolean,
): boolean =>
  !!node &&
  formsOf(node).some((form) => {
    const field = form.kind === "object" && form.table.find(name);
    return field && isCommon(field.key);
  });

/** The wire members for `FormerOption.raw`. A fallback holds the fields that every option declares among its raw members. */
export function rawMembers(
  node: TaggedNode,
  former: FormerOption,
  to: Node | undefined,
  cx: Context,
): Outcome {
  const isRaw = (key: string): boolean => former.isCommon(key) && !node.common.includes(key);
  const raw = getField(former.original, RAW);
  if (former.objects[0]?.rawTag && isObject(raw)) return pick(raw, (name) => isCommonName(node, name, isRaw));
  const members: Members = {};
  const collector = new Collector(cx);
  const fields = to === node.fallback?.node ? former.objects.flatMap((object) => object.fields) : [];
  for (const { key, names, node: field } of fields) {
    const [name, value] = [names[0], former.members[key]];
    if (name !== undefined && value !== undefined && isRaw(key))
      collector.put(members, name, encodeStored(field, value, cx), name);
  }
  return collector.finish(members);
}
