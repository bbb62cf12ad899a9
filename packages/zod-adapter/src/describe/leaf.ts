import type { Shape } from "@wireshape/core";
import { checkDefOf, defOf, kindOf, runnerOf, type Schema } from "../zod/internals.js";
import { checksOn, describeChecks, effectsOf, limitsOf } from "./checks.js";

type Leaf = Extract<Shape, { kind: "leaf" }>;

const PRIMITIVE = /^(string|number|boolean|bigint)$/;
const FIXED_VALUES = /^(Literal|Enum|Null|Undefined|Void|Never)$/;
/** Leaves that call nothing of the user's and need no help with long integers. */
const INERT = /^(Date|NaN|Symbol|File|TemplateLiteral)$/;

/** Any schema as a leaf, which Zod runs unless core can tell that it would accept. */
export function describeLeaf(schema: Schema): Shape {
  const { type, coerce } = defOf(schema);
  const kind = kindOf(schema);
  if (kind === "Unknown" || kind === "Any") {
    return { kind: "leaf", type: "unknown", host: schema, checks: describeChecks(schema) };
  }
  const checks = checksOn(schema);
  const leaf = {
    kind: "leaf",
    host: schema,
    run: runnerOf(schema),
    expected: type,
    effects: effectsOf(checks),
  } as const;
  // A check with its own `when` may run on a value of any type.
  const eager = checks.some((check) => checkDefOf(check).when && checkDefOf(check).check === "custom");
  if (FIXED_VALUES.test(kind)) {
    const values = schema._zod.values ?? new Set(kind === "Void" ? [undefined] : []);
    const expected = [...new Set([...values].map((value) => typeof value))].join(" | ") || type;
    return {
      ...leaf,
      type: eager ? "opaque" : "values",
      values,
      expected,
      limits: checks.length ? undefined : {},
    };
  }
  const zods = kind.toLowerCase().startsWith(type) || (kind && schema._zod.traits.has("$ZodStringFormat"));
  if (PRIMITIVE.test(type) && zods) {
    if (!coerce && !eager) return { ...leaf, type: type as Leaf["type"], limits: limitsOf(checks, type) };
    const like = type === "boolean" || (type === "string" && !coerce) ? undefined : (type as Leaf["like"]);
    return { ...leaf, type: "opaque", like };
  }
  if (INERT.test(kind)) return { ...leaf, type: "opaque" };
  return { ...leaf, type: "opaque", effects: "awaits", like: kind === "Transform" ? "unknown" : "string" };
}
