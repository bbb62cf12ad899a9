import { isSame } from "@wireshape/core/internal";
import type { Def } from "./internals.js";

const known = /* @__PURE__ */ new WeakMap<Def, boolean>();

/**
 * Whether a default was given as a value, and not as a function. Equal results prove nothing, as `Date.now`
 * shows, and Zod keeps what it was given in a closure. The one difference that shows is that it asks
 * `Array.isArray` of a value before it copies it, so this listens to that call while it reads the default once.
 * If it can't tell, the answer is no.
 */
export function hasConstantDefault(def: Def): boolean {
  if (!Object.getOwnPropertyDescriptor(def, "defaultValue")?.get) return true;
  let constant = known.get(def);
  if (constant !== undefined) return constant;
  const { isArray } = Array;
  const asked: unknown[] = [];
  Reflect.set(Array, "isArray", (value: unknown) => asked.push(value) && isArray(value));
  let value: unknown;
  try {
    value = def.defaultValue;
  } finally {
    Reflect.set(Array, "isArray", isArray);
  }
  constant = asked.length > 0 && isSame(asked[0], value);
  known.set(def, constant);
  return constant;
}
