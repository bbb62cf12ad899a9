import { describe, expect, test } from "vitest";
import { explain, numberText, tagged, wire } from "wireshape";
import * as z from "zod";
import { expectTravels, issuesOf } from "./support/issues.js";

const n = z.int();
const page = z.object({ pageLimit: n, offset: n.default(0) });
const list = (part = page) =>
  wire(z.object({ id: n, page: part, note: z.string().optional() }))
    .flatten("page")
    .policy({ casing: "snake_case" });
const oneOf = (variants, more) => tagged("case", variants, { content: "value", external: true, ...more });
const stored = { id: 1, page: { pageLimit: 5, offset: 2 } };

test("the members travel in the parent, where the field stands", () => {
  expectTravels(list(), '{"id":1,"page_limit":5,"offset":2,"note":""}', { ...stored, note: "" });
  expectTravels(list(wire(page).rename({ offset: "0" })), '{"id":1,"page_limit":5,"0":2}', stored);
  expectTravels(wire(z.object({ outer: list() })).flatten("outer"), '{"id":1,"page_limit":5,"offset":2}', {
    outer: stored,
  });
});

test("digits are still read from the text", () => {
  const value = { id: 1, page: { a: 9007199254740993n, b: "1.50" } };
  const text = '{"id":1,"a":9007199254740993,"b":1.50}';
  const Exact = list(z.object({ a: z.int64(), b: numberText() }));
  expect([Exact.parseJson(text), Exact.stringify(value)]).toEqual([value, text]);
});

test("paths are the sender's when decoding, and the value's when encoding", () => {
  const text = '{"id":1,"pageLimit":5,"offset":"x"}';
  const result = list().safeParseJson(text);
  expect(issuesOf(result)).toEqual(["invalid_type@page_limit", "invalid_type@offset"]);
  expect(explain(result.error, text)).toMatch(/"pageLimit" was sent.*column 32, at offset/s);
  expect(issuesOf(list().safeEncode({ id: 1, page: { offset: 0 } }))).toEqual([
    "invalid_type@page.pageLimit",
  ]);
  const Checked = list().refine(() => false, { path: ["page", "pageLimit"] });
  expect(issuesOf(Checked.safeParse({ id: 1, page_limit: 1 }))).toEqual(["custom@page_limit"]);
});

test("a field that may be missing is so when none of its members is there", () => {
  expectTravels(list(page.optional()), '{"id":1}', { id: 1 });
  expectTravels(list(page.nullable()), '{"id":1}', { id: 1, page: null });
  expect(list(page.default(stored.page)).parse({ id: 1 })).toEqual(stored);
  expect(issuesOf(list(page.optional()).safeParse({ id: 1, offset: 1 }))).toEqual([
    "invalid_type@page_limit",
  ]);
  expect(list(page.optional()).policy({ nulls: "absent" }).parse({ id: 1, page_limit: null })).toEqual({
    id: 1,
  });
});

describe("unknown members are those of the one object", () => {
  const sent = { id: 1, page_limit: 5, offset: 2, ofset: 3, page: 4 };

  test("refused once, with suggestions from every part", () => {
    expect(list().strict().safeParse(sent).error.issues).toMatchObject([
      { keys: ["ofset", "page"], suggestions: { ofset: "offset" } },
    ]);
    expect(issuesOf(list(page.strict()).safeParse(sent))).toEqual(["unrecognized_keys@"]);
    expect(
      issuesOf(
        list()
          .exactNames()
          .safeParse({ ...sent, OFFSET: 1 }),
      ),
    ).toEqual(["inexact_name@OFFSET"]);
  });

  test("captured by the parent, or else by a field", () => {
    const extra = { ofset: 3, page: 4 };
    const capturing = wire(page).passthroughInto("more");
    expectTravels(list().passthroughInto("extra"), JSON.stringify(sent), { ...stored, extra });
    expectTravels(list(capturing).strict(), JSON.stringify(sent), {
      id: 1,
      page: { ...stored.page, more: extra },
    });
    expect(list(capturing).passthroughInto("extra").parse(sent)).toEqual({
      id: 1,
      page: { ...stored.page, more: {} },
      extra,
    });
  });

  test("and none is written that would be read back as another's", () => {
    const Capturing = list(page.optional()).passthroughInto("extra");
    for (const value of [stored, { id: 1 }])
      expect(issuesOf(Capturing.safeStringify({ ...value, extra: { offset: 1 } }))).toEqual([
        "key_conflict@extra.offset",
      ]);
  });
});

