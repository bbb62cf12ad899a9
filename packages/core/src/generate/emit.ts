// Picks the emitter for a node. Each serves every mode, so that decoding, encoding and writing share their rules.

import { type Node, refusesNull } from "../plan/node.js";
import { emitArray, emitTuple, isQuickTuple } from "./array.js";
import { checks, checksFirst } from "./checks.js";
import { emitIntersection, emitTagged, emitUnion, mayBacktrack } from "./choice.js";
import { isDelegated } from "./delegated.js";
import { emitLeaf } from "./leaf.js";
import { decodeObject } from "./object-decode.js";
import { encodeObject } from "./object-encode.js";
import { attempt, byInterpreter, refuseIf } from "./phrases.js";
import type { Emitter, Program } from "./program.js";
import { emitRecord, isQuickRecord } from "./record.js";
import { emitThoroughly, isThorough } from "./thorough.js";
import { emitWrapper } from "./wrapper.js";

export const emit: Emitter = (program, node, target, depth) => {
  if (program.mode === "thorough" && (mayBacktrack(node) || !isThorough(node)))
    return emitThoroughly(program, node, target, depth);
  const start = refusesNull(node, program.encodes) ? refuseIf(`${target} === null`) : "";
  const bare = emitBare(program, node, target, depth);
  return program.encodes
    ? start + checksFirst(program, node, target, depth) + bare
    : start + bare + checks(program, node, target);
};

/** For a value that JSON text can't leave out. */
export const emitPresent: Emitter = (program, node, target, depth) =>
  emit(program, node, target, depth) + (program.writes ? refuseIf(`${target} === undefined`) : "");

/** The function of a node that has one of its own. It leaves out the node's checks. */
function ownFunction(program: Program, node: Node): string | undefined {
  const named = <Kind extends Node>(body: (program: Program, node: Kind) => string): string =>
    program.function("Bare", node, () => body(program, node as Kind));
  if (isDelegated(node, program.encodes)) return undefined;
  switch (node.kind) {
    case "object":
      return named(program.encodes ? encodeObject : decodeObject);
    case "tagged":
      return named(emitTagged);
    case "array":
      return named(emitArray);
    case "tuple":
      return isQuickTuple(program, node) ? named(emitTuple) : undefined;
    case "record":
      return isQuickRecord(node) ? named(emitRecord) : undefined;
    case "union":
      return named(emitUnion);
    case "intersection":
      return named(emitIntersection);
    default:
      return undefined;
  }
}

/** A function that does all of the node's work on its argument, with as few calls in between as can be. */
export function functionOf(program: Program, node: Node): string {
  if (node.kind === "scope" && !node.checks) return functionOf(program, node.inner);
  if (program.mode === "thorough" && mayBacktrack(node)) return functionOf(program.as("decode"), node);
  // Those that choose may take a `null` that the policy refuses.
  const own =
    (program.mode !== "thorough" || isThorough(node)) &&
    !node.checks &&
    node.kind !== "union" &&
    node.kind !== "intersection" &&
    ownFunction(program, node);
  return (
    own || program.function("Whole", node, () => `${emit(program, node, "value", "depth")} return value;`)
  );
}

export const call = (name: string, target: string, depth: string): string =>
  attempt(target, `${name}(${target}, ${depth}, cx)`);

const emitBare: Emitter = (program, node, target, depth) => {
  if (isDelegated(node, program.encodes)) return byInterpreter(program, node, target, depth);
  if (node.kind === "leaf") return emitLeaf(program, node, target, depth);
  const own = node.kind === "lazy" ? functionOf(program, node.get()) : ownFunction(program, node);
  return own ? call(own, target, depth) : emitWrapper(program, node, target, depth);
};
