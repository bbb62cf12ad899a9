import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { rawJson, tagged, wire } from "wireshape";
import * as z from "zod";
import { zodHas } from "./support/issues.js";
import { forAll } from "./support/random.js";
import { toText, wiredSchemas } from "./support/wired-schemas.js";

const validator = (schema, io, more) =>
  new Ajv({ strict: false, validateSchema: false, validateFormats: false, meta: false }).compile(
    z.toJSONSchema(schema, { io, ...more }),
  );

const User = z.object({ userId: z.number(), nick: z.string().optional() });
const Tree = z.object({
  nodeId: z.number(),
  get subTrees() {
    return z.array(Tree);
  },
});
const variants = { cat: z.object({ lives: z.number() }), dog: z.object({}) };
const options = Object.entries(variants).map(([tag, variant]) => variant.extend({ theTag: z.literal(tag) }));

// The schema, input that passes, and input that fails.
const cases = {
  casing: [wire(User).policy({ casing: "snake_case" }), [{ user_id: 1, x: 1 }], [{ userId: 1 }]],
  strict: [wire(z.array(User).min(1)).strict(), [[{ userId: 1 }]], [[{ userId: 1, x: 1 }], []]],
  keep: [wire(z.array(User)).policy({ unknownKeys: "keep" }), [[{ userId: 1, x: 1 }]], [[{}]]],
  absent: [wire(User).policy({ nulls: "absent" }), [{ userId: 1, nick: null }], [{ userId: null }]],
  "absent entries": [
    wire(z.record(z.string(), wire(User).tuple())).policy({ nulls: "absent" }),
    [{ a: null, b: [1, null] }],
    [{ a: [null] }],
  ],
  "a bounded rest": [
    wire(z.object({ a: z.string(), b: z.array(z.number()).min(1).max(2) })).tuple(["a"], { rest: "b" }),
    [["", 1, 2]],
    [[""], ["", 1, 2, 3]],
  ],
  recursion: [
    wire(Tree).policy({ casing: "kebab-case" }),
    [{ "node-id": 1, "sub-trees": [{ "node-id": 2, "sub-trees": [] }] }],
    [{ "node-id": 1, "sub-trees": [{ nodeId: 2, subTrees: [] }] }],
  ],
  capture: [wire(User).passthroughInto("extra", z.string()), [{ userId: 1, x: "" }], [{ userId: 1, x: 1 }]],
  aliases: [
    wire(User).rename({ userId: ["id", "uid"], nick: ["n", "m"] }),
    [{ id: 1 }, { uid: 1, m: "" }],
    [{}, { id: 1, uid: 1 }, { id: 1, n: "", m: "" }],
  ],
  tuple: [wire(User).tuple(), [[1], [1, ""]], [[], [""], [1, "", 2], { userId: 1 }]],
  rest: [
    wire(z.object({ a: z.string(), b: z.array(z.number()) })).tuple(["a"], { rest: "b" }),
    [["", 1, 2]],
    [["", ""], []],
  ],
  inline: [
    wire(User).tagged("t", variants, { default: "cat" }).strict(),
    [
      { t: "dog", userId: 1 },
      { userId: 1, lives: 1 },
    ],
    [{ t: "dog", userId: 1, lives: 1 }, { userId: 1 }, { t: "eel", userId: 1 }],
  ],
  fallback: [
    tagged("t", variants, { fallback: "other" }),
    [{ t: "eel", x: 1 }, { t: 1 }],
    [{ t: "cat" }, {}, { t: null }],
  ],
  adjacent: [
    tagged("t", { n: z.number(), none: z.undefined() }, { content: "c" }),
    [{ t: "n", c: 1 }, { t: "none" }],
    [{ t: "n" }],
  ],
  external: [
    tagged("t", { n: z.number(), none: z.undefined() }, { content: "c", external: true, fallback: "x" }),
    [{ n: 1 }, "none", { m: 1 }, "m"],
    [{ n: "" }, "n", {}, { n: 1, m: 1 }, { l: 1, m: 1 }],
  ],
  discriminated: [
    wire(z.discriminatedUnion("theTag", options))
      .tagged({ default: "cat", fallback: "x" })
      .policy({ casing: "snake_case" }),
    [{ lives: 1 }, { the_tag: "dog" }, { the_tag: "eel" }],
    [{ theTag: "dog" }, { the_tag: "cat" }],
  ],
  intersection: [
    wire(z.intersection(User, variants.cat)).strict(),
    [{ userId: 1, lives: 1 }],
    [{ userId: 1, lives: 1, x: 1 }, { userId: 1 }],
  ],
  defaults: [
    wire(z.object({ theUser: User.default({ userId: 0 }) })).policy({ casing: "snake_case" }),
    [{}, { the_user: { user_id: 1 } }],
    [{ the_user: {} }],
  ],
  raw: [wire(z.object({ r: rawJson() })), [{ r: [1] }], [{}]],
  "inside plain Zod": [
    z.object({ theUser: wire(User).policy({ casing: "snake_case" }) }),
    [{ theUser: { user_id: 1 } }],
    [{ theUser: { userId: 1 } }],
  ],
};

