// The result of a merge: the schema's output, and the stored members that the schema doesn't know.
import type { output } from "zod/v4/core";
import type { DefOf, Get, IsObjectSchema, KeysOfEach, Plain, ShapeOf, Wired } from "./helpers.js";

/** The schema that a patch is merged as, or `never` if the patch may replace the value and all that it holds. */
export type MergedAs<T> = unknown extends T
  ? never
  : T extends Wired<infer Source, infer W>
    ? keyof W & ("raw" | "numberText" | "embedded") extends never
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

/** Those of the keys `K` that are no methods, since a merge copies a class's instance without them. */
type DataKeys<Stored, K> = K extends keyof Stored
  ? unknown extends Stored[K]
    ? K
    : Stored[K] extends (...args: never) => unknown
      ? never
      : K
  : never;

/** The keys of the stored members that the schema doesn't declare. */
type UndeclaredKeys<Stored, Declared> = Stored extends object
  ? DataKeys<Stored, Exclude<keyof Stored, Declared>> & keyof Stored
  : never;

/** The declared fields that hold undeclared members. A field that is always an object is always merged. */
export type DeeperKeys<T, Stored, Decoded, K = keyof Decoded> = K extends keyof Stored & keyof Decoded
  ? Decoded[K] extends Record<string, unknown>
    ? KeptKeys<FieldOf<T, K>, Stored[K], Decoded[K]> extends never
      ? never
      : K
    : never
  : never;

export type KeptKeys<T, Stored, Decoded> = unknown extends Stored
  ? never
  : MergedAs<T> extends never
    ? never
    : UndeclaredKeys<Stored, KeysOfEach<Decoded>> | DeeperKeys<T, Stored, Decoded>;

type PickOfEach<Stored, Declared> = Stored extends unknown
  ? Pick<Stored, UndeclaredKeys<Stored, Declared>>
  : never;

/** The undeclared members, as one object wherever that says the same. Otherwise a row of n variants would give n × n results. */
type UndeclaredMembers<Stored, Declared, Keys = UndeclaredKeys<Stored, Declared>> =
  Exclude<Keys, keyof Stored> extends never
    ? Pick<Stored, Keys & keyof Stored> extends PickOfEach<Stored, Declared>
      ? Pick<Stored, Keys & keyof Stored>
      : PickOfEach<Stored, Declared>
    : PickOfEach<Stored, Declared>;

type KeepingDeeper<T, Stored, Decoded, Each> = Stored extends unknown
  ? {
      [K in keyof Each]: K extends DeeperKeys<T, Stored, Decoded>
        ? Keeping<FieldOf<T, K>, Get<Stored, K>, Each[K]>
        : Each[K];
    } & PickOfEach<Stored, KeysOfEach<Decoded>>
  : never;

export type Keeping<T, Stored, Decoded, Each = Decoded> = Each extends object
  ? Plain<
      DeeperKeys<T, Stored, Decoded> extends never
        ? Each & UndeclaredMembers<Stored, KeysOfEach<Decoded>>
        : KeepingDeeper<T, Stored, Decoded, Each>
    >
  : Each;

/**
 * What merging into `Current` gives. Over a type parameter the condition stays open; both branches are then
 * known to be the schema's output, and as in `Unless` that output can be assigned to it.
 */
export type Merged<Schema, Current> = (KeptKeys<Schema, Current, output<Schema>> extends never
  ? { is: output<Schema> }
  : { is: Extract<Keeping<Schema, Current, output<Schema>>, output<Schema>> })["is"];

/**
 * The type of a method's argument `current`, from which `Current` is inferred. A bound on `Current` would say the same,
 * but a method of a union of wires, as in `wires[kind].merge(…)`, can be called only if its bounds are equal in all.
 */
export type StoredArgument<Schema, Current> =
  NoInfer<output<Schema>> | ([Current] extends [output<Schema>] ? Current : never);
