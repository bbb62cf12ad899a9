// The forms of tagged values and discriminated unions.

import type { Node } from "@wireshape/core";
import { clone } from "zod/v4/core";
import { defOf, type Schema } from "../zod/internals.js";
import { traitsOf } from "../zod/traits.js";
import { externalForms } from "./external.js";
import { described, intersectionForm } from "./form.js";
import { type Field, fieldForm, type ObjectNode, type Overrides } from "./layout.js";
import { scalar } from "./leaves.js";
import { objectForm } from "./members.js";
import { define, nameFor, names } from "./names.js";
import { type Forms, generated, make, metaOf, optional, spellings, union, withRule } from "./parts.js";
import { type NodeOf, sentSideOf, within } from "./search.js";
import { showVariantId } from "./shown-ids.js";

type TaggedNode = NodeOf<"tagged">;

/** The schemas that were given to `.tagged()`, by tag. */
export type DeclaredVariants = ReadonlyMap<unknown, Schema>;

/** Whether data of this side may lack the tag of the `default` variant. */
const mayLackTag = (node: TaggedNode, { side }: Forms): boolean =>
  node.default !== undefined && side !== "output" && (side !== "reply" || !!node.omitsTag);

/** The variants, the fallback among them, each with the overrides for its tag and those from the schemas around it. */
export function variantsOf(
  node: TaggedNode,
  forms: Forms,
  outer?: Overrides,
): [Node, Overrides | undefined][] {
  const withTag = (formFor: (field: Field) => Schema | undefined): Overrides =>
    new Map(outer).set(node.key, formFor);
  // The default variant may itself be a union by the same tag.
  const optionalTag = (field: Field): Schema | undefined => {
    const tags = field.tag ? new Set([field.tag.value]) : traitsOf(field.node.host as Schema).values;
    return tags?.has(node.default as never) === false ? undefined : optional(forms, fieldForm(field, forms));
  };
  const variants = (node.union?.options ?? [...node.variants.values()]).map(
    (variant): [Node, Overrides | undefined] => [
      variant,
      mayLackTag(node, forms) && node.variants.get(node.default) === variant ? withTag(optionalTag) : outer,
    ],
  );
  if (!node.fallback) return variants;
  if (forms.side === "output") return [...variants, [node.fallback.node, outer]];
  const listed = [...node.variants.keys()].flatMap((tag) => (tag === undefined ? [] : spellings(node, tag)));
  const any = union(forms, [
    make(forms, "string"),
    scalar(forms, { type: "number" }),
    make(forms, "boolean"),
  ]);
  const other = listed.length ? withRule(forms, any, { not: { enum: listed } }) : any;
  return [
    ...variants,
    [node.fallback.node, withTag(() => (forms.side === "patch" ? optional(forms, other) : other))],
  ];
}

/** The form of a variant as a definition of its own. With `content`, `name` is left to the content. */
function asDefinition(form: Schema, node: TaggedNode, name: string): Schema {
  const named = clone(form);
  names.delete(form);
  generated.add(named);
  define(named, node.content === undefined ? name : `${name}Variant`);
  showVariantId(named, name);
  return named;
}

/** OpenAPI's discriminator needs a tag that is a string and always there, and variants that have names. */
function discriminatorOf(node: TaggedNode, forms: Forms, options: Schema[]): string | undefined {
  const [name, alias] = node.tag?.names ?? [];
  const isDecisive = !node.fallback && !node.triesAll && !mayLackTag(node, forms) && forms.side !== "patch";
  const isReadable = (alias === undefined || forms.side === "reply") && forms.side !== "output";
  const areNamed = options.every(
    (option) => defOf(option).type === "object" && (names.has(option) || metaOf(option).id),
  );
  const areStrings = [...node.variants.keys()].every((tag) => typeof tag === "string");
  return isDecisive && isReadable && areNamed && areStrings ? name : undefined;
}

/** The form of a variant in which `overrides` reach each object that reads its members. `own` describes such an object. */
function variantForm(variant: Node, forms: Forms, own: Forms, overrides?: Overrides): Schema {
  const node = within(variant);
  const partForm = (part: Node): Schema => variantForm(part, forms, own, overrides);
  if (node.kind === "object") return described(node, own, objectForm(node, forms, overrides));
  if (node.kind === "tagged") return taggedForm(node, forms, overrides);
  if (overrides && node.kind === "pipe") return partForm(sentSideOf(node));
  if (overrides && node.kind === "intersection")
    return described(node, own, intersectionForm(node, forms, partForm));
  return forms.child(variant);
}

/** A union with an option for each variant. A variant's id names its option, or its content if it is a member. */
export function taggedForm(
  node: TaggedNode,
  forms: Forms,
  outer?: Overrides,
  declared?: DeclaredVariants,
): Schema {
  if (node.content !== undefined) {
    for (const variant of node.variants.values()) {
      const content = forms.child(((variant as ObjectNode).fields.at(-1) as Field).node);
      if (names.has(content)) define(content, names.get(content) as string);
    }
  }
  if (forms.side !== "output" && node.external) return union(forms, externalForms(node, forms, outer));
  const options = variantsOf(node, forms, outer).map(([variant, overrides]) => {
    // A discriminated union's options are schemas of their own, unless it is a variant itself.
    const isOwn = node.union?.options.includes(variant) && !node.common.length && !overrides;
    // A variant that a reply leaves as it is has the name that it has in a request.
    const own = node.default === undefined ? forms.ownerOf(variant) : forms;
    const form = isOwn ? forms.child(variant) : variantForm(variant, forms, own, overrides);
    const [tag] = [...node.variants].find(([, listed]) => listed === variant) ?? [];
    let name = nameFor(declared?.get(tag), own.side);
    if (node.content === undefined) name ??= nameFor(variant.host, own.side) ?? names.get(form);
    const isNamed = form === variant.host || metaOf(form).id;
    if (name && !isNamed && variant !== node.fallback?.node) return asDefinition(form, node, name);
    if (!isOwn) names.delete(form);
    return form;
  });
  const discriminator = outer?.has(node.key) ? undefined : discriminatorOf(node, forms, options);
  return union(forms, options, !node.triesAll, discriminator === undefined ? {} : { discriminator });
}
