// Prints the milliseconds and the megabytes that one read of a large file adds to the process's peak.
import { readFileSync } from "node:fs";
import { wire } from "wireshape";
import * as z from "zod";
import { orderSchema, orders, received } from "./inputs.js";

const [who, file] = process.argv.slice(2) as [string, string];
const schema = z.array(orderSchema());
const compiled = z.compile(schema);
const read: (text: string) => unknown[] =
  who === "ours" ? wire(schema).parseJson : (text) => compiled.parse(JSON.parse(text));
for (let i = 0; i < 50; i++) read(received(orders.slice(0, 50)));

// The bytes stay alive, so that the peak so far is what is in use now.
const bytes = readFileSync(file);
const text = bytes.toString();
const before = process.memoryUsage.rss();
const start = performance.now();
const { length } = read(text);
const ms = performance.now() - start;
console.log(
  JSON.stringify([ms, (process.resourceUsage().maxRSS * 1024 - before) / 1e6, length, bytes.length]),
);
