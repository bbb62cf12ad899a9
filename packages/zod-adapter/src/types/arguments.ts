// What each combinator takes, and the mistakes that types can see in it.
import type { SomeType } from "zod/v4/core";
import type { DiscriminatorOf, FieldsOfOption, OptionsOf } from "./discriminator.js";
import type { Recasing } from "./form.js";
import type { DefOf, Get, ShapeOf, Wired, With } from "./helpers.js";
import type {
  After,
  CaptureKey,
  Checked,
  Fieldless,
  First,
  InUse,
  Named,
  NoField,
  NoObject,
  NoOption,
  Taken,
} from "./mistakes.js";
import type { DecodedName, FlatKeys, WireName } from "./object.js";
import type { DiscriminatorsOf, Tag, TagsOf } from "./tagged.js";

export type CaptureMistake<T, W, Key> = First<
  NoObject<T, W, "passthroughInto"> | After<W, "tuple", "a tuple has no unknown members to capture">,
  InUse<Key, Taken<T, W>>
>;

type Spellings = string | readonly [string, ...string[]] | undefined;

/** The first half lets an editor suggest the fields, and the second leaves the rest to `RenameMistake`. */
export type WireNames<T, W> =
  { readonly [K in Taken<T, W> & PropertyKey]?: Spellings } | { readonly [field: string]: Spellings };

/** The settings `W` with more wire names. */
export type Renamed<W, Names> = With<
  W,
  { rename: With<"rename" extends keyof W ? W["rename"] : object, Names> }
>;

export type Clash<Keys, Fields, W> = Keys extends unknown
  ? string extends WireName<Keys, W> | Fields
    ? never
    : WireName<Keys, W> extends WireName<Exclude<Fields, Keys>, W>
      ? `two fields have the wire name ${Named<WireName<Keys, W>>}`
      : never
  : never;

type Nameless<Keys> = Keys extends unknown ? `${Named<Keys>} is flattened, so it has no wire name` : never;

export type RenameMistake<T, W, Names> = First<
  NoObject<T, W, "rename">,
  First<
    NoField<keyof Names, Taken<T, W>> | Nameless<keyof Names & FlatKeys<W>>,
    Clash<keyof Names, Exclude<keyof ShapeOf<T>, FlatKeys<W>>, Renamed<W, Names>>
  >
>;

/** A policy without the settings that are just `undefined`, which state nothing. */
export type Stated<P> = { [K in keyof P as [P[K]] extends [undefined] ? never : K]: P[K] };

/** To compare a variant with anything but `any`, TypeScript would ask its getter for the type being declared. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Variants = { readonly [tag: string]: any } | readonly (readonly [Tag, SomeType])[];

export interface TagOptions<Tags> {
  /** The key that holds the variant's value. Without it, the variant's fields stand beside the tag. */
  readonly content?: string;
  /** The tag is the name of the member that holds the content. Needs `content`. */
  readonly external?: boolean;
  /** The name of the variant for tags that aren't listed. Its `raw` holds all but the common fields. */
  readonly fallback?: string;
  /** The variant for input without a tag. */
  readonly default?: Tags;
}

export type OptionsMistake<O, V> =
  | NoOption<O, keyof TagOptions<Tag>>
  | (O extends { external: true }
      ? O extends { content: string }
        ? never
        : "external needs content"
      : never)
  | (O extends { fallback: TagsOf<V> }
      ? string extends TagsOf<V>
        ? never
        : "the fallback must not be a listed tag"
      : never);

/** Whether schemas of these kinds can stand for an object. One annotated as `z.ZodType` is of every kind. */
type MayBeObjects<Kinds> = [Exclude<Kinds, "object" | "lazy" | "union">] extends [never]
  ? true
  : "object" | "promise" extends Kinds
    ? true
    : false;

type KindOf<T> = T extends SomeType ? T["_zod"]["def"]["type"] : "no schema";

export type VariantsMistake<V, O> = "content" extends keyof O
  ? never
  : MayBeObjects<KindOf<V extends readonly (readonly unknown[])[] ? V[number][1] : V[keyof V]>> extends true
    ? never
    : "a variant must be an object schema, unless the option content is set";

export type TagMistake<T, W, Key> = First<
  NoObject<T, W, "tagged"> | After<W, "tuple", "a tuple can't be tagged">,
  InUse<Key, keyof ShapeOf<T> | CaptureKey<W>>
>;

export type UnionOptions<T> = Pick<TagOptions<DiscriminatorsOf<T>>, "fallback" | "default">;

