import type { Callback, Policy, Shape } from "@wireshape/core";
import { checksIn, defOf, kindOf, type Schema } from "../zod/internals.js";

export type Tag = string | number | boolean;

export interface Tagging {
  /** Absent on a discriminated union, which has its own tag and variants. */
  readonly key?: string;
  readonly variants?: Readonly<Record<string, Schema>> | readonly (readonly [Tag, Schema])[];
  readonly content?: string;
  readonly external?: boolean;
  readonly fallback?: string;
  readonly default?: Tag;
}

/** What the combinators have said. Each has its own member, so their order doesn't change the result. */
export interface Settings {
  readonly policy: Policy;
  readonly capture?: { readonly key: string; readonly value: Schema | undefined };
  readonly rename?: ReadonlyMap<string, readonly string[]> | undefined;
  readonly tagged?: Tagging;
  readonly tuple?:
    | { readonly keys: readonly string[] | undefined; readonly rest: string | undefined }
    | undefined;
  readonly reuse?: false | "index" | { readonly by: string };
  readonly flatten?: readonly string[] | undefined;
  readonly raw?: boolean;
  readonly numberText?: boolean;
  readonly embedded?: boolean;
  /** With one of the three above: the code that runs it, which only a program that makes such a schema then holds. */
  readonly runner?: object;
  readonly preprocess?: Callback;
  /** Respells the decoded fields of the source. It is handed in, so that only a program that calls `recase` holds it. */
  readonly recase?: (shape: Shape) => Shape;
}

export interface State {
  readonly source: Schema;
  readonly settings: Settings;
  /** The wire of the other entry that this one was made from, until a combinator changes it. */
  readonly twin?: Schema;
}

/**
 * The state of a wire, or `undefined` for another schema. It is kept on the getter of the lazy schema
 * that a wire is: Zod's copies keep it, and a tool that replaces the getter gets a plain lazy schema.
 */
export const stateOf = (schema: Schema): State | undefined =>
  (defOf(schema).getter as { wire?: State } | undefined)?.wire;

/** Whether a lazy schema only stands for the one inside, as a generator's `$ref` does. */
export const isBareLazy = (schema: Schema): boolean =>
  kindOf(schema) === "Lazy" && !stateOf(schema) && !checksIn(schema).length;

/** Whether the wire wraps its source in another form, as `embeddedJson` does, so that no combinator can reach the source. */
export const wrapsSource = ({ raw, numberText, embedded, preprocess, recase }: Settings): boolean =>
  !!(raw || numberText || embedded || preprocess || recase);

export const variantsOf = ({ variants = [] }: Tagging): readonly (readonly [Tag, Schema])[] =>
  Array.isArray(variants) ? variants : Object.entries(variants);
