import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFractions, fractions } from "./fractions.js";
import { checkLongText, longTexts } from "./long-texts.js";
import { leaf, planOf } from "./support.js";

test("fractions are read to the same bits as the engine's", () => {
  fc.assert(fc.property(fractions, checkFractions), { seed: 1, numRuns: 300 });
});

test("long texts in any script read as the engine reads them, as strings and as bytes", () => {
  fc.assert(fc.property(longTexts, checkLongText), { seed: 1, numRuns: 60 });
});

test("a pair of surrogates may lie across two pieces of the text", () => {
  const strings = planOf({ kind: "array", element: leaf("string") });
  for (let shift = 0; shift < 8; shift++) {
    const value = ["x".repeat(shift), ...Array(1700).fill("😀")];
    expect(strings.read(JSON.stringify(value)).value).toEqual(value);
  }
});

test.each([0, 1, 200, 4000])(
  "a number that is too long is refused beside %i characters of prose",
  (length) => {
    const text = `{"body":"${"a".repeat(length)}","n":0.${"1".repeat(999)}}`;
    expect(planOf(leaf("unknown")).read(text).issues).toHaveLength(1);
  },
);
