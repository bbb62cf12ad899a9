import { object, string, toJSONSchema, ZodLazy, type ZodObject, type ZodString } from "zod";
import { $constructor, type $ZodLazyDef, globalRegistry, type SomeType } from "zod/v4/core";
import { COMBINATORS } from "./combinators.js";
import { checkDefinition } from "./describe/outline.js";
import { installParsers, methods } from "./methods.js";
import { once, planOf, runByPlan } from "./plans.js";
import { type Settings, type State, stateOf } from "./state.js";
import type { Wired } from "./types/helpers.js";
import type { TaggedFunction, Wire } from "./types/wire.js";
import { adoptTraits, makePipe } from "./zod/facade.js";
import { defOf, isSchema, misuse, type Schema } from "./zod/internals.js";

type Member = (self: ZodLazy, state: State) => (...args: never[]) => unknown;

function combine(self: ZodLazy, { source, settings }: State, change: Partial<Settings>): Schema {
  const state = { source, settings: { ...settings, ...change } };
  checkDefinition(state);
  const next = make(state, defOf(self).checks);
  // An id names one schema.
  const { id: _, ...meta } = globalRegistry.get(self) ?? {};
  if (Object.keys(meta).length) globalRegistry.add(next, meta);
  return next;
}

/** Like Zod's own methods, each is bound when first read, so that it can be passed on by itself. */
function installMembers(first: ZodLazy): void {
  const prototype = Object.getPrototypeOf(first);
  const members: [string, Member][] = [
    ...Object.entries(COMBINATORS).map(([name, change]): [string, Member] => [
      name,
      (self, state) =>
        (...args) =>
          combine(
            self,
            state,
            (change as (state: State, ...args: unknown[]) => Partial<Settings>)(state, ...args),
          ),
    ]),
    ...methods().map(([name, method]): [string, Member] => [
      name,
      (self) => method(once(() => planOf(self))),
    ]),
  ];
  for (const [name, bind] of members) {
    if (name in first) continue;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: ZodLazy): unknown {
        const state = this._zod && stateOf(this);
        if (state)
          Object.defineProperty(this, name, { value: bind(this, state), configurable: true, writable: true });
        return state && Reflect.get(this, name);
      },
    });
  }
}

export const ZodWire = /* @__PURE__ */ $constructor<ZodLazy, $ZodLazyDef>("ZodLazyWire", (self, def) => {
  ZodLazy.init(self, def);
  const state = stateOf(self);
  if (!state) return;
  if (!("policy" in self)) installMembers(self);
  const plan = once(() => planOf(self));
  adoptTraits(self, state, plan);
  runByPlan(self, plan);
  installParsers(self, plan);
  self.unwrap = () => state.source;
  // Zod's method knows only classic schemas, and a wire may hold those of zod/mini.
  if ("toJSONSchema" in self) self.toJSONSchema = (params) => toJSONSchema(self, params);
});

function make(state: State, checks?: unknown[]): Schema {
  const getter = Object.assign(
    once(() => makePipe(state)),
    { wire: state },
  );
  return new ZodWire({ type: "lazy", getter, ...(checks && { checks: checks as never[] }) });
}

/** A schema that is already wired is returned as it is. */
export function wire<T extends Wired>(schema: T): T;
/**
 * Wraps a Zod schema so that combinators can say how it travels as JSON. The result is a classic Zod
 * schema.
 *
 * @example
 * const Post = wire(z.object({ userId: z.int64() })).policy({ casing: "snake_case" });
 * Post.parseJson('{"user_id":9007199254740993}'); // { userId: 9007199254740993n }
 */
export function wire<T extends SomeType>(schema: T): Wire<T>;
export function wire(schema: Schema): Schema {
  if (!isSchema(schema)) misuse("wire() takes a Zod 4 schema");
  return stateOf(schema) ? schema : make({ source: schema, settings: { policy: {} } });
}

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
  return make({ source: string(), settings: { policy: {}, raw: true } }) as never;
}
