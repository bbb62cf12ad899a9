// numberText, embeddedJson and preprocess.
import { describe, expect, test } from "vitest";
import { embeddedJson, explain, numberText, preprocess, rawJson, wire } from "wireshape";
import * as z from "zod";
import { expectTravels, issuesOf } from "./support/issues.js";

const snake = { casing: "snake_case" };

describe("numberText", () => {
  const Prices = wire(z.array(numberText()));

  test("keeps the digits as they were written", () => {
    const prices = ["87.50", "-0", "1E+2", "12345678901234567.89", "9007199254740993", "1e999"];
    expect([Prices.parseJson(`[${prices}]`), Prices.stringify(prices)]).toEqual([prices, `[${prices}]`]);
    expect(wire(z.object({ p: numberText() })).mergeJson({ p: "1" }, '{"p":2.10}')).toEqual({ p: "2.10" });
  });

  test("from values it is a number, and encoding loses no digit", () => {
    expect(Prices.parse([87.5, 5n, -0])).toEqual(["87.5", "5", "-0"]);
    expect(Prices.encode(["87.50", "9007199254740993", "0.0"])).toEqual([87.5, 9007199254740993n, 0]);
    expect(issuesOf(Prices.safeEncode(["12345678901234567.89", "1e999", "1e-999"]))).toEqual([
      "unsafe_number@0",
      "unsafe_number@1",
      "unsafe_number@2",
    ]);
  });

  test("takes only a number, and writes only one", () => {
    expect(issuesOf(Prices.safeParseJson('["1",null]'))).toEqual(["invalid_type@0", "invalid_type@1"]);
    for (const text of ["", "1,2", "01", "1.", "NaN", " 1", "1\n"])
      expect(issuesOf(Prices.safeStringify([text]))).toEqual(["not_json@0"]);
  });

  test("feeds a codec, and takes checks", () => {
    const cents = z.codec(
      numberText().refine((text) => /\.\d\d$/.test(text)),
      z.bigint(),
      {
        decode: (text) => BigInt(text.replace(".", "")),
        encode: (count) => `${count}`.replace(/\d\d$/, ".$&"),
      },
    );
    expect(wire(cents).stringify(wire(cents).parseJson("12345678901234567.80"))).toBe("12345678901234567.80");
    expect(issuesOf(wire(cents).safeParseJson("1.5"))).toEqual(["custom@"]);
  });
});

describe("embeddedJson", () => {
  const args = z.object({ userId: z.int64(), tags: z.array(z.string()).optional() });
  const Call = wire(z.object({ args: embeddedJson(args) }))
    .policy(snake)
    .strict();
  const sent = (inner) => JSON.stringify({ args: inner });
  const pointedAt = (text, { position }) => text.slice(position.offset, position.offset + 6);

  test("policies and exactness reach inside, from values too", () => {
    expectTravels(Call, sent('{"user_id":9007199254740993}'), { args: { userId: 9007199254740993n } });
    expect(issuesOf(Call.safeParse({ args: '{"user_id":1,"user_id":2}' }))).toEqual([
      "duplicate_key@args.user_id",
    ]);
    expect(Call.parseJson(sent('{"user_id":1,"user_id":2}'), { duplicateKeys: "last" }).args.userId).toBe(2n);
    expect(issuesOf(Call.safeParse({ args: { user_id: 1 } }))).toEqual(["invalid_type@args"]);
    expect(issuesOf(Call.safeEncode({ args: { userId: 1 } }))).toEqual(["invalid_type@args.userId"]);
  });

  test("positions lead to the fault, past escapes and through two levels", () => {
    const text = sent('{"user_id":1,\n"tags":["\\u0001é",true]}');
    expect(pointedAt(text, Call.safeParseJson(text).error.issues[0])).toBe("true]}");
    const broken = sent('{"user_id":1 oops}');
    expect(pointedAt(broken, Call.safeParseJson(broken).error.issues[0])).toBe('oops}"');
    const twice = JSON.stringify(sent('{"user_id":false}'));
    const result = embeddedJson(Call).safeParseJson(twice);
    expect([issuesOf(result), pointedAt(twice, result.error.issues[0])]).toEqual([
      ["invalid_type@args.user_id"],
      "false}",
    ]);
  });

  test("explain finds missing and unknown members inside", () => {
    const text = sent('{"userId":1,"x":2}');
    expect(explain(Call.safeParseJson(text).error, text)).toMatch(
      /"user_id" is missing.*column 11, at args.userId.*column 24, at args.x/s,
    );
  });

  test("limits count across both levels", () => {
    const text = sent('{"user_id":1,"tags":[1,2,3]}');
    expect(Call.safeParseJson(text, { maxDepth: 2 }).error.issues).toMatchObject([
      { message: "Nested deeper than 2 levels", path: ["args", "tags"] },
    ]);
    expect(issuesOf(Call.safeParseJson(text, { maxIssues: 1 }))).toEqual([
      "invalid_type@args.tags.0",
      "too_many_issues@",
    ]);
    expect(issuesOf(Call.safeStringify({ args: { userId: 1n, tags: [] } }, { maxDepth: 2 }))).toEqual([
      "too_deep@args.tags",
    ]);
  });

  test("is a string to a patch, which replaces it", () => {
    expect(Call.merge({ args: { userId: 1n, tags: [] } }, { args: '{"user_id":2}' })).toEqual({
      args: { userId: 2n },
    });
  });
});

