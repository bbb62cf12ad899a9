// What Zod has no schema for is stated once, as JSON Schema, and a form checks its data by that statement.

import { getOwn, readDateTime } from "@wireshape/core/internal";
import { _refine, type $ZodCheck, $ZodCustom } from "zod/v4/core";
import type { Json } from "../../zod/conversion.js";

export type { Json };

/** Wire data may have a bigint, as `encode` gives it, for the number that is written. */
function isOfType(value: unknown, type: string): boolean {
  if (typeof value === "bigint") return type === "integer" || type === "number";
  if (type === "integer") return Number.isInteger(value);
  return type === "number" ? Number.isFinite(value) : type === (value === null ? "null" : typeof value);
}

/** The keywords that forms use. Bounds also hold for a string of digits. */
// biome-ignore lint/suspicious/noExplicitAny: each keyword has an argument of its own type
const KEYWORDS: Record<string, (value: any, argument: any) => boolean> = {
  type: (value, types) => [types].flat().some((type) => isOfType(value, type)),
  enum: (value, values) => values.includes(typeof value === "bigint" ? Number(value) : value),
  not: (value, json) => !fits(value, json),
  allOf: (value, all: Json[]) => all.every((json) => fits(value, json)),
  anyOf: (value, all: Json[]) => all.some((json) => fits(value, json)),
  oneOf: (value, all: Json[]) => all.filter((json) => fits(value, json)).length === 1,
  required: (value, names: string[]) => names.every((name) => getOwn(value, name) !== undefined),
  properties: (value, all) => Object.keys(all).every((name) => fits(getOwn(value, name), all[name])),
  propertyNames: (value, json) => Object.keys(value).every((name) => fits(name, json)),
  minProperties: (value, bound) => Object.keys(value).length >= bound,
  maxProperties: (value, bound) => Object.keys(value).length <= bound,
  minItems: (value, bound) => value.length >= bound,
  maxItems: (value, bound) => value.length <= bound,
  minimum: (value, bound) => value >= bound,
  maximum: (value, bound) => value <= bound,
  exclusiveMinimum: (value, bound) => value > bound,
  exclusiveMaximum: (value, bound) => value < bound,
  multipleOf: (value, step) => !!step && !(BigInt(value) % BigInt(step)),
  pattern: (value, source) => typeof value !== "string" || RegExp(source).test(value),
  format: (value, name) => name !== "date-time" || !!readDateTime(value),
};

/** The keywords are tried in order, so a `type` must come before those that rely on it. */
const fits = (value: unknown, json: Json): boolean =>
  Object.entries(json).every(([keyword, argument]) => KEYWORDS[keyword]?.(value, argument) ?? true);

/** The check that wire data fits `json`. A date counts as the string that is written for it. */
export const checkOf = (json: Json): $ZodCheck =>
  _refine(
    $ZodCustom,
    (value: unknown) => value !== undefined && fits(value instanceof Date ? value.toJSON() : value, json),
    `Expected a value that fits ${JSON.stringify(json)}`,
  ) as $ZodCheck;
