// Zod's conversion to JSON Schema, as a schema that takes part in one sees it.

import { $ZodUnknown, toJSONSchema } from "zod/v4/core";
import { defOf, release, type Schema } from "./internals.js";
import { once } from "./lazily.js";

export type Json = Record<string, unknown>;

type Processor = (schema: Schema, conversion: Conversion, json: Json, params: unknown) => void;

/** The state of one call of `z.toJSONSchema`. */
export interface Conversion {
  readonly io: "input" | "output";
  /** Each schema met so far, with its JSON Schema. It has a `def` once that has been moved to `$defs`. */
  readonly seen: Map<Schema, { schema: Json; def?: Json }>;
  /** Set when a whole registry is converted, once all its schemas have been met. */
  readonly external?: object;
  processors: Record<string, Processor>;
  metadataRegistry: { get(schema: Schema): Json | undefined };
  override(converted: { zodSchema: Schema; jsonSchema: Json }): void;
  unrepresentable: string | ((site: { zodSchema: Schema }) => unknown);
}

interface Convertible {
  processJSONSchema?: (conversion: Conversion, json: Json, params: unknown) => void;
  toJSONSchema?: () => unknown;
}

const internalsOf = (schema: Schema): Convertible => schema._zod as unknown as Convertible;

/** Calls `listener` when a conversion meets `schema`. Before Zod 4.2 it is never called. */
export function onConversion(schema: Schema, listener: (conversion: Conversion) => void): void {
  const own = internalsOf(schema).processJSONSchema;
  internalsOf(schema).processJSONSchema = (conversion, json, params) => {
    listener(conversion);
    if (own) own(conversion, json, params);
    else conversion.processors[defOf(schema).type]?.(schema, conversion, json, params);
  };
}

/** Has `convert` give the JSON Schema of `schema`, in place of Zod. */
export function convertBy(schema: Schema, convert: () => unknown): void {
  internalsOf(schema).toJSONSchema = convert;
}

/** Makes `json` a Zod schema too, whose JSON Schema it is. Its own members stay as they are. */
export function asZodSchema(json: Json): Json {
  const schema = new $ZodUnknown({ type: "unknown" });
  convertBy(schema, () => ({ ...json }));
  return Object.defineProperty(json, "_zod", { value: schema._zod });
}

/** Zod's converters, by type of schema. Not every release exports them, but its function hands them to a schema. */
export const allProcessors = /* @__PURE__ */ once(() => {
  const [probe, found] = [new $ZodUnknown({ type: "unknown" }), {}];
  onConversion(probe, ({ processors }) => Object.assign(found, processors));
  toJSONSchema(probe);
  return found;
});

/** Lets the conversion go on where it can't represent a schema for which `isHandled` holds, if this Zod can. */
export function tolerate(conversion: Conversion, isHandled: (schema: Schema) => boolean): void {
  const given = conversion.unrepresentable;
  if (release() < 607) return;
  conversion.unrepresentable = (site) =>
    isHandled(site.zodSchema) ? "any" : typeof given === "function" ? given(site) : given;
}

/** Tells a conversion that the pipe's two sides differ, so that it shows no decoded example or default for the input. */
export function markAsCodec(pipe: Schema): void {
  pipe._zod.traits.add("$ZodCodec");
}
