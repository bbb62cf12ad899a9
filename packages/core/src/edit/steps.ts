// An edit decides its next step by what a callback said of the last, and a callback may answer later.
// So the walks here are generators, which pause only when one does.

import { type Answer, answer, type Result } from "../issues/answer.js";
import { isAboutDepth } from "../issues/depth.js";
import type { Issue } from "../issues/issue.js";
import { Failed, type Outcome, Pending, toOutcome } from "../issues/outcome.js";

/** Work that gives a `Value`, and yields each outcome that it has to wait for. */
export type Steps<Value> = Generator<Pending, Value, Outcome>;

/** The outcome, once there is one. */
export function* settled(outcome: Outcome): Steps<Outcome> {
  return outcome instanceof Pending ? yield outcome : outcome;
}

/** The result of an operation, once there is one. */
export function* resultOf(given: Answer): Steps<Result> {
  if (!(given instanceof Promise)) return given;
  return (yield new Pending(given.then((result) => [result]))) as Result;
}

/** The value of an operation, or `Failed`. */
export function* outcomeOf(given: Answer): Steps<Outcome> {
  return toOutcome(yield* resultOf(given));
}

/** A refusal that holds what a callback threw. Running out of stack is no answer, and is thrown on. */
export function thrown(error: unknown): Failed {
  if (isAboutDepth(error)) throw error;
  return new Failed(undefined, [{ code: "custom", $thrown: { error } }]);
}

/** The outcome of `work`, in which a callback that throws only says that its value is no good. `rethrow` undoes that. */
export function tried(work: () => Outcome): Outcome {
  try {
    const outcome = work();
    return outcome instanceof Pending
      ? new Pending(outcome.promise.catch((error) => [thrown(error)]))
      : outcome;
  } catch (error) {
    return thrown(error);
  }
}

/** Throws the first error that `thrown` made an issue of. */
export function rethrow(issues: readonly Issue[], seen: Set<object> = new Set()): void {
  for (const { $thrown, $branches } of issues) {
    if ($thrown) throw ($thrown as { error: unknown }).error;
    // The options of a recursive union share their issues.
    if (!$branches || seen.has($branches)) continue;
    seen.add($branches);
    for (const branch of $branches) rethrow(branch, seen);
  }
}

async function finishLater(steps: Steps<Outcome>, first: Pending): Promise<[Outcome]> {
  let step: IteratorResult<Pending, Outcome> = { value: first };
  while (!step.done) {
    step = await step.value.promise.then(
      ([outcome]) => steps.next(outcome),
      (error) => steps.throw(error),
    );
  }
  return [step.value];
}

/** Runs steps to their end: at once, unless they have to wait. */
export const perform = (steps: Steps<Outcome>): Answer =>
  answer(() => {
    const step = steps.next();
    return step.done ? step.value : new Pending(finishLater(steps, step.value));
  });
