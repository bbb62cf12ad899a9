import type { LeafNode } from "../plan/node.js";
import { emitLeaf, isText, pastType, requireType } from "./leaf.js";
import { FEW, REFUSE, refuseIf } from "./phrases.js";
import { each, type Program } from "./program.js";
import { isAt, isPlainText, take } from "./read-phrases.js";

/** An `if` that takes `value` where its JSON text stands, without making a string. */
function match(program: Program, value: unknown, target: string): string {
  const text = JSON.stringify(value);
  return `
    if (${isAt(text)}) {
      ${target} = ${program.literal(value)};
      offset += ${text.length};
    } else `;
}

/** Returns nothing for a leaf that is read generally. */
export function readLeaf(
  program: Program,
  node: LeafNode,
  target: string,
  depth: string,
): string | undefined {
  const { type } = node;
  const string = take(target, `scanString(scanner, offset)`);
  if (node.like === "date" && node.effects === "none")
    return `${string} ${target} = readDateTime(${target}); ${emitLeaf(program, node, target, depth)}`;
  const values = type === "boolean" ? [true, false] : [...(node.values ?? [])];
  const known = values.filter(isPlainText);
  let typed: string;
  if (type === "string") typed = string;
  else if (type === "bigint") typed = take(target, `scanBigInt(scanner, offset)`);
  else if (type === "number") {
    typed = `
      ${target} = scanNumber(scanner, offset);
      ${refuseIf(`${target} !== ${target}`)}
      offset = scanner.end;`;
  } else if (type === "values" && isText(node)) {
    const matches = values.length > FEW ? "" : each(known, (value) => match(program, value, target));
    typed = `${matches}{ ${string} ${requireType(program, node, target)} }`;
  } else if (
    (type === "boolean" || type === "values") &&
    values.every((value) => value === null || typeof value === "boolean")
  ) {
    typed = each(values, (value) => match(program, value, target)) + REFUSE;
  } else return undefined;
  return typed + pastType(program, node, target, depth);
}
