// What the combinators take. A wrong argument meets a string type that says what is wrong.
import type { SomeType } from "zod/v4/core";
import type { DefOf, Get, ShapeOf, Wired, With } from "./helpers.js";
import type { WireName } from "./object.js";
import type { DiscriminatorsOf, Tag } from "./tagged.js";

/**
 * As the type of `this`, makes a call compile only on an object that has none of the settings in `Unless`,
 * and no field `Key`. It is no conditional type, so that it also holds for a type parameter's bound.
 */
export type OnObject<Unless extends string = never, Key extends string = never> = Wired<
  { _zod: { def: { type: "object"; shape: Lacking<Key> } } },
  Lacking<Unless>
>;

type Lacking<Key extends string> = object & (string extends Key ? unknown : { [K in Key]?: undefined });

/** The keys of the decoded object so far. */
export type Taken<T, W> = keyof ShapeOf<T> | Added<W>;

/** The keys that combinators have added. */
export type Added<W> = Get<W, "tagKey"> | Get<Get<W, "tagOptions">, "content">;

/** Nothing, unless one of `Names` is the wire name of another field under the settings `W`. */
export type Distinct<Shape, Names, W> = {
  [K in keyof Names]: string extends WireName<K, W> | keyof Shape
    ? unknown
    : WireName<K, W> extends WireName<Exclude<keyof Shape, K>, W>
      ? "another field has this wire name"
      : unknown;
};

/** The settings `W` with more wire names. */
export type Renamed<W, Names> = With<
  W,
  { rename: With<"rename" extends keyof W ? W["rename"] : object, Names> }
>;

/** A policy without the settings that are just `undefined`, which state nothing. */
export type Stated<P> = { [K in keyof P as [P[K]] extends [undefined] ? never : K]: P[K] };

export type Free<Key, Used> = string extends Used
  ? unknown
  : Key extends Used
    ? "this key is taken"
    : unknown;

export type Variants = { readonly [tag: string]: SomeType } | readonly (readonly [Tag, SomeType])[];

export interface TagOptions<Tags> {
  /** The key that holds the variant's value. Without it, the variant's fields stand beside the tag. */
  readonly content?: string;
  /** The tag is the name of the one member that holds the content. Needs `content`. */
  readonly external?: boolean;
  /** The name of the variant for tags that aren't listed. Its `raw` holds all but the common fields. */
  readonly fallback?: string;
  /** The variant for input without a tag. */
  readonly default?: Tags;
}

export type CheckOptions<O, Tags> = { [K in Exclude<keyof O, keyof TagOptions<Tag>>]: never } & (O extends {
  external: true;
}
  ? { content: string }
  : unknown) &
  (O extends { fallback: Tags }
    ? string extends Tags
      ? unknown
      : { fallback: "must not be a listed tag" }
    : unknown);

/** Without `content`, each variant must be able to stand for an object. */
export type CheckVariants<V, O> = "content" extends keyof O
  ? unknown
  : Get<
        DefOf<V extends readonly (readonly unknown[])[] ? V[number][1] : V[keyof V]>,
        "type"
      > extends infer Kinds
    ? [Exclude<Kinds, "object" | "lazy" | "union">] extends [never]
      ? unknown
      : "object" | "promise" extends Kinds
        ? unknown
        : "a variant must be an object, unless `content` is set"
    : never;

/** What `reuseOnMerge` takes for a schema. */
export type Reuse<T> =
  T extends Wired<infer Source, infer W>
    ? "tuple" extends keyof W
      ? "index"
      : Reuse<Source>
    : DefOf<T> extends { type: "array"; element: infer Element }
      ? "index" | { readonly by: KeysOf<Element> }
      : DefOf<T> extends { innerType: infer Inner }
        ? Reuse<Inner>
        : DefOf<T> extends { type: "tuple" }
          ? "index"
          : DefOf<T> extends { type: "object" | "record" | "union" | "intersection" | "unknown" | "any" }
            ? false
            : "lazy" extends Get<DefOf<T>, "type">
              ? false | "index" | { readonly by: string }
              : never;

type KeysOf<T> =
  DefOf<T> extends { type: "object" }
    ? keyof ShapeOf<T> & string
    : DefOf<T> extends { type: "string" | "number" | "boolean" | "bigint" | "array" }
      ? never
      : string;

export type UnionOptions<T> = Pick<TagOptions<DiscriminatorsOf<T>>, "fallback" | "default">;

/** `Given`, if it has no other keys than `Allowed`. */
export type Only<Given, Allowed> = Given & { [K in Exclude<keyof Given, Allowed>]: never };

export type TupleKeys<T> = readonly (keyof ShapeOf<T>)[] | undefined;

export interface TupleOptions<T, Rest> {
  /** The array field that takes the remaining elements. */
  readonly rest?: Rest &
    (DefOf<Get<ShapeOf<T>, Rest>> extends { type: "string" | "number" | "boolean" | "object" | "record" }
      ? never
      : unknown);
}
