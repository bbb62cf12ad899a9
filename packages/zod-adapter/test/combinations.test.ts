// Features that meet in ways that neither one's own tests reach.
import { describe, expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

const n = z.number();
const snake = { casing: "snake_case" };

test("a prefault is written for its schema, whatever policy reaches that", () => {
  const Preset = wire(z.object({ c: z.object({ aB: n.default(3) }).prefault({ aB: 1 }) }))
    .policy(snake)
    .strict();
  expect([Preset.parse({}), Preset.parseJson("{}"), Preset.merge({ c: { aB: 9 } }, { c: null })]).toEqual(
    Array(3).fill({ c: { aB: 1 } }),
  );
  expect(Preset.parse({ c: { a_b: 2 } })).toEqual({ c: { aB: 2 } });
});

test("the null policy is about the wire, not a codec's decoded side", () => {
  const blank = z.codec(z.string(), z.string().nullable(), {
    decode: (text) => text || null,
    encode: (text) => text ?? "",
  });
  const Form = wire(z.object({ a: blank.optional(), b: z.coerce.number().optional() })).rejectNulls();
  expect(Form.stringify(Form.parse({ a: "" }))).toBe('{"a":""}');
  expect(issuesOf(Form.safeStringify({ b: null }))).toEqual(["invalid_type@b"]);
});

describe("intersections", () => {
  test("a record leaves respelled fields to the other side, and still checks them", () => {
    const Both = wire(z.intersection(z.object({ userId: z.any() }), z.record(z.string(), n))).policy(snake);
    expect(Both.parse({ user_id: 1, x: 2 })).toEqual({ userId: 1, x: 2 });
    expect(Both.stringify({ userId: 1, x: 2 })).toBe('{"user_id":1,"x":2}');
    expect(Both.merge({ userId: 1, x: 2 }, { user_id: 3 })).toEqual({ userId: 3, x: 2 });
    expect(issuesOf(Both.safeParse({ user_id: "1" }))).toEqual(["invalid_type@user_id"]);
    expect(issuesOf(Both.safeParse({ user_id: 1, userId: 2 }))).toEqual(["key_conflict@userId"]);
    expect(issuesOf(Both.safeEncode({ user_id: 1, userId: 2 }))).toEqual(["key_conflict@user_id"]);
  });

  test("a loose side doesn't keep a null that the other drops", () => {
    const Both = wire(z.intersection(z.looseObject({}), z.object({ c: n.default(1) }))).policy({
      nulls: "absent",
    });
    expect(Both.parse({ c: null })).toEqual({ c: 1 });
  });

  test("strictness goes by the chosen variant", () => {
    const Both = wire(
      z.intersection(z.object({ id: n }), tagged("t", { a: z.object({}), b: z.object({ y: n }) })),
    ).strict();
    expect(Both.safeParse({ id: 1, t: "a", x: 1, y: 1 }).error.issues.flatMap((issue) => issue.keys)).toEqual(
      ["x", "y"],
    );
  });

  test("a side that captures leaves the other's fields alone", () => {
    const Both = wire(z.intersection(wire(z.object({ a: n })).passthroughInto("x"), z.object({ c: n })));
    expect(Both.parse({ a: 1, c: 2, d: 3 })).toEqual({ a: 1, c: 2, x: { d: 3 } });
  });
});

test("the external layout writes nothing that it couldn't read", () => {
  const Op = tagged("op", { add: n }, { content: "args", external: true, fallback: "other" });
  expect(issuesOf(Op.passthroughInto("x").safeEncode({ op: "add", args: 1, x: { q: 2 } }))).toEqual([
    "key_conflict@x.q",
  ]);
  expect(issuesOf(Op.policy({ unknownKeys: "keep" }).safeEncode({ op: "add", args: 1, q: 2 }))).toEqual([
    "key_conflict@q",
  ]);
  expect(issuesOf(Op.safeStringify({ op: "other", raw: { a: undefined } }))).toEqual(["invalid_union@raw"]);
});

test("a wired discriminated union takes wires that respell its tag", () => {
  const b = wire(z.object({ t: z.literal("b") }));
  const Union = wire(
    z.discriminatedUnion("t", [
      tagged("t", { a: z.object({}) }).rename({ t: "k" }),
      b.rename({ t: ["k", "old"] }).readonly(),
    ]),
  );
  expect([Union.parse({ k: "a" }), Union.parseJson('{"old":"b"}')]).toEqual([{ t: "a" }, { t: "b" }]);
  expect(() => wire(z.discriminatedUnion("t", [b.tuple()])).parse([])).toThrow(/can't be a tuple/);
});

test("encoding a tuple refuses members that it has no place for", () => {
  const Pair = wire(z.object({ a: n })).tuple();
  expect(Pair.encode({ a: 1, b: 2 })).toEqual([1]);
  expect(issuesOf(Pair.strict().safeStringify({ a: 1, b: 2 }))).toEqual(["unrecognized_keys@"]);
  expect(
    issuesOf(
      wire(z.object({ r: z.array(n).nullable() }))
        .tuple([], { rest: "r" })
        .safeEncode({ r: null }),
    ),
  ).toEqual(["not_json@r"]);
});

test("wires behind Zod's own containers run a callback at most twice on refused input", () => {
  let calls = 0;
  const Nested = wire(z.set(wire(z.set(wire(z.object({ a: n.refine(() => ++calls), b: n }))))));
  expect(Nested.safeParse(new Set([new Set([{ a: 1 }])])).success).toBe(false);
  expect(calls).toBeLessThanOrEqual(2);
});
