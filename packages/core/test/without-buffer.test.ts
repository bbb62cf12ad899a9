// The ways of reading in a runtime that lacks Node's `Buffer`, as browsers do.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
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
