import type { Node } from "@wireshape/core";
import type { Schema } from "../zod/internals.js";
import { described } from "./form.js";
import {
  type Field,
  isUnit,
  mayBeMissing,
  type ObjectNode,
  objectForm,
  sentForm,
  type Tags,
} from "./members.js";
import { type Forms, literal, nullable, optional, ruled, union, verbatim, within } from "./parts.js";

type TaggedNode = Extract<Node, { kind: "tagged" }>;

const TAG_TYPES = ["string", "number", "boolean"];

/** The wire forms of the external layout: one member besides the common fields, or a bare string. */
function externalForms(node: TaggedNode, forms: Forms, tags: Tags): Schema[] {
  const common = node.table.entries.filter((field) => field.names.length);
  const required = common.filter((field) => field.tag || !mayBeMissing(field)).length;
  const options = [...node.variants].flatMap(([tag, variant]) => {
    const strict = { ...(variant as ObjectNode), unknown: "reject" } as const;
    const content = strict.fields.at(-1) as Field;
    const unit = isUnit(content.node);
    const form = unit ? literal(forms, null) : forms.child(content.node);
    const empty = unit || mayBeMissing(content);
    const sent = content.dropsNull && empty && !unit ? nullable(forms, form) : form;
    const isDefault = tag === node.default;
    const whole = sentForm(strict, forms, tags, [
      [`${tag}`, empty && isDefault ? optional(forms, sent) : sent],
    ]);
    const named =
      empty && !isDefault
        ? ruled(forms, whole, { minProperties: 1 }, (value: object) => `${tag}` in value)
        : whole;
    return empty && !required ? [named, literal(forms, `${tag}`)] : [named];
  });
  if (!node.fallback) return options;
  const listed = [...(node.external?.keys() ?? [])];
  const unlisted = { not: { enum: listed } };
  const json = { propertyNames: unlisted, minProperties: required + 1, maxProperties: common.length + 1 };
  options.push(
    ruled(forms, sentForm(node.fallback.node, forms, tags), json, (value: object) => {
      const others = Object.keys(value).filter((name) => !node.table.exact.has(name));
      return others.length === 1 && !listed.includes(others[0] as string);
    }),
  );
  const isOther = (value: string): boolean => typeof value === "string" && !listed.includes(value);
  return required ? options : [...options, verbatim(forms, { type: "string", ...unlisted }, isOther)];
}

/** A union with an option for each variant. `outer` has the tags of the schemas that this is a variant of. */
export function taggedForm(node: TaggedNode, forms: Forms, outer: Tags = new Map()): Schema {
  const sent = forms.side !== "output";
  if (sent && node.external) return union(forms, externalForms(node, forms, outer));
  const formWith = (variant: Node, tag?: Schema): Schema => {
    const tags = tag ? new Map([...outer, [node.key, tag]]) : outer;
    if (variant.kind === "tagged") return taggedForm(variant, forms, tags);
    return variant.kind === "object"
      ? described(variant, forms, objectForm(variant, forms, tags))
      : forms.child(variant);
  };
  const options = (node.union?.options ?? [...node.variants.values()]).map((variant) => {
    const isDefault = sent && node.default !== undefined && node.variants.get(node.default) === variant;
    if (!node.union)
      return formWith(variant, isDefault ? optional(forms, literal(forms, node.default)) : undefined);
    const inner = within(variant);
    // A discriminated union's options are schemas of their own, unless it is a variant itself.
    if (!isDefault || inner.kind !== "object")
      return node.common.length ? formWith(variant) : forms.child(variant);
    const tag = inner.fields.find((field) => field.key === node.key) as Field;
    return sentForm(inner, forms, outer, [[tag.names[0], optional(forms, forms.child(tag.node))]]);
  });
  if (node.fallback) {
    const listed = [...node.variants.keys()].filter((tag) => tag !== undefined);
    const json = {
      anyOf: TAG_TYPES.map((type) => ({ type })),
      ...(listed.length && { not: { enum: listed } }),
    };
    const isOther = (tag: never): boolean => TAG_TYPES.includes(typeof tag) && !listed.includes(tag);
    options.push(formWith(node.fallback.node, sent ? verbatim(forms, json, isOther) : undefined));
  }
  return union(forms, options, !node.triesAll);
}
