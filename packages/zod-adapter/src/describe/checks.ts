import type { Checks, Effects, Issue, Limits, Payload } from "@wireshape/core";
import { type $ZodCheck, $ZodUnknown } from "zod/v4/core";
import {
  type CheckDef,
  checkDefOf,
  checksIn,
  defOf,
  hasTrait,
  kindOf,
  runnerOf,
  type Schema,
} from "../zod/internals.js";
import { isBuiltInCheckKind } from "../zod/kinds.js";

/** The formats whose whole test is their pattern. */
const PATTERN_FORMATS: readonly string[] = /* @__PURE__ */ (
  "regex guid uuid email emoji nanoid cuid cuid2 ulid xid ksuid datetime date time duration ipv4 cidrv4 e164 " +
  "lowercase uppercase"
).split(" ");

export const isBuiltIn = (check: $ZodCheck): boolean => isBuiltInCheckKind(kindOf(check));

/** The pattern that is the whole of a built-in check. */
export const patternIn = ({ format = "", pattern }: CheckDef): RegExp | undefined =>
  pattern && PATTERN_FORMATS.includes(format) && !/[gy]/.test(pattern.flags) ? pattern : undefined;

export const effectsOf = (checks: readonly $ZodCheck[]): Effects => {
  const users = checks.filter((check) => !isBuiltIn(check));
  return users.some((check) => checkDefOf(check).check !== "overwrite")
    ? "awaits"
    : users.length
      ? "calls"
      : "none";
};

/** A refinement with its own `when` may run on a value of any type. */
export const isEager = (checks: readonly $ZodCheck[]): boolean =>
  checks.map(checkDefOf).some(({ when, check }) => when && check === "custom");

/** Narrows `limits` by one check, or returns false if they can't express it. */
function narrow(limits: Limits, def: CheckDef, type: string): boolean {
  const bound = (name: keyof Limits, value: unknown): boolean => {
    if ((typeof value !== "number" && typeof value !== "bigint") || Number.isNaN(value)) return false;
    const old = limits[name] as number | undefined;
    const lower = name.startsWith("min") || name === "above";
    if (old === undefined || (lower ? value > old : value < old)) Object.assign(limits, { [name]: value });
    return true;
  };
  const { check, format = "" } = def;
  if (type === "string" || type === "array") {
    if (check === "min_length") return bound("minLength", def.minimum);
    if (check === "max_length") return bound("maxLength", def.maximum);
    if (check === "length_equals") return bound("minLength", def.length) && bound("maxLength", def.length);
    const pattern = patternIn(def);
    if (type === "array" || !pattern) return false;
    limits.patterns = [...(limits.patterns ?? []), pattern];
    return true;
  }
  if (type !== "number" && type !== "bigint") return false;
  if (check === "greater_than") return bound(def.inclusive ? "min" : "above", def.value);
  if (check === "less_than") return bound(def.inclusive ? "max" : "below", def.value);
  const [whole, unsigned, bits] = /^(?:safe|(u?))int(32|64)?$/.exec(format) ?? [];
  if (!whole) return false;
  if (type === "number") limits.integer = true;
  if (!bits) return true;
  const convert = type === "number" ? Number : BigInt;
  const size = 2 ** Number(bits);
  return (
    bound("min", convert(unsigned ? 0 : -size / 2)) && bound("below", convert(unsigned ? size : size / 2))
  );
}

/** The limits that mean the same as `checks` on a value of `type`, if there are any. */
export function limitsOf(checks: readonly $ZodCheck[], type: string): Limits | undefined {
  // With one layout for all limits, the interpreter is a third quicker on bounded values.
  const limits: Limits = {
    integer: undefined,
    min: undefined,
    max: undefined,
    above: undefined,
    below: undefined,
    minLength: undefined,
    maxLength: undefined,
    patterns: undefined,
  };
  return checks.every((check) => isBuiltIn(check) && narrow(limits, checkDefOf(check), type))
    ? limits
    : undefined;
}

/** A format schema such as `z.email()` is its own first check. */
export const checksOn = (schema: Schema): $ZodCheck[] => [
  ...(hasTrait(schema, "$ZodCheck") ? [schema as unknown as $ZodCheck] : []),
  ...checksIn(schema),
];

/** Generated code calls the checks one by one. */
export interface Listed {
  readonly list?: readonly $ZodCheck[];
}

/** A schema's checks without the schema. Zod runs them, so `when`, `abort` and messages are its own. */
export function describeChecks(schema: Schema): (Checks & Listed) | undefined {
  const { checks: declared, error, type } = defOf(schema);
  if (!declared?.length) return undefined;
  const checks = checksIn(schema);
  const carrier = new $ZodUnknown({ type: "unknown", checks, error } as never);
  const run = runnerOf(carrier);
  const credit = (payload: Payload): Payload => {
    for (const issue of payload.issues as Issue[]) if (issue.schema === carrier) issue.schema = schema;
    return payload;
  };
  return {
    run(payload, env) {
      const result = run(payload, env.direction === "backward" ? { ...env, direction: "forward" } : env);
      return result instanceof Promise ? result.then(credit) : credit(result);
    },
    list: checks,
    effects: effectsOf(checks),
    limits: type === "array" ? limitsOf(checks, type) : undefined,
    eager: isEager(checks),
    rewrites: checks.some((check) => checkDefOf(check).check === "overwrite"),
  };
}
