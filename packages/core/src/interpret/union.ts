import { fail, isFinal, isTooDeep, raised } from "../issues/issues.js";
import { afterAll, Failed, isAborted, issuesIn, type Outcome, Pending } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { readsText } from "../plan/facts.js";
import { disjointKinds } from "../plan/kinds.js";
import type { Node, UnionNode } from "../plan/node.js";
import type { Context } from "./context.js";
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

function collectDigits(value: unknown, found: Set<unknown>): Set<unknown> {
  if (found.has(value)) return found;
  found.add(typeof value === "bigint" ? `${value}` : value);
  if (typeof value === "string") for (const digits of value.match(/-?\d{16,}/g) ?? []) found.add(digits);
  if (typeof value === "object" && value)
    for (const member of Object.values(value)) collectDigits(member, found);
  return found;
}

/** An option that would have lost digits gives way only to one that declares bigints or raw text, and kept those very digits. */
function takesOver(option: Node, value: unknown, unsafe: Outcome): boolean {
  const kept = readsText(option) && collectDigits(value, new Set());
  return kept && issuesIn(unsafe).every((issue) => kept.has(`${issue.input}`));
}

function choose(node: UnionNode, input: unknown, outcomes: Outcome[]): Outcome {
  const tooDeep = outcomes.find(isTooDeep);
  if (tooDeep) return tooDeep;
  const unsafe = outcomes.findIndex(isOnlyUnsafe);
  const matches = [...outcomes.keys()].filter(
    (i) =>
      !(outcomes[i] instanceof Failed) &&
      (unsafe < 0 || i < unsafe || takesOver(node.options[i] as Node, outcomes[i], outcomes[unsafe])),
  );
  const refuse = (more: object): Failed => fail(input, { code: "invalid_union", inst: node.host, ...more });
  if (node.exclusive && matches.length > 1) return refuse({ errors: [], inclusive: false, matches });
  if (matches.length) return outcomes[matches[0] as number];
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
  const outcomes: Outcome[] = [];
  for (const option of options) {
    const outcome = run(option, input, cx, depth, at);
    if (isTooDeep(outcome)) return outcome;
    const matched = !(outcome instanceof Failed || outcome instanceof Pending);
    if (matched && !node.exclusive && !(at && outcomes.some(isOnlyUnsafe))) return outcome;
    outcomes.push(outcome);
  }
  return afterAll(outcomes, (settled) => choose(node, input, settled));
}
