// Emitters for arrays and tuples.

import type { ArrayNode, TupleNode } from "../plan/node.js";
import { emit, emitPresent, functionOf } from "./emit.js";
import { unshadowed } from "./object-encode.js";
import {
  enter,
  handOver,
  IS_NO_ARRAY,
  IS_NO_OBJECT,
  keyLiteral,
  refuseIf,
  settled,
  unlessCrowded,
} from "./phrases.js";
import { DEEPER, each, type Program } from "./program.js";
import { isOmissible } from "./slot.js";
import { mayBeTried } from "./wrapper.js";

export function emitArray(program: Program, node: ArrayNode): string {
  const isTooLong = !program.encodes && !!node.cap && `value.length > ${program.literal(node.cap.length)}`;
  const [empty, add, result] = program.joins
    ? ['"["', `output = index ? output + "," + element : output + element;`, `output + "]"`]
    : ["new Array(length)", `output[index] = element;`, settled(program, node, "output")];
  // Each fault is at least one issue, and the interpreter stops once it has too many.
  const element =
    program.mode === "thorough"
      ? `if ((element = ${functionOf(program, node.element)}(element, ${DEEPER}, cx)) === REFUSED && ++faults > cx.maxIssues) break;`
      : emitPresent(program, node.element, "element", DEEPER);
  return `
    ${enter(`${IS_NO_ARRAY} || ${isTooLong}`)}
    const { length } = value;
    let output = ${empty}, faults = 0;
    for (let index = 0; index < length; index++) {
      ${unlessCrowded(program, node)}
      let element = value[index];
      ${element}
      ${add}
    }
    return faults ? REFUSED : ${result};`;
}

/** How many items must be there for the code to know the result: the others may end the array early. */
export const leastItems = ({ items, keys, minLength }: TupleNode): number =>
  Math.max(minLength, items.findLastIndex((item) => keys || !isOmissible(item)) + 1);

/** Returns the decoded tuple, from a variable for each item, from `rest` and from the input's `length`. */
export function returnTuple(program: Program, node: TupleNode): string {
  const { items, keys, rest, restKey } = node;
  const parts = items.map((_, i) => `${keys ? `${keyLiteral(program, keys[i] as string)}:` : ""}item${i}`);
  if (rest && keys) parts.push(`${keyLiteral(program, restKey as string)}: rest`);
  return `
    const output = ${keys ? `{${parts}}` : `[${parts}]`};
    ${rest && !keys ? `for (const element of rest) output.push(element);` : ""}
    if (length < ${items.length}) output.length = length;
    return ${settled(program, node, "output")};`;
}

/** Whether the result is a JSON array, which can have no holes. */
const closesUp = (program: Program, node: TupleNode): boolean =>
  program.writes || (program.encodes && !!node.keys);

/** Which elements are dropped is known only once all are encoded. */
export const isQuickTuple = (program: Program, node: TupleNode): boolean =>
  !closesUp(program, node) || (!node.rest && (node.minLength === node.items.length || mayBeTried(node)));

function encodeTuple(program: Program, node: TupleNode): string {
  const { items, keys } = node;
  const names = items.map((_, i) => `item${i}`);
  const load = (name: string, i: number): string => `
    let ${name} = value[${program.literal(keys?.[i] ?? i)}];
    ${handOver(program, node, `${name} === undefined`)}`;
  const count = keys ? node.refusesOthers && "Object.keys(value).length" : "value.length";
  return `
    ${enter(keys ? IS_NO_OBJECT : IS_NO_ARRAY)}
    ${unshadowed(program, node, keys ?? [])}
    ${handOver(program, node, !!count && `${count} !== ${items.length}`)}
    ${each(names, load)}
    ${each(items, (item, i) => emit(program, item.node, `item${i}`, DEEPER) + refuseIf(`item${i} === undefined`))}
    return ${program.joins ? `"[" + ${names.join(` + "," + `) || '""'} + "]"` : `[${names}]`};`;
}

export function emitTuple(program: Program, node: TupleNode): string {
  if (closesUp(program, node)) return encodeTuple(program, node);
  const { items, rest } = node;
  const isDropped = each(items, (item, i) => (item.node.nulls === "absent" ? `|| value[${i}] === null` : ""));
  const decodeItem = (item: TupleNode["items"][number], i: number): string => `
    let item${i} = value[${i}];
    if (length > ${i}) { ${emit(program, item.node, `item${i}`, DEEPER)} }`;
  let tail = "";
  if (rest && node.keys) tail = emit(program, rest, "rest", "depth");
  else if (rest) {
    tail = `
      for (let index = 0; index < rest.length; index++) {
        let element = rest[index];
        ${emit(program, rest, "element", DEEPER)}
        rest[index] = element;
      }`;
  }
  return `
    ${enter(IS_NO_ARRAY)}
    const { length } = value;
    ${handOver(program, node, `length < ${leastItems(node)} || ${!rest} && length > ${items.length} ${isDropped}`)}
    ${each(items, decodeItem)}
    ${rest ? `let rest = value.slice(${items.length}); ${tail}` : ""}
    ${returnTuple(program, node)}`;
}
