import type { LeafNode, Node } from "../plan/node.js";
import { isWithin, stepwise } from "./checks.js";
import { attempt, byInterpreter, inMode, isKind, isOneOf, refuseIf } from "./phrases.js";
import type { Program } from "./program.js";

/** Whether the node is a leaf that takes only strings. */
export const isText = (node: Node): boolean =>
  node.kind === "leaf" &&
  (node.type === "string" ||
    (node.type === "values" && [...(node.values ?? [])].every((value) => typeof value === "string")));

/** Refuses what the host would refuse for its type alone. */
export function requireType(program: Program, { type, values }: LeafNode, target: string): string {
  if (type === "values") return refuseIf(`!${isOneOf(program, values ?? [], target)}`);
  return refuseIf(type === "number" ? `!Number.isFinite(${target})` : `!(${isKind(type, target)})`);
}

/** Has the host run the leaf. */
const byHost = (program: Program, node: LeafNode, target: string, depth: string): string =>
  node.run
    ? attempt(target, program.ask("convert", node.run, target))
    : byInterpreter(program, node, target, depth);

/** What remains to do for a value that has the leaf's type. */
export function pastType(program: Program, node: LeafNode, target: string, depth: string): string {
  const { limits } = node;
  if (limits ? Object.values(limits).every((limit) => limit === undefined) : !node.run) return "";
  const slowly = byHost(program, node, target, depth);
  // A value that misses a pattern is common in a union, and the steps refuse it sooner than the host.
  const steps = (!limits || limits.patterns) && program.stepsOf(node);
  // When encoding, the host tests the type again after the checks, which may have changed the value.
  const again = program.encodes ? requireType(program, node, target) : "";
  const inSteps =
    steps && (program.mode === "trial" ? ";" : stepwise(program, node, steps, target, slowly) + again);
  return limits ? `if (!${isWithin(program, limits, target)}) { ${inSteps || slowly} }` : inSteps || slowly;
}

export function emitLeaf(program: Program, node: LeafNode, target: string, depth: string): string {
  if (program.writes) {
    const encoded = emitLeaf(program.as("encode"), node, target, depth);
    const writer = isText(node) ? "writeString" : node.type === "number" && "writeNumber";
    if (writer && program.joins) return `${encoded} ${target} = ${writer}(${target});`;
    if (writer) return `${encoded} if (${target} === 0) noted(${target});`;
    // `JSON.stringify` writes a boolean or `null` as it is.
    const isFlag =
      node.type === "boolean" ||
      (node.type === "values" && [...(node.values ?? [])].every((value) => value === null));
    if (isFlag && !program.joins) return encoded;
    return encoded + attempt(target, inMode(program, program.ask("jsonOf", node, target, depth)));
  }
  if (node.type === "unknown") return "";
  if (node.like === "date" && !program.encodes)
    return `
      if (cx.rereading && typeof ${target} === "string") ${target} = readDateTime(${target}) ?? ${target};
      ${byHost(program, node, target, depth)}`;
  if (node.type === "opaque") return byHost(program, node, target, depth);
  // The test for an integer includes that of the type.
  return (
    (node.limits?.integer ? "" : requireType(program, node, target)) + pastType(program, node, target, depth)
  );
}
