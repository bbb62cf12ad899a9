import { endsWork, fail, notJson } from "../issues/issues.js";
import { ABSENT, after, Failed, type Outcome, valueIn } from "../issues/outcome.js";
import type { Slot } from "../plan/node.js";
import type { Context } from "./context.js";
import { run } from "./run.js";

/** The outcome of a member or element that is missing: see `Missing` for the rules. */
export function runMissing({ node, missing, omitsNull }: Slot, cx: Context, depth: number): Outcome {
  if (missing === "skip") return ABSENT;
  if (omitsNull && !cx.encoding) return run(node, null, cx, depth);
  return after(run(node, undefined, cx, depth), (outcome) => {
    const failed = outcome instanceof Failed;
    if (endsWork(outcome)) return outcome;
    if (missing === "omit" || (failed && missing === "try")) return ABSENT;
    if (missing === "required") {
      const refusal = failed ? outcome : fail(undefined, { code: "invalid_type", expected: "nonoptional" });
      return new Failed(ABSENT, refusal.issues);
    }
    if (missing === "fill" || valueIn(outcome) !== undefined) return outcome;
    return failed ? new Failed(ABSENT, outcome.issues) : ABSENT;
  });
}

/** Refuses an `undefined` that would be written where it can't be left out. */
export const mustExist = (outcome: Outcome): Outcome =>
  after(outcome, (value) => (value === undefined ? notJson(value, "undefined") : value));
