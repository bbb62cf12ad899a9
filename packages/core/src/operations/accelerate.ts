import { Accelerator, type Method } from "../generate/accelerator.js";
import type { StepsOf } from "../generate/program.js";
import { ALL_RUNNERS } from "../interpret/all-runners.js";
import { contextFor, type Prepared } from "./prepare.js";

export type { StepsOf };

/** A copy of a plan, with generated code and every runner. `generates` is asked at each call whether the code may be used. */
export function accelerate(
  plan: Prepared,
  generates: () => boolean,
  stepsOf: StepsOf = () => undefined,
): Prepared {
  return {
    root: plan.root,
    dialect: plan.dialect,
    code: new Accelerator(plan.root, generates, stepsOf),
    runners: ALL_RUNNERS,
  };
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
