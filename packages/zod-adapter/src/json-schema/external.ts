// The forms of the external layout, in which the tag is the name of a member.

import { UNKNOWN_RULE_RANKS } from "@wireshape/core/internal";
import type { Schema } from "../zod/internals.js";
import {
  type Field,
  has,
  isUnit,
  type Layout,
  layoutsOf,
  type Member,
  type ObjectNode,
  type Overrides,
  oneOf,
  sentForm,
} from "./layout.js";
import { type Forms, literal, make, nullable, optional, withRule } from "./parts.js";
import { isUntypedContent, mayBeMissing } from "./presence.js";
import type { NodeOf } from "./search.js";

type TaggedNode = NodeOf<"tagged">;

interface Variant {
  readonly name: string;
  readonly node: ObjectNode;
  readonly content: Field;
  readonly form: Schema;
  /** It may have no content. */
  readonly isBare: boolean;
  /** It is read where no member is a tag. */
  readonly isDefault: boolean;
}

const variantsIn = (tagged: TaggedNode, forms: Forms): Variant[] =>
  [...(tagged.variants as Map<unknown, ObjectNode>)].map(([tag, node]) => {
    const content = node.fields.at(-1) as Field;
    const unit = isUnit(content.node);
    const isBare = unit || isUntypedContent(content) || mayBeMissing(content.node, forms);
    const form = unit ? literal(forms, null) : forms.child(content.node);
    const isDefault = isBare && tag === tagged.default && forms.side !== "reply";
    return { name: `${tag}`, node, content, form, isBare, isDefault };
  });

/** Whether the tags of other variants may be there as `null`. A patch may remove one variant as it sets another. */
const takesNullTags = (node: TaggedNode, forms: Forms): boolean =>
  forms.isMerged || (node.inherited.nulls === "absent" && forms.side !== "reply");

function commonLayouts(node: TaggedNode, forms: Forms, overrides?: Overrides): Layout[] {
  const [first = node.fallback?.node] = node.variants.values() as Iterable<ObjectNode>;
  return layoutsOf(
    { ...(first as ObjectNode), fields: node.table.entries, tags: undefined },
    forms,
    overrides,
  );
}

/** The external layout as one object, in which every tag is a member and a rule allows one of them. */
export function presenceLayouts(
  node: TaggedNode,
  forms: Forms,
  overrides?: Overrides,
  isOpen?: boolean,
): Layout[] {
  const variants = variantsIn(node, forms);
  const names = variants.map(({ name }) => name);
  const dropsNull = takesNullTags(node, forms);
  const members = variants.map(
    ({ name, content, form, isBare }): Member => [
      name,
      optional(forms, dropsNull || (content.dropsNull && isBare) ? nullable(forms, form) : form),
    ],
  );
  // With `isOpen`, as among the members of a parent, any unknown member may be the fallback's tag.
  const hasFallback = isOpen && !!node.fallback;
  const orNone = hasFallback || forms.side === "patch" || variants.some(({ isDefault }) => isDefault);
  // Where no tag has a value, a lone `null` is the content of its variant, if that takes one.
  const needy = variants.filter(
    ({ isBare, content }) => !isBare && content.node.nulls !== "named" && !forms.isMerged,
  );
  const anyOf = needy.map(({ name }) => has(name));
  const alone = { ...oneOf(names, orNone), ...(anyOf.length && { not: { anyOf } }) };
  const rule = dropsNull
    ? { anyOf: [alone, oneOf(names, forms.side === "patch", true)] }
    : oneOf(names, orNone);
  return commonLayouts(node, forms, overrides).map((common) => ({
    ...common,
    ...(hasFallback && { others: make(forms, "unknown"), rank: UNKNOWN_RULE_RANKS.fallback }),
    members: [...common.members, ...members],
    rules: names.length ? [...common.rules, rule] : common.rules,
  }));
}

/** The wire forms: one member besides the common fields, or a bare string. */
export function externalForms(node: TaggedNode, forms: Forms, overrides?: Overrides): Schema[] {
  if (forms.side === "patch" && forms.standalone)
    return forms.standalone.externalPatchForms(node, forms, overrides);
  const variants = variantsIn(node, forms);
  const [{ members }] = commonLayouts(node, forms, overrides) as [Layout];
  const aliased = node.table.entries.filter(
    (field) =>
      field.names.length > 1 &&
      forms.side !== "reply" &&
      !field.omitsNull &&
      !mayBeMissing(field.node, forms),
  );
  const required = members.filter(([, , isRequired]) => isRequired).length + aliased.length;
  const nulls = takesNullTags(node, forms)
    ? variants.map(({ name }): Member => [name, optional(forms, literal(forms, null))])
    : [];
  const options = variants.flatMap(({ name, node: variant, content, form, isBare, isDefault }) => {
    const bare = isBare && !required ? [literal(forms, name)] : [];
    if (node.byPresence) return bare;
    const unit = isUnit(content.node);
    const given = unit
      ? new Map(overrides).set(content.key, () => (isDefault ? optional(forms, form) : form))
      : overrides;
    const layouts = layoutsOf({ ...variant, unknown: "reject" }, forms, given).map((layout) => ({
      ...layout,
      members: [...layout.members, ...nulls.filter(([other]) => other !== name)],
    }));
    return [sentForm(forms, layouts, ...(isBare && !unit && !isDefault ? [has(name)] : [])), ...bare];
  });
  if (node.byPresence) {
    // Where no member is a listed tag, an unknown one is taken for the tag, and the default doesn't apply.
    const onlyCommon = { propertyNames: { enum: members.map(([name]) => name) } };
    const anyOf = [
      ...variants.map(({ name }) => has(name)),
      members.length ? onlyCommon : { maxProperties: 0 },
    ];
    const rules = variants.some(({ isDefault }) => isDefault) ? [{ anyOf }] : [];
    options.unshift(sentForm(forms, presenceLayouts(node, forms, overrides), ...rules));
  }
  if (!node.fallback) return options;
  const unlisted = { not: { enum: variants.map(({ name }) => name) } };
  const rule = { propertyNames: unlisted, minProperties: required + 1, maxProperties: members.length + 1 };
  options.push(sentForm(forms, layoutsOf(node.fallback.node, forms, overrides), rule));
  return required ? options : [...options, withRule(forms, make(forms, "string"), unlisted)];
}
