// The forms of a value whose schema can't be seen, only its type, as in a `z.ZodType<T, T>`. That may be an
// object schema, whose names a casing or `recase` respells, or data whose names stay: a JSON column, a record with
// listed keys, a transform's result. So a member has either name: under `snake_case`,
// `{ theme: string; fontSize: number }` gives `{ theme: string; fontSize?: number; font_size?: number }`.
import type { IsInert, Setting, Side, Travelling } from "./form.js";
import type { Get, Opaque, Plain } from "./helpers.js";
import type { NameOn, Nullable } from "./object.js";

export type Hidden<Zod, P, S extends Side> = S extends "output"
  ? "decodedCasing" extends keyof P
    ? Widened<Zod, object & Setting<P, "decodedCasing">, S>
    : Zod
  : IsInert<P, S extends "reply" ? "input" : S> extends true
    ? Zod
    : Widened<Zod, P, S>;

/** Whether the member `K` keeps its name and, if it is required, is always there. */
type IsCertain<T, K extends keyof T, P, S extends Side> =
  NameOn<K & string, P, S> extends K
    ? ["omit", null] extends [Get<P, "nulls">, T[K]]
      ? false
      : true
    : false;

/** Both names of the member `K`. A type that has the new one as well is of data, so that member stays as it is. */
type EitherName<T, K, P, S extends Side> = K | Exclude<NameOn<K & string, P, S>, ListedKeys<T>>;

type ListedKeys<T> = keyof { [K in keyof T as string extends K ? never : K]: unknown };

type WidenedMember<T, K extends keyof T, P, S extends Side> =
  Widened<T[K], P, S> | Nullable<P, S, undefined extends T[K] ? true : false>;

type WidenedObject<T, P, S extends Side> = S extends "patch"
  ? { [K in keyof T as EitherName<T, K, P, S>]?: Widened<T[K], P, S> | null }
  : Plain<
      { [K in keyof T as IsCertain<T, K, P, S> extends true ? K : never]: WidenedMember<T, K, P, S> } & {
        [K in keyof T as IsCertain<T, K, P, S> extends true ? never : EitherName<T, K, P, S>]?: WidenedMember<
          T,
          K,
          P,
          S
        >;
      }
    >;

export type Widened<T, P, S extends Side> = unknown extends T
  ? T
  : T extends bigint | Date
    ? T | Travelling<T, P>
    : T extends Opaque
      ? T
      : T extends readonly unknown[]
        ? T[number][] extends T
          ? // Written out, since a mapped array type is not deferred, and `T` may hold itself.
            T extends unknown[]
            ? Widened<T[number], P, S>[]
            : readonly Widened<T[number], P, S>[]
          : { [K in keyof T]: Widened<T[K], P, S> }
        : T extends object
          ? WidenedObject<T, P, S>
          : T;
