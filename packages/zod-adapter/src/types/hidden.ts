// The forms of a value whose schema can't be seen, only its type, as in a `z.ZodType<T, T>`. That may be an
// object schema, which policies reach, or a custom one such as a JSON column, which they don't. So on the wire
// a member has either name: under `snake_case`, `{ theme: string; fontSize: number }` gives
// `{ theme: string; fontSize?: number; font_size?: number }`.
import type { IsInert, Side, Travelling } from "./form.js";
import type { Get, Opaque, Plain } from "./helpers.js";
import type { DecodedName, WireName } from "./object.js";

export type Hidden<Zod, P, S extends Side> = S extends "output"
  ? "decodedCasing" extends keyof P
    ? Respelled<Zod, P>
    : Zod
  : IsInert<P, S extends "reply" ? "input" : S> extends true
    ? Zod
    : Widened<Zod, P, S>;

/** Whether any member may be missing or `null`. */
type IsLenient<P, S> = [(S & "patch") | (Get<P, "nulls"> & ("absent" | "omit"))] extends [never]
  ? false
  : true;

type IsCertain<K, P> = K extends string ? ([WireName<K, P>] extends [K] ? true : false) : true;

type WidenedObject<T, P, S> =
  IsLenient<P, S> extends true
    ? { [K in keyof T as K | WireName<K & string, P>]?: Widened<T[K], P, S> | null }
    : Plain<
        { [K in keyof T as IsCertain<K, P> extends true ? K : never]: Widened<T[K], P, S> } & {
          [K in keyof T as IsCertain<K, P> extends true ? never : K | WireName<K, P>]?: Widened<T[K], P, S>;
        }
      >;

export type Widened<T, P, S> = unknown extends T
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
