import { describe, expect, test } from "vitest";
import { rawJson, tagged, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

import { deepFreeze } from "./support/random.js";

const Key = wire(
  z.object({
    displayName: z.string(),
    status: z.enum(["active", "revoked"]).default("active"),
    note: z.string().optional(),
    owner: z.string().nullable(),
    limits: z.object({ perDay: z.number(), burst: z.number().default(1) }).optional(),
    scopes: z.array(z.object({ name: z.string(), level: z.number().nullable().default(0) })),
    labels: z.record(z.string(), z.object({ a: z.number(), b: z.number().optional() })),
  }),
)
  .policy({ casing: "snake_case" })
  .passthroughInto("extra");
const stored = () => ({
  displayName: "k",
  status: "revoked",
  note: "n",
  owner: "me",
  scopes: [{ name: "read", level: 3 }],
  labels: { x: { a: 1, b: 2 }, y: { a: 3 } },
  extra: { geo: { lat: 1, lon: 2 } },
});
const merged = (patch, schema = Key) => schema.merge(deepFreeze(stored()), patch);
const refused = (patch, schema = Key) => issuesOf(schema.safeMerge(deepFreeze(stored()), patch));

describe("members", () => {
  test("a default never overwrites stored data, and untouched subtrees are shared", () => {
    const current = stored();
    const result = Key.merge(current, {
      display_name: "new",
      note: undefined,
      labels: { x: { a: 9 } },
      geo: { lat: 5 },
    });
    expect(result).toEqual({
      ...stored(),
      displayName: "new",
      labels: { x: { a: 9, b: 2 }, y: { a: 3 } },
      extra: { geo: { lat: 5, lon: 2 } },
    });
    expect(result.scopes).toBe(current.scopes);
    expect(result.labels.y).toBe(current.labels.y);
    expect(current).toEqual(stored());
  });

  test("a stored member is neither validated nor transformed again, nor even read", () => {
    const Doubling = wire(
      z.object({ a: z.number().transform((n) => n * 2), b: z.number(), c: z.array(z.string()) }),
    );
    const untouchable = new Proxy([], {
      get: () => expect.unreachable(),
      ownKeys: () => expect.unreachable(),
    });
    const result = Doubling.merge({ a: 2, b: 0, c: untouchable }, { b: 1 }, { inPlace: true });
    expect([result.a, result.b, result.c === untouchable]).toEqual([2, 1, true]);
  });

  test("members that the schema doesn't know are kept, out of a patch's reach and a refinement's sight", () => {
    const User = wire(z.object({ name: z.string() }).refine((user) => Object.keys(user).length === 1));
    const current = { name: "a", passwordHash: "h" };
    expect(User.merge(current, { name: "b", passwordHash: "x" })).toEqual({ name: "b", passwordHash: "h" });
    expect(User.merge(current, { passwordHash: null })).toEqual(current);
    expect(User.strict().merge(current, { name: "b" })).toEqual({ name: "b", passwordHash: "h" });
    expect(issuesOf(User.strict().safeMerge(current, { passwordHash: null }))).toEqual([
      "unrecognized_keys@",
    ]);
  });

  test("a new object must be complete, and null in it removes", () => {
    expect(refused({ limits: { burst: 2 } })).toEqual(["invalid_type@limits.per_day"]);
    expect(merged({ limits: { per_day: 5, burst: null } }).limits).toEqual({ perDay: 5, burst: 1 });
    expect(merged({ more: { a: null, b: [null] } }).extra.more).toEqual({ b: [null] });
  });

  test("null is stored where it is named, and otherwise removes", () => {
    const { note, ...rest } = stored();
    expect(merged({ owner: null, note: null, status: null, labels: { x: null }, geo: null })).toStrictEqual({
      ...rest,
      owner: null,
      status: "active",
      labels: { y: { a: 3 } },
      extra: {},
    });
    expect(Key.safeMerge(stored(), { display_name: null }).error.issues[0].message).toMatch(
      /expected string, received null/,
    );
    expect(issuesOf(wire(z.object({ a: z.coerce.string() })).safeMerge({ a: "" }, { a: null }))).toEqual([
      "invalid_type@a",
    ]);
    expect(issuesOf(wire(z.record(z.enum(["a"]), z.number())).safeMerge({ a: 1 }, { a: null }))).toEqual([
      "invalid_type@a",
    ]);
  });

  test("the null policy applies to typed fields and entries", () => {
    const patch = { note: null, owner: null, labels: { x: null }, geo: null };
    expect(refused(patch, Key.rejectNulls())).toEqual(["invalid_type@note", "invalid_type@labels.x"]);
    expect(merged({ ...patch, display_name: null }, Key.policy({ nulls: "absent" }))).toEqual({
      ...stored(),
      owner: null,
      extra: {},
    });
  });

  test("name policies apply to the patch, and __proto__ is never merged", () => {
    expect(refused({ NOTE: "x" }, Key.exactNames())).toEqual(["inexact_name@NOTE"]);
    expect(merged({ NOTE: "x" }, Key.policy({ names: "ignoreCase" })).note).toBe("x");
    const proto = '{"__proto__":{"a":1}}';
    expect(refused(JSON.parse(`{"labels":${proto},"geo":${proto}}`))).toEqual([
      "proto_key@labels.__proto__",
      "proto_key@geo.__proto__",
    ]);
    const kept = Key.mergeJson(stored(), `{"geo":${proto}}`, { protoKeys: "keep", inPlace: true }).extra.geo;
    expect([Object.keys(kept), kept.a]).toEqual([["lat", "lon", "__proto__"], undefined]);
  });
});

describe("what is replaced", () => {
  const Pair = z.object({ a: z.number(), b: z.number().optional() });

  test.each([
    ["a union of two objects", z.union([Pair, z.object({ c: z.string() })])],
    ["a transform", Pair.transform((pair) => pair)],
    ["a codec", z.codec(Pair, z.any(), { decode: (pair) => pair, encode: (pair) => pair })],
    ["an overwrite", Pair.overwrite((pair) => pair)],
    ["reuseOnMerge(false)", wire(Pair).reuseOnMerge(false)],
  ])("%s is decoded in full", (_, schema) => {
    const Holder = wire(z.object({ v: schema }));
    expect(Holder.merge({ v: { a: 1, b: 2 } }, { v: { a: 3 } })).toEqual({ v: { a: 3 } });
    expect(Holder.safeMerge({ v: { a: 1 } }, { v: { b: 3 } }).success).toBe(false);
  });

  test("an object that is replaced keeps what its schema doesn't know", () => {
    for (const schema of [wire(Pair.overwrite((pair) => pair)), wire(Pair).reuseOnMerge(false)]) {
      expect(schema.merge({ a: 1, b: 2, hash: "h" }, { a: 3, hash: null })).toEqual({ a: 3, hash: "h" });
    }
  });

  test("an array, a tuple and raw JSON; inside an array null is a value", () => {
    expect(merged({ scopes: [{ name: "w" }, { name: "x", level: null }] }).scopes).toEqual([
      { name: "w", level: 0 },
      { name: "x", level: null },
    ]);
    expect(wire(Pair).tuple().merge({ a: 1, b: 2 }, [3])).toEqual({ a: 3 });
    expect(wire(z.object({ r: rawJson() })).mergeJson({ r: '{"a":1}' }, '{"r":{"b": null}}')).toEqual({
      r: '{"b": null}',
    });
  });

  test("a catch never rescues a patch", () => {
    const Caught = wire(z.object({ a: z.number().catch(0), list: z.array(z.number().catch(0)) }));
    expect(issuesOf(Caught.safeMerge({ a: 1, list: [] }, { a: "x", list: ["y"] }))).toEqual([
      "invalid_type@a",
      "invalid_type@list.0",
    ]);
  });
});

describe("checks", () => {
  const range = z.object({ minValue: z.number(), maxValue: z.number() });

  test("those on what is touched see the merged value, async ones too", async () => {
    const Range = range.refine(async (r) => r.minValue <= r.maxValue, { path: ["maxValue"] });
    const Two = wire(z.object({ a: Range, b: Range })).policy({ casing: "snake_case" });
    const current = { a: { minValue: 1, maxValue: 2 }, b: { minValue: 9, maxValue: 0 } };
    expect((await Two.mergeAsync(current, { a: { min_value: 2 } })).a).toEqual({ minValue: 2, maxValue: 2 });
    const result = await Two.safeMergeJsonAsync(current, '{"a":{"max_value":0}}', { inPlace: true });
    expect(result.error.issues).toMatchObject([{ path: ["a", "max_value"], position: { offset: 18 } }]);
    expect(current.a.maxValue).toBe(2);
    expect(() => Two.merge(current, { a: { min_value: 2 } })).toThrow(z.core.$ZodAsyncError);
  });

  test("text is read as parseJson reads it, but a value needs a bigint", async () => {
    const Id = wire(z.object({ id: z.int64() }));
    expect(await Id.mergeJsonAsync({ id: 1n }, '{"id":9007199254740993}')).toEqual({ id: 9007199254740993n });
    expect(issuesOf(await Id.safeMergeAsync({ id: 1n }, { id: 2 }))).toEqual(["invalid_type@id"]);
    expect(issuesOf(Id.safeMergeJson({ id: 1n }, '{"id":1,"id":2}'))).toEqual(["duplicate_key@id"]);
    for (const patch of [undefined, null, []])
      expect(issuesOf(Id.safeMerge({ id: 1n }, patch))).toEqual(["invalid_type@"]);
  });

  test("a cyclic patch is too deep", () => {
    const cycle = {};
    Object.assign(cycle, { a: cycle, b: cycle });
    expect(
      wire(z.unknown())
        .safeMerge({}, cycle)
        .error.issues.map((issue) => issue.params.reason),
    ).toEqual(["too_deep"]);
  });
});

describe("tagged values", () => {
  const variants = {
    cat: z.object({ lives: z.number(), toy: z.string().optional() }),
    dog: z.object({ toy: z.string().optional(), size: z.number().default(1) }),
  };
  const Pet = wire(z.object({ name: z.string() }))
    .tagged("type", variants, { default: "dog", fallback: "other" })
    .passthroughInto("extra");
  const cat = deepFreeze({ type: "cat", name: "Mo", lives: 9, toy: "ball", extra: { x: 1 } });

  test("a missing or equal tag merges, and the default never applies to a stored value", () => {
    expect(Pet.merge(cat, { lives: 8 })).toEqual({ ...cat, lives: 8 });
    expect(Pet.merge(cat, { type: "cat", toy: "box" })).toEqual({ ...cat, toy: "box" });
    expect(issuesOf(Pet.safeMerge(cat, { type: null }))).toEqual(["invalid_union@type"]);
  });

  test("another tag starts fresh, with the common fields and what the schema doesn't know", () => {
    const dog = Pet.merge({ ...cat, secret: 1 }, { type: "dog" });
    expect(dog).toEqual({ type: "dog", name: "Mo", size: 1, toy: "ball", extra: { x: 1 }, secret: 1 });
    expect(issuesOf(Pet.safeMerge(dog, { type: "cat" }))).toEqual(["invalid_type@lives"]);
  });

  test("a fallback merges while its wire tag is the same", () => {
    const eel = Pet.merge(cat, { type: "eel", volts: { ac: 9 } });
    expect(eel).toEqual({
      type: "other",
      name: "Mo",
      extra: {},
      raw: { type: "eel", toy: "ball", x: 1, volts: { ac: 9 } },
    });
    expect(Pet.merge(eel, { volts: { dc: 1 } }).raw).toEqual({
      type: "eel",
      toy: "ball",
      x: 1,
      volts: { ac: 9, dc: 1 },
    });
    expect(Pet.merge(eel, { type: "ray" }).raw).toEqual({ type: "ray", toy: "ball" });
  });

  test("content merges in the adjacent and external layouts", () => {
    const current = { t: "cat", c: { lives: 9 } };
    const [adjacent, external] = [false, true].map((external) =>
      tagged("t", { ...variants, none: z.undefined() }, { content: "c", external }),
    );
    expect(adjacent.merge(current, { c: { toy: "x" } }).c).toEqual({ lives: 9, toy: "x" });
    expect(adjacent.merge(current, { t: "dog", c: {} })).toEqual({ t: "dog", c: { size: 1 } });
    expect(external.merge(current, { cat: { toy: "x" } }).c).toEqual({ lives: 9, toy: "x" });
    expect(external.merge(current, "none")).toStrictEqual({ t: "none" });
  });

  test("a discriminated union does the same", () => {
    const Union = wire(
      z.discriminatedUnion(
        "t",
        Object.entries(variants).map(([tag, variant]) => variant.extend({ t: z.literal(tag) })),
      ),
    );
    expect(Union.merge({ t: "cat", lives: 9, toy: "x" }, { lives: 1 })).toEqual({
      t: "cat",
      lives: 1,
      toy: "x",
    });
    expect(Union.merge({ t: "cat", lives: 9, toy: "x" }, { t: "dog" })).toEqual({
      t: "dog",
      toy: "x",
      size: 1,
    });
  });
});

describe("reuseOnMerge", () => {
  const Item = z.object({ itemId: z.coerce.number(), qty: z.number(), note: z.string().optional() });
  const items = () => [
    { itemId: 1, qty: 1, note: "a" },
    { itemId: 2, qty: 2, note: "b" },
    { itemId: 2, qty: 3 },
  ];
  const list = (how) =>
    wire(z.array(Item).max(3).default([])).reuseOnMerge(how).policy({ casing: "snake_case" });

  test("by index: the patch decides the length, and elements past the stored ones are fresh", () => {
    expect(list("index").merge(items(), [{ qty: 9 }])).toEqual([{ itemId: 1, qty: 9, note: "a" }]);
    expect(issuesOf(list("index").safeMerge([], [{ item_id: 1 }]))).toEqual(["invalid_type@0.qty"]);
    expect(issuesOf(list("index").safeMerge([...items(), ...items()], [{}, {}, {}, {}]))).toEqual([
      "too_big@",
    ]);
    expect(
      wire(z.tuple([Item]))
        .reuseOnMerge("index")
        .merge([items()[0]], [{ qty: 5 }]),
    ).toEqual([{ ...items()[0], qty: 5 }]);
  });

  test("by a field: the first stored element with the same decoded value, in the patch's order", () => {
    const patch = [{ item_id: "2" }, { item_id: 7, qty: 7 }, { item_id: 1, note: null }];
    expect(list({ by: "itemId" }).merge(items(), patch)).toEqual([
      items()[1],
      { itemId: 7, qty: 7 },
      { itemId: 1, qty: 1 },
    ]);
    expect(issuesOf(list({ by: "itemId" }).safeMerge(items(), [{ item_id: 1 }, { item_id: "1" }]))).toEqual([
      "duplicate_key@1.item_id",
    ]);
    const Big = wire(z.array(z.object({ id: z.int64(), n: z.number() }))).reuseOnMerge({ by: "id" });
    expect(Big.mergeJson([{ id: 5n, n: 1 }], '[{"id":5}]')).toEqual([{ id: 5n, n: 1 }]);
  });

  test("an identity may be an object", () => {
    const Keyed = wire(z.array(z.object({ id: z.object({ n: z.number() }), v: z.number() }))).reuseOnMerge({
      by: "id",
    });
    expect(Keyed.merge([{ id: { n: 1 }, v: 4 }], [{ id: { n: 1 } }])).toEqual([{ id: { n: 1 }, v: 4 }]);
  });

  test("by a field, each stored identity is read a bounded number of times", () => {
    let reads = 0;
    const ids = [...Array(500).keys()];
    const current = ids.map((id) =>
      Object.defineProperty({ qty: id }, "id", { enumerable: true, get: () => ++reads && id }),
    );
    const List = wire(z.array(z.object({ id: z.number(), qty: z.number() }))).reuseOnMerge({ by: "id" });
    const result = List.merge(
      current,
      ids.toReversed().map((id) => ({ id })),
    );
    expect(result.map(({ qty }) => qty)).toEqual(ids.toReversed());
    expect(reads).toBeLessThanOrEqual(3 * ids.length);
  });

  test("false replaces a record whole", () => {
    const Counts = wire(z.record(z.string(), z.number())).reuseOnMerge(false);
    expect(Counts.merge({ a: 1 }, { b: 2 })).toEqual({ b: 2 });
  });

  test("it is not inherited", () => {
    const Grid = wire(z.array(z.array(Item))).reuseOnMerge("index");
    expect(Grid.safeMerge([items()], [[{ qty: 1 }]]).success).toBe(false);
  });

  test("in place, reused elements and their array keep their identity, and a dropped one leaks nowhere", () => {
    const current = items();
    const [first, second] = current;
    const result = list({ by: "itemId" }).merge(
      current,
      [
        { item_id: 2, qty: 5 },
        { item_id: 3, qty: 3 },
      ],
      { inPlace: true },
    );
    expect(result).toBe(current);
    expect(result[0]).toBe(second);
    expect(first).toEqual(items()[0]);
    expect(list({ by: "itemId" }).merge(current, [{ item_id: 1, qty: 0 }], { inPlace: true })).toEqual([
      { itemId: 1, qty: 0 },
    ]);
  });
});

describe("inPlace", () => {
  test("the result is current, and its objects, records and arrays stay the same objects", () => {
    const current = stored();
    const parts = (key) => [key, key.labels, key.labels.x, key.extra, key.extra.geo, key.scopes];
    const before = parts(current);
    const after = parts(
      Key.merge(current, { labels: { x: { b: null } }, geo: { lat: 0 }, scopes: [] }, { inPlace: true }),
    );
    expect(after.map((part, i) => part === before[i])).toEqual(Array(6).fill(true));
    expect([current.labels.x, current.extra.geo.lat, current.scopes]).toStrictEqual([{ a: 1 }, 0, []]);
  });

  test("a refused patch changes nothing", () => {
    const current = stored();
    expect(
      Key.safeMerge(current, { note: "x", labels: { x: { a: 2 }, y: { a: "" } } }, { inPlace: true }).success,
    ).toBe(false);
    expect(current).toEqual(stored());
  });

  test("frozen objects are copied, and a readonly schema gives frozen ones", () => {
    const current = { ...stored(), labels: deepFreeze(stored().labels) };
    expect(Key.merge(current, { labels: { x: { a: 7 } } }, { inPlace: true })).toBe(current);
    expect(current.labels.x.a).toBe(7);
    expect(
      Object.isFrozen(
        wire(z.object({ a: z.number() }).readonly()).merge({ a: 1 }, { a: 2 }, { inPlace: true }),
      ),
    ).toBe(true);
  });

  test("a schema's default is never written to", () => {
    const preset = { deep: { n: 1, list: [1] } };
    const source = z.object({
      a: z.object({ deep: z.object({ n: z.number(), list: z.array(z.number()) }) }).default(preset),
    });
    const result = wire(source).merge(
      source.parse({}),
      { a: { deep: { n: 2, list: [2] } } },
      { inPlace: true },
    );
    expect([result.a.deep, preset.deep]).toEqual([
      { n: 2, list: [2] },
      { n: 1, list: [1] },
    ]);
  });

  test("merges that wait at the same time keep each other's members", async () => {
    const Pair = wire(z.object({ a: z.number(), b: z.number() }).refine(async () => true));
    const current = { a: 0, b: 0 };
    await Promise.all(
      [{ a: 1 }, { b: 1 }].map((patch) => Pair.mergeAsync(current, patch, { inPlace: true })),
    );
    expect(current).toEqual({ a: 1, b: 1 });
  });

  test("an object with a member that can't be written is copied whole", () => {
    const current = Object.defineProperty({ a: 1, b: 1 }, "b", { writable: false });
    const result = wire(z.object({ a: z.number(), b: z.number() })).merge(
      current,
      { a: 2, b: 2 },
      { inPlace: true },
    );
    expect([result, current]).toEqual([
      { a: 2, b: 2 },
      { a: 1, b: 1 },
    ]);
  });

  test("an earlier patch is never written to", () => {
    const [current, patch] = [stored(), { more: { deep: { n: 1 } } }];
    Key.merge(Key.merge(current, patch, { inPlace: true }), { more: { deep: { n: 2 } } }, { inPlace: true });
    expect([current.extra.more.deep.n, patch.more.deep.n]).toEqual([2, 1]);
  });
});
