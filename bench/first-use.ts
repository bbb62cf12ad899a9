// Prints the milliseconds of the first call on 50 fields, wire() included, and of the second, which
// generates code: for a process's first schema, and for later ones.
import { wire } from "wireshape";
import * as z from "zod";
import { median } from "./measure.js";

const method = process.argv[2] as "parse" | "parseJson" | "stringify";

function firstUse(round: number): [number, number] {
  const kinds = [
    () => [z.string().min(1), "text"],
    () => [z.int(), 7],
    () => [z.boolean().optional(), true],
    () => [z.array(z.number()), [1.5]],
    () => [z.enum(["a", "b"]), "a"],
  ];
  // New names each round, so that the engine can't reuse compiled source.
  const fields = Array.from({ length: 50 }, (_, i) => [
    `field${round}Number${i}`,
    ...(kinds[i % kinds.length]?.() ?? []),
  ]);
  const schema = z.object(Object.fromEntries(fields.map(([key, field]) => [key, field])));
  const value = Object.fromEntries(fields.map(([key, , sample]) => [key, sample]));
  const input = method === "parseJson" ? JSON.stringify(value) : value;
  const start = performance.now();
  const wired = wire(schema);
  wired[method](input);
  const between = performance.now();
  wired[method](input);
  return [between - start, performance.now() - between];
}

const [first = [], ...later] = Array.from({ length: 12 }, (_, round) => firstUse(round));
console.log(
  JSON.stringify([...first, ...[0, 1].map((call) => median(later.map((times) => times[call] as number)))]),
);
