import type { JsonSource, ReadOptions, WriteOptions } from "@wireshape/core";
import { edit as editText, rewrite as rewriteText } from "@wireshape/core/internal-files";
import type { output, SomeType } from "zod/v4/core";
import { fastPlanOf } from "../operations/fast-plans.js";
import { binary, safe, safeAsync, throwing, throwingAsync } from "../operations/forms.js";
import type { ErrorOf, ReadError, WireNamesOf } from "../types/errors.js";
import type { Call } from "../types/methods.js";

/** Options of `edit` and `rewrite`: those of `parseJson` and of `stringify`. `space` counts only where the source shows no layout. */
export interface RewriteOptions extends ReadOptions, WriteOptions, Call {}

/** A string for a string, and bytes for bytes. */
type Rewritten<Source> = Source extends string ? string : Uint8Array;

/** An issue of the source has wire names, and one of the new value has decoded names. */
type EditResult<S, Source> =
  | { success: true; data: Rewritten<Source>; error?: never }
  | { success: false; data?: never; error: ReadError<S> };

/** The same, in a form that is also Zod's result for the text. */
type RewriteResult<S, Source> =
  | { success: true; data: Rewritten<Source>; error?: never }
  | { success: false; data?: never; error: ErrorOf<S, Rewritten<Source> & output<S> & WireNamesOf<S>> };

// biome-ignore lint/suspicious/noConfusingVoidType: a function that only mutates returns `void`
type Changed<S extends SomeType> = output<S> | void;

// With `NoInfer` inside the function's type, the `"prod"` of `{ ...draft, mode: "prod" }` would be widened to a string.
type Change<S extends SomeType> = NoInfer<(draft: output<S>) => Changed<S>>;
type AsyncChange<S extends SomeType> = NoInfer<(draft: output<S>) => Changed<S> | Promise<Changed<S>>>;

/**
 * Reads `source`, lets `change` mutate its value or return a new one, and writes the outcome as the smallest edit.
 * An object takes its undeclared members and its comments along, wherever it moves. Throws Zod's error.
 *
 * @example
 * edit(Notebook, text, (draft) => {
 *   for (const cell of draft.cells) cell.outputs = [];
 * });
 */
export const edit = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  change: Change<S>,
  options?: RewriteOptions,
): Rewritten<Source> => binary(editText, throwing, schema, source, change, options, fastPlanOf);

/** `edit` that returns its error. */
export const safeEdit = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  change: Change<S>,
  options?: RewriteOptions,
): EditResult<S, Source> => binary(editText, safe, schema, source, change, options, fastPlanOf);

/** `edit` for a schema with async parts, or a change that is async. */
export const editAsync = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  change: AsyncChange<S>,
  options?: RewriteOptions,
): Promise<Rewritten<Source>> => binary(editText, throwingAsync, schema, source, change, options, fastPlanOf);

/** `editAsync` that returns its error. */
export const safeEditAsync = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  change: AsyncChange<S>,
  options?: RewriteOptions,
): Promise<EditResult<S, Source>> => binary(editText, safeAsync, schema, source, change, options, fastPlanOf);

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
): RewriteResult<S, Source> => binary(rewriteText, safe, schema, source, value, options, fastPlanOf);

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
): Promise<RewriteResult<S, Source>> =>
  binary(rewriteText, safeAsync, schema, source, value, options, fastPlanOf);
