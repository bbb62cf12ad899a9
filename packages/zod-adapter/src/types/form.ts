// The types of a schema under a policy. `Side` picks the wire form, the decoded form, a patch, or the
// wire form as it is written (a reply), which has its defaults and is never coerced.
// `P` is the policy that reaches the schema; for a wire's own level it also holds the combinators.
import type { input, output, SomeType } from "zod/v4/core";
import type {
  ConfigOf,
  DefOf,
  Get,
  IsObjectSchema,
  IsUnion,
  OptionalIn,
  OptionalOut,
  Wired,
  With,
} from "./helpers.js";
import type { Hidden } from "./hidden.js";
import type { Fieldless } from "./mistakes.js";
import type { Nullable, ObjectForm } from "./object.js";
import type { IsTransparent } from "./pipe.js";
import type { MayWriteNulls } from "./presence.js";
import type { DiscriminatedForm, TaggedForm } from "./tagged.js";
import type { PositionalForm } from "./tuple.js";

export type Side = "input" | "output" | "patch" | "reply";

/** The side for a part that a patch replaces whole. */
export type Whole<S extends Side> = S extends "patch" ? "input" : S;

export type Setting<P, Name extends string> = Name extends keyof P ? Record<Name, P[Name]> : unknown;

/**
 * The settings that reach nested schemas and show in types. Equal settings give the very same type, so TypeScript
 * computes the form of a schema once for all the wires that hold it. `Pick` wouldn't, nor would this intersection
 * outside a condition, where it would carry the name `Inherited<P>` and so differ for each `P`.
 */
export type Inherited<P> = keyof P & Inheritable extends never
  ? object
  : object &
      Setting<P, "casing"> &
      Setting<P, "unknownKeys"> &
      Setting<P, "nulls"> &
      Setting<P, "bigints"> &
      Setting<P, "dates"> &
      Setting<P, "defaults"> &
      Setting<P, "transforms"> &
      Setting<P, "decodedCasing">;

type Inheritable =
  "casing" | "unknownKeys" | "nulls" | "bigints" | "dates" | "defaults" | "transforms" | "decodedCasing";

/** Whether a policy leaves the types that Zod computed as they are. */
export type IsInert<P, S extends Side> = S extends "patch" | "reply"
  ? false
  : Get<P, "unknownKeys"> extends "keep"
    ? false
    : S extends "output"
      ? "decodedCasing" extends keyof P
        ? false
        : true
      : P[keyof P & ("casing" | "bigints" | "dates" | "transforms")] extends "declared" | undefined
        ? Get<P, "nulls"> extends "declared" | "reject" | undefined
          ? true
          : false
        : false;

type Zods<T, S extends Side> = S extends "output" ? output<T> : input<T>;

/** The form of a nested schema. */
export type Form<T, P, S extends Side> =
  IsInert<P, S> extends true ? Zods<T, S> : unknown extends T ? T : Walk<T, P, S, undefined>;

/** Whether `T` is a loose object or one with a catchall. */
type IsLoose<T> = string extends keyof Get<ConfigOf<T>, "out"> ? true : false;

/** Whether an object keeps the type that Zod gives it, with its brand and whatever a refinement has narrowed. */
type IsAsZod<T, W, S extends Side> = keyof W & (S extends "output" ? "capture" : OfObjects) extends never
  ? IsInert<Inherited<W>, S> extends true
    ? "unknownKeys" extends keyof W
      ? IsLoose<T> extends true
        ? false
        : true
      : true
    : false
  : false;

/**
 * The decoded form without unknown members, which differs from Zod's only for a loose object. It is written
 * in two halves so that, for a type parameter, the first comes to nothing and the second to `output<T>`.
 */
type Closed<T, W> =
  | (T extends unknown
      ? { is: IsLoose<T> extends true ? ObjectForm<T, W, "output", true> : never }
      : never)["is"]
  | (IsLoose<T> extends true ? { is: never } : { is: output<T> })["is"];

/** The combinators that give the decoded form another shape than Zod's. */
type Reshaping = "tuple" | "variants" | "tagOptions" | "capture" | "recase" | "decodedCasing";

/**
 * The form of the wire of `T` with the settings `W`. The first two cases ask nothing of `T`, so that they
 * are settled for a type parameter too.
 */
export type WireForm<T, W, S extends Side> = S extends "output"
  ? keyof W & Reshaping extends never
    ? Get<W, "unknownKeys"> extends undefined
      ? output<T>
      : [Get<W, "unknownKeys">, keyof W & Fieldless] extends ["strip" | "reject", never]
        ? Closed<T, W>
        : AnyForm<T, W, S>
    : AnyForm<T, W, S>
  : Exclude<S, "input"> | keyof W extends never
    ? input<T>
    : AnyForm<T, W, S>;

