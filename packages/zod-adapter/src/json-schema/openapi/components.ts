// The components that the routes of one OpenAPI document share.

import { isPlainObject } from "@wireshape/core/internal";
import type { Json } from "../../zod/conversion.js";
import { freeName } from "../names.js";
import { type Definition, type Definitions, mapReferences } from "./definitions.js";
import { mapSubschemas, mapValues } from "./subschemas.js";
import { toOpenApi30, toSwagger2 } from "./version-3.0.js";

/** Until the document is finished, a reference has this and a number, since the names that are free aren't known. */
const PENDING = "#/wireshape/";

/** Marks the schemas of a document that are ours. */
const MARK = "x-wireshape";

/** The order of a schema's keywords depends on the way by which Zod has reached it. */
function withSortedKeywords(json: Json): Json {
  const sorted = Object.entries(json).sort(([one], [other]) => (one < other ? -1 : 1));
  return mapSubschemas(Object.fromEntries(sorted), withSortedKeywords);
}

/** Equal for two definitions if they, and all that they refer to, have the same names and say the same. */
function signatureOf(definitions: Definitions, key: string): string {
  const keys = [key];
  const parts: unknown[] = [];
  for (const next of keys) {
    const { name, json } = definitions.byKey.get(next) as Definition;
    const numbered = mapReferences(definitions, withSortedKeywords(json), (other) => ({
      $ref: keys.includes(other) ? keys.indexOf(other) : keys.push(other) - 1,
    }));
    parts.push(name, numbered);
  }
  return JSON.stringify(parts);
}

/** By media type, the members of OpenAPI's Media Type Object, where that isn't the one for JSON. */
export type OtherMedia = (type: string) => Json | undefined;

export class Components {
  private readonly bodies = new Map<unknown, { json: Json; otherMedia: OtherMedia }>();
  private readonly references = new Map<string, string>();
  private readonly pending = new Map<unknown, Definition>();

  /** Takes the definitions of a route's schema, and gives that schema for the document. */
  add(definitions: Definitions): Json {
    const known = new Map<string, string>();
    const refer = (key: string): Json => {
      if (known.has(key)) return { $ref: known.get(key) };
      const signature = signatureOf(definitions, key);
      const isNew = !this.references.has(signature);
      const $ref = this.references.get(signature) ?? `${PENDING}${this.references.size}`;
      this.references.set(signature, $ref);
      known.set(key, $ref);
      const { name, json } = definitions.byKey.get(key) as Definition;
      if (isNew) this.pending.set($ref, { name, json: mapReferences(definitions, json, refer) });
      return { $ref };
    };
    const root = mapReferences(definitions, definitions.root, refer);
    // A response takes its description from its schema.
    const description = this.pending.get(root.$ref)?.json.description;
    return { ...root, ...(!!description && { description }), [MARK]: true };
  }

  /** Stands for a body's schema. `@fastify/swagger` copies that to each media type, and `finish` tells them apart. */
  addBody(json: Json, otherMedia: OtherMedia): Json {
    const key = `body${this.bodies.size}`;
    this.bodies.set(key, { json, otherMedia });
    return { [MARK]: key, ...(!!json.description && { description: json.description }) };
  }

  /** For a union of references with a discriminator: by tag, the reference to its option. */
  private mappingOf({ discriminator, oneOf }: Json): Json | undefined {
    const follow = (json: Json | undefined): Json | undefined =>
      json?.$ref ? follow(this.pending.get(json.$ref)?.json) : json;
    const { propertyName } = discriminator as { propertyName: string };
    const pairs = ((oneOf ?? []) as Json[]).flatMap((option) => {
      const tag = follow((follow(option)?.properties as Record<string, Json> | undefined)?.[propertyName]);
      return ((tag?.enum ?? [tag?.const]) as unknown[]).map((value) => [value, option.$ref]);
    });
    const isComplete = pairs.length && pairs.flat().every((part) => typeof part === "string");
    return isComplete ? Object.fromEntries(pairs) : undefined;
  }

  /** The document with the components that it refers to, and with our schemas in the keywords of its version. */
  finish(document: Json): Json {
    const isSwagger2 = !document.openapi;
    const isOld = isSwagger2 || `${document.openapi}`.startsWith("3.0");
    const theirs =
      (isSwagger2 ? document.definitions : (document.components as Json | undefined)?.schemas) ?? {};
    const ours = new Map<string, Json>();
    const chosen = new Map<unknown, string>();

    const referenceTo = ($ref: unknown): string => {
      const { name: wanted, json } = this.pending.get($ref) as Definition;
      if (!chosen.has($ref)) {
        const isTaken = (name: string): boolean => ours.has(name) || Object.hasOwn(theirs, name);
        const name = freeName(wanted.replace(/[^\w.-]/g, "_"), isTaken);
        chosen.set($ref, name);
        ours.set(name, {}).set(name, convert(json));
      }
      return `#/${isSwagger2 ? "definitions" : "components/schemas"}/${chosen.get($ref)}`;
    };
    const convert = ({ [MARK]: _, discriminator, ...given }: Json): Json => {
      if (this.pending.has(given.$ref)) return { $ref: referenceTo(given.$ref) };
      const json = mapSubschemas(given, convert);
      const mapping = discriminator && !isSwagger2 && this.mappingOf({ ...given, discriminator });
      if (mapping) json.discriminator = { ...discriminator, mapping: mapValues(mapping, referenceTo) };
      else if ((discriminator as Json | undefined)?.mapping) json.discriminator = discriminator;
      return isSwagger2 ? toSwagger2(json) : isOld ? toOpenApi30(json) : json;
    };
    const visit = (part: unknown, key?: unknown): unknown => {
      if (Array.isArray(part)) return part.map(visit);
      if (!isPlainObject(part)) return part;
      const body = this.bodies.get((part.schema as Json | undefined)?.[MARK]);
      if (body) return visit({ ...part, ...(body.otherMedia(`${key}`) ?? { schema: body.json }) });
      return part[MARK] || this.pending.has(part.$ref) ? convert(part) : mapValues(part, visit);
    };

    const finished = visit(document) as Json;
    const added = Object.fromEntries(ours);
    if (isSwagger2) return { ...finished, definitions: { ...(finished.definitions as Json), ...added } };
    const components = finished.components as Json | undefined;
    return {
      ...finished,
      components: { ...components, schemas: { ...(components?.schemas as Json), ...added } },
    };
  }
}
