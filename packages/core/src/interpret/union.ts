import { fail, isFinal, isOnlyUnsafe, isTooDeep } from "../issues/issues.js";
import { afterAll, Failed, isAborted, issuesIn, type Outcome, Pending } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { overlapsDecoded, overlapsOnWire } from "../plan/kinds.js";
import type { Node, UnionNode } from "../plan/node.js";
import type { Contest } from "./contest.js";
import type { Context } from "./context.js";
import { remembering } from "./lazy.js";
import { hooks } from "./optional-parts.js";
import { run } from "./run.js";

function choose(node: UnionNode, input: unknown, outcomes: Outcome[], contest: Contest | undefined): Outcome {
  const tooDeep = outcomes.find(isTooDeep);
  if (tooDeep) return tooDeep;
  const accepting = [...outcomes.keys()].filter((i) => !(outcomes[i] instanceof Failed));
  const matches = contest?.surest(accepting, outcomes) ?? accepting;
  const [winner] = matches;
  const refuse = (more: object): Failed => fail(input, { code: "invalid_union", inst: node.host, ...more });
  if (node.exclusive && matches.length > 1) return refuse({ errors: [], inclusive: false, matches });
  if (winner !== undefined) {
    contest?.award(winner);
    return outcomes[winner];
  }
  const close = node.exclusive ? [] : outcomes.filter((outcome) => !isAborted(outcome));
  return (
    outcomes.find(isOnlyUnsafe) ??
    (close.length === 1
      ? close[0]
      : refuse({ $branches: outcomes.map(issuesIn), $final: outcomes.some(isFinal) }))
  );
}

export function runUnion(
  node: UnionNode,
  input: unknown,
  outer: Context,
  depth: number,
  at?: Place,
): Outcome {
  const { options } = node;
  if (options.length === 1) return run(options[0] as Node, input, outer, depth, at);
  const overlaps = outer.encoding ? overlapsDecoded : overlapsOnWire;
  let cx = typeof input === "object" && overlaps(node) ? remembering(outer) : outer;
  if (cx.writing) cx = cx.writing.amongOptions(node, cx);
  const contest =
    cx.fromText && (at || cx.rereading) ? new cx.fromText.Contest(node, cx) : hooks.contestAround?.(node, cx);
  const outcomes: Outcome[] = [];
  for (const option of options) {
    const outcome = run(option, input, contest?.enter() ?? cx, depth, at);
    if (isTooDeep(outcome)) return outcome;
    outcomes.push(outcome);
    const matched = !(outcome instanceof Failed || outcome instanceof Pending);
    if (matched && !node.exclusive && !contest?.isOpen(outcomes)) {
      contest?.award(outcomes.length - 1);
      return outcome;
    }
  }
  return afterAll(outcomes, (settled) => choose(node, input, settled, contest));
}
