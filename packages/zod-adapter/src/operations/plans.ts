import type { Env, Shape } from "@wireshape/core";
import { cached, decode, encode, type Prepared, prepare } from "@wireshape/core/internal";
import type { ParsePayload } from "zod/v4/core";
import { describe } from "../describe/schema.js";
import { dialect } from "../zod/dialect.js";
import { replaceRunner, type Schema } from "../zod/internals.js";
import { intoPayload } from "../zod/run.js";

export const planOfShape = (shape: Shape): Prepared => prepare(shape, dialect());

/** The plan of any schema, made at its first use. Asking for it doesn't bring the generator into a bundle. */
export const planOf = /* @__PURE__ */ cached((schema: Schema): Prepared => planOfShape(describe(schema)));

/** Makes Zod run `plan` for `schema`, in place of its own parser and checks. */
export function runByPlan(schema: Schema, plan: () => Prepared): void {
  const run = (payload: ParsePayload, env: Env): ParsePayload | Promise<ParsePayload> =>
    intoPayload(payload, (env.direction === "backward" ? encode : decode)(plan(), payload.value, env), env);
  replaceRunner(schema, run);
}
