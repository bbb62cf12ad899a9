import { describe, expect, test } from "vitest";
import { embeddedJson, numberText, preprocess, recase, tagged, wire } from "wireshape";
import {
  fieldErrors,
  parseForm,
  parseFormAsync,
  safeParseForm,
  safeParseFormAsync,
  toSearchParams,
} from "wireshape/form";
import { readBody } from "wireshape/http";
import * as z from "zod";
import * as mini from "zod/mini";
import { issuesOf } from "./support/issues.js";

const form = (text) => new URLSearchParams(text);
const read = (schema, text, options?) => parseForm(schema, form(text), options);
const refusals = (schema, text, options?) => issuesOf(safeParseForm(schema, form(text), options));
const one = (schema) => z.object({ a: schema });
const snake = (shape) => wire(z.object(shape)).policy({ casing: "snake_case" });

/** `text` and `value` are each other's form. */
function expectTravels(schema, text, value) {
  expect(read(schema, text)).toStrictEqual(value);
  expect(decodeURIComponent(`${toSearchParams(schema, value)}`)).toBe(text);
}

describe("names", () => {
  const Order = snake({ lineItems: z.array(z.object({ unitPrice: z.number() })) });

  test.each([
    "line_items.0.unit_price",
    "line_items[0].unit_price",
    "line_items[0][unit_price]",
    "line_items.0[unit_price]",
  ])("%s", (name) => {
    expect(read(Order, `${name}=1.5`)).toStrictEqual({ lineItems: [{ unitPrice: 1.5 }] });
  });

  test("follow every policy", () => {
    const Named = wire(z.object({ pageSize: z.int(), isOpen: z.boolean() }));
    expect(read(Named.policy({ names: "ignoreCase" }), "PAGESIZE=2&isopen=on")).toEqual({
      pageSize: 2,
      isOpen: true,
    });
    expect(read(Named.rename({ pageSize: ["n", "limit"] }), "limit=2")).toEqual({
      pageSize: 2,
      isOpen: false,
    });
    expect(refusals(Named.rename({ pageSize: ["n", "limit"] }), "limit=2&n=3")).toEqual(["duplicate_key@n"]);
    expect(refusals(Named.exactNames(), "pageSize=1&isOpen=on&ISOPEN=on")).toEqual(["inexact_name@ISOPEN"]);
    expect(refusals(Named.strict(), "pageSize=1&typo=")).toEqual(["unrecognized_keys@"]);
    expect(read(Named, "pageSize=1&utm=a&utm=b&go.x=3")).toEqual({ pageSize: 1, isOpen: false });
    expect(read(Named.passthroughInto("rest"), "pageSize=1&b=1&c[]=2&d.0.e=").rest).toStrictEqual({
      b: "1",
      c: ["2"],
      d: [{ e: "" }],
    });
    expect(read(z.object({}).catchall(z.int()), "b=1")).toEqual({ b: 1 });
  });

  test("a declared name may look like several steps", () => {
    const Hook = z.strictObject({ "hub.mode": z.string(), "page[size]": z.int(), "ids[]": z.array(z.int()) });
    expectTravels(Hook, "hub.mode=x&page[size]=2&ids[]=1", {
      "hub.mode": "x",
      "page[size]": 2,
      "ids[]": [1],
    });
  });

  test("a field may have the name of something inherited", () => {
    expect(read(z.object({ constructor: z.string().optional() }), "")).toEqual({});
    expect(read(z.record(z.string(), z.unknown()), "constructor.prototype.x=1").constructor).toEqual({
      prototype: { x: "1" },
    });
  });
});

