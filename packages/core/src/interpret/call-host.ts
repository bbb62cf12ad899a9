import { type Outcome, Pending, toOutcome, toPayload } from "../issues/outcome.js";
import type { Callback } from "../plan/host.js";
import type { Context } from "./context.js";

/** Runs the host's code on a settled outcome. */
export function callHost(callback: Callback, outcome: Outcome, cx: Context): Outcome {
  const result = callback(toPayload(outcome), cx.env);
  if (!(result instanceof Promise)) {
    cx.budget?.converted(outcome, result.value);
    return toOutcome(result);
  }
  cx.pending.count++;
  return new Pending(
    result.then((payload) => {
      cx.pending.count--;
      cx.budget?.converted(outcome, payload.value);
      return [toOutcome(payload)];
    }),
  );
}
