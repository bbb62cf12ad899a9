// Emitters for the nodes that hand their input to one child.

import { CALLS, EMBEDS, facts, READS_TEXT } from "../plan/facts.js";
import { inside, type Node, UNTYPED } from "../plan/node.js";
import { call, emit, emitPresent, functionOf } from "./emit.js";
import { attempt, byInterpreter, mayWait, refuseIf } from "./phrases.js";
import type { Emitter, Program } from "./program.js";

/**
 * Whether code may try the node and go on if it refuses. Generated code stops at the first issue and
 * the interpreter doesn't, which would show in how often callbacks run.
 */
export const mayBeTried = (node: Node): boolean => !(facts(node) & CALLS);

/** Whether text means more to the node than its value tells, so that the interpreter must be given places in it. */
export const needsPlaces = (node: Node): boolean => !!(facts(node) & (READS_TEXT | EMBEDS));

/** Runs `code`, unless `target` is Pending on `source`: then the interpreter finishes `node` later. */
function unlessPending(
  program: Program,
  source: Node,
  node: Node,
  [target, depth]: [string, string],
  code: string,
): string {
  if (!code || !mayWait(program, source)) return code;
  return `
    if (${target} instanceof Pending) ${target} = ${program.ask("resume", node, target, depth)};
    else { ${code} }`;
}

/** What a pipe or a wrapper does once its input has been decoded into `target`. */
export const afterInput: Emitter = (program, node, target, depth) => {
  let code = "";
  if (node.kind === "pipe") {
    code = emit(program, node.output, target, depth);
    if (node.decode) {
      const output = unlessPending(program, node, { ...node, decode: undefined }, [target, depth], code);
      code = attempt(target, program.ask("convert", node.decode, target)) + output;
    }
  }
  if (node.kind === "default")
    code = `if (${target} === undefined) ${target} = ${program.use(node.value)}();`;
  if (node.kind === "nonoptional") code = refuseIf(`${target} === undefined`);
  if (node.kind === "readonly") code = `Object.freeze(${target});`;
  return unlessPending(program, inside(node) as Node, node, [target, depth], code);
};

/** Any other kind of node goes to the interpreter. */
export const emitWrapper: Emitter = (program, node, target, depth) => {
  const inner = (): string => emit(program, inside(node) as Node, target, depth);
  const interpreted = (): string => byInterpreter(program, node, target, depth);
  switch (node.kind) {
    case "optional":
      return `if (${target} !== undefined) { ${inner()} } else { ${node.substitutes ? interpreted() : ""} }`;
    case "nullable":
      return `if (${target} !== null) { ${inner()} } else ${target} = ${program.joins ? '"null"' : null};`;
    case "nonoptional":
      return inner() + afterInput(program, node, target, depth);
    case "scope":
    case "readonly":
      return inner() + (program.encodes ? "" : afterInput(program, node, target, depth));
    case "pipe":
      if (!program.encodes) return inner() + afterInput(program, node, target, depth);
      return (
        emit(program.writes ? program.as("encode") : program, node.output, target, depth) +
        (node.encode ? attempt(target, program.ask("convert", node.encode, target)) : "") +
        inner()
      );
    case "default":
      if (program.encodes) return inner();
      return `if (${target} !== undefined) { ${inner()} } ${afterInput(program, node, target, depth)}`;
    case "prefault":
      if (program.encodes) return inner();
      return `
        if (${target} !== undefined) { ${inner()} }
        else {
          ${target} = ${program.use(node.value)}();
          ${call(functionOf(program, node.unreached ?? node.inner), target, depth)}
        }`;
    case "preprocess":
      if (program.encodes) return inner();
      // A `null` that the function returns may count as missing.
      if (node.inner.nulls === "absent") return interpreted();
      return afterInput(
        program,
        { ...node, kind: "pipe", input: UNTYPED, decode: node.convert, output: node.inner },
        target,
        depth,
      );
    case "embedded":
      if (program.joins)
        return `${emitPresent(program, node.content, target, depth)} ${target} = writeString(${target});`;
      if (program.encodes || needsPlaces(node.content)) return interpreted();
      return `{
        const json = typeof ${target} === "string" ? parseNatively(${target}, cx.maxDepth - (${depth})) : REFUSED;
        if (json === REFUSED) { ${interpreted()} }
        else ${attempt(target, `${functionOf(program, node.content)}(json, ${depth}, inText(cx))`)}
      }`;
    case "catch":
      if (program.encodes) return inner();
      if (!mayBeTried(node.inner)) return interpreted();
      return `{
        const tried = ${functionOf(program, node.inner)}(${target}, ${depth}, cx);
        if (tried !== REFUSED) ${target} = tried;
        else ${interpreted()}
      }`;
    default:
      return interpreted();
  }
};
