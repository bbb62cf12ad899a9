interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value that `cache` has for `key`, which is made at the first call. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  const value = cache.get(key) ?? create();
  cache.set(key, value);
  return value;
}
