import type { Answer, Env, Issue } from "@wireshape/core";
import { checkOptions, misuse, type Prepared } from "@wireshape/core/internal";
import { $ZodAsyncError, type $ZodError } from "zod/v4/core";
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

/**
 * Throws if the schema or the options can't work.
 *
 * Nothing shows whether a refinement is async until it has run, and only a sync call can use generated
 * code. So calls are async until one is accepted without waiting, and again for good if a promise turns up.
 */
export function runnerFor<In>(operation: Operation<In>, schema: unknown, options: object): Runner<In> {
  const plan = checkedPlanOf(schema);
  checkOptions(options);
  const given = Object.keys(options).length ? options : undefined;
  const now: Env = { async: false, ...options };
  const later: Env = { async: true, ...options };
  let kind: "unknown" | "sync" | "async" = "unknown";
  return {
    run(input) {
      if (kind === "sync") {
        try {
          return operation(plan, input, given, now);
        } catch (error) {
          if (!(error instanceof $ZodAsyncError)) throw error;
          kind = "async";
        }
      }
      const answer = operation(plan, input, given, later);
      if (answer instanceof Promise) kind = "async";
      else if (kind === "unknown" && !answer.issues.length) kind = "sync";
      return answer;
    },
    errorOf: (issues) =>
      (safe(schema as Schema, () => ({ value: undefined, issues }), given as Options) as { error: $ZodError })
        .error,
  };
}
