// Values that must neither vanish nor double.
import { describe, expect, test } from "vitest";
import { wire } from "wireshape";
import { diff, rewrite } from "wireshape/edit";
import * as z from "zod";
import { expectTravels, issuesOf, zodHas } from "./support/issues.js";

const snake = (schema) => wire(schema).policy({ casing: "snake_case" });

describe("what has a toJSON is written through it", () => {
  class Id {
    #hex = "ab";
    toJSON() {
      return this.#hex;
    }
  }
  test.each([
    [z.instanceof(URL), new URL("https://example.com/"), '"https://example.com/"'],
    [z.instanceof(Id), new Id(), '"ab"'],
    [z.custom((value) => typeof value === "bigint"), 5n, "5"],
    [z.custom((value) => value.at instanceof Date), { at: new Date(0) }, '{"at":"1970-01-01T00:00:00.000Z"}'],
  ])("%#", (schema, a, text) => {
    expect(wire(z.object({ a: schema })).stringify({ a })).toBe(`{"a":${text}}`);
  });
});

describe("an object option doesn't take what a later option is made for", () => {
  const range = z.object({ from: z.string().optional() });
  const When = wire(z.object({ at: z.union([range, z.date()]) }));
  const [early, late] = [{ at: new Date(0) }, { at: new Date(1000) }];

  test("a date is written, read, compared and rewritten", async () => {
    const text = '{"at":"1970-01-01T00:00:00.000Z"}';
    expect([When.stringify(early), await When.stringifyAsync(early)]).toEqual([text, text]);
    for (const value of [When.parseJson(text), When.parse(early), When.encode(early)])
      expect(value).toEqual(early);
    expect(diff(When, early, late)).toEqual(late);
    expect(rewrite(When, text, late)).toBe('{"at":"1970-01-01T00:00:01.000Z"}');
    expectTravels(When, '{"at":{"from":"a"}}', { at: { from: "a" } });
    expectTravels(When.policy({ dates: "unixMillis" }), '{"at":1000}', late);
  });

  class Id {
    toJSON() {
      return "ab";
    }
  }
  const objects = [
    range,
    range.nullable(),
    z.union([z.int(), range]),
    range.and(z.object({})),
    z.object({ size: z.int().optional() }),
  ];
  test.each([
    [z.map(z.int(), z.int()), new Map([[1, 2]])],
    [z.set(z.int()), new Set([1])],
    [z.instanceof(URL), new URL("https://example.com/")],
    [z.instanceof(Uint8Array), new Uint8Array([1])],
    [z.instanceof(Id), new Id()],
    [z.unknown(), new Date(0)],
  ])("%#", (schema, value) => {
    for (const object of objects) {
      const Either = wire(z.union([object, schema]));
      expect([Either.parse(value), Either.encode(value)]).toStrictEqual([value, value]);
    }
  });

  test("also through a codec", () => {
    const set = z.codec(z.array(z.int()), z.set(z.int()), {
      decode: (a) => new Set(a),
      encode: (s) => [...s],
    });
    expectTravels(wire(z.union([range, set])), "[1]", new Set([1]));
  });

  test("an instance that has the object's fields stays with it", () => {
    class Row {
      from = "a";
      secret = 1;
    }
    expect(wire(z.union([range, z.unknown()])).stringify(new Row())).toBe('{"from":"a"}');
  });
});

