/** An object seen as its members. */
export type Members = Record<PropertyKey, unknown>;

export const isObject = (value: unknown): value is Members =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** True for literals and `Object.create(null)` from any realm, false for class instances. */
export function isPlainObject(value: unknown): value is Members {
  if (!isObject(value)) return false;
  const maker = value.constructor;
  return (
    maker === Object ||
    typeof maker !== "function" ||
    (isObject(maker.prototype) && Object.hasOwn(maker.prototype, "isPrototypeOf"))
  );
}

/** Reads an own property of anything. */
export const getOwn = (from: unknown, key: PropertyKey): unknown =>
  typeof from === "object" && from !== null && Object.hasOwn(from, key) ? (from as Members)[key] : undefined;

/** Whether a decoded value has a declared field: as its own, or from its class, but not from `Object.prototype`. */
export function hasField(value: object, key: string): boolean {
  if (!(key in Object.prototype)) return key in value;
  for (let holder = value; holder; holder = Object.getPrototypeOf(holder)) {
    // Each realm has an `Object.prototype` of its own, and each class a `constructor`.
    if (holder !== value && (key === "constructor" || Object.hasOwn(holder, "isPrototypeOf"))) break;
    if (Object.hasOwn(holder, key)) return true;
  }
  return false;
}

/** Reads a declared field of a decoded value, through a getter too. */
export const getField = (from: unknown, key: string): unknown =>
  typeof from === "object" && from !== null && hasField(from, key) ? (from as Members)[key] : undefined;

/** Assigns an own property. Plain assignment would take `__proto__` for the prototype, and can't hide a member of a frozen one. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  try {
    if (key !== "__proto__") {
      (target as Members)[key] = value;
      return;
    }
  } catch (error) {
    if (!(key in Object.prototype)) throw error;
  }
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Whether no member has a value. */
export const isEmpty = (members: Members): boolean =>
  Object.values(members).every((member) => member === undefined);

/** A copy of `from` with the members whose names pass `keep`. */
export const pick = (from: Members, keep: (key: string) => boolean): Members =>
  Object.fromEntries(Object.entries(from).filter(([key]) => keep(key)));

type Without<T, Keys extends PropertyKey> = T extends unknown ? Omit<T, Keys> : never;

/**
 * `{ ...a, ...b, ...c }`. In Node 20 a literal that starts with a spread gives each result a layout of
 * its own, which is slow to make and slows all code that reads it.
 */
export const joined = <A, B, C = unknown>(a: A, b: B, c?: C): Without<A, keyof B | keyof C> & B & C =>
  Object.assign({}, a, b, c) as never;

/**
 * A decoded value as a plain object: itself, unless its class holds some of the declared `keys`. The own
 * properties of such a row are often its ORM's bookkeeping, so if it has `toJSON`, that says what else it holds.
 */
export function asPlain(value: Members, keys: Iterable<string>): Members {
  if (Object.getPrototypeOf(value) === Object.prototype) return value;
  const held = [...keys].filter((key) => hasField(value, key));
  if (held.every((key) => Object.hasOwn(value, key))) return value;
  const members = typeof value.toJSON === "function" && value.toJSON();
  const copy = { ...(isObject(members) ? members : value) };
  for (const key of held) {
    const field = value[key];
    if (field === undefined) delete copy[key];
    else setOwn(copy, key, field);
  }
  return copy;
}

/** Whether two values are equal, through dates, arrays and plain objects. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return +a === +b;
  const alike = Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b);
  if (!alike || a === b) return Object.is(a, b);
  const names = Object.keys(a as Members);
  return (
    names.length === Object.keys(b as Members).length &&
    names.every((name) => Object.hasOwn(b as Members, name) && isSame(getOwn(a, name), getOwn(b, name)))
  );
}
