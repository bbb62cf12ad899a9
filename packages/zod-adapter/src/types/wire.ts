import type { Policy } from "@wireshape/core";
import type * as z from "zod";
import type { SomeType } from "zod/v4/core";
import type {
  Added,
  CheckOptions,
  CheckVariants,
  Distinct,
  Free,
  Only,
  OnObject,
  Renamed,
  Reuse,
  Stated,
  TagOptions,
  Taken,
  TupleKeys,
  TupleOptions,
  UnionOptions,
  Variants,
} from "./arguments.js";
import type { Form, WireForm } from "./form.js";
import type { DefOf, Get, ShapeOf, With } from "./helpers.js";
import type { Call, JsonMethods } from "./methods.js";
import type { TagsOf } from "./tagged.js";
import type { EachOnce } from "./tuple.js";

/** The wire data that `merge` takes for a schema: any member may be missing, and `null` removes. */
export type Patch<Schema extends SomeType> = Form<Schema, object, "patch">;

// The forms are computed here, in an interface, and `T` is bound by `SomeType` and not `$ZodType`:
// either change would make TypeScript ask for the type of a recursive schema while it is being declared.
interface WireInternals<T extends SomeType, W> extends z.core._$ZodTypeInternals {
  def: z.core.$ZodLazyDef;
  output: WireForm<T, W, "output">;
  input: WireForm<T, W, "input">;
  optin: T["_zod"]["optin"];
  optout: T["_zod"]["optout"];
  values: T["_zod"]["values"];
  pattern: T["_zod"]["pattern"];
  propValues: T["_zod"]["propValues"];
  /** Exists for types only. */
  readonly wire: { source: T; settings: W };
}

export type WithTag<T extends SomeType, W, Key, V, O> = Wire<
  T,
  With<W, { tagKey: Key; variants: V; tagOptions: O }>
>;

/** The standalone `tagged`. */
export type TaggedFunction<T extends SomeType, W> = <
  const Key extends string,
  const V extends Variants,
  const O extends TagOptions<TagsOf<V>> = object,
>(
  tagKey: Key,
  variants: V & CheckVariants<V, O>,
  options?: O & CheckOptions<O, TagsOf<V>>,
) => WithTag<T, W, Key, V, O>;

/** A Zod schema that also says how its values travel as JSON. `T` is the wrapped schema and `W` the settings. */
export interface Wire<T extends SomeType, W = object> extends z._ZodType<WireInternals<T, W>>, JsonMethods {
  /** The schema that was wired. */
  unwrap(): T;

  /** Puts the members that the object doesn't declare into `output[key]`, and back when encoding. */
  passthroughInto<const Key extends string, Value extends SomeType | undefined = undefined>(
    this: OnObject<"tuple", NoInfer<Key>>,
    key: Key & Free<Key, Added<W>>,
    valueSchema?: Value,
  ): Wire<T, With<W, { capture: { key: Key; value: Value } }>>;

  /** Adds a fallback or a default to a discriminated union. */
  tagged<const O extends UnionOptions<T> = object>(
    this: DefOf<T> extends { discriminator: string } ? unknown : "this form needs a discriminated union",
    options?: Only<O, "fallback" | "default">,
  ): Wire<T, With<W, { tagOptions: O }>>;
  /** Makes the object's fields common to variants that the member `tagKey` tells apart. */
  tagged<const Key extends string, const V extends Variants, const O extends TagOptions<TagsOf<V>> = object>(
    this: OnObject<"tuple", NoInfer<Key>>,
    tagKey: Key & Free<Key, Get<Get<W, "capture">, "key">>,
    variants: V & CheckVariants<V, O>,
    options?: O & CheckOptions<O, TagsOf<V>>,
  ): WithTag<T, W, Key, V, O>;

  /** Makes the object travel as an array, in the order of `keys` or else of declaration. */
  tuple<
    const Keys extends TupleKeys<T> = undefined,
    const Rest extends keyof ShapeOf<T> | undefined = undefined,
  >(
    this: OnObject<"variants" | "capture">,
    keys?: Keys & EachOnce<ShapeOf<T>, Keys, NoInfer<Rest>>,
    options?: TupleOptions<T, Rest>,
  ): Wire<T, With<W, { tuple: { keys: Keys; rest: Rest } }>>;

  /** Validates a decoded value and returns its wire form. Throws a `ZodError`. */
  encode(value: z.output<this>, params?: Call): z.input<this>;
  /** `encode` that returns its error. */
  safeEncode(value: z.output<this>, params?: Call): z.ZodSafeParseResult<z.input<this>>;
  /** `encode` for a schema with async parts. */
  encodeAsync(value: z.output<this>, params?: Call): Promise<z.input<this>>;
  /** `encodeAsync` that returns its error. */
  safeEncodeAsync(value: z.output<this>, params?: Call): Promise<z.ZodSafeParseResult<z.input<this>>>;

  /** Gives fields other wire names. Of several, each is read and the first is written. */
  rename<
    const Names extends {
      readonly [K in Taken<T, W> & PropertyKey]?: string | readonly [string, ...string[]];
    },
  >(
    this: OnObject,
    names: Only<Names, Taken<T, W>> & NoInfer<Distinct<ShapeOf<T>, Names, Renamed<W, Names>>>,
  ): Wire<T, Renamed<W, Names>>;

  /** Applies a policy at every depth. The nearest statement of each setting wins. */
  policy<const P extends Policy>(policy: Only<P, keyof Policy>): Wire<T, With<W, Stated<P>>>;
  /** Refuses unknown members at every depth: `.policy({ unknownKeys: "reject" })`. */
  strict(): Wire<T, With<W, { unknownKeys: "reject" }>>;
  /** Refuses names that differ from a declared one only by case: `.policy({ names: "exact" })`. */
  exactNames(): this;
  /** Refuses `null` wherever the schema doesn't name it: `.policy({ nulls: "reject" })`. */
  rejectNulls(): Wire<T, With<W, { nulls: "reject" }>>;

  /** Sets what a merge starts from here: nothing, the element at the same index, or the one with the same field. */
  reuseOnMerge<const How extends "tuple" extends keyof W ? "index" : Reuse<T>>(
    how: How,
  ): Wire<T, With<W, { reuse: How }>>;
}