export type AnyForm<T, W, S extends Side> = keyof W & Fieldless extends never
  ? FormOfWire<T, W, Get<W, "reuse"> extends false ? Whole<S> : S>
  : FieldlessForm<T, W, S>;

type FieldlessForm<T, W, S extends Side> = S extends "output"
  ? Form<T, Inherited<Recasing<W>>, S>
  : [keyof W & ("preprocess" | "recase")] extends [never]
    ? "embedded" extends keyof W
      ? string
      : "numberText" extends keyof W
        ? number | bigint
        : unknown
    : [S, Get<W, "reuse">] extends ["patch", undefined | "index" | object]
      ? Walk<T, Inherited<W>, S, Get<W, "reuse">>
      : Form<T, Inherited<W>, Whole<S>>;

/** `recase` respells all that is inside it, so of two the outer one has the last word. */
export type Recasing<W> = "recase" extends keyof W ? With<{ decodedCasing: W["recase"] }, W> : W;

/** The settings that make an intersection of objects one object. */
type OfObjects = "capture" | "rename" | "flatten";

export type FormOfWire<T, W, S extends Side> = "tuple" extends keyof W
  ? PositionalForm<T, W, S>
  : "variants" extends keyof W
    ? TaggedForm<T, W, S>
    : "tagOptions" extends keyof W
      ? DiscriminatedForm<T, W, S>
      : (
            keyof W & OfObjects extends never
              ? DefOf<T> extends { type: "object" }
                ? true
                : false
              : IsObjectSchema<T>
          ) extends true
        ? IsAsZod<T, W, S> extends true
          ? Zods<T, S>
          : ObjectForm<T, W, S, true>
        : IsInert<W, S> extends true
          ? Zods<T, S>
          : Walk<T, Inherited<W>, S, Get<W, "reuse">>;

export type Items<Parts, P, S extends Side> = Parts extends readonly [infer First, ...infer Others]
  ? Parts[number] extends (S extends "output" | "reply" ? OptionalOut : OptionalIn)
    ? [Form<First, P, S>?, ...Items<Others, P, S>]
    : [Form<First, P, S>, ...Items<Others, P, S>]
  : [];

/** The value's form is asked for inside the mapped type, where it is deferred, because it may be recursive. */
type RecordForm<T, Value, P, S extends Side> = S extends "patch"
  ? { [K in keyof Zods<T, S>]?: Form<Value, P, S> | Nullable<P, S, true> }
  : Zods<T, S> extends infer Zod
    ? { [K in keyof Zod]: Form<Value, P, S> | Nullable<P, S, true> }
    : never;

export type Options<Option, P, S extends Side> = Option extends unknown ? Form<Option, P, S> : never;

/** Those of the schemas `T` that may take an object. */
export type TakingObjects<T, Whole = T> =
  T extends Wired<infer Source, infer W>
    ? [keyof W & ("tuple" | "embedded" | "numberText")] extends [never]
      ? "raw" extends keyof W
        ? Whole
        : TakingObjects<Source, Whole>
      : never
    : DefOf<T> extends { innerType: infer Inner } | { type: "pipe"; in: infer Inner }
      ? TakingObjects<Inner, Whole>
      : Get<DefOf<T>, "type"> extends NoObjectKind
        ? never
        : Whole;

type NoObjectKind =
  | ("string" | "number" | "int" | "bigint" | "boolean" | "date" | "literal" | "enum" | "template_literal")
  | ("null" | "undefined" | "void" | "never" | "nan" | "symbol" | "array" | "tuple");

type EachTakingObjects<Option> = Option extends unknown ? TakingObjects<Option> : never;

/** A patch merges into a union's only option for objects, and replaces a union that has several. */
type UnionSide<Option, S extends Side> = S extends "patch"
  ? true extends IsUnion<EachTakingObjects<Option>>
    ? "input"
    : S
  : S;

/** Among several options for objects, one that left out its nulls might be read as another. */
type UnionPolicy<Option, P, S> = [S, Get<P, "nulls">] extends ["reply", "omit"]
  ? true extends IsUnion<EachTakingObjects<Option>>
    ? MayWriteNulls<P>
    : P
  : P;

