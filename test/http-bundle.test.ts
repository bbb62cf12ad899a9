import { expect, test } from "vitest";
import { bundle } from "../bench/size.js";

const textOf = async (name) => (await bundle(`export { ${name} } from "wireshape/http";`)).text;

test.each([
  ["the reader of forms", "The form has more than"],
  ["the multipart parser", "formData()"],
  ["merging", "A required field can't be removed"],
  ["the generator", "Function("],
])("a bundle that only reads responses leaves out %s", async (_, mark) => {
  const holds = async (name) =>
    new RegExp(`(?<!\\w)${mark.replace(/[.()]/g, "\\$&")}`).test(await textOf(name));
  expect([await holds("readResponse"), await holds("readBody")]).toEqual([false, true]);
});
