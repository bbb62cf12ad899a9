// The types of a schema under a policy. `Side` picks the wire form, the decoded form, or a patch.
// `P` is the policy that reaches the schema; for a wire's own level it also holds the combinators.
import type { SomeType } from "zod/v4/core";
import type { DefOf, Get, NoFields, OptionalIn, OptionalOut, Wired, With } from "./helpers.js";
import type { Nullable, ObjectForm } from "./object.js";
import type { DiscriminatedForm, TaggedForm } from "./tagged.js";
import type { PositionalForm } from "./tuple.js";

export type Side = "input" | "output" | "patch";

/** The side for a part that a patch replaces whole. */
type Whole<S extends Side> = S extends "patch" ? "input" : S;

/** The settings that reach nested schemas and show in types. */
export type Inherited<P> = Pick<P, keyof P & ("casing" | "unknownKeys" | "nulls")>;

/** Whether a policy leaves the types that Zod computed as they are. */
type IsInert<P, S extends Side> = S extends "patch"
  ? false
  : [Get<P, "unknownKeys">] extends ["keep"]
    ? false
    : S extends "output"
      ? true
      : Get<P, "casing"> extends "declared" | undefined
        ? "absent" extends Get<P, "nulls">
          ? false
          : true
        : false;

type Zods<T, S extends Side> = T extends SomeType ? Get<T["_zod"], Whole<S>> : unknown;

/** The form of a nested schema. */
export type Form<T, P, S extends Side> =
  IsInert<P, S> extends true ? Zods<T, S> : unknown extends T ? T : Walk<T, P, S, undefined>;

/** Whether an object keeps the type that Zod gives it, with its brand and whatever a refinement has narrowed. */
type IsAsZod<T, W, S extends Side> = [
  keyof W & (S extends "output" ? "capture" : "capture" | "rename"),
  IsInert<W, S>,
] extends [never, true]
  ? "unknownKeys" extends keyof W
    ? string extends keyof Get<Get<Get<T, "_zod">, "config">, "out">
      ? false
      : true
    : true
  : false;

/** The form of the wire of `T` with the settings `W`. */
export type WireForm<T, W, S extends Side> = [S, Get<W, "reuse">] extends ["patch", false]
  ? FormOfWire<T, W, "input">
  : FormOfWire<T, W, S>;

type FormOfWire<T, W, S extends Side> = "raw" extends keyof W
  ? S extends "output"
    ? string
    : unknown
  : "tuple" extends keyof W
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

type Items<Parts, P, S extends Side> = Parts extends readonly [infer First, ...infer Others]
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
                ? Option extends unknown
                  ? Form<Option, P, Def extends { discriminator: string } ? S : Whole<S>>
                  : never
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

/** A leaf keeps its type. A schema annotated as `z.ZodType<X>` hides its structure. */
type Unseen<T, P, S extends Side> =
  "object" extends Get<DefOf<T>, "type"> ? Hidden<Zods<T, S>, P, S> : Zods<T, S>;

/** The form of a value whose schema can't be seen, only the type that Zod gives it. */
export type Hidden<Zod, P, S extends Side> = S extends "output"
  ? Zod
  : IsInert<P, S> extends true
    ? Zod
    : Widened<Zod>;

type Widened<T> = T extends readonly unknown[] ? unknown[] : T extends object ? NoFields : T;
