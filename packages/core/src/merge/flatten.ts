import { getField, getOwn, isObject, type Members, pick } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { splitMembers } from "../interpret/flatten.js";
import { runMissing } from "../interpret/slot.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { type Field, isNeeded, mayBeAbsent, type Node, type ObjectNode } from "../plan/node.js";
import { copyOf } from "./commit.js";
import { objectFor } from "./extras.js";
import { merge } from "./merge.js";
import type { Step } from "./step.js";
import { storedTag } from "./stored-tag.js";

/** The fields of a decoded value, each with what it holds and its object, through the flattened ones. */
function membersOf(
  outer: Node,
  value: unknown,
  cx: Context,
): { node: ObjectNode; field: Field; held: unknown }[] {
  const node = isObject(value) ? objectFor(outer, value, cx) : undefined;
  if (!node) return [];
  return node.fields.flatMap((field) => {
    const held = getField(value, field.key);
    return field.flat ? membersOf(field.node, held, cx) : { node, field, held };
  });
}

/** Whether the patch sets to `null` all that a flattened field holds, and no `null` in it is a value. */
function clears(flattened: Field, merged: Outcome, { stored, patch, cx }: Step): boolean {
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
  const bags = isObject(stored) ? (objectFor(flattened.node, stored, cx)?.bags ?? []) : [];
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

/** After a flattened field has changed its variant: drops the kept or captured members that the new one declares. */
export function dropClaimed(node: ObjectNode, output: Members, { cx, journal }: Step): Members {
  const bag = node.unknown === "capture" ? (node.bags.at(-1) as string) : undefined;
  const members = bag === undefined ? pick(output, (key) => !node.keys.has(key)) : getOwn(output, bag);
  if (!isObject(members) || (bag === undefined && node.unknown !== "keep")) return output;
  const { rest } = splitMembers(node, members, cx, output, storedTag);
  const claimed = Object.keys(members).filter((name) => !Object.hasOwn(rest, name));
  if (bag !== undefined && claimed.length) output[bag] = copyOf(members, journal);
  for (const name of claimed) delete (bag === undefined ? output : (output[bag] as Members))[name];
  return output;
}
