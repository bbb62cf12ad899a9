import { fail, isFinal, isTooDeep, raised } from "../issues/issues.js";
import { afterAll, Failed, isAborted, issuesIn, type Outcome, Pending } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { readsText } from "../plan/facts.js";
import { disjointKinds } from "../plan/kinds.js";
import type { Node, UnionNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { addDoubts, type Doubts, isDoubted, noDoubts, takesOver } from "./doubts.js";
import { remembering } from "./lazy.js";
import { run } from "./run.js";

const overlapping = [new WeakMap<UnionNode, boolean>(), new WeakMap<UnionNode, boolean>()] as const;

/** Whether two options may both descend into one input. */
function overlaps(node: UnionNode, encoding: boolean): boolean {
  const known = overlapping[encoding ? 1 : 0];
  if (!known.has(node)) known.set(node, !disjointKinds(node.options, encoding));
  return known.get(node) as boolean;
}

/** Whether the option would have matched, had a number in it not been too long. */
const isOnlyUnsafe = (outcome: Outcome): boolean =>
  outcome instanceof Failed && outcome.issues.every((issue) => raised(issue, "unsafe_number"));

function choose(
  node: UnionNode,
  input: unknown,
  outcomes: Outcome[],
  doubts: Doubts[],
  cx: Context,
): Outcome {
  const tooDeep = outcomes.find(isTooDeep);
  if (tooDeep) return tooDeep;
  const unsafe = outcomes.findIndex(isOnlyUnsafe);
  const accepting = [...outcomes.keys()].filter(
    (i) =>
      !(outcomes[i] instanceof Failed) &&
      (unsafe < 0 ||
        i < unsafe ||
        takesOver(
          node.options[i] as Node,
          outcomes[i],
          issuesIn(outcomes[unsafe]).map((issue) => issue.input),
        )),
  );
  const matches = cx.fromText?.surest(node, accepting, outcomes, doubts) ?? accepting;
  const refuse = (more: object): Failed => fail(input, { code: "invalid_union", inst: node.host, ...more });
  if (node.exclusive && matches.length > 1) return refuse({ errors: [], inclusive: false, matches });
  if (matches.length) {
    addDoubts(cx, doubts[matches[0] as number]);
    return outcomes[matches[0] as number];
  }
  if (unsafe >= 0) return outcomes[unsafe];
  const close = node.exclusive ? [] : outcomes.filter((outcome) => !isAborted(outcome));
  return close.length === 1
    ? close[0]
    : refuse({ $branches: outcomes.map(issuesIn), $final: outcomes.some(isFinal) });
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
  const cx = typeof input === "object" && overlaps(node, outer.encoding) ? remembering(outer) : outer;
  const competes = (at || cx.rereading || (cx.writing && overlaps(node, true))) && readsText(node);
  const outcomes: Outcome[] = [];
  const doubts: Doubts[] = [];
  for (const option of options) {
    const own = competes ? noDoubts() : undefined;
    if (own) doubts.push(own);
    const outcome = run(option, input, own ? cx.with({ doubts: own }) : cx, depth, at);
    if (isTooDeep(outcome)) return outcome;
    const matched = !(outcome instanceof Failed || outcome instanceof Pending);
    if (matched && !node.exclusive && !(at && outcomes.some(isOnlyUnsafe)) && !doubts.some(isDoubted)) {
      addDoubts(cx, own);
      return outcome;
    }
    outcomes.push(outcome);
    // What a refused option read is of no consequence.
    if (own && outcome instanceof Failed) doubts[doubts.length - 1] = noDoubts();
  }
  return afterAll(outcomes, (settled) => choose(node, input, settled, doubts, cx));
}
