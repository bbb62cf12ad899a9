import type { Shape } from "@wireshape/core";
import type { $ZodCheck } from "zod/v4/core";
import { defOf, kindOf, runnerOf, type Schema } from "../zod/internals.js";
import { checksOn, describeChecks, effectsOf, isEager, limitsOf } from "./checks.js";

type Leaf = Extract<Shape, { kind: "leaf" }>;

const PRIMITIVE = /^(string|number|boolean|bigint)$/;
const FIXED_VALUES = /^(Literal|Enum|Null|Undefined|Void|Never)$/;
/** Leaves that call nothing of the user's and need no help with long integers. */
const INERT = /^(NaN|Symbol|File)$/;

/** What core may assume of a leaf. */
function natureOf(schema: Schema, kind: string, checks: $ZodCheck[]): Omit<Leaf, "kind"> {
  const { type, coerce } = defOf(schema);
  const eager = isEager(checks);
  if (FIXED_VALUES.test(kind)) {
    const values = schema._zod.values ?? new Set(kind === "Void" ? [undefined] : []);
    const expected = [...new Set([...values].map((value) => typeof value))].join(" | ") || type;
    return { type: eager ? "opaque" : "values", values, expected, limits: checks.length ? undefined : {} };
  }
  const zods = kind.toLowerCase().startsWith(type) || (kind && schema._zod.traits.has("$ZodStringFormat"));
  if (PRIMITIVE.test(type) && zods) {
    if (!coerce && !eager) return { type: type as Leaf["type"], limits: limitsOf(checks, type) };
    return {
      type: "opaque",
      like: type === "boolean" || (type === "string" && !coerce) ? undefined : (type as Leaf["like"]),
    };
  }
  if (kind === "TemplateLiteral") return { type: eager ? "opaque" : "string", expected: type };
  if (kind === "Date") return { type: "opaque", like: coerce ? undefined : "date" };
  if (schema._zod.bag.Class === Date)
    return { type: "opaque", effects: "awaits", like: "date", expected: "date" };
  if (INERT.test(kind)) return { type: "opaque" };
  // What a transform or an unknown kind does with a long integer is its own affair, so it gets every digit.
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
  return { kind: "leaf", host: schema, run: runnerOf(schema), type, values, limits, like, effects, expected };
}
