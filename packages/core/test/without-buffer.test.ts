// The ways of reading in a runtime that lacks Node's `Buffer`, as browsers do.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { REFUSED } from "../src/issues/outcome.js";
import { scanDocument, scanValue } from "../src/json/scan-values.js";
import { scratch } from "../src/json/scratch.js";
import { checkAcrossChunks, checkLongText, longTexts } from "./long-texts.js";
import { checkText, texts } from "./oracle.js";

vi.hoisted(() => Object.defineProperty(process.versions, "deno", { value: "2" }));

test("texts read as the engine reads them", () => {
  expect(scratch).toBeUndefined();
  fc.assert(fc.property(longTexts, checkLongText), { seed: 2, numRuns: 60 });
  fc.assert(
    fc.property(texts, (text) => void checkText(text)),
    { seed: 2, numRuns: 1000 },
  );
  checkAcrossChunks();
});

test.each(["a", "é", "語", "😀"])("a short text that ends in %s is read at each length", (last) => {
  for (let length = 300; length >= 0; length--) {
    const a = "x".repeat(length) + last;
    const text = JSON.stringify({ a });
    expect(scanDocument(text, undefined, scanValue, { maxDepth: 2 })).toEqual({ a });
    expect(scanDocument(`{"a":1,${text.slice(1)}`, undefined, scanValue, { maxDepth: 2 })).toBe(REFUSED);
  }
});
