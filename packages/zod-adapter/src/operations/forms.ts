// Zod's four forms of an operation: it throws or is safe, and it answers now or later.

import type { Answer, Env, Result } from "@wireshape/core";
import { misuse, type Prepared } from "@wireshape/core/internal";
import type { $ZodIssue, ParseContext } from "zod/v4/core";
import { isSchema, type Schema } from "../zod/internals.js";
import { finishersFor, type Work } from "../zod/run.js";
import { planOf } from "./plans.js";

export type Options = ParseContext<$ZodIssue> | undefined;

/** Runs `work` on behalf of `schema`, and shapes its answer. */
export type Form = (schema: Schema, work: Work, options: Options) => unknown;

/** `texts.map(Schema.parseJson)` passes an index where the options go. */
export const optionsIn = (argument: unknown): Options =>
  typeof argument === "number" ? undefined : (argument as Options);

const envOf = (options: Options, async: boolean): Env => (options ? { async, ...options } : { async });

// Only a refusal takes the way through Zod, which makes the error. Early releases write to the options they get.
const valueOrThrow = (schema: Schema, result: Result, options: Options): unknown =>
  result.issues.length ? finishersFor(schema).parse(() => result, { ...options }) : result.value;

const safeResult = (schema: Schema, result: Result, options: Options): unknown =>
  result.issues.length
    ? finishersFor(schema).safeParse(() => result, { ...options })
    : { success: true, data: result.value };

export const throwing: Form = (schema, work, options) =>
  valueOrThrow(schema, work(envOf(options, false)) as Result, options);

export const safe: Form = (schema, work, options) =>
  safeResult(schema, work(envOf(options, false)) as Result, options);

export const throwingAsync: Form = async (schema, work, options) =>
  valueOrThrow(schema, await work(envOf(options, true)), options);

export const safeAsync: Form = async (schema, work, options) =>
  safeResult(schema, await work(envOf(options, true)), options);

/** One of core's operations, on one argument or on two. */
export type Unary = (plan: Prepared, first: never, options: never, env: Env) => Answer;
export type Binary = (plan: Prepared, first: never, second: never, options: never, env: Env) => Answer;

/** An operation on one argument, as a function that takes any schema first. */
export const unary = (
  operation: Unary,
  form: Form,
  schema: unknown,
  first: unknown,
  given: unknown,
  plan: (schema: Schema) => Prepared = planOf,
): never => {
  const options = optionsIn(given);
  if (!isSchema(schema)) misuse("the first argument must be a Zod 4 schema");
  return form(
    schema,
    (env) => operation(plan(schema), first as never, options as never, env),
    options,
  ) as never;
};

/** The same for an operation on two. */
export const binary = (
  operation: Binary,
  form: Form,
  schema: unknown,
  first: unknown,
  second: unknown,
  given: unknown,
  plan: (schema: Schema) => Prepared = planOf,
): never =>
  unary(
    (prepared, _, options, env) => operation(prepared, first as never, second as never, options, env),
    form,
    schema,
    first,
    given,
    plan,
  );
