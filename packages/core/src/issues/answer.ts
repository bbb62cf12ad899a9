import { isAboutDepth } from "./depth.js";
import type { Payload } from "./issue.js";
import { because, fail } from "./issues.js";
import { type Outcome, Pending, toPayload } from "./outcome.js";

/** A value, or the issues if there are any. */
export interface Result extends Payload {
  /** True if the text was refused before the plan saw it. */
  malformed?: boolean;
}

/** A promise only if a callback returned one. */
export type Answer = Result | Promise<Result>;

export const accept = (value: unknown): Result => ({ value, issues: [] });

/** Runs the interpreter. */
export function answer(work: () => Outcome, finish: (settled: Outcome) => Result = toPayload): Answer {
  let outcome: Outcome;
  try {
    outcome = work();
  } catch (error) {
    if (!isAboutDepth(error)) throw error;
    outcome = fail(
      undefined,
      because("too_deep", "Nested deeper than the call stack allows", { continue: false }),
    );
  }
  return outcome instanceof Pending ? outcome.promise.then(([settled]) => finish(settled)) : finish(outcome);
}
