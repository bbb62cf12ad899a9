import { describe, expect, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";
import { issuesOf, UNIONS, zodHas } from "./support/issues.js";
import { forAll } from "./support/random.js";

describe("a union with one option that takes an object merges as that option", () => {
  const Address = z.object({ city: z.string(), zip: z.string() });
  const merged = (home, stored, patch) =>
    wire(z.object({ home })).safeMerge({ home: stored }, { home: patch });

  test.each([
    ["null", z.null()],
    ["a string", z.string()],
    ["a date", z.date()],
    ["an array", z.array(Address)],
    ["a date or a string", z.date().or(z.string())],
    ["a set", z.set(z.int())],
    ["a template literal", z.templateLiteral(["id-", z.int()])],
    ["a union of scalars", z.union([z.number(), z.boolean()])],
  ])("beside %s", (_, other) => {
    for (const home of [z.union([Address, other]), z.union([other, Address.optional()])])
      expect(merged(home, { city: "A", zip: "1", secret: 1 }, { city: "B" }).data.home).toEqual({
        city: "B",
        zip: "1",
        secret: 1,
      });
  });

  test("what another option decoded is no start, so the patch must be complete", () => {
    const byId = z.string().transform((city) => ({ city }));
    for (const [other, stored] of [
      [z.null(), null],
      [z.date(), new Date(0)],
      [byId, { city: "A" }],
    ])
      expect(issuesOf(merged(z.union([Address, other]), stored, { city: "B" }))).toEqual([
        "invalid_type@home.zip",
      ]);
  });

  test("also where no field is required", () => {
    const home = z.union([Address.partial(), z.string().transform((ref) => ({ ref }))]);
    expect(merged(home, { ref: "x" }, { city: "B" }).data.home).toEqual({ city: "B" });
    expect(merged(home, { zip: "1" }, { city: "B" }).data.home).toEqual({ city: "B", zip: "1" });
  });

  test("with two such options the patch replaces", () => {
    const home = z.union([Address, z.object({ city: z.string() })]);
    expect(merged(home, { city: "A", zip: "1" }, { city: "B" }).data.home).toEqual({ city: "B" });
  });

  test("an array in a union reuses its elements if it says so", () => {
    const home = z.union([wire(z.array(Address)).reuseOnMerge("index"), z.null()]);
    expect(merged(home, [{ city: "A", zip: "1" }], [{ city: "B" }]).data.home).toEqual([
      { city: "B", zip: "1" },
    ]);
  });
});

describe("an option that takes a bigint gets each integer that a double doesn't hold", () => {
  const Id = wire(z.union([z.number(), z.bigint()]));

  test("also one whose double prints the same", () => {
    expect(
      ["76561198000000020", "76561198000000016", "7", "10000000000000000", "7.6e16"].map(Id.parseJson),
    ).toEqual([76561198000000020n, 76561198000000016n, 7, 1e16, 7.6e16]);
  });

  test("inside options, and through recursion", () => {
    const list = (id) => {
      const self = z.lazy(() => z.object({ id, next: self.optional() }));
      return self;
    };
    const Either = wire(z.union([list(z.number()), list(z.int64())]));
    expect(Either.parseJson('{"id":1,"next":{"id":76561198000000020}}')).toEqual({
      id: 1n,
      next: { id: 76561198000000020n },
    });
  });

  test("but not one that would refuse it, or takes a bigint elsewhere", () => {
    expect(wire(z.union([z.number(), z.bigint().max(5n)])).parseJson("76561198000000020")).toBe(
      76561198000000020,
    );
    const Other = wire(z.union([z.object({ a: z.number() }), z.object({ b: z.bigint() })]));
    expect(Other.parseJson('{"a":76561198000000020,"b":1}')).toEqual({ a: 76561198000000020 });
  });

  test("and the union reads back what it writes", () =>
    forAll(60, (rng) => {
      const big = BigInt(
        `${rng.pick(["", "-"])}${10 + rng.below(89)}${`${rng.below(1e9)}`.padStart(9, "1")}${rng.below(1e6) + 1e6}${rng.pick(["", "000"])}`,
      );
      const Wrapped = wire(z.union([z.object({ id: z.number() }), z.object({ id: z.bigint() })]));
      for (const id of [
        big,
        Number(big),
        BigInt(Number(big)),
        BigInt(`${Number(big)}`.replace(/.*e.*/, "1")),
      ]) {
        expect(BigInt(Id.parseJson(Id.stringify(id)))).toBe(BigInt(id));
        expect(BigInt(Wrapped.parseJson(Wrapped.stringify({ id })).id)).toBe(BigInt(id));
      }
      expect(Id.parseJson(Id.stringify(Number(big)))).toBe(Number(big));
    }));
});

test('unsafeIntegers: "bigint" makes every untyped integer past 2^53 a bigint, and leaves typed ones alone', () => {
  const Doc = wire(z.object({ n: z.number(), any: z.unknown() })).passthroughInto("extra");
  const text =
    '{"n":76561198000000020,"any":[76561198000000020,9007199254740991,1e20],"id":-10000000000000000}';
  expect(Doc.parseJson(text, { unsafeIntegers: "bigint" })).toEqual({
    n: 76561198000000020,
    any: [76561198000000020n, 9007199254740991, 1e20],
    extra: { id: -10000000000000000n },
  });
});

describe("an intersection never gives a value that breaks a side", () => {
  const [short, loud] = [
    z.string().max(3),
    z.codec(z.string(), z.string(), { decode: (v) => `${v}!!!`, encode: (v) => `${v}???` }),
  ];

  test.each([
    ["an object", (a) => z.object({ a }), { a: "ab" }],
    ["an array", (a) => z.array(a), ["ab"]],
    ["a record", (a) => z.record(z.string(), a), { a: "ab" }],
  ])("in %s", (_, holding, value) => {
    const Both = wire(holding(short).and(holding(loud)));
    expect(() => Both.parseJson(JSON.stringify(value))).toThrow(/Unmergable/);
    expect(() => Both.stringify(value)).toThrow(/Unmergable/);
    expect(() => Both.merge(value, value)).toThrow(/Unmergable/);
    expect(() => Both.mergeJson(value, JSON.stringify(value))).toThrow(/Unmergable/);
  });

  test("and a record in a union keeps its other entries", () => {
    const entries = z.union([z.record(z.string(), z.int()), z.null()]);
    const Both = wire(
      z
        .object({ a: entries })
        .and(z.object({ a: z.codec(entries, z.any(), { decode: (v) => v, encode: (v) => v }) })),
    );
    expect(Both.merge({ a: { x: 1 } }, { a: { y: 2 } })).toEqual({ a: { x: 1, y: 2 } });
  });

  test("a side that is untyped there still yields to what the other reads from text", () => {
    const Both = wire(z.looseObject({ b: z.unknown() }).and(z.object({ a: z.int64(), b: z.date() })));
    expect(Both.parseJson('{"a":1,"b":"1970-01-01T00:00:00Z"}')).toEqual({ a: 1n, b: new Date(0) });
  });
});

test.runIf(zodHas(6))(
  "a nested discriminated union whose tags all have defaults leaves a missing tag to the other option",
  () => {
    const option = (tag) => z.object({ t: z.literal(tag).default(tag) });
    const union = z.discriminatedUnion("t", [
      z.discriminatedUnion("t", [option("a"), option("b")]),
      option("c"),
    ]);
    expect([wire(union).parse({}), wire(union).parseJson("{}"), union.parse({})]).toEqual(
      Array(3).fill({ t: "c" }),
    );
  },
);

test.each([
  ["an object", (refined) => refined(z.object({}))],
  ["an array behind a wrapper", (refined) => refined(z.array(z.int())).nullable()],
  ["an option of an inner union", (refined) => z.union([z.boolean(), z.lazy(() => refined(z.tuple([])))])],
])("a refinement with `when` on %s runs as in Zod, though a later option takes the value", (_, option) => {
  const seen = [];
  const refined = (schema) => schema.refine((value) => seen.push(value), { when: () => true });
  const List = z.array(z.union([option(refined), z.string()]));
  const calls = (work) => [work(), seen.splice(0)];
  const [Wired, expected] = [wire(List), calls(() => List.parse(["a"]))];
  expect(expected).toEqual([["a"], ["a"]]);
  expect(calls(() => Wired.parse(["a"]))).toEqual(expected);
  expect(calls(() => Wired.parseJson('["a"]'))).toEqual(expected);
});

test.each(UNIONS)(
  "the refinement of a %s is not shown a value that its async options refused",
  async (kind, union) => {
    const seen = [];
    const never = z.string().refine(async () => false);
    const options = kind === "xor" ? [z.null(), never] : [z.null(), never, never];
    const Either = wire(union(options).refine((value) => seen.push(value)));
    await Either.parseAsync(null);
    expect(issuesOf(await Either.safeParseAsync("a"))).toEqual(["invalid_union@"]);
    expect(seen).toEqual([null]);
  },
);
