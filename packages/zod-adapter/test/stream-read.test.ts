import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { explain, wire } from "wireshape";
import { readItems, readLines } from "wireshape/stream";
import * as z from "zod";
import * as mini from "zod/mini";
import { bytesOf, chunked, collect, summary } from "./support/streams.js";

const Row = z.object({ n: z.number() });
const Any = z.unknown();
const [one, two] = [{ n: 1 }, { n: 2 }];
const like = (pattern) => expect.stringMatching(pattern);

/** The summary, which must be the same whether the source comes whole or a unit at a time. */
async function steady(read, schema, whole, options) {
  const results = await summary(read(schema, whole, options));
  expect(await summary(read(schema, chunked(whole, 1), options))).toEqual(results);
  return results;
}
const lines = (whole, options, schema = Row) => steady(readLines, schema, whole, options);
const items = (whole, options, schema = Row) => steady(readItems, schema, whole, options);

/** A source that gives `chunks` and then nothing, without ending. */
function stalling(...chunks) {
  const state = { pulled: 0, cancelled: false };
  const source = {
    pull(controller) {
      if (state.pulled < chunks.length) controller.enqueue(bytesOf(chunks[state.pulled++]));
    },
    cancel() {
      state.cancelled = true;
    },
  };
  return Object.assign(state, { stream: new ReadableStream(source, { highWaterMark: 0 }) });
}

describe("sources", () => {
  const text = '{"n":1}\n{"n":2}';
  test.each([
    ["a string", () => text],
    ["bytes", () => bytesOf(text)],
    ["an ArrayBuffer", () => new Response(text).arrayBuffer()],
    ["a Response", () => new Response(text)],
    ["a Request", () => new Request("http://localhost/", { method: "POST", body: text })],
    ["a stream of strings", () => new Response(text).body.pipeThrough(new TextDecoderStream())],
    ["a Node stream", () => Readable.from(chunked(bytesOf(text), 3))],
    ["bytes and strings", () => [bytesOf("{"), '"n":1}\n', bytesOf('{"n":2}')]],
    ["a string with a byte-order mark", () => `\ufeff${text}`],
  ])("%s", async (_, source) => {
    expect(await summary(readLines(Row, await source()))).toEqual([one, two]);
  });

  test("a source may fill the same buffer again", async () => {
    function* refilled(buffer = Buffer.alloc(1)) {
      for (const byte of bytesOf('"é😀"')) yield buffer.fill(byte);
    }
    expect(await summary(readLines(Any, refilled()))).toEqual(["é😀"]);
  });

  test("no body is no lines, and no array", async () => {
    expect(await summary(readLines(Row, new Response(null)))).toEqual([]);
    expect(await summary(readItems(Row, new Response(null)))).toEqual([
      "fatal invalid_json 1:1 The text is empty",
    ]);
  });

  test("a mistake of the caller throws at the call", async () => {
    const [response, stream] = [new Response("1"), Readable.from(["1"])];
    await Promise.all([response.text(), stream.toArray()]);
    expect(() => readLines(Row, response)).toThrow("has already been read");
    expect(() => readLines(Row, stream)).toThrow("has already been read");
    expect(() => readLines(Row, Promise.resolve(response))).toThrow("the source must be");
    expect(() => readLines({}, "")).toThrow("must be a Zod 4 schema");
    expect(() => readLines(Row, "", { at: "/a" })).toThrow('unknown option "at"');
    for (const at of ["data", "/~2", 1]) expect(() => readItems(Row, "", { at })).toThrow("a JSON Pointer");
    await expect(collect(readLines(Row, [one]))).rejects.toThrow("must be bytes or a string");
  });

  test("a source that can't be opened throws, and so does an abort", async () => {
    await expect(collect(readLines(Row, createReadStream("no such file")))).rejects.toThrow("ENOENT");
    function* aborted() {
      yield "[";
      AbortSignal.abort().throwIfAborted();
    }
    await expect(collect(readItems(Row, aborted()))).rejects.toThrow("aborted");
  });

  test.each([
    [readLines, "1\n2", [1]],
    [readLines, "1\n", [1]],
    [readItems, "[1,2", [1]],
    [readItems, "[1,2]", [1, 2]],
  ])("a source that fails midway gives a last failure (%#)", async (read, text, before) => {
    const cause = new Error("reset");
    function* failing() {
      yield text;
      throw cause;
    }
    expect(await summary(read(Any, failing()))).toEqual([...before, like(/^fatal .* source failed: reset$/)]);
    expect((await collect(read(Any, failing()))).at(-1).error.cause).toBe(cause);
  });
});

