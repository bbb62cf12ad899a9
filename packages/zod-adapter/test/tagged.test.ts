import { expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

const variants = { cat: z.object({ angry: z.boolean() }), dog: z.object({ type: z.literal("dog") }) };
const pet = (options) => wire(z.object({ name: z.string() })).tagged("type", variants, options);
const Op = tagged(
  "op",
  { add: z.tuple([z.number(), z.number()]), stop: z.undefined() },
  { content: "args", external: true },
);

test.each([
  ["inline", pet(), '{"type":"cat","name":"Mo","angry":true}', { type: "cat", name: "Mo", angry: true }],
  ["a variant that declares the tag", pet(), '{"type":"dog","name":"Bo"}', { type: "dog", name: "Bo" }],
  [
    "adjacent",
    tagged("type", { sound: z.object({ db: z.number() }) }, { content: "msg" }),
    '{"type":"sound","msg":{"db":9}}',
    { type: "sound", msg: { db: 9 } },
  ],
  [
    "adjacent without content",
    tagged("type", { ping: z.undefined() }, { content: "msg" }),
    '{"type":"ping"}',
    { type: "ping" },
  ],
  ["external", Op, '{"add":[1,2]}', { op: "add", args: [1, 2] }],
  ["a bare tag", Op, '"stop"', { op: "stop" }],
  [
    "fallback",
    pet({ fallback: "other" }),
    '{"name":"Jo","type":"eel","volts":9}',
    { type: "other", name: "Jo", raw: { type: "eel", volts: 9 } },
  ],
  [
    "a tag that is the fallback's name",
    pet({ fallback: "other" }),
    '{"name":"Jo","type":"other"}',
    { type: "other", name: "Jo", raw: { type: "other" } },
  ],
  [
    "adjacent fallback",
    tagged("t", { a: z.null() }, { content: "c", fallback: "x" }),
    '{"t":7,"c":[1]}',
    { t: "x", raw: { t: 7, c: [1] } },
  ],
  [
    "external fallback",
    tagged("t", { a: z.null() }, { content: "c", external: true, fallback: "x" }),
    '{"b":[1]}',
    { t: "x", raw: { b: [1] } },
  ],
  [
    "a bare unlisted tag",
    tagged("t", { a: z.null() }, { content: "c", external: true, fallback: "x" }),
    '"b"',
    { t: "x", raw: "b" },
  ],
  [
    "number and boolean tags",
    tagged("v", [
      [1, z.object({})],
      [true, z.object({ a: z.null() })],
    ]),
    '{"v":true,"a":null}',
    { v: true, a: null },
  ],
  [
    "an external number tag",
    tagged("v", [[1, z.null()]], { content: "c", external: true }),
    '{"1":null}',
    { v: 1, c: null },
  ],
  [
    "a bare tag beside common fields",
    wire(z.object({ id: z.number() })).tagged(
      "op",
      { stop: z.undefined() },
      { content: "c", external: true },
    ),
    '{"id":1,"stop":null}',
    { op: "stop", id: 1 },
  ],
  [
    "nested tags",
    tagged("kind", { pet: pet().passthroughInto("extra") }),
    '{"kind":"pet","type":"dog","name":"Bo","x":1}',
    { kind: "pet", type: "dog", name: "Bo", extra: { x: 1 } },
  ],
])("%s", (_, schema, text, value) => {
  expect(schema.parse(JSON.parse(text))).toStrictEqual(value);
  expect(schema.parseJson(text)).toStrictEqual(value);
  expect(schema.encode(value)).toStrictEqual(JSON.parse(text));
  expect(schema.stringify(value)).toBe(text);
});

test("the tag may stand anywhere, and a missing one takes the default", () => {
  const cat = { type: "cat", name: "Mo", angry: true };
  expect(pet().parseJson('{"angry":true,"name":"Mo","type":"cat"}')).toEqual(cat);
  expect(pet({ default: "cat" }).parse({ name: "Mo", angry: true })).toEqual(cat);
  expect(pet({ default: "cat" }).parseJson('{"name":"Mo","angry":true}')).toEqual(cat);
});

test("a missing or unknown tag is invalid_union at the tag, and lists the known tags", () => {
  for (const input of [{}, { type: "CAT" }, { type: "constructor" }, { type: ["cat"] }]) {
    expect(pet().safeParse(input).error.issues).toMatchObject([
      { code: "invalid_union", path: ["type"], options: ["cat", "dog"] },
    ]);
  }
  expect(issuesOf(tagged("v", [[1, z.object({})]]).safeParse({ v: "1" }))).toEqual(["invalid_union@v"]);
  expect(issuesOf(pet().safeEncode({ type: "eel" }))).toEqual(["invalid_union@type"]);
});

test("only an unlisted string, number or boolean falls back", () => {
  const Pet = pet({ fallback: "other" });
  expect(issuesOf(Pet.safeParse({ type: "cat", name: "" }))).toEqual(["invalid_type@angry"]);
  for (const type of [undefined, null, {}])
    expect(issuesOf(Pet.safeParse({ type, name: "" }))).toEqual(["invalid_union@type"]);
  expect(Pet.strict().parse({ type: false, name: "", x: 1 }).raw).toEqual({ type: false, x: 1 });
});

test("encoding refuses a raw with a known tag, no tag, or a common field's name", () => {
  const encode = (raw) => issuesOf(pet({ fallback: "other" }).safeEncode({ type: "other", name: "", raw }));
  expect(encode({ type: "cat" })).toEqual(["key_conflict@raw.type"]);
  expect(encode({})).toEqual(["invalid_union@raw.type"]);
  expect(encode({ type: "eel", name: "" })).toEqual(["key_conflict@raw.name"]);
  expect(encode(1)).toEqual(["invalid_type@raw"]);
});

test("external takes exactly one member, and its paths go through it", () => {
  expect(issuesOf(Op.safeParse({}))).toEqual(["invalid_union@"]);
  expect(Op.safeParse({ add: [1, 2], sub: 1 }).error.issues[0].message).toMatch(/found "add" and "sub"/);
  expect(issuesOf(Op.safeParse({ sub: 1 }))).toEqual(["invalid_union@sub"]);
  expect(issuesOf(Op.safeParse({ add: ["1", 2] }))).toEqual(["invalid_type@add.0"]);
  expect(Op.safeParse("add").success).toBe(false);
  expect(issuesOf(Op.safeEncode({ op: "add", args: ["1", 2] }))).toEqual(["invalid_type@args.0"]);
});

test("unknown means unknown to the chosen variant", () => {
  const input = { type: "dog", name: "", angry: true };
  expect(pet().strict().safeParse(input).error.issues).toMatchObject([{ keys: ["angry"] }]);
  expect(pet().passthroughInto("extra").parse(input).extra).toEqual({ angry: true });
  const Strict = wire(z.object({ name: z.string() })).tagged("type", { dog: z.strictObject({}) });
  expect(Strict.safeParse(input).error.issues).toMatchObject([{ keys: ["angry"] }]);
});

test("refinements see the fields of the object they are on", () => {
  const seen = [];
  const look = (value) => seen.push(Object.keys(value).join());
  const variant = wire(z.object({ b: z.number() }).refine(look))
    .passthroughInto("extra")
    .refine(look);
  wire(z.object({ a: z.number() }).refine(look))
    .tagged("t", { x: variant })
    .refine(look)
    .parse({ t: "x", a: 1, b: 2 });
  expect(seen).toEqual(["b", "b,extra", "a", "t,a,b,extra"]);
});

test("a discriminated union takes a fallback and a default", () => {
  const options = ["a", "b"].map((tag) => z.object({ theTag: z.literal(tag), n: z.number() }));
  const Union = wire(z.discriminatedUnion("theTag", options))
    .tagged({ fallback: "other", default: "b" })
    .policy({ casing: "snake_case" });
  expect(Union.parse({ n: 1 })).toEqual({ theTag: "b", n: 1 });
  expect(Union.parseJson('{"the_tag":"c","n":1}')).toEqual({ theTag: "other", raw: { the_tag: "c", n: 1 } });
  expect(Union.encode({ theTag: "other", raw: { the_tag: "c" } })).toEqual({ the_tag: "c" });
  expect(issuesOf(Union.safeParse({ the_tag: "a" }))).toEqual(["invalid_type@n"]);
});

test("variants may be recursive", () => {
  const Expr = tagged(
    "op",
    {
      num: z.number(),
      get neg() {
        return Expr;
      },
    },
    { content: "of", external: true },
  );
  expect(Expr.parseJson('{"neg":{"num":1}}')).toEqual({ op: "neg", of: { op: "num", of: 1 } });
});

test("picking a variant runs no other", () => {
  let calls = 0;
  const many = Array.from({ length: 300 }, (_, tag) => [tag, z.object({ a: z.any().refine(() => ++calls) })]);
  expect(tagged("t", many).parseJson('{"t":299,"a":1}')).toEqual({ t: 299, a: 1 });
  expect(calls).toBe(1);
});

test("under exactNames, a declared field may differ from the tag by case", () => {
  const Event = tagged(
    "e",
    { trade: z.object({ E: z.int() }), ping: z.object({}) },
    { fallback: "other" },
  ).exactNames();
  const trade = Event.parseJson('{"e":"trade","E":1}');
  expect([trade, Event.merge(trade, { E: 2 })]).toEqual([
    { e: "trade", E: 1 },
    { e: "trade", E: 2 },
  ]);
  for (const e of ["ping", "new"]) expect(issuesOf(Event.safeParse({ e, E: 1 }))).toEqual(["inexact_name@E"]);
  const union = z.discriminatedUnion("e", [z.object({ e: z.literal("trade"), E: z.int() })]);
  expect(wire(union).exactNames().parse(trade)).toEqual(trade);
});
