import { diffText, diffValues } from "@wireshape/core/internal-files";
import type { output, SomeType } from "zod/v4/core";
import { binary, safe, safeAsync, throwing, throwingAsync } from "../operations/forms.js";
import type { Call, SafeResult, StringifyOptions } from "../types/methods.js";
import type { Patch } from "../types/wire.js";

/** The smallest patch for which `merge(before, patch)` equals `after`. Throws Zod's error if there is none. */
export const diff = <S extends SomeType>(
  schema: S,
  before: NoInfer<output<S>>,
  after: NoInfer<output<S>>,
  options?: Call,
): Patch<S> => binary(diffValues, throwing, schema, before, after, options);

/** `diff` that returns its error. */
export const safeDiff = <S extends SomeType>(
  schema: S,
  before: NoInfer<output<S>>,
  after: NoInfer<output<S>>,
  options?: Call,
): SafeResult<S, Patch<S>> => binary(diffValues, safe, schema, before, after, options);

/** `diff` for a schema with async parts. */
export const diffAsync = <S extends SomeType>(
  schema: S,
  before: NoInfer<output<S>>,
  after: NoInfer<output<S>>,
  options?: Call,
): Promise<Patch<S>> => binary(diffValues, throwingAsync, schema, before, after, options);

/** `diffAsync` that returns its error. */
export const safeDiffAsync = <S extends SomeType>(
  schema: S,
  before: NoInfer<output<S>>,
  after: NoInfer<output<S>>,
  options?: Call,
): Promise<SafeResult<S, Patch<S>>> => binary(diffValues, safeAsync, schema, before, after, options);

/** The patch of `diff` as JSON text, for `mergeJson` or the body of a PATCH request. */
export const diffJson = <S extends SomeType>(
  schema: S,
  before: NoInfer<output<S>>,
  after: NoInfer<output<S>>,
  options?: StringifyOptions,
): string => binary(diffText, throwing, schema, before, after, options);

/** `diffJson` that returns its error. */
export const safeDiffJson = <S extends SomeType>(
  schema: S,
  before: NoInfer<output<S>>,
  after: NoInfer<output<S>>,
  options?: StringifyOptions,
): SafeResult<S, string> => binary(diffText, safe, schema, before, after, options);

/** `diffJson` for a schema with async parts. */
export const diffJsonAsync = <S extends SomeType>(
  schema: S,
  before: NoInfer<output<S>>,
  after: NoInfer<output<S>>,
  options?: StringifyOptions,
): Promise<string> => binary(diffText, throwingAsync, schema, before, after, options);

/** `diffJsonAsync` that returns its error. */
export const safeDiffJsonAsync = <S extends SomeType>(
  schema: S,
  before: NoInfer<output<S>>,
  after: NoInfer<output<S>>,
  options?: StringifyOptions,
): Promise<SafeResult<S, string>> => binary(diffText, safeAsync, schema, before, after, options);
