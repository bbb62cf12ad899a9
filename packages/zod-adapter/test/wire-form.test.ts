import { describe, expect, test, vi } from "vitest";
import { embeddedJson, tagged, wire, wireForm } from "wireshape";
import * as mini from "wireshape/mini";
import * as z from "zod";
import * as zm from "zod/mini";
import { cases, Tree, User, validator } from "./support/form-cases.js";
import { zodHas } from "./support/issues.js";
import { damage, forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const snake = { casing: "snake_case" } as const;
const accepts = (form) => (value) => z.safeParse(form, value).success;

/** Every schema that a tool would find inside `root`. */
function partsOf(root) {
  const parts = new Set([root]);
  for (const { _zod } of parts) {
    const { shape, checks, ...def } = _zod.def;
    for (const part of [_zod.innerType, Object.values(shape ?? {}), Object.values(def).flat()].flat())
      if (part?._zod) parts.add(part);
  }
  return [...parts];
}

describe.each([
  ["wireshape", wireForm, z.ZodObject],
  ["wireshape/mini", mini.wireForm, zm.ZodMiniObject],
])("%s", (_, formOf, ObjectClass) => {
  test.each(Object.entries(cases))(
    "%s: the form and its JSON Schema agree with the wire",
    (name, [schema, good, bad]) => {
      const form = formOf(schema);
      for (const value of good) expect(z.parse(form, value)).toBe(value);
      expect(bad.filter(accepts(form))).toEqual([]);
      const json = validator(form, "input");
      expect([good.filter((value) => !json(value)), bad.filter((value) => json(value))], name).toEqual([
        [],
        [],
      ]);
    },
  );

  test("the form of an object is this entry's object, from any schema", () => {
    const Mini = zm.object({ userId: zm.number(), nick: zm.optional(zm.string()) });
    for (const schema of [
      wire(User).policy(snake),
      mini.wire(Mini).policy(snake),
      wire(Mini).policy(snake),
    ]) {
      expect(formOf(schema)).toBeInstanceOf(ObjectClass);
      expect(Object.keys(formOf(schema).shape)).toEqual(["user_id", "nick"]);
    }
    for (const schema of [User, Mini]) expect(formOf(schema)).toBeInstanceOf(ObjectClass);
    expect(() => formOf({ userId: z.number() })).toThrow("wireForm() takes a Zod 4 schema");
  });

  test("on generated chains it takes what travels, and agrees with its JSON Schema on damaged data", () =>
    forAll(40, (rng) => {
      const { schema, text, sample } = wiredSchemas(rng);
      // Zod and Ajv read inherited properties.
      if (text.includes("constructor")) return;
      const form = formOf(schema);
      const json = validator(form, "input");
      const [sent, decoded] = sample();
      const parsed = JSON.parse(toText(sent));
      expect([sent, z.encode(schema, decoded)].map(accepts(form)), `${text} on ${toText(sent)}`).toEqual([
        true,
        true,
      ]);
      const damaged = damage(rng, parsed, true);
      // The form knows only the declared spellings, and not what a function would repair.
      if (!/names|preprocess|catch/.test(text) && schema.safeParseJson(toText(damaged)).success)
        expect(accepts(form)(damaged), `${text} on ${toText(damaged)}`).toBe(true);
      // The form also takes a number for a bigint that is written as a string.
      if (!text.includes("bigints"))
        expect(accepts(form)(damaged), `${text} on ${toText(damaged)}`).toBe(json(damaged));
    }));
});

test("it returns the data as it is, and so do its copies", () => {
  const Form = wireForm(
    wire(
      z.object({
        theName: z.string().trim(),
        size: z.int().default(1),
        tags: z.array(z.string()).readonly(),
      }),
    ).policy(snake),
  );
  const data = { other: 1, tags: [], the_name: " a " };
  for (const schema of [
    Form,
    Form.describe("A form"),
    Form.extend({ other: z.number() }),
    Form.optional(),
    wireForm(Form),
  ])
    expect(schema.parse(data)).toBe(data);
  expect([data, Object.isFrozen(data.tags)]).toEqual([{ other: 1, tags: [], the_name: " a " }, false]);
  expect(wireForm(z.object({})).parse(data)).toBe(data);
});

test("it keeps Zod's own limits, and calls none of the user's functions", () => {
  const callback = vi.fn();
  const Form = wireForm(
    wire(
      z
        .object({
          name: z.string().min(2).refine(callback),
          list: z.array(z.string().transform(callback)).max(1).refine(callback),
          id: z.int64().positive().refine(callback),
          count: z.preprocess(callback, z.int()),
          price: z.codec(z.string().regex(/^\d+$/), z.number(), { decode: callback, encode: callback }),
        })
        .refine(callback),
    ).refine(callback),
  );
  const good = { name: "ab", list: ["a"], id: 1, count: 1, price: "1" };
  const changes = [
    { id: 1n },
    { id: 2 ** 60 },
    { name: "a" },
    { list: ["a", "b"] },
    { id: 0 },
    { id: 1.5 },
    { count: "1" },
    { price: 1 },
  ];
  expect(changes.map((change) => accepts(Form)({ ...good, ...change }))).toEqual([
    true,
    true,
    ...Array(6).fill(false),
  ]);
  expect(callback).not.toHaveBeenCalled();
});

test("an issue has the wire path, and says what was expected", () => {
  const Form = wireForm(wire(z.object({ userIds: z.array(z.int64()), seenAt: z.date() })).policy(snake));
  expect(Form.safeParse({ user_ids: ["1"], seen_at: "2024-02-30T00:00:00Z" }).error.issues).toMatchObject([
    { path: ["user_ids", 0], message: expect.stringContaining('"type":"integer"') },
    { path: ["seen_at"], message: expect.stringContaining("date-time") },
  ]);
});

test("both sides of its JSON Schema are the wire form", () => {
  const Form = wireForm(
    wire(z.object({ userId: z.uint64(), size: z.string().transform(Number) })).policy(snake),
  );
  for (const io of ["input", "output"])
    expect(z.toJSONSchema(Form, { io })).toMatchObject({
      properties: { user_id: { type: "integer", format: "uint64" }, size: { type: "string" } },
      required: ["user_id", "size"],
    });
});

test("it is made of classic schemas, and of no wire or pipe", () => {
  const Mini = mini.wire(
    zm.object({
      email: zm.email(),
      n: zm.int().check(zm.gte(1)),
      kind: zm.enum(["a"]),
      ok: zm.nullable(zm.boolean()),
    }),
  );
  const Form = wireForm(
    z.object({
      tree: wire(Tree).policy(snake),
      user: Mini,
      pet: tagged("t", { cat: User }),
      id: z.string().pipe(z.uuid()),
    }),
  );
  const parts = partsOf(Form);
  expect(parts.length).toBeGreaterThan(15);
  expect(
    parts.filter((part) => !(part instanceof z.ZodType) || "policy" in part || part.def.type === "pipe"),
  ).toEqual([]);
  const { email, n } = Form.shape.user.shape;
  expect([email.format, n.isInt, n.minValue, accepts(email)("a"), accepts(n)(1.5)]).toEqual([
    "email",
    true,
    1,
    false,
    false,
  ]);
});

test("a schema's id names its form, once, and the registry still has the schema", () => {
  const Member = wire(User).policy(snake).meta({ id: "FormMember", description: "A member" });
  const Team = wire(z.object({ theLead: Member })).policy(snake);
  const json = z.toJSONSchema(
    z.object({ member: wireForm(Member), team: wireForm(Team), list: wireForm(z.array(Member)) }),
  );
  const { member, team, list } = json.properties;
  expect([member, team.properties.the_lead, list.items]).toMatchObject(
    Array(3).fill({ $ref: "#/$defs/FormMember" }),
  );
  expect(json.$defs.FormMember).toMatchObject({ description: "A member", required: ["user_id"] });
  expect(z.globalRegistry._idmap.get("FormMember")).toBe(Member);
});

test("a schema that recurs through a factory is followed no deeper than the data", () => {
  const Nested = (value) =>
    z.object({
      theValue: value,
      get kids() {
        return z.array(Nested(value));
      },
    });
  const Form = wireForm(wire(Nested(z.number())).policy(snake));
  const around = (kid) => ({ the_value: 1, kids: [kid] });
  expect(
    [
      { the_value: 1, kids: [] },
      { theValue: 1, kids: [] },
    ]
      .map(around)
      .map(accepts(Form)),
  ).toEqual([true, false]);
});

test("a bigint that travels as a string is shown as one, and taken as an integer too", () => {
  const Account = wire(z.object({ id: z.int64().min(1n) })).policy({ bigints: "string" });
  const Form = wireForm(Account);
  expect(z.toJSONSchema(Form).properties.id).toEqual({
    type: "string",
    format: "int64",
    pattern: "^(0|[1-9]\\d*)$",
  });
  for (const check of [accepts(Form), validator(Account, "input")])
    expect(["7", 7, 0, "x"].map((id) => check({ id }))).toEqual([true, true, false, false]);
});

test("so is a bigint that is a literal or a tag", () => {
  const Versioned = wire(z.discriminatedUnion("v", [z.object({ v: z.literal(2n), n: z.int() })]))
    .tagged({ fallback: "other" })
    .policy({ bigints: "string" });
  const sent = [{ v: "2", n: 1 }, { v: 2, n: 1 }, { v: "3" }, { v: "2" }];
  for (const check of [accepts(wireForm(Versioned)), validator(Versioned, "input")])
    expect(sent.map((value) => check(value))).toEqual([true, true, true, false]);
});

test("a default that is left out is shown, and not required on either side", () => {
  const Page = z.object({ size: z.int().default(20) }).meta({ id: "OmittingPage" });
  const { page } = z.toJSONSchema(
    wireForm(wire(z.object({ page: Page })).policy({ defaults: "omit" })),
  ).properties;
  expect([page.properties.size.default, page.required]).toEqual([20, undefined]);
});

test("an object stays one object with optional flattened fields and any number of oneofs", () => {
  const oneOf = (i) =>
    tagged(
      "case",
      { [`a${i}`]: z.int(), [`b${i}`]: z.int() },
      { content: "value", external: true },
    ).optional();
  const shape = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`oneof${i}`, oneOf(i)]));
  const Form = wireForm(
    wire(z.object({ ...shape, user: User.optional() })).flatten("user", ...Object.keys(shape)),
  );
  expect(Object.keys(Form.shape)).toHaveLength(62);
  expect(
    [
      { a0: 1, b29: 1 },
      { a29: 1, b29: 1 },
    ].map(accepts(Form)),
  ).toEqual([true, false]);
});

