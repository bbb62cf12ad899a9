import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkText, texts } from "../../test/oracle.js";
import { leaf, object, planOf, reasonsOf } from "../../test/support.js";

test("generated and damaged texts get JSON.parse's verdict and value, outside the documented differences", () => {
  const counts = { true: 0, false: 0 };
  fc.assert(
    fc.property(texts, (text) => void counts[checkText(text)]++),
    { seed: 1, numRuns: 2000 },
  );
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(400);
});

test("names that share a hash are told apart, however many", () => {
  // These differ only in bits that the scanner's byte view of the text drops.
  const names = Array.from({ length: 400 }, (_, i) => String.fromCharCode(((i + 1) << 7) | ((i + 1) & 0x7f)));
  const text = (list) => `{"x":{${list.map((name) => `"${name}":0`)}}}`;
  expect(planOf(object({})).read(text(names)).issues).toEqual([]);
  expect(reasonsOf(planOf(object({})).read(text([...names, names[0]])))).toEqual([
    `duplicate_key@x.${names[0]}`,
  ]);
});

const suite = process.env.JSON_TEST_SUITE;

describe.skipIf(!suite)("JSONTestSuite, from the folder in JSON_TEST_SUITE", () => {
  const untyped = planOf(leaf("unknown"));
  const skipping = planOf(object({}));
  const cases = (prefix) =>
    readdirSync(suite)
      .filter((name) => name.startsWith(prefix) && name.endsWith(".json"))
      .map((name) => [name, readFileSync(join(suite, name))]);
  const skipped = (bytes, options) =>
    skipping.read(Buffer.concat([Buffer.from('{"x":'), bytes, Buffer.from("}")]), options);

  test("every y_ is accepted, with JSON.parse's value", () => {
    expect(cases("y_").length).toBeGreaterThan(90);
    for (const [name, bytes] of cases("y_")) {
      const options = name.includes("duplicated_key") ? { duplicateKeys: "last" } : undefined;
      expect(untyped.read(bytes, options), name).toEqual({ value: JSON.parse(bytes), issues: [] });
      expect(skipped(bytes, options).issues, name).toEqual([]);
    }
  });

  test("every n_ is refused", () => {
    expect(cases("n_").length).toBeGreaterThan(180);
    for (const [name, bytes] of cases("n_"))
      expect([untyped.read(bytes).malformed, skipped(bytes).malformed], name).toEqual([true, true]);
  });

  test("each i_ gets the documented verdict", () => {
    const choices = [
      [/huge_exp$|overflow/, "unsafe_number"],
      [
        /utf16.._no_BOM|invalid_utf-8|UTF-8_invalid|UTF8_surrogate|iso_latin|lone_utf8|not_in_unicode|overlong|truncated-utf-8/,
        "invalid_encoding",
      ],
    ];
    expect(cases("i_").length).toBeGreaterThan(30);
    for (const [name, bytes] of cases("i_")) {
      const expected = choices.find(([pattern]) => pattern.test(name.replace(".json", "")))?.[1];
      expect(untyped.read(bytes).issues[0]?.params.reason, name).toBe(expected);
    }
  });
});
