import type { Answer, Env, Issue } from "@wireshape/core";
import { checkOptions, misuse, type Prepared } from "@wireshape/core/internal";
import type { $ZodError } from "zod/v4/core";
import { fastPlanOf } from "../operations/fast-plans.js";
import { type Options, safe } from "../operations/forms.js";
import { isSchema, type Schema } from "../zod/internals.js";

type Operation<In> = (plan: Prepared, input: In, options: object | undefined, env: Env) => Answer;

/** Throws if `schema` is none. */
export const checkedPlanOf = (schema: unknown): Prepared =>
  isSchema(schema) ? fastPlanOf(schema) : misuse("the first argument must be a Zod 4 schema");

/** One of core's operations, set up for every record of a stream. */
export interface Runner<In> {
  run(input: In): Answer;
  errorOf(issues: Issue[]): $ZodError;
}

/** Throws if the schema or the options can't work. A run gives a promise only if a callback has. */
export function runnerFor<In>(operation: Operation<In>, schema: unknown, options: object): Runner<In> {
  const plan = checkedPlanOf(schema);
  checkOptions(options);
  const given = Object.keys(options).length ? options : undefined;
  const env: Env = { async: true, ...options };
  return {
    run: (input) => operation(plan, input, given, env),
    errorOf: (issues) =>
      (safe(schema as Schema, () => ({ value: undefined, issues }), given as Options) as { error: $ZodError })
        .error,
  };
}
