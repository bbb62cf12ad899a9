import { expect, test } from "vitest";
import { addedBytes } from "./size.js";

// The goal is 20 KB, which it doesn't meet. This ceiling keeps it from growing unnoticed: lower it when you can.
const CEILING = 44_000;

test("the main entry stays under its ceiling", async () => {
  expect(await addedBytes('export * from "wireshape";')).toBeLessThanOrEqual(CEILING);
});

test("importing it and using nothing adds nothing", async () => {
  expect(await addedBytes('import { wire } from "wireshape";')).toBeLessThan(50);
});
