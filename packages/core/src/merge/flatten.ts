import { getField, getOwn, isObject, isSame, type Members } from "../base/values.js";
import { runMissing } from "../interpret/slot.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { type Field, isNeeded, type Node } from "../plan/node.js";
import { objectFor } from "./extras.js";
import { merge } from "./merge.js";
import type { Step } from "./step.js";

/** Whether the patch sets to `null` every member that the stored value of a flattened field has, and says nothing else. */
function clears(field: Field, { stored, patch, cx }: Step): boolean {
  const names = Object.keys(patch as Members);
  const isCleared = (outer: Node, value: unknown): boolean => {
    const node = isObject(value) ? objectFor(outer, value, cx) : undefined;
    return (node?.fields ?? []).every((own) => {
      const member = getField(value, own.key);
      if (own.flat) return isCleared(own.node, member);
      return (
        member === undefined || !own.names.length || names.some((name) => node?.table.find(name) === own)
      );
    });
  };
  return (
    field.node.nulls !== "reject" &&
    names.every((name) => getOwn(patch, name) === null) &&
    isCleared(field.node, stored)
  );
}

/** Merges a flattened field's share of a patch. It has no name to set to `null`, so it goes when all its members do. */
export function mergeFlat(field: Field, step: Step): Outcome {
  const isNullable = field.node.nulls === "named";
  if (!isNullable && isNeeded(field)) return merge(field.node, step);
  return after(merge(field.node, step), (merged) => {
    const isVoid =
      merged instanceof Failed ||
      (isObject(merged) &&
        Object.values(merged).every((member) => member === undefined || isSame(member, {})));
    if (!isVoid || !clears(field, step)) return merged;
    return isNeeded(field) ? null : runMissing(field, step.cx, step.depth);
  });
}
