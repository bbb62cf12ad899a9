import { accelerate, type Prepared } from "@wireshape/core/internal";
import { config } from "zod/v4/core";
import type { Schema } from "../zod/internals.js";
import { planOf } from "./plans.js";

const generates = (): boolean => !config().jitless;

export const withCode = (plan: Prepared): Prepared => accelerate(plan, generates);

/** The plan of any schema, with generated code. */
export const fastPlanOf = (schema: Schema): Prepared => withCode(planOf(schema));
