// Importing this adds `.wire()` to every classic Zod schema, and the shape combinators to objects.
import * as z from "zod";
import type { SomeType } from "zod/v4/core";
import type { Wire } from "./index.js";
import type {
  CaptureMistake,
  FieldKey,
  FlattenMistake,
  OptionsMistake,
  TagMistake,
  TagOptions,
  TupleMistake,
  TupleOptions,
  UnionOptions,
  Variants,
  VariantsMistake,
} from "./types/arguments.js";
import type { Wired } from "./types/helpers.js";
import type { Checked, NoOption } from "./types/mistakes.js";
import type { TagsOf } from "./types/tagged.js";
import { wire, ZodWire } from "./wire/classic.js";

// Each method takes its schema as a type parameter. With the `this` type, comparing any two Zod schemas
// would compare their wires, and those of the wires, without end.
declare module "zod" {
  interface ZodType {
    /** A wire stays as it is. */
    wire<T extends Wired>(this: T): T;
    /** `wire(this)` */
    wire<T extends SomeType>(this: T): Wire<T>;
  }
  interface ZodObject {
    /** `wire(this).passthroughInto(...)` */
    passthroughInto<
      T extends SomeType,
      const Key extends string,
      Value extends SomeType | undefined = undefined,
    >(
      this: T,
      key: Checked<Key, CaptureMistake<T, object, Key>>,
      valueSchema?: Value,
    ): Wire<T, { capture: { key: Key; value: Value } }>;
    /** `wire(this).tagged(...)` */
    tagged<
      T extends SomeType,
      const Key extends string,
      const V extends Variants,
      const O extends TagOptions<TagsOf<V>> = object,
    >(
      this: T,
      tagKey: Checked<Key, TagMistake<T, object, Key>>,
      variants: Checked<V, VariantsMistake<V, O>>,
      options?: Checked<O, OptionsMistake<O, V>>,
    ): Wire<T, { tagKey: Key; variants: V; tagOptions: O }>;
    /** `wire(this).flatten(...)` */
    flatten<T extends SomeType, const Keys extends FieldKey<T>>(
      this: T,
      ...keys: Checked<Keys, FlattenMistake<T, object, Keys>>[]
    ): Wire<T, { flatten: Keys }>;
    /** `wire(this).tuple(...)` */
    tuple<
      T extends SomeType,
      const Keys extends readonly FieldKey<T>[] | undefined = undefined,
      const Rest extends FieldKey<T> | undefined = undefined,
    >(
      this: T,
      keys?: Checked<Keys, TupleMistake<T, Keys, Rest>>,
      options?: TupleOptions<T, Rest>,
    ): Wire<T, { tuple: { keys: Keys; rest: Rest } }>;
  }
  interface ZodDiscriminatedUnion {
    /** `wire(this).tagged(...)` */
    tagged<T extends SomeType, const O extends UnionOptions<T> = object>(
      this: T,
      options?: Checked<O, NoOption<O, "fallback" | "default">>,
    ): Wire<T, { tagOptions: O }>;
  }
}

type Method = (this: z.ZodType, ...args: unknown[]) => unknown;

function add(maker: object, name: string, value: Method): void {
  const { prototype } = maker as { prototype: object };
  // Zod copies the enumerable methods of ZodType onto each new schema, which reaches users' own kinds too.
  const enumerable = maker === z.ZodType;
  if (!(name in prototype))
    Object.defineProperty(prototype, name, { value, enumerable, writable: true, configurable: true });
}

function wireThis(this: z.ZodType): unknown {
  return wire(this);
}

const combinator = (name: string): Method =>
  function (...args) {
    return (Reflect.get(wire(this), name) as Method).apply(this, args);
  };

// Zod's constructors share no prototype, so schemas that already exist are reached through each one.
for (const [name, maker] of Object.entries({ ...z, ZodWire })) {
  if (/^Zod(?!.*Error$)/.test(name) && typeof maker === "function" && "init" in maker)
    add(maker, "wire", wireThis);
}
for (const name of ["passthroughInto", "tagged", "flatten", "tuple"])
  add(z.ZodObject, name, combinator(name));
add(z.ZodDiscriminatedUnion, "tagged", combinator("tagged"));
