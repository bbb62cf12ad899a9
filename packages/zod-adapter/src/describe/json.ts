import { type Def, defOf, kindOf, lazyInner, type Schema } from "../zod/internals.js";

/** Recognises `z.json()`, which Zod builds from ordinary parts and doesn't mark. */
export function isJson(union: Schema): boolean {
  const { options } = defOf(union);
  if (options.map(kindOf).join() !== "String,Number,Boolean,Null,Array,Record") return false;
  const [array, record] = options.slice(4).map(defOf) as [Def, Def];
  const self = array.element;
  const plain = [...options, record.keyType].every(
    (part) => !defOf(part).checks?.length && !defOf(part).coerce,
  );
  if (!plain || kindOf(record.keyType) !== "String" || record.valueType !== self || kindOf(self) !== "Lazy")
    return false;
  // In older releases a copy of a lazy schema makes its own union.
  return (
    defOf(lazyInner(self)).options?.[4] !== undefined &&
    defOf(defOf(lazyInner(self)).options[4] as Schema).element === self
  );
}