describe("a side of an intersection that keeps what it doesn't declare", () => {
  const user = z.object({ userId: z.int() });
  const open = {
    unknown: z.unknown(),
    json: z.json(),
    custom: z.custom(),
    loose: z.looseObject({}),
    record: z.record(z.string(), z.unknown()),
  };

  describe.each(Object.entries(open))("%s", (_, side) => {
    test("has no copy of a respelled member", () => {
      for (const both of [user.and(side), side.and(user), user.and(z.object({})).and(side)]) {
        const [sent, value] = [
          { user_id: 1, other_one: 2 },
          { userId: 1, other_one: 2 },
        ];
        expect([snake(both).parse(sent), snake(both).parseJson(JSON.stringify(sent))]).toEqual([
          value,
          value,
        ]);
        expect([snake(both).encode(value), JSON.parse(snake(both).stringify(value))]).toEqual([sent, sent]);
      }
    });

    test("has none after a merge", () => {
      const Both = snake(z.object({ ownerOf: user.optional(), all: z.array(user) }).and(side));
      const patch = { owner_of: { user_id: 2 }, all: [{ user_id: 3 }], x: 1 };
      expect(Both.merge({ all: [] }, patch)).toEqual({ ownerOf: { userId: 2 }, all: [{ userId: 3 }], x: 1 });
    });

    test("has none deeper down", () => {
      const Team = snake(z.object({ users: z.array(user) }).and(side));
      expectTravels(Team, '{"users":[{"user_id":1,"x":2}]}', { users: [{ userId: 1, x: 2 }] });
    });

    test("can't slip a value into a field", () => {
      const Maybe = snake(user.partial().and(side));
      expect(issuesOf(Maybe.safeParseJson('{"userId":"x"}'))).toEqual(["key_conflict@userId"]);
      expect(issuesOf(Maybe.safeStringify({ user_id: "x" }))).toEqual(["key_conflict@user_id"]);
    });

    const options = [user.extend({ kind: z.literal("user") }), z.object({ kind: z.literal("bot") })];

    test("keeps a member that only another option declares", () => {
      const Either = snake(z.discriminatedUnion("kind", options).and(side));
      expectTravels(Either, '{"user_id":1,"kind":"user"}', { userId: 1, kind: "user" });
      expectTravels(Either, '{"kind":"bot","user_id":"x"}', { kind: "bot", user_id: "x" });
      const sent = { kind: "bot", user_id: "x" };
      expect(Either.merge(sent, { user_id: "y" })).toEqual({ kind: "bot", user_id: "y" });
      // A patch replaces a custom value.
      if (side !== open.custom) expect(Either.merge(sent, { user_id: null })).toEqual({ kind: "bot" });
      expect(snake(z.union(options).and(side)).parse(sent)).toEqual(sent);
      const nested = z.union([z.object({ kind: z.literal("user"), of: user }), options[1]]);
      const inside = { kind: "bot", of: { user_id: "x" } };
      expect(snake(nested.and(z.object({ of: side }))).parse(inside)).toEqual(inside);
    });
  });

  test("such a member is checked, or captured, as any unknown one", () => {
    const either = z.union([user.extend({ kind: z.literal("user") }), z.object({ kind: z.literal("bot") })]);
    const sent = { kind: "bot", user_id: 1 };
    expect(issuesOf(snake(either.and(z.object({}).catchall(z.string()))).safeParse(sent))).toEqual([
      "invalid_type@user_id",
    ]);
    const capturing = wire(z.object({})).passthroughInto("extra");
    expect(snake(either.and(capturing)).parse(sent)).toEqual({ kind: "bot", extra: { user_id: 1 } });
    const Captures = snake(user.partial().and(capturing));
    expect(issuesOf(Captures.safeStringify({ extra: { user_id: 1 } }))).toEqual([
      "key_conflict@extra.user_id",
    ]);
  });

  test("reads the text of earlier releases, which has a field under both names", () => {
    const Row = snake(z.object({ ownerOf: user, seenAt: z.date(), rowId: z.int64() }).and(z.unknown()));
    const at = '"1970-01-01T00:00:00.000Z"';
    const fields = `"owner_of":{"user_id":1},"seen_at":${at},"row_id":9007199254740993`;
    expect(
      Row.parseJson(`{${fields},"ownerOf":{"userId":1},"seenAt":${at},"rowId":9007199254740993}`),
    ).toEqual({
      ownerOf: { userId: 1 },
      seenAt: new Date(0),
      rowId: 9007199254740993n,
    });
    expect(issuesOf(Row.safeParseJson(`{${fields},"ownerOf":{"userId":2}}`))).toEqual([
      "key_conflict@ownerOf",
    ]);
  });

  test("leaves out what a policy leaves out, and doesn't dispute the form of a date", () => {
    const row = z.object({ seenAt: z.date(), at: z.date(), lastName: z.string().nullable() });
    const Row = snake(row.and(z.unknown())).policy({ dates: "unixMillis", nulls: "omit" });
    expectTravels(Row, '{"seen_at":1,"at":2}', { seenAt: new Date(1), at: new Date(2), lastName: null });
  });
});

