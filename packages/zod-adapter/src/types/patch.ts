// The patch that `merge` takes. It may be anything, since it is validated at run time, except that a decoded
// name which would be ignored is a mistake: under `snake_case`, `{ displayName: "Bob" }` changes nothing.
import type { input, SomeType } from "zod/v4/core";
import type { Form, Inherited, Recasing, Setting } from "./form.js";
import type {
  ConfigOf,
  DefOf,
  Get,
  IsObjectSchema,
  KeysOfEach,
  Opaque,
  ShapeOf,
  Wired,
  With,
} from "./helpers.js";
import type { Named, Unless } from "./mistakes.js";
import type { DecodedName, FlatKeys, WireName } from "./object.js";
import type { WireSideOf } from "./pipe.js";
import type { Pairs } from "./tagged.js";

/** The wire data that `merge` takes for a schema: any member may be missing, and `null` removes. */
export type Patch<Schema extends SomeType> = Form<Schema, object, "patch">;

/**
 * Anything at all. The first part lets an editor complete the wire names. As the default of a type parameter, and
 * not its bound, it is computed only for the editor.
 */
export type AnyPatch<Schema> = Form<Schema, object, "patch"> | NonNullable<unknown> | null | undefined;

/**
 * The common case, which spares the walk through the schema: wire names only, and nothing inside them.
 * Here and below a member's type is tested in brackets. A half-typed `{ dis }` has TypeScript's error type, which
 * would otherwise become that of the whole argument, and leave an editor nothing to complete.
 */
type IsPlainlyRight<Given, Names> = [Given[keyof Given]] extends [Scalar]
  ? KeysOfEach<Given> extends keyof Given & Names
    ? true
    : false
  : false;

type Scalar = string | number | bigint | boolean | null | undefined;

export type PatchMistake<Schema, Given> =
  IsPlainlyRight<Given, KeysOfEach<input<Schema>>> extends true
    ? never
    : IgnoredNames<Given, [Schema, object]>;

/** The type of a patch argument, from which `Given` is inferred. */
export type CheckedPatch<Schema, Given> = Given & NoInfer<Unless<PatchMistake<Schema, Given>>>;

/** A member that a schema reads. `inside` is the schema of its value with the policy there, or `never`. */
interface Member<Key, Names, Inside, Rule = undefined> {
  key: Key;
  names: Names;
  inside: Inside;
  /** The `names` policy. */
  rule: Rule;
}

/** Any name has an effect or is an issue, and nothing is known of its value. */
type AnyMember = Member<never, string | number, [unknown, object]>;

type Reaching<W> = Inherited<W> & Setting<W, "names">;

type Aliases<K, W> = Get<Get<W, "rename">, K> extends readonly (infer Name)[] ? Name : WireName<K, W>;

type Field<K, Value, W> = Member<K | DecodedName<K, W>, Aliases<K, W>, [Value, Reaching<W>], Get<W, "names">>;

type Fields<Shape, W, K = keyof Shape> = K extends keyof Shape
  ? K extends FlatKeys<W>
    ? Member<K, never, never> | MembersOf<[Shape[K], Reaching<W>]>
    : Field<K, Shape[K], W>
  : never;

/** Unknown members are ignored only where they are stripped. */
type Undeclared<T, W> = "capture" extends keyof W
  ? AnyMember
  : [Get<W, "unknownKeys">] extends ["strip" | undefined]
    ? string extends keyof Get<ConfigOf<T>, "out">
      ? AnyMember
      : never
    : Member<never, string, never>;

type Variants<W, Pair = Pairs<Get<W, "variants">>, Options = Get<W, "tagOptions">> = Pair extends readonly [
  infer Tag extends string | number | boolean,
  infer Variant,
]
  ? Options extends { content: infer Content }
    ? Options extends { external: true }
      ? Member<Content | Get<W, "tagKey">, `${Tag}`, [Variant, Reaching<W>]>
      : Field<Get<W, "tagKey">, never, W> | Field<Content, Variant, W>
    : Field<Get<W, "tagKey">, never, W> | MembersOf<[Variant, Reaching<W>]>
  : never;

