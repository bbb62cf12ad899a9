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

/** Assigns an own property. Plain assignment to `__proto__` would change the prototype instead. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  if (key === "__proto__") {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (target as Members)[key] = value;
  }
}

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

/** Users' text as it appears in a message: quoted, escaped and of bounded length. */
export function show(value: unknown): string {
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}

/** Throws the error for a schema or an option that can't work. */
export function misuse(cause: string): never {
  throw new Error(`wireshape: ${cause}`);
}

/** Throws unless each given setting is listed in `choices`, with a listed value or one that passes its test. */
export function checkSettings(
  what: string,
  given: unknown,
  choices: Record<string, readonly unknown[] | ((value: unknown) => boolean)>,
): void {
  if (!isObject(given)) misuse(`expected an object for the ${what}s`);
  for (const [name, value] of Object.entries(given)) {
    const allowed = getOwn(choices, name) as (typeof choices)[string] | undefined;
    if (!allowed) misuse(`unknown ${what} ${show(name)}; expected ${Object.keys(choices).join(", ")}`);
    if (value === undefined) continue;
    if (typeof allowed === "function" ? allowed(value) : allowed.includes(value)) continue;
    const hint = typeof allowed === "function" ? "" : `; expected ${allowed.map(show).join(", ")}`;
    misuse(`the ${what} ${name} can't be ${show(value)}${hint}`);
  }
}
