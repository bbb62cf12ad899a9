import type { JsonSource, MergeOptions, Policy, Position, ReadOptions, WriteOptions } from "@wireshape/core";
import type * as z from "zod";
import type { SomeType } from "zod/v4/core";
import type { Form, WireForm } from "./form.js";
import type { DefOf, Get, NoFields, ShapeOf, Wired, With } from "./helpers.js";
import type { DiscriminatorsOf, Tag, TagsOf } from "./tagged.js";
import type { EachOnce } from "./tuple.js";

export type { NoFields };

declare module "zod/v4/core" {
  interface $ZodIssueBase {
    /** Where the issue is, if it comes from JSON text that wireshape read. */
    readonly position?: Position;
  }
  interface $ZodIssueUnrecognizedKeys {
    /** The declared name for each unknown one that is a likely typo, under a wireshape policy. */
    readonly suggestions?: Record<string, string>;
  }
}

/** Zod's settings for one call: an error map, `reportInput` and `jitless`. */
type Call = z.core.ParseContext<z.core.$ZodIssue>;

/** Options of `parseJson`. */
export interface ParseJsonOptions extends ReadOptions, Call {}
/** Options of `stringify`. */
export interface StringifyOptions extends WriteOptions, Call {}
interface MergeCall extends MergeOptions, Call {}
interface MergeJsonCall extends MergeCall, ReadOptions {}

/** The wire data that `merge` takes for a schema: any member may be missing, and `null` removes. */
export type Patch<Schema extends SomeType> = Form<Schema, NoFields, "patch">;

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

/** As the type of `this`, makes a call compile only on an object that has none of the settings in `Unless`. */
type OnObject<T, W, Unless = never> =
  DefOf<T> extends { type: "object" }
    ? [keyof W & Unless] extends [never]
      ? unknown
      : "a tuple can't be tagged or capture"
    : "this combinator needs an object schema";

/** The keys of the decoded object so far. */
type Taken<T, W> = keyof ShapeOf<T> | Get<W, "tagKey"> | Get<Get<W, "tagOptions">, "content">;

type Free<Key, Used> = Key extends Used ? "this key is taken by a field" : unknown;

type Variants = { readonly [tag: string]: SomeType } | readonly (readonly [Tag, SomeType])[];

interface TagOptions<Tags> {
  /** The key that holds the variant's value. Without it, the variant's fields stand beside the tag. */
  readonly content?: string;
  /** The tag is the name of the one member that holds the content. Needs `content`. */
  readonly external?: boolean;
  /** The name of the variant for tags that aren't listed. Its `raw` holds all but the common fields. */
  readonly fallback?: string;
  /** The variant for input without a tag. */
  readonly default?: Tags;
}

