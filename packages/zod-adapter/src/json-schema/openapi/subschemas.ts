import type { Json } from "../../zod/conversion.js";

/** The keywords that hold one schema or a list of them. */
const HOLD_SCHEMAS: readonly string[] = [
  "items",
  "prefixItems",
  "additionalProperties",
  "propertyNames",
  "contentSchema",
  "allOf",
  "anyOf",
  "oneOf",
  "not",
];

export const mapValues = (json: unknown, map: (value: never, key: string) => unknown): Json =>
  Object.fromEntries(Object.entries(json as Json).map(([key, value]) => [key, map(value as never, key)]));

/** A JSON Schema with `map` applied to each schema directly inside it. Defaults and examples are data, and stay. */
export function mapSubschemas(json: Json, map: (subschema: Json) => Json): Json {
  const each = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(each) : typeof value === "object" ? map(value as Json) : value;
  return mapValues(json, (value: unknown, keyword) => {
    if (keyword === "properties" || keyword === "patternProperties") return mapValues(value, each);
    return HOLD_SCHEMAS.includes(keyword) ? each(value) : value;
  });
}
