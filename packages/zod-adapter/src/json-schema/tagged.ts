import type { Node } from "@wireshape/core";
import { APPETITES } from "@wireshape/core/internal";
import type { Schema } from "../zod/internals.js";
import { described } from "./form.js";
import {
  type Field,
  has,
  isUnit,
  type Layout,
  layoutsOf,
  type Member,
  mayBeMissing,
  type ObjectNode,
  oneOf,
  sentForm,
  type Tags,
} from "./layout.js";
import { objectForm } from "./members.js";
import {
  type Forms,
  literal,
  make,
  nullable,
  optional,
  spellings,
  union,
  verbatim,
  within,
} from "./parts.js";

type TaggedNode = Extract<Node, { kind: "tagged" }>;

/** A variant of the external layout. */
interface External {
  readonly name: string;
  readonly variant: ObjectNode;
  readonly content: Field;
  readonly form: Schema;
  /** It may have no content. */
  readonly isBare: boolean;
  readonly isDefault: boolean;
}

const withTag = (tags: Tags | undefined, key: string, form: Schema): Tags => new Map(tags).set(key, form);

const externalsOf = (node: TaggedNode, forms: Forms): External[] =>
  [...(node.variants as Map<unknown, ObjectNode>)].map(([tag, variant]) => {
    const content = variant.fields.at(-1) as Field;
    const unit = isUnit(content.node);
    const isBare = unit || mayBeMissing(content);
    const form = unit ? literal(forms, null) : forms.child(content.node);
    return { name: `${tag}`, variant, content, form, isBare, isDefault: isBare && tag === node.default };
  });

/** The layouts of the common fields of an external node. */
function commonLayouts(node: TaggedNode, forms: Forms, tags?: Tags): Layout[] {
  const [first = node.fallback?.node] = node.variants.values() as Iterable<ObjectNode>;
  return layoutsOf({ ...(first as ObjectNode), fields: node.table.entries }, forms, tags);
}

/** The external layout as one object, in which every tag is a member and a rule allows one of them. */
export function presenceLayouts(node: TaggedNode, forms: Forms, tags?: Tags, isFlat?: boolean): Layout[] {
  const externals = externalsOf(node, forms);
  const names = externals.map(({ name }) => name);
  const dropsNull = node.inherited.nulls === "absent";
  const members = externals.map(
    ({ name, content, form }): Member => [
      name,
      optional(forms, dropsNull || content.dropsNull ? nullable(forms, form) : form),
    ],
  );
  // Among the members of a parent, any unknown one may be the fallback's tag.
  const isOpen = isFlat && !!node.fallback;
  const orNone = isOpen || externals.some(({ isDefault }) => isDefault);
  const rule = dropsNull
    ? { anyOf: [oneOf(names, orNone), oneOf(names, false, true)] }
    : oneOf(names, orNone);
  return commonLayouts(node, forms, tags).map((common) => ({
    ...common,
    ...(isOpen && { others: make(forms, "unknown"), appetite: APPETITES.fallback }),
    members: [...common.members, ...members],
    rules: names.length ? [...common.rules, rule] : common.rules,
  }));
}

/** The wire forms of the external layout: one member besides the common fields, or a bare string. */
function externalForms(node: TaggedNode, forms: Forms, tags?: Tags): Schema[] {
  const externals = externalsOf(node, forms);
  const [{ members }] = commonLayouts(node, forms, tags) as [Layout];
  const aliased = node.table.entries.filter((field) => field.names.length > 1 && !mayBeMissing(field));
  const required = members.filter(([, , isRequired]) => isRequired).length + aliased.length;
  // Under this policy, the other tags may be there as `null`.
  const nulls =
    node.inherited.nulls === "absent"
      ? externals.map(({ name }): Member => [name, optional(forms, literal(forms, null))])
      : [];
  const options = externals.flatMap(({ name, variant, content, form, isBare, isDefault }) => {
    const bare = isBare && !required ? [literal(forms, name)] : [];
    if (node.byPresence) return bare;
    const unit = isUnit(content.node);
    const given = unit ? withTag(tags, content.key, isDefault ? optional(forms, form) : form) : tags;
    const layouts = layoutsOf({ ...variant, unknown: "reject" }, forms, given).map((layout) => ({
      ...layout,
      members: [...layout.members, ...nulls.filter(([other]) => other !== name)],
    }));
    return [sentForm(forms, layouts, ...(isBare && !unit && !isDefault ? [has(name)] : [])), ...bare];
  });
  if (node.byPresence) options.unshift(sentForm(forms, presenceLayouts(node, forms, tags)));
  if (!node.fallback) return options;
  const unlisted = { not: { enum: externals.map(({ name }) => name) } };
  const rule = { propertyNames: unlisted, minProperties: required + 1, maxProperties: members.length + 1 };
  options.push(sentForm(forms, layoutsOf(node.fallback.node, forms, tags), rule));
  return required ? options : [...options, verbatim(forms, { type: "string", ...unlisted })];
}

/** The variants, the fallback among them, each with the tags of its own and of the schemas around it. */
export function variantsOf(node: TaggedNode, forms: Forms, outer?: Tags): [Node, Tags | undefined][] {
  const sent = forms.side !== "output";
  const variants = (node.union?.options ?? [...node.variants.values()]).map(
    (variant): [Node, Tags | undefined] => {
      if (!sent || node.default === undefined || node.variants.get(node.default) !== variant)
        return [variant, outer];
      const declared =
        node.union && (within(variant) as ObjectNode).fields?.find(({ key }) => key === node.key);
      if (node.union && !declared) return [variant, outer];
      const tag = declared ? forms.child(declared.node) : literal(forms, node.default);
      return [within(variant), withTag(outer, node.key, optional(forms, tag))];
    },
  );
  if (!node.fallback) return variants;
  const listed = [...node.variants.keys()].flatMap((tag) => (tag === undefined ? [] : spellings(node, tag)));
  const anyOf = ["string", "number", "boolean"].map((type) => ({ type }));
  const other = verbatim(forms, { anyOf, ...(listed.length && { not: { enum: listed } }) });
  return [...variants, [node.fallback.node, sent ? withTag(outer, node.key, other) : outer]];
}

/** A union with an option for each variant. */
export function taggedForm(node: TaggedNode, forms: Forms, outer?: Tags): Schema {
  if (forms.side !== "output" && node.external) return union(forms, externalForms(node, forms, outer));
  const options = variantsOf(node, forms, outer).map(([variant, tags]) => {
    // A discriminated union's options are schemas of their own, unless it is a variant itself.
    const isOwn = node.union?.options.includes(variant) && !node.common.length && tags === outer;
    if (isOwn || !/object|tagged/.test(variant.kind)) return forms.child(variant);
    return variant.kind === "tagged"
      ? taggedForm(variant, forms, tags)
      : described(variant, forms, objectForm(variant as ObjectNode, forms, tags));
  });
  return union(forms, options, !node.triesAll);
}
