import type { JsonSource } from "@wireshape/core";
import { mergeText, mergeValue } from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import type { MergeCall, MergeJsonCall, SafeResult } from "../types/methods.js";
import { binary, safe, safeAsync, throwing, throwingAsync } from "./forms.js";

/** Merges a patch of wire data into a decoded value. Throws Zod's error, and then has changed nothing. */
export const merge = <S extends SomeType>(
  schema: S,
  current: NoInfer<output<S>>,
  patch: unknown,
  options?: MergeCall,
): output<S> => binary(mergeValue, throwing, schema, current, patch, options);

/** `merge` that returns its error. */
export const safeMerge = <S extends SomeType>(
  schema: S,
  current: NoInfer<output<S>>,
  patch: unknown,
  options?: MergeCall,
): SafeResult<S, output<S>> => binary(mergeValue, safe, schema, current, patch, options);

/** `merge` for a schema with async parts. */
export const mergeAsync = <S extends SomeType>(
  schema: S,
  current: NoInfer<output<S>>,
  patch: unknown,
  options?: MergeCall,
): Promise<output<S>> => binary(mergeValue, throwingAsync, schema, current, patch, options);

/** `mergeAsync` that returns its error. */
export const safeMergeAsync = <S extends SomeType>(
  schema: S,
  current: NoInfer<output<S>>,
  patch: unknown,
  options?: MergeCall,
): Promise<SafeResult<S, output<S>>> => binary(mergeValue, safeAsync, schema, current, patch, options);

/** Reads a patch from JSON text, as `parseJson` does, and merges it. */
export const mergeJson = <S extends SomeType>(
  schema: S,
  current: NoInfer<output<S>>,
  source: JsonSource,
  options?: MergeJsonCall,
): output<S> => binary(mergeText, throwing, schema, current, source, options);

/** `mergeJson` that returns its error. */
export const safeMergeJson = <S extends SomeType>(
  schema: S,
  current: NoInfer<output<S>>,
  source: JsonSource,
  options?: MergeJsonCall,
): SafeResult<S, output<S>> => binary(mergeText, safe, schema, current, source, options);

/** `mergeJson` for a schema with async parts. */
export const mergeJsonAsync = <S extends SomeType>(
  schema: S,
  current: NoInfer<output<S>>,
  source: JsonSource,
  options?: MergeJsonCall,
): Promise<output<S>> => binary(mergeText, throwingAsync, schema, current, source, options);

/** `mergeJsonAsync` that returns its error. */
export const safeMergeJsonAsync = <S extends SomeType>(
  schema: S,
  current: NoInfer<output<S>>,
  source: JsonSource,
  options?: MergeJsonCall,
): Promise<SafeResult<S, output<S>>> => binary(mergeText, safeAsync, schema, current, source, options);
