// Emitters that read arrays and tuples from text.

import { CLOSE_ARRAY, COMMA, OPEN_ARRAY, SPACE } from "../json/characters.js";
import { kindsOf } from "../plan/kinds.js";
import type { ArrayNode, Node, TupleNode } from "../plan/node.js";
import { leastItems, returnTuple } from "./array.js";
import { enter, REFUSE, refuseIf, settled, unlessCrowded } from "./phrases.js";
import { DEEPER, each, type Program } from "./program.js";
import { read, readEntry } from "./read.js";
import { mayBeTried } from "./wrapper.js";

const BLANKS = `if (bytes[offset] <= ${SPACE}) offset = skipBlanks(bytes, words, offset);`;

const eachElement = (body: string): string => `
  ${enter(`bytes[offset++] !== ${OPEN_ARRAY}`)}
  ${BLANKS}
  if (bytes[offset] !== ${CLOSE_ARRAY}) for (;;) {
    ${body}
    ${BLANKS}
    if (bytes[offset] !== ${COMMA}) break;
    offset++;
    ${BLANKS}
  }
  ${refuseIf(`bytes[offset] !== ${CLOSE_ARRAY}`)}
  scanner.end = offset + 1;`;

/** Only `Array` itself stores fractions unboxed, and it is quick only where the optimiser can see that they are numbers. */
function pairOf(element: Node): string {
  const isFraction = element.kind === "leaf" && element.type === "number" && !element.limits?.integer;
  return isFraction && mayBeTried(element) ? `Array(+first, +element)` : `listOf(first, element)`;
}

/** The first `push` makes room for 17 elements, so the shortest arrays, which are the most, are made whole. */
export function readArray(program: Program, node: ArrayNode): string {
  const body = `
    ${node.cap ? refuseIf(`length >= ${program.literal(node.cap.length)}`) : ""}
    ${unlessCrowded(program, node)}
    let element;
    ${readEntry(program, node.element, "element", "length")}
    if (++length > 2) output.push(element);
    else if (length > 1) output = ${pairOf(node.element)};
    else first = element;`;
  return `
    let output, first, length = 0;
    ${eachElement(body)}
    if (length < 2) output = length ? listOf(first) : listOf();
    return ${settled(program, node, "output")};`;
}

export const isReadableTuple = (node: TupleNode): boolean =>
  node.restKey === undefined &&
  node.items
    .slice(node.minLength, leastItems(node))
    .every((item) => kindsOf(item.node, false)?.includes("undefined") === false) &&
  node.items.every((item) => item.node.nulls !== "absent");

export function readTuple(program: Program, node: TupleNode): string {
  const { items, rest } = node;
  const further = rest && `let element; ${read(program, rest, "element", DEEPER)} rest.push(element);`;
  const body = `
    switch (length++) {
      ${each(items, (item, i) => `case ${i}: { ${read(program, item.node, `item${i}`, DEEPER)} } break;`)}
      default: ${further ?? REFUSE}
    }`;
  return `
    let length = 0;
    ${each(items, (_, i) => `let item${i};`)}
    ${rest ? `const rest = [];` : ""}
    ${eachElement(body)}
    ${refuseIf(`length < ${leastItems(node)}`)}
    ${returnTuple(program, node)}`;
}
