// Long lists of records, which reach what short texts don't: remembered gaps, a byte view made in
// chunks, shared copies of strings, and strings with escapes that lie across chunks.
import { deepStrictEqual, equal } from "node:assert/strict";
import fc from "fast-check";
import { REFUSED } from "../src/issues/outcome.js";
import { scanString } from "../src/json/scan-string.js";
import { scanDocument } from "../src/json/scan-values.js";
import { CHUNK } from "../src/json/scratch.js";
import { leaf, object, planOf } from "./support.js";

const optional = (type) => ({ kind: "optional", inner: leaf(type) });
const FIELDS = { a: optional("string"), a_longer_name: optional("string"), é: optional("number") };
/** A plan with a bigint is read by the scanner in every runtime. */
const plans = [FIELDS, { ...FIELDS, absent: optional("bigint") }].map((fields) =>
  planOf({ kind: "array", element: object(fields) }),
);

const LATIN_1 = ["word ", "é", "ÿ", '"', '":', "\\", "\n", "\u001f", "0"];
const WIDE = [...LATIN_1, "日本語", "😀", "\ud800", "\u0122", "\u015c", "\uffff"];

function lists(words) {
  const strings = fc
    .tuple(fc.array(fc.constantFrom(...words), { maxLength: 5 }), fc.constantFrom(1, 1, 4, 60))
    .map(([parts, times]) => parts.join("").repeat(times));
  const names = {
    a: strings,
    a_longer_name: strings,
    é: fc.integer(),
    ...(words === WIDE && { ũ: strings }),
  };
  return fc.array(fc.record(names, { requiredKeys: [] }), { minLength: 20, maxLength: 150 });
}

const edit = fc.tuple(
  fc.nat(),
  fc.nat(1),
  fc.constantFrom("", " ", ",", '"', "}", "é", "\udc00", '"a":"",', "\\", "\\u12", "\n"),
);

/** As Python and PHP write text. */
const inAscii = (text) =>
  text.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A text, and the same with one edit. */
export const longTexts = fc
  .tuple(fc.oneof(lists(LATIN_1), lists(WIDE)), fc.constantFrom("", " ", "\t", "      "), fc.boolean(), edit)
  .map(([list, indent, isEscaped, [place, removed, added]]) => {
    const plain = JSON.stringify(list, undefined, indent);
    const text = isEscaped ? inAscii(plain) : plain;
    const at = text.indexOf('"', place % text.length) + (place % 3 ? 0 : 1);
    return [text, text.slice(0, at) + added + text.slice(at + removed)];
  });

export function checkLongText([text, edited]) {
  const expected = JSON.parse(text).map(({ ũ: _, ...declared }) => declared);
  for (const records of plans) {
    for (const input of [text, Buffer.from(text)]) deepStrictEqual(records.read(input).value, expected);
    for (const input of [edited, Buffer.from(edited)])
      deepStrictEqual(records.read(input), records.read(input, undefined, { jitless: true }));
  }
}

/** What the scanner by itself makes of a list of strings. A plan would hide its refusal, by asking the reader. */
export const scanStrings = (text, between = () => {}) =>
  scanDocument(
    text,
    undefined,
    (scanner, start) => {
      const strings = [];
      for (let at = start; text[at] !== "]"; at = scanner.end, between()) {
        const string = scanString(scanner, at + 1);
        if (string === REFUSED) return string;
        strings.push(string);
      }
      scanner.end++;
      return strings;
    },
    { maxDepth: 1 },
  );

/** Has each kind of character and escape lie at each offset from the end of a chunk. */
export function checkAcrossChunks() {
  for (const filler of ["x", "é", "語"]) {
    for (const literal of ["\\n", '\\"', "\\\\", "\\u00e9", "\\u8a9e", "\\ud83d\\ude00", "😀", '","']) {
      for (let shift = -12; shift < 4; shift++) {
        const text = `["\\t${filler.repeat(CHUNK + shift)}${literal.repeat(3)}","\\/"]`;
        deepStrictEqual(scanStrings(text), JSON.parse(text));
        for (const fault of ["\\x", "\\u12g4", "\n"])
          equal(
            scanStrings(`${text.slice(0, 4 + CHUNK + shift)}${fault}${text.slice(4 + CHUNK + shift)}`),
            REFUSED,
          );
      }
    }
  }
}
