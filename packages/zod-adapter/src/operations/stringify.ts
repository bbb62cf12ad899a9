import { write } from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import type { SafeResult, StringifyOptions } from "../types/methods.js";
import { safe, safeAsync, throwing, throwingAsync, unary } from "./forms.js";

/** Validates a decoded value and writes its wire form as JSON text. Throws Zod's error. */
export const stringify = <S extends SomeType>(
  schema: S,
  value: NoInfer<output<S>>,
  options?: StringifyOptions,
): string => unary(write, throwing, schema, value, options);

/** `stringify` that returns its error. */
export const safeStringify = <S extends SomeType>(
  schema: S,
  value: NoInfer<output<S>>,
  options?: StringifyOptions,
): SafeResult<S, string> => unary(write, safe, schema, value, options);

/** `stringify` for a schema with async parts. */
export const stringifyAsync = <S extends SomeType>(
  schema: S,
  value: NoInfer<output<S>>,
  options?: StringifyOptions,
): Promise<string> => unary(write, throwingAsync, schema, value, options);

/** `stringifyAsync` that returns its error. */
export const safeStringifyAsync = <S extends SomeType>(
  schema: S,
  value: NoInfer<output<S>>,
  options?: StringifyOptions,
): Promise<SafeResult<S, string>> => unary(write, safeAsync, schema, value, options);
