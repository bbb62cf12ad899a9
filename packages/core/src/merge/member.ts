import { runMissing } from "../interpret/slot.js";
import { refuseNull } from "../interpret/wrong-type.js";
import { fail } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { Node, Slot } from "../plan/node.js";
import { type Merging, merge } from "./merge.js";

/** Whether a patch's member says nothing. */
export const isSilent = (value: unknown, node: Node): boolean =>
  value === undefined || (value === null && node.nulls === "absent");

/** The outcome of a member that a patch sets. Where `null` is not a value, it removes. */
export function mergeMember(
  slot: Slot & { readonly dropsNull?: boolean },
  stored: unknown,
  value: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const { node, missing } = slot;
  if (value !== null || node.nulls === "named") return merge(node, stored, value, job, depth, at);
  const required = (): Failed =>
    node.nulls === "untyped"
      ? fail(null, {
          code: "invalid_type",
          expected: "nonoptional",
          $detail: "A required field can't be removed",
        })
      : refuseNull(node);
  if ((node.nulls === "reject" && !slot.dropsNull) || missing === "required" || missing === "expected")
    return required();
  return after(runMissing(slot, job.cx, depth), (left) => (left instanceof Failed ? required() : left));
}
