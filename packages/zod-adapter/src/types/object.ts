import type { $catchall, SomeType } from "zod/v4/core";
import type { Flattened } from "./flatten.js";
import type { Form, Inherited, Side } from "./form.js";
import type { ConfigOf, Get, IsUnion, NoFields, OptionalIn, Plain, ShapeOf } from "./helpers.js";
import type { Hidden } from "./hidden.js";
import type { StatedIn } from "./mistakes.js";
import type { MayBeMissing } from "./presence.js";
import type { Spell } from "./spell.js";

/** The wire name of the field `K` under the settings `W`: the first, if it has aliases. */
export type WireName<K, W> = NameOf<K, Get<W, "rename">, Get<W, "casing">>;

/** With the intersection TypeScript remembers each spelling. It remembers no condition that is a whole branch of another. */
export type NameOf<K, Names, Casing> = K extends keyof Names
  ? FirstName<Names[K], Cased<K, Casing>>
  : Cased<K, Casing> & PropertyKey;

type FirstName<Name, Otherwise> = Name extends string
  ? Name
  : Name extends readonly string[]
    ? Name[0]
    : Otherwise;

type Cased<K, Casing> = K extends string | number
  ? Casing extends undefined
    ? K
    : Spell<`${K}`, Casing>
  : never;

/** The key of the field `K` in the decoded form, which only `recase` changes. */
export type DecodedName<K, W> = ("decodedCasing" extends keyof W
  ? K extends string
    ? Spell<K, W["decodedCasing"]>
    : K
  : K) &
  PropertyKey;

export type NameOn<K, W, S extends Side> = (S extends "output" ? DecodedName<K, W> : WireName<K, W>) &
  PropertyKey;

/** `null`, where it stands for a missing member or removes one. */
export type Nullable<P, S extends Side, IsOptional> = S extends "output" | "reply"
  ? never
  : "absent" extends Get<P, "nulls">
    ? S extends "patch"
      ? null
      : IsOptional extends true
        ? null
        : never
    : [S, IsOptional] extends ["patch", true]
      ? [Get<P, "nulls">] extends ["reject"]
        ? never
        : null
      : never;

/** The `null` that is never written under `nulls: "omit"`. An optional field, or one with a default, may write it. */
type Unwritten<T, P, S> = [S, Get<P, "nulls">] extends ["reply", "omit"]
  ? [T] extends [OptionalIn]
    ? never
    : null
  : never;

type OptionalMember<T, P, S extends Side> = S extends "reply"
  ? Exclude<Form<T, P, S>, Unwritten<T, P, S>>
  : Form<T, P, S> | Nullable<P, S, T extends OptionalIn ? true : false>;

/** The fields whose members travel in the object itself, or `never`. */
export type FlatKeys<W> = "flatten" extends StatedIn<W, "flatten"> ? Get<W, "flatten"> : never;

/** The declared members of `Shape`. */
export type Fields<Shape, W, S extends Side> = FieldsUnder<
  Shape,
  Inherited<W>,
  "rename" extends keyof W ? W : Inherited<W>,
  S
>;

export type FieldsUnder<Shape, P, Naming, S extends Side> = {
  -readonly [K in keyof Shape as MayBeMissing<Shape[K], P, S> extends true
    ? never
    : NameOn<K, Naming, S>]: Form<Shape[K], P, S>;
} & {
  -readonly [K in keyof Shape as MayBeMissing<Shape[K], P, S> extends true
    ? NameOn<K, Naming, S>
    : never]?: OptionalMember<Shape[K], P, S>;
};

/** The members that stand for the fields of `Shape`, among them those of flattened fields. */
export type Declared<Shape, W, S extends Side> = (S extends "output" ? never : FlatKeys<W>) extends never
  ? Fields<Shape, W, S>
  : Fields<Omit<Shape, FlatKeys<W> & PropertyKey>, W, S> & Flattened<Shape, FlatKeys<W>, Inherited<W>, S>;

type ValuesOf<T> = T extends unknown ? T[keyof T] : never;

/** The index signature that Zod gives a loose object or one with a catchall. */
type Catchall<Config, S extends Side> = Get<Config, S extends "output" ? "out" : "in">;

/** The schema of a catchall shows only in the name of Zod's type for it. Any other object gives `undefined`. */
type CatchallSchema<Config> =
  Config extends $catchall<infer Schema> ? (SomeType extends Schema ? undefined : Schema) : undefined;

/** The value of a member that the object doesn't declare. What is read stays wide, since programs rely on that. */
export type CatchallForm<
  Config,
  P,
  S extends Side,
  Schema = S extends "output" | "reply" ? CatchallSchema<Config> : undefined,
> = Schema extends undefined
  ? string extends keyof Catchall<Config, S>
    ? Hidden<Get<Catchall<Config, S>, string>, P, S>
    : unknown
  : Form<Schema, P, S>;

type Captured<T, Value, W, S extends Side> = Value extends SomeType
  ? Form<Value, Inherited<W>, S>
  : CatchallForm<ConfigOf<T>, Inherited<W>, S>;

/** The members that `T` doesn't declare. `Own` says that `W` was stated on this very object. */
export type Others<T, W, S extends Side, Own> = W extends { capture: { key: string; value: unknown } }
  ? S extends "output"
    ? { [K in DecodedName<W["capture"]["key"], W>]: Record<string, Captured<T, W["capture"]["value"], W, S>> }
    : // An index signature covers the declared members too.
      {
        [name: string]: unknown extends Captured<T, W["capture"]["value"], W, S>
          ? unknown
          :
              | Captured<T, W["capture"]["value"], W, S>
              | ValuesOf<Declared<ShapeOf<T>, W, S>>
              | (S extends "patch" ? null : never);
      }
  : Undeclared<ConfigOf<T>, Inherited<W>, S, Own>;

export type Undeclared<Config, P, S extends Side, Own> = [Own, Get<P, "unknownKeys">] extends [
  true,
  "strip" | "reject",
]
  ? NoFields
  : string extends keyof Catchall<Config, S>
    ? S extends "patch"
      ? { [name: string]: unknown }
      : { [name: string]: CatchallForm<Config, P, S> }
    : Get<P, "unknownKeys"> extends "keep"
      ? { [name: string]: unknown }
      : NoFields;

/** Whether the names on the wire can't be known, because the casing is not one literal. */
export type IsUnspellable<W, S extends Side> = S extends "output"
  ? false
  : true extends IsUnion<Get<W, "casing">>
    ? true
    : false;

export type Members<T, W, S extends Side, Own> =
  IsUnspellable<W, S> extends true
    ? { [name: string]: unknown }
    : Declared<ShapeOf<T>, W, S> & Others<T, W, S, Own>;

export type ObjectForm<T, W, S extends Side, Own> =
  | keyof ShapeOf<T>
  | keyof Others<T, W, S, Own> extends never
  ? Record<string, never>
  : Plain<Members<T, W, S, Own>>;