describe("structures", () => {
  test("tags, in each layout", () => {
    const variants = { cat: z.object({ angry: z.boolean(), n: z.int() }), dog: z.object({ n: z.string() }) };
    expectTravels(tagged("type", variants), "type=cat&angry=true&n=1", { type: "cat", angry: true, n: 1 });
    expectTravels(tagged("type", variants), "type=dog&n=1", { type: "dog", n: "1" });
    expect(read(tagged("type", variants, { default: "cat" }), "type=&n=1")).toEqual({
      type: "cat",
      angry: false,
      n: 1,
    });
    expectTravels(tagged("type", variants, { fallback: "other" }), "type=eel&n=1", {
      type: "other",
      raw: { type: "eel", n: "1" },
    });
    expectTravels(tagged("t", [[1, z.int()]], { content: "c" }), "t=1&c=2", { t: 1, c: 2 });
    const Op = tagged(
      "op",
      { add: z.array(z.int()), stop: z.undefined() },
      { content: "args", external: true },
    );
    expectTravels(Op, "add=1&add=2", { op: "add", args: [1, 2] });
    expectTravels(Op, "add=", { op: "add", args: [] });
    expectTravels(one(Op), "a=stop", { a: { op: "stop" } });
    expect(read(Op, "stop=&add=1")).toEqual({ op: "add", args: [1] });
    expect(refusals(tagged("type", variants), "type=eel")).toEqual(["invalid_union@type"]);
    expect(refusals(tagged("type", variants), "n=1")).toEqual(["invalid_union@type"]);
    expect(refusals(tagged("type", variants), "type=dog&type=cat&n=1")).toEqual(["duplicate_key@type"]);
  });

  test("a checkbox can be the tag of a discriminated union", () => {
    const Gift = z.discriminatedUnion("gift", [
      z.object({ gift: z.literal(true), cards: z.int() }),
      z.object({ gift: z.literal(false) }),
    ]);
    expect(read(Gift, "gift=on&cards=2")).toEqual({ gift: true, cards: 2 });
    expect(read(Gift, "cards=")).toEqual({ gift: false });
  });

  test("tuples", () => {
    const Point = one(z.tuple([z.int(), z.boolean(), z.int().optional()]));
    expectTravels(Point, "a=1&a=true&a=3", { a: [1, true, 3] });
    expect(read(Point, "a.0=1&a.2=3")).toEqual({ a: [1, false, 3] });
    expect(read(Point, "a=1&a=&a=")).toEqual({ a: [1, false] });
    expectTravels(one(z.tuple([z.string()], z.int())), "a=1&a=2", { a: ["1", 2] });
    expectTravels(one(wire(z.object({ x: z.int(), y: z.string() })).tuple()), "a=1&a=2", {
      a: { x: 1, y: "2" },
    });
  });

  test("flattened fields", () => {
    const page = z.object({ pageSize: z.int(), desc: z.boolean() });
    expectTravels(snake({ page }).flatten("page"), "page_size=2&desc=false", {
      page: { pageSize: 2, desc: false },
    });
    const Optional = snake({ page: page.optional() }).flatten("page");
    expect(read(Optional, "page_size=")).toEqual({});
    expect(read(Optional, "page_size=2")).toEqual({ page: { pageSize: 2, desc: false } });
  });

  test("records", () => {
    const Counts = one(z.record(z.string(), z.int()));
    expectTravels(Counts, "a.999999999=1&a[example.com]=2", { a: { 999999999: 1, "example.com": 2 } });
    expect(read(Counts, "a.x=")).toEqual({ a: {} });
    expect(read(one(z.record(z.enum(["r", "w"]), z.boolean())), "a.w=on")).toEqual({
      a: { r: false, w: true },
    });
  });

  test("both sides of an intersection, at any depth", () => {
    const kinds = z.union([z.object({ b: z.int() }), z.object({ c: z.date() })]);
    const Both = one(z.object({ x: z.int() }))
      .and(one(z.object({ y: z.boolean() })))
      .and(kinds);
    expect(read(Both, "a.x=1&c=1970-01-01")).toEqual({ a: { x: 1, y: false }, c: new Date(0) });
  });

  test("each option of a union reads the text in its own way", async () => {
    const Id = one(z.union([z.email(), z.literal("all"), z.int().min(1)]));
    expect(["a=5", "a=all", "a=a@b.co"].map((text) => read(Id, text).a)).toEqual([5, "all", "a@b.co"]);
    expect(read(one(z.email().or(z.literal(""))), "a=")).toEqual({ a: "" });
    const Either = one(z.union([z.string(), z.array(z.string())]));
    expectTravels(Either, "a=x", { a: "x" });
    expectTravels(Either, "a.0=x", { a: ["x"] });
    expectTravels(Either, "a=x&a=y", { a: ["x", "y"] });
    const Later = one(z.union([z.int().refine(async (n) => n > 5), z.string()]));
    expect([await parseFormAsync(Later, form("a=3")), await parseFormAsync(Later, form("a=7"))]).toEqual([
      { a: "3" },
      { a: 7 },
    ]);
    expect(refusals(one(z.union([z.literal("all"), z.coerce.number()])), "a=0x1F")).toEqual([
      "invalid_union@a",
    ]);
  });

  test("an option that coerces doesn't get another option's reading", () => {
    const Coerced = one(z.union([z.coerce.number(), z.string()]));
    expect(read(Coerced, "a=31")).toEqual({ a: 31 });
    expect(read(Coerced, "a=x")).toEqual({ a: "x" });
    for (const text of ["a=0x1F", "a="]) expect(refusals(Coerced, text)).toEqual(["invalid_union@a"]);
  });

  test("a preprocess function gets a single text as it was sent", () => {
    const split = (text) => text.split(",");
    for (const before of [preprocess, z.preprocess]) {
      expect(read(one(before(split, z.array(z.string()))), "a=x,y")).toEqual({ a: ["x", "y"] });
      expect(read(one(before((text) => text.trim(), z.string())), "a=")).toEqual({ a: "" });
      expect(read(one(before((text) => text === "yes", z.boolean())), "")).toEqual({ a: false });
      expect(read(one(before((n) => n ?? 1, z.int())), "a=5")).toEqual({ a: 5 });
      expect(read(one(before((n) => n ?? 1, z.int())), "a=")).toEqual({ a: 1 });
      expect(read(one(before((n) => n ?? {}, one(z.int()))), "a.a=5")).toEqual({ a: { a: 5 } });
    }
  });
});