export type NoUnion<T> = unknown extends T
  ? never
  : DefOf<T> extends { type: "union" }
    ? [DiscriminatorOf<T>] extends [never]
      ? undefined extends FieldsOfOption<OptionsOf<T>>
        ? HidesFields<OptionsOf<T>>
        : ".tagged() needs a literal or enum field that tells the options apart"
      : never
    : ".tagged() needs a tag key and variants, unless it is on a union of objects";

/** Options whose fields types can't see are left to the check that runs when the schema is defined. */
type HidesFields<Options> =
  MayBeObjects<Exclude<KindOf<Options>, "intersection">> extends true
    ? never
    : ".tagged() needs a union of objects";

/** The keys to suggest. Any other string is left to a mistake, which says more. */
export type FieldKey<T> = keyof ShapeOf<T> | (string & {});

export type NoTuple<T, W> =
  | NoObject<T, W, "tuple">
  | After<W, "variants", "a tuple can't be tagged">
  | After<W, "capture", "a tuple has no unknown members to capture">
  | After<W, "flatten", "a tuple can't have flattened fields">;

export type Repeated<Keys> = Keys extends readonly [infer Key, ...infer Others]
  ? Key extends Others[number]
    ? `${Named<Key>} is listed twice`
    : Repeated<Others>
  : never;

type LeftOut<Keys> = Keys extends unknown ? `the keys leave out the field ${Named<Keys>}` : never;

export type TupleMistake<T, Keys, Rest> = Keys extends readonly unknown[]
  ? First<
      NoField<Keys[number], keyof ShapeOf<T>>,
      number extends Keys["length"]
        ? never
        : First<Repeated<[...Keys, Rest]>, LeftOut<Exclude<keyof ShapeOf<T>, Keys[number] | Rest>>>
    >
  : never;

type RestMistake<T, Rest> = Rest extends undefined
  ? never
  : DefOf<Get<ShapeOf<T>, Rest>> extends { type: "string" | "number" | "boolean" | "object" | "record" }
    ? First<NoField<Rest, keyof ShapeOf<T>>, `${Named<Rest>} is not an array, so it can't take the rest`>
    : never;

export interface TupleOptions<T, Rest> {
  /** The array field that takes the remaining elements. */
  readonly rest?: Checked<Rest, RestMistake<T, Rest>>;
}

export type IsFlattenable<T> = unknown extends T
  ? true
  : T extends Wired<infer Source, infer W>
    ? [keyof W & (Exclude<Fieldless, "preprocess" | "recase"> | "tuple")] extends [never]
      ? IsFlattenable<Source>
      : false
    : DefOf<T> extends { innerType: infer Inner } | { type: "pipe"; in: infer Inner }
      ? IsFlattenable<Inner>
      : MayBeObjects<KindOf<T>>;

export type NotFlat<Shape, Keys> = Keys extends keyof Shape
  ? IsFlattenable<Shape[Keys]> extends true
    ? never
    : `${Named<Keys>} is neither an object nor a tagged value, so it can't be flattened`
  : never;

export type FlattenMistake<T, W, Keys> = First<
  NoObject<T, W, "flatten"> | After<W, "tuple", "a tuple can't have flattened fields">,
  NoField<Keys, keyof ShapeOf<T>> | NotFlat<ShapeOf<T>, Keys>
>;

/** What `reuseOnMerge` takes for a schema. */
export type Reuse<T, W = object> = "tuple" extends keyof W
  ? "index"
  : T extends Wired<infer Source, infer Own>
    ? Reuse<Source, Own>
    : DefOf<T> extends { type: "array"; element: infer Element }
      ? "index" | { readonly by: DecodedName<KeysOf<Element>, Recasing<W>> }
      : DefOf<T> extends { innerType: infer Inner }
        ? Reuse<Inner>
        : DefOf<T> extends { type: "tuple" }
          ? "index"
          : DefOf<T> extends { type: "object" | "record" | "union" | "intersection" | "unknown" | "any" }
            ? false
            : "lazy" extends Get<DefOf<T>, "type">
              ? AnyReuse
              : never;

export type AnyReuse = false | "index" | { readonly by: string };

type KeysOf<T> =
  DefOf<T> extends { type: "object" }
    ? keyof ShapeOf<T> & string
    : DefOf<T> extends { type: "string" | "number" | "boolean" | "bigint" | "array" }
      ? never
      : string;

export type ReuseMistake<How, Allowed> = How extends Allowed
  ? never
  : [Allowed] extends [never]
    ? "a patch always replaces this schema whole"
    : [Allowed] extends [false]
      ? "only an array or a tuple has elements to reuse"
      : How extends { by: infer Key }
        ? `${Named<Key>} is not a field of the elements`
        : "a patch replaces an array or a tuple whole already";
