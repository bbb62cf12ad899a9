import type { JsonSource } from "@wireshape/core";
import { read } from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import type { ReadResult } from "../types/errors.js";
import type { ParseJsonOptions } from "../types/methods.js";
import { safe, safeAsync, throwing, throwingAsync, unary } from "./forms.js";

/** Reads JSON text exactly and decodes it. Throws an error whose issues have positions. */
export const parseJson = <S extends SomeType>(
  schema: S,
  source: JsonSource,
  options?: ParseJsonOptions,
): output<S> => unary(read, throwing, schema, source, options);

/** `parseJson` that returns its error. */
export const safeParseJson = <S extends SomeType>(
  schema: S,
  source: JsonSource,
  options?: ParseJsonOptions,
): ReadResult<S> => unary(read, safe, schema, source, options);

/** `parseJson` for a schema with async parts. */
export const parseJsonAsync = <S extends SomeType>(
  schema: S,
  source: JsonSource,
  options?: ParseJsonOptions,
): Promise<output<S>> => unary(read, throwingAsync, schema, source, options);

/** `parseJsonAsync` that returns its error. */
export const safeParseJsonAsync = <S extends SomeType>(
  schema: S,
  source: JsonSource,
  options?: ParseJsonOptions,
): Promise<ReadResult<S>> => unary(read, safeAsync, schema, source, options);
