// Sizes at which work that grows faster than the stream, or text that is held, ends a process.
import { expect, test } from "vitest";
import { at, node } from "./support/project.js";

const IMPORTS = `import * as z from "zod";
  import { readItems, readLines, writeItems, writeLines } from "wireshape/stream";
  const print = async (results, show) => { for await (const result of results) console.log(show(result)); };`;

const run = (script, flags = []) =>
  node([...flags, "--input-type=module", "--eval", IMPORTS + script], at("test"));

const SMALL_HEAP = ["--max-old-space-size=20", "--max-semi-space-size=1"];

test("a record may arrive in a million chunks", async () => {
  const script = `
    function* drip(text) { const bytes = Buffer.from(text); for (let i = 0; i < bytes.length; ) yield bytes.subarray(i, ++i); }
    const record = JSON.stringify("é".repeat(500_000));
    await print(readLines(z.string(), drip(record)), ({ data }) => data.length);
    await print(readItems(z.string(), drip("[" + record + "]")), ({ data }) => data.length);`;
  expect(await run(script)).toBe("500000\n500000\n");
});

test("neither an oversized record nor what surrounds an array is held", async () => {
  const script = `
    function* long(...parts) { for (const part of parts) if (part) yield part; else for (let i = 0; i < 600; i++) yield Buffer.alloc(1 << 16, "x"); }
    const show = ({ data, error }) => data ?? error.issues[0].params.reason;
    await print(readLines(z.int(), long('"', null, '"\\n1'), { maxBytes: 1e6 }), show);
    await print(readItems(z.int(), long('{"x":"', null, '","a":["', null, '",2]}'), { maxBytes: 1e6, at: "/a" }), show);`;
  expect(await run(script, SMALL_HEAP)).toBe("too_large\n1\ntoo_large\n2\n");
});

test("more than the heap passes through a writer and a reader, and a kept string doesn't keep its chunk", async () => {
  const script = `
    const Row = z.object({ id: z.string(), pad: z.string() });
    function* rows() { for (let i = 0; i < 50_000; i++) yield { id: "a long identifier " + i, pad: "x".repeat(800) }; }
    for (const [write, read] of [[writeLines, readLines], [writeItems, readItems]]) {
      const kept = [];
      let count = 0;
      for await (const { data } of read(Row, write(Row, rows()))) if (count++ % 20 === 0) kept.push(data.id);
      console.log(count, kept.at(-1));
    }`;
  expect(await run(script, SMALL_HEAP)).toBe("50000 a long identifier 49980\n".repeat(2));
});
