// What an option of a union can be refused for at a glance: a member that is missing, or a wrong literal.

import { kindsOf } from "./kinds.js";
import { type Field, inside, isNeeded, type Node, type ObjectNode } from "./node.js";

/** The fields that can be neither missing nor `undefined`. */
export const neededIn = ({ fields }: ObjectNode): Field[] =>
  fields.filter(
    (field) =>
      isNeeded(field) && !field.omitsNull && kindsOf(field.node, false)?.includes("undefined") === false,
  );

export const literalsOf = ({ node }: Field): ReadonlySet<unknown> | undefined =>
  node.kind === "leaf" && node.type === "values" ? node.values : undefined;

/** The option as an object that reads each field under one name, if it is one. */
export function objectIn(option: Node, depth = 0): ObjectNode | undefined {
  if (option.kind === "object") return option.table.respells || option.flat ? undefined : option;
  const passes = (option.kind === "lazy" || option.kind === "scope") && depth < 32;
  return passes ? objectIn(inside(option) as Node, depth + 1) : undefined;
}
