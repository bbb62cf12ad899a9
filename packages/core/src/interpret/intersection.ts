import { getOwn, isPlainObject, isSame, type Members, setOwn } from "../base/values.js";
import type { Issue } from "../issues/issue.js";
import { endsWork } from "../issues/issues.js";
import {
  afterAll,
  Failed,
  isAborted,
  issuesIn,
  type Outcome,
  toOutcome,
  valueIn,
} from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { Verbatim } from "../json/verbatim.js";
import { facts, hasDisputedMembers, LAZY } from "../plan/facts.js";
import type { IntersectionNode, Node } from "../plan/node.js";
import type { Context } from "./context.js";
import { remembering } from "./lazy.js";
import { run } from "./run.js";
import { settleSides } from "./shared-members.js";

const MAX_REPEATED_ISSUES = 64;

const isCollection = (value: unknown): value is Iterable<unknown> =>
  value instanceof Set || value instanceof Map;

/** Where the two sides disagree. */
class Clash {
  constructor(readonly path: PropertyKey[]) {}
}

/**
 * Joins what the two sides made of `input`, at `path`. In text, a side that only copied the input gives way to one that
 * declares a type: for `z.date().and(z.unknown())` one side has a Date and the other its string, and the Date wins.
 */
function combine(
  node: IntersectionNode,
  left: unknown,
  right: unknown,
  input: unknown,
  path: PropertyKey[],
  cx: Context,
): unknown {
  if (left === right) return left;
  if (left instanceof Date && right instanceof Date && +left === +right) return left;
  // Each side has a copy of its own, where Zod has one for both if the schema recurs.
  if (isCollection(left) && isCollection(right) && isSame([...left], [...right])) return left;
  if (left instanceof Verbatim && right instanceof Verbatim && left.text === right.text) return left;
  const arrays = Array.isArray(left) && Array.isArray(right) && left.length === right.length;
  // One side has left out a default that can't be written. Reading back shows whether the other needs the member.
  const readsBack = cx.encoding && node.inherited.transforms === "transparent";
  if (readsBack && (left === undefined || right === undefined)) return undefined;
  if (!arrays && !(isPlainObject(left) && isPlainObject(right))) {
    const rules = cx.fromText ?? cx.writing;
    const yields = (side: Node, value: unknown): boolean =>
      !!rules && value === input && !rules.constrains(side, path);
    return yields(node.left, left) ? right : yields(node.right, right) ? left : new Clash(path);
  }
  const [a, b] = [left as Members, right as Members];
  const both: object = arrays ? [] : { ...a, ...b };
  if (!cx.keepsProto && !cx.writing) Reflect.deleteProperty(both, "__proto__");
  for (const key of arrays ? left.keys() : Object.keys(both)) {
    if (!arrays && !(Object.hasOwn(a, key) && Object.hasOwn(b, key))) continue;
    const member =
      a[key] === b[key] ? a[key] : combine(node, a[key], b[key], getOwn(input, key), [...path, key], cx);
    if (member instanceof Clash) return member;
    setOwn(both, key, member);
  }
  return both;
}

/** The names that an issue refuses in the intersection's own object. */
function refusedNames(issue: Issue): string[] | undefined {
  const path = issue.path ?? [];
  if (issue.code === "unrecognized_keys" && !path.length && !issue.$settled) return issue.keys as string[];
  return issue.code === "invalid_key" && issue.origin === "record" && path.length === 1
    ? [String(path[0])]
    : undefined;
}

/** Keeps the refusal of a name only if both sides refuse it. */
function reconcile(left: Issue[], right: Issue[], cx: Context): Issue[] {
  const namesRefusedBy = (issue: Issue): string[] | undefined =>
    issue.code === "invalid_key" && cx.dialect.keysRefuseAlone ? undefined : refusedNames(issue);
  const refusedBy = (issues: Issue[]): Set<string> =>
    new Set(issues.flatMap((issue) => namesRefusedBy(issue) ?? []));
  const others = refusedBy(right);
  const refused = new Set([...refusedBy(left)].filter((name) => others.has(name)));
  const all = left.concat(right);
  const kept = all.filter((issue) => !namesRefusedBy(issue));
  const first = all.find((issue) => issue.code === "unrecognized_keys" && namesRefusedBy(issue));
  const listed = new Set(first?.keys as string[] | undefined);
  const keys = [...refused].filter((name) => listed.has(name));
  if (first && keys.length) kept.push({ ...first, keys });
  for (const issue of all) {
    const name = issue.code === "invalid_key" ? namesRefusedBy(issue)?.[0] : undefined;
    if (name !== undefined && !listed.has(name) && refused.delete(name)) kept.push(issue);
  }
  return kept;
}

/**
 * Drops an issue that repeats an earlier one. Under a policy both sides may object to the same name. Other repeats
 * stay, as in Zod, until there are many: in a recursive intersection they would double at each level.
 */
function withoutRepeats(issues: Issue[]): Issue[] {
  const seen = new Map<string, Set<unknown>>();
  /** `source` tells apart the issues with one code and path. */
  const isNew = ({ code, path = [], message }: Issue, source: unknown): boolean => {
    const identity = JSON.stringify([code, path, message]);
    const sources = seen.get(identity) ?? new Set();
    seen.set(identity, sources);
    return !sources.has(source) && !!sources.add(source);
  };
  const areMany = issues.length > MAX_REPEATED_ISSUES;
  return issues.filter((issue) => {
    if (issue.$atName && issue.params) return isNew(issue, issue.params.reason);
    if (!issue.$settled) return !areMany || isNew(issue, issue.inst);
    issue.keys = (issue.keys as string[]).filter((key) => isNew(issue, key));
    return (issue.keys as string[]).length;
  });
}

/** Joins the outcomes of the two sides. `join` joins their values. */
export function joinSides(
  node: IntersectionNode,
  input: unknown,
  sides: Outcome[],
  cx: Context,
  join: (left: unknown, right: unknown, combine: (left: unknown, right: unknown) => unknown) => unknown = (
    a,
    b,
    by,
  ) => by(a, b),
): Outcome {
  return afterAll(sides, ([left, right]) => {
    const [first, second] = [issuesIn(left), issuesIn(right)];
    const issues = withoutRepeats(
      cx.dialect.sidesRefuseAlone ? first.concat(second) : reconcile(first, second, cx),
    );
    const refusal = new Failed(input, issues);
    if (endsWork(refusal) || (cx.dialect.sidesRefuseAlone && isAborted(refusal))) return refusal;
    let clash: Clash | undefined;
    const value = join(valueIn(left), valueIn(right), (a, b) => {
      const both = combine(node, a, b, input, [], cx);
      if (both instanceof Clash) clash = both;
      return both;
    });
    if (!clash) return toOutcome({ value, issues });
    if (isAborted(refusal)) return refusal;
    throw new Error(`Unmergable intersection. Error path: ${JSON.stringify(clash.path)}`);
  });
}

export function runIntersection(
  node: IntersectionNode,
  input: unknown,
  outer: Context,
  depth: number,
  at?: Place,
): Outcome {
  let cx = facts(node) & LAZY ? remembering(outer, input) : outer;
  if (hasDisputedMembers(node) && !cx.settlesSides) cx = cx.with({ settlesSides: true });
  const left = run(node.left, input, cx, depth, at);
  if (endsWork(left)) return left;
  const sides = [left, run(node.right, input, cx, depth, at)];
  return joinSides(node, input, settleSides(node, sides, { input, depth, at, cx }), cx);
}
