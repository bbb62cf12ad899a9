// The source and the settings of a wire that is derived from a wired object.
import type * as z from "zod";
import type * as mini from "zod/mini";
import type { $ZodLooseShape, $ZodObjectConfig, SomeType } from "zod/v4/core";
import type { ConfigOf, Get, IsClassic, Plain, ShapeOf } from "./helpers.js";
import type { Added, CaptureKey, First, InUse, NoField, NoObject } from "./mistakes.js";

type ObjectConfig<T> = ConfigOf<T> extends infer Config extends $ZodObjectConfig ? Config : never;

/** An object schema of the same kind of Zod as `T`, with the same rule for unknown members. */
export type Reshaped<T extends SomeType, Shape extends $ZodLooseShape> = T extends IsClassic
  ? z.ZodObject<Shape, ObjectConfig<T>>
  : mini.ZodMiniObject<Shape, ObjectConfig<T>>;

export type Extended<Shape, More> = {
  -readonly [K in keyof (Shape & More)]: K extends keyof More
    ? More[K]
    : K extends keyof Shape
      ? Shape[K]
      : never;
} & {};

export type Lacking<Shape, Keys> = { [K in keyof Shape as K extends Keys ? never : K]: Shape[K] } & {};

/** A classic object wraps its own fields. For a mini one, the entry does. */
type WrapsInClassic<E, T> = T extends IsClassic ? true : E extends "mini" ? false : true;

export type Optionals<E, T, Keys, Shape = ShapeOf<T>> = {
  [K in keyof Shape]: K extends Keys
    ? WrapsInClassic<E, T> extends true
      ? z.ZodOptional<Extract<Shape[K], SomeType>>
      : mini.ZodMiniOptional<Extract<Shape[K], SomeType>>
    : Shape[K];
} & {};

export type NonOptionals<E, T, Keys, Shape = ShapeOf<T>> = {
  [K in keyof Shape]: K extends Keys
    ? WrapsInClassic<E, T> extends true
      ? z.ZodNonOptional<Extract<Shape[K], SomeType>>
      : mini.ZodMiniNonOptional<Extract<Shape[K], SomeType>>
    : Shape[K];
} & {};

export type KeysLeft<List, Gone> = List extends readonly [infer Key, ...infer Others]
  ? Key extends Gone
    ? KeysLeft<Others, Gone>
    : readonly [Key, ...KeysLeft<Others, Gone>]
  : List extends readonly (infer Key)[]
    ? number extends List["length"]
      ? readonly Exclude<Key, Gone>[]
      : List
    : List;

type TupleWithout<Tuple, Gone> = {
  keys: KeysLeft<Get<Tuple, "keys">, Gone>;
  rest: Get<Tuple, "rest"> extends Gone ? undefined : Get<Tuple, "rest">;
};

/** The settings `W` without what they say of the fields `Gone`. */
export type Forgetting<W, Gone> = [keyof W & ("rename" | "flatten" | "tuple")] extends [never]
  ? W
  : {
      [K in keyof W]: K extends "rename"
        ? Lacking<W[K], Gone>
        : K extends "flatten"
          ? Exclude<W[K], Gone>
          : K extends "tuple"
            ? Plain<TupleWithout<W[K], Gone>>
            : W[K];
    } & {};

/** Fields by name, as Zod's `pick` takes them. The first half lets an editor suggest them. */
export type Mask<T> = { [K in keyof ShapeOf<T>]?: true } | { readonly [field: string]: true | undefined };

export type MaskMistake<T, W, Method extends string, M> = First<
  NoObject<T, W, Method>,
  NoField<keyof M, keyof ShapeOf<T>>
>;

export type ExtendMistake<T, W, More> = First<
  NoObject<T, W, "extend">,
  InUse<keyof More, Added<W> | CaptureKey<W>>
>;
