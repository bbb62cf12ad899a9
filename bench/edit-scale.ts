// Prints, for arrays of several lengths, the length, the megabytes and the milliseconds of a `rewrite` that reverses it.
import { strictEqual } from "node:assert";
import { rewrite } from "wireshape/edit";
import * as z from "zod";
import { received } from "./inputs.js";
import { median } from "./measure.js";

const Rows = z.array(z.object({ id: z.int(), name: z.string() }));

function reverse(length: number): number[] {
  const value = Array.from({ length }, (_, id) => ({ id, name: `Row ${id}` }));
  const stored = value.map((row) => ({ ...row, stripped: row.id }));
  const [text, expected] = [received(stored, 2), received(stored.reverse(), 2)];
  value.reverse();
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    const result = rewrite(Rows, text, value);
    const ms = performance.now() - start;
    strictEqual(result, expected);
    return ms;
  });
  return [length, text.length / 1e6, median(times)];
}

reverse(10_000);
console.log(JSON.stringify([10_000, 100_000, 400_000].map(reverse)));