describe("a schema that you can't change", () => {
  test("transforms: transparent", () => {
    const Search = snake({
      userEmail: z.string().transform((text) => text.toLowerCase()),
      page: z.preprocess(
        (page) => page ?? {},
        z.object({ pageSize: z.int().optional(), isLast: z.boolean() }),
      ),
    })
      .policy({ transforms: "transparent" })
      .strict();
    const value = { userEmail: "a", page: { pageSize: 5, isLast: false } };
    expectTravels(Search, "user_email=a&page.page_size=5&page.is_last=false", value);
    expect(read(Search, "user_email=A&page.page_size=5")).toEqual(value);
    expect(read(Search, "user_email=A")).toEqual({ userEmail: "a", page: { isLast: false } });
    expect(refusals(Search, "user_email=a&page.typo=1")).toEqual(["unrecognized_keys@page"]);
    expect(() => toSearchParams(Search, { ...value, userEmail: "A" })).toThrow(z.ZodError);
  });

  test("recase", () => {
    const address = z.object({ zip_code: z.int(), is_home: z.boolean(), moved_on: z.date().nullable() });
    const Person = recase(
      z.object({ all_addresses: z.array(address), nick_name: z.string().optional() }),
      "camelCase",
    );
    const value = { allAddresses: [{ zipCode: 3000, isHome: false, movedOn: null }] };
    expectTravels(
      Person,
      "all_addresses.0.zip_code=3000&all_addresses.0.is_home=false&all_addresses.0.moved_on=",
      value,
    );
    expect(read(Person, "all_addresses[0][zip_code]=3000&nick_name=")).toEqual(value);
    expect(refusals(Person, "all_addresses.0.zip_code=x")).toEqual([
      "invalid_format@all_addresses.0.zip_code",
    ]);
  });

  test("a plain union of intersections, with a tag", () => {
    const option = (kind, n) => z.object({ kind: z.literal(kind) }).and(z.object({ n }));
    const Either = wire(z.union([option(1, z.int()), option(2, z.boolean())])).tagged({ fallback: "other" });
    expectTravels(Either, "kind=1&n=5", { kind: 1, n: 5 });
    expect(read(Either, "kind=2")).toEqual({ kind: 2, n: false });
  });
});

