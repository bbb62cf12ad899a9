import { object, string, ZodLazy, ZodObject, type ZodString } from "zod";
import { $constructor, type $ZodLazyDef, clone, type SomeType } from "zod/v4/core";
import { stateOf } from "../describe/state.js";
import { fastPlanOf } from "../operations/fast-plans.js";
import type { RecaseFunction } from "../types/recase.js";
import type {
  EmbeddedJsonFunction,
  NumberTextFunction,
  PreprocessFunction,
  TaggedFunction,
  Wire,
  WireFunction,
} from "../types/wire.js";
import { defOf, type Schema } from "../zod/internals.js";
import { once } from "../zod/lazily.js";
import { derivations } from "./derive.js";
import { makePipe, supportTools, withOwnPipe } from "./facade.js";
import { combinators, type Flavour, initWire, wireAs } from "./make.js";
import { installParsers, methods } from "./methods.js";
import { installOpenApi } from "./openapi.js";
import { makeEmbedded, makeNumberText, makePreprocess, makeRaw, makeRecased } from "./wrappers.js";

export const ZodWire = /* @__PURE__ */ $constructor<ZodLazy, $ZodLazyDef>("ZodLazyWire", (self, def) => {
  // Zod copies the library's method onto a new schema unless that has one already.
  if (!("openapi" in self)) installOpenApi(Object.getPrototypeOf(self));
  ZodLazy.init(self, def.checks ? withOwnPipe(def) : def);
  const state = stateOf(self);
  if (!state) return;
  const plan = once(() => fastPlanOf(self));
  initWire(self, state, plan, () => [...combinators(CLASSIC), ...derivations(CLASSIC), ...methods()]);
  installParsers(self, plan);
  supportTools(self);
});

const CLASSIC: Flavour = {
  Wire: ZodWire,
  inner: makePipe,
  // A classic copy does the work, so a field that it makes optional is a classic schema, as the types say.
  derive(source, name, argument) {
    const classic: Record<typeof name, (argument: never) => Schema> = new ZodObject(defOf(source) as never);
    return clone(source, defOf(classic[name](argument)) as never);
  },
};

/**
 * Wraps a Zod schema so that combinators can say how it travels as JSON. The result is a classic Zod
 * schema.
 *
 * @example
 * const Post = wire(z.object({ userId: z.int64() })).policy({ casing: "snake_case" });
 * Post.parseJson('{"user_id":9007199254740993}'); // { userId: 9007199254740993n }
 */
export const wire: WireFunction = (schema: SomeType) => wireAs(CLASSIC, schema as Schema) as never;

/**
 * Variants that are told apart by a tag and have no fields in common. For common fields, call
 * `.tagged()` on a wired object.
 *
 * @example
 * const Pet = tagged("type", { cat: z.object({ angry: z.boolean() }), dog: z.object({}) });
 */
export const tagged: TaggedFunction<ZodObject<Record<never, never>>, object> = (key, variants, options) =>
  (wire(object({})).tagged as (...args: unknown[]) => never)(key, variants, options);

/**
 * A schema that delays decoding. Its output is the value's exact source text, or from `parse` its JSON
 * text, and `stringify` writes that text as it is.
 */
export function rawJson(): Wire<ZodString, { raw: true }> {
  return makeRaw(CLASSIC, string());
}

/** A JSON number as its exact digits, in a string: `87.50` is `"87.50"`, and is written back bare. */
export const numberText: NumberTextFunction = () => makeNumberText(CLASSIC, string());

/** JSON inside a string, as in queue messages and tool calls. Policies and exactness reach inside. */
export const embeddedJson: EmbeddedJsonFunction = (schema) => makeEmbedded(CLASSIC, schema);

/** Like Zod's, but what `convert` gives is still wire data: policies reach `schema`, and it encodes as `schema` does. */
export const preprocess: PreprocessFunction = (convert, schema) => makePreprocess(CLASSIC, convert, schema);

/** A wire that travels as `schema` does, and whose decoded fields are respelled at every depth: `zip_code` as `zipCode`. */
export const recase: RecaseFunction<"main"> = (schema, casing) => makeRecased(CLASSIC, schema, casing);
