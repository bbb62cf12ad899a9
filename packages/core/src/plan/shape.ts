// A shape is a schema as declared. `resolve` turns it into nodes, with policies and names applied.

import type { Issue, Payload } from "../issues/issue.js";
import type { Policy } from "../policy/policy.js";
import type { Callback, Checks, Effects, Env, Limits } from "./host.js";

export interface Declared {
  /** Whatever the host knows this by. It comes back as the `inst` of issues. */
  readonly host?: unknown;
  readonly checks?: Checks | undefined;
  /** Its decoded keys have been respelled, so `host` describes only its wire form. */
  readonly isRecased?: boolean | undefined;
}

/**
 * What happens when a member or element is missing. All but `skip` run the node on `undefined`.
 *
 * | rule | its issues | its value |
 * | --- | --- | --- |
 * | `required` (default) | reported, or one is raised | unused |
 * | `expected` | reported; a patch can't remove the member | used unless `undefined` |
 * | `run` | reported | used unless `undefined` |
 * | `fill` | reported | used |
 * | `try` | ignored | used unless `undefined` |
 * | `omit`, `skip` | ignored | unused |
 */
export type Missing = "required" | "expected" | "run" | "fill" | "try" | "omit" | "skip";

export interface SlotShape {
  readonly shape: Shape;
  readonly missing?: Missing;
}

export interface FieldShape extends SlotShape {
  readonly key: string;
}

export type Tag = string | number | boolean;

/** Which stored element a patch's element merges into. */
export type Reuse = "index" | { readonly by: string };

/** How a leaf travels, where that is not as its own value. A shape states only `numberText`; policies choose the others. */
export type LeafForm = "numberText" | "digits" | "iso" | "unixSeconds" | "unixMillis";

interface CarriesRunner {
  /** For raw text, number text and embedded JSON: the code that runs it. A `Plan` has that code, and needs none. */
  readonly runner?: object | undefined;
}

export interface Leaf extends CarriesRunner {
  readonly kind: "leaf";
  /** `values` takes only `values`; `unknown` anything; `raw` is JSON text; `opaque` is up to `run`. */
  readonly type: "string" | "number" | "boolean" | "bigint" | "values" | "unknown" | "raw" | "opaque";
  readonly values?: ReadonlySet<unknown> | undefined;
  /** Decides whatever `type` and `limits` don't accept, and everything if there are no `limits`. */
  readonly run?: Callback;
  readonly limits?: Limits | undefined;
  /** Of `run`; `"awaits"` if left out. */
  readonly effects?: Effects;
  /** What an `opaque` leaf is like: this decides what it is given for `null`, and from text for integers and date-times. */
  readonly like?: "number" | "bigint" | "date" | "string" | "unknown" | undefined;
  /** For an `opaque` leaf: see `LeafForm`. */
  readonly form?: LeafForm | undefined;
  /** The type's name in issues, if not `type`. */
  readonly expected?: string;
  /** `run` converts its input, and has no inverse. */
  readonly oneWay?: boolean;
}

export interface ObjectShape extends Declared {
  readonly kind: "object";
  readonly fields: readonly FieldShape[];
  /** Names that are declared, so not unknown, but never read. */
  readonly ignored?: readonly string[] | undefined;
  /** This object's own rule, which beats an inherited policy. */
  readonly unknown?: Policy["unknownKeys"];
  /** Checks the members that are kept or captured. */
  readonly rest?: Shape | undefined;
  /** The key that unknown members go into. */
  readonly capture?: string | undefined;
  /** The fields whose members travel in this object. */
  readonly flatten?: readonly string[] | undefined;
  /** Wire names by decoded name. */
  readonly rename?: ReadonlyMap<string, readonly string[]> | undefined;
  /** Where the keys have been respelled: the name that each was declared with, from which its wire name is spelled. */
  readonly declaredAs?: ReadonlyMap<string, string> | undefined;
}

export interface TagOptions {
  readonly key: string;
  readonly fallback?: string | undefined;
  readonly default?: Tag | undefined;
}

/** Variants that share the fields of `common` and are told apart by a tag. */
export interface TaggedShape extends Declared, TagOptions {
  readonly kind: "tagged";
  readonly common?: ObjectShape;
  readonly variants: readonly (readonly [Tag, Shape])[];
  readonly content?: string | undefined;
  readonly external?: boolean | undefined;
}

/** Options that each declare the tag themselves. */
export interface DiscriminatedShape extends Declared, TagOptions {
  readonly kind: "discriminated";
  readonly options: readonly { readonly tags: readonly unknown[]; readonly shape: Shape }[];
  /** Try every option when the tag picks none. */
  readonly triesAll?: boolean | undefined;
}

