// The types of a schema under a policy. `Side` picks the wire form, the decoded form, or a patch.
// `P` is the policy that reaches the schema; for a wire's own level it also holds the combinators.
import type { input, output, SomeType } from "zod/v4/core";
import type { DefOf, Get, IsUnion, NoFields, OptionalIn, OptionalOut, Wired, With } from "./helpers.js";
import type { Sealed } from "./mistakes.js";
import type { Nullable, ObjectForm } from "./object.js";
import type { DiscriminatedForm, TaggedForm } from "./tagged.js";
import type { PositionalForm } from "./tuple.js";

export type Side = "input" | "output" | "patch";

/** The side for a part that a patch replaces whole. */
type Whole<S extends Side> = S extends "patch" ? "input" : S;

type Setting<P, Name extends string> = Name extends keyof P ? Record<Name, P[Name]> : unknown;

/**
 * The settings that reach nested schemas and show in types. Equal settings give the very same type, which
 * `Pick` doesn't, so TypeScript computes the form of a schema once for all the wires that hold it.
 */
export type Inherited<P> = object &
  Setting<P, "casing"> &
  Setting<P, "unknownKeys"> &
  Setting<P, "nulls"> &
  Setting<P, "bigints"> &
  Setting<P, "dates">;

/** Whether a policy leaves the types that Zod computed as they are. */
type IsInert<P, S extends Side> = S extends "patch"
  ? false
  : [Get<P, "unknownKeys">] extends ["keep"]
    ? false
    : S extends "output"
      ? true
      : Get<P, "casing" | "bigints" | "dates"> extends "declared" | undefined
        ? "absent" extends Get<P, "nulls">
          ? false
          : true
        : false;

type Zods<T, S extends Side> = T extends SomeType ? Get<T["_zod"], Whole<S>> : unknown;

/** The form of a nested schema. */
export type Form<T, P, S extends Side> =
  IsInert<P, S> extends true ? Zods<T, S> : unknown extends T ? T : Walk<T, P, S, undefined>;

/** Whether `T` is a loose object or one with a catchall. */
type IsLoose<T> = string extends keyof Get<Get<Get<T, "_zod">, "config">, "out"> ? true : false;

/** Whether an object keeps the type that Zod gives it, with its brand and whatever a refinement has narrowed. */
type IsAsZod<T, W, S extends Side> = [
  keyof W & (S extends "output" ? "capture" : "capture" | "rename" | "flatten"),
  IsInert<W, S>,
  "unknownKeys" extends keyof W ? IsLoose<T> : false,
] extends [never, true, false]
  ? true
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
type Reshaping = "tuple" | "variants" | "tagOptions" | "capture";

/**
 * The form of the wire of `T` with the settings `W`. The first two cases ask nothing of `T`, so that they
 * are settled for a type parameter too.
 */
export type WireForm<T, W, S extends Side> = [S, keyof W & Reshaping] extends ["output", never]
  ? [Get<W, "unknownKeys">] extends [undefined]
    ? output<T>
    : [Get<W, "unknownKeys">, keyof W & Sealed] extends ["strip" | "reject", never]
      ? Closed<T, W>
      : AnyForm<T, W, S>
  : [S, keyof W] extends ["input", never]
    ? input<T>
    : AnyForm<T, W, S>;

export type AnyForm<T, W, S extends Side> = [keyof W & Sealed] extends [never]
  ? FormOfWire<T, W, Get<W, "reuse"> extends false ? Whole<S> : S>
  : SealedForm<T, W, S>;

type SealedForm<T, W, S extends Side> = S extends "output"
  ? Form<T, Inherited<W>, S>
  : "preprocess" extends keyof W
    ? [S, Get<W, "reuse">] extends ["patch", undefined | "index" | object]
      ? Walk<T, Inherited<W>, S, Get<W, "reuse">>
      : Form<T, Inherited<W>, "input">
    : "embedded" extends keyof W
      ? string
      : "numberText" extends keyof W
        ? number | bigint
        : unknown;

export type FormOfWire<T, W, S extends Side> = "tuple" extends keyof W
  ? PositionalForm<T, W, S>
  : "variants" extends keyof W
    ? TaggedForm<T, W, S>
    : "tagOptions" extends keyof W
      ? DiscriminatedForm<T, W, S>
      : DefOf<T> extends { type: "object" }
        ? IsAsZod<T, W, S> extends true
          ? Zods<T, S>
          : ObjectForm<T, W, S, true>
        : IsInert<W, S> extends true
          ? Zods<T, S>
          : Walk<T, Inherited<W>, S, Get<W, "reuse">>;

