// The short pieces of code that emitters share.

import { MAX_PENDING } from "../interpret/collector.js";
import { AWAITS, facts } from "../plan/facts.js";
import type { Node, TaggedNode } from "../plan/node.js";
import { type Emitter, each, type Program } from "./program.js";

/** Up to this many values, comparing one by one beats a look-up. */
export const FEW = 12;

export const REFUSE = "return REFUSED;";

export const refuseIf = (test: string): string => `if (${test}) return REFUSED;`;

/** Sets `target` to the result of a call that may refuse. */
export const attempt = (target: string, call: string): string =>
  refuseIf(`(${target} = ${call}) === REFUSED`);

/** The first statements of a container's function. */
export const enter = (isWrong: string): string => `
  ${refuseIf(isWrong)}
  if (depth >= cx.maxDepth) leaveToInterpreter();`;

export const IS_NO_OBJECT: string = `typeof value !== "object" || value === null || Array.isArray(value)`;
export const IS_NO_ARRAY = "!Array.isArray(value)";
export const IS_UNUSUAL: string = `Object.getPrototypeOf(value) !== Object.prototype`;

export function isKind(kind: string, target: string): string {
  if (kind === "object") return `isObject(${target})`;
  if (kind === "array") return `Array.isArray(${target})`;
  return kind === "null" ? `${target} === null` : `typeof ${target} === "${kind}"`;
}

export function isOneOf(program: Program, values: Iterable<unknown>, target: string): string {
  const list = [...values];
  if (list.length > FEW || list.includes(Number.NaN)) return `${program.use(new Set(list))}.has(${target})`;
  return `(${list.map((value) => `${target} === ${program.literal(value)}`).join("||") || false})`;
}

/** What this mode makes of an outcome of the interpreter. */
export const inMode = (program: Program, call: string): string =>
  program.joins ? `textOf(${call}, cx)` : program.writes ? `noted(${call})` : call;

/** Has the interpreter run the node, without its checks. */
export const byInterpreter: Emitter = (program, node, target, depth) =>
  attempt(target, inMode(program, program.ask("interpret", node, target, depth)));

/** The same for the rest of the node's own function. No callback may have run yet. */
export const handOver = (program: Program, node: Node, test: string | boolean = true): string =>
  `if (${test}) return ${inMode(program, program.ask("interpret", node, "value"))};`;

/** Whether the node's result may be Pending. Only code that decodes serves a call that can wait. */
export const mayWait = (program: Program, node: Node): boolean =>
  !program.encodes && !!(facts(node) & AWAITS);

/** In a loop over elements: only the interpreter can pause, so that `maxIssues` stops the work. */
export const unlessCrowded = (program: Program, node: Node): string =>
  mayWait(program, node) ? refuseIf(`cx.pending.count > ${MAX_PENDING} && cx.maxIssues < Infinity`) : "";

/** The result for a container that has been filled. */
export const settled = (program: Program, node: Node, container: string): string =>
  mayWait(program, node) ? `settle(${container}, cx)` : container;

/** An object literal's key. Only a computed `__proto__` makes a property. */
export const keyLiteral = (program: Program, key: string): string =>
  key === "__proto__" ? `[${program.literal(key)}]` : program.literal(key);

/** A `switch` that picks the variant for `tag` in constant time, and passes over a missing tag. `run` must return. */
export function dispatch(program: Program, node: TaggedNode, run: (variant: Node) => string): string {
  const cases = [...node.variants].filter(([tag]) => tag !== undefined);
  const few = cases.length <= FEW;
  const subject = few ? "tag" : `${program.use(new Map(cases.map(([tag], i) => [tag, i])))}.get(tag)`;
  return `
    switch (${subject}) {
      ${each(cases, ([tag, variant], i) => `case ${few ? program.literal(tag) : i}: ${run(variant)}`)}
    }`;
}
