// Emitters for the nodes whose children all read the same value.

import { AWAITS, CALLS, EMBEDS, facts, hasDisputedMembers, LAZY } from "../plan/facts.js";
import { objectIn } from "../plan/guards.js";
import { forInstances } from "../plan/instances.js";
import { disjointKinds, rivalsForIntegers } from "../plan/kinds.js";
import { type IntersectionNode, inside, type Node, type TaggedNode, type UnionNode } from "../plan/node.js";
import { isPlainlyAnother, recurApart } from "./apart.js";
import { isDelegated } from "./delegated.js";
import { emit, functionOf } from "./emit.js";
import { decodeObject, ownOnly } from "./object-decode.js";
import { unshadowed } from "./object-encode.js";
import { dispatch, FEW, handOver, IS_NO_OBJECT, isKind, mayWait, REFUSE } from "./phrases.js";
import { each, type Program } from "./program.js";
import { mayBeTried } from "./wrapper.js";

const run = (program: Program, node: Node): string => `${functionOf(program, node)}(value, depth, cx)`;

/**
 * The interpreter remembers outcomes, without which overlapping recursive options take exponential time. It also
 * knows not to pass over an option for an unsafe number in embedded text.
 */
export const mayBacktrack = (node: Node): boolean => mayBeTried(node) && !(facts(node) & (LAZY | EMBEDS));

/** Whether the node calls the user even for a value that it refuses for its kind. */
const isEager = (node: Node): boolean =>
  !!node.checks?.some((layer) => layer.eager) ||
  (node.kind === "union" ? node.options : [inside(node) ?? []].flat()).some(isEager);

/** The kinds that each option takes, if a value's kind picks one option and the others may be passed over. */
export function kindsThatPick({ options }: UnionNode, encoding: boolean): string[][] | undefined {
  const kinds = disjointKinds(options, encoding);
  return kinds && (encoding || !options.some(isEager)) ? kinds : undefined;
}

export function emitUnion(program: Program, node: UnionNode): string {
  const isInstance = !!forInstances(node, program.encodes) && "isObject(value) && !isPlainObject(value)";
  return handOver(program, node, isInstance) + emitOptions(program, node);
}

function emitOptions(program: Program, node: UnionNode): string {
  if (program.writes && rivalsForIntegers(node)) return handOver(program, node);
  const { options, exclusive } = node;
  const kinds = kindsThatPick(node, program.encodes);
  // Only the interpreter can finish an exclusive union whose options are Pending.
  const isAskedLate = !!exclusive && mayWait(program, node) && `cx.env.async !== false`;
  if (kinds) {
    const pick = (option: Node, i: number): string => `
      if (${kinds[i]?.map((kind) => isKind(kind, "value")).join("||") || false}) {
        ${emit(program, option, "value", "depth")}
        return value;
      }`;
    return handOver(program, node, isAskedLate) + each(options, pick) + REFUSE;
  }
  // Nothing follows the last option, so it needs no trying.
  const tried = exclusive || facts(node) & LAZY ? options : options.slice(0, -1);
  const met = tried.reduce((bits, option) => bits | facts(option), 0);
  const isGuarded = !!(met & LAZY) && !(met & CALLS);
  const isTryable = program.encodes
    ? !(met & (LAZY | CALLS))
    : !(met & LAZY) || recurApart(options, isGuarded);
  if (!isTryable || met & EMBEDS) return handOver(program, node);
  const waits = !program.encodes && !!(met & AWAITS);
  const attemptOf = (option: Node, i: number): string => {
    const object = isGuarded && objectIn(option);
    if (object) return `${isPlainlyAnother(program, object)} ? REFUSED : ${run(program, option)}`;
    if (!(met & CALLS) || (i >= tried.length && !waits)) return run(program, option);
    const thoroughly = run(program.as("thorough"), option);
    return i < tried.length ? thoroughly : `waiting ? ${thoroughly} : ${run(program, option)}`;
  };
  // As in the interpreter, an option that matches at once wins over those that are still Pending.
  const take = exclusive
    ? `matches++; output = tried;`
    : `if (${waits} && tried instanceof Pending) (waiting ??= []).push(tried); else return tried;`;
  return `
    ${handOver(program, node, isAskedLate)}
    let tried, waiting, output, matches = 0;
    ${each(options, (option, i) => `if ((tried = ${attemptOf(option, i)}) !== REFUSED) { ${take} }`)}
    return waiting ? firstMatch(waiting) : matches === 1 ? output : REFUSED;`;
}

export function emitIntersection(program: Program, node: IntersectionNode): string {
  if (program.writes || !mayBacktrack(node) || (program.encodes && hasDisputedMembers(node)))
    return handOver(program, node);
  // What one side refuses, the other may declare.
  return `
    const sides = [value, ${run(program, node.left)}, ${run(program, node.right)}];
    ${handOver(program, node, "sides.includes(REFUSED)")}
    return ${program.ask("join", node, "sides")};`;
}

/** A missing tag, and a failure to find one, fall through to the interpreter. */
export function emitTagged(program: Program, node: TaggedNode): string {
  // A few variants are written out in place, which saves a call that the engine would seldom inline.
  const isInPlace = (variant: Node): boolean =>
    program.mode === "decode" && !variant.checks && node.variants.size <= FEW && !isDelegated(variant, false);
  const runVariant = (variant: Node): string =>
    variant.kind === "object" && isInPlace(variant)
      ? `{${decodeObject(program, variant)}}`
      : `return ${run(program, variant)};`;
  const name = program.encodes ? node.key : node.tag?.names[0];
  let code = handOver(program, node, IS_NO_OBJECT);
  if (program.encodes) code += unshadowed(program, node, [node.key]);
  // A variant that doesn't decode the tag itself makes sure that it was the input's own.
  else if (name !== undefined && node.union && Object.keys(node.inherited).length)
    code += ownOnly(program, [name]);
  const tag =
    name === undefined ? `findTag(${program.use(node)}, value, cx).tag` : `value[${program.literal(name)}]`;
  code += `const tag = ${tag}; ${dispatch(program, node, runVariant)}`;
  if (node.fallback && !program.encodes)
    code += `if (tag !== undefined && variantFor(${program.use(node)}, tag)) ${runVariant(node.fallback.node)}`;
  return code + handOver(program, node);
}
