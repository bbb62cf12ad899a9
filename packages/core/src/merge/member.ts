import { runMissing } from "../interpret/slot.js";
import { refuseNull } from "../interpret/wrong-type.js";
import { fail } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { isNeeded, type Node, type Slot } from "../plan/node.js";
import { merge } from "./merge.js";
import type { Step } from "./step.js";

/** Whether a patch's member leaves the stored one as it is: it is missing, or `null` under `nulls: "absent"`. */
export const isNoChange = (value: unknown, node: Node): boolean =>
  value === undefined || (value === null && node.nulls === "absent");

/** The outcome of a member that a patch sets. Where `null` is not a value, it removes. */
export function mergeMember(slot: Slot & { readonly dropsNull?: boolean }, step: Step): Outcome {
  const { node } = slot;
  if (step.patch !== null || node.nulls === "named") return merge(node, step);
  const required = (): Failed =>
    node.nulls === "untyped"
      ? fail(null, {
          code: "invalid_type",
          expected: "nonoptional",
          $detail: "A required field can't be removed",
        })
      : refuseNull(node);
  if ((node.nulls === "reject" && !slot.dropsNull) || isNeeded(slot)) return required();
  return after(runMissing(slot, step.cx, step.depth), (left) => (left instanceof Failed ? required() : left));
}
