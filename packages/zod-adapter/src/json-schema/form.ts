// Spells a node of a plan out as a plain Zod schema, from which Zod makes JSON Schema. A part that the
// plan leaves as it was stays the user's own schema, with its id.

import type { Node } from "@wireshape/core";
import { checksOn, effectsOf } from "../describe/checks.js";
import { checksIn, defOf, kindOf, type Schema } from "../zod/internals.js";
import { mayBeMissing, objectOf } from "./layout.js";
import { embeddedForm, leafForm } from "./leaves.js";
import { isAsDeclared, objectForm } from "./members.js";
import { copy, type Forms, lazy, make, metaOf, optional, ruled, within } from "./parts.js";
import { taggedForm } from "./tagged.js";

function tupleForm(node: Extract<Node, { kind: "tuple" }>, keys: readonly string[], forms: Forms): Schema {
  const least = node.items.findLastIndex((item) => !mayBeMissing(item)) + 1;
  const items = node.items.map((item, i) => (i < least ? forms.child : forms.entry)(item.node));
  if (forms.side === "output") {
    const members = keys.map((key, i) => [key, items[i]]);
    return objectOf(forms, node.rest ? [...members, [node.restKey, forms.child(node.rest)]] : members);
  }
  const list = node.rest && within(node.rest);
  const { minLength = 0, maxLength = list ? Number.POSITIVE_INFINITY : 0 } = list?.checks?.[0]?.limits ?? {};
  const rest = list && (list.kind === "array" ? forms.child(list.element) : make(forms, "unknown"));
  const [minItems, maxItems] = [minLength ? items.length + minLength : least, items.length + maxLength];
  return ruled(forms, make(forms, "tuple", { items, rest }), {
    minItems,
    ...(Number.isFinite(maxItems) && { maxItems }),
  });
}

/** The host with other children, or the host itself if nothing about it changes. */
function withChildren(node: Node, forms: Forms, children: Record<string, unknown> = {}): Schema {
  const host = node.host as Schema;
  const def = defOf(host) as unknown as typeof children;
  const mayKeep = forms.mayKeep(host);
  // A format such as `z.email()` is its own first check, but the kit's string isn't.
  const all = mayKeep ? checksIn(host) : checksOn(host);
  // A refinement is about the decoded value. A leaf keeps what rewrites it, since its limits see the result.
  const kept = node.kind === "leaf" ? /none|calls/ : /none/;
  const checks = all.filter((check) => forms.side !== "wire" || kept.test(effectsOf([check])));
  const same =
    checks.length === all.length &&
    mayKeep &&
    Object.entries(children).every(([key, child]) =>
      [child].flat().every((part, i) => part === ([def[key]].flat()[i] ?? undefined)),
    );
  return same ? host : copy(forms, host, { ...children, checks });
}

function wrapperForm(node: Extract<Node, { inner: Node }>, forms: Forms): Schema {
  const { kind } = node;
  const innerType = forms.child(node.inner);
  const alone = forms.side === "wire";
  // `readonly` would freeze the caller's data.
  if (kind === "preprocess" || (alone && kind === "readonly")) return innerType;
  // With Zod's own default, the output side would call the member required.
  const isOmitted = alone && node.inherited.defaults === "omit";
  // A default or a rescue value is a decoded one, which would be wrong in another form.
  const strands =
    forms.side !== "output" && (innerType !== node.inner.host || isOmitted || (alone && kind !== "default"));
  if (!strands || !/default|prefault|catch/.test(kind)) return withChildren(node, forms, { innerType });
  if (kind === "catch") return alone ? optional(forms, innerType) : innerType;
  const defaultValue = forms.preset(node);
  if (defaultValue === undefined) return optional(forms, innerType);
  return isOmitted
    ? copy(forms, optional(forms, innerType), undefined, { default: defaultValue })
    : make(forms, "default", { innerType, defaultValue });
}

/** The form of a node, without the metadata of its schema. */
export function build(node: Node, forms: Forms): Schema {
  const { child, side } = forms;
  const rebuilt = (children?: Record<string, unknown>): Schema => withChildren(node, forms, children);
  switch (node.kind) {
    case "leaf":
      return leafForm(node, forms) ?? rebuilt();
    case "object":
      return isAsDeclared(node, forms) ? (node.host as Schema) : objectForm(node, forms);
    case "tagged":
      return taggedForm(node, forms);
    case "tuple":
      return node.keys
        ? tupleForm(node, node.keys, forms)
        : rebuilt({ items: node.items.map((item) => child(item.node)), rest: node.rest && child(node.rest) });
    case "array":
      return node.host
        ? rebuilt({ element: child(node.element) })
        : make(forms, "array", { element: child(node.element) });
    case "record":
      return rebuilt({
        valueType: forms.entry(node.value),
        ...(side === "wire" && { keyType: child(node.key) }),
      });
    case "union":
      return rebuilt({ options: node.options.map(child) });
    case "intersection":
      return rebuilt({ left: child(node.left), right: child(node.right) });
    case "pipe": {
      // As Zod does, describe `z.preprocess` by what comes after the function.
      const isLast = side === "output" || kindOf(node.input.host as Schema) === "Transform";
      const form = child(isLast ? node.output : node.input);
      return side === "wire" ? form : rebuilt({ [isLast ? "out" : "in"]: form });
    }
    case "embedded":
      return side === "output" ? child(node.content) : embeddedForm(node, forms);
    case "lazy":
      return lazy(forms, () => child(node.get()));
    default:
      return node.kind === "scope" && node.policy ? described(node.inner, forms) : wrapperForm(node, forms);
  }
}

/** The form with the metadata of the schema it was made from, less what names that schema or is decoded. */
export function described(node: Node, forms: Forms, form: Schema = build(node, forms)): Schema {
  const host = node.host as Schema | undefined;
  if (!host || form === host) return form;
  const { id: _, examples, default: preset, ...meta } = metaOf(host);
  if (forms.side === "output" || (node.kind === "leaf" && defOf(form).type === defOf(host).type))
    Object.assign(meta, examples && { examples }, preset !== undefined && { default: preset });
  const { id: _own, ...own } = metaOf(form);
  return Object.keys(meta).length ? copy(forms, form, undefined, { ...own, ...meta }) : form;
}
