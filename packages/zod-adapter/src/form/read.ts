import type { Answer, Env, Issue, Result } from "@wireshape/core";
import { because, decode, type Prepared } from "@wireshape/core/internal";
import { convert } from "./convert.js";
import {
  type FormEntry,
  type FormLimits,
  type Sent,
  type SplitEntry,
  sortEntries,
  stepsOf,
} from "./names.js";
import type { Converting, Position } from "./position.js";

const malformed = (issues: Issue[]): Result => ({ value: undefined, issues, malformed: true });

/** Whether the plan's `issue` only says again that a text was misread. */
function repeats(issue: Issue, misread: Issue): boolean {
  const [path, own] = [issue.path ?? [], misread.path ?? []];
  return path.every((step, i) => step === own[i]) && (path.length === own.length || !!issue.$branches);
}

function* readTree(plan: Prepared, sent: Sent): Converting<Result> {
  const work = { unions: new Map(), isExhausted: false };
  const at: Position = { path: [], misread: [], misnamed: [], unknown: { count: 0 }, work, unsent: 0 };
  const data = yield* convert([plan.root], sent, at);
  if (work.isExhausted)
    return malformed([because("too_complex", "The schema has too many ways to read this form")]);
  if (at.misnamed.length) return malformed(at.misnamed);
  const result = yield [plan.root, data];
  if (!at.misread.length) return result;
  const others = result.issues.filter((issue) => !at.misread.some((misread) => repeats(issue, misread)));
  return { value: result.value, issues: [...at.misread, ...others], aborted: true };
}

/** `readForm` for entries whose names are split already. */
export function readSplitForm(
  plan: Prepared,
  entries: Iterable<SplitEntry | Issue>,
  limits: FormLimits | undefined,
  env: Env,
): Answer {
  const sent = sortEntries(entries, limits);
  if ("code" in sent) return malformed([sent]);
  const reading = readTree(plan, sent);
  const resume = (last?: Result): Answer => {
    let step = reading.next(last as Result);
    while (!step.done) {
      const [root, data] = step.value;
      const answer = decode(root === plan.root ? plan : { ...plan, root, code: undefined }, data, env);
      if (answer instanceof Promise) return answer.then(resume);
      step = reading.next(answer);
    }
    return step.value;
  };
  return resume();
}

function* split(entries: Iterable<FormEntry>): Generator<SplitEntry> {
  for (const [name, value] of entries) yield [stepsOf(name), value];
}

/** Decodes the entries of a form. The result is `malformed` if their names are at fault, and not their values. */
export const readForm = (
  plan: Prepared,
  entries: Iterable<FormEntry>,
  limits: FormLimits | undefined,
  env: Env,
): Answer => readSplitForm(plan, split(entries), limits, env);
