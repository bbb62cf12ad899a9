// How a misuse becomes a type error of one sentence. A mistake is that sentence as a type, or `never`.
import type { Get, IsObjectSchema, ShapeOf } from "./helpers.js";

/**
 * `Right`, or the sentence if there is a mistake. Over a type parameter the condition stays open, and
 * TypeScript lets either branch be assigned to a member of an open condition, though not to the condition
 * itself. So generic code compiles, and is left to the checks that run when the schema is defined.
 */
export type Unless<Mistake, Right = unknown> = ([Mistake] extends [never]
  ? { is: Right }
  : { is: AsText<Mistake> })["is"];

/**
 * `Mistake` itself. While an argument is being inferred it is just `string`, which spares TypeScript a walk through
 * every branch of the types that look for the mistake.
 */
type AsText<Mistake> = [Mistake] extends [infer Text extends string] ? Text : never;

/** The type of a checked argument. The first half is always `never`, and is what `Given` is inferred from. */
export type Checked<Given, Mistake> = ([Given] extends [unknown] ? never : Given) | Unless<Mistake, Given>;

/** The earlier of two mistakes, since the later one often follows from it. */
export type First<Earlier, Later> = [Earlier] extends [never] ? Later : Earlier;

/** A key as it is written in a sentence. */
export type Named<Key> = `'${Key & (string | number)}'`;

/** The settings of wires that hold another schema, or text, and so have no fields of their own. */
export type Fieldless = "raw" | "numberText" | "embedded" | "preprocess" | "recase";

/** Those of `Names` that the settings `W` state. Nothing is known of `any`. */
export type StatedIn<W, Names> = string extends keyof W ? never : keyof W & Names;

/** For a combinator that only objects have. `any` may be one. */
export type NoObject<T, W, Method extends string> = [true, StatedIn<W, Fieldless>] extends [
  IsObjectSchema<T>,
  never,
]
  ? never
  : `.${Method}() needs an object schema`;

/** For a combinator that can't follow one of those whose settings are `Settings`. */
export type After<W, Settings, Sentence> = StatedIn<W, Settings> extends never ? never : Sentence;

/** For a new key that is among `Used`. Nothing is known of a key that is just `string`. */
export type InUse<Key, Used> = string extends Used | Key
  ? never
  : Key extends Used
    ? `${Named<Key>} is already a key of this object`
    : never;

/** For keys that should be among `Known`. */
export type NoField<Keys, Known> = string extends Keys
  ? never
  : Keys extends Known
    ? never
    : `${Named<Keys>} is not a field of this object`;

/** For an object of options that should have no other keys than `Known`. */
export type NoOption<Given, Known, Keys = keyof Given> = Keys extends Known
  ? never
  : `${Named<Keys>} is not an option here`;

/** The keys that combinators have added to the decoded object. */
export type Added<W> = Get<W, "tagKey"> | Get<Get<W, "tagOptions">, "content">;

/** The keys of the decoded object that have a wire name. */
export type Taken<T, W> = keyof ShapeOf<T> | Added<W>;

/** The key that captured members go into, or `undefined`. */
export type CaptureKey<W> = Get<Get<W, "capture">, "key">;
