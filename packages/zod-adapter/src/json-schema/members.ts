import { defOf, type Schema } from "../zod/internals.js";
import {
  anything,
  type Field,
  fieldForm,
  isUnit,
  layoutsOf,
  type ObjectNode,
  objectOf,
  sentForm,
  type Tags,
} from "./layout.js";
import { type Forms, make, union } from "./parts.js";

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
  forms.side === "output" ? decodedForm(node, forms, tags) : sentForm(forms, layoutsOf(node, forms, tags));
