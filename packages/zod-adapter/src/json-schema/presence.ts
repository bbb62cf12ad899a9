// Whether a member may be missing or `null`, which is where the sides differ most.

import type { Node } from "@wireshape/core";
import { inside, type Slot } from "@wireshape/core/internal";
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
  if (forms.side !== "reply" && !forms.patch) return true;
  if (node.kind === "default" || node.kind === "prefault") return !!forms.patch;
  if (node.kind === "union") return node.options.some((option) => mayBeMissing(option, forms));
  // Both `.optional()` and `.exactOptional()`.
  if (defOf(host).type === "optional") return true;
  // `.catch()` and the like leave the answer to the schema inside.
  const inner = node.kind === "pipe" ? sentSideOf(node) : inside(node);
  return !inner || mayBeMissing(inner, forms);
}

/** The content of a variant may be missing if its schema takes `undefined`, as `z.unknown()` does without being optional. */
export function isUntypedContent({ node, missing }: Slot): boolean {
  const inner = missing === "run" && within(node);
  return !!inner && inner.kind === "leaf" && inner.type === "unknown";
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

/** The form of a member that its object doesn't declare. */
export const undeclaredForm = (node: Node, forms: Forms): Schema =>
  forms.patch?.mergedForm({ node, missing: "skip" }, forms) ?? entryForm(node, forms);
