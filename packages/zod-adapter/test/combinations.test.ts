// Features that meet in ways that neither one's own tests reach.
import { describe, expect, test } from "vitest";
import { rawJson, tagged, wire } from "wireshape";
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

  test("from text, a side that only copies yields to one that declares a bigint or raw text", () => {
    const Both = wire(z.object({ id: z.int64(), r: rawJson() }).and(z.looseObject({})));
    expect(Both.stringify(Both.parseJson('{"id":5,"r":[1.0],"x":1}'))).toBe('{"id":5,"r":[1.0],"x":1}');
  });

  test("names that only one side refuses don't use up maxIssues", () => {
    const Both = wire(z.record(z.string().regex(/^a/), n).and(z.record(z.string().regex(/^b/), z.string())));
    const many = Object.fromEntries(Array.from({ length: 150 }, (_, i) => [`b${i}`, ""]));
    for (const value of [
      { ...many, a: 1 },
      { ...many, a: "" },
    ]) {
      expect(Both.safeParseJson(JSON.stringify(value)).data).toEqual(Both.unwrap().safeParse(value).data);
    }
  });

  test("in a merge, the side that declares a member decides", () => {
    const Either = wire(z.object({ id: n }).and(z.union([z.object({ x: n }), z.object({ y: n })])));
    expect([Either.merge({ id: 1, x: 1 }, { x: 2 }), Either.merge({ id: 1, x: 1 }, { id: 2, y: 2 })]).toEqual(
      [
        { id: 1, x: 2 },
        { id: 2, y: 2 },
      ],
    );
    const deep = z.object({ a: n.nullable(), b: n.default(1), c: n.optional(), d: z.int64().optional() });
    const Loose = wire(z.object({ deep }).and(z.record(z.string(), z.unknown())));
    const patch = '{"deep":{"a":null,"b":null,"c":null,"d":5,"x":null}}';
    expect(Loose.mergeJson({ deep: { a: 1, b: 1, c: 1, x: 1 } }, patch)).toEqual({
      deep: { a: null, b: 1, d: 5n },
    });
  });

  test("a merge through a recursive one takes linear time, not exponential", () => {
    let calls = 0;
    const Both = z.lazy(() =>
      z
        .object({ c: Both.optional() })
        .refine(() => ++calls)
        .and(z.object({ c: Both.optional() })),
    );
    wire(Both).mergeJson({}, `${'{"c":'.repeat(15)}{}${"}".repeat(15)}`);
    expect(calls).toBeLessThanOrEqual(32);
  });

  test("a side that captures leaves the other's fields alone", () => {
    const Both = wire(z.intersection(wire(z.object({ a: n })).passthroughInto("x"), z.object({ c: n })));
    expect(Both.parse({ a: 1, c: 2, d: 3 })).toEqual({ a: 1, c: 2, x: { d: 3 } });
  });
});

test("the external layout writes nothing that it couldn't read", () => {
  const Op = tagged("op", { add: n }, { content: "args", external: true, fallback: "other" });
  expect(issuesOf(Op.passthroughInto("x").safeEncode({ op: "add", args: 1, x: { add: 2 } }))).toEqual([
    "key_conflict@x.add",
  ]);
  expect(issuesOf(Op.passthroughInto("x").safeEncode({ op: "other", raw: { b: 1 }, x: { q: 2 } }))).toEqual([
    "key_conflict@x.q",
  ]);
  expect(issuesOf(Op.policy({ unknownKeys: "keep" }).safeEncode({ op: "add", args: 1, add: 2 }))).toEqual([
    "key_conflict@add",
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

test("text has no inherited members, whichever code reads it", () => {
  const Caught = wire(z.object({ constructor: z.string().optional(), a: n.default(0) }).catch({ a: -1 }));
  expect(Caught.parseJson('{"a":1}')).toEqual({ a: 1 });
});

test("a callback that throws on the start of broken text doesn't hide that it is broken", () => {
  const Link = wire(z.object({ a: z.string().transform((text) => new URL(text).host) }));
  expect(issuesOf(Link.safeParseJson('{"a":"x", oops'))).toEqual(["invalid_json@"]);
  expect(() => Link.safeParseJson('{"a":"x"}')).toThrow(TypeError);
});

test("encoding a refined recursive schema reads each level a bounded number of times", () => {
  let calls = 0;
  const counted = z.codec(n, n, { decode: (value) => value, encode: (value) => ++calls && value });
  const Chain = z.object({ v: counted, next: z.lazy(() => Chain).optional() }).refine(() => true);
  wire(Chain).stringify(JSON.parse(`${'{"v":1,"next":'.repeat(99)}{"v":1}${"}".repeat(99)}`));
  expect(calls).toBeLessThanOrEqual(300);
});

test("an unsafe integer gives way only to an option that keeps its digits, and no catch absorbs it", () => {
  const text = '{"a":9007199254740993}';
  const after = (option) => wire(z.union([z.object({ a: n }), option])).safeParseJson(text);
  expect(issuesOf(after(z.object({ b: z.int64().optional() })))).toEqual(["unsafe_number@a"]);
  expect(after(rawJson()).data).toBe(text);
  expect(wire(z.union([z.object({ a: n, c: n }), z.string()]).catch("x")).safeParseJson(text).success).toBe(
    false,
  );
});

test("maxIssues stops async checks too", async () => {
  let calls = 0;
  const Grid = wire(z.array(z.array(n.refine(async () => !++calls))));
  const { error } = await Grid.safeParseJsonAsync(JSON.stringify(Array(300).fill(Array(300).fill(1))));
  expect([error.issues.length, calls < 2000]).toEqual([101, true]);
  const Long = wire(z.array(n.transform(async (value) => -value)));
  const values = Array.from({ length: 2500 }, (_, i) => i + 1);
  expect(await Long.parseJsonAsync(JSON.stringify(values))).toEqual(values.map((value) => -value));
});

test("safe forms return an issue for a symbol key and for a detached buffer", () => {
  expect(wire(z.record(z.any(), n)).safeStringify({ [Symbol()]: 1 }).error.issues[0].params.reason).toBe(
    "not_json",
  );
  const buffer = new ArrayBuffer(8);
  structuredClone(buffer, { transfer: [buffer] });
  expect(issuesOf(wire(n).safeParseJson(buffer))).toEqual(["invalid_json@"]);
});

test("when an item and the rest of a tuple both reject, nothing is left unhandled", async ({
  onTestFinished,
}) => {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  process.on("unhandledRejection", note);
  onTestFinished(() => process.off("unhandledRejection", note));
  const failing = n.refine(() => Promise.reject(new Error("down")));
  await expect(wire(z.tuple([failing], failing)).parseAsync([1, 2], { jitless: true })).rejects.toThrow(
    "down",
  );
  await new Promise((resolve) => setTimeout(resolve));
  expect(unhandled).toEqual([]);
});