type CheckOptions<O, Tags> = { [K in Exclude<keyof O, keyof TagOptions<Tag>>]: never } & (O extends {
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
type CheckVariants<V, O> = "content" extends keyof O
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

type WithTag<T extends SomeType, W, Key, V, O> = Wire<
  T,
  With<W, { tagKey: Key; variants: V; tagOptions: O }>
>;

/** The standalone `tagged`. */
export type TaggedFunction<T extends SomeType, W> = <
  const Key extends string,
  const V extends Variants,
  const O extends TagOptions<TagsOf<V>> = NoFields,
>(
  tagKey: Key,
  variants: V & CheckVariants<V, O>,
  options?: O & CheckOptions<O, TagsOf<V>>,
) => WithTag<T, W, Key, V, O>;

/** What `reuseOnMerge` takes for a schema. */
type Reuse<T> =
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

/** The shape combinators, which `wireshape/extend` also puts on Zod's objects. */
export interface ShapeCombinators<T extends SomeType, W> {
  /** Puts the members that the object doesn't declare into `output[key]`, and back when encoding. */
  passthroughInto<const Key extends string, Value extends SomeType | undefined = undefined>(
    this: OnObject<T, W, "tuple">,
    key: Key & Free<Key, Taken<T, W>>,
    valueSchema?: Value,
  ): Wire<T, With<W, { capture: { key: Key; value: Value } }>>;

  /** Adds a fallback or a default to a discriminated union. */
  tagged<const O extends Pick<TagOptions<DiscriminatorsOf<T>>, "fallback" | "default"> = NoFields>(
    this: DefOf<T> extends { discriminator: string } ? unknown : "this form needs a discriminated union",
    options?: O & { [K in Exclude<keyof O, "fallback" | "default">]: never },
  ): Wire<T, With<W, { tagOptions: O }>>;
  /** Makes the object's fields common to variants that the member `tagKey` tells apart. */
  tagged<
    const Key extends string,
    const V extends Variants,
    const O extends TagOptions<TagsOf<V>> = NoFields,
  >(
    this: OnObject<T, W, "tuple">,
    tagKey: Key & Free<Key, keyof ShapeOf<T>>,
    variants: V & CheckVariants<V, O>,
    options?: O & CheckOptions<O, TagsOf<V>>,
  ): WithTag<T, W, Key, V, O>;

  /** Makes the object travel as an array, in the order of `keys` or else of declaration. */
  tuple<
    const Keys extends readonly (keyof ShapeOf<T>)[] | undefined = undefined,
    const Rest extends keyof ShapeOf<T> | undefined = undefined,
  >(
    this: OnObject<T, W, "variants" | "capture">,
    keys?: Keys & EachOnce<ShapeOf<T>, Keys, NoInfer<Rest>>,
    options?: {
      /** The array field that takes the remaining elements. */
      readonly rest?: Rest &
        (DefOf<Get<ShapeOf<T>, Rest>> extends { type: "string" | "number" | "boolean" | "object" | "record" }
          ? never
          : unknown);
    },
  ): Wire<T, With<W, { tuple: { keys: Keys; rest: Rest } }>>;
}

/** A Zod schema that also says how its values travel as JSON. `T` is the wrapped schema and `W` the settings. */
export interface Wire<T extends SomeType = z.ZodType, W = NoFields>
  extends z._ZodType<WireInternals<T, W>>,
    ShapeCombinators<T, W> {
  /** The schema that was wired. */
  unwrap(): T;

  /** Gives fields other wire names. Of several, each is read and the first is written. */
  rename<
    const Names extends {
      readonly [K in Taken<T, W> & PropertyKey]?: string | readonly [string, ...string[]];
    },
  >(
    this: OnObject<T, W>,
    names: Names & { [K in Exclude<keyof Names, Taken<T, W>>]: never },
  ): Wire<T, With<W, { rename: With<"rename" extends keyof W ? W["rename"] : NoFields, Names> }>>;

  /** Applies a policy at every depth. The nearest statement of each setting wins. */
  policy<const P extends Policy>(
    policy: P & { [K in Exclude<keyof P, keyof Policy>]: never },
  ): Wire<T, With<W, P>>;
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

  /** Reads JSON text exactly and decodes it. Throws a `ZodError` whose issues have positions. */
  parseJson(source: JsonSource, options?: ParseJsonOptions): z.output<this>;
  /** `parseJson` that returns its error. */
  safeParseJson(source: JsonSource, options?: ParseJsonOptions): z.ZodSafeParseResult<z.output<this>>;
  /** `parseJson` for a schema with async parts. */
  parseJsonAsync(source: JsonSource, options?: ParseJsonOptions): Promise<z.output<this>>;
  /** `parseJsonAsync` that returns its error. */
  safeParseJsonAsync(
    source: JsonSource,
    options?: ParseJsonOptions,
  ): Promise<z.ZodSafeParseResult<z.output<this>>>;

  /** Validates a decoded value and writes its wire form as JSON text. Throws a `ZodError`. */
  stringify(value: z.output<this>, options?: StringifyOptions): string;
  /** `stringify` that returns its error. */
  safeStringify(value: z.output<this>, options?: StringifyOptions): z.ZodSafeParseResult<string>;
  /** `stringify` for a schema with async parts. */
  stringifyAsync(value: z.output<this>, options?: StringifyOptions): Promise<string>;
  /** `stringifyAsync` that returns its error. */
  safeStringifyAsync(
    value: z.output<this>,
    options?: StringifyOptions,
  ): Promise<z.ZodSafeParseResult<string>>;

  /** Merges a patch of wire data into a decoded value. Throws a `ZodError`, and then has changed nothing. */
  merge(current: z.output<this>, patch: unknown, options?: MergeCall): z.output<this>;
  /** `merge` that returns its error. */
  safeMerge(
    current: z.output<this>,
    patch: unknown,
    options?: MergeCall,
  ): z.ZodSafeParseResult<z.output<this>>;
  /** `merge` for a schema with async parts. */
  mergeAsync(current: z.output<this>, patch: unknown, options?: MergeCall): Promise<z.output<this>>;
  /** `mergeAsync` that returns its error. */
  safeMergeAsync(
    current: z.output<this>,
    patch: unknown,
    options?: MergeCall,
  ): Promise<z.ZodSafeParseResult<z.output<this>>>;

  /** Reads a patch from JSON text, as `parseJson` does, and merges it. */
  mergeJson(current: z.output<this>, source: JsonSource, options?: MergeJsonCall): z.output<this>;
  /** `mergeJson` that returns its error. */
  safeMergeJson(
    current: z.output<this>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): z.ZodSafeParseResult<z.output<this>>;
  /** `mergeJson` for a schema with async parts. */
  mergeJsonAsync(
    current: z.output<this>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): Promise<z.output<this>>;
  /** `mergeJsonAsync` that returns its error. */
  safeMergeJsonAsync(
    current: z.output<this>,
    source: JsonSource,
    options?: MergeJsonCall,
  ): Promise<z.ZodSafeParseResult<z.output<this>>>;
}

export type RawJson = Wire<z.ZodString, { raw: true }>;
