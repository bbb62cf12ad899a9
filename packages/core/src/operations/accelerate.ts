import { Accelerator, type Method } from "../generate/accelerator.js";
import type { StepsOf } from "../generate/program.js";
import { enableEmbedded } from "../interpret/embedded.js";
import { enableNumberText } from "../interpret/number-text.js";
import { enableRaw } from "../interpret/raw.js";
import { contextFor, type Prepared } from "./prepare.js";

export type { StepsOf };

/** Gives a plan generated code and every optional part. `generates` is asked at each call whether the code may be used. */
export function accelerate(
  plan: Prepared,
  generates: () => boolean,
  stepsOf: StepsOf = () => undefined,
): Prepared {
  if (plan.code) return plan;
  enableRaw();
  enableNumberText();
  enableEmbedded();
  plan.code = new Accelerator(plan.root, generates, stepsOf);
  return plan;
}

/**
 * Generated code that a host can use as its own parsing method, with no call in between, or nothing
 * while there is none. It gives what `accepted` makes of the value. For a call with options, or input
 * that it doesn't accept, it gives what `otherwise` does.
 */
export const parsingMethod = <Options>(
  plan: Prepared,
  accepted: (value: unknown) => unknown,
  otherwise: Method<Options>,
): Method<Options> | undefined =>
  plan.code?.method(() => contextFor(plan, { async: false }), accepted, otherwise);
