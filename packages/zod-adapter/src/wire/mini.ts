import { misuse } from "@wireshape/core/internal";
import {
  extend,
  object,
  omit,
  partial,
  pick,
  required,
  string,
  ZodMiniLazy,
  type ZodMiniObject,
  type ZodMiniString,
} from "zod/mini";
import { $constructor, type $ZodLazyDef, $ZodType, type SomeType } from "zod/v4/core";
import { describe } from "../describe/schema.js";
import { type State, stateOf } from "../describe/state.js";
import { describeWire } from "../describe/wire.js";
import { planOf, planOfShape, runByPlan } from "../operations/plans.js";
import type {
  MiniEmbeddedJsonFunction,
  MiniNumberTextFunction,
  MiniPreprocessFunction,
  MiniTaggedFunction,
  MiniWire,
  MiniWireFunction,
} from "../types/mini.js";
import type { RecaseFunction } from "../types/recase.js";
import { convertBy } from "../zod/conversion.js";
import type { Schema } from "../zod/internals.js";
import { once } from "../zod/lazily.js";
import { derivations } from "./derive.js";
import { combinators, type Flavour, initWire, wireAs } from "./make.js";
import { adoptTraits } from "./traits.js";
import { makeEmbedded, makeNumberText, makePreprocess, makeRaw, makeRecased } from "./wrappers.js";

const ZodMiniWire = /* @__PURE__ */ $constructor<ZodMiniLazy, $ZodLazyDef>("ZodMiniLazyWire", (self, def) => {
  ZodMiniLazy.init(self, def);
  const state = stateOf(self);
  if (state)
    initWire(
      self,
      state,
      once(() => planOf(self)),
      () => [...combinators(MINI), ...derivations(MINI)],
    );
});

/** It runs the wire without the checks chained onto it, which `z.compile` adds itself. */
function makeInner(state: State): Schema {
  const plan = once(() => planOfShape(describeWire(state, describe, describe)));
  const inner = new $ZodType({ type: "custom" });
  convertBy(inner, () =>
    misuse(
      'for JSON Schema, pass this schema to the wire() of "wireshape" or to wireForm(), and convert or register the result',
    ),
  );
  adoptTraits(inner, state, plan);
  runByPlan(inner, plan);
  return inner;
}

const DERIVATIONS: Record<Parameters<Flavour["derive"]>[1], (source: never, argument: never) => Schema> = {
  extend,
  pick,
  omit,
  partial,
  required,
};

const MINI: Flavour = {
  Wire: ZodMiniWire,
  inner: makeInner,
  derive: (source, name, argument) => DERIVATIONS[name](source as never, argument),
};

/**
 * Wraps a Zod schema so that combinators can say how it travels as JSON. The result is a `zod/mini` schema.
 *
 * @example
 * const Post = wire(z.object({ userId: z.int64() })).policy({ casing: "snake_case" });
 * parseJson(Post, '{"user_id":9007199254740993}'); // { userId: 9007199254740993n }
 */
export const wire: MiniWireFunction = (schema: SomeType) => wireAs(MINI, schema as Schema) as never;

/** Variants that are told apart by a tag and have no fields in common. For common fields, call `.tagged()` on a wired object. */
export const tagged: MiniTaggedFunction<ZodMiniObject<Record<never, never>>, object> = (
  key,
  variants,
  options,
) => (wire(object({})).tagged as (...args: unknown[]) => never)(key, variants, options);

/** A schema that delays decoding. Its output is the value's JSON text, and `stringify` writes that text as it is. */
export function rawJson(): MiniWire<ZodMiniString<string>, { raw: true }> {
  return makeRaw(MINI, string());
}

/** A JSON number as its exact digits, in a string: `87.50` is `"87.50"`, and is written back bare. */
export const numberText: MiniNumberTextFunction = () => makeNumberText(MINI, string());

/** JSON inside a string, as in queue messages and tool calls. Policies and exactness reach inside. */
export const embeddedJson: MiniEmbeddedJsonFunction = (schema) => makeEmbedded(MINI, schema);

/** Like Zod's, but what `convert` gives is still wire data: policies reach `schema`, and it encodes as `schema` does. */
export const preprocess: MiniPreprocessFunction = (convert, schema) => makePreprocess(MINI, convert, schema);

/** A wire that travels as `schema` does, and whose decoded fields are respelled at every depth: `zip_code` as `zipCode`. */
export const recase: RecaseFunction<"mini"> = (schema, casing) => makeRecased(MINI, schema, casing);
