// The combinators of both entries' wires.
import type { Policy } from "@wireshape/core";
import type { $ZodLooseShape, SomeType } from "zod/v4/core";
import type {
  AnyReuse,
  CaptureMistake,
  FieldKey,
  FlattenMistake,
  NoTuple,
  NoUnion,
  OptionsMistake,
  Renamed,
  RenameMistake,
  Reuse,
  ReuseMistake,
  Stated,
  TagMistake,
  TagOptions,
  TupleMistake,
  TupleOptions,
  UnionOptions,
  Variants,
  VariantsMistake,
  WireNames,
} from "./arguments.js";
import type {
  Extended,
  ExtendMistake,
  Forgetting,
  Lacking,
  Mask,
  MaskMistake,
  NonOptionals,
  Optionals,
  Reshaped,
} from "./derive.js";
import type { ShapeOf, With } from "./helpers.js";
import type { MiniWire } from "./mini.js";
import type { Checked, Fieldless, NoObject, NoOption, Unless } from "./mistakes.js";
import type { FlatKeys } from "./object.js";
import type { TagsOf } from "./tagged.js";
import type { Wire } from "./wire.js";

/** Which entry a wire is from. */
export type Entry = "main" | "mini";

/** A wire of the entry `E`. */
export type WireOf<E, T extends SomeType, W> = E extends "mini" ? MiniWire<T, W> : Wire<T, W>;

type Dropping<E, T extends SomeType, W, Gone> = WireOf<
  E,
  Reshaped<T, Lacking<ShapeOf<T>, Gone>>,
  Forgetting<W, Gone>
>;

/** What says how a schema travels. `T` is the wrapped schema and `W` the settings so far. */
export interface Combinators<E extends Entry, T extends SomeType, W> {
  /** The schema that was wired. */
  unwrap(): T;

  /** Puts the members that the object doesn't declare into `output[key]`, and back when encoding. */
  passthroughInto<const Key extends string, Value extends SomeType | undefined = undefined>(
    key: Checked<Key, CaptureMistake<T, W, Key>>,
    valueSchema?: Value,
  ): WireOf<E, T, With<W, { capture: { key: Key; value: Value } }>>;

  /** Adds a fallback or a default to a discriminated union, or to a plain union of objects that one field tells apart. */
  tagged<const O extends UnionOptions<T> = object>(
    this: Unless<NoUnion<T>>,
    options?: Checked<O, NoOption<O, "fallback" | "default">>,
  ): WireOf<E, T, With<W, { tagOptions: O }>>;
  /** Makes the object's fields common to variants that the member `tagKey` tells apart. */
  tagged<const Key extends string, const V extends Variants, const O extends TagOptions<TagsOf<V>> = object>(
    tagKey: Checked<Key, TagMistake<T, W, Key>>,
    variants: Checked<V, VariantsMistake<V, O>>,
    options?: Checked<O, OptionsMistake<O, V>>,
  ): WireOf<E, T, With<W, { tagKey: Key; variants: V; tagOptions: O }>>;

  /** Makes the object travel as an array, in the order of `keys` or else of declaration. */
  tuple<
    const Keys extends readonly FieldKey<T>[] | undefined = undefined,
    const Rest extends FieldKey<T> | undefined = undefined,
  >(
    this: Unless<NoTuple<T, W>>,
    keys?: Checked<Keys, TupleMistake<T, Keys, Rest>>,
    options?: TupleOptions<T, Rest>,
  ): WireOf<E, T, With<W, { tuple: { keys: Keys; rest: Rest } }>>;

  /** Makes the members of these fields travel in the object itself. A second call adds to the first. */
  flatten<const Keys extends FieldKey<T>>(
    ...keys: Checked<Keys, FlattenMistake<T, W, Keys>>[]
  ): WireOf<E, T, With<W, { flatten: FlatKeys<W> | Keys }>>;

  /** Gives fields other wire names. Of several, each is read and the first is written. */
  rename<const Names extends WireNames<T, W>>(
    names: Checked<Names, RenameMistake<T, W, Names>>,
  ): WireOf<E, T, Renamed<W, Names>>;

  /** Applies a policy at every depth. The nearest statement of each setting wins. */
  policy<const P extends Policy>(
    policy: Checked<P, NoOption<P, keyof Policy>>,
  ): WireOf<E, T, With<W, Stated<P>>>;
  /** Refuses unknown members at every depth: `.policy({ unknownKeys: "reject" })`. */
  strict(): WireOf<E, T, With<W, { unknownKeys: "reject" }>>;
  /** Refuses names that differ from a declared one only by case: `.policy({ names: "exact" })`. */
  exactNames(): this;
  /** Refuses `null` wherever the schema doesn't ask for it: `.policy({ nulls: "reject" })`. */
  rejectNulls(): WireOf<E, T, With<W, { nulls: "reject" }>>;

  /** Sets what a merge starts from here: nothing, the element at the same index, or the one with the same field. */
  reuseOnMerge<const How extends Reuse<T, W> | AnyReuse>(
    how: Checked<How, ReuseMistake<How, Reuse<T, W>>>,
  ): WireOf<E, T, With<W, { reuse: How }>>;

  /** The fields of a wired object, as they were declared: the wire's settings are not on them. */
  readonly shape: [keyof W & Fieldless] extends [never] ? ShapeOf<T> : undefined;
  /** A wire with the same settings and more fields. On a tagged object they are common fields. */
  extend<More extends $ZodLooseShape>(
    // `Checked` would make TypeScript ask a recursive getter for its type.
    this: Unless<ExtendMistake<T, W, More>>,
    shape: More,
  ): WireOf<E, Reshaped<T, Extended<ShapeOf<T>, More>>, W>;
  /** A wire with the same settings and only these fields. */
  pick<M extends Mask<T>>(
    mask: Checked<M, MaskMistake<T, W, "pick", M>>,
  ): Dropping<E, T, W, Exclude<keyof ShapeOf<T>, keyof M>>;
  /** A wire with the same settings and without these fields. */
  omit<M extends Mask<T>>(mask: Checked<M, MaskMistake<T, W, "omit", M>>): Dropping<E, T, W, keyof M>;
  /** A wire with the same settings, in which these fields, or all of them, are optional. */
  partial<M extends Mask<T> = Record<PropertyKey, true>>(
    this: Unless<NoObject<T, W, "partial">>,
    mask?: Checked<M, MaskMistake<T, W, "partial", M>>,
  ): WireOf<E, Reshaped<T, Optionals<E, T, keyof M>>, W>;
  /** A wire with the same settings, in which these fields, or all of them, are required. */
  required<M extends Mask<T> = Record<PropertyKey, true>>(
    this: Unless<NoObject<T, W, "required">>,
    mask?: Checked<M, MaskMistake<T, W, "required", M>>,
  ): WireOf<E, Reshaped<T, NonOptionals<E, T, keyof M>>, W>;
}

/** The standalone `tagged` of the entry `E`. */
export type Tagger<E, T extends SomeType, W> = <
  const Key extends string,
  const V extends Variants,
  const O extends TagOptions<TagsOf<V>> = object,
>(
  tagKey: Key,
  variants: Checked<V, VariantsMistake<V, O>>,
  options?: Checked<O, OptionsMistake<O, V>>,
) => WireOf<E, T, With<W, { tagKey: Key; variants: V; tagOptions: O }>>;
