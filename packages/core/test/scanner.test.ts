import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { REFUSED } from "../src/issues/outcome.js";
import { scanDocument } from "../src/json/scan-values.js";
import { skipValue } from "../src/json/scanner.js";
import { openScratch } from "../src/json/scratch.js";
import { checkFractions, fractions } from "./fractions.js";
import { checkAcrossChunks, checkLongText, longTexts, scanStrings } from "./long-texts.js";
import { leaf, planOf } from "./support.js";

test("fractions are read to the same bits as the engine's", () => {
  fc.assert(fc.property(fractions, checkFractions), { seed: 1, numRuns: 300 });
});

test("long texts in any script read as the engine reads them, as strings and as bytes", () => {
  fc.assert(fc.property(longTexts, checkLongText), { seed: 1, numRuns: 60 });
});

test("a pair of surrogates may lie across two chunks of the text", () => {
  const strings = planOf({ kind: "array", element: leaf("string") });
  for (let shift = 0; shift < 8; shift++) {
    const value = ["x".repeat(shift), ...Array(1700).fill("😀")];
    expect(strings.read(JSON.stringify(value)).value).toEqual(value);
  }
});

test("an escape may lie across two chunks of the scratch buffer", checkAcrossChunks);

test("another text may be read between two strings with escapes", () => {
  for (const [outer, inner] of [
    ["a\n", "語\t"],
    ["語\n", "b\t"],
    ["語\n", "本\t"],
  ]) {
    const between = () => expect(scanStrings(JSON.stringify([inner, inner]))).toEqual([inner, inner]);
    expect(scanStrings(JSON.stringify([outer, outer, outer]), between)).toEqual([outer, outer, outer]);
  }
});

test("names that differ only beyond Latin-1 are told apart by the scanner itself, however they are spelt", () => {
  const names = Array.from({ length: 5000 }, (_, i) => `"${String.fromCharCode(0x4e00 + i)}a":0`);
  const skip = (scanner, at) => {
    scanner.end = skipValue(scanner, at, 0);
  };
  const isFine = (members) => scanDocument(`{${members}}`, undefined, skip, { maxDepth: 1 }) !== REFUSED;
  expect([names, [...names, names[7]], [...names, '"\\u4e07a":0']].map(isFine)).toEqual([true, false, false]);
});

test.each([0, 1, 200, 4000])(
  "a number that is too long is refused beside %i characters of prose",
  (length) => {
    const text = `{"body":"${"a".repeat(length)}","n":0.${"1".repeat(999)}}`;
    expect(planOf(leaf("unknown")).read(text).issues).toHaveLength(1);
  },
);

test.each([{}, { node: "24", deno: "2" }, { node: "24", bun: "1" }])(
  "only Node's own `Buffer` is used, not that of %j",
  (versions) => {
    expect(openScratch()).toBeDefined();
    vi.stubGlobal("process", { versions });
    const opened = openScratch();
    vi.unstubAllGlobals();
    expect(opened).toBeUndefined();
  },
);
