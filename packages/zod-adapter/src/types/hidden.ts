// The forms of a value whose schema can't be seen, only its type, as in a `z.ZodType<T, T>`. That may be an
// object schema, which policies reach, or a custom one such as a JSON column, which they don't. So on the wire
// a member has either name: under `snake_case`, `{ theme: string; fontSize: number }` gives
// `{ theme: string; fontSize?: number; font_size?: number }`.
import type { IsInert, Side, Travelling } from "./form.js";
import type { Get, Opaque, Plain } from "./helpers.js";
import type { DecodedName, Nullable, WireName } from "./object.js";

export type Hidden<Zod, P, S extends Side> = S extends "output"
  ? "decodedCasing" extends keyof P
    ? Respelled<Zod, P>
    : Zod
  : IsInert<P, S extends "reply" ? "input" : S> extends true
    ? Zod
    : Widened<Zod, P, S>;

/** Whether the member `K` keeps its name and, if it is required, is always there. */
type IsCertain<T, K extends keyof T, P> = [WireName<K & string, P>] extends [K]
  ? ["omit", null] extends [Get<P, "nulls">, T[K]]
    ? false
    : true
  : false;

type WidenedMember<T, K extends keyof T, P, S extends Side> =
  Widened<T[K], P, S> | Nullable<P, S, undefined extends T[K] ? true : false>;

type WidenedObject<T, P, S extends Side> = S extends "patch"
  ? { [K in keyof T as K | WireName<K & string, P>]?: Widened<T[K], P, S> | null }
  : Plain<
      { [K in keyof T as IsCertain<T, K, P> extends true ? K : never]: WidenedMember<T, K, P, S> } & {
        [K in keyof T as IsCertain<T, K, P> extends true
          ? never
          : K | WireName<K & string, P>]?: WidenedMember<T, K, P, S>;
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
            Widened<T[number], P, S>[]
          : { [K in keyof T]: Widened<T[K], P, S> }
        : T extends object
          ? WidenedObject<T, P, S>
          : T;

/** Under `recase` the type is taken for that of an object schema, which is how recursive schemas are annotated. */
export type Respelled<T, P> = unknown extends T
  ? T
  : T extends Opaque
    ? T
    : T extends readonly unknown[]
      ? T[number][] extends T
        ? Respelled<T[number], P>[]
        : { [K in keyof T]: Respelled<T[K], P> }
      : T extends object
        ? { [K in keyof T as DecodedName<K, P>]: Respelled<T[K], P> }
        : T;
