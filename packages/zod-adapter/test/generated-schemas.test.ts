// What generators make of OpenAPI's `allOf` and `oneOf`.
import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { wire, wireForm } from "wireshape";
import * as z from "zod";
import { expectTravels, issuesOf } from "./support/issues.js";

const accepts = (schema, json) => {
  const valid = new Ajv({ strict: false }).validate(z.toJSONSchema(wireForm(schema), { io: "input" }), json);
  expect(schema.safeParse(json).success).toBe(valid);
  return valid;
};

describe("an intersection of objects", () => {
  const named = z.object({ id: z.int(), nick: z.string().optional() });
  const timed = z.object({ at: z.string(), nick: z.string().min(2).optional() });
  const Both = wire(named.and(timed));

  test("takes the combinators of an object", () => {
    const value = { id: 1, at: "t" };
    expectTravels(Both.rename({ id: "ID", at: "@" }), '{"ID":1,"@":"t"}', value);
    expectTravels(Both.passthroughInto("extra"), '{"id":1,"at":"t","x":2}', { ...value, extra: { x: 2 } });
    expectTravels(Both.tuple(["at", "id", "nick"]), '["t",1]', value);
    expectTravels(Both.tagged("kind", { a: z.object({}) }), '{"kind":"a","id":1,"at":"t"}', {
      kind: "a",
      ...value,
    });
    const Flat = wire(
      z
        .object({ named })
        .and(z.object({ a: z.int() }))
        .and(z.object({ b: z.int() })),
    ).flatten("named");
    expectTravels(Flat, '{"id":1,"a":2,"b":3}', { named: { id: 1 }, a: 2, b: 3 });
    expect(Both.rename({ id: "ID" }).merge({ ...value, nick: "ab" }, { ID: 2, nick: null })).toEqual({
      id: 2,
      at: "t",
    });
    expect(() => Both.rename({ nope: "x" }).parse({})).toThrow(/no such field/);
  });

  test("has a shape, and others can be derived from it", () => {
    expect(Object.keys(Both.shape)).toEqual(["id", "nick", "at"]);
    expect(Both.rename({ at: "@" }).pick({ at: true }).parse({ "@": "t", id: 1 })).toEqual({ at: "t" });
    expect(Both.omit({ id: true }).extend({ n: z.int() }).partial().parse({ n: 1 })).toEqual({ n: 1 });
    expect(issuesOf(Both.required().safeParse({ id: 1, at: "t" }))).toContain("invalid_type@nick");
  });

  test("a field of both sides must suit both, also in JSON Schema", () => {
    const Renamed = Both.rename({ nick: "n" });
    expect([undefined, "a", "ab"].map((n) => accepts(Renamed, { id: 1, at: "t", ...(n && { n }) }))).toEqual([
      true,
      false,
      true,
    ]);
    const Needed = wire(named.and(z.object({ nick: z.string() }))).rename({ nick: "n" });
    expect([accepts(Needed, { id: 1 }), accepts(Needed, { id: 1, n: "a" })]).toEqual([false, true]);
    const Filled = wire(timed.and(z.object({ nick: z.string().default("me") }))).rename({ nick: "n" });
    expect(Filled.parse({ at: "t" })).toEqual({ at: "t", nick: "me" });
    expect(issuesOf(Filled.safeParse({ at: "t", n: "a" }))).toEqual(["too_small@n"]);
  });

  test("gives a field of both sides its default, however each side is wrapped", () => {
    const one = z.int().default(1);
    const filled = [one, z.optional(one), one.nullish(), one.nullable(), z.int().prefault(1)];
    const others = [z.int().optional(), z.int().nullish(), z.int().optional().nullable(), z.any().optional()];
    for (const own of filled)
      for (const other of [...others, z.optional(one)])
        for (const [left, right] of [
          [own, other],
          [other, own],
        ]) {
          const both = z.object({ n: left }).and(z.object({ n: right }));
          const Both = wire(both).passthroughInto("rest");
          expect(Both.parse({})).toEqual({ n: 1, rest: {} });
          expect(Both.encode({ n: 2, rest: {} })).toEqual({ n: 2 });
          for (const n of [2, null, "x"])
            expect(Both.safeParse({ n }).data?.n).toBe(both.safeParse({ n }).data?.n);
        }
  });

  test("keeps a default that two sides give beside a third", () => {
    const sides = [z.int().default(1), z.int().default(1), z.int()].map((n) => z.object({ n: n.optional() }));
    expect(
      wire(sides.reduce((a, b) => a.and(b)))
        .rename({ n: "N" })
        .parse({}),
    ).toEqual({ n: 1 });
  });

  test("keeps a refinement of an optional field that both sides have", () => {
    const [plain, odd] = [
      z.int().optional(),
      z
        .int()
        .optional()
        .refine((n) => n !== 2),
    ].map((n) => z.object({ n }));
    for (const both of [plain.and(odd), odd.and(plain)])
      expect(
        [{}, { N: 1 }, { N: 2 }].map((json) => wire(both).rename({ n: "N" }).safeParse(json).success),
      ).toEqual([true, true, false]);
  });

  test("keeps the refinements and the rules for unknown members", () => {
    const renamed = (schema) => wire(schema).rename({ id: "ID" });
    const sent = { ID: 1, at: "t", x: 2 };
    const positive = named.refine(({ id }) => id > 1, { path: ["id"] });
    expect(issuesOf(renamed(positive.and(timed).refine(() => false)).safeParse(sent))).toEqual([
      "custom@ID",
      "custom@",
    ]);
    expect(renamed(named.and(timed.loose())).parse(sent)).toEqual({ id: 1, at: "t", x: 2 });
    expect(renamed(named.strict().and(timed)).parse(sent)).toEqual({ id: 1, at: "t" });
    expect(issuesOf(renamed(named.strict().and(timed.strict())).safeParse(sent))).toEqual([
      "unrecognized_keys@",
    ]);
  });

  test("may recur through a getter", () => {
    const parent = z.object({
      get kids() {
        return z.array(Tree);
      },
    });
    const Tree = wire(named.and(parent)).rename({ kids: "k" });
    expectTravels(Tree, '{"id":1,"k":[{"id":2,"k":[]}]}', { id: 1, kids: [{ id: 2, kids: [] }] });
  });

  test("an untyped side keeps the unknown members", () => {
    for (const schema of [
      named.and(z.unknown()),
      z.any().and(named),
      z.unknown().and(named.strict()).and(z.any()),
    ]) {
      expectTravels(wire(schema).rename({ id: "ID" }), '{"ID":1,"x":2}', { id: 1, x: 2 });
      expectTravels(wire(schema).passthroughInto("extra"), '{"id":1,"x":2}', { id: 1, extra: { x: 2 } });
      expect(
        [{ ID: 1, x: 2 }, { id: 1 }].map((json) => accepts(wire(schema).rename({ id: "ID" }), json)),
      ).toEqual([true, false]);
    }
  });

  test("a side may be lazy, and refer to the whole", () => {
    const tree = z.lazy(() => named).and(z.lazy(() => parent));
    const parent = z.object({ kids: z.array(z.lazy(() => Tree)) });
    const Tree = wire(tree).rename({ id: "ID", kids: "k" });
    expectTravels(Tree, '{"ID":1,"k":[{"ID":2,"k":[]}]}', { id: 1, kids: [{ id: 2, kids: [] }] });
    expect(wire(tree).pick({ id: true }).parse({ id: 1, x: 2 })).toEqual({ id: 1 });
  });

  test("with a side that is no object, or that joining would change, says so", () => {
    const refined = [z.unknown(), z.lazy(() => timed)].map((side) => side.refine(() => false));
    for (const schema of [z.string(), wire(timed).strict(), ...refined]
      .map((side) => named.and(side))
      .concat(z.any().and(z.any())))
      expect(() => wire(schema).rename({})).toThrow(/needs an object schema, not intersection with/);
  });
});

