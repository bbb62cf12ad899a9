// The casing rules of core's `spell`, for types.
import type { Policy } from "@wireshape/core";

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type Separator = "_" | "-";

type ClassOf<C extends string> = C extends Digit
  ? "digit"
  : C extends Lowercase<C>
    ? C extends Uppercase<C>
      ? "other"
      : "small"
    : "capital";

type StartsSmall<S extends string> = S extends `${infer C}${string}`
  ? ClassOf<C> extends "small"
    ? true
    : false
  : false;

type Breaks<Previous, C extends string, Rest extends string> =
  ClassOf<C> extends "capital"
    ? Previous extends "small" | "digit"
      ? true
      : Previous extends "capital"
        ? StartsSmall<Rest>
        : false
    : false;

/** The words of `S` in small letters, with `_` between them. */
export type Snake<
  S extends string,
  Previous = "other",
  Done extends string = "",
> = S extends `${infer C}${infer Rest}`
  ? ClassOf<C> extends "small"
    ? Snake<Rest, "small", `${Done}${C}`>
    : C extends Separator
      ? Snake<Rest, "separator", Previous extends "separator" ? Done : `${Done}_`>
      : Snake<Rest, ClassOf<C>, `${Done}${Breaks<Previous, C, Rest> extends true ? "_" : ""}${Lowercase<C>}`>
  : Done;

export type Kebab<S extends string> = S extends `${infer Word}_${infer Rest}` ? `${Word}-${Kebab<Rest>}` : S;

export type Camel<S extends string> = S extends `${infer Word}_${infer Rest}`
  ? `${Word}${Capitalize<Camel<Rest>>}`
  : S;

interface Spellings<Words extends string> {
  snake_case: Words;
  "kebab-case": Kebab<Words>;
  camelCase: Camel<Words>;
  PascalCase: Capitalize<Camel<Words>>;
  SCREAMING_SNAKE_CASE: Uppercase<Words>;
}

/** The wire spelling of `Name`. */
export type Spell<Name extends string, Casing> =
  Casing extends Exclude<Policy["casing"], "declared" | undefined>
    ? string extends Name
      ? string
      : Name extends `${infer Edge extends Separator}${infer Stem}`
        ? `${Edge}${Spell<Stem, Casing>}`
        : Name extends `${infer Stem}_`
          ? `${Spell<Stem, Casing>}_`
          : Name extends `${infer Stem}-`
            ? `${Spell<Stem, Casing>}-`
            : Spellings<Snake<Name>>[Casing]
    : Name;
