import type { LeafNode, Node } from "../plan/node.js";
import { isWithin, stepwise } from "./checks.js";
import { attempt, byReference, isKind, isOneOf, refuseIf } from "./phrases.js";
import { js, type Program } from "./program.js";

/** Whether the node is a leaf that takes only strings. */
export const isText = (node: Node): boolean =>
  node.kind === "leaf" &&
  (node.type === "string" ||
    (node.type === "values" && [...(node.values ?? [])].every((value) => typeof value === "string")));

/** Refuses what the host would refuse for its type alone. */
export function requireType(program: Program, { type, values }: LeafNode, target: string): string {
  if (type === "values") return refuseIf(`!${isOneOf(program, values ?? [], target)}`);
  return refuseIf(type === "number" ? js`!Number.isFinite(${target})` : `!(${isKind(type, target)})`);
}

/** Has the host run the leaf. */
const byHost = (program: Program, node: LeafNode, target: string, depth: string): string =>
  node.run
    ? attempt(target, program.ask("convert", node.run, target))
    : byReference(program, node, target, depth);

/** What remains to do for a value that has the leaf's type. */
export function pastType(program: Program, node: LeafNode, target: string, depth: string): string {
  const { limits } = node;
  if (limits ? !Object.keys(limits).length : !node.run) return "";
  const slowly = byHost(program, node, target, depth);
  if (limits) return js`if (!${isWithin(program, limits, target)}) ${slowly}`;
  const steps = program.stepsOf(node);
  if (!steps) return slowly;
  // When encoding, the host tests the type again after the checks, which may have changed the value.
  const again = program.encodes ? requireType(program, node, target) : "";
  return (program.form === "trial" ? "" : stepwise(program, node, steps, target, slowly)) + again;
}

export function emitLeaf(program: Program, node: LeafNode, target: string, depth: string): string {
  if (program.writes) {
    const encoded = emitLeaf(program.as("encode"), node, target, depth);
    if (isText(node)) return js`${encoded} ${target} = writeString(${target});`;
    if (node.type === "number") return js`${encoded} ${target} = writeNumber(${target});`;
    return encoded + attempt(target, program.ask("writeAny", node, target, depth));
  }
  if (node.type === "unknown") return "";
  if (node.type === "opaque") return byHost(program, node, target, depth);
  // The test for an integer includes that of the type.
  return (
    (node.limits?.integer ? "" : requireType(program, node, target)) + pastType(program, node, target, depth)
  );
}
