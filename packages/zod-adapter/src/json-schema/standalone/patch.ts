// The parts of a form that only a patch has. They follow the rules of `merge`.

import type { Node } from "@wireshape/core";
import { isNeeded, type Slot } from "@wireshape/core/internal";
import type { Schema } from "../../zod/internals.js";
import { presenceLayouts } from "../external.js";
import { arrayForm, build, innerForm, type Outer, withParts } from "../form.js";
import { has, type ObjectNode, type Overrides, sentForm } from "../layout.js";
import { objectForm } from "../members.js";
import { type Forms, literal, make, nullable, objectOf, optional, union, withRule } from "../parts.js";
import { isUntypedContent, mayBeMissing, SUPPLIERS } from "../presence.js";
import { type NodeOf, sentSideOf, within } from "../search.js";
import { taggedForm } from "../tagged.js";
import { positionalForm } from "../tuples.js";
import { mergingOptions, otherSide } from "./differences.js";
import { withoutNull } from "./without-null.js";

/** The form of a member of a patch. Where `null` is no value, it removes the member or changes nothing. */
export function mergedForm(slot: Slot & { readonly dropsNull?: boolean }, forms: Forms): Schema {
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
  const id = otherSide(forms, "request").child(field.node);
  const mayLackId = identity.some(({ node }) => mayBeMissing(node, forms) || node.nulls === "named");
  const requiredId = mayLackId ? make(forms, "nonoptional", { innerType: id }) : id;
  const required = new Map([[field.key, () => requiredId]]);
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
  return isAlwaysReused ? reused : union(forms, [reused, otherSide(forms, "replacement").child(element)]);
}

/** A patch names one variant or none, and may be the bare tag of the stored one. */
export function externalPatchForms(node: NodeOf<"tagged">, forms: Forms, overrides?: Overrides): Schema[] {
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

/** A patch may change the elements of a tuple, and leave out the same ones as any other input, though it has no defaults. */
function tupleForm(node: NodeOf<"tuple">, forms: Forms, { limits }: Outer): Schema {
  if (node.keys) return positionalForm(node, node.keys, forms, otherSide(forms, "request"));
  const items = node.items.map(({ node: item }) =>
    mayBeMissing(item, forms) ? optional(forms, forms.child(item)) : forms.child(item),
  );
  return withParts(node, forms, { items, rest: node.rest && forms.child(node.rest) }, limits);
}

/** An option that a patch isn't merged as is replaced whole. */
function unionForm(node: NodeOf<"union">, forms: Forms): Schema {
  const [merging, whole] = [mergingOptions(node), otherSide(forms, "request")];
  const options = node.options.map((option) => (merging.includes(option) ? forms : whole).child(option));
  return withParts(node, forms, { options });
}

/** A patch replaces what lies behind a pipe, but no default applies to it. */
function pipeForm(node: NodeOf<"pipe">, forms: Forms): Schema {
  let shown = sentSideOf(node);
  while ("inner" in shown && SUPPLIERS.includes(shown.kind)) shown = shown.inner;
  return otherSide(forms, "request").child(shown);
}

/** The form of a node in data that is merged, if its kind has a rule of its own there. */
export function patchForm(node: Node, forms: Forms, outer: Outer): Schema | undefined {
  switch (node.kind) {
    case "object":
      return objectForm(node, forms);
    case "tuple":
      return tupleForm(node, forms, outer);
    case "array":
      return arrayForm(node, forms, reusedElementForm(node, forms), outer.limits);
    case "record":
      return node.keys && keyedPatchForm(node, forms);
    case "union":
      return unionForm(node, forms);
    case "pipe":
      return pipeForm(node, forms);
    case "scope":
      return node.replace && forms.side === "patch"
        ? build(node, otherSide(forms, "replacement"), outer)
        : undefined;
    default:
      return "inner" in node && SUPPLIERS.includes(node.kind) ? innerForm(node, forms, outer) : undefined;
  }
}
