// Picks the emitter that decodes a node from text in one pass. In their functions `bytes` and `words` are
// the scanner's, and `offset` is at a value before it is read, and just past it afterwards.

import { readsText } from "../plan/facts.js";
import { inside, type Node } from "../plan/node.js";
import { checks } from "./checks.js";
import { isDelegated } from "./delegated.js";
import { functionOf } from "./emit.js";
import { type Emitter, js, type Program } from "./program.js";
import { isReadableTuple, readArray, readTuple } from "./read-array.js";
import { isReadableUnion, readTagged, readUnion } from "./read-choice.js";
import { readLeaf } from "./read-leaf.js";
import { readObject, readRecord } from "./read-object.js";
import { AT_NULL, take } from "./read-phrases.js";
import { asObject, isQuickRecord } from "./record.js";
import { afterInput } from "./wrapper.js";

/** The function that `body` writes. It leaves the offset in `scanner.end`. */
const reader = (program: Program, purpose: string, node: Node, body: () => string): string =>
  program.function(purpose, node, () => js`const { bytes, words } = scanner; ${body()}`, "scanner,offset");

/** The function that does all of the node's work. */
export function readerOf(program: Program, node: Node): string {
  if (node.kind === "scope" && !node.checks) return readerOf(program, node.inner);
  const body = (): string => js`
    let value;
    ${read(program, node, "value", "depth")}
    scanner.end = offset;
    return value;`;
  return reader(program, "WholeText", node, body);
}

export const callReader = (name: string, depth: string): string => js`${name}(scanner, offset, ${depth}, cx)`;

/** The call that reads any value and then decodes it, checks included. */
export function generally(program: Program, node: Node, depth: string): string {
  const decoder = readsText(node) ? undefined : functionOf(program, node);
  return js`readThenDecode(${program.use(node)}, ${decoder}, scanner, offset, ${depth}, cx)`;
}

export const read: Emitter = (program, node, target, depth) => {
  const bare = isDelegated(node, false) ? undefined : readBare(program, node, target, depth);
  return bare ? bare + checks(program, node, target) : take(target, generally(program, node, depth));
};

/** Returns nothing for a node that is read generally. */
function readBare(program: Program, node: Node, target: string, depth: string): string | false | undefined {
  const call = <Kind extends Node>(
    body: (program: Program, node: Kind) => string,
    as: Node = node,
  ): string => {
    const name = reader(program, "BareText", node, () => body(program, as as Kind));
    return take(target, callReader(name, depth));
  };
  const inner = (): string => read(program, inside(node) as Node, target, depth);
  switch (node.kind) {
    case "leaf":
      return readLeaf(program, node, target, depth);
    case "object":
      return call(readObject);
    case "tagged":
      return node.tag && call(readTagged);
    case "array":
      return call(readArray);
    case "tuple":
      return isReadableTuple(node) && call(readTuple);
    case "record":
      return isQuickRecord(node) && (node.keys ? call(readObject, asObject(node)) : call(readRecord));
    case "union":
      return isReadableUnion(node) && call(readUnion);
    case "lazy":
      return take(target, callReader(readerOf(program, node.get()), depth));
    case "nullable":
      return js`if (${AT_NULL}) { ${target} = null; offset += 4; } else { ${inner()} }`;
    case "pipe":
      return !node.rereads && inner() + afterInput(program, node, target, depth);
    default:
      return (
        /optional|default|prefault|readonly|scope/.test(node.kind) &&
        inner() + afterInput(program, node, target, depth)
      );
  }
}
