import type { Answer, Env } from "@wireshape/core";
import { checkSettings, misuse, type Prepared } from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import { safe, safeAsync, throwing, throwingAsync, unary } from "../operations/forms.js";
import type { WireResult } from "../types/errors.js";
import type { Call } from "../types/methods.js";
import type { FormEntry, FormLimits } from "./names.js";
import { readForm } from "./read.js";

/** A `FormData`, a `URLSearchParams`, or anything else that lists names and values as they do. */
export type FormSource = FormData | URLSearchParams | (Iterable<FormEntry> & object);

/** The limits of a form, and Zod's settings for one call. */
export interface FormOptions extends FormLimits, Call {}

const isCount = (value: unknown): boolean =>
  typeof value === "number" && value >= 0 && Math.floor(value) === value;

const CHOICES = {
  maxDepth: isCount,
  maxEntries: isCount,
  error: (): boolean => true,
  reportInput: [true, false],
  jitless: [true, false],
};

/** Throws on a misspelt option, which would otherwise leave a limit unset. */
export const checkFormOptions = (options: FormOptions = {}): void =>
  checkSettings("option", options, CHOICES);

function read(plan: Prepared, source: FormSource, options: FormOptions | undefined, env: Env): Answer {
  checkFormOptions(options);
  if (typeof source !== "object" || !source?.[Symbol.iterator])
    misuse("parseForm() takes a FormData or a URLSearchParams; for an object of strings, use fromQuery()");
  return readForm(plan, source, options, env);
}

/**
 * Decodes a form or a query string with the schema that you have for JSON. Throws Zod's error.
 *
 * @example
 * parseForm(z.object({ page: z.int(), open: z.boolean() }), new URLSearchParams("page=2")); // { page: 2, open: false }
 */
export const parseForm = <S extends SomeType>(
  schema: S,
  form: FormSource,
  options?: FormOptions,
): output<S> => unary(read, throwing, schema, form, options);

/** `parseForm` that returns its error. */
export const safeParseForm = <S extends SomeType>(
  schema: S,
  form: FormSource,
  options?: FormOptions,
): WireResult<S> => unary(read, safe, schema, form, options);

/** `parseForm` for a schema with async parts. */
export const parseFormAsync = <S extends SomeType>(
  schema: S,
  form: FormSource,
  options?: FormOptions,
): Promise<output<S>> => unary(read, throwingAsync, schema, form, options);

/** `parseFormAsync` that returns its error. */
export const safeParseFormAsync = <S extends SomeType>(
  schema: S,
  form: FormSource,
  options?: FormOptions,
): Promise<WireResult<S>> => unary(read, safeAsync, schema, form, options);
