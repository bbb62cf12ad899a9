import { getField, getOwn } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import type { Answer } from "../issues/answer.js";
import type { Issue } from "../issues/issue.js";
import { because } from "../issues/issues.js";
import { Failed, issuesIn, type Outcome, valueIn } from "../issues/outcome.js";
import { DEFAULT_MAX_ISSUES, type WriteOptions } from "../json/options.js";
import { escapeHtml, writeJson } from "../json/write.js";
import { encodingContext } from "../operations/encode.js";
import { mergeText, mergeValue } from "../operations/merge.js";
import { checkOptions } from "../operations/options.js";
import { contextFor, type Prepared } from "../operations/prepare.js";
import { writingContext } from "../operations/write.js";
import { readsText } from "../plan/facts.js";
import type { Env } from "../plan/host.js";
import type { Node } from "../plan/node.js";
import { findDifferences, isEqual } from "./compare.js";
import { patchOf } from "./patch.js";
import { decodedPath } from "./patch-layout.js";
import { withRemovals } from "./patch-object.js";
import { StandIns, standInsIn, withoutStandIns } from "./patch-stand-ins.js";
import { Probe } from "./probe.js";
import { outcomeOf, perform, type Steps, settled, tried } from "./steps.js";

type Path = readonly PropertyKey[];

const follow = (data: unknown, path: Path, get = getOwn): unknown => path.reduce(get, data);

const fieldAt = (value: unknown, path: Path): unknown =>
  follow(value, path, (from, key) => getField(from, String(key)));

/** Whether an issue about `value` is only that it has members of `stored` that the schema doesn't know. A merge keeps those. */
const isAboutExtras = ({ code, keys, path = [] }: Issue, value: unknown, stored: unknown): boolean =>
  code === "unrecognized_keys" &&
  (keys as string[]).every((key) =>
    isEqual(fieldAt(value, [...path, key]), fieldAt(stored, [...path, key]), false),
  );

/** The wire data of `value` as far as it goes, with the issues that `stored` doesn't excuse. */
function* encodeKeepingExtras(
  root: Node,
  value: unknown,
  stored: unknown,
  cx: Context,
): Steps<[unknown, Issue[]]> {
  const outcome = yield* settled(run(root, value, cx, 0));
  if (!(outcome instanceof Failed)) return [outcome, []];
  // A failed check leaves its value unencoded.
  const unchecked = yield* settled(run(root, value, cx.with({ env: { ...cx.env, skipChecks: true } }), 0));
  return [valueIn(unchecked), outcome.issues.filter((issue) => !isAboutExtras(issue, value, stored))];
}

function describeChange(wanted: unknown): string {
  if (wanted === undefined) return "remove this value";
  return wanted === null ? "set this value to null" : "make this change";
}

const notPatchable = (input: unknown, path: PropertyKey[], what = describeChange(input)): Issue =>
  because("not_patchable", `A merge patch can't ${what}`, { input, path });

/** One call: the two values, and how the patch between them is merged. */
interface Task {
  readonly plan: Prepared;
  readonly before: unknown;
  readonly after: unknown;
  readonly env: Env;
  readonly merge: (patch: unknown) => Answer;
}

/** Where the wire data of `merged` differs from `wanted`. */
function* differences(
  { plan, before }: Task,
  merged: unknown,
  wanted: unknown,
  cx: Context,
): Steps<Path[] | Failed> {
  const [actual, issues] = yield* encodeKeepingExtras(plan.root, merged, before, cx);
  const paths: Path[] = [];
  findDifferences(wanted, actual, !!cx.writing, (path) => paths.push([...path]) >= DEFAULT_MAX_ISSUES);
  return paths.length || !issues.length ? paths : new Failed(merged, issues);
}

