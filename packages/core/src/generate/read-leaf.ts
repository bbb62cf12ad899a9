import { maskOf } from "../json/next-member.js";
import type { LeafNode } from "../plan/node.js";
import { emitLeaf, isText, pastType, requireType } from "./leaf.js";
import { FEW, REFUSE, refuseIf } from "./phrases.js";
import { each, js, type Program } from "./program.js";
import { take } from "./read-phrases.js";

/** Whether `text` is its own JSON form between quotes, and its own shadow. */
const isPlainText = (text: unknown): boolean => typeof text === "string" && /^[ !#-[\]-~]*$/.test(text);

/** An `if` that takes `value` where its JSON text stands, without making a string. Only numbers enter the test. */
function match(program: Program, value: unknown, target: string): string {
  const text = JSON.stringify(value);
  const tests = [];
  for (let at = 0; at < text.length; at += 4) {
    const word = [...text.slice(at, at + 4)].reduceRight((high, char) => (high << 8) | char.charCodeAt(0), 0);
    tests.push(js`(words.getInt32(offset + ${at}, true) & ${maskOf(text.length - at)}) === ${word}`);
  }
  return js`
    if (${tests.join("&&")}) {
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
  const string = take(target, js`scanString(scanner, offset)`);
  if (node.like === "date" && node.effects === "none")
    return js`${string} ${target} = readDateTime(${target}); ${emitLeaf(program, node, target, depth)}`;
  const values = type === "boolean" ? [true, false] : [...(node.values ?? [])];
  const known = values.filter(isPlainText);
  let typed: string;
  if (type === "string") typed = string;
  else if (type === "bigint") typed = take(target, js`scanBigInt(scanner, offset)`);
  else if (type === "number") {
    typed = js`
      ${target} = scanNumber(scanner, offset);
      ${refuseIf(js`${target} !== ${target}`)}
      offset = scanner.end;`;
  } else if (type === "values" && isText(node)) {
    const matches = values.length > FEW ? "" : each(known, (value) => match(program, value, target));
    typed = js`${matches}{ ${string} ${requireType(program, node, target)} }`;
  } else if (
    (type === "boolean" || type === "values") &&
    values.every((value) => value === null || typeof value === "boolean")
  ) {
    typed = each(values, (value) => match(program, value, target)) + REFUSE;
  } else return undefined;
  return typed + pastType(program, node, target, depth);
}
