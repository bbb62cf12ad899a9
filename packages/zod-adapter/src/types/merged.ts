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

type FieldOf<T, K> = IsObjectSchema<MergedAs<T>> extends true ? Get<ShapeOf<MergedAs<T>>, K> : undefined;

/** The stored members that the schema doesn't declare. A merge copies a class's instance without its methods. */
type UndeclaredKeys<Stored, Declared, K = Exclude<keyof Stored, Declared>> = K extends keyof Stored
  ? unknown extends Stored[K]
    ? K
    : Stored[K] extends (...args: never) => unknown
      ? never
      : K
  : never;

/** The declared fields that hold undeclared members. A field that is always an object is always merged. */
export type DeeperKeys<T, Stored, Decoded, K = keyof Decoded> = K extends keyof Stored & keyof Decoded
  ? Decoded[K] extends Record<string, unknown>
    ? [KeptKeys<FieldOf<T, K>, Stored[K], Decoded[K]>] extends [never]
      ? never
      : K
    : never
  : never;

export type KeptKeys<T, Stored, Decoded> = unknown extends Stored
  ? never
  : [MergedAs<T>] extends [never]
    ? never
    : Stored extends object
      ? UndeclaredKeys<Stored, KeysOfEach<Decoded>> | DeeperKeys<T, Stored, Decoded>
      : never;

type Kept<T, Stored, Decoded, Each> = Stored extends unknown
  ? Plain<
      ([DeeperKeys<T, Stored, Decoded>] extends [never]
        ? Each
        : {
            [K in keyof Each]: K extends DeeperKeys<T, Stored, Decoded>
              ? Keeping<FieldOf<T, K>, Get<Stored, K>, Each[K]>
              : Each[K];
          }) &
        Pick<Stored, UndeclaredKeys<Stored, KeysOfEach<Decoded>>>
    >
  : never;

export type Keeping<T, Stored, Decoded, Each = Decoded> = Each extends object
  ? Kept<T, Stored, Decoded, Each>
  : Each;

/**
 * What merging into `Current` gives. Over a type parameter the condition stays open; both branches are then
 * known to be the schema's output, and as in `Unless` that output can be assigned to it.
 */
export type Merged<Schema, Current> = ([KeptKeys<Schema, Current, output<Schema>>] extends [never]
  ? { is: output<Schema> }
  : { is: Extract<Keeping<Schema, Current, output<Schema>>, output<Schema>> })["is"];
