import type { Env, Shape } from "@wireshape/core";
import { decode, encode, type Prepared, prepare } from "@wireshape/core/internal";
import type { ParsePayload } from "zod/v4/core";
import { describe } from "../describe/schema.js";
import { dialect } from "../zod/dialect.js";
import { replaceRunner, type Schema } from "../zod/internals.js";
import { intoPayload } from "../zod/run.js";

export const planOfShape = (shape: Shape): Prepared => prepare(shape, dialect());

const plans = /* @__PURE__ */ new WeakMap<Schema, Prepared>();

/** The plan of any schema, made at its first use. Asking for it doesn't bring the generator into a bundle. */
export function planOf(schema: Schema): Prepared {
  const plan = plans.get(schema) ?? planOfShape(describe(schema));
  plans.set(schema, plan);
  return plan;
}

/** Makes Zod run `plan` for `schema`, in place of its own parser and checks. */
export function runByPlan(schema: Schema, plan: () => Prepared): void {
  const run = (payload: ParsePayload, env: Env): ParsePayload | Promise<ParsePayload> =>
    intoPayload(payload, (env.direction === "backward" ? encode : decode)(plan(), payload.value, env), env);
  replaceRunner(schema, run);
}
