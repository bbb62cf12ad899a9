// The forms of objects and records.

import { defOf, type Schema } from "../zod/internals.js";
import {
  anything,
  type Field,
  fieldForm,
  isUnit,
  layoutsOf,
  limitsOthers,
  type ObjectNode,
  type Overrides,
  sentForm,
} from "./layout.js";
import { type Forms, make, objectOf, union } from "./parts.js";
import { entryForm } from "./presence.js";

function decodedForm(node: ObjectNode, forms: Forms, overrides?: Overrides): Schema {
  const members = anything(
    forms,
    node.foreign?.entries.map(({ key }) => key),
  );
  for (const field of node.fields)
    if (!isUnit(field.node)) members.push([field.key, fieldForm(field, forms, overrides)]);
  for (const key of node.bags) {
    const captured = objectOf(
      forms,
      [],
      key === node.bags.at(-1) ? forms.child(node.rest) : make(forms, "unknown"),
    );
    // A fallback's tag may come as a bare string.
    const mayBeText = node.rawTag?.names.length === 0;
    members.push([key, mayBeText ? union(forms, [captured, make(forms, "string")]) : captured]);
  }
  return objectOf(forms, members, node.unknown === "keep" ? forms.child(node.rest) : undefined);
}

/** Whether no policy or combinator shows in this form of the object. */
export function isAsDeclared(node: ObjectNode, forms: Forms): boolean {
  const host = node.host as Schema;
  const { catchall } = defOf(host);
  const declared = !catchall ? "strip" : defOf(catchall).type === "never" ? "reject" : "keep";
  const isAsIs = ({ key, names, node: field, dropsNull, omitsNull }: Field): boolean =>
    `${names}` === key && !dropsNull && !omitsNull && forms.child(field) === field.host;
  return (
    node.unknown === declared &&
    !(node.foreign && (forms.side === "output" || limitsOthers(node))) &&
    (declared !== "keep" || entryForm(node.rest, forms) === catchall) &&
    node.fields.every(isAsIs)
  );
}

export const objectForm = (node: ObjectNode, forms: Forms, overrides?: Overrides): Schema =>
  forms.side === "output"
    ? decodedForm(node, forms, overrides)
    : sentForm(forms, layoutsOf(node, forms, overrides));
