// OpenAPI 3.0 has its own dialect of JSON Schema. What that can't say is left out, so a schema may allow more.

import { pick } from "@wireshape/core/internal";
import type { Json } from "../../zod/conversion.js";

/** Those of its Schema Object. */
const KEYWORDS = `$ref title description type format nullable enum default example deprecated readOnly writeOnly
  multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength pattern
  items minItems maxItems uniqueItems properties additionalProperties required minProperties maxProperties
  allOf anyOf oneOf not discriminator externalDocs xml`;

/** There is no type `null`, and `nullable` counts only beside a type. */
const onlyNull = (): Json => ({ type: "object", nullable: true, enum: [null] });

const isNull = (json: Json): boolean => JSON.stringify(json.enum) === "[null]";

/** `{ type: ["string", "null"] }` and `{ anyOf: [{ type: "string" }, null] }` become `{ type: "string", nullable: true }`. */
function withNullable({ type, ...json }: Json): Json {
  const all = [type ?? []].flat();
  const types = all.filter((name) => name !== "null");
  const nullable = types.length < all.length && { nullable: true };
  if (types.length > 1) {
    const anyOf = [...types.map((name) => ({ type: name })), ...(nullable ? [onlyNull()] : [])];
    return json.anyOf ? { allOf: [json, { anyOf }] } : { ...json, anyOf };
  }
  if (all.length) return types.length ? { type: types[0], ...json, ...nullable } : { ...json, ...onlyNull() };
  const { anyOf = [], ...others } = json as { anyOf?: Json[] };
  const [only, another] = anyOf.filter((option) => !isNull(option));
  return only?.type && !another && anyOf.length > 1 ? { ...only, ...others, nullable: true } : json;
}

/** A tuple becomes a list of any of its elements. */
function itemsOf({ prefixItems = [], items }: Json): unknown {
  const all = [...(prefixItems as Json[]), ...(items ? [items] : [])];
  const anyOf = [...new Map(all.map((json) => [JSON.stringify(json), json])).values()];
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? {});
}

/** One schema in that dialect. Those inside it are converted already. */
export function toOpenApi30(given: Json): Json {
  const json = withNullable("const" in given ? { ...given, enum: [given.const] } : given);
  if (json.nullable && Array.isArray(json.enum) && !json.enum.includes(null))
    json.enum = [...json.enum, null];
  if (json.type === "array") json.items = itemsOf(json);
  if (Array.isArray(json.examples)) json.example ??= json.examples[0];
  for (const [exclusive, bound, tighter] of [
    ["exclusiveMinimum", "minimum", Math.max],
    ["exclusiveMaximum", "maximum", Math.min],
  ] as const) {
    const limit = json[exclusive];
    if (typeof limit !== "number") continue;
    json[bound] = tighter(limit, (json[bound] ?? limit) as number);
    json[exclusive] = json[bound] === limit;
  }
  const keywords = KEYWORDS.split(/\s+/);
  return pick(json, (keyword) => keywords.includes(keyword) || keyword.startsWith("x-"));
}

const NOT_IN_SWAGGER_2: readonly string[] = ["anyOf", "oneOf", "not", "deprecated", "writeOnly"];

/** Swagger 2.0 takes a list of types in place of `nullable`. Other keywords that it lacks are kept as extensions. */
export function toSwagger2(given: Json): Json {
  const { nullable, ...json } = Object.fromEntries(
    Object.entries(toOpenApi30(given)).map(([keyword, value]) => [
      NOT_IN_SWAGGER_2.includes(keyword) ? `x-${keyword}` : keyword,
      value,
    ]),
  );
  return nullable ? { ...json, type: [json.type, "null"].flat() } : json;
}
