// Whatever `stringify` writes must read back.
import { describe, expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

const snake = { casing: "snake_case" };
class Secret {
  #value = 1;
  get value() {
    return this.#value;
  }
}
const epoch = '"1970-01-01T00:00:00.000Z"';

test.each([
  ["date", z.date(), [new Date(0), new Date(8.64e15), new Date(-8.64e15), new Date("0001-02-28T00:00:00Z")]],
  ["coerced date", z.coerce.date(), [new Date(5)]],
  ["instance of Date", z.instanceof(Date), [new Date(5)]],
  ["bigint", z.bigint(), [0n, -(10n ** 30n)]],
  ["coerced bigint", z.coerce.bigint(), [5n, 2n ** 70n]],
  ["literal", z.literal([1n, "a", null, true, 2 ** 60]), [1n, "a", null, true, 2 ** 60]],
  ["enum", z.enum({ a: 1, b: "x" }), [1, "x"]],
  ["number", z.number(), [-0, 2 ** 60, 1e21, 5e-324]],
  ["template literal", z.templateLiteral([z.int(), "px"]), ["1px"]],
  ["stringbool", z.stringbool(), [true]],
  ["custom", z.custom((value) => typeof value?.a === "number"), [{ a: 1 }]],
  [
    "untyped pipe",
    z.unknown().pipe(z.object({ at: z.date(), id: z.int64() })),
    [{ at: new Date(1), id: 7n }],
  ],
])("a %s", (_, schema, values) => {
  const List = wire(z.array(schema));
  expect(List.parseJson(List.stringify(values))).toStrictEqual(values);
});

test.each([
  ["an instance with only private fields", z.instanceof(Secret), new Secret()],
  ["NaN", z.nan(), Number.NaN],
  ["a set", z.set(z.int()), new Set([1])],
  ["a symbol", z.symbol(), Symbol()],
])("%s would not, and is refused", (_, schema, value) => {
  expect(issuesOf(wire(z.object({ a: schema })).safeStringify({ a: value }))).toEqual(["not_json@a"]);
});

test("stringify takes maxDepth as parseJson does", () => {
  const Any = wire(z.unknown());
  const text = `${"[".repeat(600)}${"]".repeat(600)}`;
  const deep = Any.parseJson(text, { maxDepth: 600 });
  expect(Any.stringify(deep, { maxDepth: 600 })).toBe(text);
  expect(Any.safeStringify(deep).error.issues[0].params.reason).toBe("too_deep");
  expect(issuesOf(wire(z.array(z.array(z.int()))).safeStringify([[1]], { maxDepth: 1 }))).toEqual([
    "too_deep@0",
  ]);
});

describe("from text, z.date()", () => {
  const When = wire(z.date());

  test.each([
    ["2024-02-29T23:59:59Z", "2024-02-29T23:59:59.000Z"],
    ["2024-01-01t01:00:00.5+01:00", "2024-01-01T00:00:00.500Z"],
    ["2024-01-01T00:00:00.123456789z", "2024-01-01T00:00:00.123Z"],
  ])("reads %s", (text, iso) => expect(When.parseJson(`"${text}"`).toISOString()).toBe(iso));

  test.each([
    "2023-02-29T00:00:00Z",
    "1900-02-29T00:00:00Z",
    "2024-04-31T00:00:00Z",
    "2024-01-00T00:00:00Z",
    "2024-13-01T00:00:00Z",
    "2024-01-01T24:00:00Z",
    "2024-01-01T00:00:00",
    "2024-01-01",
    "+275761-01-01T00:00:00Z",
    "1",
  ])("refuses %s", (text) => expect(issuesOf(When.safeParseJson(`"${text}"`))).toEqual(["invalid_type@"]));

  test("runs its checks, and merges; from a value it takes no string", () => {
    expect(issuesOf(wire(z.date().min(new Date(1))).safeParseJson(epoch))).toEqual(["too_small@"]);
    expect(wire(z.object({ at: z.date() })).mergeJson({ at: new Date(5) }, `{"at":${epoch}}`)).toEqual({
      at: new Date(0),
    });
    expect(When.safeParse(JSON.parse(epoch)).success).toBe(false);
  });

  test("leaves the string to any option that takes it as it is", () => {
    const shared = z.lazy(() => z.object({ at: z.date() }));
    const read = (text, ...options) => wire(z.union(options)).parseJson(text);
    expect(read(epoch, z.date(), z.string())).toBe(JSON.parse(epoch));
    expect(read(epoch, z.union([z.date(), z.null()]), z.iso.datetime())).toBe(JSON.parse(epoch));
    expect(read(`[${epoch}]`, z.array(z.date()), z.array(z.string()))).toEqual([JSON.parse(epoch)]);
    expect(read(epoch, z.date(), z.email())).toEqual(new Date(0));
    expect(
      read(`{"x":{"at":${epoch}}}`, z.object({ x: shared }), z.object({ x: shared, y: z.int().default(1) })),
    ).toEqual({ x: { at: new Date(0) } });
  });
});

test("what z.preprocess passes on is still read as text", () => {
  const many = (item) => z.preprocess((value) => [value].flat(), z.array(item));
  const read = (a, text) => wire(z.object({ a })).parseJson(`{"a":${text}}`).a;
  expect(
    read(
      z.preprocess((value) => value, wire(z.int64())),
      "7",
    ),
  ).toBe(7n);
  expect(read(many(z.int64().catch(0n)), "[7,9007199254740993]")).toEqual([7n, 9007199254740993n]);
  expect(read(many(z.date()), epoch)).toEqual([new Date(0)]);
  expect(read(many(z.union([z.bigint(), z.number()])), "7")).toEqual([7]);
  expect(wire(many(z.int64())).safeParse(7).success).toBe(false);
});

describe("separators at either end of a name stay", () => {
  const reactions = z.object({ "+1": z.int(), "-1": z.int().default(0), "--dryRun-": z.int().optional() });
  const Reactions = wire(reactions).policy(snake);

  test.each([
    ["snake_case", "--dry_run-"],
    ["kebab-case", "--dry-run-"],
    ["PascalCase", "--DryRun-"],
    ["SCREAMING_SNAKE_CASE", "--DRY_RUN-"],
  ])("under %s", (casing, name) => {
    const [Cased, text] = [wire(reactions).policy({ casing }).strict(), `{"+1":1,"-1":2,"${name}":3}`];
    expect(Cased.stringify(Cased.parseJson(text))).toBe(text);
  });

  test("and stored text that has them as word breaks is still read", () => {
    const value = { "+1": 1, "-1": 2, "--dryRun-": 3 };
    expect(Reactions.strict().parseJson('{"+1":1,"_1":2,"_dry_run_":3}')).toEqual(value);
    expect(wire(reactions).policy({ casing: "camelCase" }).parseJson('{"1":2,"+1":1,"DryRun":3}')).toEqual(
      value,
    );
    expect(
      tagged("-t", { a: z.object({}) })
        .policy(snake)
        .parseJson('{"_t":"a"}'),
    ).toEqual({ "-t": "a" });
    expect(issuesOf(Reactions.safeParseJson('{"+1":1,"_1":2,"-1":3}'))).toEqual(["duplicate_key@-1"]);
  });

  test("also beside a captured member with the present spelling", () => {
    const [Capturing, text] = [Reactions.passthroughInto("extra"), '{"+1":1,"_1":0,"-1":5}'];
    expect(Capturing.parseJson(text)).toEqual({ "+1": 1, "-1": 0, extra: { "-1": 5 } });
    expect(Capturing.stringify(Capturing.parseJson(text))).toBe(text);
  });

  test("a field of the former name keeps it", () => {
    expect(
      wire(z.object({ "-1": z.int(), _1: z.int() }))
        .policy(snake)
        .parse({ "-1": 1, _1: 2 }),
    ).toEqual({ "-1": 1, _1: 2 });
  });
});

test("a record needs no entry for a key named __proto__, which decoding drops", () => {
  const Odd = wire(z.record(z.enum(["__proto__", "a"]), z.int()));
  expect([Odd.stringify(Odd.parseJson('{"a":1}')), Odd.merge({ a: 1 }, { a: 2 })]).toEqual([
    '{"a":1}',
    { a: 2 },
  ]);
});

test("an option that would strip a date doesn't take it from one that reads it", () => {
  const Event = wire(z.union([z.object({ id: z.int(), at: z.date() }), z.object({ id: z.int() })]));
  const value = { id: 1, at: new Date(0) };
  expect(Event.parseJson(Event.stringify(value))).toEqual(value);
  const Loose = wire(z.union([z.object({ at: z.array(z.date()) }), z.looseObject({})]));
  expect(Loose.parseJson(`{"at":[${epoch}]}`)).toEqual({ at: [JSON.parse(epoch)] });
});

test("after z.preprocess a long integer is the one that was sent, and never one that the function rounded", () => {
  const after = (change, schema) => wire(z.preprocess(change, schema));
  for (const schema of [z.int64(), z.union([z.number(), z.bigint()])])
    expect(after((value) => value, schema).parseJson("76561198000000020")).toBe(76561198000000020n);
  expect(after(Number, z.int64()).safeParseJson('"9007199254740993"').success).toBe(false);
});

test("a name that was nothing but a hyphen is still read", () => {
  expect(
    wire(z.object({ "-": z.int() }))
      .policy({ casing: "camelCase" })
      .parseJson('{"":1}'),
  ).toEqual({ "-": 1 });
});
