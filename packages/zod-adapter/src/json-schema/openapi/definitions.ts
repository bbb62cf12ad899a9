// The JSON Schema of a form, cut into the parts that have names.

import { isSame } from "@wireshape/core/internal";
import { $ZodArray, toJSONSchema } from "zod/v4/core";
import type { Json } from "../../zod/conversion.js";
import { defOf, type Schema } from "../../zod/internals.js";
import { names } from "../names.js";
import { metaOf, sharedMetaOf } from "../parts.js";
import { mapSubschemas } from "./subschemas.js";

export interface Definition {
  /** The name that it would like. Another definition may want the same. */
  readonly name: string;
  json: Json;
}

/** In `root` and in the definitions, a reference is `{ $ref: key }` with no other member. */
export interface Definitions {
  readonly root: Json;
  readonly byKey: ReadonlyMap<string, Definition>;
}

/** Zod's JSON Schema for a list of `form`, in which each named part is a definition, and those names by key. */
function convert(form: Schema): [Json, Map<string, string>] {
  const [keys, named] = [new Map<Schema, string>(), new Map<string, string>()];
  const metadata = {
    get(schema: Schema): Json {
      const name = names.get(schema) ?? metaOf(schema).id;
      if (name && !keys.has(schema)) keys.set(schema, `named${keys.size}`);
      if (name) named.set(keys.get(schema) as string, `${name}`);
      return { ...sharedMetaOf(schema), ...(!!name && { id: keys.get(schema) }) };
    },
  };
  // Zod's releases differ in what they do with a root that has an id or recurs.
  const json = toJSONSchema(new $ZodArray({ type: "array", element: form }), {
    io: "input",
    unrepresentable: "any",
    metadata: metadata as never,
    override({ zodSchema, jsonSchema }) {
      const propertyName = defOf(zodSchema).discriminator;
      if (propertyName !== undefined) jsonSchema.discriminator = { propertyName };
    },
  });
  return [json as Json, named];
}

export function definitionsOf(form: Schema): Definitions {
  const [{ items, $defs = {} }, named] = convert(form);
  const byKey = new Map<string, Definition>();
  const aliases = new Map<string, string>();

  /** A part without a name is written out where it is used, unless it holds itself. `open` are those being written out. */
  function follow(key: string, open: readonly string[]): Json {
    const [name, target] = [named.get(key), ($defs as Json)[key] as Json];
    if (!byKey.has(key) && (name || open.includes(key))) {
      const definition = { name: name ?? "Recursive", json: {} };
      byKey.set(key, definition);
      definition.json = write(target, []);
      // The outermost level of a recursive wire is a schema of its own, though it says the same as the others.
      const [twin] = [...byKey].find(([, other]) => other !== definition && isSame(other, definition)) ?? [];
      if (twin && Object.keys(definition.json).length) aliases.set(key, twin);
    }
    const inline = byKey.has(key) ? undefined : write(target, [...open, key]);
    return inline && !byKey.has(key) ? inline : { $ref: aliases.get(key) ?? key };
  }

  // Early releases of Zod write the `id` of a definition into it. An `$id` would change where references lead.
  function write(
    { $ref, id: _, $id: _base, $schema: _dialect, ...given }: Json,
    open: readonly string[],
  ): Json {
    const key = typeof $ref === "string" ? $ref.replace("#/$defs/", "") : "";
    const target = ($defs as Record<string, Json>)[key];
    // Zod repeats some of a definition's keywords beside a reference to it.
    const own = Object.entries(given).filter(([keyword, value]) => !isSame(target?.[keyword], value));
    const { anyOf, ...json } = mapSubschemas(Object.fromEntries(own), (part) => write(part, open));
    if (anyOf) json[json.discriminator ? "oneOf" : "anyOf"] = anyOf;
    if (!target) return $ref ? { $ref, ...json } : json;
    const followed = follow(key, open);
    if (!own.length) return followed;
    // Before OpenAPI 3.1, and for `@fastify/swagger`, nothing beside a reference counts.
    return followed.$ref || json.allOf
      ? { ...json, allOf: [followed, ...((json.allOf ?? []) as Json[])] }
      : { ...followed, ...json };
  }

  return { root: write(items as Json, []), byKey };
}

/** A schema with each reference to a definition replaced by what `replace` gives for its key. */
export function mapReferences({ byKey }: Definitions, json: Json, replace: (key: string) => Json): Json {
  const map = (part: Json): Json =>
    byKey.has(part.$ref as string) ? replace(part.$ref as string) : mapSubschemas(part, map);
  return map(json);
}
