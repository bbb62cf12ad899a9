// Sends orders through a writer and then a reader, and prints the megabytes, the seconds and the peak of the heap.
import { strictEqual } from "node:assert";
import { readItems, readLines, writeItems, writeLines } from "wireshape/stream";
import { type Order, orderSchema, orders } from "./inputs.js";

const [format, megabytes] = process.argv.slice(2);
const [write, read] = format === "lines" ? [writeLines, readLines] : [writeItems, readItems];
const schema = orderSchema();
let bytes = 0;
let unread = 0;
let peak = 0;

function* values(): Generator<Order> {
  for (let i = 0; bytes < Number(megabytes) * 1e6; i++) {
    unread++;
    if (i % 1000 === 0) peak = Math.max(peak, process.memoryUsage().heapUsed);
    yield orders[i % orders.length] as Order;
  }
}

const counter = new TransformStream<Uint8Array, Uint8Array>({
  transform(chunk, controller) {
    bytes += chunk.length;
    controller.enqueue(chunk);
  },
});

const start = performance.now();
for await (const result of read(schema, write(schema, values()).pipeThrough(counter))) {
  if (!result.success) throw result.error;
  unread--;
}
strictEqual(unread, 0);
console.log(JSON.stringify([bytes / 1e6, (performance.now() - start) / 1000, peak / 1e6]));
