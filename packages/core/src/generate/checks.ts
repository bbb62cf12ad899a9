// Emitters for limits and for the host's checks.

import { CALLS, EXCLUDES, facts, LAZY } from "../plan/facts.js";
import type { Limits } from "../plan/host.js";
import type { Node } from "../plan/node.js";
import { functionOf } from "./emit.js";
import { attempt, mayWait, refuseIf } from "./phrases.js";
import { type Emitter, each, type Program, type Step } from "./program.js";

export function isWithin(program: Program, limits: Limits, target: string): string {
  const { integer, min, max, above, below, minLength, maxLength, patterns = [] } = limits;
  const compare = (operator: string, bound: unknown, subject = target): string | false =>
    bound !== undefined && `${subject} ${operator} ${program.literal(bound)}`;
  const length = `${target}.length`;
  const tests = [
    integer && `Number.isSafeInteger(${target})`,
    compare(">=", min),
    compare("<=", max),
    compare(">", above),
    compare("<", below),
    compare("<=", maxLength, length),
    minLength &&
      `(${compare(">=", 2 * minLength - 1, length)} || isLongEnough(${target}, ${program.literal(minLength)}))`,
    ...patterns.map((pattern) => `${program.use(pattern)}.test(${target})`),
  ];
  return `(${tests.filter(Boolean).join("&&") || true})`;
}

/**
 * Calls each step from a place of its own, where the engine can inline it and need not make the payload.
 * In a call that can wait, `otherwise` has the host run them, since one may return a promise.
 */
export function stepwise(
  program: Program,
  node: Node,
  steps: readonly Step[],
  target: string,
  otherwise: string,
): string {
  const take = ({ run, when }: Step): string =>
    (when ? `if (${program.use(when)}(payload))` : "") +
    refuseIf(`${program.use(run)}(payload) instanceof Promise || payload.issues.length`);
  return `
    if (${mayWait(program, node) ? "cx.env.async === false" : true}) {
      const payload = { value: ${target}, issues: [] };
      ${each(steps, take)}
      ${target} = payload.value;
    } else ${otherwise}`;
}

const limitsOf = ({ checks }: Node): Limits | false | undefined => checks?.length === 1 && checks[0]?.limits;

/** Runs the node's checks on a value that has its type. */
export function checks(program: Program, node: Node, target: string): string {
  if (!node.checks) return "";
  const byHost = attempt(target, program.ask("check", node, target));
  const limits = limitsOf(node);
  if (limits) return `if (!${isWithin(program, limits, target)}) ${byHost}`;
  const steps = node.checks.map((layer) => !layer.hidden?.length && program.stepsOf(layer));
  return steps.every(Boolean) ? stepwise(program, node, steps.flat() as Step[], target, byHost) : byHost;
}

/** When encoding, checks come first, after a trial. */
export const checksFirst: Emitter = (program, node, target, depth) => {
  if (!node.checks || program.mode === "trial") return "";
  const byInterpreter = attempt(target, program.ask("checkFirst", node, target, depth));
  // The trial can be left out where nothing would notice.
  const limits = !(facts(node) & (CALLS | EXCLUDES)) && limitsOf(node);
  if (limits)
    return `if (!(Array.isArray(${target}) && ${isWithin(program, limits, target)})) ${byInterpreter}`;
  // The interpreter remembers its trials, which would repeat at each level; and a rewrite may mend what a trial refuses.
  if (facts(node) & LAZY || node.checks.some((layer) => layer.rewrites)) return byInterpreter;
  const trial = `${functionOf(program.as("trial"), node)}(${target}, ${depth}, cx)`;
  return refuseIf(`${trial} === REFUSED`) + checks(program, node, target);
};