describe("what a text means", () => {
  test.each([
    [z.number(), "-1.5", -1.5],
    [z.number(), "0.00000015", 1.5e-7],
    [z.number(), "1000000000000000000000", 1e21],
    [z.number(), "-0", -0],
    [z.int64(), "9007199254740993", 9007199254740993n],
    [wire(z.bigint()).policy({ bigints: "string" }), "-7", -7n],
    [z.boolean(), "false", false],
    [z.coerce.boolean(), "false", false],
    [z.enum({ low: 1, high: 2 }), "2", 2],
    [z.literal(["1", 2, true, 3n]), "1", "1"],
    [z.literal(["1", 2, true, 3n]), "3", 3n],
    [z.string(), "007", "007"],
    [z.iso.date(), "2024-05-31", "2024-05-31"],
    [z.stringbool(), "true", true],
    [numberText(), "87.50", "87.50"],
    [embeddedJson(z.array(z.int())), "[1]", [1]],
  ])("%#: %2$s", (schema, text, value) => expectTravels(one(schema), `a=${text}`, { a: value }));

  test("a number may be written as a number input sends it", () => {
    expect(read(one(z.array(z.number())), "a=.5&a=007").a).toEqual([0.5, 7]);
  });

  test.each(["declared", "iso", "unixSeconds", "unixMillis"])("a date, under dates: %s", (dates) => {
    for (const date of [z.date(), z.coerce.date()]) {
      const Dated = wire(one(date)).policy({ dates });
      expect(read(Dated, "a=2024-02-29").a).toEqual(new Date("2024-02-29T00:00:00Z"));
      expect(read(Dated, "a=2024-05-01T12:00:00%2B02:00").a).toEqual(new Date("2024-05-01T10:00:00Z"));
      expectTravels(Dated, "a=1970-01-01T00:00:01.500Z", { a: new Date(1500) });
      for (const text of ["2024-05-01T12:00", "2024-05-01T12:00:00", "2023-02-29", "86400", "May 1"])
        expect(refusals(Dated, `a=${text}`), text).toEqual(["invalid_format@a"]);
    }
  });

  test.each(["1,5", "0x1F", "1e3", "Infinity", "%201", "%2B1", "1.", "-", "1_000", "١"])(
    "%s is no number",
    (text) => {
      for (const schema of [z.number(), z.coerce.number(), z.bigint(), z.coerce.bigint(), numberText()])
        expect(refusals(one(schema), `a=${text}`)).toEqual(["invalid_format@a"]);
    },
  );

  test("digits are never lost", () => {
    for (const text of ["9007199254740993", "9007199254740993.0", "9".repeat(400), "1".repeat(1001)])
      expect(refusals(one(z.number()), `a=${text}`)).toEqual(["unsafe_number@a"]);
    expect(refusals(one(z.bigint()), `a=${"1".repeat(1001)}`)).toEqual(["unsafe_number@a"]);
  });

  test("a misread text is reported with the other fields' issues, in the schema's own words", () => {
    const Sent = z.object({ n: z.number("A number, please"), on: z.boolean(), name: z.string().min(2) });
    const { error } = safeParseForm(Sent, form("n=x&on=yes&name=x"));
    expect(issuesOf({ error })).toEqual(["invalid_format@n", "invalid_format@on", "too_small@name"]);
    expect(error.issues[0].message).toBe("A number, please");
  });

  test("a catch rescues a misread text, and nothing else", () => {
    expect(read(one(z.int().catch(1)), "a=x")).toEqual({ a: 1 });
    expect(read(one(z.coerce.number().catch(1)), "a=0x1F")).toEqual({ a: 1 });
    expect(refusals(one(z.coerce.boolean().catch(true)), "a=no")).toEqual(["invalid_format@a"]);
    expect(refusals(one(z.int().catch(1)), "a=2&a=3")).toEqual(["duplicate_key@a"]);
  });

  test("a file goes to z.file(), and a file input that was left empty is absent", () => {
    const [file, none] = [new File(["x"], "x.txt"), new File([], "")];
    const sending = (...files) => files.map((each) => ["a", each]);
    expect(parseForm(one(z.file()), sending(file)).a).toBe(file);
    expect(parseForm(one(z.instanceof(File)), sending(file)).a).toBe(file);
    expect(parseForm(one(z.file()), sending(new File([], "empty.txt"))).a.name).toBe("empty.txt");
    expect(parseForm(one(z.file().optional()), sending(none))).toEqual({});
    expect(parseForm(one(z.array(z.file())), sending(none))).toEqual({ a: [] });
    expect(parseForm(one(z.array(z.file())), sending(file, file)).a).toHaveLength(2);
    expect(issuesOf(safeParseForm(one(z.file()), sending(none)))).toEqual(["invalid_type@a"]);
    expect(issuesOf(safeParseForm(one(z.coerce.string()), sending(file)))).toEqual(["invalid_type@a"]);
  });
});

