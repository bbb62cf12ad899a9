import type { Field, LeafNode, Node, ObjectNode, RecordNode } from "../plan/node.js";
import { NameTable } from "../policy/name-table.js";

/** An object with `fields` that no schema declares, so that the emitters for objects can do the work of `node`. */
export const standInFor = (
  node: LeafNode | RecordNode,
  fields: Field[],
  unknown: ObjectNode["unknown"],
  rest: Node,
): ObjectNode => ({
  ...node,
  kind: "object",
  checks: undefined,
  fields,
  table: new NameTable(fields),
  keys: new Set(fields.map((field) => field.key)),
  unknown,
  rest,
  bags: [],
  ownOnly: true,
  stated: false,
});