describe.each([
  ["readLines", readLines, (...records) => records.join("\n")],
  ["readItems", readItems, (...records) => `[${records.join(",\n")}]`],
])("%s", (_, read, join) => {
  test("a refused record has its text and index, and the rest is read", async () => {
    const [, failed, last] = await collect(read(Row, join('{"n":1}', ' {"n":"x"}', '{"n":2}')));
    expect(failed).toEqual({
      success: false,
      error: expect.any(z.ZodError),
      text: '{"n":"x"}',
      index: 1,
      fatal: false,
    });
    expect(last).toEqual({ success: true, data: two });
  });

  test("explain shows a refused record at its line and column", async () => {
    const [, { error, text }] = await collect(read(wire(Row).strict(), join('{"n":1}', '  {"n":1,"m":2}')));
    expect(explain(error, text)).toContain('line 2, column 10, at m\n 2 | {"n":1,"m":2}\n   |        ^^^');
  });

  test("limits count for each record", async () => {
    const text = join(
      "1",
      `"${"é".repeat(9)}"`,
      `"${"x".repeat(200)}"`,
      "[[[0]]]",
      "9".repeat(2000),
      "[[0]]",
    );
    expect(await steady(read, Any, text, { maxBytes: 19, maxDepth: 2 })).toEqual([
      1,
      "too_large 2:1 The text is larger than 19 bytes",
      "too_large 3:1 The text is larger than 19 bytes",
      "too_deep 4:3 Nested deeper than 2 levels",
      "too_large 5:1 The text is larger than 19 bytes",
      [[0]],
    ]);
    expect(await steady(read, Any, join("9".repeat(2000), "1"))).toEqual([like(/^unsafe_number/), 1]);
    const results = await collect(read(z.array(Row), join("[1,2,3]", "[1,2,3]"), { maxIssues: 1 }));
    expect(results.map(({ error }) => error.issues.length)).toEqual([2, 2]);
  });

  test("invalid bytes cost only their record", async () => {
    const latin1 = bytesOf(join('"a"', '"\xef\xbf\xbd\xf0\x9f caf\xe9"', '"\xe9"', '"b"'), "latin1");
    expect(await steady(read, Any, latin1)).toEqual([
      "a",
      like(new RegExp(`^invalid_encoding 2:3 Invalid UTF-8 at byte ${latin1.indexOf(0xf0)} \\(0xf0\\)`)),
      like(new RegExp(`^invalid_encoding 3:2 Invalid UTF-8 at byte ${latin1.lastIndexOf(0xe9)} `)),
      "b",
    ]);
    const utf16 = bytesOf(`\ufeff${join('"\ufffd"', '"\ud800"', '"b"')}`, "utf-16be");
    expect(await steady(read, Any, utf16)).toEqual([
      "\ufffd",
      like(/^invalid_encoding 2:2 Invalid UTF-16/),
      "b",
    ]);
  });

  test.each([
    ["gzip", gzipSync(join("1", "2")), /compressed with gzip/],
    ["UTF-16 without a mark", bytesOf(join("1", "2"), "utf-16le"), /UTF-16 with no byte-order mark/],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), /UTF-32/],
    ["a page", "<!DOCTYPE html>\n<p>\nNot found", /HTML page/],
  ])("%s gets one message", async (_, source, message) => {
    expect(await steady(read, Any, source)).toEqual([like(new RegExp(`^fatal .*${message.source}`))]);
  });

  test("a record comes as soon as it is complete, and leaving cancels the source", async () => {
    const source = stalling(read === readLines ? '{"n":1}\r' : '[{"n":1}', "never asked for");
    for await (const result of read(Row, source.stream)) {
      expect(result.data).toEqual(one);
      break;
    }
    expect(source).toMatchObject({ pulled: 1, cancelled: true });
    const node = Readable.from(chunked(join("1", "2", "3"), 1));
    for await (const _ of read(Any, node)) break;
    expect(node.destroyed).toBe(true);
  });

  test("async schemas work, and their callbacks run once for each record", async () => {
    const seen = [];
    const Even = z.number().refine(async (n) => seen.push(n) && n % 2 === 0, "odd");
    expect(await summary(read(Even, join(2, 3, 4)))).toEqual([2, "custom 2:1 odd", 4]);
    expect(seen).toEqual([2, 3, 4]);
    const Late = z.number().transform((n) => (n > 2 ? Promise.resolve(-n) : n));
    expect(await summary(read(Late, join(1, 2, 3, 1)))).toEqual([1, 2, -3, 1]);
  });

  test("a mini schema and an error map work", async () => {
    const [{ error }] = await collect(read(mini.string(), join("1"), { error: () => "no" }));
    expect([error instanceof z.ZodError, error.issues[0].message]).toEqual([false, "no"]);
  });

  test("a comment that never ends is a last failure", async () => {
    const text = `${join("1")}\n/* 2\n3`;
    expect(await steady(read, Any, text, { syntax: "jsonc" })).toEqual([
      1,
      like(/^fatal .* inside a comment/),
    ]);
  });

  test("over HTTP, records come before the response ends, and a broken connection shows", async ({
    onTestFinished,
  }) => {
    const responses = [];
    const server = createServer((_, response) => {
      responses.push(response);
      response.write(join('{"n":1}', '{"n":2}').slice(0, -3));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, "listening");
    const open = async () => read(Row, await fetch(`http://127.0.0.1:${server.address().port}/`));

    const broken = await open();
    expect((await broken.next()).value.data).toEqual(one);
    responses[0].destroy();
    expect(await summary(broken)).toEqual([like(/^fatal invalid_json 2:\d The stream is cut short/)]);

    const left = await open();
    await left.next();
    await Promise.all([once(responses[1], "close"), left.return()]);
    expect(responses[1].writableEnded).toBe(false);
  });
});

