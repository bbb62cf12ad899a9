// What documentation plugins find in a route's schema once Fastify has compiled it.

import { $ZodLazy, $ZodUnknown, toJSONSchema } from "zod/v4/core";
import type { Json } from "../../json-schema/fits.js";
import { wireForm } from "../../json-schema/mini.js";
import type { Schema } from "../../zod/internals.js";

/** The keywords that hold one schema or a list of them. */
const HOLDERS = /^(items|prefixItems|additionalProperties|propertyNames|contentSchema|(all|any|one)Of)$/;

let cycles = 0;

const mapValues = (json: unknown, map: (value: never, key: string) => unknown): Json =>
  Object.fromEntries(Object.entries(json as Json).map(([key, value]) => [key, map(value as never, key)]));

/** Without its required members, one patch may fit several variants. */
function asPatch({ required: _, default: _preset, minProperties: _least, oneOf, ...json }: Json): Json {
  return oneOf ? { ...json, anyOf: oneOf } : json;
}

/**
 * Writes definitions out where they are used, as `@fastify/swagger` can't follow a reference into a route's
 * schema. It does make a component of a schema with an `$id`, so one that holds itself gets that.
 * In a patch any member may be missing, and `null` removes one; an array is replaced whole.
 */
function inline({ $schema: _, $defs, ...root }: Json, isPatch: boolean): Json {
  const open = new Set<string>();
  const ids = new Map<string, string>();

  function follow(reference: string, patches: boolean): Json {
    const key = `${patches} ${reference}`;
    if (open.has(key) && !ids.has(key)) ids.set(key, `wireshape-${++cycles}`);
    if (ids.has(key)) return { $ref: ids.get(key) };
    const name = reference.replace("#/$defs/", "");
    const defs = ($defs ?? {}) as Record<string, Json>;
    const target =
      reference === "#" ? root : (defs[name] ?? defs[name.replaceAll("~1", "/").replaceAll("~0", "~")]);
    if (!target) return { $ref: reference };
    open.add(key);
    const json = write(target, patches);
    open.delete(key);
    const $id = ids.get(key);
    // The plugin passes over the definitions of the root, and transforms drop an `$id` anywhere else.
    return $id ? { allOf: [{ $ref: $id, $defs: { [$id]: { $id, ...json } } }] } : json;
  }

  function write(given: Json, patches: boolean): Json {
    if (typeof given !== "object") return given;
    // Early releases of Zod write the id of a definition into it.
    const { $ref, id: _id, ...json } = given;
    const required = (json.required ?? []) as string[];
    const member = (schema: Json, name?: string): unknown => {
      const sent = write(schema, patches);
      return patches && sent && !required.includes(name as string)
        ? { anyOf: [sent, { type: "null" }] }
        : sent;
    };
    const written = mapValues(json, (value: Json, keyword) => {
      if (keyword === "properties" || keyword === "patternProperties") return mapValues(value, member);
      if (keyword === "additionalProperties") return member(value);
      if (!HOLDERS.test(keyword)) return value;
      const inner = (schema: Json): Json => write(schema, patches && keyword.endsWith("Of"));
      return Array.isArray(value) ? value.map(inner) : inner(value);
    });
    const whole = typeof $ref === "string" ? { ...follow($ref, patches), ...written } : written;
    return patches ? asPatch(whole) : whole;
  }

  return follow("#", isPatch);
}

/**
 * The wire form as JSON Schema. It is a Zod schema too, for a `transform` that expects those, such as that of
 * fastify-type-provider-zod.
 */
export function documentationOf(schema: Schema, isPatch: boolean): Json {
  const form = wireForm(schema) as Schema;
  const json = inline(toJSONSchema(form, { io: "input", unrepresentable: "any" }) as Json, isPatch);
  // A schema that is its own wire form stays what it was to such a transform, with its id.
  const isOwnForm = form._zod.parent === schema && !isPatch;
  const { _zod } = isOwnForm
    ? new $ZodLazy({ type: "lazy", getter: () => schema })
    : new $ZodUnknown({ type: "unknown" });
  if (!isOwnForm) _zod.toJSONSchema = () => ({ ...json });
  return Object.defineProperty(json, "_zod", { value: _zod });
}