describe("a plain union that one field tells apart", () => {
  const base = z.object({
    size: z.enum(["s", "l"]),
    petType: z.enum(["cat", "dog", "wolf"]),
    name: z.string(),
  });
  const cat = base.extend({ petType: z.literal("cat"), lives: z.int() });
  const dog = base.and(z.object({ petType: z.enum(["dog", "wolf"]), barks: z.boolean() }));
  const [fish, bird] = ["fish", "bird"].map((tag) => base.extend({ petType: z.literal(tag) }));

  describe.each([
    ["objects and intersections", z.union([cat, dog])],
    ["lazy options", z.union([z.lazy(() => cat), z.lazy(() => dog)])],
    ["nested unions", z.union([z.union([cat, z.lazy(() => z.union([dog, fish]))]), bird])],
  ])("of %s", (_, union) => {
    const Pet = wire(union).tagged({ fallback: "other" }).policy({ casing: "snake_case" });
    const rex = { size: "s", petType: "dog", name: "Rex", barks: true };

    test("takes a fallback and a default", () => {
      expectTravels(Pet, '{"size":"s","pet_type":"dog","name":"Rex","barks":true}', rex);
      expectTravels(Pet, '{"pet_type":"eel","volts":9}', {
        petType: "other",
        raw: { pet_type: "eel", volts: 9 },
      });
      const { petType: _, ...untagged } = rex;
      const Dog = wire(union).tagged({ default: "dog" });
      expect(Dog.parse(untagged)).toEqual(rex);
      expect([untagged, rex, { petType: "eel" }].map((json) => accepts(Dog, json))).toEqual([
        true,
        true,
        false,
      ]);
      expect([{ pet_type: "eel" }, { pet_type: "cat" }].map((json) => accepts(Pet, json))).toEqual([
        true,
        false,
      ]);
    });

    test("reports the issues of the option that the tag picks", () => {
      expect(issuesOf(Pet.safeParse({ pet_type: "cat", size: "s", name: "Mo" }))).toEqual([
        "invalid_type@lives",
      ]);
      expect(issuesOf(wire(union).tagged().safeParse({ petType: "eel" }))).toEqual(["invalid_union@petType"]);
    });

    test("merges a partial patch, and keeps common fields when the tag changes", () => {
      expect(Pet.merge(rex, { barks: false })).toEqual({ ...rex, barks: false });
      expect(Pet.merge(rex, { pet_type: "wolf" })).toEqual({ ...rex, petType: "wolf" });
      const mo = Pet.merge(rex, { pet_type: "cat", lives: 9 });
      expect(mo).toEqual({ size: "s", petType: "cat", name: "Rex", lives: 9 });
      expect(Pet.merge(mo, { pet_type: "dog", barks: true })).toEqual(rex);
    });
  });

  test("an option's lazy side is not asked for before the first use", () => {
    const Pet = wire(
      z.union([cat, z.lazy(() => later).and(z.object({ petType: z.literal("eel") }))]),
    ).tagged();
    const later = z.object({ volts: z.int() });
    expect(issuesOf(Pet.safeParse({ petType: "eel" }))).toEqual(["invalid_type@volts"]);
  });

  test("an option may hold the union itself", () => {
    const Expression = wire(z.union([z.lazy(() => not), z.object({ op: z.literal("true") })])).tagged();
    const not = z.object({ of: Expression, op: z.literal("not") });
    expectTravels(wire(not), '{"of":{"op":"true"},"op":"not"}', { of: { op: "true" }, op: "not" });
  });

  test("without such a field, or with a wrong default, the definition is refused", () => {
    for (const union of [z.union([base, cat]), z.union([z.string(), z.int()])])
      expect(() => wire(union).tagged({ fallback: "other" }).parse({})).toThrow(/tells the options apart/);
    expect(() =>
      wire(z.union([cat, dog]))
        .tagged({ default: "s" })
        .parse({}),
    ).toThrow(/not a listed tag/);
  });
});

test("a catchall that would check the other side's fields can't be joined with it", () => {
  const both = z
    .object({ a: z.int() })
    .catchall(z.int())
    .and(z.object({ b: z.unknown() }));
  expect(() => wire(both).rename({ a: "A" })).toThrow("needs an object schema");
});
