// The forms of values that travel as something else than they are. Tools that walk a schema find an
// ordinary string or number here, with its limits.

import { readsText } from "@wireshape/core";
import { isUnexplored, reaches } from "@wireshape/core/internal";
import {
  _gt,
  _gte,
  _lt,
  _lte,
  _multipleOf,
  _regex,
  type $ZodCheck,
  $ZodCheckNumberFormat,
  $ZodCheckStringFormat,
  globalRegistry,
  toJSONSchema,
} from "zod/v4/core";
import { checksOn, limitsOf } from "../describe/checks.js";
import type { Json } from "../zod/conversion.js";
import { checkDefOf, type Schema } from "../zod/internals.js";
import { disarm, untypedClassOf } from "../zod/subclasses.js";
import { checkFor, type Forms, type Makers, make, spellings, union } from "./parts.js";
import type { NodeOf } from "./search.js";

const BOUNDS = { min: "minimum", max: "maximum", above: "exclusiveMinimum", below: "exclusiveMaximum" };

/** Zod's check for a keyword of JSON Schema. */
const CHECKS: Record<string, (argument: never) => $ZodCheck<never> | false> = {
  type: (type) =>
    type === "integer" && new $ZodCheckNumberFormat({ check: "number_format", format: "safeint" }),
  format: (name) =>
    name === "date-time" && new $ZodCheckStringFormat({ check: "string_format", format: "datetime" }),
  pattern: (source) => _regex(RegExp(source)),
  minimum: _gte,
  maximum: _lte,
  exclusiveMinimum: _gt,
  exclusiveMaximum: _lt,
  multipleOf: _multipleOf,
};

/**
 * A string, a number or a literal whose JSON Schema is `json`. It takes what fits `checked`, where a bigint
 * counts as a number and a date as a string.
 */
export function scalar(forms: Forms, json: Json, checked = json): Schema {
  const { type: name = "literal", format, enum: values } = json;
  const type = name === "integer" ? "number" : (name as string);
  const shown = Object.entries(json).flatMap(
    ([keyword, argument]) => CHECKS[keyword]?.(argument as never) || [],
  );
  const checks = [...shown.map(disarm), checkFor(forms, checked)];
  const form = new (untypedClassOf(forms.kit.makers[type] as Makers[string]))({
    type,
    values,
    checks,
  } as never);
  // Zod bounds an integer by 2^53, which a bigint may pass.
  const bounds = name === "integer" && { minimum: json.minimum, maximum: json.maximum };
  globalRegistry.add(form, { ...bounds, ...(!!format && { format }), ...(!!values && { enum: values }) });
  return form;
}

/** The keywords for the checks of a bigint. */
function keywordsOf(checks: $ZodCheck[]): Json {
  const json: Json = {};
  const put = (keyword: string, bound: unknown): void => {
    // A bound that a double can't hold would be read as another.
    if (Number.isSafeInteger(Number(bound))) json[keyword] = Number(bound);
  };
  for (const { format, check, value } of checks.map(checkDefOf)) {
    if (format) json.format = format;
    if (check === "multiple_of") put("multipleOf", value);
  }
  const limits = limitsOf(
    checks.filter((check) => limitsOf([check], "bigint")),
    "bigint",
  );
  for (const [name, keyword] of Object.entries(BOUNDS)) put(keyword, limits?.[name as "min"]);
  return json;
}

/** The form of a leaf, unless it travels as it is. `limits` are checks that were chained onto its wire. */
export function leafForm(node: NodeOf<"leaf">, forms: Forms, limits: $ZodCheck[]): Schema | undefined {
  const { form, plain: { values, expected } = node } = node;
  const { side } = forms;
  if (node.type === "raw")
    return side === "output"
      ? make(forms, "string")
      : make(forms, "nonoptional", { innerType: make(forms, "unknown") });
  if (side === "output" || !(readsText(node) || expected === "date")) return undefined;
  if (form === "unixSeconds" || form === "unixMillis" || form === "numberText")
    return scalar(forms, { type: form === "unixMillis" ? "integer" : "number" });
  if (expected === "date") return scalar(forms, { type: "string", format: "date-time" });
  if (values) return scalar(forms, { enum: [...values].flatMap((value) => spellings(node, value)) });
  const keywords = keywordsOf([...checksOn(node.host as Schema), ...limits]);
  const integer = scalar(forms, { type: "integer", ...keywords });
  if (!form) return integer;
  const pattern = `^${(keywords.minimum as number) >= 0 ? "" : "-?"}(0|[1-9]\\d*)$`;
  const read = { type: ["string", "integer"], pattern, ...keywords };
  const digits = scalar(forms, { type: "string", pattern, format: keywords.format }, read);
  // A `wireForm` asks for what is written, since a sender that chose a number could lose digits.
  return forms.standalone ? digits : union(forms, [digits, integer]);
}

/** A string that holds JSON. */
export function embeddedForm(node: NodeOf<"embedded">, forms: Forms): Schema {
  const form = make(forms, "string");
  globalRegistry.add(form, {
    contentMediaType: "application/json",
    // Zod has no keyword that holds a schema here, so this is a document of its own, and can't refer to others.
    get contentSchema(): Json | undefined {
      if (reaches(node, (other) => other === node || isUnexplored(other) || undefined)) return undefined;
      const { $schema: _, ...json } = toJSONSchema(forms.child(node.content), {
        io: "input",
        unrepresentable: "any",
      });
      return JSON.stringify(json).includes('"$ref"') ? undefined : json;
    },
  });
  return form;
}