type OwnMembers<T, W> = [keyof W & ("raw" | "embedded" | "preprocess" | "tuple")] extends [never]
  ?
      | (IsObjectSchema<T> extends true
          ? Fields<ShapeOf<T>, W> | Undeclared<T, W>
          : MembersOf<[T, Reaching<W>]>)
      | ("variants" extends keyof W ? Variants<W> : never)
  : AnyMember;

/** The members of each `[schema, policy]`. An array's elements are its members too. */
export type MembersOf<Site> = Site extends [infer T, infer P]
  ? unknown extends T
    ? AnyMember
    : T extends Wired<infer Source, infer W>
      ? OwnMembers<Source, Recasing<With<P, W>>>
      : DefOf<T> extends infer Def
        ? Def extends { type: "object" }
          ? OwnMembers<T, P>
          : Def extends { type: "array"; element: infer Element }
            ? Member<never, number, [Element, P]>
            : Def extends { type: "record"; valueType: infer Value }
              ? Member<never, string | number, [Value, P]>
              : Def extends { options: readonly (infer Part)[] }
                ? MembersOf<[Part, P]>
                : Def extends { left: infer Left; right: infer Right }
                  ? MembersOf<[Left | Right, P]>
                  : Def extends { type: "pipe" }
                    ? MembersOf<[WireSideOf<Def, P>, P]>
                    : Def extends { innerType: infer Inner } | { getter: () => infer Inner }
                      ? MembersOf<[Inner, P]>
                      : [Get<Def, "type">] extends [
                            "string" | "number" | "boolean" | "null" | "literal" | "enum",
                          ]
                        ? never
                        : AnyMember
        : never
  : never;

export type Unseparated<Name> = Name extends `${infer Start}_${infer End}` | `${infer Start}-${infer End}`
  ? Unseparated<`${Start}${End}`>
  : Name;

type Folded<Name, Rule> = "ignoreCaseAndSeparators" extends Rule
  ? Unseparated<Lowercase<Name & string>>
  : "ignoreCase" extends Rule
    ? Lowercase<Name & string>
    : Name;

/** Those of `Members` that read the name. */
type Reading<Members, Name> =
  Members extends Member<unknown, infer Names, unknown, infer Rule>
    ? Name extends Names
      ? Members
      : [Folded<Name, Rule> & Folded<Names, Rule>] extends [never]
        ? never
        : Members
    : never;

type Ignored<Members, Name> =
  Members extends Member<infer Key, infer Names, unknown, unknown>
    ? Name extends Key
      ? [Names] extends [never]
        ? `${Named<Name>} is flattened, so a patch has its members in its place`
        : `${Named<Name>} would be ignored: a patch has the wire name ${Named<Names>}`
      : never
    : never;

type Inside<Members> = Members extends { inside: infer Site } ? Site : never;

/** Whether a member can only be `undefined`. `any`, as from `req.body.name`, may be more. */
type IsAbsent<Value> = [unknown] extends [Value] ? false : [Value] extends [undefined] ? true : false;

type IgnoredIn<Given, Members, Depth extends unknown[], K = keyof Given> = K extends keyof Given
  ? IsAbsent<Given[K]> extends true
    ? never
    : [Reading<Members, K>] extends [never]
      ? Ignored<Members, K>
      : IgnoredNames<Given[K], Inside<Reading<Members, K>>, [...Depth, 0]>
  : never;

/** A sentence for each ignored name in `Given`, down to a fixed depth, since both it and the schema may be recursive. */
export type IgnoredNames<Given, Sites, Depth extends unknown[] = []> = [unknown] extends [Given]
  ? never
  : [Sites] extends [never]
    ? never
    : Depth["length"] extends 6
      ? never
      : Given extends readonly (infer Element)[]
        ? IgnoredNames<Element, Inside<Reading<MembersOf<Sites>, 0>>, [...Depth, 0]>
        : Given extends Opaque
          ? never
          : Given extends object
            ? IgnoredIn<Given, MembersOf<Sites>, Depth>
            : never;
