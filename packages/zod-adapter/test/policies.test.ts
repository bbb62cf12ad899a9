import { describe, expect, test } from "vitest";
import { rawJson, tagged, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

const Leaf = z.object({ userId: z.coerce.number() });
const Tree = z.object({
  userId: z.coerce.number(),
  get kids() {
    return z.array(Tree).optional();
  },
});
const inner = (value) => ({ v: value });
const same = (value) => value;

// Each place holds an object with the one field `userId`: the schema, its input, and the object's path and output.
const places = {
  "the object itself": [Leaf, same, "", same],
  array: [z.array(Leaf), (v) => [v], "0.", (out) => out[0]],
  record: [z.record(z.string(), Leaf), (v) => ({ someKey: v }), "someKey.", (out) => out.someKey],
  "z.tuple": [z.tuple([Leaf]), (v) => [v], "0.", (out) => out[0]],
  union: [z.union([Leaf]), same, "", same],
  intersection: [
    z.intersection(Leaf, z.object({ v: z.null() })),
    (v) => ({ ...v, v: null }),
    "",
    ({ v, ...out }) => out,
  ],
  wrappers: [Leaf.readonly().nullable().optional().prefault({}), same, "", same],
  pipe: [Leaf.transform(inner), same, "", (out) => out.v],
  recursion: [
    Tree,
    (v) => ({ ...(("user_id" in v && { user_id: 1 }) || { userId: 1 }), kids: [v] }),
    "kids.0.",
    (out) => out.kids[0],
  ],
  "a nested wire": [z.array(wire(Leaf)), (v) => [v], "0.", (out) => out[0]],
  "a captured member": [wire(z.object({})).passthroughInto("x", Leaf), inner, "v.", (out) => out.x.v],
  "a renamed object": [wire(z.object({ a: Leaf })).rename({ a: "v" }), inner, "v.", (out) => out.a],
  "a tuple's field": [wire(z.object({ a: Leaf })).tuple(), (v) => [v], "0.", (out) => out.a],
  "an inline variant": [tagged("t", { a: Leaf }), (v) => ({ t: "a", ...v }), "", ({ t, ...out }) => out],
  "common fields": [
    wire(Leaf).tagged("t", { a: z.object({}) }),
    (v) => ({ ...v, t: "a" }),
    "",
    ({ t, ...out }) => out,
  ],
  "adjacent content": [
    tagged("t", { a: Leaf }, { content: "v" }),
    (v) => ({ t: "a", v }),
    "v.",
    (out) => out.v,
  ],
  "external content": [
    tagged("t", { v: Leaf }, { content: "c", external: true }),
    inner,
    "v.",
    (out) => out.c,
  ],
  "a discriminated option": [
    z.discriminatedUnion("t", [Leaf.extend({ t: z.literal("a") })]),
    (v) => ({ t: "a", ...v }),
    "",
    ({ t, ...out }) => out,
  ],
};

// The policy, the object's input, and its output or its issues.
const rules = [
  [{ unknownKeys: "strip" }, { userId: 1, x: 2 }, { userId: 1 }],
  [{ unknownKeys: "reject" }, { userId: 1 }, { userId: 1 }],
  [{ unknownKeys: "reject" }, { userId: 1, x: 2 }, "unrecognized_keys@"],
  [{ unknownKeys: "keep" }, { userId: 1, x: 2 }, { userId: 1, x: 2 }],
  [{ names: "declared" }, { userId: 1, USERID: 2 }, { userId: 1 }],
  [{ names: "exact" }, { userId: 1, USERID: 2 }, "inexact_name@USERID"],
  [{ names: "ignoreCase" }, { USERID: 2 }, { userId: 2 }],
  [{ names: "ignoreCase" }, { USERID: 2, userId: 1 }, "duplicate_key@userId"],
  [{ names: "ignoreCase" }, { userId: 1, USERID: 2 }, "duplicate_key@USERID"],
  [{ names: "ignoreCaseAndSeparators" }, { "USER-_id": 2 }, { userId: 2 }],
  [{ nulls: "declared" }, { userId: null }, { userId: 0 }],
  [{ nulls: "reject" }, { userId: null }, "invalid_type@userId"],
  [{ nulls: "absent" }, { userId: null }, "invalid_type@userId"],
  [{ casing: "snake_case" }, { user_id: 1 }, { userId: 1 }],
  [{ casing: "snake_case" }, { user_id: "x" }, "invalid_type@user_id"],
  [{ casing: "snake_case", unknownKeys: "keep" }, { user_id: 1, userId: 2 }, "key_conflict@userId"],
];

describe.each(Object.entries(places))("a policy reaches %s", (_, [source, place, path, find]) => {
  test.each(rules)("%j on %j", (policy, input, expected) => {
    const wired = wire(source).policy(policy);
    for (const result of [wired.safeParse(place(input)), wired.safeParseJson(JSON.stringify(place(input)))]) {
      if (typeof expected === "string")
        expect(issuesOf(result)).toEqual([expected.replace("@", `@${path}`).replace(/\.$/, "")]);
      else expect(find(result.data)).toEqual(expected);
    }
  });
});

describe("the nearest statement wins", () => {
  test("a nested wire keeps what it set, and inherits the rest", () => {
    const Outer = wire(z.object({ theUser: wire(Leaf).policy({ casing: "kebab-case" }) }))
      .policy({ casing: "snake_case" })
      .strict();
    expect(Outer.parse({ the_user: { "user-id": 1 } })).toEqual({ theUser: { userId: 1 } });
    expect(issuesOf(Outer.safeParse({ the_user: { "user-id": 1, x: 1 } }))).toEqual([
      "unrecognized_keys@the_user",
    ]);
  });

  test("a nested object keeps its own rule; the wrapped one obeys, unless it captures", () => {
    const source = z.looseObject({ loose: z.looseObject({}), strict: z.strictObject({}).optional() });
    expect(
      wire(source)
        .strict()
        .parse({ loose: { x: 1 } }),
    ).toEqual({ loose: { x: 1 } });
    expect(issuesOf(wire(source).strict().safeParse({ loose: {}, x: 1 }))).toEqual(["unrecognized_keys@"]);
    expect(
      issuesOf(
        wire(source)
          .policy({ unknownKeys: "keep" })
          .safeParse({ loose: {}, strict: { x: 1 } }),
      ),
    ).toEqual(["unrecognized_keys@strict"]);
    expect(wire(source).strict().passthroughInto("extra").parse({ loose: {}, x: 1 }).extra).toEqual({ x: 1 });
  });

  test("the output side of a pipe is not reached", () => {
    const Piped = wire(Leaf.pipe(z.object({ userId: z.number().max(1) }))).policy({ casing: "snake_case" });
    expect(Piped.parse({ user_id: 1 })).toEqual({ userId: 1 });
    expect(issuesOf(Piped.safeParse({ user_id: 2 }))).toEqual(["too_big@user_id"]);
  });
});

describe("unknownKeys", () => {
  test("reject suggests names for likely typos only", () => {
    const User = wire(
      z.object({ email: z.string().optional(), firstName: z.string().optional(), id: z.null().optional() }),
    ).strict();
    const { issues } = User.safeParse({ emial: 1, first_name: 1, zip: 1, ab: 1 }).error;
    expect(issues[0].keys).toEqual(["emial", "first_name", "zip", "ab"]);
    expect(issues[0].suggestions).toEqual({ emial: "email", first_name: "firstName" });
  });

  test("keep works both ways, and a name that stands for a field is a conflict, present or not", () => {
    const Kept = wire(z.object({ userId: z.number().optional() })).policy({
      casing: "snake_case",
      unknownKeys: "keep",
    });
    expect(Kept.encode({ userId: 1, otherKey: 2 })).toEqual({ user_id: 1, otherKey: 2 });
    expect(issuesOf(Kept.safeParse({ userId: 1 }))).toEqual(["key_conflict@userId"]);
    expect(issuesOf(Kept.safeEncode({ user_id: 1 }))).toEqual(["key_conflict@user_id"]);
  });

  test("in an intersection a member is unknown only if neither side declares it, at any depth", () => {
    const side = (key) => z.object({ [key]: z.number(), deep: z.array(z.object({ [key]: z.number() })) });
    const Both = wire(z.intersection(side("aA"), side("bB"))).policy({ casing: "snake_case" });
    const input = { a_a: 1, b_b: 2, deep: [{ a_a: 3, b_b: 4 }] };
    const value = { aA: 1, bB: 2, deep: [{ aA: 3, bB: 4 }] };
    for (const unknownKeys of ["reject", "keep"]) {
      expect(Both.policy({ unknownKeys }).parse(input)).toEqual(value);
      expect(Both.policy({ unknownKeys }).encode(value)).toEqual(input);
    }
    expect(issuesOf(Both.strict().safeParse({ ...input, deep: [{ a_a: 3, b_b: 4, c: 5 }] }))).toEqual([
      "unrecognized_keys@deep.0",
    ]);
  });
});

describe("names", () => {
  const Header = wire(z.object({ sk: z.string().optional() }));

  test("case is Unicode simple case folding", () => {
    expect(Header.policy({ names: "ignoreCase" }).parse({ "\u017f\u212a": "a" })).toEqual({ sk: "a" });
    expect(issuesOf(Header.exactNames().passthroughInto("x").safeParseJson('{"\u017f\u212a":"a"}'))).toEqual([
      "inexact_name@\u017f\u212a",
    ]);
    expect(Header.exactNames().parse({ s_k: 1 })).toEqual({});
  });

  test("two declared names may differ by case under exact", () => {
    expect(
      wire(z.object({ a: z.number(), A: z.number() }))
        .exactNames()
        .parse({ a: 1, A: 2 }),
    ).toEqual({ a: 1, A: 2 });
  });

  test("the rules cover tag and content keys, and never tag values", () => {
    const Event = tagged("eventType", { userCreated: z.number() }, { content: "theBody", fallback: "other" });
    const loose = Event.policy({ names: "ignoreCase" });
    expect(loose.parse({ EVENTTYPE: "userCreated", THEBODY: 1 })).toEqual({
      eventType: "userCreated",
      theBody: 1,
    });
    expect(loose.parse({ EVENTTYPE: "USERCREATED" })).toEqual({
      eventType: "other",
      raw: { EVENTTYPE: "USERCREATED" },
    });
    expect(issuesOf(loose.safeParse({ EVENTTYPE: "x", eventType: "userCreated" }))).toEqual([
      "duplicate_key@eventType",
    ]);
    expect(issuesOf(Event.exactNames().safeParse({ eventType: "x", EventType: "userCreated" }))).toEqual([
      "inexact_name@EventType",
    ]);
    expect(Event.policy({ casing: "snake_case" }).encode({ eventType: "userCreated", theBody: 1 })).toEqual({
      event_type: "userCreated",
      the_body: 1,
    });
  });
});

describe("nulls", () => {
  const field = (schema, nulls) =>
    wire(z.object({ a: schema }))
      .policy({ nulls })
      .safeParse({ a: null });

  test.each([
    ["nullable", z.coerce.number().nullable()],
    ["null", z.null()],
    ["a literal", z.literal([null, 1])],
    ["a union whose first option coerces", z.union([z.coerce.number(), z.null()])],
    ["unknown", z.unknown()],
    ["any", z.any().optional()],
    ["json", z.json()],
    ["a preprocess", z.preprocess(same, z.null())],
  ])("null passes as null for %s", (_, schema) => {
    for (const nulls of ["reject", "absent"]) expect(field(schema, nulls).data).toEqual({ a: null });
  });

  test.each([
    ["coerce.string", z.coerce.string()],
    ["coerce.date", z.coerce.date().optional()],
    ["an enum", z.enum(["x"])],
    ["a catch", z.number().catch(0)],
    ["a union", z.union([z.string(), z.coerce.number()])],
  ])("reject makes it invalid_type for %s", (_, schema) => {
    expect(issuesOf(field(schema, "reject"))).toEqual(["invalid_type@a"]);
  });

  test("reject lets null into rawJson()", () => {
    expect(field(rawJson(), "reject").data).toEqual({ a: "null" });
  });

  test("absent leaves an optional field out, and applies a default", () => {
    expect(field(z.coerce.number().optional(), "absent").data).toStrictEqual({});
    expect(field(z.number().default(3), "absent").data).toEqual({ a: 3 });
    expect(field(rawJson(), "absent").data).toEqual({ a: "null" });
    expect(issuesOf(wire(z.array(z.coerce.number())).policy({ nulls: "absent" }).safeParse([null]))).toEqual([
      "invalid_type@0",
    ]);
  });
});

test("casing spares record keys and captured keys, and rename wins", () => {
  const source = z.object({ byName: z.record(z.enum(["someKey"]), z.number()), userId: z.number() });
  const Cased = wire(source)
    .rename({ userId: "ID" })
    .passthroughInto("moreStuff")
    .policy({ casing: "SCREAMING_SNAKE_CASE" });
  expect(Cased.encode({ byName: { someKey: 1 }, userId: 2, moreStuff: { otherKey: 3 } })).toEqual({
    BY_NAME: { someKey: 1 },
    ID: 2,
    otherKey: 3,
  });
});
