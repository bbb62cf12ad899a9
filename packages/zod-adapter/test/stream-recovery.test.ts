import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { explain } from "wireshape";
import { readLines, writeLines } from "wireshape/stream";
import * as z from "zod";
import { chunked, collect, summary } from "./support/streams.js";

const Row = z.object({ a: z.int() });
const like = (pattern) => expect.stringMatching(pattern);
const [broken, spread] = [like(/^invalid_json/), like(/^fatal .* several lines/)];

test.each([
  ['{"a":\n{"a":\n{"a":2}\n{"a":3}', {}, [broken, broken, { a: 2 }, { a: 3 }]],
  [
    '{"a":2 /* cut\n{"a":3}\n{"a":4} /* ok */\n{"a":5}',
    { syntax: "jsonc" },
    [broken, { a: 3 }, { a: 4 }, { a: 5 }],
  ],
  ['// note\n{"a":1}\n{"a":2}', {}, [broken, { a: 1 }, { a: 2 }]],
  ['// note\n{\n  "a": 1,\n  "b": 2\n}', {}, [spread]],
  ['{\n  "a": "a long value",\n  "b": 2\n}', { maxBytes: 9 }, [spread]],
])("broken lines are told from another format (%#)", async (text, options, results) => {
  for (const size of [1, 99])
    expect(await summary(readLines(Row, chunked(text, size), options))).toEqual(results);
});

test("a callback that rejects for a later record runs once, and the loop throws", async () => {
  let calls = 0;
  const ref = z.string().refine(async () => Promise.reject(new Error(`down ${++calls}`)));
  const results = readLines(z.object({ ref: ref.optional() }), '{}\n{}\n{"ref":"x"}');
  await expect(collect(results)).rejects.toThrow("down 1");
  expect(calls).toBe(1);
});

test("the source is cancelled before the first result, and while it is idle", async () => {
  let cancelled = 0;
  const idle = () => readLines(Row, new ReadableStream({ cancel: () => void cancelled++ }));
  await idle().return();
  const stream = Readable.from(idle()).resume();
  await setImmediate();
  stream.destroy();
  await setImmediate();
  expect(cancelled).toBe(2);
});

test("an encoder that throws errors the stream with the index", async () => {
  const Json = z.codec(z.unknown(), z.string(), {
    decode: JSON.stringify,
    encode: (text) => JSON.parse(text),
  });
  const error = await new Response(writeLines(Json, ["1", "x"])).text().catch((thrown) => thrown);
  expect([error.issues[0].path, error.cause]).toEqual([[1], expect.any(SyntaxError)]);
});

test("explain names a member that a record lacks", async () => {
  const [, { error, text }] = await collect(readLines(Row, '{"a":1}\n{"b":1}'));
  expect(explain(error, text)).toMatch(/"a" is missing.*line 2/s);
});