describe("HTML's habits", () => {
  const [ABSENT, REFUSED] = [Symbol("absent"), Symbol("refused")];
  const outcome = (schema, text) => {
    const { data } = safeParseForm(one(schema), form(text));
    return data ? ("a" in data ? data.a : ABSENT) : REFUSED;
  };

  test.each([
    ["a boolean", z.boolean(), false, false],
    ["an optional boolean", z.boolean().optional(), ABSENT, ABSENT],
    ["a box that must be ticked", z.literal(true), REFUSED, REFUSED],
    ["a string", z.string(), "", REFUSED],
    ["a string that is required again", z.string().optional().nonoptional(), "", REFUSED],
    ["an optional string", z.string().optional(), ABSENT, ABSENT],
    ["a nullable string", z.string().nullable(), null, null],
    ["a string with a default", z.string().default("x"), "x", "x"],
    ["a number", z.number(), REFUSED, REFUSED],
    ["a coerced number", z.coerce.number(), REFUSED, REFUSED],
    ["a nullish date", z.date().nullish(), ABSENT, ABSENT],
    ["a list", z.array(z.string()), [], []],
    ["an optional list", z.array(z.string()).optional(), ABSENT, ABSENT],
    ["an object", z.object({ b: z.boolean() }), { b: false }, { b: false }],
  ])("%s, empty and not sent", (_, schema, empty, unsent) => {
    expect([outcome(schema, "a="), outcome(schema, "")]).toEqual([empty, unsent]);
  });

  test("a checkbox sends on", () => {
    expect(read(z.object({ a: z.boolean(), b: z.literal(true) }), "a=on&b=on")).toEqual({ a: true, b: true });
  });

  test("a list takes one value or several", () => {
    const List = one(z.array(z.int()));
    for (const text of ["a=1", "a[]=1", "a[0]=1", "a=&a=1"]) expect(read(List, text)).toEqual({ a: [1] });
    for (const text of ["a=1&a=2", "a[]=1&a[]=2", "a.1=2&a.0=1"])
      expect(read(List, text)).toEqual({ a: [1, 2] });
    expect(refusals(List, "a.0=&a.1=2")).toEqual(["invalid_type@a.0"]);
  });

  test("an optional group whose inputs are all empty is absent", () => {
    const Address = one(z.object({ city: z.string().min(1), zip: z.int() }).optional());
    expect(read(Address, "a.city=&a.zip=")).toEqual({});
    expect(refusals(Address, "a.city=&a.zip=1")).toEqual(["too_small@a.city"]);
  });

  test("nulls that are omitted", () => {
    const Row = wire(z.object({ n: z.int().nullable(), s: z.string().nullable() })).policy({ nulls: "omit" });
    expectTravels(Row, "", { n: null, s: null });
    expect(read(Row, "n=&s=")).toEqual({ n: null, s: null });
  });
});

