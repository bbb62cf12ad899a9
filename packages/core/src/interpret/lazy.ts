import { tooComplex } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";

import type { LazyNode } from "../plan/node.js";
import { Budget } from "./budget.js";
import type { Context, Remembered } from "./context.js";
import { run } from "./run.js";

/** The context for reading `input` more than once: a recursive node runs once on each object, and within a budget. */
export const remembering = (cx: Context, input: unknown): Context =>
  cx.memo && cx.budget ? cx : cx.with({ memo: cx.memo ?? new Map(), budget: cx.budget ?? new Budget(input) });

/** A copy whose issues are copies too. Each container puts its own step before the path of an issue that it gets. */
export const withOwnIssues = (outcome: Outcome): Outcome =>
  outcome instanceof Failed
    ? new Failed(
        outcome.value,
        outcome.issues.map((issue) => ({ ...issue })),
        outcome.aborted,
      )
    : outcome;

export function runLazy(node: LazyNode, input: unknown, cx: Context, depth: number, at?: Place): Outcome {
  const inner = node.get();
  if (cx.budget?.isSpent) return tooComplex(input);
  if (!cx.memo || typeof input !== "object" || !input || input instanceof Date)
    return run(inner, input, cx, depth, at);
  const known = cx.memo.get(inner) ?? new Map<unknown, Remembered>();
  cx.memo.set(inner, known);
  if (!known.has(input)) {
    if (cx.budget?.allows(node, input) === false) return tooComplex(input);
    const conversions = cx.conversions?.fork();
    known.set(input, {
      conversions,
      outcome: run(inner, input, conversions ? cx.with({ conversions }) : cx, depth, at),
    });
  }
  const { outcome, conversions } = known.get(input) as Remembered;
  cx.conversions?.add(conversions);
  return after(outcome, withOwnIssues);
}
