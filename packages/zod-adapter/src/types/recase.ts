// The types of `recase`. The setting reaches inner schemas as the policy `decodedCasing`, which only types know.
import type { Policy } from "@wireshape/core";
import type { SomeType } from "zod/v4/core";
import type { WireOf } from "./combinators.js";
import type { DefOf, IsObjectSchema, ShapeOf, Wired } from "./helpers.js";
import type { Checked, Named } from "./mistakes.js";
import type { Spell } from "./spell.js";

/** The spellings that `recase` takes. */
export type Casing = Exclude<Policy["casing"], "declared" | undefined>;

/** A wire of the entry `E` that travels as `T` does, and whose decoded fields are respelled at every depth. */
export type Recased<E, T extends SomeType, C> = WireOf<E, T, { recase: C }>;

type Twins<Keys, C, All = Keys> = Keys extends string
  ? string extends Keys
    ? never
    : Spell<Keys, C> extends Spell<Exclude<All, Keys> & string, C>
      ? `two fields would be named ${Named<Spell<Keys, C>>}`
      : never
  : never;

/** For two fields of one object that get one name. Those below a fixed depth are left to the check at run time. */
export type RecaseMistake<T, C, Depth extends unknown[] = []> = unknown extends T
  ? never
  : Depth["length"] extends 3
    ? never
    : T extends Wired<infer Source>
      ? RecaseMistake<Source, C, Depth>
      : IsObjectSchema<T> extends true
        ? Twins<keyof ShapeOf<T>, C> | RecaseMistake<ShapeOf<T>[keyof ShapeOf<T>], C, [...Depth, 0]>
        : DefOf<T> extends { innerType: infer Inner }
          ? RecaseMistake<Inner, C, Depth>
          : DefOf<T> extends
                | { element: infer Inner }
                | { valueType: infer Inner }
                | { options: readonly (infer Inner)[] }
            ? RecaseMistake<Inner, C, [...Depth, 0]>
            : never;

/** The `recase` of the entry `E`. */
export type RecaseFunction<E> = <T extends SomeType, const C extends Casing>(
  schema: T,
  casing: Checked<C, RecaseMistake<T, C>>,
) => Recased<E, T, C>;
