import type { Field, ObjectNode, RecordNode } from "../plan/node.js";
import { emit, functionOf } from "./emit.js";
import { isText } from "./leaf.js";
import { copyMember } from "./object-decode.js";
import { enter, handOver, IS_UNUSUAL, settled } from "./phrases.js";
import type { Program } from "./program.js";
import { standInFor } from "./stand-in.js";

/** Whether every name is its own key or a number's, or is refused. */
export function isQuickRecord({ key, keys, others, foreign }: RecordNode): boolean {
  if (foreign || others === "keep" || key.kind !== "leaf" || key.checks || (key.run && !key.limits))
    return false;
  // In early releases of Zod, the key of a partial record lists no values, though it takes some.
  if (key.values?.size === 0) return false;
  // An object lists names that look like indexes first, and has no plain member called `__proto__`.
  if (keys) return isText(key) && !keys.some((name) => /^\d|^__proto__$/.test(name as string));
  return isText(key) || key.type === "number";
}

/** A record whose keys must all be there, as the object that has them as fields. */
export function asObject(node: RecordNode): ObjectNode {
  const keys = new Set(node.keys as string[]);
  const dropsNull = node.value.nulls === "absent";
  const fields = [...keys].map(
    (key): Field => ({ key, names: [key], node: node.value, missing: "fill", dropsNull }),
  );
  return standInFor(node, fields, "reject", node.value);
}

/** Turns the name in `key` into its key, or refuses it. */
export const emitKey = (program: Program, { key }: RecordNode): string =>
  (isText(key) ? "" : `key = numberIn(key, cx);`) +
  emit(program.writes ? program.as("encode") : program, key, "key", "depth");

export function emitRecord(program: Program, node: RecordNode): string {
  const start = enter("!isPlainObject(value)");
  if (node.keys) {
    return `${start}
      ${handOver(program, node, IS_UNUSUAL)}
      return ${functionOf(program, asObject(node))}(value, depth, cx);`;
  }
  // Two names may be one number, and text can't take back what it has written.
  if (program.writes && !isText(node.key)) return handOver(program, node);
  return `${start}
    ${handOver(program, node, `Object.getOwnPropertySymbols(value).length || Object.hasOwn(value, "__proto__")`)}
    ${program.joins ? `let text = "{";` : `const output = {};`}
    for (const name of Object.keys(value)) {
      let key = name;
      ${emitKey(program, node)}
      ${isText(node.key) ? "" : "if (key in output) leaveToInterpreter();"}
      ${copyMember(program, node.value, "output", "value[name]")}
    }
    return ${program.joins ? `text + "}"` : settled(program, node, "output")};`;
}