describe("tagged values", () => {
  const Message = wire(
    z.object({
      id: n,
      from: oneOf({ user: n, bot: z.string() }),
      body: oneOf({ text: z.string(), ping: z.undefined() }).optional(),
    }),
  ).flatten("from", "body");
  const from = { case: "user", value: 7 };

  test("one message holds two oneofs", () => {
    expectTravels(Message, '{"id":1,"user":7,"text":"hi"}', {
      id: 1,
      from,
      body: { case: "text", value: "hi" },
    });
    expectTravels(Message, '{"id":1,"user":7,"ping":null}', { id: 1, from, body: { case: "ping" } });
    expectTravels(Message.passthroughInto("extra"), '{"id":1,"user":7,"new":0}', {
      id: 1,
      from,
      extra: { new: 0 },
    });
    expect(issuesOf(Message.safeParse({ id: 1, user: 7, bot: "b" }))).toEqual(["invalid_union@"]);
    expect(issuesOf(Message.safeParse({ id: 1 }))).toEqual(["invalid_union@"]);
  });

  test("a patch changes or removes each", () => {
    const current = { id: 1, from, body: { case: "text", value: "hi" } };
    const bot = { ...current, from: { case: "bot", value: "b" } };
    expect([Message.merge(current, { bot: "b" }), Message.merge(current, { user: null, bot: "b" })]).toEqual([
      bot,
      bot,
    ]);
    expect(Message.merge(current, { text: null })).toEqual({ id: 1, from });
  });

  test("an inline one goes by the chosen variant, and its fallback takes the rest", () => {
    const Pet = list(
      tagged("type", { cat: z.object({ lives: n }), dog: z.object({}) }, { fallback: "other" }),
    ).strict();
    const cat = { id: 1, page: { type: "cat", lives: 9 } };
    expectTravels(Pet, '{"id":1,"type":"cat","lives":9}', cat);
    expectTravels(Pet, '{"id":1,"type":"eel","volts":9}', {
      id: 1,
      page: { type: "other", raw: { type: "eel", volts: 9 } },
    });
    expect(Pet.safeParse({ id: 1, type: "dog", lives: 9 }).error.issues).toMatchObject([{ keys: ["lives"] }]);
    expect(Pet.merge(cat, { lives: 8 }).page).toEqual({ type: "cat", lives: 8 });
  });

  test("may have flattened common fields", () => {
    const common = wire(z.object({ page })).flatten("page");
    expectTravels(common.tagged("t", { a: z.object({}) }), '{"t":"a","pageLimit":5,"offset":2}', {
      t: "a",
      page: stored.page,
    });
    expectTravels(
      common.tagged("t", { a: n }, { content: "c", external: true }),
      '{"pageLimit":5,"offset":2,"a":1}',
      { t: "a", page: stored.page, c: 1 },
    );
  });
});

test("a patch sees one object", () => {
  expect(list().merge(stored, { offset: 9 })).toEqual({ id: 1, page: { pageLimit: 5, offset: 9 } });
  expect(list().merge(stored, { id: 2 }).page).toBe(stored.page);
  const Optional = list(page.optional());
  expect(Optional.merge({ id: 1 }, { page_limit: 5, offset: 2 })).toEqual(stored);
  expect(Optional.merge(stored, { page_limit: null, offset: null })).toEqual({ id: 1 });
  expect(issuesOf(Optional.safeMerge(stored, { page_limit: null }))).toEqual(["invalid_type@page_limit"]);
  const mutable = structuredClone(stored);
  const { page: before } = mutable;
  expect(list().merge(mutable, { offset: 9 }, { inPlace: true }).page).toBe(before);
  expect(before.offset).toBe(9);
});

test("async parts are awaited", async () => {
  const Slow = list(page.refine(async ({ offset }) => offset > 0));
  expect(await Slow.parseJsonAsync(await Slow.stringifyAsync(stored))).toEqual(stored);
  expect(issuesOf(await Slow.safeParseAsync({ id: 1, page_limit: 1 }))).toEqual(["custom@"]);
});

const Self = wire(
  z.object({
    get self() {
      return Self.optional();
    },
  }),
).flatten("self");

test.each([
  [() => list(z.object({ id: n })), /"id" and "page" both take the wire name "id"/],
  [() => wire(z.object({ a: page, b: page })).flatten("a", "b"), /both take the wire name/],
  [() => list(tagged("t", { a: z.object({ note: n }) })), /both take the wire name "note"/],
  [() => list(z.object({ ID: n })).policy({ names: "ignoreCase" }), /both take the wire name/],
  [() => list(z.string()), /must be an object or a tagged value/],
  [() => list(z.union([page, z.null()])), /must be an object or a tagged value/],
  [() => list().flatten("nope"), /no such field/],
  [() => list().rename({ page: "p" }), /no wire name/],
  [() => list().tuple(), /a tuple has no members/],
  [() => Self, /flattened into itself/],
])("a definition that can't work throws (%#)", (define, message) =>
  expect(() => define().safeParse({})).toThrow(message),
);

test("a value that has no members is refused if none would be read as another value", () => {
  const loose = z.object({ offset: n.optional() });
  expect(issuesOf(list(page.nullish()).safeEncode({ id: 1, page: null }))).toEqual(["not_json@page"]);
  expect(issuesOf(list(loose.default({ offset: 5 })).safeEncode({ id: 1, page: {} }))).toEqual([
    "not_json@page",
  ]);
  expectTravels(list(loose.default({})), '{"id":1}', { id: 1, page: {} });
});

test("nulls remove an optional field whose members all have defaults, unless null is a value there", () => {
  const Defaulted = list(z.object({ offset: n.default(0) }).optional());
  for (const current of [{ id: 1 }, { id: 1, page: { offset: 3 } }])
    expect(Defaulted.merge(current, { offset: null })).toEqual({ id: 1 });
  expect(list(z.object({ offset: n.nullable() }).optional()).merge({ id: 1 }, { offset: null }).page).toEqual(
    { offset: null },
  );
});

test("a new variant takes over a member that was captured", () => {
  const Doc = list(tagged("t", { a: z.object({}), b: z.object({ y: n }) })).passthroughInto("extra");
  const merged = Doc.merge(Doc.parse({ id: 1, t: "a", y: 1, z: 2 }), { t: "b", y: 5 });
  expect(Doc.stringify(merged)).toBe('{"id":1,"t":"b","y":5,"z":2}');
});

test("the other side of an intersection declares members for a flattened field too", () => {
  const Both = wire(list(wire(page).passthroughInto("more")).and(z.object({ q: n })));
  expect(Both.parse({ id: 1, page_limit: 5, offset: 2, q: 1 })).toEqual({
    id: 1,
    page: { ...stored.page, more: {} },
    q: 1,
  });
});