describe("preprocess", () => {
  const many = (item) => preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));
  const List = wire(
    z.object({ items: many(z.object({ itemId: z.int64(), price: numberText().optional() })) }),
  )
    .policy(snake)
    .strict();

  test("policies reach its schema, which is how it encodes", () => {
    expect(List.stringify(List.parseJson('{"items":{"item_id":7}}'))).toBe('{"items":[{"item_id":7}]}');
    expect(issuesOf(List.safeParse({ items: { item_id: 7n, x: 1 } }))).toEqual(["unrecognized_keys@items.0"]);
  });

  test("digits are kept where it passes its input on, unless it has changed them", () => {
    expect(List.parseJson('{"items":[{"item_id":7,"price":1.50}]}').items).toEqual([
      { itemId: 7n, price: "1.50" },
    ]);
    const Changed = preprocess(
      (value) => Object.assign(value, { a: 2, b: 3, c: [4] }),
      z.object({ a: z.int64(), b: numberText(), c: rawJson() }),
    );
    expect(Changed.parseJson('{"a":1,"b":1.0,"c":1}')).toEqual({ a: 2n, b: "3", c: "[4]" });
  });

  test("digits follow a number that it moves, or the number is refused", () => {
    const Reversed = preprocess((list) => list.reverse(), z.array(z.int64()));
    expect(Reversed.parseJson("[1234567890123456789,1234567890123456790]")).toEqual([
      1234567890123456790n,
      1234567890123456789n,
    ]);
    const Copied = preprocess((value) => [value].flat(), z.array(numberText()));
    expect(Copied.parseJson("12345678901234567.80")).toEqual(["12345678901234567.80"]);
    expect(issuesOf(Copied.safeParseJson("[12345678901234567.8,12345678901234567.9]"))).toEqual([
      "unsafe_number@0",
      "unsafe_number@1",
    ]);
  });

  test("a patch passes through it, and merges", () => {
    const Php = wire(
      z.object({
        map: preprocess((value) => (Array.isArray(value) ? {} : value), z.record(z.string(), z.int())),
      }),
    );
    expect([[], { b: 2 }].map((map) => Php.merge({ map: { a: 1 } }, { map }).map)).toEqual([
      { a: 1 },
      { a: 1, b: 2 },
    ]);
  });

  test("it may supply a missing member, raise an issue, or wait", async () => {
    expect(wire(z.object({ a: preprocess((value) => value ?? 5, z.int()) })).parse({})).toEqual({ a: 5 });
    expect(issuesOf(wire(z.object({ a: preprocess((value) => value, z.int()) })).safeParse({}))).toEqual([
      "invalid_type@a",
    ]);
    expect(
      preprocess((_, context) => context.addIssue("No"), z.int()).safeParse(1).error.issues,
    ).toMatchObject([{ code: "custom", message: "No" }]);
    expect(await preprocess(async (value) => value + 1, z.int()).parseJsonAsync("1")).toBe(2);
  });

  test("object combinators go on the schema inside", () => {
    expect(() => preprocess((value) => value, z.object({})).passthroughInto("extra")).toThrow(
      /the schema inside/,
    );
  });
});
