import { expect, test } from "vitest";
import { bundle } from "../bench/size.js";

// The bundle is for a browser, so an import of Node would fail to resolve.
test("wireshape/form has no Node, no classic Zod, no locale and no generator", async () => {
  const { text, files } = await bundle('export * from "wireshape/form";');
  expect(text).toContain("This name takes one value");
  expect(files.filter((file) => /zod\/v4\/(classic|locales)\//.test(file))).toEqual([]);
  expect(text).not.toMatch(/\bFunction\(|["']node:/);
});

test.each([
  ["wireshape", "wire", "fromQuery", "This name takes one value"],
  ["wireshape/form", "fieldErrors", "parseForm", "This name takes one value"],
  ["wireshape/form", "parseForm", "toSearchParams", "A form can't hold"],
])("of %s, %s doesn't bring %s along", async (entry, used, other, message) => {
  const has = async (names) => (await bundle(`export { ${names} } from "${entry}";`)).text.includes(message);
  expect([await has(used), await has(`${used}, ${other}`)]).toEqual([false, true]);
});
