import { expect, test } from "vitest";
import { rawJson, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

const Any = wire(z.unknown());
const Post = wire(z.object({ b: z.int64(), a: z.string().optional() })).passthroughInto("extra");

test("declared members come in order, then captured ones, and a bigint is bare digits", () => {
  expect(Post.stringify({ extra: { z: 2n ** 64n, 1: true }, a: "x", b: 5n })).toBe(
    '{"b":5,"a":"x","1":true,"z":18446744073709551616}',
  );
  expect(Post.stringify({ b: 1n, a: undefined, extra: { gone: undefined } })).toBe('{"b":1}');
});

test("it validates, with paths into the value", () => {
  expect(issuesOf(Post.rename({ b: "c" }).safeStringify({ b: 1, extra: {} }))).toEqual(["invalid_type@b"]);
  expect(() => Post.stringify(null)).toThrow(z.ZodError);
});

test.each([undefined, 0, 2, 20, "\t"])("with space %j it lays text out as JSON.stringify does", (space) => {
  const value = {
    a: [],
    b: {},
    c: [1.5e-7, { d: null }, "\u0000\u007f\ud800é😀"],
    e: new Date(0),
    f: { toJSON: (key) => key },
  };
  expect(Any.stringify(value, { space })).toBe(JSON.stringify(value, undefined, space));
});

test("-0 keeps its sign", () => {
  expect(wire(z.array(z.number())).stringify([-0, 0])).toBe("[-0,0]");
});

test("what JSON can't hold is reported where it is", () => {
  const cycle = [];
  cycle.push(cycle);
  const values = [
    Number.NaN,
    Number.POSITIVE_INFINITY,
    new Map(),
    new Set(),
    new Uint8Array(1),
    () => {},
    Symbol(),
    new Date(Number.NaN),
  ];
  for (const value of values)
    expect(issuesOf(Post.safeStringify({ b: 1n, extra: { x: [value] } }))).toEqual(["not_json@extra.x.0"]);
  expect(issuesOf(Any.safeStringify(cycle))).toEqual(["not_json@0"]);
  expect(issuesOf(Any.safeStringify([undefined]))).toEqual(["not_json@0"]);
  expect(issuesOf(Any.safeStringify(undefined))).toEqual(["not_json@"]);
  expect(issuesOf(wire(z.array(z.string().optional())).safeStringify([undefined]))).toEqual(["not_json@0"]);
  expect(
    issuesOf(
      wire(z.object({ aB: z.map(z.any(), z.any()) }))
        .policy({ casing: "snake_case" })
        .safeStringify({ aB: new Map() }),
    ),
  ).toEqual(["not_json@aB"]);
  const shared = {};
  expect(Any.stringify([shared, shared])).toBe("[{},{}]");
});

test("it writes nothing that it would refuse to read", () => {
  expect(issuesOf(Any.safeStringify(10n ** 1000n))).toEqual(["unsafe_number@"]);
  expect(Any.safeStringify(JSON.parse("[".repeat(513) + "]".repeat(513))).error.issues[0].params.reason).toBe(
    "too_deep",
  );
  expect(() => Any.stringify([1], { space: "--" })).toThrow(/space can't be "--"/);
});

test("escapeHtml makes names, values and raw parts safe in a script element", () => {
  const Page = wire(z.object({ raw: rawJson() })).passthroughInto("extra");
  const text = Page.stringify({ raw: '"</script>"', extra: { "<!--": "&\u2028" } }, { escapeHtml: true });
  expect(text).toBe('{"raw":"\\u003c/script\\u003e","\\u003c!--":"\\u0026\\u2028"}');
});

test("the four forms agree", async () => {
  expect(await Any.stringifyAsync(1)).toBe("1");
  expect([Any.safeStringify(1), await Any.safeStringifyAsync(1)]).toEqual(
    Array(2).fill({ success: true, data: "1" }),
  );
  await expect(Any.stringifyAsync(Number.NaN)).rejects.toThrow(z.ZodError);
});

// Text that a release wrote must read back to the same value in every later one. Add to this; change nothing in it.
test("stored text reads back", () => {
  const Stored = wire(
    z.object({
      userID: z.int64(),
      at: wire(z.object({ x: z.number(), y: z.number() })).tuple(),
      body: rawJson(),
    }),
  )
    .tagged(
      "opKind",
      { stop: z.undefined(), add: z.array(z.number()) },
      { content: "args", external: true, fallback: "other" },
    )
    .policy({ casing: "snake_case" });
  const common = { userID: -9007199254740993n, at: { x: -0, y: 1e21 }, body: "[1.0]" };
  const start = '{"user_id":-9007199254740993,"at":[-0,1e+21],"body":[1.0],';
  for (const [end, value] of [
    ['"stop":null}', { opKind: "stop" }],
    ['"add":[1152921504606847000]}', { opKind: "add", args: [2 ** 60] }],
    ['"mul":18446744073709551615}', { opKind: "other", raw: { mul: 2n ** 64n - 1n } }],
  ]) {
    expect(Stored.parseJson(start + end)).toStrictEqual({ ...common, ...value });
    expect(Stored.stringify({ ...common, ...value })).toBe(start + end);
  }
});

test("numbers are written with the digits that JSON.stringify gives them", () => {
  const amounts = [0, 1234500, 999_998_000].flatMap((from) =>
    Array.from({ length: 3000 }, (_, i) => (from + i) / 100),
  );
  const numbers = amounts.flatMap((n) => [n, 0 - n, n * (1 + Number.EPSILON), n / 10, n * 1e9]);
  expect(wire(z.array(z.number())).stringify(numbers)).toBe(JSON.stringify(numbers));
});

test.each([0, 40])(
  "every kind of character is escaped as JSON.stringify does it, after %i others",
  (length) => {
    const units = [...Array(0x100).keys(), 0x2028, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000, 0xffff];
    const rows = [...units.map((unit) => String.fromCharCode(unit)), "😀", ""].map((last) => {
      const text = "x".repeat(length) + last;
      return { first: text, maybe: last < "a" ? undefined : text, last: text };
    });
    const Rows = wire(
      z.array(z.object({ first: z.string(), maybe: z.string().optional(), last: z.string() })),
    );
    for (let call = 0; call < 2; call++) expect(Rows.stringify(rows)).toBe(JSON.stringify(rows));
  },
);