export interface TupleShape extends Declared {
  readonly kind: "tuple";
  readonly items: readonly SlotShape[];
  readonly rest?: Shape | undefined;
  /** The shortest input, if there is no `rest`. */
  readonly minLength?: number;
  readonly reuse?: Reuse;
}

/** An object that travels as an array. */
export interface PositionalShape extends Declared {
  readonly kind: "positional";
  readonly object: ObjectShape;
  readonly keys?: readonly string[] | undefined;
  /** The array field that takes the remaining elements. */
  readonly rest?: string | undefined;
  readonly reuse?: Reuse;
}

export interface ArrayOf<Child> {
  readonly kind: "array";
  readonly element: Child;
  /** A longer array goes to `refuse` before any element is decoded. */
  readonly cap?: { readonly length: number; readonly refuse: Callback } | undefined;
  readonly reuse?: Reuse;
}

export interface RecordOf<Child> {
  readonly kind: "record";
  readonly key: Child;
  readonly value: Child;
  /** The keys that must all be there. */
  readonly keys?: readonly PropertyKey[] | undefined;
  /** What a name that is no key means: `invalid_key` (default), `unrecognized_keys`, or nothing. */
  readonly others?: "invalid" | "unrecognized" | "keep";
}

/** With no options it stands for a shape that is not known yet, and passes every check of a definition. */
export interface UnionOf<Child> {
  readonly kind: "union";
  readonly options: readonly Child[];
  /** Exactly one option must match. */
  readonly exclusive?: boolean;
  /** It describes any JSON value, and merges as untyped. */
  readonly json?: boolean;
  /** Where the keys have been respelled: the test for values that two options now claim, if there are any. `others` read its value too. */
  readonly objectionUnder?: (policy: Policy, others: readonly { shape: Shape }[]) => Objection | undefined;
}

/** Why the option at `index` of a union can't have the decoded `value` that it has accepted. */
export type Objection = (index: number, value: unknown, env: Env) => Issue | undefined;

export interface IntersectionOf<Child> {
  readonly kind: "intersection";
  readonly left: Child;
  readonly right: Child;
}

/** Policies reach `input` only. A codec has conversions between the sides. */
export interface PipeOf<Child> {
  readonly kind: "pipe";
  readonly input: Child;
  readonly output: Child;
  readonly decode?: Callback | undefined;
  readonly encode?: Callback | undefined;
  /** Runs `input`, where only `output` has a structure. Under `transforms: "transparent"` the pipe is a preprocess with it. */
  readonly preprocess?: Callback | undefined;
}

/** A string that holds `content` as JSON text. */
export interface EmbeddedOf<Child> extends CarriesRunner {
  readonly kind: "embedded";
  readonly content: Child;
}

/** What a wrapper adds to its `inner` child. */
export type Wrapping =
  | { readonly kind: "nullable" | "nonoptional" | "readonly" }
  /** `substitutes` is set if `inner` gives a value for `undefined`. */
  | { readonly kind: "optional"; readonly substitutes?: boolean }
  /** A default is a decoded value, a prefault is decoded like input. */
  | {
      readonly kind: "default" | "prefault";
      readonly value: () => unknown;
      /** Whether `value` is sure to give an equal value each time. */
      readonly isConstant?: (() => boolean) | undefined;
    }
  /** When decoding, `convert` turns wire data into the wire data that `inner` reads. */
  | { readonly kind: "preprocess"; readonly convert: Callback }
  | {
      readonly kind: "catch";
      readonly rescue: (failure: Payload, env: Env) => unknown;
      /** The rescue value, if it doesn't depend on the failure. */
      readonly value?: (() => unknown) | undefined;
    }
  /** States a policy for everything inside. With `replace`, a patch starts from nothing. */
  | { readonly kind: "scope"; readonly policy?: Policy; readonly replace?: boolean };

/** Every cycle passes through one of these. `get` gives the same child each time. */
export interface LazyOf<Child> {
  readonly kind: "lazy";
  readonly get: () => Child;
  /** Equal for those that one place in the user's program makes, as a factory does at each level. */
  readonly origin?: string | undefined;
}

/** A description of how a value travels as JSON. */
export type Shape =
  | (Declared &
      (
        | Leaf
        | ArrayOf<Shape>
        | RecordOf<Shape>
        | UnionOf<Shape>
        | IntersectionOf<Shape>
        | PipeOf<Shape>
        | LazyOf<Shape>
        | EmbeddedOf<Shape>
      ))
  | WrapperShape
  | ObjectShape
  | TaggedShape
  | DiscriminatedShape
  | TupleShape
  | PositionalShape;

type WrapperShape = Declared & { readonly inner: Shape } & Wrapping;
