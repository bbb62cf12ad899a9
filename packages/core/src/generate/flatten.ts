// Where an object and its flattened fields are all plain, they read and write as one object with all their members.

import { type Field, isNeeded, type Node, type ObjectNode } from "../plan/node.js";
import { NameTable } from "../policy/name-table.js";

/** The node of a flattened field or an option, past those that only state policies. */
export const partIn = (node: Node): ObjectNode =>
  node.kind === "scope" && !node.checks ? partIn(node.inner) : (node as ObjectNode);

const isPlain = (node: ObjectNode): boolean =>
  node.kind === "object" &&
  node.unknown === "strip" &&
  !node.table.respells &&
  !node.tags &&
  !node.bags.length;

/** Whether no part has a rule of its own for unknown members, for other spellings or for being absent. */
export const spreadsPlainly = (node: ObjectNode): boolean =>
  isPlain(node) &&
  (node.flat ?? []).every((field) => {
    const part = partIn(field.node);
    return isNeeded(field) && isPlain(part) && !part.flat && !part.checks && !part.fields.some(isInherited);
  });

const isInherited = ({ key, names }: Field): boolean =>
  [key, ...names].some((name) => name in Object.prototype);

/** The object with the fields of its parts in the place of each flattened one. */
export function spread(node: ObjectNode): ObjectNode {
  if (!node.flat) return node;
  const fields = node.fields.flatMap((field) => (field.flat ? partIn(field.node).fields : field));
  return { ...node, fields, table: new NameTable(fields) };
}