describe("nothing is guessed", () => {
  const Sent = z.object({ a: z.string().optional(), list: z.array(z.int()), o: one(z.int()).optional() });

  test.each([
    ["a=1&a=1", "duplicate_key@a"],
    ["a=&a=1", "duplicate_key@a"],
    ["o.a=1&o[a]=1", "duplicate_key@o.a"],
    ["__proto__=1", "proto_key@__proto__"],
    ["x[__proto__][y]=1", "proto_key@x.__proto__"],
    ["list[999999999]=1", "invalid_name@list.999999999"],
    ["list.0=1&list.2=1", "invalid_name@list.2"],
    ["list.00=1", "invalid_name@list.00"],
    ["list.length=1", "invalid_name@list.length"],
    ["list[].x=1", "invalid_name@list"],
    ["o=1&o.a=1", "key_conflict@o"],
    ["o.a=1&o=", "key_conflict@o"],
    ["list[]=1&list[0]=1", "key_conflict@list"],
    ["a.b=1", "invalid_type@a"],
    ["o=1", "invalid_type@o"],
  ])("%s", (text, issue) => expect(refusals(Sent, text)).toEqual([issue]));

  test("limits", () => {
    const Any = z.unknown();
    expect(refusals(Any, `a${".a".repeat(31)}=1`)).toEqual([]);
    expect(refusals(Any, `a${".a".repeat(32)}=1`)).toEqual(["too_deep@a"]);
    expect(refusals(Any, `a${"[a]".repeat(1e5)}=1`)).toEqual(["too_deep@a"]);
    expect(refusals(Any, "a.b=1", { maxDepth: 1 })).toEqual(["too_deep@a"]);
    expect(refusals(Any, "a=1&".repeat(1000))).toEqual([]);
    expect(refusals(Any, "a=1&".repeat(1001))).toEqual(["too_large@"]);
    expect(read(Any, "a=1&".repeat(1001), { maxEntries: 1001 }).a).toHaveLength(1001);
    expect(() => read(Any, "", { maxEntrys: 1 })).toThrow(/unknown option "maxEntrys"/);
  });

  test("options that all recur can't stall it", () => {
    const Not = () =>
      z.union([z.object({ not: z.lazy(Not), why: z.string() }), z.object({ not: z.lazy(Not) }), z.boolean()]);
    expect(read(Not(), "not.not=on")).toEqual({ not: { not: true } });
    expect(refusals(Not(), `not${".not".repeat(30)}=x`)).toEqual(["too_complex@"]);
    const Sum = tagged(
      "op",
      { add: z.object({ l: z.lazy(() => Sum), r: z.lazy(() => Sum) }), one: z.object({}) },
      { default: "add" },
    );
    expect(safeParseForm(Sum, form("")).success).toBe(false);
  });
});

test("it comes in Zod's four forms, for classic and mini schemas", async () => {
  const Later = one(z.int().refine(async (n) => n > 0));
  expect(() => read(one(z.int()), "a=x")).toThrow(z.ZodError);
  expect(await parseFormAsync(Later, form("a=1"))).toEqual({ a: 1 });
  expect(issuesOf(await safeParseFormAsync(Later, form("a=0")))).toEqual(["custom@a"]);
  const data = new FormData();
  data.append("a", "1");
  expect(safeParseForm(mini.object({ a: mini.int() }), data)).toEqual({ success: true, data: { a: 1 } });
  for (const source of ["a=1", { a: "1" }, null])
    expect(() => parseForm(Later, source)).toThrow(/takes a FormData/);
});

