import { type Node, readsText } from "@wireshape/core";
import { readDateTime } from "@wireshape/core/internal";
import { $ZodUnknown, safeParse } from "zod/v4/core";
import { checksOn, effectsOf, limitsOf } from "../describe/checks.js";
import { checkDefOf, type Schema } from "../zod/internals.js";
import { type Forms, type Json, make, verbatim } from "./parts.js";

type Leaf = Extract<Node, { kind: "leaf" }>;

const KEYWORDS = { min: "minimum", max: "maximum", above: "exclusiveMinimum", below: "exclusiveMaximum" };

/** Wire data has an integer as a bigint if `encode` made it, and as a number if `JSON.parse` did. */
const isInteger = (value: unknown): value is bigint => typeof value === "bigint" || Number.isInteger(value);

const isDateTime = (value: unknown): boolean =>
  value instanceof Date || (typeof value === "string" && !!readDateTime(value));

function integerForm(node: Leaf, forms: Forms): Schema {
  const checks = checksOn(node.host as Schema).filter((check) => effectsOf([check]) === "none");
  const json: Json = { type: "integer" };
  const put = (keyword: string, bound: unknown): void => {
    // A bound that a double can't hold would be read as another.
    if (Number.isSafeInteger(Number(bound))) json[keyword] = Number(bound);
  };
  for (const { format, check, value } of checks.map(checkDefOf)) {
    if (format) json.format = format;
    if (check === "multiple_of") put("multipleOf", value);
  }
  const limits =
    limitsOf(
      checks.filter((check) => limitsOf([check], "bigint")),
      "bigint",
    ) ?? {};
  for (const [name, keyword] of Object.entries(KEYWORDS)) put(keyword, limits[name as "min"]);
  const checker = new $ZodUnknown({ type: "unknown", checks });
  return verbatim(forms, json, (value) => isInteger(value) && safeParse(checker, BigInt(value)).success);
}

/** The form of a leaf that travels as something else than it is. */
export function leafForm(node: Leaf, forms: Forms): Schema | undefined {
  const decoded = forms.side === "output";
  if (node.type === "raw")
    return decoded ? make(forms, "string") : verbatim(forms, {}, (value) => value !== undefined);
  if (decoded) return undefined;
  if (node.expected === "date") return verbatim(forms, { type: "string", format: "date-time" }, isDateTime);
  if (!readsText(node)) return undefined;
  if (!node.values) return integerForm(node, forms);
  const sent = (value: unknown): unknown => (typeof value === "bigint" ? Number(value) : value);
  const values = [...node.values].map(sent);
  return verbatim(forms, { enum: values }, (value) => values.includes(sent(value)));
}