/** Merges the patch, and gives the reasons why that is not `after`. Their paths lead into the decoded value. */
function* verifyPatch(task: Task, patch: unknown, wanted: unknown, probe: Probe): Steps<Issue[]> {
  const { plan, after, env } = task;
  const issues: Issue[] = [];
  const merged = yield* outcomeOf(task.merge(patch));
  for (const { position, $offset, ...issue } of issuesIn(merged)) {
    // An issue at or beneath a `null` means that the `null` didn't do what was wanted.
    const steps = issue.path ?? [];
    const nullAt = steps.findIndex((_, i) => follow(patch, steps.slice(0, i + 1)) === null);
    const wirePath = nullAt < 0 ? steps : steps.slice(0, nullAt + 1);
    const path = yield* decodedPath(plan.root, wanted, wirePath, probe);
    issues.push(
      follow(patch, wirePath) === null ? notPatchable(follow(wanted, wirePath), path) : { ...issue, path },
    );
  }
  if (issues.length || isEqual(merged, after, false)) return issues;

  let paths = yield* differences(task, merged, wanted, probe.encoding);
  let what: string | undefined;
  if (Array.isArray(paths) && !paths.length && !probe.encoding.writing && readsText(plan.root)) {
    // Raw text and numbers as text may be equal as data, and spelled in another way.
    const cx = writingContext(plan, undefined, env).with({ intercept: probe.encoding.intercept });
    const [written, unwritable] = yield* encodeKeepingExtras(plan.root, after, task.before, cx);
    if (!unwritable.length) paths = yield* differences(task, merged, written, cx);
    what = "keep the spelling of this value unless it is text; use diffJson";
  }
  if (paths instanceof Failed) return paths.issues;
  for (const path of paths)
    issues.push(notPatchable(follow(wanted, path), yield* decodedPath(plan.root, wanted, path, probe), what));
  return issues;
}

/** The wire data of the stored value, which is not validated, and the context to encode the new value with. */
function* encodeStored({ plan, before }: Task, encoding: Context): Steps<[unknown, Context]> {
  if (before === undefined) return [undefined, encoding];
  const plain = yield* settled(tried(() => run(plan.root, before, encoding, 0)));
  if (!(plain instanceof Failed)) return [plain, encoding];
  const standIns = new StandIns();
  const [stored] = yield* encodeKeepingExtras(plan.root, before, before, standIns.using(encoding, true));
  return [stored, standIns.using(encoding, false)];
}

/** The patch that leads from `stored` to the new value, or `Failed`. */
function* findPatch(task: Task, stored: unknown, probe: Probe): Steps<Outcome> {
  const { plan, before, after } = task;
  const [wanted, invalid] = yield* encodeKeepingExtras(plan.root, after, before, probe.encoding);
  if (invalid.length) return new Failed(after, invalid);
  if (wanted === undefined) return new Failed(after, [notPatchable(wanted, [])]);
  const patch = yield* patchOf(plan.root, stored, wanted, probe);
  const needed = probe.encoding.intercept ? standInsIn(patch) : [];
  for (const standIn of needed) standIn.isWithdrawn = true;
  if (needed.length) return yield* findPatch(task, stored, probe);

  const issues = yield* verifyPatch(task, patch, wanted, probe);
  if (!issues.length) return patch;
  // A part may need all of its value, as a common field does whose stored value the new option refuses.
  const whole = withoutStandIns(wanted);
  for (const larger of [withRemovals(whole, patch), whole]) {
    if (!standInsIn(larger).length && !(yield* verifyPatch(task, larger, wanted, probe)).length)
      return larger;
  }
  return new Failed(after, issues);
}

function* diffing(task: Task, cx: Context, finish: (patch: unknown) => unknown): Steps<Outcome> {
  const [stored, encoding] = yield* encodeStored(task, cx);
  const decoding = contextFor(task.plan, task.env);
  decoding.patching = true;
  const patch = yield* findPatch(task, stored, new Probe(decoding, encoding));
  return patch instanceof Failed ? patch : finish(patch);
}

/** The smallest patch that a merge turns `before` into `after` with, as wire data. */
export function diffValues(
  plan: Prepared,
  before: unknown,
  after: unknown,
  options?: object,
  env: Env = {},
): Answer {
  if (options) checkOptions(options);
  const merge = (patch: unknown): Answer => mergeValue(plan, before, patch, undefined, env);
  return perform(diffing({ plan, before, after, env, merge }, encodingContext(plan, env), (patch) => patch));
}

/** The same as JSON text. */
export function diffText(
  plan: Prepared,
  before: unknown,
  after: unknown,
  options?: WriteOptions,
  env: Env = {},
): Answer {
  const cx = writingContext(plan, options, env);
  const limits = { maxDepth: cx.maxDepth, maxBytes: Number.POSITIVE_INFINITY };
  const merge = (patch: unknown): Answer => mergeText(plan, before, writeJson(patch), limits, env);
  const finish = (patch: unknown): string => {
    const text = writeJson(patch, options?.space, cx.writing?.order);
    return options?.escapeHtml ? escapeHtml(text) : text;
  };
  return perform(diffing({ plan, before, after, env, merge }, cx, finish));
}