describe("JSON Lines", () => {
  test.each(['{"n":', '{"n":1,', "{", "[", '{"n":"cut', "oops", "<13>"])(
    "the broken first line %s is only a line",
    async (line) => {
      const broken = like(/^invalid_json 1:/);
      expect(await lines(`${line}\n{"n":1}\n{"n":2}`)).toEqual([broken, one, two]);
      expect(await lines(`${line}\n{"n":1}`)).toEqual([broken, one]);
      expect(await lines(line)).toEqual([broken]);
    },
  );

  test.each([
    [JSON.stringify({ n: 1, m: [1, 2] }, null, 2), /^fatal .* pretty-printed/],
    ['{\n"n": 1}\n{\n"n": 2}', /^fatal .* pretty-printed/],
    [JSON.stringify([one, two], null, 2), /^fatal .* readItems/],
    ['[{"n":1},\n{"n":2}]', /^fatal .* readItems/],
    ['[\n{"n":1}\n]', /^fatal .* readItems/],
    ['[{"n":1},{"n":2}]\n', /^invalid_type 1:1 The first line is an array.* readItems/],
    [`${gzipSync("1\n2\n")}`, /^fatal .* gzip/],
  ])("another format gets one message (%#)", async (text, message) => {
    expect(await lines(text)).toEqual([like(message)]);
  });

  test("an array on one line names readItems if it is too large, or the schema is async", async () => {
    expect(await lines("[1,2,3]", { maxBytes: 5 })).toEqual([like(/larger than 5 bytes.* readItems/)]);
    const Slow = z.union([Row, Any.refine(async () => false).pipe(Row)]);
    expect(await lines("[1,2,3]", {}, Slow)).toEqual([like(/readItems/)]);
  });

  test("lines may be arrays, and a short one doesn't wait for more bytes", async () => {
    expect(await lines("[1]\n[2]", {}, z.array(z.number()))).toEqual([[1], [2]]);
    expect((await readLines(Any, stalling("1\n").stream).next()).value.data).toBe(1);
  });

  test("invalid bytes in a comment are reported", async () => {
    const source = bytesOf("// caf\xe9\n1", "latin1");
    expect(await lines(source, { syntax: "jsonc" }, Any)).toEqual([like(/^invalid_encoding 1:7/), 1]);
  });
});

