// Whether a member may be missing or `null`, which is where the sides differ most.

import type { Node } from "@wireshape/core";
import { inside, isNeeded, type Slot } from "@wireshape/core/internal";
import { defOf, type Schema } from "../zod/internals.js";
import { isOptionalInput } from "../zod/optionality.js";
import { copy, type Forms, nullable, optional, sharedMetaOf, withRule } from "./parts.js";
import { sentSideOf, stateIn, within } from "./search.js";

/** The wrappers that hold a decoded value for a member that is missing or wrong. */
export const SUPPLIERS: readonly Node["kind"][] = ["default", "prefault", "catch"];

/**
 * Whether the member of a node may be missing from data of this side; of a patch, whether from the stored value.
 * It is asked of the node, because its form may be a lazy one that leads back to a form still being built.
 */
export function mayBeMissing(node: Node, forms: Forms): boolean {
  const host = node.host as Schema | undefined;
  const state = stateIn(node);
  // Zod takes a preprocessed member for optional only because the function may supply it.
  if (!host || !isOptionalInput(state?.settings.preprocess ? state.source : host)) return false;
  if (forms.side !== "reply" && !forms.merges) return true;
  if (node.kind === "default" || node.kind === "prefault") return forms.merges;
  if (node.kind === "union") return node.options.some((option) => mayBeMissing(option, forms));
  // `.catch()` and the like leave the answer to the schema inside.
  const inner =
    node.kind === "pipe"
      ? sentSideOf(node)
      : node.kind !== "lazy" && defOf(host).type === "optional"
        ? undefined
        : inside(node);
  return !inner || mayBeMissing(inner, forms);
}

/** The form of an element or an entry, for which the policy may let `null` stand. */
export const entryForm = (node: Node, forms: Forms): Schema =>
  node.nulls === "absent" && forms.side !== "output" && forms.side !== "reply"
    ? nullable(forms, forms.child(node))
    : forms.child(node);

export const withoutNull = (forms: Forms, form: Schema): Schema =>
  defOf(form).type === "nullable"
    ? copy(forms, optional(forms, defOf(form).innerType), undefined, sharedMetaOf(form))
    : withRule(forms, form, { not: { type: "null" } });

/** The form of a member of a patch. Where `null` is no value, it removes the member or changes nothing. */
export function mergedForm(slot: Slot & { readonly dropsNull?: boolean }, forms: Forms): Schema {
  const { node } = slot;
  const form = forms.child(node);
  if (node.nulls === "named") return form;
  const mayGo = slot.missing === "skip" || (!isNeeded(slot) && mayBeMissing(node, forms));
  const takesNull = node.nulls === "absent" || (mayGo && (node.nulls !== "reject" || slot.dropsNull));
  if (!takesNull) return node.nulls === "untyped" ? withoutNull(forms, form) : form;
  return node.nulls === "untyped" && within(node).kind === "leaf" ? form : nullable(forms, form);
}

/** The form of a member that its object doesn't declare. */
export const undeclaredForm = (node: Node, forms: Forms): Schema =>
  forms.merges ? mergedForm({ node, missing: "skip" }, forms) : entryForm(node, forms);
