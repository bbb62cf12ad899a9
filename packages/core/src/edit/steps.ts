// An edit decides its next step by what a callback said of the last, and a callback may answer later.
// So the walks here are generators, which pause only when one does.

import { type Answer, answer, type Result } from "../issues/answer.js";
import { isAboutDepth } from "../issues/depth.js";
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

/** The outcome of work on a value that is being replaced, where a callback that throws only says that it is no good. */
export function tried(work: () => Outcome): Outcome {
  const refuse = (error: unknown): Failed => {
    if (isAboutDepth(error)) throw error;
    return new Failed(undefined, []);
  };
  try {
    const outcome = work();
    return outcome instanceof Pending
      ? new Pending(outcome.promise.catch((error) => [refuse(error)]))
      : outcome;
  } catch (error) {
    return refuse(error);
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
