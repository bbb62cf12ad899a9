import type { DiscriminatorOf, InnermostOptions, OptionsOf } from "./discriminator.js";
import type { Form, Inherited, Options, Side, WireForm } from "./form.js";
import type {
  DefOf,
  Get,
  IsObjectSchema,
  NoFields,
  OptionalIn,
  Plain,
  ShapeOf,
  Wired,
  With,
} from "./helpers.js";
import type { IsUnspellable, Members, NameOn } from "./object.js";
import type { MayBeUnwritten, OmitsDefaults } from "./presence.js";

export type Tag = string | number | boolean;

/** The variants as a union of `[tag, schema]`. */
export type Pairs<Variants> = Variants extends readonly unknown[]
  ? Variants[number]
  : { [K in keyof Variants]: readonly [K extends number ? `${K}` : K, Variants[K]] }[keyof Variants];

export type TagsOf<Variants> = Variants extends readonly (readonly unknown[])[]
  ? Variants[number][0]
  : `${keyof Variants & (string | number)}`;

type Member<Name extends PropertyKey, Value, MayBeMissing> = MayBeMissing extends true
  ? { [K in Name]?: Value }
  : { [K in Name]: Value };

type Option<W, Name> = Get<Get<W, "tagOptions">, Name>;

type TagName<W, S extends Side> = NameOn<Get<W, "tagKey">, W, S>;

type TagMember<W, S extends Side, Value> = Member<
  TagName<W, S>,
  Value,
  S extends "patch" ? true : [Value] extends [Option<W, "default">] ? ImpliesDefault<W, S> : false
>;

/** Whether the tag of the default variant may be missing. */
type ImpliesDefault<W, S> = S extends "input" ? true : S extends "reply" ? OmitsDefaults<W> : false;

type Without<T, Key> = T extends unknown
  ? keyof T & Key extends never
    ? T
    : { [K in keyof T as K extends Key ? never : K]: T[K] }
  : never;

/** The members of a schema that shares its object, as a variant does with the tag. */
export type Inline<V, P, S extends Side> =
  V extends Wired<infer Source, infer W>
    ? [keyof W & ("variants" | "tagOptions")] extends [never]
      ? IsObjectSchema<Source> extends true
        ? Members<Source, With<P, W>, S, true>
        : Inline<Source, With<P, W>, S>
      : WireForm<Source, With<P, W>, S>
    : DefOf<V> extends { type: "object" }
      ? Members<V, P, S, false>
      : DefOf<V> extends { type: "lazy"; getter: () => infer Inner }
        ? Inline<Inner, P, S>
        : Form<V, P, S>;

/** Asks the schema's kind and not its type, which a recursive schema doesn't have yet. */
type IsEmpty<V> = DefOf<V> extends { type: "undefined" | "void" } ? true : false;

type NeedsNoContent<V> = V extends OptionalIn
  ? true
  : DefOf<V> extends { type: "undefined" | "void" | "unknown" | "any" }
    ? true
    : false;

type Content<Name extends PropertyKey, V, W, S extends Side> = (
  S extends "patch"
    ? true
    : S extends "reply"
      ? DefOf<V> extends { type: "default" | "prefault" | "catch" }
        ? MayBeUnwritten<V, W>
        : NeedsNoContent<V>
      : [S, DefOf<V>] extends ["output", { type: "default" | "prefault" | "catch" }]
        ? false
        : NeedsNoContent<V>
) extends true
  ? { [K in Name]?: Form<V, Inherited<W>, S> }
  : { [K in Name]: Form<V, Inherited<W>, S> };

/** `Bare`, if a tag can travel as a string, which it can't beside fields or in the object of another. */
type IfAlone<Common, W, Bare> = "flattened" extends keyof W ? never : NoFields extends Common ? Bare : never;

/** The other tags, where `null` says that they aren't there. */
type Unset<Value, W, S extends Side> = S extends
  | "patch"
  | ("absent" extends Get<W, "nulls"> ? "input" : never)
  ? { [K in `${Exclude<TagsOf<Get<W, "variants">>, Value> & Tag}` as string extends K ? never : K]?: null }
  : unknown;

type External<Common, Value, V, W, S extends Side> =
  | (NeedsNoContent<V> extends true ? IfAlone<Common, W, `${Value & Tag}`> : never)
  | (IsEmpty<V> extends true
      ? [keyof Common | (keyof W & "flattened")] extends [never]
        ? never
        : Plain<Common & Member<`${Value & Tag}`, null, S extends "patch" ? true : false>>
      : Plain<
          Common &
            Unset<Value, W, S> &
            (S extends "patch"
              ? Content<`${Value & Tag}`, V, W, S>
              : { [K in `${Value & Tag}`]: Form<V, Inherited<W>, S> })
        >);

export type Variant<Common, Pair, W, S extends Side> = Pair extends readonly [infer Value, infer V]
  ? Option<W, "content"> extends infer Key extends string
    ? Option<W, "external"> extends infer IsExternal
      ? IsExternal extends (S extends "output" ? never : true)
        ? External<Common, Value, V, W, S>
        : Plain<TagMember<W, S, Value> & Common & Content<NameOn<Key, W, S>, V, W, S>>
      : never
    : Plain<TagMember<W, S, Value> & Common & Without<Inline<V, Inherited<W>, S>, TagName<W, S>>>
  : never;

type Fallback<Common, W, S extends Side, Name = Option<W, "fallback">> = Name extends string
  ? S extends "output"
    ? Plain<
        TagMember<W, S, Name> &
          Common & {
            raw: Record<string, unknown> | (Option<W, "external"> extends true ? string : never);
          }
      >
    : Option<W, "external"> extends true
      ? Plain<Common & { [name: string]: unknown }> | IfAlone<Common, W, string>
      : Plain<
          Member<TagName<W, S>, Tag, S extends "patch" ? true : false> & Common & { [name: string]: unknown }
        >
  : never;

export type TaggedForm<T, W, S extends Side> =
  IsUnspellable<W, S> extends true
    ? { [name: string]: unknown } | string
    :
        | Variant<Members<T, W, S, true>, Pairs<Get<W, "variants">>, W, S>
        | Fallback<Members<T, W, S, true>, W, S>;

type WithDefault<F, Name, Default> = F extends unknown
  ? Name extends keyof F
    ? Default extends F[Name]
      ? Plain<Omit<F, Name> & Partial<Pick<F, Name>>>
      : F
    : F
  : never;

/** The options merge as a discriminated union's, even if `T` is a plain one. */
type Listed<T, W, S extends Side> = S extends "patch"
  ? Options<InnermostOptions<OptionsOf<T>>, Inherited<W>, S>
  : Form<T, Inherited<W>, S>;

/** A discriminated union, or a plain one that a field tells apart, with a fallback or a default. */
export type DiscriminatedForm<T, W, S extends Side, Key = DiscriminatorOf<T>> =
  | ([ImpliesDefault<W, S>, Option<W, "default">] extends [true, Tag]
      ? WithDefault<Listed<T, W, S>, NameOn<Key, W, S>, Option<W, "default">>
      : Listed<T, W, S>)
  | (Key extends unknown ? Fallback<NoFields, With<W, { tagKey: Key }>, S> : never);

/** The tags of the options of such a union. */
export type DiscriminatorsOf<T, Each = InnermostOptions<OptionsOf<T>>> = Each extends unknown
  ? ShapeOf<Each> extends undefined
    ? Tag
    : Form<Get<ShapeOf<Each>, DiscriminatorOf<T>>, NoFields, "input"> & Tag
  : never;
