// Stored JSON outlives an upgrade: what a release wrote must read back to the same value.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as wireshape from "wireshape";
import * as z from "zod";
import { casesOf, POLICIES } from "./released-texts/cases.mjs";
import { zodHas } from "./support/issues.js";

const folder = new URL("released-texts/", import.meta.url);
const releases = readdirSync(folder)
  .filter((file) => file.endsWith(".json"))
  .map((file) => [file.replace(".json", ""), JSON.parse(readFileSync(new URL(file, folder), "utf8"))]);
const cases = casesOf(z, wireshape);

test("each case was written by some release", () => {
  expect(Object.keys(cases).filter((name) => !releases.some(([, recorded]) => name in recorded))).toEqual([]);
});

// The one text with two meanings. The later release wins, and its changelog says what to do.
const AMBIGUOUS = "a number that prints other digits";
test("0.1.0 wrote 2^60 in a union with the text that 0.2.0 wrote for a bigint", () => {
  const recorded = Object.fromEntries(releases);
  expect(Object.keys(recorded["0.1.0"][AMBIGUOUS])).toEqual(["[1152921504606847000]"]);
  expect(Object.keys(recorded["0.2.0"]["a bigint of those digits"])).toContain("[1152921504606847000]");
});

/** Early releases of Zod 4 refuse every key of `z.record(z.number(), ...)`. */
const NUMERIC_KEYS = ["numeric keys", "integer keys", "numeric keys past 2^53"];

describe.each(releases)("what %s wrote is read back", (version, recorded) => {
  const names = Object.keys(recorded)
    .filter((name) => version !== "0.1.0" || name !== AMBIGUOUS)
    .filter((name) => zodHas(3) || !NUMERIC_KEYS.includes(name));

  test.each(names)("%s", (name) => {
    const [schema, ...values] = cases[name]();
    for (const [text, labels] of Object.entries(recorded[name])) {
      for (const label of labels.split(" ")) {
        const { data, error } = wireshape.wire(z.array(schema)).policy(POLICIES[label]).safeParseJson(text);
        expect.soft(data ?? error.issues, `${label}: ${text}`).toStrictEqual(values);
      }
    }
  });
});
