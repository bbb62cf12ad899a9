import fc from "fast-check";
import jsonMergePatch from "json-merge-patch";
import { expect, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";
import { damage, deepFreeze, forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, 0, 1, "a", true),
    fc.array(tie("json"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("a", "b", "c", ""), tie("json"), { noNullPrototype: true }),
    fc.dictionary(fc.constantFrom("a", "b"), tie("json"), { noNullPrototype: true }),
  ),
}));

test.each([
  ["z.unknown()", z.unknown()],
  ["z.json()", z.json()],
])("on %s a merge is RFC 7396, as json-merge-patch has it", (_, schema) => {
  const wired = wire(schema);
  const property = fc.property(json, json, (target, patch) => {
    const expected = jsonMergePatch.apply(structuredClone(target), structuredClone(patch));
    expect(wired.merge(deepFreeze(target), deepFreeze(patch))).toEqual(expected);
    expect(wired.mergeJson(structuredClone(target), JSON.stringify(patch), { inPlace: true })).toEqual(
      expected,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

/** Leaves out some members of wire data, and sets some to null. */
function thin(rng, value) {
  if (Array.isArray(value)) return rng.chance(0.3) ? value.map((element) => thin(rng, element)) : value;
  if (value?.constructor !== Object) return value;
  const kept = Object.entries(value).filter(() => rng.chance(0.7));
  return Object.fromEntries(kept.map(([name, member]) => [name, rng.chance(0.1) ? null : thin(rng, member)]));
}

test("the laws of merging hold for generated schemas", async () => {
  const verdicts = { accepted: 0, refused: 0 };
  await forAll(300, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng, { defaults: true });
    for (let round = 0; round < 3; round++) {
      const [sent, decoded] = sample();
      const current = deepFreeze(structuredClone(decoded));
      const patch = deepFreeze(
        rng.pick([thin(rng, sample()[0]), thin(rng, sent), damage(rng, sample()[0], true)]),
      );
      const context = `${text}: ${toText(patch)} onto ${toText(sent)}`;
      const result = schema.safeMerge(current, patch);
      const mutable = structuredClone(decoded);
      const inPlace = schema.safeMerge(mutable, patch, { inPlace: true });
      verdicts[result.success ? "accepted" : "refused"]++;
      expect(inPlace.success, context).toBe(result.success);
      if (!result.success) {
        expect(mutable, `a refused patch changes nothing. ${context}`).toStrictEqual(decoded);
        continue;
      }
      expect(inPlace.data, `in place is the same. ${context}`).toStrictEqual(result.data);
      expect(schema.safeMerge(result.data, patch), `twice is once. ${context}`).toEqual(result);
      const encoded = schema.safeEncode(result.data);
      expect(encoded.error, `the result encodes. ${context}`).toBeUndefined();
      expect(schema.safeParse(encoded.data), `the result parses back. ${context}`).toEqual(result);
    }
  });
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(150);
});

test("the empty patch changes nothing, and a patch from text is the same patch", () =>
  forAll(200, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng, { defaults: true });
    const holder = wire(z.object({ held: schema }));
    const [sent, decoded] = sample();
    const current = deepFreeze({ held: decoded });
    expect(holder.merge(current, {}), text).toBe(current);
    if (sent?.constructor === Object && !/^((wire|preprocess)\()*raw/.test(text))
      expect(schema.merge(decoded, {}), text).toStrictEqual(decoded);
    const patch = thin(rng, sample()[0]);
    const [fromText, fromValue] = [
      schema.safeMergeJson(decoded, toText(patch)),
      schema.safeMerge(decoded, patch),
    ];
    expect([fromText.success, fromText.data], `${text}: ${toText(patch)}`).toEqual([
      fromValue.success,
      fromValue.data,
    ]);
  }));