describe("arrays", () => {
  test("no part of a document looks complete", async () => {
    const text = '{"a":[{"n":1},12,"x",true],"b":[0]}';
    for (let end = 0; end < text.length; end++) {
      const results = await items(text.slice(0, end), { at: "/a" }, Any);
      expect(results.pop()).toMatch(/^fatal invalid_json .* (cut short|empty)/);
      expect(results).toEqual([one, 12, "x", true].slice(0, results.length));
    }
  });

  test.each([
    ['{"data":{"orders":[]}}', "", '1:1 Expected an array, found an object; there is one at "/data/orders"'],
    ['{"a":[],"b":{}}', "/b/c", '1:13 Expected an array at "/b/c", found nothing; there is one at "/a"'],
    ['{"a":null}', "/a", '1:6 Expected an array at "/a", found null'],
    ["[[]]", "/00", '1:1 Expected an array at "/00", found nothing; there is one at ""'],
  ])("%s has no array at %j", async (text, at, message) => {
    expect(await items(text, { at })).toEqual([`fatal invalid_type ${message}`]);
  });

  test.each(['{"n":1}\n{"n":2}\n{"n":3}', '{"n":1}\n', "1\n2"])(
    "JSON Lines get one message (%#)",
    async (text) => {
      expect(await items(text)).toEqual([like(/^fatal .* read it with readLines$/)]);
    },
  );

  test.each([
    ['"b":1,"b":2', {}, /duplicate_key 1:22/],
    ['"\\u0061":[]', { duplicateKeys: "last" }, /duplicate_key 1:16/],
    ['"__proto__":1', {}, /proto_key 1:16/],
    ['"b":[[[0]]]', { maxDepth: 3 }, /too_deep 1:22/],
    [`"b":${"1".repeat(1001)}`, {}, /unsafe_number 1:20/],
    ['"b":"\xe9"', {}, /invalid_encoding 1:21/],
    ['"b":\xe9', {}, /invalid_encoding 1:20/],
    ['"b":1,', {}, /invalid_json 1:22 JSON allows no trailing comma/],
  ])("what follows the array is checked (%#)", async (member, options, message) => {
    const source = bytesOf(`{"a":[{"n":1}],${member}}`, "latin1");
    expect(await items(source, { ...options, at: "/a" })).toEqual([
      one,
      like(new RegExp(`^fatal ${message.source}`)),
    ]);
  });

  test("the options allow around the array what they allow in a record, and maxBytes is not about it", async () => {
    const text = `{"b":1,"b":"${"x".repeat(99)}","__proto__":0,"a":[{"n":1}]}`;
    expect(await items(text, { at: "/a", duplicateKeys: "last", protoKeys: "keep", maxBytes: 7 })).toEqual([
      one,
    ]);
  });

  test("neither the names around the array nor the depth of an element can grow without end", async () => {
    function* endless(start, next) {
      yield start;
      for (let i = 0; ; i++) yield next(i);
    }
    const names = endless("{", (i) => `"${`${i}`.padEnd(999)}":0,`);
    expect(await summary(readItems(Any, names, { maxBytes: 9 }))).toEqual([like(/^fatal too_large/)]);
    const brackets = endless("[", () => "[".repeat(1 << 16));
    expect(await summary(readItems(Any, brackets, { maxBytes: 9 }))).toEqual([like(/^fatal too_deep/)]);
  });

  test.each([
    '{"n":0,"in":[{"n":1},{"n":2}]}',
    '{"n":0,"s":"},{"},{"m":0}',
    '{"n":0},{"m":0},{"n":"x"}',
    '{"n":0},[{"n":1}],7',
    '{"n":0,"n":1}',
    '{"n":0,}',
    '{"n":0,"s":["é",]}',
    '{"n":0,"s":[1,}',
    '{"n":0,"s":"é é é é é é é é é"}',
  ])("after many elements that are alike, %s is read as it is in small chunks", async (odd) => {
    const alike = Array(9).fill('{"n":1}');
    const text = `[${[...alike, odd, ...alike]}]`;
    for (const options of [{}, { maxBytes: 32 }])
      expect((await items(text, options)).slice(0, 9)).toEqual(Array(9).fill(one));
  });

  test("a refinement runs once for each element, even where one looks as if it ended early", async () => {
    let calls = 0;
    const Counted = z.object({ n: z.number().refine(() => ++calls) });
    const results = await collect(
      readItems(Counted, `[${'{"n":1},'.repeat(9)}{"n":0,"in":[{"n":1},{"n":2}]}]`),
    );
    expect([results.length, calls]).toEqual([10, 10]);
  });

  test("broken syntax ends the stream at once, and cancels the source", async () => {
    const source = stalling('[{"n":1},\n{"n":2,{"n":3},');
    const [, { error, text }] = await collect(readItems(Row, source.stream));
    expect(error.issues[0]).toMatchObject({
      message: like(/^Expected a name/),
      position: { line: 2, column: 8 },
    });
    expect([text, source.cancelled]).toEqual(['{"n":2,{"n":3},', true]);
  });
});
