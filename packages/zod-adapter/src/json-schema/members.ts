import type { Node } from "@wireshape/core";
import { defOf, type Schema } from "../zod/internals.js";
import { type Forms, literal, make, nullable, optional, ruled, union } from "./parts.js";

export type ObjectNode = Extract<Node, { kind: "object" }>;
export type Field = ObjectNode["fields"][number];

/** The forms of tags that are not just their literal, by key. */
export type Tags = ReadonlyMap<string, Schema>;

/** Names, each with its form. */
type Members = unknown[][];

export const isUnit = (node: Node): boolean =>
  node.kind === "leaf" && node.values?.size === 1 && node.values.has(undefined);

/** Asked of the schema, because its form may be a lazy one that leads back to a form still being built. */
export const mayBeMissing = (field: Field): boolean => !!(field.node.host as Schema | undefined)?._zod.optin;

export const objectOf = (forms: Forms, members: Members, catchall?: Schema): Schema =>
  make(forms, "object", { shape: Object.fromEntries(members), catchall });

const fieldForm = (field: Field, forms: Forms, tags?: Tags): Schema =>
  field.tag ? (tags?.get(field.key) ?? literal(forms, field.tag.value)) : forms.child(field.node);

const anything = (forms: Forms, names: Iterable<string> = []): Members =>
  [...names].map((name) => [name, optional(forms, make(forms, "unknown"))]);

function decodedForm(node: ObjectNode, forms: Forms, tags?: Tags): Schema {
  const members = anything(
    forms,
    node.foreign?.entries.map(({ key }) => key),
  );
  for (const field of node.fields)
    if (!isUnit(field.node)) members.push([field.key, fieldForm(field, forms, tags)]);
  for (const key of node.bags) {
    const keyType = make(forms, "string");
    const valueType = key === node.bags.at(-1) ? forms.child(node.rest) : make(forms, "unknown");
    const bag = make(forms, "record", { keyType, valueType });
    members.push([key, node.rawTag?.names.length === 0 ? union(forms, [bag, keyType]) : bag]);
  }
  return objectOf(forms, members, node.unknown === "keep" ? forms.child(node.rest) : undefined);
}

/** `more` has members that replace declared ones. */
export function sentForm(node: ObjectNode, forms: Forms, tags?: Tags, more: Members = []): Schema {
  const members = anything(forms, node.foreign?.exact.keys());
  const aliased: [names: readonly string[], isOptional: boolean][] = [];
  for (const field of node.fields) {
    const { names, node: value } = field;
    if (isUnit(value)) continue;
    let form = fieldForm(field, forms, tags);
    const isOptional = field.tag ? !!form._zod.optin : mayBeMissing(field);
    if (field.dropsNull && isOptional) form = nullable(forms, form);
    for (const name of names) members.push([name, names.length > 1 ? optional(forms, form) : form]);
    if (names.length > 1) aliased.push([names, isOptional]);
  }
  const { unknown } = node;
  const others =
    unknown === "strip" ? undefined : unknown === "reject" ? make(forms, "never") : forms.entry(node.rest);
  const form = objectOf(forms, [...members, ...more], others);
  if (!aliased.length) return form;
  const allOf = aliased.map(([names, isOptional]) => {
    const anyOf = names.map((name) => ({ required: [name] }));
    return { oneOf: isOptional ? [...anyOf, { not: { anyOf } }] : anyOf };
  });
  return ruled(forms, form, { allOf }, (value: object) =>
    aliased.every(([names, isOptional]) => {
      const count = names.filter((name) => Object.hasOwn(value, name)).length;
      return count === 1 || (isOptional && !count);
    }),
  );
}

/** Whether no policy or combinator shows in this form of the object. */
export function isAsDeclared(node: ObjectNode, forms: Forms): boolean {
  const host = node.host as Schema;
  const { catchall } = defOf(host);
  const declared = !catchall ? "strip" : defOf(catchall).type === "never" ? "reject" : "keep";
  const isAsIs = ({ key, names, node: field, dropsNull }: Field): boolean =>
    `${names}` === key && !dropsNull && forms.child(field) === field.host;
  return (
    node.unknown === declared &&
    !node.foreign &&
    forms.mayKeep(host) &&
    !(forms.side === "wire" && node.checks) &&
    (declared !== "keep" || forms.entry(node.rest) === catchall) &&
    node.fields.every(isAsIs)
  );
}

export const objectForm = (node: ObjectNode, forms: Forms, tags?: Tags): Schema =>
  (forms.side === "output" ? decodedForm : sentForm)(node, forms, tags);
