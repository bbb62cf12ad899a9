// A union that reads or writes text loses no date and no digit.
import { describe, expect, test } from "vitest";
import { embeddedJson, numberText, preprocess, wire } from "wireshape";
import * as z from "zod";
import { issuesOf, UNIONS } from "./support/issues.js";

describe("a date is not lost to an option that drops it", () => {
  const at = new Date("2024-05-01T10:00:00.000Z");
  const text = at.toISOString();
  const Event = z.object({ type: z.literal("event"), at: z.date() });
  const Tick = z.object({ type: z.literal("tick"), at: z.number() });
  const Other = z.object({ type: z.string() });
  const updated = z.string().pipe(z.iso.datetime());

  test.each([
    ["after a refused option of an inner union", [Event, z.union([Tick, Other])], { type: "event", at }],
    [
      "and keeps an equal string elsewhere",
      [z.object({ at: z.date(), updated }), z.object({ updated })],
      { at, updated: text },
    ],
    ["by a catch", [z.date(), z.null().catch(null)], at],
    [
      "by a catch around an object",
      [Event, z.object({ at: z.string(), n: z.int() }).catch({})],
      { type: "event", at },
    ],
  ])("%s", (_, options, value) => {
    const Either = wire(z.union(options));
    expect(Either.parseJson(JSON.stringify(value))).toEqual(value);
  });

  test.each([
    ["a string", z.object({ at: z.string() })],
    ["inside an untyped value", z.unknown()],
    ["in an inner union", z.union([Tick, z.object({ at: z.string() })])],
    ["under a catch", z.object({ at: z.string().catch("") })],
    ["after preprocessing", preprocess((value) => ({ ...value }), z.object({ at: z.string() }))],
  ])("but an option that keeps it still comes first: %s", (_, option) => {
    expect(wire(z.union([z.object({ at: z.date() }), option])).parseJson(`{"at":"${text}"}`)).toEqual({
      at: text,
    });
  });
});

describe.each(["9007199254740993", "1e999"])("nothing absorbs the unsafe number %s", (literal) => {
  const text = `{"n":${literal},"s":""}`;
  const [Counted, Empty] = [z.object({ n: z.number() }), z.object({})];
  const copy = (value) => ({ ...value });

  test("while the option that met it waits for a refinement", async () => {
    const Either = wire(z.union([Counted.extend({ s: z.string().refine(async () => true) }), Empty]));
    expect(issuesOf(await Either.safeParseJsonAsync(text))).toEqual(["unsafe_number@n"]);
  });

  test.each([
    ["alone", Counted],
    ["coerced", z.object({ n: z.coerce.number() })],
    ["under a catch", z.object({ n: z.number().catch(0) })],
    ["in a union", z.union([Counted, Empty])],
  ])("after preprocessing: %s", (_, schema) => {
    expect(issuesOf(preprocess(copy, schema).safeParseJson(text))).toEqual(["unsafe_number@n"]);
  });

  test.each(UNIONS)("in embedded text under a %s, from a value too", (_, union) => {
    const Message = z.object({ body: union([embeddedJson(Counted), embeddedJson(Empty)]) });
    for (const schema of [wire(Message), preprocess(copy, Message)]) {
      const results = [
        schema.safeParse({ body: text }),
        schema.safeParseJson(JSON.stringify({ body: text })),
      ];
      expect(results.map(issuesOf)).toEqual(Array(2).fill(["unsafe_number@body.n"]));
    }
  });
});

test("a long number that is no part of the embedded text goes on to the next option", () => {
  const Either = wire(z.union([z.int64(), z.number(), embeddedJson(z.null())])).policy({ bigints: "string" });
  expect(Either.parse(2 ** 60)).toBe(2 ** 60);
});

test("a bigint that a preprocessing function makes is its own, and no unsafe number", () => {
  expect(issuesOf(preprocess(() => 2n ** 60n + 1n, z.number()).safeParseJson("1"))).toEqual([
    "invalid_type@",
  ]);
});

describe("a long number comes back to the option that wrote it", () => {
  const n = 76561198000000020;
  const asText = (number, encode) => z.codec(number, z.string(), { decode: String, encode });

  test.each([
    ["beside number text", [z.number(), numberText()], n],
    ["beside a codec of bigints", [z.number(), asText(z.bigint(), BigInt)], n],
    ["through a codec", [asText(z.number(), Number), z.bigint()], `${n}`],
    ["as a tuple", [wire(z.object({ n: z.number() })).tuple(), z.array(z.bigint())], { n }],
    ["embedded", [z.number(), z.bigint()].map((type) => embeddedJson(z.object({ n: type }))), { n }],
    ["beside digits in a string", [wire(z.bigint()).policy({ bigints: "string" }), z.number()], n],
  ])("%s", (_, options, value) => {
    const Either = wire(z.union(options));
    expect(Either.parseJson(Either.stringify(value))).toEqual(value);
  });
});
