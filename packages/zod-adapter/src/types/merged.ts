// The result of a merge: the schema's output, and the stored members that the schema doesn't know.
import type { output } from "zod/v4/core";
import type { DefOf, Get, IsObjectSchema, KeysOfEach, Plain, ShapeOf, Wired } from "./helpers.js";

/** The schema that a patch is merged as, or `never` if the patch may replace the value and all that it holds. */
export type MergedAs<T> = unknown extends T
  ? never
  : T extends Wired<infer Source, infer W>
    ? [keyof W & ("raw" | "numberText" | "embedded")] extends [never]
      ? "tagOptions" extends keyof W
        ? Source
        : MergedAs<Source>
      : never
    : DefOf<T> extends { type: "object" | "intersection" } | { discriminator: string }
      ? T
      : DefOf<T> extends { innerType: infer Inner } | { getter: () => infer Inner }
        ? MergedAs<Inner>
        : never;

/** A field that is always an object is always merged, so what is stored in it stays too. */
type KeptInField<Field, Stored, Decoded> = [Stored, Decoded] extends [object, object]
  ? [KeptKeys<Field, Stored, Decoded>] extends [never]
    ? never
    : Keeping<Field, Stored, Decoded>
  : never;

type FieldOf<T, K> = IsObjectSchema<MergedAs<T>> extends true ? Get<ShapeOf<MergedAs<T>>, K> : undefined;

/** A merge copies an instance of a class into a plain object, which has none of its methods. */
type IsMethod<Value> = unknown extends Value
  ? false
  : [Value] extends [(...args: never) => unknown]
    ? true
    : false;

type KeptKey<T, Stored, Decoded, K extends keyof Stored> =
  K extends KeysOfEach<Decoded>
    ? [KeptInField<FieldOf<T, K>, Stored[K], Get<Decoded, K>>] extends [never]
      ? never
      : K
    : IsMethod<Stored[K]> extends true
      ? never
      : K;

export type KeptKeys<T, Stored, Decoded> = [MergedAs<T>] extends [never]
  ? never
  : unknown extends Stored
    ? never
    : Stored extends object
      ? { [K in keyof Stored]-?: KeptKey<T, Stored, Decoded, K> }[keyof Stored]
      : never;

type Kept<T, Stored, Decoded> = {
  [K in keyof Stored as KeptKey<T, Stored, Decoded, K>]: K extends KeysOfEach<Decoded>
    ? KeptInField<FieldOf<T, K>, Stored[K], Get<Decoded, K>>
    : Stored[K];
};

type Overlaid<Decoded, Others> = Decoded extends object
  ? Others extends object
    ? Plain<{ [K in keyof Decoded as K extends keyof Others ? never : K]: Decoded[K] } & Others>
    : Decoded
  : Decoded;

export type Keeping<T, Stored, Decoded> = Overlaid<Decoded, Kept<T, Stored, Decoded>>;

/**
 * What merging into `Current` gives. Over a type parameter the condition stays open; both branches are then
 * known to be the schema's output, and as in `Unless` that output can be assigned to it.
 */
export type Merged<Schema, Current> = ([KeptKeys<Schema, Current, output<Schema>>] extends [never]
  ? { is: output<Schema> }
  : { is: Extract<Keeping<Schema, Current, output<Schema>>, output<Schema>> })["is"];
