import { type Node, readsText } from "@wireshape/core";
import { globalRegistry, toJSONSchema } from "zod/v4/core";
import { checksOn, limitsOf } from "../describe/checks.js";
import { checkDefOf, type Schema } from "../zod/internals.js";
import type { Json } from "./fits.js";
import { type Forms, lazy, make, recurs, spellings, verbatim } from "./parts.js";

const BOUNDS = { min: "minimum", max: "maximum", above: "exclusiveMinimum", below: "exclusiveMaximum" };

/** The keywords for the checks of a bigint. */
function keywordsOf(host: Schema): Json {
  const checks = checksOn(host);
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

/** The form of a leaf that travels as something else than it is. */
export function leafForm(node: Extract<Node, { kind: "leaf" }>, forms: Forms): Schema | undefined {
  const { form, plain: { values, expected } = node } = node;
  const { side } = forms;
  if (node.type === "raw") return side === "output" ? make(forms, "string") : verbatim(forms, {});
  if (side === "output" || !(readsText(node) || expected === "date")) return undefined;
  if (form === "unixSeconds" || form === "unixMillis" || form === "numberText")
    return verbatim(forms, { type: form === "unixMillis" ? "integer" : "number" });
  if (expected === "date") return verbatim(forms, { type: "string", format: "date-time" });
  if (values) return verbatim(forms, { enum: [...values].flatMap((value) => spellings(node, value)) });
  const keywords = keywordsOf(node.host as Schema);
  if (!form) return verbatim(forms, { type: "integer", ...keywords });
  const pattern = `^${(keywords.minimum as number) >= 0 ? "" : "-?"}(0|[1-9]\\d*)$`;
  const read = { type: ["string", "integer"], pattern, ...keywords };
  // A form by itself asks for what is written, since a sender that chose a number could lose digits.
  const shown = side === "wire" ? { type: "string", pattern, format: keywords.format } : read;
  return verbatim(forms, shown, read);
}

/** A string that holds JSON. */
export function embeddedForm(node: Extract<Node, { kind: "embedded" }>, forms: Forms): Schema {
  const form = make(forms, "string");
  globalRegistry.add(form, {
    contentMediaType: "application/json",
    // Zod has no keyword that holds a schema here, so this is a document of its own, and can't refer to others.
    get contentSchema(): Json | undefined {
      if (recurs(node)) return undefined;
      const { $schema: _, ...json } = toJSONSchema(forms.child(node.content), {
        io: "input",
        unrepresentable: "any",
      });
      return JSON.stringify(json).includes('"$ref"') ? undefined : json;
    },
  });
  return lazy(forms, () => form);
}
