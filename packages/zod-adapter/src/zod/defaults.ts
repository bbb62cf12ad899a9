import { isSame } from "@wireshape/core/internal";
import type { Def } from "./internals.js";

const known = /* @__PURE__ */ new WeakMap<Def, boolean>();

/** A default, and what was passed to `Array.isArray` while it was read. */
function readListening(def: Def): { value: unknown; asked: unknown[] } {
  const { isArray } = Array;
  const asked: unknown[] = [];
  Reflect.set(Array, "isArray", (value: unknown) => asked.push(value) && isArray(value));
  try {
    return { value: def.defaultValue, asked };
  } finally {
    Reflect.set(Array, "isArray", isArray);
  }
}

/**
 * Whether a default was given as a value, and not as a function. Equal results prove nothing, as `Date.now`
 * shows, and Zod keeps what it was given in a closure. The one difference that shows is how it copies a value:
 * it asks `Array.isArray` once of a primitive, and of an object and then again of it or of its prototype.
 * Anything else counts as a function. One that asks the same itself, as `() => (Array.isArray(h) ? h[0] : h)` does,
 * passes for a value.
 */
export function hasConstantDefault(def: Def): boolean {
  if (!Object.getOwnPropertyDescriptor(def, "defaultValue")?.get) return true;
  if (!known.has(def)) {
    const { value, asked } = readListening(def);
    const [given, again, more] = asked;
    const isCopy =
      typeof value === "object" && value
        ? (again === given || again === Object.getPrototypeOf(value)) &&
          (more === undefined || more === given)
        : asked.length === 1;
    known.set(def, isCopy && isSame(given, value) && Object.is(readListening(def).asked[0], given));
  }
  return known.get(def) as boolean;
}
