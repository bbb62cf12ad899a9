import type { $loose, $ZodIntersection, $ZodObject, SomeType } from "zod/v4/core";

/** An object with no members, and no index signature. */
export type NoFields = Record<never, never>;

/** Shows an intersection as one plain object. Distributes over a union. */
export type Plain<T> = { [K in keyof T]: T[K] } & {};

/** `S[K]`, or `undefined` if it isn't set. */
export type Get<S, K> = K extends keyof S ? S[K] : undefined;

/**
 * `Far` with the members of `Near` laid over it. Settings are part of a wire's type, so they must not
 * keep the name of a type that isn't exported: a user's declaration file could not spell it.
 */
export type With<Far, Near> = Plain<
  (keyof Far & keyof Near extends never ? Far : Omit<Far, keyof Near>) & Near
>;

/** Not `never` for what is no schema: that would match every wrapper, and unwrapping `any` would not end. */
export type DefOf<T> = T extends { _zod: { def: unknown } } ? T["_zod"]["def"] : undefined;

/** What the side of an intersection counts as: an untyped one as a loose object, and a lazy one as the schema inside. */
type Joining<T> = 0 extends 1 & T
  ? undefined
  : T extends Wired<unknown>
    ? T
    : DefOf<T> extends { type: "unknown" | "any" }
      ? $ZodObject<NoFields, $loose>
      : DefOf<T> extends { type: "lazy"; getter: () => infer Inner }
        ? Joining<Inner>
        : T;

/** Whether `T` is an object schema, or an intersection of such. */
export type IsObjectSchema<T> =
  DefOf<T> extends { type: "object" }
    ? true
    : DefOf<T> extends { type: "intersection"; left: infer Left; right: infer Right }
      ? [IsObjectSchema<Joining<Left>>, IsObjectSchema<Joining<Right>>] extends [true, true]
        ? true
        : false
      : false;

/** The fields of an object schema or of an intersection of such, or else `undefined`. */
export type ShapeOf<T> =
  DefOf<T> extends { type: "intersection"; left: infer Left; right: infer Right }
    ? IsObjectSchema<T> extends true
      ? JoinedShape<ShapeOf<Joining<Left>>, ShapeOf<Joining<Right>>>
      : undefined
    : Get<DefOf<T>, "shape">;

export type JoinedShape<Left, Right> = {
  [K in keyof Left | keyof Right]: K extends keyof Left
    ? K extends keyof Right
      ? BothFields<Extract<Left[K], SomeType>, Extract<Right[K], SomeType>>
      : Left[K]
    : Get<Right, K>;
};

type BothFields<Left extends SomeType, Right extends SomeType> = [Left, Right] extends [
  OptionalIn,
  OptionalIn,
]
  ? $ZodIntersection<Left, Right> &
      OptionalIn &
      ([Left, Right] extends [OptionalOut, OptionalOut] ? OptionalOut : unknown)
  : $ZodIntersection<Left, Right>;

/** What Zod's types say of the unknown members of an object schema, or of an intersection of such. */
export type ConfigOf<T> = T extends { _zod: { config: unknown } }
  ? T["_zod"]["config"]
  : DefOf<T> extends { type: "intersection"; left: infer Left; right: infer Right }
    ? ConfigOf<Joining<Left>> & ConfigOf<Joining<Right>>
    : undefined;

export type KeysOfEach<T> = T extends unknown ? keyof T : never;

/** The values that the members of a union have for the key `K`. */
export type ValueIn<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never;

/** Values whose properties are not members of JSON. A branded primitive counts as an object, so those are listed too. */
export type Opaque =
  | (string | number | bigint | boolean | symbol)
  | (Date | ArrayBufferView | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>)
  | { readonly [Symbol.toStringTag]: string }
  | ((...args: never) => unknown);

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export interface OptionalIn {
  _zod: { optin: "optional" | "defaulted" };
}

export interface OptionalOut {
  _zod: { optout: "optional" };
}

export interface Wired<Source = unknown, Settings = unknown> {
  _zod: { readonly wire: { source: Source; settings: Settings } };
}

/** What a classic Zod schema has and a mini one hasn't. */
export interface IsClassic {
  nullable: unknown;
}
