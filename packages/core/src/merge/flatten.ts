import { getField, getOwn, isEmpty, isObject, type Members, pick } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { splitMembers } from "../interpret/flatten.js";
import { runMissing } from "../interpret/slot.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { type Field, isNeeded, mayBeAbsent, type Node, type ObjectNode } from "../plan/node.js";
import { copyOf } from "./commit.js";
import { objectsFor } from "./extras.js";
import { FormerOption } from "./former-option.js";
import { merge } from "./merge.js";
import { mergeObject } from "./object.js";
import { changed, type Step } from "./step.js";
import { storedTag } from "./stored-tag.js";

/** The fields of a decoded value, each with what it holds and its object, through the flattened ones. */
function membersOf(
  outer: Node,
  value: unknown,
  cx: Context,
): { node: ObjectNode; field: Field; held: unknown }[] {
  const node = isObject(value) ? objectsFor(outer, value, cx)[0] : undefined;
  if (!node) return [];
  return node.fields.flatMap((field) => {
    const held = getField(value, field.key);
    return field.flat ? membersOf(field.node, held, cx) : { node, field, held };
  });
}

/**
 * Whether the patch sets to `null` all that a flattened field holds, and no `null` in it is a value.
 * With a stored `{ page: { size: 9, from: 1 } }`, `{ size: null, from: null }` removes `page`, and `{ size: null }` doesn't.
 */
function clears(flattened: Field, merged: Outcome, step: Step): boolean {
  const { patch, cx } = step;
  const stored = step.stored instanceof FormerOption ? step.stored.members : step.stored;
  const names = Object.keys(patch as Members);
  const { nulls } = flattened.node;
  if (
    nulls === "reject" ||
    (flattened.dropsNull && stored) ||
    names.some((name) => getOwn(patch, name) !== null)
  )
    return false;
  const isNamed = (node: ObjectNode, field: Field): boolean =>
    names.some((name) => node.table.find(name) === field);
  const bags = isObject(stored) ? (objectsFor(flattened.node, stored, cx)[0]?.bags ?? []) : [];
  return (
    bags.every((bag) => Object.keys(getField(stored, bag) ?? {}).every((name) => names.includes(name))) &&
    membersOf(flattened.node, stored, cx).every(
      ({ node, field, held }) => held === undefined || !field.names.length || isNamed(node, field),
    ) &&
    // In the external layout, `null` also stands for a variant without content.
    !membersOf(flattened.node, merged instanceof Failed ? undefined : merged, cx).some(
      ({ node, field }) =>
        isNamed(node, field) && (field.node.nulls === "named" || node.tags?.find(field.names[0] as string)),
    )
  );
}

/** Merges a flattened field's share of a patch. It has no name to set to `null`, so it goes when all its members do. */
export function mergeFlat(field: Field, step: Step): Outcome {
  if (!mayBeAbsent(field)) return merge(field.node, step);
  return after(merge(field.node, step), (merged) => {
    if (!clears(field, merged, step)) return merged;
    return isNeeded(field) ? null : runMissing(field, step.cx, step.depth);
  });
}

/** After a flattened field has changed its variant: gives it the kept or captured members that the new one declares. */
export function handOverMembers(node: ObjectNode, output: Members, step: Step): Outcome {
  const bag = node.unknown === "capture" ? (node.bags.at(-1) as string) : undefined;
  const members = bag === undefined ? pick(output, (key) => !node.keys.has(key)) : getOwn(output, bag);
  if (!isObject(members) || (bag === undefined && node.unknown !== "keep")) return output;
  const { rest } = splitMembers(node, members, step.cx, output, storedTag);
  const declared = pick(members, (name) => !Object.hasOwn(rest, name));
  if (isEmpty(declared)) return output;
  if (bag !== undefined) output[bag] = copyOf(members, step.journal);
  for (const name of Object.keys(declared))
    delete (bag === undefined ? output : (output[bag] as Members))[name];
  const patch = pick(declared, (name) => getOwn(step.patch, name) === undefined);
  return mergeObject(node, changed(step, { stored: output, patch, at: undefined }));
}
