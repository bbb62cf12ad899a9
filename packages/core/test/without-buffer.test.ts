// The scanner's ways for a runtime that lacks Node's `Buffer`, as browsers do.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { bench } from "../src/json/workbench.js";
import { checkAcrossPieces, checkLongText, longTexts } from "./long-texts.js";
import { checkText, texts } from "./oracle.js";

vi.hoisted(() => Reflect.deleteProperty(Buffer.prototype, "ucs2Write"));

test("texts read as the engine reads them", () => {
  expect(bench).toBeUndefined();
  fc.assert(fc.property(longTexts, checkLongText), { seed: 2, numRuns: 60 });
  fc.assert(
    fc.property(texts, (text) => void checkText(text)),
    { seed: 2, numRuns: 1000 },
  );
  checkAcrossPieces();
});
