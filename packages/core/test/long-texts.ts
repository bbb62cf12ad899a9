// Long lists of records, which reach what short texts don't: remembered gaps, a shadow made in
// pieces, shared copies of strings, and the engine's parser for prose.
import { deepStrictEqual } from "node:assert/strict";
import fc from "fast-check";
import { leaf, object, planOf } from "./support.js";

const optional = (type) => ({ kind: "optional", inner: leaf(type) });
const records = planOf({
  kind: "array",
  element: object({ a: optional("string"), a_longer_name: optional("string"), é: optional("number") }),
});

const words = fc.constantFrom("word ", "é", "日本語", "😀", "\ud800", '"', '":', "\\", "\n", "0", "\u0122");
const strings = fc
  .tuple(fc.array(words, { maxLength: 5 }), fc.constantFrom(1, 1, 4, 60))
  .map(([parts, times]) => parts.join("").repeat(times));
const record = fc.record(
  { a: strings, a_longer_name: strings, é: fc.integer(), ũ: strings },
  { requiredKeys: [] },
);
const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", " ", ",", '"', "}", "é", "\udc00", '"a":"",'));

/** A text, and the same with one edit. */
export const longTexts = fc
  .tuple(fc.array(record, { minLength: 20, maxLength: 150 }), fc.constantFrom("", " ", "\t", "      "), edit)
  .map(([list, indent, [place, removed, added]]) => {
    const text = JSON.stringify(list, undefined, indent);
    const at = text.indexOf('"', place % text.length) + (place % 3 ? 0 : 1);
    return [text, text.slice(0, at) + added + text.slice(at + removed)];
  });

export function checkLongText([text, edited]) {
  const expected = JSON.parse(text).map(({ ũ: _, ...declared }) => declared);
  for (const input of [text, Buffer.from(text)]) deepStrictEqual(records.read(input).value, expected);
  for (const input of [edited, Buffer.from(edited)])
    deepStrictEqual(records.read(input), records.read(input, undefined, { jitless: true }));
}
