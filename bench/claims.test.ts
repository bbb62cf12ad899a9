// Runs the tables of docs/comparison.md.
import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/jtd.js";
import { type } from "arktype";
import * as lossless from "lossless-json";
import * as S from "sury";
import * as v from "valibot";
import { expect, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";
import { score } from "./infer-trial.js";

const readers = {
  wireshape: wire(z.object({ n: z.number() })).parseJson,
  "`JSON.parse` + Zod": (text) => z.object({ n: z.number() }).parse(JSON.parse(text)),
  Valibot: (text) => v.parse(v.pipe(v.string(), v.parseJson(), v.object({ n: v.number() })), text),
  ArkType: (text) => type("string.json.parse").to({ n: "number" }).assert(text),
  Sury: S.decodeOrThrow(S.jsonString, S.schema({ n: S.number })),
  "Ajv's JTD parser": new Ajv().compileParser({ properties: { n: { type: "float64" } } }),
  "lossless-json": lossless.parse,
};

function cell(read, text) {
  try {
    const value = read(text);
    return value === undefined ? "refused" : `\`${lossless.stringify(value)}\``;
  } catch {
    return "refused";
  }
}

const page = readFileSync(new URL("../docs/comparison.md", import.meta.url), "utf8");
const [[[, ...names], , ...rows], [, , ...inferences]] = page.match(/(^\|.*\|\n)+/gm).map((table) =>
  table
    .trim()
    .split("\n")
    .map((line) =>
      line
        .slice(2, -2)
        .split(" | ")
        .map((text) => text.trim()),
    ),
);

test.each(rows)("%s", (text, ...claims) => {
  expect(names).toEqual(Object.keys(readers));
  expect(names.map((name) => cell(readers[name], text.slice(1, -1)))).toEqual(claims);
});

test.each(inferences)(
  "what %s infers from the webhooks",
  async (tool, accepted, equal, typed) => {
    const found = await score(tool.split(" ")[0], "even", 20);
    expect([`${found.accepted} of ${found.tried}`, `${found.equal}`]).toEqual([accepted, equal]);
    // Only one leaf in twenty is tried here.
    expect(Math.abs(100 * found.typed - Number.parseInt(typed, 10))).toBeLessThan(2);
  },
  180_000,
);
