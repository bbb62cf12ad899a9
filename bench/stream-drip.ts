// Prints the milliseconds that one record takes to arrive in this many chunks of one byte.
import { strictEqual } from "node:assert";
import { readItems, readLines } from "wireshape/stream";
import * as z from "zod";

const [format, size] = process.argv.slice(2);
const record = { text: 'é"\n'.repeat(Number(size) / 12), list: Array(Number(size) / 8).fill([1]) };
const bytes = Buffer.from(JSON.stringify(format === "lines" ? record : [record]));

function* drip(): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at++) yield bytes.subarray(at, at + 1);
}

const start = performance.now();
const { value } = await (format === "lines" ? readLines : readItems)(z.unknown(), drip()).next();
const ms = performance.now() - start;
strictEqual(JSON.stringify(value?.data), JSON.stringify(record));
console.log(JSON.stringify([ms]));
