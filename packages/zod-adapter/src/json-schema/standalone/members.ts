// Which members a reply or a patch has, and which of them may be missing or `null`.

import type { Node } from "@wireshape/core";
import { inside } from "@wireshape/core/internal";
import { defOf, type Schema } from "../../zod/internals.js";
import { type Appearance, type Field, isUnit, mayLack, type ObjectNode } from "../layout.js";
import { type Forms, nullable, optional } from "../parts.js";
import { mayBeMissing } from "../presence.js";
import { sentSideOf } from "../search.js";
import { mergedForm } from "./patch.js";
import { withoutNull } from "./without-null.js";

/** Whether a member that a request may leave out may also be missing from a reply, or from the value that is patched. */
export function staysMissing(node: Node, forms: Forms): boolean {
  if (forms.side === "request") return true;
  if (node.kind === "default" || node.kind === "prefault") return forms.isMerged;
  if (node.kind === "union") return node.options.some((option) => mayBeMissing(option, forms));
  // Both `.optional()` and `.exactOptional()`.
  if (defOf(node.host as Schema).type === "optional") return true;
  // `.catch()` and the like leave the answer to the schema inside.
  const inner = node.kind === "pipe" ? sentSideOf(node) : inside(node);
  return !inner || mayBeMissing(inner, forms);
}

/** How a field appears in a reply or a patch. `fixed` takes the place of its form, and `given` is that if it is an override. */
export function appearanceOf(
  field: Field,
  object: ObjectNode,
  forms: Forms,
  fixed: Schema | undefined,
  given: Schema | undefined,
): Appearance | undefined {
  const { node, omitsNull, preset } = field;
  const { side, isMerged } = forms;
  if (side === "request") return undefined;
  const names = isMerged ? field.names : field.names.slice(0, 1);
  const appearance = (form: Schema, isOptional: boolean): Appearance => ({
    form: isOptional ? optional(forms, form) : form,
    names,
    isOptional,
  });
  const isOptional = (side === "patch" && !given) || mayLack(field, forms, fixed);
  if (isMerged && !fixed) return appearance(mergedForm(field, forms), isOptional);
  const form = fixed ?? forms.child(node);
  if (!fixed && (omitsNull || preset))
    return appearance(omitsNull || preset?.() === null ? withoutNull(forms, form) : form, true);
  // The one `null` that is written for a missing value is that of a variant without content, in the external layout.
  const dropsNull = field.dropsNull && (isMerged || (object.tags && field === object.fields.at(-1)));
  return appearance(dropsNull && isOptional && !isUnit(node) ? nullable(forms, form) : form, isOptional);
}

/** The form of a member of a patch that its object doesn't declare. */
export const undeclaredForm = (node: Node, forms: Forms): Schema | undefined =>
  forms.isMerged ? mergedForm({ node, missing: "skip" }, forms) : undefined;