describe("toSearchParams", () => {
  const refusal = (schema, value) => {
    try {
      return `${toSearchParams(schema, value)}`;
    } catch (error) {
      return issuesOf({ error })[0];
    }
  };

  test.each([
    [z.string().optional(), ""],
    [z.string().nullish(), null],
    [z.array(z.int()).default([1]), []],
    [z.union([z.string(), z.int()]), 5],
    [z.unknown(), 5],
    [z.unknown(), new Date(0)],
    [z.string(), "\ud800"],
  ])("refuses what would be read back as another: %#", (schema, a) => {
    expect(refusal(one(schema), { a })).toBe("not_form@a");
  });

  test("refuses an invalid value, a file, and what is past the limits", () => {
    expect(refusal(one(z.int()), { a: 1.5 })).toBe("invalid_type@a");
    expect(refusal(one(z.file()), { a: new File([], "x") })).toBe("not_json@a");
    expect(refusal(z.int(), 1)).toBe("not_form@");
    expect(refusal(one(z.array(z.int())), { a: Array(1001).fill(1) })).toBe("too_large@");
  });

  test("writes what a codec encodes", () => {
    const url = z.codec(z.string(), z.instanceof(URL), { decode: (s) => new URL(s), encode: (u) => u.href });
    expectTravels(one(url), "a=https://example.com/", { a: new URL("https://example.com/") });
  });
});

describe("fieldErrors", () => {
  const Order = snake({
    items: z.array(z.object({ unitPrice: z.number().positive("Too low") })),
    meta: z.record(z.string(), z.int("No int")),
    payer: z.union([z.string(), z.object({ id: z.int("No id") })], "No payer"),
  }).strict();
  const sent = { items: [{ unit_price: 0 }], meta: { "a/b ~é": "x" }, payer: { id: "x" }, constructor: 1 };

  test("gives the same names for an error and for a problem", async () => {
    const request = new Request("http://localhost", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(sent),
    });
    const { problem } = await readBody(request, Order);
    for (const refusal of [Order.safeParse(sent).error, problem, JSON.parse(JSON.stringify(problem))]) {
      expect(Object.entries(fieldErrors(refusal))).toEqual([
        ["items.0.unit_price", ["Too low"]],
        ["meta.a/b ~é", ["No int"]],
        ["payer", ["No payer"]],
        ["payer.id", ["No id"]],
        ["constructor", [expect.stringContaining("Unrecognized key")]],
      ]);
    }
  });

  test('puts errors of the whole value under ""', () => {
    const { error } = z
      .object({})
      .refine(() => false, "One")
      .refine(() => false, "Two")
      .safeParse({});
    expect(fieldErrors(error)).toEqual({ "": ["One", "Two"] });
    expect(fieldErrors({ detail: "Not found", errors: [] })).toEqual({ "": ["Not found"] });
  });

  test("keeps __proto__ as a name", () => {
    const errors = fieldErrors(safeParseForm(Order, form("__proto__=1")).error);
    expect(Object.keys(errors)).toEqual(["__proto__"]);
  });
});

test("in a union, what HTML leaves out doesn't let an option pass over what was sent", () => {
  const Target = z.union([z.object({ ids: z.array(z.int()) }), z.object({ all: z.literal(true) })]);
  expect(parseForm(Target, new URLSearchParams("all=true"))).toEqual({ all: true });
  expect(parseForm(Target, new URLSearchParams("all=true&csrf=x"))).toEqual({ all: true });
  expect(parseForm(Target, new URLSearchParams("csrf=x"))).toEqual({ ids: [] });
  expect(parseForm(Target, new URLSearchParams("ids=1&all=true"))).toEqual({ ids: [1] });
  expect(`${toSearchParams(Target, { all: true })}`).toBe("all=true");
  const to = z.union([z.object({ everyone: z.boolean() }), z.object({ userId: z.number() })]);
  expect(parseForm(z.object({ to }), new URLSearchParams("to.userId=7"))).toEqual({ to: { userId: 7 } });
});
