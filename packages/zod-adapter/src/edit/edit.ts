import type { JsonSource } from "@wireshape/core";
import { edit as editText } from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import { fastPlanOf } from "../operations/fast-plans.js";
import { binary, safe, safeAsync, throwing, throwingAsync } from "../operations/forms.js";
import type { SafeResult } from "../types/methods.js";
import type { RewriteOptions, Rewritten } from "./rewrite.js";

// biome-ignore lint/suspicious/noConfusingVoidType: a function that only mutates returns `void`
type Changed<S extends SomeType> = NoInfer<output<S>> | void;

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
  change: (draft: NoInfer<output<S>>) => Changed<S>,
  options?: RewriteOptions,
): Rewritten<Source> => binary(editText, throwing, schema, source, change, options, fastPlanOf);

/** `edit` that returns its error. */
export const safeEdit = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  change: (draft: NoInfer<output<S>>) => Changed<S>,
  options?: RewriteOptions,
): SafeResult<S, Rewritten<Source>> => binary(editText, safe, schema, source, change, options, fastPlanOf);

/** `edit` for a schema with async parts, or a change that is async. */
export const editAsync = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  change: (draft: NoInfer<output<S>>) => Changed<S> | Promise<Changed<S>>,
  options?: RewriteOptions,
): Promise<Rewritten<Source>> => binary(editText, throwingAsync, schema, source, change, options, fastPlanOf);

/** `editAsync` that returns its error. */
export const safeEditAsync = <S extends SomeType, Source extends JsonSource>(
  schema: S,
  source: Source,
  change: (draft: NoInfer<output<S>>) => Changed<S> | Promise<Changed<S>>,
  options?: RewriteOptions,
): Promise<SafeResult<S, Rewritten<Source>>> =>
  binary(editText, safeAsync, schema, source, change, options, fastPlanOf);
