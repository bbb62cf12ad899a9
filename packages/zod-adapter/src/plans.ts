import { type Env, Plan, type Shape } from "@wireshape/core";
import { config, type ParsePayload } from "zod/v4/core";
import { describe } from "./describe/schema.js";
import { dialect } from "./zod/dialect.js";
import type { Schema } from "./zod/internals.js";
import { intoPayload } from "./zod/run.js";

const generates = (): boolean => !config().jitless;

export const planFor = (shape: Shape): Plan => new Plan(shape, { dialect: dialect(), generates });

const plans = /* @__PURE__ */ new WeakMap<Schema, Plan>();

/** The plan of any schema, made at its first use. */
export function planOf(schema: Schema): Plan {
  const plan = plans.get(schema) ?? planFor(describe(schema));
  plans.set(schema, plan);
  return plan;
}

/** Makes Zod run `plan` for `schema`, in place of its own parser and checks. */
export function runByPlan(schema: Schema, plan: () => Plan): void {
  const run = (payload: ParsePayload, env: Env): ParsePayload | Promise<ParsePayload> => {
    const answer =
      env.direction === "backward" ? plan().encode(payload.value, env) : plan().decode(payload.value, env);
    return intoPayload(payload, answer, env);
  };
  Object.assign(schema._zod, { parse: run, run });
}

export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
