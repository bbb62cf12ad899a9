import { expect, test } from "vitest";
import { wire } from "wireshape";
import * as mini from "wireshape/mini";
import * as z from "zod";
import * as zm from "zod/mini";
import { cases, User, validator } from "./support/form-cases.js";
import { zodHas } from "./support/issues.js";
import { forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

test.each(Object.entries(cases))(
  "%s: Ajv agrees with the wire on both sides",
  (name, [schema, good, bad]) => {
    // Zod has no JSON Schema for a decoded bigint or date.
    const [input, output] = [
      validator(schema, "input"),
      validator(schema, "output", { unrepresentable: "any" }),
    ];
    // Before 4.6, each side of an intersection in Zod's own output schema refuses the other's members.
    const unsatisfiable = name.includes("intersection") && !zodHas(6);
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

const sent = (schema) => {
  const { $schema, ...json } = z.toJSONSchema(schema, { io: "input" });
  return json;
};

test("a bigint keeps each bound that a double holds, whatever other checks it has", () => {
  const Even = z
    .bigint()
    .min(2n)
    .multipleOf(2n)
    .lt(100n)
    .refine(() => true);
  expect(sent(wire(Even))).toEqual({ type: "integer", minimum: 2, exclusiveMaximum: 100, multipleOf: 2 });
  expect(sent(wire(z.int64().positive()))).toEqual({ type: "integer", format: "int64", exclusiveMinimum: 0 });
});

test("a default is shown as it travels, or not at all", () => {
  const { properties, required } = sent(
    wire(
      z.object({
        user: User.default({ userId: 0 }),
        parsed: User.extend({ n: z.int64().default(5n) }).prefault({ userId: 1 }),
        at: z.date().default(new Date(0)),
        long: z.int64().default(9007199254740993n),
        oneWay: User.transform(({ userId }) => userId).default(0),
      }),
    ).policy({ casing: "snake_case" }),
  );
  expect(Object.values(properties).map((member) => member.default)).toEqual([
    { user_id: 0 },
    { user_id: 1, n: 5 },
    "1970-01-01T00:00:00.000Z",
    undefined,
    undefined,
  ]);
  expect(required).toBeUndefined();
});

test("a date is a date-time string on the wire", () => {
  expect(sent(wire(z.array(z.date().describe("When")))).items).toEqual({
    type: "string",
    format: "date-time",
    description: "When",
  });
});

const Mini = mini.wire(zm.object({ userId: zm.number() })).policy({ casing: "snake_case" });

test.each([
  ["itself", Mini, (user) => user],
  ["a field", z.object({ a: Mini }), (user) => ({ a: user })],
  ["deep in classic containers", z.record(z.string(), z.array(z.nullable(Mini))), (user) => ({ a: [user] })],
  ["deep in mini containers", zm.tuple([zm.union([zm.null(), zm.lazy(() => Mini)])]), (user) => [user]],
  [
    "in another mini wire",
    mini.wire(zm.object({ theUser: Mini })).rename({ theUser: "u" }),
    (user, io) => ({ [io === "input" ? "u" : "theUser"]: user }),
  ],
  ["in a main wire", z.array(wire(z.array(Mini))), (user) => [[user]]],
  [
    "a variant",
    z.discriminatedUnion("t", [z.object({ t: z.literal(1), a: Mini })]),
    (user) => ({ t: 1, a: user }),
  ],
])("the main entry describes a mini wire on both sides: %s", (_, schema, around) => {
  for (const [io, expected] of [
    ["input", [true, false]],
    ["output", [false, true]],
  ]) {
    const accepts = validator(wire(schema), io);
    expect([{ user_id: 1 }, { userId: 1 }].map((user) => accepts(around(user, io)))).toEqual(expected);
  }
});

test("a mini wire keeps its id and its description inside a main wire", () => {
  const Named = mini.wire(zm.object({ userId: zm.number() })).policy({ casing: "snake_case" });
  zm.globalRegistry.add(Named, { id: "MiniUser", description: "A user" });
  const json = sent(z.tuple([wire(z.object({ a: Named })), wire(z.array(Named))]));
  expect([json.prefixItems[0].properties.a, json.prefixItems[1].items]).toMatchObject(
    Array(2).fill({ $ref: "#/$defs/MiniUser" }),
  );
  expect(json.$defs.MiniUser).toMatchObject({ description: "A user", required: ["user_id"] });
});

test("so does the wire that the main entry makes of it, until a combinator changes that", () => {
  const Named = mini.wire(zm.object({ userId: zm.number() })).policy({ casing: "snake_case" });
  zm.globalRegistry.add(Named, { id: "MiniTwin" });
  const json = sent(z.tuple([wire(Named), wire(Named), wire(z.lazy(() => Named)), wire(Named).strict()]));
  expect(json.prefixItems.map((item) => item.$ref)).toEqual([
    ...Array(3).fill("#/$defs/MiniTwin"),
    undefined,
  ]);
  expect(json.$defs.MiniTwin.required).toEqual(["user_id"]);
});

test.runIf(zm.meta)("an id that a check gives stays with its one schema", () => {
  const Users = zm.array(zm.object({ userId: zm.number() })).check(zm.meta({ id: "CheckedUsers" }));
  const Page = mini.wire(zm.object({ users: Users })).check(zm.meta({ id: "CheckedPage" }));
  const others = [Page.strict(), Page.partial(), Page.policy({ casing: "snake_case" })];
  const json = sent(wire(z.tuple([Page, ...others])));
  expect(Object.keys(json.$defs).sort()).toEqual(["CheckedPage", "CheckedUsers"]);
  expect(json.prefixItems.map((item) => "$ref" in item)).toEqual([true, false, false, false]);
  const { _idmap: ids } = zm.globalRegistry;
  expect([ids.get("CheckedUsers") === Users, ids.get("CheckedPage") === Page]).toEqual([true, true]);
});

test.runIf(zodHas(2))(
  "Zod's methods and Standard Schema describe a wire that holds schemas of zod/mini",
  () => {
    const Full = wire(Mini);
    expect([
      Full.toJSONSchema({ io: "input" }),
      Full["~standard"].jsonSchema.input({ target: "draft-07" }),
      Full.optional().toJSONSchema({ io: "input" }),
      z.array(Full).toJSONSchema({ io: "input" }).items,
    ]).toMatchObject(Array(4).fill({ properties: { user_id: { type: "number" } } }));
  },
);