/** Policies reach only the side of a pipe that faces the wire, and `recase` only the other. */
type PipeForm<T, Def, P, S extends Side, Reuse> =
  IsTransparent<Def, P> extends true
    ? Walk<Get<Def, "out">, P, S, Reuse>
    : S extends "output"
      ? "decodedCasing" extends keyof P
        ? Form<Get<Def, "out">, object & Setting<P, "decodedCasing">, S>
        : Zods<T, S>
      : Form<Get<Def, "in">, P, Whole<S>>;

type Frozen<T> = T extends object ? Readonly<T> : T;

export type Walk<T, P, S extends Side, Reuse> =
  T extends Wired<infer Source, infer W>
    ? WireForm<Source, With<P, W>, S>
    : FormByKind<T, DefOf<T>, P, S, Reuse>;

/** The commonest kinds come first, since each case that is passed has a cost. */
export type FormByKind<T, Def, P, S extends Side, Reuse> = Def extends {
  type: "string" | "number" | "boolean" | "enum";
}
  ? Leaf<T, S, Def["type"]>
  : Def extends { type: "object" }
    ? ObjectForm<T, P, S, false>
    : Def extends { type: "array"; element: unknown }
      ? Form<Def["element"], P, Reuse extends undefined ? Whole<S> : S>[]
      : Def extends { type: Wrapper; innerType: infer Inner }
        ? Wrapped<Def["type"], Walk<Inner, P, S, Reuse>, S>
        : Def extends { type: "record"; valueType: infer Value }
          ? RecordForm<T, Value, P, S>
          : Def extends { type: "tuple"; items: infer Parts; rest: infer Rest }
            ? [
                ...Items<Parts, P, Reuse extends undefined ? Whole<S> : S>,
                ...(Rest extends SomeType ? Form<Rest, P, Whole<S>>[] : []),
              ]
            : Def extends { type: "union"; options: readonly (infer Option)[] }
              ? Def extends { discriminator: string }
                ? Options<Option, P, S>
                : Options<Option, UnionPolicy<Option, P, S>, UnionSide<Option, S>>
              : Def extends { type: "intersection"; left: infer Left; right: infer Right }
                ? Form<Left, P, S> & Form<Right, P, S>
                : Def extends { type: "pipe" }
                  ? PipeForm<T, Def, P, S, Reuse>
                  : Def extends { type: "lazy"; getter: () => infer Inner }
                    ? Walk<Inner, P, S, Reuse>
                    : Unseen<T, P, S>;

type Wrapper = "optional" | "nullable" | "default" | "prefault" | "nonoptional" | "readonly" | "catch";

type Wrapped<Kind, Inner, S extends Side> = Kind extends "optional"
  ? Inner | undefined
  : Kind extends "nullable"
    ? Inner | null
    : Kind extends "default" | "prefault"
      ? S extends "output" | "reply"
        ? Exclude<Inner, undefined>
        : Inner | undefined
      : Kind extends "nonoptional"
        ? Exclude<Inner, undefined>
        : Kind extends "readonly"
          ? Frozen<Inner>
          : Inner;

type BigintAs<Policy, Zod> = Policy extends "string" ? (Zod extends bigint ? Digits<Zod> : string) : Zod;

type Digits<N extends bigint> = bigint extends N ? string : `${N}`;

type DateAs<Policy, Zod> = Policy extends "iso" ? string : Policy extends `unix${string}` ? number : Zod;

/** How the bigints and the dates among the values `T` travel. */
export type Travelling<T, P> = T extends bigint
  ? BigintAs<Get<P, "bigints">, T>
  : T extends Date
    ? DateAs<Get<P, "dates">, T>
    : T;

/** The form of a leaf, or of a schema annotated as `z.ZodType<X>`, which hides its structure. */
export type Unseen<T, P, S extends Side, Kind = Get<DefOf<T>, "type">> = "object" extends Kind
  ? Hidden<Zods<T, S>, P, S>
  : S extends "output"
    ? Zods<T, S>
    : Kind extends "bigint"
      ? BigintAs<Get<P, "bigints">, Leaf<T, S, Kind>>
      : Kind extends "date"
        ? DateAs<Get<P, "dates">, Leaf<T, S, Kind>>
        : Kind extends "literal"
          ? Travelling<Zods<T, S>, P>
          : Leaf<T, S, Kind>;

interface Uncoerced {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  date: Date;
}

/** `z.coerce.number()` reads anything, and writes a number. */
type Leaf<T, S extends Side, Kind, Zod = Zods<T, S>> = S extends "reply"
  ? Kind extends keyof Uncoerced
    ? [Zod] extends [Uncoerced[Kind]]
      ? Zod
      : Uncoerced[Kind]
    : Zod
  : Zod;
