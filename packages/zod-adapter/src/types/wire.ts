import type * as z from "zod";
import type { SomeType } from "zod/v4/core";
import type { Combinators, Tagger } from "./combinators.js";
import type { ClassicReadResult } from "./errors.js";
import type { Form, WireForm } from "./form.js";
import type { IsClassic, Wired } from "./helpers.js";
import type { Call, JsonMethods } from "./methods.js";

export type { Patch } from "./patch.js";

/** The wire form as it is written: a field with a default is always there, and nothing is coerced. */
export type Reply<Schema extends SomeType> = Form<Schema, object, "reply">;

// The forms are computed here, in an interface, and `T` is bound by `SomeType` and not `$ZodType`:
// either change would make TypeScript ask for the type of a recursive schema while it is being declared.
export interface WireInternals<T extends SomeType, W> extends z.core._$ZodTypeInternals {
  def: z.core.$ZodLazyDef;
  output: WireForm<T, W, "output">;
  input: WireForm<T, W, "input">;
  // The string that holds embedded JSON is needed, whatever is inside it.
  optin: "embedded" extends keyof W ? undefined : T["_zod"]["optin"];
  optout: "embedded" extends keyof W ? undefined : T["_zod"]["optout"];
  values: T["_zod"]["values"];
  pattern: T["_zod"]["pattern"];
  propValues: T["_zod"]["propValues"];
  /** Exists for types only. */
  readonly wire: { source: T; settings: W };
}

/** A Zod schema that also says how its values travel as JSON. `T` is the wrapped schema and `W` the settings. */
export interface Wire<T extends SomeType, W = object>
  extends z._ZodType<WireInternals<T, W>>,
    Combinators<"main", T, W>,
    JsonMethods {
  /** `parse` that returns its error, whose paths are wire names. */
  safeParse(data: unknown, params?: Call): ClassicReadResult<this, z.output<this>>;
  /** `parseAsync` that returns its error, whose paths are wire names. */
  safeParseAsync(data: unknown, params?: Call): Promise<ClassicReadResult<this, z.output<this>>>;
  /** `safeParseAsync` */
  spa: (data: unknown, params?: Call) => Promise<ClassicReadResult<this, z.output<this>>>;
  /** `decode` that returns its error, whose paths are wire names. */
  safeDecode(data: z.input<this>, params?: Call): ClassicReadResult<this, z.output<this>>;
  /** `decodeAsync` that returns its error, whose paths are wire names. */
  safeDecodeAsync(data: z.input<this>, params?: Call): Promise<ClassicReadResult<this, z.output<this>>>;

  /** Validates a decoded value and returns its wire form. Throws a `ZodError`. */
  encode(value: z.output<this>, params?: Call): z.input<this>;
  /** `encode` that returns its error. */
  safeEncode(value: z.output<this>, params?: Call): z.ZodSafeParseResult<z.input<this>>;
  /** `encode` for a schema with async parts. */
  encodeAsync(value: z.output<this>, params?: Call): Promise<z.input<this>>;
  /** `encodeAsync` that returns its error. */
  safeEncodeAsync(value: z.output<this>, params?: Call): Promise<z.ZodSafeParseResult<z.input<this>>>;
}

/** The main entry's `wire`. */
export interface WireFunction {
  /** A schema that is already wired is returned as it is. */
  <T extends SomeType & Wired & IsClassic>(schema: T): T;
  /** Gives a wire of `wireshape/mini` the methods, JSON Schema and generated code. */
  <T extends SomeType, W>(schema: SomeType & Wired<T, W>): Wire<T, W>;
  /** Wraps a Zod schema so that combinators can say how it travels as JSON. */
  <T extends SomeType>(schema: T): Wire<T>;
}

/** The main entry's `tagged`. */
export type TaggedFunction<T extends SomeType, W> = Tagger<"main", T, W>;

/** The main entry's `numberText`. */
export type NumberTextFunction = () => Wire<z.ZodString, { numberText: true }>;

/** The main entry's `embeddedJson`. */
export type EmbeddedJsonFunction = <T extends SomeType>(schema: T) => Wire<T, { embedded: true }>;

/** The main entry's `preprocess`. */
export type PreprocessFunction = <T extends SomeType, Sent = unknown>(
  fn: (value: Sent, context: z.core.$RefinementCtx) => unknown,
  schema: T,
) => Wire<T, { preprocess: true }>;
