// The border with Zod's internals: every read of a `def` goes through the types here.

import type { Callback, Env, Payload } from "@wireshape/core";
import { $ZodAsyncError, type $ZodCheck, type $ZodType, version } from "zod/v4/core";

export type Schema = $ZodType;

/** The members that the adapter reads from the `def` of any kind of schema. */
export interface Def {
  type: string;
  error?: (issue: unknown) => unknown;
  checks?: $ZodCheck[];
  coerce?: boolean;
  shape: Record<string, Schema>;
  catchall?: Schema;
  element: Schema;
  items: Schema[];
  rest?: Schema | null;
  keyType: Schema;
  valueType: Schema;
  partial?: boolean;
  mode?: string;
  options: Schema[];
  discriminator: string;
  unionFallback?: boolean;
  left: Schema;
  right: Schema;
  in: Schema;
  out: Schema;
  transform?: (value: unknown, payload: Payload) => unknown;
  reverseTransform?: (value: unknown, payload: Payload) => unknown;
  innerType: Schema;
  defaultValue: unknown;
  catchValue: (context?: unknown) => unknown;
  getter: () => Schema;
}

/** The members that the adapter reads from the `def` of any kind of check. */
export interface CheckDef {
  check: string;
  format?: string;
  pattern?: RegExp;
  value?: unknown;
  inclusive?: boolean;
  minimum?: number;
  maximum?: number;
  length?: number;
  when?: unknown;
}

/** The installed Zod 4 as one number: 4.3.2 is 302. */
export const release = (): number => version.minor * 100 + version.patch;

export const defOf = (schema: Schema): Def => schema._zod.def as unknown as Def;

export const checkDefOf = (check: $ZodCheck | Schema): CheckDef => check._zod.def as CheckDef;

/** Without `z.meta` and `z.describe`, which check nothing, and register each schema that they are given to. */
export const checksIn = (schema: Schema): $ZodCheck[] =>
  defOf(schema).checks?.filter((check) => !["meta", "describe"].includes(checkDefOf(check).check)) ?? [];

export const isSchema = (value: unknown): value is Schema =>
  !!(value as Schema | undefined)?._zod?.traits?.has("$ZodType");

/**
 * The name of the constructor that made a schema or check, without Zod's prefix, or `""` for one that
 * is not Zod's. `def.type` won't do: a subclass may keep it and parse in its own way.
 */
export function kindOf(made: Schema | $ZodCheck): string {
  const [name = ""] = (made as Schema)._zod.traits ?? [];
  return /^\$?Zod(?:Mini)?(\w+?)(?:JIT)?$/.exec(name)?.[1] ?? "";
}

export const lazyInner = (schema: Schema): Schema =>
  (schema._zod as unknown as { innerType: Schema }).innerType;

/** An object's shape as it was given, if it can be had without running its getters. */
export function peekShape(schema: Schema): object | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(schema._zod.def, "shape");
  return descriptor?.value ?? (descriptor?.get as { raw?: object } | undefined)?.raw;
}

/** The value of a property, unless it is a getter. */
export const peek = (from: object | undefined, key: string): Schema | undefined =>
  from && Object.getOwnPropertyDescriptor(from, key)?.value;

/** Throws as Zod does if a callback gave a promise to a caller that can't wait. */
export function awaitable<Result>(result: Result, env: Env): Result {
  if (env.async === false && result instanceof Promise) throw new $ZodAsyncError();
  return result;
}

/** Runs a schema in Zod's interpreter, not in code that `z.compile` made: that would call the user's code again on failure. */
export function runnerOf(schema: Schema): Callback {
  const live = schema._zod.run as unknown as Callback & { __originalRun?: Callback };
  const run = live.__originalRun ?? live;
  return (payload, env) => awaitable(run(payload, env), env);
}

/** Whether `name`, such as `"$ZodCheck"`, is among the constructors that made the schema. */
export const hasTrait = (schema: Schema, name: string): boolean => schema._zod.traits.has(name);

/** The values that a schema takes, if Zod can list them. */
export const listedValuesOf = (schema: Schema): ReadonlySet<unknown> | undefined => schema._zod.values;

/** The same for the field `key` of an object. */
export const listedValuesAt = (schema: Schema, key: string): ReadonlySet<unknown> | undefined =>
  schema._zod.propValues?.[key];

/** The class of a `z.instanceof`. */
export const requiredClassOf = (schema: Schema): unknown => schema._zod.bag.Class;

/** The function that runs a check. */
export const checkerOf = (check: $ZodCheck): ((payload: never) => unknown) => check._zod.check;

/** Makes Zod call `run` for `schema`, in place of its own parser and checks. */
export function replaceRunner(schema: Schema, run: (payload: never, env: Env) => unknown): void {
  Object.assign(schema._zod, { parse: run, run });
}
