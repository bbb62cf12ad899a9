// The field that tells the options of a union apart.
import type { input } from "zod/v4/core";
import type { DefOf, Get, ShapeOf, Wired } from "./helpers.js";

export type OptionList<T> = DefOf<T> extends { options: infer List extends readonly unknown[] } ? List : [];

export type OptionsOf<T> = OptionList<T>[number];

/** The options of a plain union, with those of the plain unions among them. */
export type InnermostOptions<T> =
  T extends Wired<unknown>
    ? T
    : DefOf<T> extends { type: "lazy"; getter: () => infer Inner }
      ? 0 extends 1 & Inner
        ? T
        : InnermostOptions<Inner>
      : DefOf<T> extends { type: "union"; options: readonly (infer Option)[] }
        ? DefOf<T> extends { discriminator: string }
          ? T
          : InnermostOptions<Option>
        : T;

/** The fields that an option is sure to have. */
export type FieldsOfOption<T> =
  T extends Wired<infer Source>
    ? FieldsOfOption<Source>
    : DefOf<T> extends { type: "lazy"; getter: () => infer Inner }
      ? FieldsOfOption<Inner>
      : ShapeOf<T>;

/** The values of a literal or an enum, and `unknown` for any other schema. */
export type LiteralsOf<T> =
  DefOf<T> extends { type: "literal" | "enum" }
    ? input<T>
    : DefOf<T> extends { innerType: infer Inner } | { options: readonly (infer Inner)[] }
      ? LiteralsOf<Inner>
      : unknown;

type TagsIn<Options, Key, Option = InnermostOptions<Options>> = Option extends unknown
  ? LiteralsOf<Get<FieldsOfOption<Option>, Key>>
  : never;

/** Whether no two of the options share a value for `Key`. */
export type AreApart<List, Key, Seen = never> = List extends readonly [infer First, ...infer Others]
  ? [TagsIn<First, Key> & Seen] extends [never]
    ? AreApart<Others, Key, Seen | TagsIn<First, Key>>
    : false
  : true;

type Telling<T, Key> = Key extends unknown
  ? unknown extends TagsIn<OptionsOf<T>, Key>
    ? never
    : AreApart<OptionList<T>, Key> extends true
      ? Key
      : never
  : never;

/** The discriminator of a discriminated union. For a plain one, each field that could be, or `never`. */
export type DiscriminatorOf<T> =
  DefOf<T> extends { discriminator: infer Key }
    ? Key
    : DefOf<T> extends { type: "union" }
      ? Telling<T, keyof FieldsOfOption<InnermostOptions<T>>>
      : never;
