// Run with --expose-gc. Prints the kilobytes still in use after keeping one short string from each of 20 documents of 5 MB.
import { rawJson, wire } from "wireshape";
import * as z from "zod";

const Kept = wire(z.object({ id: z.string(), raw: rawJson() })).passthroughInto(
  "extra",
  z.string().transform((text) => (text.length < 99 ? text : "")),
);

function inUse(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const read = (i: number): unknown =>
  Kept.parseJson(
    JSON.stringify({
      id: `an identifier of some length ${i}`,
      raw: ["raw text of some length"],
      a_captured_member_name: "a captured value too",
      bulk: "x".repeat(5e6),
    }),
  );

read(0);
const before = inUse();
const kept = Array.from({ length: 20 }, (_, i) => read(i));
console.log(JSON.stringify([(inUse() - before) / 1e3, kept.length]));
