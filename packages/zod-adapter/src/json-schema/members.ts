import type { Node } from "@wireshape/core";
import { literal, never, nullable, object, optional, record, string, unknown } from "zod";
import { defOf, type Schema } from "../zod/internals.js";
import { described, type Forms, oneOf, verbatim, within } from "./form.js";

type ObjectNode = Extract<Node, { kind: "object" }>;
type TaggedNode = Extract<Node, { kind: "tagged" }>;
type Field = ObjectNode["fields"][number];

/** The forms of tags that are not just their literal, by key. */
type Tags = ReadonlyMap<string, Schema>;

const isUnit = (node: Node): boolean =>
  node.kind === "leaf" && node.values?.size === 1 && node.values.has(undefined);

const fieldForm = (field: Field, forms: Forms, tags: Tags): Schema =>
  field.tag ? (tags.get(field.key) ?? literal(field.tag.value as string)) : forms.child(field.node);

function decodedForm(node: ObjectNode, forms: Forms, tags: Tags): Schema {
  const fields = node.fields.filter((field) => !isUnit(field.node));
  const bags = node.bags.map((key) => {
    const members = record(string(), key === node.bags.at(-1) ? forms.child(node.rest) : unknown());
    return [key, node.rawTag?.names.length === 0 ? oneOf([members, string()], false) : members];
  });
  const foreign = node.foreign?.entries.map(({ key }) => [key, optional(unknown())]) ?? [];
  const form = object(
    Object.fromEntries([
      ...foreign,
      ...fields.map((field) => [field.key, fieldForm(field, forms, tags)]),
      ...bags,
    ]),
  );
  return node.unknown === "keep" ? form.catchall(forms.child(node.rest)) : form;
}

/** `more` has members that replace declared ones. */
function wireForm(node: ObjectNode, forms: Forms, tags: Tags, more: [string, Schema][] = []): Schema {
  const members = [...(node.foreign?.exact.keys() ?? [])].map((name): [string, Schema] => [
    name,
    optional(unknown()),
  ]);
  const allOf: object[] = [];
  for (const field of node.fields) {
    if (isUnit(field.node)) continue;
    let form = fieldForm(field, forms, tags);
    const mayBeMissing = !!form._zod.optin;
    if (field.dropsNull && mayBeMissing) form = nullable(form);
    for (const name of field.names) members.push([name, field.names.length > 1 ? optional(form) : form]);
    if (field.names.length > 1) {
      const spellings = field.names.map((name) => ({ required: [name] }));
      allOf.push({ oneOf: mayBeMissing ? [...spellings, { not: { anyOf: spellings } }] : spellings });
    }
  }
  let form = object(Object.fromEntries([...members, ...more]));
  if (node.unknown !== "strip")
    form = form.catchall(node.unknown === "reject" ? never() : forms.entry(node.rest)) as never;
  return allOf.length ? form.meta({ allOf }) : form;
}

/** Whether no policy or combinator shows in this form of the object. */
export function isAsDeclared(node: ObjectNode, forms: Forms): boolean {
  const { catchall } = defOf(node.host as Schema);
  const declared = !catchall ? "strip" : defOf(catchall).type === "never" ? "reject" : "keep";
  const isAsIs = ({ key, names, node: field, dropsNull }: Field): boolean =>
    `${names}` === key && !dropsNull && forms.child(field) === field.host;
  return (
    node.unknown === declared &&
    !node.foreign &&
    (declared !== "keep" || forms.entry(node.rest) === catchall) &&
    node.fields.every(isAsIs)
  );
}

export const objectForm = (node: ObjectNode, forms: Forms, tags: Tags = new Map()): Schema =>
  forms.side === "input" ? wireForm(node, forms, tags) : decodedForm(node, forms, tags);

/** The wire forms of the external layout: one member besides the common fields, or a bare string. */
function externalForms(node: TaggedNode, forms: Forms, tags: Tags): Schema[] {
  const common = node.table.entries.filter((field) => field.names.length);
  const required = common.filter((field) => field.tag || !forms.child(field.node)._zod.optin);
  const options = [...node.variants].flatMap(([tag, variant]) => {
    const strict = { ...(variant as ObjectNode), unknown: "reject" } as const;
    const content = strict.fields.at(-1) as Field;
    const unit = isUnit(content.node);
    const form = unit ? literal(null) : forms.child(content.node);
    const empty = unit || !!form._zod.optin;
    const sent = content.dropsNull && empty && !unit ? nullable(form) : form;
    const member = empty && tag === node.default ? optional(sent) : sent;
    const whole = wireForm(strict, forms, tags, [[`${tag}`, member]]);
    const named =
      empty && tag !== node.default ? (whole as ReturnType<typeof object>).meta({ minProperties: 1 }) : whole;
    return empty && !required.length ? [named, literal(`${tag}`)] : [named];
  });
  if (!node.fallback) return options;
  const unlisted = { not: { enum: [...(node.external?.keys() ?? [])] } };
  const lengths = { minProperties: required.length + 1, maxProperties: common.length + 1 };
  const other = wireForm(node.fallback.node, forms, tags) as ReturnType<typeof object>;
  options.push(other.meta({ ...other.meta(), propertyNames: unlisted, ...lengths }));
  return required.length ? options : [...options, verbatim({ type: "string", ...unlisted })];
}

export function taggedForm(node: TaggedNode, forms: Forms, outer: Tags = new Map()): Schema {
  const input = forms.side === "input";
  if (input && node.external) return oneOf(externalForms(node, forms, outer), false);
  const formWith = (variant: Node, tag: Schema | undefined): Schema => {
    const tags = tag ? new Map([...outer, [node.key, tag]]) : outer;
    if (variant.kind === "tagged") return taggedForm(variant, forms, tags);
    return variant.kind === "object"
      ? described(variant, forms, objectForm(variant, forms, tags))
      : forms.child(variant);
  };
  // A discriminated union's options are schemas of their own, unless it is a variant itself.
  const standalone = node.union && !node.common.length;
  const options = (node.union?.options ?? [...node.variants.values()]).map((variant) => {
    const isDefault = input && node.default !== undefined && node.variants.get(node.default) === variant;
    if (!node.union)
      return formWith(variant, isDefault ? optional(literal(node.default as string)) : undefined);
    const inner = within(variant);
    if (!isDefault || inner.kind !== "object")
      return standalone ? forms.child(variant) : formWith(variant, undefined);
    const tag = inner.fields.find((field) => field.key === node.key) as Field;
    return wireForm(inner, forms, outer, [[tag.names[0] as string, optional(forms.child(tag.node))]]);
  });
  if (node.fallback) {
    const listed = [...node.variants.keys()].filter((tag) => tag !== undefined);
    const anyOf = ["string", "number", "boolean"].map((type) => ({ type }));
    options.push(
      formWith(
        node.fallback.node,
        input ? verbatim({ anyOf, ...(listed.length && { not: { enum: listed } }) }) : undefined,
      ),
    );
  }
  return oneOf(options, !node.triesAll);
}
