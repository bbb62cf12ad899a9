import type { Schema } from "../zod/internals.js";
import { type Forms, make, objectOf, withRule } from "./parts.js";
import { entryForm, mayBeMissing } from "./presence.js";
import { type NodeOf, within } from "./search.js";

/** The form of an object that travels as an array. It is as long as the data of `sized`. */
export function positionalForm(
  node: NodeOf<"tuple">,
  keys: readonly string[],
  forms: Forms,
  sized = forms,
): Schema {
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
