// Run with --disallow-code-generation-from-strings. Prints as JSON the rows of the named workload, or without a name the names.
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
    target: { must: 0.85, aim: 1 },
  },
];
const chosen = workloads.find(({ name }) => name === process.argv[2]);
console.log(JSON.stringify(chosen ? await measure(chosen.name, chosen) : workloads.map(({ name }) => name)));
