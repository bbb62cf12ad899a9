// The results of the safe operations. The paths of a reading's issues are wire names, and Zod takes the keys
// of `z.flattenError` and `z.treeifyError` from the type argument of the error.
import type * as z from "zod";
import type { $ZodError, input, output, util } from "zod/v4/core";
import type { IsClassic, KeysOfEach, Opaque, ValueIn } from "./helpers.js";

type Containers<Data> = Exclude<Extract<Data, object>, Opaque>;

type HoldsNames<Data> = Containers<Data> extends never ? false : true;

/** `z.treeifyError` hides what is inside an optional member, so the members that hold names are required. */
export type NamesInObjects<Objects> = {
  [K in KeysOfEach<Objects> as HoldsNames<ValueIn<Objects, K>> extends true ? K : never]: NamesIn<
    ValueIn<Objects, K>
  >;
} & { [K in KeysOfEach<Objects>]?: unknown };

/**
 * Every name in wire data, at its depth, without the types of the values, which may contradict the decoded ones:
 * `{ a: { b: string } } | { c: number }` gives `{ a: { b?: unknown }; c?: unknown }`.
 */
export type NamesIn<Data, Objects = Exclude<Containers<Data>, readonly unknown[]>> = unknown extends Data
  ? unknown
  : HoldsNames<Data> extends false
    ? unknown
    : [Objects] extends [never]
      ? NamesIn<Extract<Data, readonly unknown[]>[number]>[]
      : NamesInObjects<Objects>;

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The wire names of a schema, to intersect with its decoded form. */
export type WireNamesOf<Schema> =
  IsSame<input<Schema>, output<Schema>> extends true ? unknown : NamesIn<input<Schema>>;

/** The error of the schema's own kind of Zod. */
export type ErrorOf<Schema, Names> = Schema extends IsClassic ? z.ZodError<Names> : $ZodError<Names>;

/** The result of a safe function whose issues have decoded paths, as those of writing do. */
export type SafeResult<Schema, Data> = Schema extends IsClassic
  ? z.ZodSafeParseResult<Data>
  : util.SafeParseResult<Data>;

/**
 * The result of a wire's method that reads. The decoded names stay, and it is made of Zod's own two halves, so that
 * a function which takes a `ZodSafeParseResult<Data>` or a `ZodError<Data>` takes it and infers `Data`.
 */
export type ClassicReadResult<Schema, Data> =
  z.ZodSafeParseSuccess<Data> | z.ZodSafeParseError<Data & WireNamesOf<Schema>>;

export type MiniReadResult<Schema, Data> =
  util.SafeParseSuccess<Data> | util.SafeParseError<Data & WireNamesOf<Schema>>;

/** The same for a function that takes any schema. */
export type ReadResult<Schema, Data = output<Schema>> = Schema extends IsClassic
  ? ClassicReadResult<Schema, Data>
  : MiniReadResult<Schema, Data>;

/** The error of `ReadResult`. */
export type ReadError<Schema> = ErrorOf<Schema, output<Schema> & WireNamesOf<Schema>>;

/** The result of a reading that need not be Zod's result for `Data`. Its error has the wire names only. */
export type WireResult<Schema, Data = output<Schema>> =
  | z.ZodSafeParseSuccess<Data>
  | { success: false; data?: never; error: ErrorOf<Schema, NamesIn<input<Schema>>> };
