import { expect, test } from "vitest";
import { addedBytes, BUNDLES, bundle } from "./size.js";

// In the order of BUNDLES. They keep each bundle from growing unnoticed: lower them when you can. The
// first, the second and the fourth are meant to come down to 30, 39 and 72 KB.
const CEILINGS = [35_100, 44_200, 77_800, 80_100, 93_300];

test.each(Object.entries(BUNDLES).map(([name, parts], i) => [name, CEILINGS[i], ...parts]))(
  "%s adds at most %i bytes",
  async (_name, ceiling, base, added) => expect(await addedBytes(added, base)).toBeLessThanOrEqual(ceiling),
);

test.each(["wireshape", "wireshape/mini"])("importing %s and using nothing adds nothing", async (entry) => {
  expect(await addedBytes(`import { wire } from "${entry}";`)).toBeLessThan(50);
});

// Core is built into one file, so every bundle gets each constant that esbuild can't prove idle, such as `1 << 20`.
test("a part of core brings nothing else of it along", async () => {
  const { text } = await bundle('export { isObject } from "../packages/core/dist/esm/internal.js";');
  expect(text).toMatch(/^[^;]*;export\{\w+ as isObject\};\n$/);
});

test("the small entry has no classic Zod, no locale and no generator", async () => {
  const isLarge = (file) => /zod\/v4\/(classic|locales)\//.test(file);
  const [small, main] = await Promise.all(
    ["wireshape/mini", "wireshape"].map((entry) => bundle(`export * from "${entry}";`)),
  );
  expect([small.files.some(isLarge), /\bFunction\(/.test(small.text)]).toEqual([false, false]);
  expect([main.files.some(isLarge), /\bFunction\(/.test(main.text)]).toEqual([true, true]);
});

test.each([
  ["parseJson", "JSON allows no trailing comma"],
  ["parseJson", "can't be held exactly in a number"],
  ["stringify", "a cycle"],
  ["merge", "A required field can't be removed"],
  ["explain", " --> "],
  ["numberText", "is not a JSON number"],
])("the small entry's %s is bundled only if it is imported", async (name, message) => {
  const has = async (names) =>
    (await bundle(`export { ${names} } from "wireshape/mini";`)).text.includes(message);
  expect([await has("wire, tagged"), await has(`wire, ${name}`)]).toEqual([false, true]);
});