test.each(Object.entries(cases))(
  "%s: Ajv agrees with the wire on both sides",
  (name, [schema, good, bad]) => {
    const [input, output] = [validator(schema, "input"), validator(schema, "output")];
    // Before 4.6, each side of an intersection in Zod's own output schema refuses the other's members.
    const unsatisfiable = name === "intersection" && !zodHas(6);
    expect(good.map((value) => [input(value), unsatisfiable || output(schema.parse(value))])).toEqual(
      good.map(() => [true, true]),
    );
    expect(bad.map((value) => [input(value), schema.safeParse(value).success])).toEqual(
      bad.map(() => [false, false]),
    );
    expect([output("text"), output([{}]), output({ unexpected: 1 })]).toEqual([false, false, false]);
  },
);

test("the decoded form has the decoded names", () => {
  const output = validator(wire(User).policy({ casing: "snake_case" }).passthroughInto("extra"), "output");
  expect(
    [{ userId: 1, extra: {} }, { user_id: 1, extra: {} }, { userId: 1 }].map((value) => output(value)),
  ).toEqual([true, false, false]);
});

test("a bigint is an integer on the wire", () => {
  const { properties } = z.toJSONSchema(
    wire(z.object({ a: z.uint64().describe("An id"), b: z.array(z.bigint().default(1n)) })),
    { io: "input" },
  );
  expect(properties).toEqual({
    a: { type: "integer", format: "uint64", minimum: 0, description: "An id" },
    b: { type: "array", items: { type: "integer", default: 1 } },
  });
});

test("without a combinator it is Zod's own, and metadata and ids are kept", () => {
  const Named = z.object({ user: User.meta({ id: "PlainUser" }) }).describe("Outer");
  for (const io of ["input", "output"])
    expect(z.toJSONSchema(wire(Named), { io })).toEqual(z.toJSONSchema(Named, { io }));
  const Inner = wire(User.describe("A user")).policy({ casing: "snake_case" }).meta({ id: "WiredUser" });
  const json = z.toJSONSchema(wire(z.object({ a: Inner, b: Inner })).rename({ a: "c" }), { io: "input" });
  expect(json.properties).toEqual({ c: { $ref: "#/$defs/WiredUser" }, b: { $ref: "#/$defs/WiredUser" } });
  expect(json.$defs.WiredUser).toMatchObject({ description: "A user", required: ["user_id"] });
});

test("the wire form of a generated chain takes its samples", () =>
  forAll(60, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng);
    // Ajv reads inherited properties.
    if (text.includes("constructor")) return;
    const input = validator(schema, "input");
    for (const [sent] of [sample(), sample()])
      expect(input(JSON.parse(toText(sent))), `${text} on ${toText(sent)}`).toBe(true);
  }));

test("a schema that the policy leaves as it is keeps its id", () => {
  const Strict = z.strictObject({ a: z.number() }).meta({ id: "StrictPart" });
  const Cased = wire(User).policy({ casing: "snake_case" }).strict().meta({ id: "CasedPart" });
  const Outer = wire(z.object({ a: Strict, b: Cased }))
    .policy({ casing: "snake_case" })
    .strict();
  expect(z.toJSONSchema(Outer, { io: "input" }).properties).toEqual({
    a: { $ref: "#/$defs/StrictPart" },
    b: { $ref: "#/$defs/CasedPart" },
  });
});
