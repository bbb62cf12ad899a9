import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { LazyNode } from "../plan/node.js";
import type { Context, Remembered } from "./context.js";
import { run } from "./run.js";

/** A context in which a recursive node runs once on each input. Else overlapping options take exponential time. */
export const remembering = (cx: Context): Context => (cx.memo ? cx : cx.with({ memo: new Map() }));

/** Whoever gets an issue lengthens its path, so each needs a copy. */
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
  if (!cx.memo || typeof input !== "object" || !input || input instanceof Date)
    return run(inner, input, cx, depth, at);
  const known = cx.memo.get(inner) ?? new Map<unknown, Remembered>();
  cx.memo.set(inner, known);
  if (!known.has(input)) {
    const doubts = cx.doubts?.fork();
    known.set(input, { doubts, outcome: run(inner, input, doubts ? cx.with({ doubts }) : cx, depth, at) });
  }
  const { outcome, doubts } = known.get(input) as Remembered;
  cx.doubts?.add(doubts);
  return after(outcome, withOwnIssues);
}
