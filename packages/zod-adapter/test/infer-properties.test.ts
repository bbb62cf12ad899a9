import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import * as wireshape from "wireshape";
import { infer } from "wireshape/infer";
import * as z from "zod";
import { forAll, random } from "./support/random.js";
import { exactly, samplesOf } from "./support/samples.js";

function compiled(source) {
  const module = { exports: {} };
  const { code } = transformSync(source, { loader: "ts", format: "cjs" });
  new Function("module", "require", code)(module, (name) => (name === "zod" ? z : wireshape));
  return module.exports.Root;
}

test("the schema and the compiled source accept every sample, and write it back with all its digits", () =>
  forAll(70, (rng) => {
    const texts = samplesOf(rng);
    const { schema, source } = infer(texts, { strict: rng.chance(0.3) });
    for (const each of [schema, compiled(source)]) {
      for (const text of texts) {
        const context = `${text}\n${source}`;
        const { data, error } = each.safeParseJson(text);
        expect(error, context).toBeUndefined();
        expect(exactly(each.stringify(data)), context).toEqual(exactly(text));
      }
    }
  }));

test("the order of the samples doesn't matter", () =>
  forAll(70, (rng) => {
    const texts = samplesOf(rng);
    expect(infer(rng.shuffle(texts)).source).toBe(infer(texts).source);
  }));

test("nor does it past the limits on groups, names and tags", () => {
  const rng = random(1);
  const texts = Array.from({ length: 1200 }, (_, i) => {
    const flags = Object.fromEntries(
      [..."abcdefghijkl"].filter(() => rng.chance(0.5)).map((name) => [name, 1]),
    );
    const variant =
      i % 2 ? { type: "odd", pair: [i, "x"] } : { type: "even", pair: Array(1 + (i % 3)).fill(true) };
    return JSON.stringify({ ...flags, ...variant, scores: { [`player${i}x`]: { kind: `k${i}` } } });
  });
  const { schema, source } = infer(texts);
  expect(source).toMatch(/scores: z\.record\(.*odd: z\.tuple\(/s);
  expect(infer(rng.shuffle(texts)).source).toBe(source);
  expect(texts.filter((text) => !schema.safeParseJson(text).success)).toEqual([]);
});
