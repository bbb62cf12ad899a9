import type { JsonSource, MergeOptions, Position, ReadOptions, WriteOptions } from "@wireshape/core";
import type * as z from "zod";
import type { IsClassic } from "./helpers.js";

// Puts that entry into the program of anyone who uses these types, which is where TypeScript looks for names.
export type {} from "../internal-types.js";

declare module "zod/v4/core" {
  interface $ZodIssueBase {
    /** Where the issue is, if it comes from JSON text that wireshape read. */
    readonly position?: Position;
  }
  interface $ZodIssueUnrecognizedKeys {
    /** The declared name for each unknown one that is a likely typo, under a wireshape policy. */
    readonly suggestions?: Record<string, string>;
  }
}

/** Zod's settings for one call: an error map, `reportInput` and `jitless`. */
export type Call = z.core.ParseContext<z.core.$ZodIssue>;

/** Options of `parseJson`. */
export interface ParseJsonOptions extends ReadOptions, Call {}
/** Options of `stringify`. */
export interface StringifyOptions extends WriteOptions, Call {}
/** Options of `merge`. */
export interface MergeCall extends MergeOptions, Call {}
/** Options of `mergeJson`. */
export interface MergeJsonCall extends MergeCall, ReadOptions {}

/** The result of a safe function, with the error of the schema's own kind of Zod. */
export type SafeResult<Schema, Data> = Schema extends IsClassic
  ? z.ZodSafeParseResult<Data>
  : z.core.util.SafeParseResult<Data>;

/** What a wire can do with values, beyond Zod's own methods. */
export interface JsonMethods {
  /** Reads JSON text exactly and decodes it. Throws a `ZodError` whose issues have positions. */
  parseJson(source: JsonSource, options?: ParseJsonOptions): z.output<this>;
  /** `parseJson` that returns its error. */
  safeParseJson(source: JsonSource, options?: ParseJsonOptions): z.ZodSafeParseResult<z.output<this>>;
  /** `parseJson` for a schema with async parts. */
  parseJsonAsync(source: JsonSource, options?: ParseJsonOptions): Promise<z.output<this>>;
  /** `parseJsonAsync` that returns its error. */
  safeParseJsonAsync(
    source: JsonSource,
    options?: ParseJsonOptions,
  ): Promise<z.ZodSafeParseResult<z.output<this>>>;

  /** Validates a decoded value and writes its wire form as JSON text. Throws a `ZodError`. */
  stringify(value: z.output<this>, options?: StringifyOptions): string;
  /** `stringify` that returns its error. */
  safeStringify(value: z.output<this>, options?: StringifyOptions): z.ZodSafeParseResult<string>;
  /** `stringify` for a schema with async parts. */
  stringifyAsync(value: z.output<this>, options?: StringifyOptions): Promise<string>;
  /** `stringifyAsync` that returns its error. */
  safeStringifyAsync(
    value: z.output<this>,
    options?: StringifyOptions,
  ): Promise<z.ZodSafeParseResult<string>>;

  /** Merges a patch of wire data into a decoded value. Throws a `ZodError`, and then has changed nothing. */
  merge(current: z.output<this>, patch: unknown, options?: MergeCall): z.output<this>;
  /** `merge` that returns its error. */
  safeMerge(
    current: z.output<this>,
    patch: unknown,
    options?: MergeCall,
  ): z.ZodSafeParseResult<z.output<this>>;
  /** `merge` for a schema with async parts. */
  mergeAsync(current: z.output<this>, patch: unknown, options?: MergeCall): Promise<z.output<this>>;
  /** `mergeAsync` that returns its error. */
  safeMergeAsync(
    current: z.output<this>,
    patch: unknown,
    options?: MergeCall,
  ): Promise<z.ZodSafeParseResult<z.output<this>>>;

  /** Reads a patch from JSON text, as `parseJson` does, and merges it. */
  mergeJson(current: z.output<this>, source: JsonSource, options?: MergeJsonCall): z.output<this>;
  /** `mergeJson` that returns its error. */
  safeMergeJson(
    current: z.output<this>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): z.ZodSafeParseResult<z.output<this>>;
  /** `mergeJson` for a schema with async parts. */
  mergeJsonAsync(
    current: z.output<this>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): Promise<z.output<this>>;
  /** `mergeJsonAsync` that returns its error. */
  safeMergeJsonAsync(
    current: z.output<this>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): Promise<z.ZodSafeParseResult<z.output<this>>>;
}

/** Any wire whose decoded value is `Output`, without its combinators: the type for a parameter. */
export interface AnyWire<Output = unknown> extends z.ZodType<Output>, JsonMethods {}
