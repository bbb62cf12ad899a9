// Documents that follow one another, the members of an object, and a log with a banner.
import { describe, expect, test } from "vitest";
import { readDocuments, readEntries, readLines } from "wireshape/stream";
import * as z from "zod";
import { bytesOf, chunked, collect, summary } from "./support/streams.js";

const Row = z.object({ n: z.number() });
const [one, two] = [{ n: 1 }, { n: 2 }];
const like = (pattern) => expect.stringMatching(pattern);
const pretty = (value) => JSON.stringify(value, null, 2);

/** The summary, which must not depend on where the chunks are cut. */
async function steady(read, schema, text, options) {
  const whole = await summary(read(schema, text, options));
  for (const size of [1, 3])
    expect(await summary(read(schema, chunked(bytesOf(text), size), options))).toEqual(whole);
  return whole;
}

describe("readDocuments", () => {
  test.each([
    ["pretty-printed", `${pretty(one)}\n${pretty(two)}\n`],
    ["with nothing between", '{"n":1}{"n":2}'],
    ["as lines", '{"n":1}\r\n\r\n{"n":2}'],
    ["from files with byte-order marks", '\ufeff{"n":1}\r\n\ufeff{"n":2}'],
    ["with separators", `\x1e${pretty(one)}\n\x1e\x1e{"n":2}\n\x1e`],
  ])("%s", async (_, text) => {
    expect(await steady(readDocuments, Row, text)).toEqual([one, two]);
  });

  test("of any kind, or none", async () => {
    expect(await steady(readDocuments, z.unknown(), '1 "a"[2]null 3')).toEqual([1, "a", [2], null, 3]);
    expect(await steady(readDocuments, Row, " \n")).toEqual([]);
  });

  test("goes on after a refused one, but not after broken syntax", async () => {
    expect(await steady(readDocuments, Row, '{\n"n":"x"}\n{"n":1} {"n" 2} {"n":2}')).toEqual([
      like(/^invalid_type 2:5/),
      one,
      like(/^fatal invalid_json 3:14/),
    ]);
  });

  test.each(['{"n":', '{"n":"a', '{"n" 1, "m": {"n": 3}}\n', "tru", "12"])(
    "with separators, %j costs only its own document",
    async (broken) => {
      const refused = like(/^invalid_json/);
      const text = `\x1e${broken}\x1e{"n":1}\n\x1e2\n\x1e${broken}`;
      expect(await steady(readDocuments, z.unknown(), text)).toEqual([refused, one, 2, refused]);
    },
  );

  test("a number that a failing source has cut is no document", async () => {
    async function* failing() {
      yield "1 12";
      throw new Error("gone");
    }
    expect(await summary(readDocuments(z.int(), failing()))).toEqual([1, like(/^fatal .*gone/)]);
  });
});

describe("readEntries", () => {
  const keyed = async (text, options) =>
    (await collect(readEntries(Row, chunked(text, 2), options))).map(({ key, data, error, fatal }) => [
      key,
      data ?? `${fatal ? "fatal " : ""}${error.issues[0].params?.reason ?? error.issues[0].code}`,
    ]);

  test("each result has its key, in the order of the text", async () => {
    const text = '{"x":{"n":0},"by":[{"9":{"n":1},"\\u00e9":{"n":"x"},"":{"n":2}}],"y":1}';
    expect(await keyed(text, { at: "/by/0" })).toEqual([
      ["9", one],
      ["é", "invalid_type"],
      ["", two],
    ]);
    expect(await keyed("{}")).toEqual([]);
  });

  test("a key that repeats, or is __proto__, costs only its own entry", async () => {
    const text = '{"a":{"n":1},"a":{"n":2},"__proto__":{"n":1},"b":{"n":2}}';
    expect(await keyed(text)).toEqual([
      ["a", one],
      ["a", "duplicate_key"],
      ["__proto__", "proto_key"],
      ["b", two],
    ]);
    const all = await keyed(text, { duplicateKeys: "last", protoKeys: "keep" });
    expect(all.map(([, data]) => data)).toEqual([one, two, one, two]);
  });

  test("maxBytes counts for each entry, and not for all the keys", async () => {
    const text = JSON.stringify(
      Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`${n}`.padEnd(500), n])),
    );
    expect((await summary(readEntries(z.int(), text, { maxBytes: 10 }))).at(-1)).toBe(2999);
  });

  test("what is no object, or is cut short, is fatal", async () => {
    expect(await steady(readEntries, Row, '[{"a":{"n":1}}]')).toEqual([
      like(/^fatal .*Expected an object, found an array; there is one at "\/0"/),
    ]);
    expect(await keyed('{"a":{"n":1},"b":{"n"')).toEqual([
      ["a", one],
      ["b", "fatal invalid_json"],
    ]);
  });
});

describe("a log whose first lines are a pretty-printed banner", () => {
  const records = '{"n":1}\n{"n":2}\n';

  test.each([
    ["a short one", '{\n"v":1}', 2],
    ["a long one", pretty({ title: '}"{', ports: Array.from({ length: 40 }, (_, i) => i) }), 45],
    ["one with a line that could be a record", '{\n  "rows": [\n    {"n":9}\n  ]\n}', 5],
    ["two", `${pretty(one)}\n\n${pretty([1])}`, 7],
  ])("is read after %s", async (_, banner, last) => {
    expect(await steady(readLines, Row, `${banner}\n${records}`)).toEqual([
      `invalid_json 1:1 Lines 1 to ${last} are pretty-printed JSON, and no record`,
      one,
      two,
    ]);
  });

  test("is read though its first record is cut off", async () => {
    expect(await steady(readLines, Row, `${pretty(one)}\n{"n":\n${records}`)).toEqual([
      like(/Lines 1 to 3/),
      like(/^invalid_json 4:/),
      one,
      two,
    ]);
  });

  test("but pretty-printed text without end is given up on", async () => {
    function* endless() {
      yield "[\n";
      for (;;) yield `${pretty({ text: "x".repeat(999) })},\n`;
    }
    expect(await summary(readLines(Row, endless()))).toEqual([like(/^fatal .*readItems/)]);
    expect(await summary(readLines(Row, `${pretty(one)}\n${pretty(two)}`))).toEqual([
      like(/^fatal .*readDocuments/),
    ]);
  });
});
