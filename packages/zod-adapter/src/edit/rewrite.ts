import type { JsonSource, ReadOptions, WriteOptions } from "@wireshape/core";
import { rewrite as rewriteText } from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import { fastPlanOf } from "../operations/fast-plans.js";
import { binary, safe, safeAsync, throwing, throwingAsync } from "../operations/forms.js";
import type { Call, SafeResult } from "../types/methods.js";

/** Options of `edit` and `rewrite`: those of `parseJson` and of `stringify`. `space` counts only where the source shows no layout. */
export interface RewriteOptions extends ReadOptions, WriteOptions, Call {}

/** A string for a string, and bytes for bytes. */
export type Rewritten<Source> = Source extends string ? string : Uint8Array;

/** Validates a decoded value and writes it as the smallest edit of `source`. Throws Zod's error. */
export const rewrite = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  value: NoInfer<output<S>>,
  options?: RewriteOptions,
): Rewritten<Source> => binary(rewriteText, throwing, schema, source, value, options, fastPlanOf);

/** `rewrite` that returns its error. */
export const safeRewrite = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  value: NoInfer<output<S>>,
  options?: RewriteOptions,
): SafeResult<S, Rewritten<Source>> => binary(rewriteText, safe, schema, source, value, options, fastPlanOf);

/** `rewrite` for a schema with async parts. */
export const rewriteAsync = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  value: NoInfer<output<S>>,
  options?: RewriteOptions,
): Promise<Rewritten<Source>> =>
  binary(rewriteText, throwingAsync, schema, source, value, options, fastPlanOf);

/** `rewriteAsync` that returns its error. */
export const safeRewriteAsync = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  value: NoInfer<output<S>>,
  options?: RewriteOptions,
): Promise<SafeResult<S, Rewritten<Source>>> =>
  binary(rewriteText, safeAsync, schema, source, value, options, fastPlanOf);
