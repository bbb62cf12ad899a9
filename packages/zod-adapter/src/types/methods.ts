import type { JsonSource, MergeOptions, Position, ReadOptions, WriteOptions } from "@wireshape/core";
import type * as z from "zod";
import type { ClassicReadResult } from "./errors.js";
import type { Merged, StoredArgument } from "./merged.js";
import type { AnyPatch, CheckedPatch } from "./patch.js";

// Puts that entry into the program of anyone who uses these types, which is where TypeScript looks for names.
export type {} from "../internal-types.js";
export type { SafeResult } from "./errors.js";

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

/** What a wire can do with values, beyond Zod's own methods. */
export interface JsonMethods {
  /** Reads JSON text exactly and decodes it. Throws a `ZodError` whose issues have positions. */
  parseJson(source: JsonSource, options?: ParseJsonOptions): z.output<this>;
  /** `parseJson` that returns its error. */
  safeParseJson(source: JsonSource, options?: ParseJsonOptions): ClassicReadResult<this, z.output<this>>;
  /** `parseJson` for a schema with async parts. */
  parseJsonAsync(source: JsonSource, options?: ParseJsonOptions): Promise<z.output<this>>;
  /** `parseJsonAsync` that returns its error. */
  safeParseJsonAsync(
    source: JsonSource,
    options?: ParseJsonOptions,
  ): Promise<ClassicReadResult<this, z.output<this>>>;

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
  merge<Current, Given = AnyPatch<this>>(
    current: StoredArgument<this, Current>,
    patch: CheckedPatch<this, Given>,
    options?: MergeCall,
  ): Merged<this, Current>;
  /** `merge` that returns its error. */
  safeMerge<Current, Given = AnyPatch<this>>(
    current: StoredArgument<this, Current>,
    patch: CheckedPatch<this, Given>,
    options?: MergeCall,
  ): ClassicReadResult<this, Merged<this, Current>>;
  /** `merge` for a schema with async parts. */
  mergeAsync<Current, Given = AnyPatch<this>>(
    current: StoredArgument<this, Current>,
    patch: CheckedPatch<this, Given>,
    options?: MergeCall,
  ): Promise<Merged<this, Current>>;
  /** `mergeAsync` that returns its error. */
  safeMergeAsync<Current, Given = AnyPatch<this>>(
    current: StoredArgument<this, Current>,
    patch: CheckedPatch<this, Given>,
    options?: MergeCall,
  ): Promise<ClassicReadResult<this, Merged<this, Current>>>;

  /** Reads a patch from JSON text, as `parseJson` does, and merges it. */
  mergeJson<Current>(
    current: StoredArgument<this, Current>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): Merged<this, Current>;
  /** `mergeJson` that returns its error. */
  safeMergeJson<Current>(
    current: StoredArgument<this, Current>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): ClassicReadResult<this, Merged<this, Current>>;
  /** `mergeJson` for a schema with async parts. */
  mergeJsonAsync<Current>(
    current: StoredArgument<this, Current>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): Promise<Merged<this, Current>>;
  /** `mergeJsonAsync` that returns its error. */
  safeMergeJsonAsync<Current>(
    current: StoredArgument<this, Current>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): Promise<ClassicReadResult<this, Merged<this, Current>>>;
}

/** Any wire whose decoded value is `Output`, without its combinators: the type for a parameter. */
export interface AnyWire<Output = unknown> extends z.ZodType<Output>, JsonMethods {}
