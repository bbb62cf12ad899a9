// The members that flattened fields bring into their parent.
import type { Side } from "./form.js";
import type { DefOf, Get, KeysOfEach, Wired, With } from "./helpers.js";
import type { MayWriteNulls } from "./presence.js";
import type { Inline } from "./tagged.js";

/** A field that may be missing has all that it needs, or none of its members. A patch removes it with nulls. */
type OrNone<Members, S extends Side> =
  Members | { [K in KeysOfEach<Members> as string extends K ? never : K]?: S extends "patch" ? null : never };

export type Spread<Field, P, S extends Side> =
  Field extends Wired<infer Source, infer W>
    ? DefOf<Source> extends { innerType: unknown }
      ? Spread<Source, With<P, W>, S>
      : Inline<Field, With<P, { flattened: true }>, S>
    : DefOf<Field> extends { type: infer Kind; innerType: infer Inner }
      ? Kind extends "optional" | "nullable" | (S extends "reply" ? never : "default" | "prefault" | "catch")
        ? OrNone<Spread<Inner, S extends "reply" ? MayWriteNulls<P> : P, S>, S>
        : Spread<Kind extends "nonoptional" ? Needed<Inner> : Inner, P, S>
      : Inline<Field, P, S>;

export type Needed<T> = DefOf<T> extends { type: "optional"; innerType: infer Inner } ? Needed<Inner> : T;

/** The members of all the fields `Keys` together. Parameters are inferred as an intersection, each one whole. */
export type Flattened<Shape, Keys, P, S extends Side> = (
  Keys extends unknown
    ? (members: Spread<Get<Shape, Keys>, P, S>) => void
    : never
) extends (members: infer All) => void
  ? All
  : never;