test("embedded JSON is a string, with the wire form of its content unless that recurs", () => {
  const Node = z.object({
    get next() {
      return embeddedJson(Node).optional();
    },
  });
  const Message = wire(
    z.object({ user: embeddedJson(User), tree: embeddedJson(Tree), node: embeddedJson(Node) }),
  ).policy(snake);
  const text = { type: "string", contentMediaType: "application/json" };
  for (const schema of [Message, wireForm(Message)]) {
    const { user, tree, node } = z.toJSONSchema(schema, { io: "input" }).properties;
    expect(user).toEqual({ ...text, contentSchema: expect.objectContaining({ required: ["user_id"] }) });
    expect([tree, node.contentSchema.properties.next]).toEqual([text, text]);
  }
});

test.runIf(zodHas(6))(
  "compiled, at once or at its first use, it still returns its input and refuses bad data",
  () => {
    const Page = wire(z.object({ size: z.int().default(1) })).rename({ size: ["a", "b"] });
    const compiled = z.compile(wireForm(Page));
    // What `import "zod/compile"` does to each new schema, which that import would do for good.
    const Form = wireForm(Page.describe("Another"));
    const original = Form._zod.run;
    const shim = (payload, context) => {
      Form._zod.run = z.compile(Form)._zod.run;
      return Form._zod.run(payload, context);
    };
    Form._zod.run = Object.assign(shim, { __originalRun: original });
    for (const schema of [compiled, Form]) {
      expect(schema.parse({ other: 1 })).toEqual({ other: 1 });
      expect(accepts(schema)({ a: 1, b: 1 })).toBe(false);
    }
  },
);

test("the main entry's form of a mini schema is classic in every part", () => {
  const shape = {
    any: zm.any(),
    code: zm.templateLiteral(["id-", zm.number()]),
    custom: zm.custom(() => true),
    needed: zm.nonoptional(zm.optional(zm.string())),
    map: zm.map(zm.string(), zm.string()),
    nan: zm.nan(),
  };
  const form = wireForm(zm.object(shape));
  expect(Object.keys(shape).filter((key) => !(form.shape[key] instanceof z.ZodType))).toEqual([]);
  expect(["id-1", "id-x"].map(accepts(form.shape.code))).toEqual([true, false]);
});
