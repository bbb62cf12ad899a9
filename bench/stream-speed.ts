// Prints the megabytes a second at which each contender reads a file of orders, in interleaved rounds.
import { deepStrictEqual } from "node:assert";
import { createReadStream, statSync } from "node:fs";
import { createInterface } from "node:readline";
import { JSONParser } from "@streamparser/json";
import { streamArray } from "stream-json/streamers/stream-array.js";
import { readItems, readLines } from "wireshape/stream";
import * as z from "zod";
import { type Order, orderSchema } from "./inputs.js";
import { median } from "./measure.js";

type Contender = (file: string, use: (order: Order | undefined) => void) => Promise<void>;

const ROUNDS = 7;
const [format, file] = process.argv.slice(2) as ["lines" | "items", string];
const schema = orderSchema();
const compiled = z.compile(orderSchema());

const ours: Contender = async (path, use) => {
  const read = format === "lines" ? readLines : readItems;
  for await (const result of read(schema, createReadStream(path))) use(result.data);
};

const peers: Record<typeof format, Record<string, Contender>> = {
  lines: {
    async "`readline` + `JSON.parse` + `z.compile`"(path, use) {
      const lines = createInterface({ input: createReadStream(path), crlfDelay: Number.POSITIVE_INFINITY });
      for await (const line of lines) use(compiled.safeParse(JSON.parse(line)).data);
    },
  },
  items: {
    async "`@streamparser/json` + `z.compile`"(path, use) {
      const parser = new JSONParser({ paths: ["$.*"], keepStack: false });
      parser.onValue = ({ value }) => use(compiled.safeParse(value).data);
      for await (const chunk of createReadStream(path)) parser.write(chunk);
    },
    async "`stream-json` + `z.compile`"(path, use) {
      for await (const { value } of createReadStream(path).pipe(streamArray.withParserAsStream()))
        use(compiled.safeParse(value).data);
    },
  },
};

/** The speed, and a digest of what was read. */
async function run(contender: Contender): Promise<[number, unknown]> {
  let sum = 0;
  let last: Order | undefined;
  const start = performance.now();
  await contender(file, (order) => {
    sum += order?.id ?? Number.NaN;
    last = order;
  });
  return [statSync(file).size / 1000 / (performance.now() - start), [sum, last]];
}

const [, digest] = await run(ours);
const rows = [];
for (const [peer, theirs] of Object.entries(peers[format])) {
  deepStrictEqual((await run(theirs))[1], digest, `${peer} differs`);
  const rounds: [number, number][] = [];
  while (rounds.length < ROUNDS) rounds.push([(await run(ours))[0], (await run(theirs))[0]]);
  const figures = [rounds.map(([a]) => a), rounds.map(([, b]) => b), rounds.map(([a, b]) => a / b)];
  rows.push([peer, ...figures.map(median)]);
}
console.log(JSON.stringify(rows));
