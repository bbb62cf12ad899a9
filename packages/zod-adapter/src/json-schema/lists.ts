// The forms of arrays whose elements a patch reuses, and of objects that travel as arrays.

import type { Schema } from "../zod/internals.js";
import { has, type ObjectNode } from "./layout.js";
import { objectForm } from "./members.js";
import { type Forms, make, objectOf, union, withRule } from "./parts.js";
import { entryForm, mayBeMissing } from "./presence.js";
import { type NodeOf, within } from "./search.js";
import { taggedForm } from "./tagged.js";

/** The form of an object that travels as an array. */
export function positionalForm(node: NodeOf<"tuple">, keys: readonly string[], forms: Forms): Schema {
  // A patch may change the elements of a tuple, but is as long as any other input.
  const sized = forms.merges ? forms.as("request") : forms;
  const least = node.items.findLastIndex((item) => !mayBeMissing(item.node, sized)) + 1;
  const items = node.items.map((item, i) =>
    i < least ? forms.child(item.node) : entryForm(item.node, forms),
  );
  if (forms.side === "output") {
    const members = keys.map((key, i) => [key, items[i]]);
    return objectOf(forms, node.rest ? [...members, [node.restKey, forms.child(node.rest)]] : members);
  }
  const list = node.rest && within(node.rest);
  const { minLength = 0, maxLength = list ? Number.POSITIVE_INFINITY : 0 } = list?.checks?.[0]?.limits ?? {};
  const rest = list && (list.kind === "array" ? forms.child(list.element) : make(forms, "unknown"));
  const [minItems, maxItems] = [minLength ? items.length + minLength : least, items.length + maxLength];
  const elements = items.map((innerType, i) =>
    i < least ? innerType : make(forms, "optional", { innerType }),
  );
  return withRule(forms, make(forms, "tuple", { items: elements, rest }), {
    minItems,
    ...(Number.isFinite(maxItems) && { maxItems }),
  });
}

/** Under `.reuseOnMerge({ by })`, an element of a patch either has its identity, or is new and so complete. */
export function reusedElementForm({ element, identity = [] }: NodeOf<"array">, forms: Forms): Schema {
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
