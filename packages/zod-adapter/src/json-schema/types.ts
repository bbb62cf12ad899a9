import type * as classic from "zod";
import type * as mini from "zod/mini";
import type { $loose, $strip, input, SomeType } from "zod/v4/core";
import type { Patch, Reply } from "../types/wire.js";

/** `Data` with other types in place of its bigints and dates, which JSON doesn't have. */
type Replacing<Data, ForBigint, ForDate> = Data extends bigint
  ? ForBigint
  : Data extends Date
    ? ForDate
    : Data extends string | number | boolean
      ? Data
      : Data extends unknown[]
        ? Data[number][] extends Data
          ? // Written out, since a mapped array type is not deferred, and `Data` may hold itself.
            Replacing<Data[number], ForBigint, ForDate>[]
          : { [Key in keyof Data]: Replacing<Data[Key], ForBigint, ForDate> }
        : Data extends object
          ? { [Key in keyof Data]: Replacing<Data[Key], ForBigint, ForDate> }
          : Data;

/** What `JSON.parse` makes of the text of wire data. */
export type Parsed<Data> = Replacing<Data, number, string>;

/** Wire data as `encode` or `JSON.parse` gives it. */
type Sent<Data> = Replacing<Data, number | bigint, string | Date>;

/** Which data a form describes: what is read, what is written, or what `merge` takes. */
export type FormName = "request" | "reply" | "patch";

/** The options of `wireForm`. A number is ignored, so that `schemas.map(wireForm)` works. */
export type FormOptions<As extends FormName> = { readonly as?: As | undefined } | number | undefined;

/** The data that each form of a schema describes. */
export type DataOf<Source extends SomeType, As extends FormName> = As extends "reply"
  ? Sent<Reply<Source>>
  : As extends "patch"
    ? Sent<Patch<Source>>
    : Sent<input<Source>>;

type IsUnion<Data, All = Data> = Data extends unknown ? ([All] extends [Data] ? never : true) : never;

type IsDeclaredObject<Source> = Source extends { _zod: { def: { type: "object" } } }
  ? true
  : Source extends { _zod: { wire: { source: infer Inner } } }
    ? IsDeclaredObject<Inner>
    : false;

/** Whether the form is one object: not several variants, a tuple or a bare tag. */
type IsObject<Source, Data> = [IsUnion<Data>] extends [never]
  ? Data extends readonly unknown[] | string
    ? false
    : IsDeclaredObject<Source>
  : false;

type Named<Data> = { [Key in keyof Data as string extends Key ? never : Key]: Data[Key] };

type IsOptional<Data, Key extends keyof Data> = Record<never, never> extends Pick<Data, Key> ? true : false;

type Others<Data> = string extends keyof Data ? $loose : $strip;

type ClassicShape<Data> = {
  -readonly [Key in keyof Data]-?: IsOptional<Data, Key> extends true
    ? classic.ZodType<Data[Key], Data[Key]> & { _zod: { optin: "optional"; optout: "optional" } }
    : classic.ZodType<Data[Key], Data[Key]>;
};

type MiniShape<Data> = {
  -readonly [Key in keyof Data]-?: IsOptional<Data, Key> extends true
    ? mini.ZodMiniType<Data[Key], Data[Key]> & { _zod: { optin: "optional"; optout: "optional" } }
    : mini.ZodMiniType<Data[Key], Data[Key]>;
};

// An interface, because TypeScript compares an aliased `ZodObject` member by member, and may give up.
interface ObjectForms<Data> {
  classic: classic.ZodObject<ClassicShape<Named<Data>>, Others<Data>>;
  mini: mini.ZodMiniObject<MiniShape<Named<Data>>, Others<Data>>;
}

/** What `wireForm` gives for a schema. */
export type ClassicForm<Source extends SomeType, Data = Sent<input<Source>>> =
  IsObject<Source, Data> extends true ? ObjectForms<Data>["classic"] : classic.ZodType<Data, Data>;

/** What the `wireForm` of the small entry gives for a schema. */
export type MiniForm<Source extends SomeType, Data = Sent<input<Source>>> =
  IsObject<Source, Data> extends true ? ObjectForms<Data>["mini"] : mini.ZodMiniType<Data, Data>;
