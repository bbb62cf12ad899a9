import type * as mini from "zod/mini";
import type { $RefinementCtx, output, SomeType } from "zod/v4/core";
import type { Combinators, Tagger } from "./combinators.js";
import type { MiniReadResult } from "./errors.js";
import type { IsClassic, Wired } from "./helpers.js";
import type { Call } from "./methods.js";
import type { WireInternals } from "./wire.js";

/** A `zod/mini` schema that also says how its values travel as JSON. `T` is the wrapped schema and `W` the settings. */
export interface MiniWire<T extends SomeType, W = object>
  // biome-ignore lint/suspicious/noExplicitAny: as in Zod's own schemas, the internals hold both types
  extends mini.ZodMiniType<any, any, WireInternals<T, W>>,
    Combinators<"mini", T, W> {
  /** `parse` that returns its error, whose paths are wire names. */
  safeParse(data: unknown, params?: Call): MiniReadResult<this, output<this>>;
  /** `parseAsync` that returns its error, whose paths are wire names. */
  safeParseAsync(data: unknown, params?: Call): Promise<MiniReadResult<this, output<this>>>;
}

/** The small entry's `wire`. */
export interface MiniWireFunction {
  /** Makes a wire of the main entry again, with all that it states. */
  <T extends SomeType, W>(schema: SomeType & Wired<T, W> & IsClassic): MiniWire<T, W>;
  /** A schema that is already wired is returned as it is. */
  <T extends SomeType & Wired>(schema: T): T;
  /** Wraps a Zod schema so that combinators can say how it travels as JSON. */
  <T extends SomeType>(schema: T): MiniWire<T>;
}

/** The small entry's `tagged`. */
export type MiniTaggedFunction<T extends SomeType, W> = Tagger<"mini", T, W>;

/** The small entry's `numberText`. */
export type MiniNumberTextFunction = () => MiniWire<mini.ZodMiniString<string>, { numberText: true }>;

/** The small entry's `embeddedJson`. */
export type MiniEmbeddedJsonFunction = <T extends SomeType>(schema: T) => MiniWire<T, { embedded: true }>;

/** The small entry's `preprocess`. */
export type MiniPreprocessFunction = <T extends SomeType, Sent = unknown>(
  fn: (value: Sent, context: $RefinementCtx) => unknown,
  schema: T,
) => MiniWire<T, { preprocess: true }>;
