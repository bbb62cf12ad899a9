// Emitters that read arrays and tuples from text.

import { CLOSE_ARRAY, COMMA, OPEN_ARRAY, SPACE } from "../json/characters.js";
import { kindsOf } from "../plan/kinds.js";
import type { ArrayNode, Node, TupleNode } from "../plan/node.js";
import { leastItems, returnTuple } from "./array.js";
import { enter, REFUSE, refuseIf, settled, unlessCrowded } from "./phrases.js";
import { DEEPER, each, js, type Program } from "./program.js";
import { read, readEntry } from "./read.js";
import { mayBeTried } from "./wrapper.js";

const BLANKS = js`if (bytes[offset] <= ${SPACE}) offset = skipBlanks(bytes, words, offset);`;

const eachElement = (body: string): string => js`
  ${enter(js`bytes[offset++] !== ${OPEN_ARRAY}`)}
  ${BLANKS}
  if (bytes[offset] !== ${CLOSE_ARRAY}) for (;;) {
    ${body}
    ${BLANKS}
    if (bytes[offset] !== ${COMMA}) break;
    offset++;
    ${BLANKS}
  }
  ${refuseIf(js`bytes[offset] !== ${CLOSE_ARRAY}`)}
  scanner.end = offset + 1;`;

/** Only `Array` itself stores fractions unboxed, and it is quick only where the optimiser can see that they are numbers. */
function pairOf(element: Node): string {
  const isFraction = element.kind === "leaf" && element.type === "number" && !element.limits?.integer;
  return isFraction && mayBeTried(element) ? js`Array(+first, +element)` : js`listOf(first, element)`;
}

/** The first `push` makes room for 17 elements, so the shortest arrays, which are the most, are made whole. */
export function readArray(program: Program, node: ArrayNode): string {
  const body = js`
    ${node.cap ? refuseIf(js`length >= ${program.literal(node.cap.length)}`) : ""}
    ${unlessCrowded(program, node)}
    let element;
    ${readEntry(program, node.element, "element", "length")}
    if (++length > 2) output.push(element);
    else if (length > 1) output = ${pairOf(node.element)};
    else first = element;`;
  return js`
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
  const further = rest && js`let element; ${read(program, rest, "element", DEEPER)} rest.push(element);`;
  const body = js`
    switch (length++) {
      ${each(items, (item, i) => js`case ${i}: { ${read(program, item.node, `item${i}`, DEEPER)} } break;`)}
      default: ${further ?? REFUSE}
    }`;
  return js`
    let length = 0;
    ${each(items, (_, i) => js`let item${i};`)}
    ${rest ? js`const rest = [];` : ""}
    ${eachElement(body)}
    ${refuseIf(js`length < ${leastItems(node)}`)}
    ${returnTuple(program, node)}`;
}
