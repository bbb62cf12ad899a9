import { expect, test } from "vitest";
import { parseForm, safeParseForm, toSearchParams } from "wireshape/form";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";
import { forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const TEXTS = ["a", "0", "on", "false", "1,5", " x ", "a&b=c", "a+b%", "é😀", "\r\n", "[]", "2024-05-31"];
const KEYS = ["a", "b", "7", "a.b", "x y", "constructor"];

/** A schema, and a maker of its values, all of which a form can hold. */
function formSchema(rng, depth) {
  const leaves = [
    [z.string(), () => rng.pick(TEXTS)],
    [z.number(), () => (rng.below(2001) - 1000) * 10 ** (rng.below(61) - 30)],
    [z.bigint(), () => BigInt(rng.below(2001) - 1000) ** 9n],
    [z.boolean(), () => rng.chance(0.5)],
    [z.date(), () => new Date((rng.below(2e9) - 1e9) * 10007)],
    [z.literal(["x", 1, true]), () => rng.pick(["x", 1, true])],
  ];
  if (!depth || rng.chance(0.3)) return rng.pick(leaves);
  const [[a, makeA], [b, makeB]] = [formSchema(rng, depth - 1), formSchema(rng, depth - 1)];
  const [leaf, makeLeaf] = rng.pick(leaves);
  return rng.pick([
    [z.array(a), () => rng.times(3, makeA)],
    [z.tuple([a, b]), () => [makeA(), makeB()]],
    [z.object({ a, "b.c": b }), () => ({ a: makeA(), "b.c": makeB() })],
    [z.object({ a: leaf.optional() }), () => (rng.chance(0.5) ? { a: makeLeaf() } : {})],
    [leaf.nullable(), () => (rng.chance(0.5) ? makeLeaf() : null)],
    [z.record(z.string(), a), () => Object.fromEntries(rng.some(KEYS, 3).map((key) => [key, makeA()]))],
    [
      z.discriminatedUnion("t", [z.object({ t: z.literal(1), v: a }), z.object({ t: z.literal("b"), v: b })]),
      () => (rng.chance(0.5) ? { t: 1, v: makeA() } : { t: "b", v: makeB() }),
    ],
  ]);
}

test("a value of the everyday kinds is never refused, and reads back from its text in any order of names", () =>
  forAll(150, (rng) => {
    const [inner, make] = formSchema(rng, 3);
    const [schema, value] = [z.object({ v: inner }), { v: make() }];
    const params = new URLSearchParams(`${toSearchParams(schema, value)}`);
    expect(parseForm(schema, params), `${params}`).toEqual(value);
    params.sort();
    expect(parseForm(schema, params), `${params}`).toEqual(value);
  }));

test("under any chain of combinators, a value reads back or is refused, and most are not refused", async () => {
  const counts = { written: 0, refused: 0 };
  await forAll(100, (rng) => {
    const { schema: inner, text, sample } = wiredSchemas(rng, { defaults: rng.chance(0.5) });
    const [schema, value] = [z.object({ v: inner }), { v: sample()[1] }];
    let params: URLSearchParams;
    try {
      params = toSearchParams(schema, value);
    } catch (error) {
      expect(issuesOf({ error })[0], `${text} on ${toText(value)}: ${error}`).toMatch(/^not_form@/);
      counts.refused++;
      return;
    }
    counts.written++;
    expect(parseForm(schema, new URLSearchParams(`${params}`)), `${text} on ${params}`).toEqual(value);
  });
  expect(counts.written).toBeGreaterThan(counts.refused);
});

test("any names and texts give a result, and what is accepted is valid", () =>
  forAll(150, (rng) => {
    const schema = z.object({ v: formSchema(rng, 3)[0] });
    const steps = [".a", "[b.c]", ".0", "[1]", "[]", ".t", ".v", "[", ".", ".__proto__"];
    const entries = rng.times(4, () => [
      `v${rng.times(3, () => rng.pick(steps)).join("")}`,
      rng.pick(["", "1", ...TEXTS]),
    ]);
    const result = safeParseForm(schema, entries);
    if (result.success) expect(schema.safeParse(result.data).success).toBe(true);
    else expect(result.error.issues.every(({ message }) => message)).toBe(true);
  }));