describe("the keys of a record", () => {
  const ById = wire(z.record(z.number(), z.string()));

  test.runIf(zodHas(3))("an integer that would be rounded is unsafe", () => {
    const text = '{"1152921504606846977":"a","1152921504606846978":"b"}';
    const unsafe = ["unsafe_number@1152921504606846977", "unsafe_number@1152921504606846978"];
    expect(issuesOf(ById.safeParseJson(text))).toEqual(unsafe);
    expect(issuesOf(ById.safeParse(JSON.parse(text)))).toEqual(unsafe);
    expect(ById.parseJson('{"1152921504606846977":"a"}', { unsafeIntegers: "round" })).toEqual({
      [2 ** 60]: "a",
    });
    expectTravels(ById, '{"1152921504606847000":"a"}', { [2 ** 60]: "a" });
    expectTravels(wire(z.union([ById, z.record(z.string(), z.string())])), text, JSON.parse(text));
  });

  test.runIf(zodHas(3))("two names of one number are a duplicate", () => {
    const text = '{"7":"a","7.0":"b"}';
    for (const result of [
      ById.safeParseJson(text),
      ById.safeParse(JSON.parse(text)),
      ById.safeMergeJson({}, text),
    ])
      expect(issuesOf(result)).toEqual(["duplicate_key@7.0"]);
    expect(ById.parseJson(text, { duplicateKeys: "last" })).toEqual({ 7: "b" });
    expect(ById.parseJson('{"07":"a"}')).toEqual({ 7: "a" });
  });

  test("so are two names that a check makes one", () => {
    const Headers = wire(z.record(z.string().toLowerCase(), z.int()));
    expect(issuesOf(Headers.safeParseJson('{"A":1,"a":2}'))).toEqual(["duplicate_key@a"]);
    expect(issuesOf(Headers.safeStringify({ a: 1, A: 2 }))).toEqual(["duplicate_key@A"]);
  });
});

test.each([
  ["ZodNumberEven", z.ZodNumber, { type: "number" }, 3],
  ["ZodStringShort", z.ZodString, { type: "string" }, "long"],
  ["ZodEmailOurs", z.ZodEmail, { type: "string", check: "string_format", format: "email" }, "a@example.com"],
])("a subclass named %s parses in its own way", (name, Parent, def, value) => {
  const Subclass = z.core.$constructor(name, (inst, given) => {
    Parent.init(inst, given);
    inst._zod.parse = (payload) => {
      payload.issues.push({ code: "custom", input: payload.value });
      return payload;
    };
    inst._zod.run = inst._zod.parse;
  });
  const Holder = wire(z.object({ a: new Subclass(def) }));
  expect(issuesOf(Holder.safeParse({ a: value }))).toEqual(["custom@a"]);
  expect(issuesOf(Holder.safeParseJson(JSON.stringify({ a: value })))).toEqual(["custom@a"]);
});

describe("a deep member that only a refused option declares", () => {
  const list = z.object({ next: z.lazy(() => list).optional() });
  let deep = {};
  for (let i = 0; i < 600; i++) deep = { next: deep };
  const [a, b] = [z.literal("a"), z.object({ kind: z.literal("b") })];

  test.each([
    ["its literal first", z.object({ kind: a, deep: list })],
    ["its literal last", z.object({ deep: list, kind: a })],
    ["a member that is missing", z.object({ deep: list, id: z.int() })],
    ["a wrong type", z.object({ kind: z.int(), deep: list })],
  ])("is no obstacle at any call, with %s", (_, option) => {
    const Either = wire(z.union([option, b]));
    for (const _ of [1, 2, 3]) expect(Either.parse({ kind: "b", deep })).toEqual({ kind: "b" });
  });

  test("is too deep at every call if that option might have matched", () => {
    const Either = wire(z.union([z.object({ deep: list }), b]));
    for (const _ of [1, 2, 3])
      expect(Either.safeParse({ kind: "b", deep }).error.issues[0].params.reason).toBe("too_deep");
  });
});

test("both sides of an intersection may hold a set", () => {
  const tree = z.object({ tags: z.set(z.int()), kids: z.array(z.lazy(() => tree)) });
  const value = { tags: new Set([1]), kids: [{ tags: new Set([2]), kids: [] }] };
  expect(wire(tree.and(tree)).parse(value)).toEqual(value);
});
