// The names that forms have in a document. One schema may have several forms there, so a name that is taken gets a number.

import { globalRegistry } from "zod/v4/core";
import { type Conversion, type Json, onConversion } from "../zod/conversion.js";
import type { Schema } from "../zod/internals.js";
import { parentOf } from "../zod/structure.js";
import { metaOf, type Side } from "./parts.js";

/** What `.openapi()` was told about a wire. Its library keeps that in a registry of its own. */
export const openApiMeta = /* @__PURE__ */ new WeakMap<Schema, Json>();

/** The metadata of a schema of the user's. As in that library, copies inherit what `.openapi()` said. */
export function declaredMetaOf(schema: Schema): Json {
  let source: Schema | undefined = schema;
  while (source && !openApiMeta.has(source)) source = parentOf(source);
  return { ...(source && openApiMeta.get(source)), ...metaOf(schema) };
}

export const SUFFIXES: Partial<Record<Side, string>> = {
  reply: "Reply",
  patch: "Patch",
  replacement: "Replacement",
};

/** The name for one side of a schema, if it has an id. */
export function nameFor(schema: unknown, side: Side): string | undefined {
  const id = schema && declaredMetaOf(schema as Schema).id;
  return id ? `${id}${SUFFIXES[side] ?? ""}` : undefined;
}

/** By form, the name that it would like. Fastify's documents use all of them, and Zod's only those in `defined`. */
export const names = /* @__PURE__ */ new WeakMap<Schema, string>();

const defined = /* @__PURE__ */ new WeakSet<Schema>();

/** The first of `User`, `User2`, `User3` that isn't taken. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let [free, count] = [name, 1];
  while (isTaken(free)) free = `${name}${++count}`;
  return free;
}

/** The ids of the forms among `schemas`. The user's own schemas keep theirs. */
function assignIds(schemas: Schema[]): Map<Schema, string> {
  const taken = new Set(schemas.map((schema) => !defined.has(schema) && metaOf(schema).id));
  const ids = new Map<Schema, string>();
  for (const form of schemas.filter((schema) => defined.has(schema))) {
    const id = freeName(names.get(form) as string, (name) => taken.has(name));
    taken.add(id);
    ids.set(form, id);
  }
  return ids;
}

/** Gives the conversion the ids of forms. Zod asks for a form's metadata a second time when it has met every schema. */
function supplyIds(conversion: Conversion): void {
  if (conversion.metadataRegistry !== globalRegistry) return;
  const { seen } = conversion;
  const asked = new Set<Schema>();
  let ids = new Map<Schema, string>();
  conversion.metadataRegistry = {
    get(schema) {
      const [meta, entry] = [globalRegistry.get(schema), seen.get(schema)];
      if (!entry || !defined.has(schema)) return meta;
      if (asked.has(schema) && !ids.has(schema)) ids = assignIds([...seen.keys()]);
      asked.add(schema);
      // A registry has a document for each of its own schemas, and no good place for others.
      const id = conversion.external ? meta?.id : ids.get(schema);
      if (!entry.def) entry.schema.id = id;
      return { ...meta, id };
    },
  };
}

/** Makes `form` a definition of its own in Zod's JSON Schema. */
export function define(form: Schema, name: string): void {
  names.set(form, name);
  if (!defined.has(form)) onConversion(form, supplyIds);
  defined.add(form);
}
