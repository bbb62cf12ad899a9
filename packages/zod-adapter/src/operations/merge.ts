import type { JsonSource } from "@wireshape/core";
import { mergeText, mergeValue } from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import type { ReadResult } from "../types/errors.js";
import type { Merged } from "../types/merged.js";
import type { MergeCall, MergeJsonCall } from "../types/methods.js";
import type { AnyPatch, CheckedPatch } from "../types/patch.js";
import { binary, safe, safeAsync, throwing, throwingAsync } from "./forms.js";

/** Merges a patch of wire data into a decoded value. Throws Zod's error, and then has changed nothing. */
export const merge = <S extends SomeType, Current extends output<S> = output<S>, Given = AnyPatch<S>>(
  schema: S,
  current: Current,
  patch: CheckedPatch<NoInfer<S>, Given>,
  options?: MergeCall,
): Merged<S, Current> => binary(mergeValue, throwing, schema, current, patch, options);

/** `merge` that returns its error. */
export const safeMerge = <S extends SomeType, Current extends output<S> = output<S>, Given = AnyPatch<S>>(
  schema: S,
  current: Current,
  patch: CheckedPatch<NoInfer<S>, Given>,
  options?: MergeCall,
): ReadResult<S, Merged<S, Current>> => binary(mergeValue, safe, schema, current, patch, options);

/** `merge` for a schema with async parts. */
export const mergeAsync = <S extends SomeType, Current extends output<S> = output<S>, Given = AnyPatch<S>>(
  schema: S,
  current: Current,
  patch: CheckedPatch<NoInfer<S>, Given>,
  options?: MergeCall,
): Promise<Merged<S, Current>> => binary(mergeValue, throwingAsync, schema, current, patch, options);

/** `mergeAsync` that returns its error. */
export const safeMergeAsync = <
  S extends SomeType,
  Current extends output<S> = output<S>,
  Given = AnyPatch<S>,
>(
  schema: S,
  current: Current,
  patch: CheckedPatch<NoInfer<S>, Given>,
  options?: MergeCall,
): Promise<ReadResult<S, Merged<S, Current>>> =>
  binary(mergeValue, safeAsync, schema, current, patch, options);

/** Reads a patch from JSON text, as `parseJson` does, and merges it. */
export const mergeJson = <S extends SomeType, Current extends output<S> = output<S>>(
  schema: S,
  current: Current,
  source: JsonSource,
  options?: MergeJsonCall,
): Merged<S, Current> => binary(mergeText, throwing, schema, current, source, options);

/** `mergeJson` that returns its error. */
export const safeMergeJson = <S extends SomeType, Current extends output<S> = output<S>>(
  schema: S,
  current: Current,
  source: JsonSource,
  options?: MergeJsonCall,
): ReadResult<S, Merged<S, Current>> => binary(mergeText, safe, schema, current, source, options);

/** `mergeJson` for a schema with async parts. */
export const mergeJsonAsync = <S extends SomeType, Current extends output<S> = output<S>>(
  schema: S,
  current: Current,
  source: JsonSource,
  options?: MergeJsonCall,
): Promise<Merged<S, Current>> => binary(mergeText, throwingAsync, schema, current, source, options);

/** `mergeJsonAsync` that returns its error. */
export const safeMergeJsonAsync = <S extends SomeType, Current extends output<S> = output<S>>(
  schema: S,
  current: Current,
  source: JsonSource,
  options?: MergeJsonCall,
): Promise<ReadResult<S, Merged<S, Current>>> =>
  binary(mergeText, safeAsync, schema, current, source, options);
