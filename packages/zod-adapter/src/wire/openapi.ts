// `@asteasolutions/zod-to-openapi`, which `@hono/zod-openapi` uses, gives every classic schema `.openapi()`. On a
// lazy schema, as a wire is, that method changes the schema that it is called on. So a wire has it called on a copy.

import { ZodType } from "zod";
import { clone, globalRegistry } from "zod/v4/core";
import { type State, stateOf } from "../describe/state.js";
import { encodeAnnotations } from "../json-schema/annotations.js";
import { declaredMetaOf, openApiMeta } from "../json-schema/names.js";
import { metaOf } from "../json-schema/parts.js";
import { mayHold } from "../json-schema/search.js";
import { showId, showMeta } from "../json-schema/shown-ids.js";
import { planOf } from "../operations/plans.js";
import type { Json } from "../zod/conversion.js";
import type { Schema } from "../zod/internals.js";

type Method = (this: Schema, ...args: unknown[]) => Schema;

const libraryMethod = (): Method | undefined =>
  (ZodType as unknown as { prototype: { openapi?: Method } }).prototype.openapi;

/** The first wire with this state that was given a name, and that name. */
const firstNamed = /* @__PURE__ */ new WeakMap<State, [Schema, string]>();

function callOnCopy(self: Schema, method: Method, args: unknown[]): Schema {
  const copy = clone(self);
  showId(copy, metaOf(self).id);
  const result = method.apply(copy, args);
  const [id, given] = typeof args[0] === "string" ? (args as [string, Json?]) : [undefined, args[0] as Json];
  const { param: _, ...meta } = { ...declaredMetaOf(self), ...given, ...(id && { id }) } as Json;
  openApiMeta.set(result, meta);
  const state = stateOf(self);
  if (id && state && !firstNamed.has(state) && !declaredMetaOf(self).id) firstNamed.set(state, [self, id]);
  return result;
}

/**
 * After `registry.register("Tree", Tree)`, the `Tree` inside `Tree` needs the name too, or the generator would
 * follow it for ever. Whether a wire holds itself can be asked only once it is in use.
 */
export function nameRecursion(state: State): void {
  const [self, id] = firstNamed.get(state) ?? [];
  if (self && mayHold(state.source, (schema) => schema === self)) libraryMethod()?.call(self, id);
}

/** The library copies a wire's own metadata into the document, so there its examples must be wire data. */
export function showEncodedExamples(self: Schema): void {
  if (!libraryMethod()) return;
  showMeta(self, () => {
    const meta = globalRegistry.get(self);
    try {
      const encoded = encodeAnnotations(() => planOf(self), declaredMetaOf(self));
      return Object.keys(encoded).length ? { ...meta, ...encoded } : meta;
    } catch {
      // It refers to a schema that is still being declared.
      return meta;
    }
  });
}

/** Gives the prototype of wires its `openapi`, which is there once the library has extended Zod. */
export function installOpenApi(prototype: object): void {
  Object.defineProperty(prototype, "openapi", {
    configurable: true,
    get(this: Schema): unknown {
      const method = libraryMethod();
      return method && ((...args: unknown[]) => callOnCopy(this, method, args));
    },
    set(this: Schema, value: unknown) {
      Object.defineProperty(this, "openapi", { value, configurable: true, writable: true });
    },
  });
}
