// How Zod's schemas hold one another, and how they are copied.

import { defOf, lazyInner, type Schema } from "./internals.js";

export const isClassic = (schema: Schema): boolean => schema._zod.traits.has("ZodType");

/** The schema that this one is a copy of. It inherits that one's metadata, and refers to it if it has an id. */
export const parentOf = (schema: Schema): Schema | undefined => schema._zod.parent;

export function setParent(schema: Schema, parent: Schema): void {
  schema._zod.parent = parent;
}

/** A schema like this one with other `parts`, of its own class or of `Class`. It has no parent. */
export const remake = (
  schema: Schema,
  parts?: object,
  Class: new (def: never) => Schema = schema._zod.constr,
): Schema => new Class((parts ? { ...schema._zod.def, ...parts } : schema._zod.def) as never);

/** The schemas that one holds. This runs an object's getters. */
export function schemasIn(schema: Schema): Schema[] {
  const def = defOf(schema);
  if (def.type === "lazy") return [lazyInner(schema)];
  const { element, items, rest, keyType, valueType, options, left, right, out, innerType, catchall } = def;
  const single = [element, rest, keyType, valueType, left, right, def.in, out, innerType, catchall];
  return [single, items, options, Object.values(def.shape ?? {})].flat().filter((part) => !!part);
}

/** The definition of a lazy schema with another getter. Zod keeps the getter's result on the definition. */
export function withGetter<Def extends object>(def: Def, getter: () => Schema): Def {
  return { ...def, getter, _cachedInner: undefined };
}
