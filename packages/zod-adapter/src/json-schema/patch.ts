// The parts of a form that only a patch has. They follow the rules of `merge`.

import type { Node } from "@wireshape/core";
import { isNeeded, type Slot } from "@wireshape/core/internal";
import type { Schema } from "../zod/internals.js";
import { mergingOptions } from "./differences.js";
import { presenceLayouts } from "./external.js";
import { has, type ObjectNode, type Overrides, sentForm } from "./layout.js";
import { objectForm } from "./members.js";
import { type Forms, literal, make, nullable, objectOf, optional, union, withRule } from "./parts.js";
import { isUntypedContent, mayBeMissing, withoutNull } from "./presence.js";
import { type NodeOf, within } from "./search.js";
import { taggedForm } from "./tagged.js";

/** The form of a member of a patch. Where `null` is no value, it removes the member or changes nothing. */
function mergedForm(slot: Slot & { readonly dropsNull?: boolean }, forms: Forms): Schema {
  const { node } = slot;
  const form = forms.child(node);
  if (node.nulls === "named") return form;
  const mayGo =
    slot.missing === "skip" || isUntypedContent(slot) || (!isNeeded(slot) && mayBeMissing(node, forms));
  const takesNull = node.nulls === "absent" || (mayGo && (node.nulls !== "reject" || slot.dropsNull));
  if (!takesNull) return node.nulls === "untyped" ? withoutNull(forms, form) : form;
  return node.nulls === "untyped" && within(node).kind === "leaf" ? form : nullable(forms, form);
}

/** A record that must have all its keys, as the object that patches it. */
function keyedPatchForm({ keys = [], value, others }: NodeOf<"record">, forms: Forms): Schema {
  const member = mergedForm({ node: value, missing: "fill" }, forms);
  const members = keys.map((key) => [key, forms.side === "patch" ? optional(forms, member) : member]);
  return objectOf(forms, members, others === "keep" ? undefined : make(forms, "never"));
}

/** Under `.reuseOnMerge({ by })`, an element of a patch either has its identity, or is new and so complete. */
function reusedElementForm({ element, identity = [] }: NodeOf<"array">, forms: Forms): Schema {
  const [field] = identity;
  const inner = within(element);
  if (!field || forms.side !== "patch" || inner.kind === "tuple") return forms.child(element);
  const id = forms.as("request").child(field.node);
  const mayLackId = identity.some(({ node }) => mayBeMissing(node, forms) || node.nulls === "named");
  const required = new Map([[field.key, mayLackId ? make(forms, "nonoptional", { innerType: id }) : id]]);
  // The options of a union may each give the identity a type of their own.
  const isUniform = identity.every(({ node }) => node.host === field.node.host);
  let reused: Schema;
  if (inner.kind === "object") reused = objectForm(inner as ObjectNode, forms, required);
  else if (inner.kind === "tagged" && isUniform) reused = taggedForm(inner, forms, required);
  else {
    const anyOf = [...new Set(identity.flatMap(({ names }) => names))].map((name) => has(name));
    reused = withRule(forms, forms.child(inner), { allOf: [{ anyOf }] });
  }
  const isAlwaysReused = !mayLackId && element.nulls !== "named" && inner.kind === "object";
  return isAlwaysReused ? reused : union(forms, [reused, forms.as("replacement").child(element)]);
}

/** A patch names one variant or none, and may be the bare tag of the stored one. */
function externalPatchForms(node: NodeOf<"tagged">, forms: Forms, overrides?: Overrides): Schema[] {
  const refusesOthers = !node.byPresence && !node.fallback && { others: make(forms, "never") };
  const layouts = presenceLayouts(node, forms, overrides, true).map((layout) => ({
    ...layout,
    ...refusesOthers,
  }));
  const tags = node.fallback
    ? [make(forms, "string")]
    : [...node.variants.keys()].map((tag) => literal(forms, `${tag}`));
  return [sentForm(forms, layouts), ...tags];
}

/** An option that a patch isn't merged as is replaced whole. */
const optionForm = (node: NodeOf<"union">, option: Node, forms: Forms): Schema =>
  (mergingOptions(node).includes(option) ? forms : forms.as("request")).child(option);

export const PATCH_FORMS = { mergedForm, keyedPatchForm, reusedElementForm, externalPatchForms, optionForm };
