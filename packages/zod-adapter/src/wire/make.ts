// What the wires of both entries share.

import { misuse, type Prepared } from "@wireshape/core/internal";
import { type $ZodLazyDef, globalRegistry } from "zod/v4/core";
import { checkDefinition } from "../describe/outline.js";
import { type Settings, type State, stateOf } from "../describe/state.js";
import { runByPlan } from "../operations/plans.js";
import { checksIn, isSchema, type Schema } from "../zod/internals.js";
import { once } from "../zod/lazily.js";
import { COMBINATORS } from "./combinators.js";
import { adoptTraits } from "./traits.js";

/** How an entry makes its wires. */
export interface Flavour {
  readonly Wire: new (def: $ZodLazyDef) => Schema;
  /** The schema that Zod's tools find inside the lazy schema that a wire is. */
  readonly inner: (state: State) => Schema;
  /** Does what the method `name` would, for an object of zod/mini, which has none. */
  readonly derive: (
    source: Schema,
    name: "extend" | "pick" | "omit" | "partial" | "required",
    argument: never,
  ) => Schema;
}

/** Makes a method or a property of one wire. */
export type Member = (self: Schema, state: State) => unknown;

/** The getter of the lazy schema that a wire is. It carries the wire's state. */
export const getterFor = (state: State, inner: () => Schema): (() => Schema) =>
  Object.assign(once(inner), { wire: state });

export function make(flavour: Flavour, state: State, checks: unknown[] = []): Schema {
  const getter = getterFor(state, () => flavour.inner(state));
  return new flavour.Wire({ type: "lazy", getter, ...(checks.length && { checks: checks as never[] }) });
}

/** A wire for `state`, with the checks and the metadata of `self`. */
function succeed(flavour: Flavour, self: Schema, state: State): Schema {
  const next = make(flavour, state, checksIn(self));
  // An id names one schema.
  const { id: _, ...meta } = globalRegistry.get(self) ?? {};
  if (Object.keys(meta).length) globalRegistry.add(next, meta);
  return next;
}

/** A wire of this entry stays as it is, and one of the other entry is made again with all that it states. */
export function wireAs(flavour: Flavour, schema: Schema): Schema {
  if (!isSchema(schema)) misuse("wire() takes a Zod 4 schema");
  const state = stateOf(schema);
  if (!state) return make(flavour, { source: schema, settings: { policy: {} } });
  return schema instanceof flavour.Wire ? schema : succeed(flavour, schema, { ...state, twin: schema });
}

export const combinators = (flavour: Flavour): [string, Member][] =>
  Object.entries(COMBINATORS).map(([name, change]) => [
    name,
    (self, state) =>
      (...args: unknown[]) => {
        const changed = (change as (state: State, ...args: unknown[]) => Partial<Settings>)(state, ...args);
        const next = { source: state.source, settings: { ...state.settings, ...changed } };
        checkDefinition(next);
        return succeed(flavour, self, next);
      },
  ]);

/** Like Zod's own methods, each is bound when first read, so that it can be passed on by itself. */
function installMembers(first: Schema, members: [string, Member][]): void {
  for (const [name, bind] of members) {
    if (name in first) continue;
    Object.defineProperty(Object.getPrototypeOf(first), name, {
      configurable: true,
      get(this: Schema): unknown {
        const state = isSchema(this) && stateOf(this);
        if (state)
          Object.defineProperty(this, name, { value: bind(this, state), configurable: true, writable: true });
        return state ? Reflect.get(this, name) : undefined;
      },
    });
  }
}

/** Turns a new lazy schema into a wire. */
export function initWire(
  self: Schema,
  state: State,
  plan: () => Prepared,
  members: () => [string, Member][],
): void {
  if (!("policy" in self)) installMembers(self, members());
  adoptTraits(self, state, plan);
  runByPlan(self, plan);
  Object.assign(self, { unwrap: () => state.source });
}
