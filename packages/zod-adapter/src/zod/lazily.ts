// A recursive schema doesn't exist yet while it is being declared, so much has to wait for the first use.

export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export function defineLazily(target: object, getters: Record<string, () => unknown>): void {
  for (const [key, get] of Object.entries(getters))
    Object.defineProperty(target, key, { get, configurable: true, enumerable: true });
}
