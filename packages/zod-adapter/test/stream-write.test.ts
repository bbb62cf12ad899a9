import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { rawJson } from "wireshape";
import { readItems, readLines, writeItems, writeLines } from "wireshape/stream";
import * as z from "zod";
import { summary } from "./support/streams.js";

const Row = z.object({ n: z.number() });
const textOf = (stream) => new Response(stream).text();

/** Rows without end, which note how many were taken and whether they were closed. */
function counted(at = (n) => ({ n })) {
  const state = { taken: 0, closed: false };
  function* rows() {
    try {
      for (;;) yield at(state.taken++);
    } finally {
      state.closed = true;
    }
  }
  return Object.assign(state, { rows: rows() });
}

async function* later(values) {
  yield* values;
}

test("each line ends with a line feed, and raw text stays on its line", async () => {
  expect(await textOf(writeLines(rawJson(), ['{\r\n"a":"\\n"\n}', "1"]))).toBe('{ "a":"\\n" }\n1\n');
  expect(await textOf(writeLines(Row, []))).toBe("");
});

test("a mistake of the caller throws at the call", () => {
  expect(() => writeLines(Row, [], { space: 2 })).toThrow("can't be indented");
  expect(() => writeItems(Row, { n: 1 })).toThrow("must be an iterable");
  expect(() => writeItems(Row, [], { spaces: 2 })).toThrow('unknown option "spaces"');
});

describe.each([
  ["writeLines", writeLines, readLines, '{"n":0}\n{"n":1}\n'],
  ["writeItems", writeItems, readItems, '[{"n":0},{"n":1}'],
])("%s", (_, write, read, firstTwo) => {
  describe.each([
    ["sync", (values) => values],
    ["async", later],
  ])("from a %s source", (_, wrap) => {
    test("values are taken as they are asked for, and cancelling closes the source", async () => {
      const source = counted();
      const reader = write(Row, wrap(source.rows)).getReader();
      await setImmediate();
      expect(source.taken).toBe(0);
      const { value } = await reader.read();
      await setImmediate();
      expect(Buffer.from(value).toString().match(/n/g)).toHaveLength(source.taken);
      await reader.cancel();
      expect(source.closed).toBe(true);
    });

    test("a refused value errors the stream with its index, after what came before", async () => {
      const source = counted((n) => ({ n: n === 2 ? "x" : n }));
      const chunks = [];
      const sink = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
      const error = await write(Row, wrap(source.rows))
        .pipeTo(sink)
        .catch((thrown) => thrown);
      expect(error).toBeInstanceOf(z.ZodError);
      expect([error.issues[0].path, `${Buffer.concat(chunks)}`, source.closed]).toEqual([
        [2, "n"],
        firstTwo,
        true,
      ]);
    });

    test("an error of the source errors the stream", async () => {
      const source = counted((n) => (n ? JSON.parse("") : { n }));
      await expect(textOf(write(Row, wrap(source.rows)))).rejects.toThrow(SyntaxError);
    });
  });

  test("a schema may be async", async () => {
    const Small = z.number().refine(async (n) => n < 3);
    expect(await summary(read(Small, write(Small, [1, 2])))).toEqual([1, 2]);
    await expect(textOf(write(Small, [1, 3]))).rejects.toMatchObject({ issues: [{ path: [1] }] });
  });

  test("many records cross an HTTP connection", async ({ onTestFinished }) => {
    const rows = Array.from({ length: 10_000 }, (_, n) => ({ n }));
    const server = createServer((_, response) => pipeline(Readable.fromWeb(write(Row, rows)), response));
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server.listen(0, "127.0.0.1"), "listening");
    expect(await summary(read(Row, await fetch(`http://127.0.0.1:${server.address().port}/`)))).toEqual(rows);
  });
});
