import { describe, expect, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";
import { attempt, zodHas } from "./support/issues.js";
import { plainSchemas } from "./support/plain-schemas.js";
import { damage, forAll } from "./support/random.js";

// Every key in the generated schemas and values is one word in small letters.
const variants = {
  "no combinator": (schema) => wire(schema),
  "a policy that changes nothing": (schema) =>
    wire(schema).policy({ casing: "snake_case", names: "ignoreCase" }),
};

const inputsFor = (rng, sample) => [
  sample(),
  sample(),
  damage(rng, sample()),
  damage(rng, damage(rng, sample())),
];
const show = (text, input) =>
  `${text} on ${JSON.stringify(input, (_, v) => (typeof v === "bigint" || v === undefined ? `<${v}>` : v))}`;

/** Promises settle in an order of their own, and the issues with them. */
const unordered = (outcome) =>
  outcome.issues
    ? { issues: outcome.issues.map(({ code, path }) => `${code}@${path}`).sort() }
    : outcome.thrown
      ? outcome
      : { accepted: true };

describe.each(Object.entries(variants))("with %s, a wire does as Zod", (name, wrap) => {
  /** Where the sides of an intersection differ, Zod throws. A wire joins equal sets, and under a policy lets the declaring side win. */
  const clashes = (expected, text) =>
    (name !== "no combinator" || /\bset\b/.test(text)) && /Unmergable/.test(expected.thrown);

  test("decoding gives the same data and issues, and calls back as often", async () => {
    const verdicts = { data: 0, issues: 0, thrown: 0 };
    await forAll(300, async (rng) => {
      const { schema, text, sample, counter } = plainSchemas(rng);
      // An `.optional()` of older releases reports a prefault that fails, since that has replaced its input.
      if (!zodHas(5) && /prefault.*optional/.test(text)) return;
      const wired = wrap(schema);
      for (const input of inputsFor(rng, sample)) {
        counter.calls = 0;
        const expected = await attempt(() => schema.safeParse(input));
        const zods = counter.calls;
        counter.calls = 0;
        if (clashes(expected, text)) continue;
        expect(await attempt(() => wired.safeParse(input)), show(text, input)).toStrictEqual(expected);
        if ("data" in expected) expect(counter.calls, show(text, input)).toBe(zods);
        else expect(counter.calls, show(text, input)).toBeLessThanOrEqual(2 * zods);
        verdicts[Object.keys(expected)[0]]++;
      }
    });
    expect(Math.min(verdicts.data, verdicts.issues)).toBeGreaterThan(250);
  });

  test("encoding gives the same data and issues", () =>
    forAll(250, async (rng) => {
      const { schema, text, sample, counter } = plainSchemas(rng);
      const wired = wrap(schema);
      for (const input of inputsFor(rng, sample)) {
        counter.refusedUnions = 0;
        const expected = await attempt(() => z.safeEncode(schema, input));
        // When encoding, Zod loses the issue of a refinement that refuses the value of a union.
        if (clashes(expected, text) || counter.refusedUnions) continue;
        // Inside a recursive union it also reuses a trial that skipped the checks, and writes what it then refuses.
        const isRefusedBack = () => "data" in expected && !schema.safeParse(expected.data).success;
        if (/nested.*refine/.test(text) && isRefusedBack()) continue;
        expect(await attempt(() => z.safeEncode(wired, input)), show(text, input)).toStrictEqual(expected);
      }
    }));

  test("async decoding gives the same data and issues", () =>
    forAll(150, async (rng) => {
      const { schema, text, sample } = plainSchemas(rng, { asynchronous: true });
      const wired = wrap(schema);
      for (const input of inputsFor(rng, sample)) {
        const expected = await attempt(() => schema.safeParseAsync(input));
        if (clashes(expected, text)) continue;
        const actual = await attempt(() => wired.safeParseAsync(input));
        expect(unordered(actual), show(text, input)).toEqual(unordered(expected));
        // A catch's value lists messages, whose order is a matter of timing too.
        if (!text.includes("catch")) expect(actual.data, show(text, input)).toEqual(expected.data);
      }
    }));

  test("parseJson gives what parse(JSON.parse(text)) gives", () =>
    forAll(250, async (rng) => {
      const { schema, text, sample } = plainSchemas(rng);
      const wired = wrap(schema);
      for (const value of [sample(), sample(), damage(rng, sample(), true)]) {
        const json = JSON.stringify(value, undefined, rng.pick([0, 0, 1])) ?? "null";
        const expected = await attempt(() => schema.safeParse(JSON.parse(json)));
        // From text a date is a string, which Zod refuses. An untyped side yields to the other.
        const mayYield =
          /Unmergable/.test(expected.thrown) && /unknown|json|loose|catchall|codec|pipe|\bset\b/.test(text);
        if (mayYield || json.includes("1970-01-01T")) continue;
        const actual = await attempt(() => wired.safeParseJson(json));
        expect(actual.thrown, `${text} on ${json}`).toBe(expected.thrown);
        const unplaced = JSON.stringify(actual.issues, (key, part) =>
          key === "position" ? undefined : part,
        );
        expect(unplaced && JSON.parse(unplaced), `${text} on ${json}`).toEqual(
          expected.issues && JSON.parse(JSON.stringify(expected.issues)),
        );
        expect(actual.data, `${text} on ${json}`).toStrictEqual(expected.data);
        for (const issue of actual.issues ?? []) expect(issue.position.offset).toBeLessThan(json.length);
      }
    }));
});

test.each([
  [
    "a failed check stops a pipe",
    z
      .string()
      .min(10)
      .pipe(z.string())
      .optional()
      .refine(() => false),
    "a",
  ],
  ["a field named __proto__", z.strictObject({ ["__proto__"]: z.string() }), JSON.parse('{"__proto__":"a"}')],
  [
    "an enum key named __proto__",
    z.record(z.enum(["__proto__", "a"]), z.int()),
    JSON.parse('{"__proto__":1,"a":2}'),
  ],
])("%s, as in Zod", async (name, schema, input) => {
  // Older releases copy such a member into the prototype.
  const calls = name.includes("__proto__") && !zodHas(6) ? [] : [z.safeEncode, z.safeParse];
  for (const call of calls)
    expect(await attempt(() => call(wire(schema), input))).toStrictEqual(
      await attempt(() => call(schema, input)),
    );
});