export type Items<Parts, P, S extends Side> = Parts extends readonly [infer First, ...infer Others]
  ? Parts[number] extends (S extends "output" ? OptionalOut : OptionalIn)
    ? [Form<First, P, S>?, ...Items<Others, P, S>]
    : [Form<First, P, S>, ...Items<Others, P, S>]
  : [];

/** The value's form is asked for inside the mapped type, where it is deferred, because it may be recursive. */
type RecordForm<T, Value, P, S extends Side> = S extends "patch"
  ? { [K in keyof Zods<T, S>]?: Form<Value, P, S> | Nullable<P, S, true> }
  : Zods<T, S> extends infer Zod
    ? { [K in keyof Zod]: Form<Value, P, S> | (S extends "output" ? never : Nullable<P, S, true>) }
    : never;

type Options<Option, P, S extends Side> = Option extends unknown ? Form<Option, P, S> : never;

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

type Frozen<T> = T extends object ? Readonly<T> : T;

export type Walk<T, P, S extends Side, Reuse> =
  T extends Wired<infer Source, infer W>
    ? WireForm<Source, With<P, W>, S>
    : DefOf<T> extends infer Def
      ? Def extends { type: "object" }
        ? ObjectForm<T, P, S, false>
        : Def extends { type: "array"; element: infer Element }
          ? Form<Element, P, Reuse extends undefined ? Whole<S> : S>[]
          : Def extends { type: "record"; valueType: infer Value }
            ? RecordForm<T, Value, P, S>
            : Def extends { type: "tuple"; items: infer Parts; rest: infer Rest }
              ? [
                  ...Items<Parts, P, Reuse extends undefined ? Whole<S> : S>,
                  ...(Rest extends SomeType ? Form<Rest, P, Whole<S>>[] : []),
                ]
              : Def extends { type: "union"; options: readonly (infer Option)[] }
                ? Options<Option, P, Def extends { discriminator: string } ? S : UnionSide<Option, S>>
                : Def extends { type: "intersection"; left: infer Left; right: infer Right }
                  ? Form<Left, P, S> & Form<Right, P, S>
                  : Def extends { type: "pipe"; in: infer In }
                    ? S extends "output"
                      ? Zods<T, S>
                      : Form<In, P, "input">
                    : Def extends { type: "lazy"; getter: () => infer Inner }
                      ? Walk<Inner, P, S, Reuse>
                      : Def extends { type: infer Kind; innerType: infer Inner }
                        ? Wrapped<Kind, Walk<Inner, P, S, Reuse>, S, Zods<T, S>>
                        : Unseen<T, P, S>
      : never;

type Wrapped<Kind, Inner, S extends Side, Zod> = Kind extends "optional"
  ? Inner | undefined
  : Kind extends "nullable"
    ? Inner | null
    : Kind extends "default" | "prefault"
      ? S extends "output"
        ? Exclude<Inner, undefined>
        : Inner | undefined
      : Kind extends "nonoptional"
        ? Exclude<Inner, undefined>
        : Kind extends "readonly"
          ? Frozen<Inner>
          : Kind extends "catch"
            ? Inner
            : Zod;

type BigintAs<Policy, Zod> = Policy extends "string" ? (Zod extends bigint ? Digits<Zod> : string) : Zod;

type Digits<N extends bigint> = bigint extends N ? string : `${N}`;

type DateAs<Policy, Zod> = Policy extends "iso" ? string : Policy extends `unix${string}` ? number : Zod;

/** How the bigints and the dates among the values `T` travel. */
type Travelling<T, P> = T extends bigint
  ? BigintAs<Get<P, "bigints">, T>
  : T extends Date
    ? DateAs<Get<P, "dates">, T>
    : T;

/** The form of a leaf, or of a schema annotated as `z.ZodType<X>`, which hides its structure. */
export type Unseen<T, P, S extends Side, Kind = Get<DefOf<T>, "type">> = S extends "output"
  ? Zods<T, S>
  : "object" extends Kind
    ? Hidden<Zods<T, S>, P, S>
    : Kind extends "bigint"
      ? BigintAs<Get<P, "bigints">, Zods<T, S>>
      : Kind extends "date"
        ? DateAs<Get<P, "dates">, Zods<T, S>>
        : Kind extends "literal"
          ? Travelling<Zods<T, S>, P>
          : Zods<T, S>;

/** The form of a value whose schema can't be seen, only the type that Zod gives it. */
export type Hidden<Zod, P, S extends Side> = S extends "output"
  ? Zod
  : IsInert<P, S> extends true
    ? Zod
    : Widened<Zod, P>;

/** A hidden bigint or date may be a leaf that the policy reaches, or a custom schema that it doesn't. */
type Widened<T, P> = T extends bigint | Date
  ? T | Travelling<T, P>
  : T extends readonly unknown[]
    ? unknown[]
    : T extends object
      ? NoFields
      : T;
