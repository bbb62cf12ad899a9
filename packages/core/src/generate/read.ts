// Picks the emitter that decodes a node from text in one pass. In their functions `bytes` and `words` are
// the scanner's, and `offset` is at a value before it is read, and just past it afterwards.

import { rereads } from "../plan/facts.js";
import { inside, type Node } from "../plan/node.js";
import { checks } from "./checks.js";
import { isDelegated } from "./delegated.js";
import { functionOf } from "./emit.js";
import { attempt } from "./phrases.js";
import { DEEPER, type Emitter, type Program } from "./program.js";
import { isReadableTuple, readArray, readTuple } from "./read-array.js";
import { isReadableUnion, readTagged, readUnion } from "./read-choice.js";
import { readLeaf } from "./read-leaf.js";
import { readObject, readRecord } from "./read-object.js";
import { AT_NULL, take } from "./read-phrases.js";
import { asObject, isQuickRecord } from "./record.js";
import { isTransparent } from "./recover.js";
import { afterInput, mayBeTried, needsPlaces } from "./wrapper.js";

/** With more fields, an object's reader is too large for the optimiser, and the engine's parser is quicker. */
const MAX_READ_FIELDS = 300;

/** The function that `body` writes. It leaves the offset in `scanner.end`. */
const reader = (program: Program, purpose: string, node: Node, body: () => string): string =>
  program.function(purpose, node, () => `const { bytes, words } = scanner; ${body()}`, `scanner, offset`);

/** The function that does all of the node's work. */
export function readerOf(program: Program, node: Node): string {
  if (node.kind === "scope" && !node.checks) return readerOf(program, node.inner);
  const body = (): string => `
    let value;
    ${read(program, node, "value", "depth")}
    scanner.end = offset;
    return value;`;
  return reader(program, "WholeText", node, body);
}

export const callReader = (name: string, depth: string): string => `${name}(scanner, offset, ${depth}, cx)`;

/** The call that reads any value and then decodes it, checks included. */
export function generally(program: Program, node: Node, depth: string): string {
  const decoder =
    node.kind !== "embedded" && needsPlaces(node) ? undefined : functionOf(program.as("decode"), node);
  return `readThenDecode(${program.use(node)}, ${decoder}, scanner, offset, ${depth}, cx)`;
}

export const read: Emitter = (program, node, target, depth) => {
  const bare = isDelegated(node, false) ? undefined : readBare(program, node, target, depth);
  return bare ? bare + checks(program, node, target) : take(target, generally(program, node, depth));
};

/** Reads a member or an element, which its container has at `step`. */
export function readEntry(program: Program, node: Node, target: string, step: string): string {
  const code = read(program, node, target, DEEPER);
  if (program.mode !== "recover" || node.kind === "leaf") return code;
  return `${code} if (scanner.fault?.depth > depth) climb(scanner.fault, ${step});`;
}

/** Returns nothing for a node that is read generally. */
function readBare(outer: Program, node: Node, target: string, depth: string): string | false | undefined {
  const program = isTransparent(node) ? outer : outer.as("decode");
  const call = <Kind extends Node>(
    body: (program: Program, node: Kind) => string,
    as: Node = node,
  ): string => {
    const first = callReader(
      reader(program, "BareText", node, () => body(program, as as Kind)),
      depth,
    );
    if (outer.mode !== "recover" || node.checks || !mayBeTried(node)) return take(target, first);
    return `{
      const { top } = scanner;
      ${target} = ${first};
      if (${target} === REFUSED) ${attempt(target, `recover(${program.use(node)}, scanner, offset, top, ${depth}, cx)`)}
      offset = scanner.end;
    }`;
  };
  const inner = (): string => read(program, inside(node) as Node, target, depth);
  switch (node.kind) {
    case "leaf":
      return readLeaf(program, node, target, depth);
    case "object":
      return node.fields.length <= MAX_READ_FIELDS && call(readObject);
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
      return `if (${AT_NULL}) { ${target} = null; offset += 4; } else { ${inner()} }`;
    case "pipe":
      return !rereads(node) && inner() + afterInput(program, node, target, depth);
    case "optional":
    case "nonoptional":
    case "default":
    case "prefault":
    case "readonly":
    case "scope":
      return inner() + afterInput(program, node, target, depth);
    default:
      return undefined;
  }
}
