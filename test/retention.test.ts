import { expect, test } from "vitest";
import { at, node } from "./support/project.js";

const script = (options, filler) => `
  import { rawJson, wire } from "wireshape";
  import * as z from "zod";
  const Kept = wire(z.object({ id: z.string(), raw: rawJson() }));
  const bulk = ${JSON.stringify(filler)}.repeat(2e6);
  const read = (i) =>
    Kept.parseJson(JSON.stringify({ id: "an identifier of some length " + i, raw: ["raw text of some length"], bulk }), ${JSON.stringify(options)});
  const inUse = () => (gc(), gc(), process.memoryUsage().heapUsed);
  read(0);
  const before = inUse();
  const kept = Array.from({ length: 20 }, (_, i) => read(i));
  console.log(JSON.stringify([inUse() - before, kept.length]));`;

test.each([
  ["generated code", {}, "x"],
  ["generated code for wide text", {}, "語"],
  ["the reference reader", { jitless: true }, "x"],
])(
  "short strings that %s took from 40 MB of documents don't keep those in memory",
  async (_, options, filler) => {
    const [growth, kept] = JSON.parse(
      await node(["--expose-gc", "--input-type=module", "-e", script(options, filler)], at("test")),
    );
    expect(kept).toBe(20);
    expect(growth).toBeLessThan(8e6);
  },
);
