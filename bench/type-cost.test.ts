// TypeScript's count of instantiations is the same on every run, and its time follows it.
import { expect, test } from "vitest";
import { at, node, TSC } from "../test/support/project.js";
import { project, schemas } from "./type-projects.js";

async function instantiations(name, source) {
  const folder = project(at("bench/dist", `counted-${name}`), source);
  const printed = await node([TSC, "-p", folder, "--extendedDiagnostics", "--singleThreaded"]);
  return Number(/^Instantiations: +(\d+)/m.exec(printed)[1]);
}

// The time is to stay within twice plain Zod's, which it does not at four times the count. Lower the ceiling when you can.
test("wires take at most 2.7 times the instantiations of plain schemas", async () => {
  const plain = await instantiations("plain", schemas(false));
  expect((await instantiations("wired", schemas(true))) / plain).toBeLessThanOrEqual(2.7);
});

test("the work for a merge into a row grows no faster than its variants", async () => {
  const merging = (count) => {
    const variants = Array.from({ length: count }, (_, i) => `v${i}: z.object({ field${i}: z.int() })`);
    const source = `import * as z from "zod";
      import { tagged } from "wireshape";
      const Event = tagged("kind", { ${variants} });
      export const patch = (row: z.output<typeof Event> & { id: number }): number => Event.merge(row, {}).id;`;
    return instantiations("variants", source);
  };
  expect((await merging(40)) / (await merging(10))).toBeLessThan(4);
});
