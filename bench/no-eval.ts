// Run with --disallow-code-generation-from-strings. Prints rows as JSON.
import { wire } from "wireshape";
import * as z from "zod";
import { orderSchema, orders, received } from "./inputs.js";
import { measure, type Workload } from "./measure.js";

z.config({ jitless: true });
const [ours, plain] = [wire(orderSchema()), orderSchema()];
const workloads: (Workload & { name: string })[] = [
  {
    name: "`parse` where `eval` is forbidden",
    inputs: orders,
    ours: ours.parse,
    peers: { "Zod with `jitless`": (order: unknown) => plain.parse(order) },
    target: { must: 0.8, aim: 1.5 },
  },
  {
    name: "`parseJson` where `eval` is forbidden",
    inputs: orders.map((order) => received(order)),
    ours: ours.parseJson,
    peers: { "`JSON.parse` + Zod with `jitless`": (text: string) => plain.parse(JSON.parse(text)) },
  },
];
const rows = [];
for (const workload of workloads) rows.push(...(await measure(workload.name, workload)));
console.log(JSON.stringify(rows));
