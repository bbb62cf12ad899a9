import type { Shape } from "@wireshape/core";
import type { $ZodCheck } from "zod/v4/core";
import { defOf, kindOf, listedValuesOf, requiredClassOf, runnerOf, type Schema } from "../zod/internals.js";
import { isPrimitiveKind } from "../zod/kinds.js";
import { checksOn, describeChecks, effectsOf, isEager, limitsOf } from "./checks.js";
import { transformRunner } from "./transform.js";

type Leaf = Extract<Shape, { kind: "leaf" }>;

const FIXED_VALUES: readonly string[] = ["Literal", "Enum", "Null", "Undefined", "Void", "Never"];
/** Leaves that call nothing of the user's and need no help with long integers. */
const INERT: readonly string[] = ["NaN", "Symbol", "File"];

/** What core may assume of a leaf. */
function natureOf(schema: Schema, kind: string, checks: $ZodCheck[]): Omit<Leaf, "kind"> {
  const { type, coerce } = defOf(schema);
  const eager = isEager(checks);
  if (FIXED_VALUES.includes(kind)) {
    const values = listedValuesOf(schema) ?? new Set(kind === "Void" ? [undefined] : []);
    const expected = [...new Set([...values].map((value) => typeof value))].join(" | ") || type;
    return { type: eager ? "opaque" : "values", values, expected, limits: checks.length ? undefined : {} };
  }
  if (isPrimitiveKind(kind)) {
    if (!coerce && !eager) return { type: type as Leaf["type"], limits: limitsOf(checks, type) };
    return {
      type: "opaque",
      like: type === "boolean" || (type === "string" && !coerce) ? undefined : (type as Leaf["like"]),
    };
  }
  if (kind === "TemplateLiteral") return { type: eager ? "opaque" : "string", expected: type };
  if (kind === "Date") return { type: "opaque", like: coerce ? undefined : "date" };
  if (requiredClassOf(schema) === Date)
    return { type: "opaque", effects: "awaits", like: "date", expected: "date" };
  if (INERT.includes(kind)) return { type: "opaque" };
  // A transform or an unknown kind is given a long integer as a bigint, so that no digit is lost before it runs.
  return { type: "opaque", effects: "awaits", like: kind === "Transform" ? "unknown" : "string" };
}

/** Any schema as a leaf, which Zod runs unless core can tell that it would accept. */
export function describeLeaf(schema: Schema): Shape {
  const kind = kindOf(schema);
  if (kind === "Unknown" || kind === "Any") {
    return { kind: "leaf", type: "unknown", host: schema, checks: describeChecks(schema) };
  }
  const checks = checksOn(schema);
  const {
    type,
    values,
    limits,
    like,
    effects = effectsOf(checks),
    expected = defOf(schema).type,
  } = natureOf(schema, kind, checks);
  const oneWay = kind === "Transform";
  const run = oneWay ? transformRunner(schema) : runnerOf(schema);
  return { kind: "leaf", host: schema, run, type, values, limits, like, effects, expected, oneWay };
}
