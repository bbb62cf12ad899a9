import { cached } from "../base/cached.js";
import { hasField, isObject, isPlainObject, type Members } from "../base/values.js";
import { endsWork, fail, isFinal, isOnlyUnsafe, raised } from "../issues/issues.js";
import { after, afterAll, Failed, isAborted, issuesIn, type Outcome, Pending } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { EMBEDS, facts, LAZY } from "../plan/facts.js";
import { literalsOf, neededIn, objectIn } from "../plan/guards.js";
import { forInstances } from "../plan/instances.js";
import { overlapsDecoded, overlapsOnWire } from "../plan/kinds.js";
import type { Node, UnionNode } from "../plan/node.js";
import { isUnexplored, walk } from "../plan/walk.js";
import type { Context } from "./context.js";
import { remembering } from "./lazy.js";
import { run } from "./run.js";
import { CLASSES, type Runner } from "./runner.js";
import type { UnionRanking } from "./union-ranking.js";

/**
 * Whether an option's outcome is the union's. An option that is too deep might have matched, so no later one may take
 * the value, unless it is refused for another reason too. Generated code may see only that other reason.
 */
function endsUnion(option: Node, input: unknown, outcome: Outcome, cx: Context): boolean {
  if (!endsWork(outcome)) return false;
  const issues = issuesIn(outcome);
  if (issues.some((issue) => issue.$throws || raised(issue, "too_complex"))) return true;
  const object = !cx.encoding && objectIn(option);
  const fitsAtAGlance = (object ? neededIn(object) : []).every((field) => {
    const member = (input as Members)[field.names[0] as string];
    return literalsOf(field)?.has(member) ?? member !== undefined;
  });
  return fitsAtAGlance && issues.every((issue) => issue.$ends || raised(issue, "too_deep"));
}

function choose(
  node: UnionNode,
  input: unknown,
  outcomes: Outcome[],
  cx: Context,
  ranking: UnionRanking | undefined,
): Outcome {
  const final = outcomes.find((outcome, i) => endsUnion(node.options[i] as Node, input, outcome, cx));
  if (final) return final;
  const accepting = [...outcomes.keys()].filter((i) => !(outcomes[i] instanceof Failed));
  const matches = ranking?.best(accepting, outcomes) ?? accepting;
  const [winner] = matches;
  const refuse = (more: object): Failed => fail(input, { code: "invalid_union", inst: node.host, ...more });
  if (node.exclusive && matches.length > 1) return refuse({ errors: [], inclusive: false, matches });
  if (winner !== undefined) {
    ranking?.accept(winner);
    return outcomes[winner];
  }
  const close = node.exclusive ? [] : outcomes.filter((outcome) => !isAborted(outcome));
  return (
    outcomes.find((outcome) => outcome instanceof Failed && isOnlyUnsafe(outcome)) ??
    (close.length === 1
      ? close[0]
      : refuse({ $branches: outcomes.map(issuesIn), $final: outcomes.some(isFinal) }))
  );
}

/** The runner of the embedded JSON beneath a union. */
const runnerBeneath = /* @__PURE__ */ cached((union: UnionNode) => {
  let runner: Runner | null = null;
  walk([union], true, (node) => {
    if (node.kind === "embedded") runner ??= node.runner as Runner;
    return !isUnexplored(node);
  });
  return runner as Runner | null;
});

/** Whether an instance keeps its data elsewhere than in the members `names`, as a Date, a Map or a URL does. */
const hidesData = (value: object, names: readonly string[]): boolean =>
  !/ (Object|Error)]/.test(Object.prototype.toString.call(value)) ||
  !names.some((name) => hasField(value, name));

/** The outcome of an option for an instance of a class. If it is an object that can't hold it, an option that can has it. */
function forInstance(
  node: UnionNode,
  option: Node,
  outcome: Outcome,
  instance: object,
  cx: Context,
  depth: number,
): Outcome {
  const rivals = forInstances(node, cx.encoding);
  if (!rivals) return outcome;
  const names = rivals.namesByOption.get(option);
  if (!names || !hidesData(instance, names)) return outcome;
  return after(outcome, (taken) =>
    taken instanceof Failed
      ? taken
      : after(runUnion(rivals.holders, instance, cx, depth), (held) =>
          held instanceof Failed ? taken : held,
        ),
  );
}

const unlessObjected = (
  node: UnionNode,
  index: number,
  input: unknown,
  outcome: Outcome,
  cx: Context,
): Outcome =>
  after(outcome, (taken) => {
    const issue = !(taken instanceof Failed) && node.objection?.(index, cx.encoding ? input : taken, cx.env);
    return issue ? fail(input, issue) : taken;
  });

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
  let cx = facts(node) & LAZY && overlaps(node) ? remembering(outer, input) : outer;
  if (cx.writing) cx = cx.writing.amongOptions(node, cx);
  const Ranking =
    cx.fromText && (at || cx.rereading)
      ? cx.fromText.UnionRanking
      : !cx.encoding && facts(node) & EMBEDS && (cx.runners?.embedded ?? runnerBeneath(node))?.UnionRanking;
  const ranking = Ranking ? new Ranking(node, cx, CLASSES) : undefined;
  const isInstance = isObject(input) && !isPlainObject(input);
  const outcomes: Outcome[] = [];
  for (const option of options) {
    let outcome = run(option, input, ranking?.enter() ?? cx, depth, at);
    if (isInstance) outcome = forInstance(node, option, outcome, input, cx, depth);
    if (node.objection) outcome = unlessObjected(node, outcomes.length, input, outcome, cx);
    if (endsUnion(option, input, outcome, cx)) return outcome;
    outcomes.push(outcome);
    const matched = !(outcome instanceof Failed || outcome instanceof Pending);
    if (matched && !node.exclusive && !ranking?.isOpen(outcomes)) {
      ranking?.accept(outcomes.length - 1);
      return outcome;
    }
  }
  return afterAll(outcomes, (settled) => choose(node, input, settled, cx, ranking));
}
