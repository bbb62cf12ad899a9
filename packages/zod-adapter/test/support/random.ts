import fc from "fast-check";

/** A small seeded generator, for things whose parts depend on each other, such as a schema and its values. */
export function random(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x45d9f3b);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  const shuffle = (items) =>
    items
      .map((item) => [next(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  return {
    below,
    shuffle,
    chance: (probability) => next() < probability,
    pick: (items) => items[below(items.length)],
    some: (items, most) => shuffle(items).slice(0, below(most + 1)),
    times: (most, make) => Array.from({ length: below(most + 1) }, (_, i) => make(i)),
  };
}

/** Runs `property` on `runs` generators. PROPERTY_SCALE multiplies the runs and PROPERTY_SEED changes them. */
export function forAll(runs, property) {
  const settings = {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: runs * Number(process.env.PROPERTY_SCALE ?? 1),
    endOnFailure: true,
    includeErrorInReport: true,
  };
  const seeds = fc.noBias(fc.integer());
  return fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      await property(random(seed));
    }),
    settings,
  );
}

const JUNK = [null, undefined, 0, -1, 1.5, "", "x", "12", true, [], {}, [1], { zz: 1 }, 7n, Number.NaN];
const JSON_JUNK = [null, 0, -1, 1.5, "", "x", "12", true, [], {}, [1], { zz: 1 }];

/** A copy of `value` with one thing replaced, dropped or added, somewhere inside. */
export function damage(rng, value, jsonOnly = false) {
  const junk = () => structuredClone(rng.pick(jsonOnly ? JSON_JUNK : JUNK));
  const plain = Array.isArray(value) || value?.constructor === Object;
  if (!plain || rng.chance(0.1)) return junk();
  const copy = Array.isArray(value) ? [...value] : { ...value };
  const key = rng.pick(Object.keys(copy));
  if (key === undefined || rng.chance(0.15)) {
    copy[Array.isArray(copy) ? copy.length : rng.pick(["zz", "yy"])] = junk();
  } else if (rng.chance(0.2)) {
    if (Array.isArray(copy)) copy.pop();
    else delete copy[key];
  } else {
    copy[key] = damage(rng, copy[key], jsonOnly);
  }
  return copy;
}

export function deepFreeze(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** A copy of `value` in which each member whose name matches `fields` is a getter of a class. */
export function asRows(value, fields) {
  if (Array.isArray(value)) return value.map((element) => asRows(element, fields));
  if (value?.constructor !== Object) return value;
  const row = Object.keys(value).some((key) => fields.test(key)) ? new (class {})() : {};
  for (const [key, member] of Object.entries(value)) {
    const held = key === "raw" ? member : asRows(member, fields);
    if (fields.test(key)) Object.defineProperty(Object.getPrototypeOf(row), key, { get: () => held });
    else row[key] = held;
  }
  return row;
}
