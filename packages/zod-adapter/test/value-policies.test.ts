// The policies that say how a value travels: bigints, dates and defaults.
import { describe, expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import { expectTravels, issuesOf, zodHas } from "./support/issues.js";

describe('bigints: "string"', () => {
  const policy = { bigints: "string" };
  const Id = wire(z.object({ ids: z.array(z.int64()) })).policy(policy);

  test("writes digits in a string, and reads those or an integer", () => {
    expectTravels(Id, '{"ids":["9007199254740993","-1"]}', { ids: [9007199254740993n, -1n] });
    expect(Id.parseJson('{"ids":[9007199254740993,7]}').ids).toEqual([9007199254740993n, 7n]);
    expect(Id.merge({ ids: [] }, { ids: [7, 8n, "9"] }).ids).toEqual([7n, 8n, 9n]);
  });

  test.each([
    ["", "invalid_format"],
    [" 1", "invalid_format"],
    ["0x10", "invalid_format"],
    ["01", "invalid_format"],
    ["1.0", "invalid_format"],
    [1.5, "invalid_type"],
    [null, "invalid_type"],
    [2 ** 60, "unsafe_number"],
    ["9".repeat(1001), "unsafe_number"],
    ["9223372036854775808", "too_big"],
  ])("refuses %j", (id, code) => expect(issuesOf(Id.safeParse({ ids: [id] }))).toEqual([`${code}@ids.0`]));

  test("a union passes a long number on to its next option, whether that answers now or later", async () => {
    const either = (check) => wire(z.union([z.int64(), z.number().refine(check)])).policy(policy);
    expect(either(() => true).parse(2 ** 60)).toBe(2 ** 60);
    expect(await either(async () => true).parseAsync(2 ** 60)).toBe(2 ** 60);
    expect(issuesOf(await either(async () => false).safeParseAsync(2 ** 60))).toEqual(["unsafe_number@"]);
  });

  test("covers literals and tags, and leaves untyped integers bare so that they read back", () => {
    const union = z.discriminatedUnion("v", [z.object({ v: z.literal(1n), x: z.literal([2n, "a"]) })]);
    expectTravels(wire(union).policy(policy), '{"v":"1","x":"2"}', { v: 1n, x: 2n });
    expect(
      wire(z.unknown())
        .policy(policy)
        .stringify(2n ** 64n),
    ).toBe("18446744073709551616");
    expectTravels(wire(z.array(z.union([z.number(), z.bigint()]))).policy(policy), '[5,"5"]', [5, 5n]);
  });
});

describe("dates", () => {
  const at = (dates, date = z.date()) => wire(z.object({ at: date })).policy({ dates });

  test.each([
    ["iso", '"2024-02-29T12:00:00.123Z"'],
    ["unixSeconds", "1709208000.123"],
    ["unixMillis", "1709208000123"],
  ])("%s travels as %s", (dates, text) => {
    for (const date of [z.date(), z.coerce.date()])
      expectTravels(at(dates, date), `{"at":${text}}`, { at: new Date(1709208000123) });
    for (const ms of [0, -1, -1001, 8.64e15 - 1, 1 - 8.64e15, 4398046511104007])
      expect(at(dates).parseJson(at(dates).stringify({ at: new Date(ms) }))).toEqual({ at: new Date(ms) });
    expect(issuesOf(at(dates, z.date().max(new Date(0))).safeParseJson(`{"at":${text}}`))).toEqual([
      "too_big@at",
    ]);
    expect(issuesOf(at(dates).safeEncode({ at: new Date(Number.NaN) }))).toEqual(["invalid_type@at"]);
  });

  test.each([
    ["iso", "2023-02-29T00:00:00Z", "invalid_format"],
    ["iso", "2024-01-01T00:00:00", "invalid_format"],
    ["iso", 0, "invalid_type"],
    ["unixSeconds", "1", "invalid_type"],
    ["unixSeconds", null, "invalid_type"],
    ["unixSeconds", 1e13, "invalid_type"],
    ["unixMillis", 1.5, "invalid_type"],
  ])("%s refuses %j", (dates, sent, code) => {
    for (const date of [z.date(), z.coerce.date()])
      expect(issuesOf(at(dates, date).safeParse({ at: sent }))).toEqual([`${code}@at`]);
  });

  test("leaves the field to its own side of an intersection", () => {
    const Both = wire(z.object({ at: z.date() }).and(z.looseObject({}))).policy({ dates: "unixSeconds" });
    expectTravels(Both, '{"at":1,"x":2}', { at: new Date(1000), x: 2 });
  });

  test("leaves a codec's decoded side alone", () => {
    const days = z.codec(z.int(), z.date(), {
      decode: (n) => new Date(n * 864e5),
      encode: (date) => date / 864e5,
    });
    expectTravels(at("iso", days), '{"at":2}', { at: new Date(2 * 864e5) });
  });
});

describe('defaults: "omit"', () => {
  const omitting = (schema) => wire(schema).policy({ defaults: "omit" });
  // Earlier releases show no difference between a primitive default and a function.
  const seesDefaults = zodHas(2);

  test.runIf(seesDefaults)("leaves out what equals its default, at every depth", () => {
    const inner = z.object({
      n: z.int().default(0),
      list: z.array(z.int()).default([1]),
      at: z.date().default(new Date(0)).nullable(),
    });
    const Doc = omitting(z.object({ a: z.array(inner) })).policy({ dates: "unixMillis" });
    expectTravels(Doc, '{"a":[{},{"n":-0,"list":[],"at":null}]}', {
      a: [
        { n: 0, list: [1], at: new Date(0) },
        { n: -0, list: [], at: null },
      ],
    });
  });

  test("never a default that is computed, however steady it looks", () => {
    const { isArray } = Array;
    const Doc = omitting(
      z.object({ now: z.number().default(() => 5), list: z.array(z.int()).default(() => []) }),
    );
    expectTravels(Doc, '{"now":5,"list":[]}', { now: 5, list: [] });
    expect(Array.isArray).toBe(isArray);
  });

  test("nor one whose function happens to look at its value as Zod does", () => {
    const [Count, held] = [z.object({ n: z.int() }), [1]];
    const Doc = omitting(
      z.object({
        a: Count.default(() => Count.parse({ n: 1 })),
        b: z.array(z.int()).default(() => (Array.isArray(held) ? held : [held])),
      }),
    );
    expectTravels(Doc, '{"a":{"n":1},"b":[1]}', { a: { n: 1 }, b: [1] });
    expectTravels(omitting(z.object({ a: Count.default({ n: 1 }) })), "{}", { a: { n: 1 } });
  });

  test("leaves out the tag of the default variant", () => {
    const options = ["a", "b"].map((t) => z.object({ t: z.literal(t) }));
    for (const schema of [
      tagged("t", { a: z.object({}), b: z.object({}) }, { default: "a" }),
      wire(z.discriminatedUnion("t", options)).tagged({ default: "a" }),
    ])
      expectTravels(omitting(z.array(schema)), '[{},{"t":"b"}]', [{ t: "a" }, { t: "b" }]);
  });

  test.runIf(zodHas(6))("but writes a default without which the text would read as another value", () => {
    const options = ["a", "b"].map((t) => z.object({ t: z.literal(t).default(t) }));
    for (const union of [z.union(options), z.discriminatedUnion("t", options)])
      expectTravels(omitting(union), '{"t":"b"}', { t: "b" });
    expectTravels(wire(z.union(options.map(omitting))), '{"t":"b"}', { t: "b" });
    const Flat = omitting(z.object({ part: z.object({ n: z.int().default(0) }).optional() })).flatten("part");
    expectTravels(Flat, '{"n":0}', { part: { n: 0 } });
  });
});
