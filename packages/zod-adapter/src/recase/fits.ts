// Whether a shape takes a decoded value, which tells the options of a union apart. Where only a promise could tell, it does.

import type { Callback, Env, Shape } from "@wireshape/core";
import { hasField, isNeeded, isObject, isPlainObject, type Members } from "@wireshape/core/internal";
import { fieldsOf, optionsOf, restOf, type Site } from "./sites.js";
import { partsFor, respell, type Walk } from "./values.js";

type RecordShape = Extract<Shape, { kind: "record" }>;

function passes(run: Callback | undefined, value: unknown, direction: Env["direction"]): boolean {
  try {
    const result = run?.({ value, issues: [] }, { direction, async: true });
    if (!(result instanceof Promise)) return !result?.issues.length;
    result.catch(() => {});
  } catch {
    // If the value does reach this schema, the error is thrown there.
  }
  return true;
}

function fitsRecord(
  { key, value, keys, others }: RecordShape,
  site: Site,
  record: Members,
  walk: Walk,
): boolean {
  const isKey = (name: string): boolean =>
    [name, Number(name)].some((form) => fits({ shape: key, policy: {} }, form, walk));
  return [...Object.keys(record), ...(keys ?? []).map(String)].every((name) =>
    isKey(name)
      ? fits({ shape: value, policy: site.policy }, record[name], walk)
      : others === "keep" || !!site.isShared,
  );
}

function fitsObject(site: Site, value: Members, walk: Walk): boolean {
  const { shape, policy, isShared } = site;
  const fields = fieldsOf(shape);
  const keys = new Set(fields.map(({ key }) => walk.from(key)));
  const hasFields = fields.every((field) => {
    const key = walk.from(field.key);
    if (hasField(value, key)) return fits({ shape: field.shape, policy }, value[key], walk);
    // A decoded object never has a field under its old name, so that is a record's key.
    if (!keys.has(field.key) && Object.hasOwn(value, field.key)) return false;
    if (field.missing === "expected" && fits({ shape: field.shape, policy }, undefined, walk)) return true;
    return !isNeeded(field) || !!walk.mayLack?.(value, field.key);
  });
  if (!hasFields || shape.kind !== "object") return false;
  const others = Object.keys(value).filter((key) => !keys.has(key));
  if (isShared) return true;
  if ((shape.unknown ?? policy.unknownKeys) === "reject") return !others.length || !isPlainObject(value);
  const rest = restOf(site);
  return !rest || others.every((key) => fits({ shape: rest, policy }, value[key], walk));
}

function fitsUnchecked(site: Site, value: unknown, walk: Walk): boolean {
  const { shape } = site;
  switch (shape.kind) {
    case "leaf":
      if (shape.type === "raw" || shape.form) return typeof value === "string";
      return !!shape.oneWay || passes(shape.run, value, "backward");
    case "object":
      return isObject(value) && fitsObject(site, value, walk);
    case "record":
      return isPlainObject(value) && fitsRecord(shape, site, value, walk);
    case "array":
    case "tuple":
      return (
        Array.isArray(value) &&
        (shape.kind === "array" || value.length >= (shape.minLength ?? 0)) &&
        value.every((element, i) => {
          const inner = restOf(site, i);
          return inner && fits({ shape: inner, policy: site.policy }, element, walk);
        })
      );
    case "tagged":
      if (!isObject(value)) return false;
      if (!shape.fallback && !shape.variants.some(([tag]) => tag === value[walk.from(shape.key)]))
        return false;
      break;
    case "pipe":
      // What has no fields is handed on as it is, so the input side must take it too.
      if (
        !shape.decode &&
        shape.output.kind === "leaf" &&
        !fits({ ...site, shape: shape.input }, value, walk.asDeclared)
      )
        return false;
      break;
    case "nullable":
      if (value === null) return true;
      break;
    case "optional":
    case "default":
    case "prefault":
      if (value === undefined) return true;
  }
  const fitsIt = (inner: Site): boolean => fits(inner, value, walk);
  return optionsOf(site)?.some(fitsIt) ?? (partsFor(site, value, walk) ?? []).every(fitsIt);
}

/** `value` has the keys that `walk` starts from. */
export function fits(site: Site, value: unknown, walk: Walk): boolean {
  const { shape } = site;
  const test = (): boolean =>
    fitsUnchecked(site, value, walk) &&
    (!shape.checks || passes(shape.checks.run, respell([site], value, walk.toChecked), "forward"));
  if (shape.kind === "leaf") return test();
  // Options that recur would otherwise take exponential time, and a cycle would never end.
  const byShape = walk.fitting[site.isShared ? "shared" : "alone"];
  const known = byShape.get(shape) ?? new Map<unknown, boolean>();
  byShape.set(shape, known);
  if (!known.has(value)) known.set(value, false).set(value, test());
  return !!known.get(value);
}
