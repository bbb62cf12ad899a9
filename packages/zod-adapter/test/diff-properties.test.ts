import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import jsonMergePatch from "json-merge-patch";
import { expect, test } from "vitest";
import { wire } from "wireshape";
import { safeDiff, safeDiffAsync, safeDiffJson } from "wireshape/edit";
import * as z from "zod";
import { blend } from "./support/documents.js";
import { issuesOf, zodHas } from "./support/issues.js";
import { plainSchemas } from "./support/plain-schemas.js";
import { deepFreeze, forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const lands = (schema, before, patch, after) =>
  isDeepStrictEqual(schema.safeMerge(before, patch).data, after);

/** Each patch that lacks one member of `patch`, outside its arrays. */
function* smaller(patch) {
  if (typeof patch !== "object" || !patch || Object.getPrototypeOf(patch) !== Object.prototype) return;
  for (const [name, member] of Object.entries(patch)) {
    const { [name]: _, ...others } = patch;
    yield others;
    for (const part of smaller(member)) yield { ...others, [name]: part };
  }
}

test("with combinators, a patch lands on the value, and needs every member", async () => {
  const counts = { patched: 0, refused: 0 };
  await forAll(250, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng, { defaults: true });
    const [[sent, before], [other]] = [deepFreeze(sample()), sample()];
    for (const next of [sent, blend(rng, sent, other), other]) {
      const { success, data: after } = schema.safeParse(next);
      // A small bigint in untyped data is a number once it has been text.
      if (!success || !isDeepStrictEqual(schema.safeParseJson(toText(next)).data, after)) continue;
      const context = `${text}\n${toText(sent)}\nto ${toText(next)}`;
      const [patch, json] = [
        safeDiff(schema, before, deepFreeze(after)),
        safeDiffJson(schema, before, after),
      ];
      expect(issuesOf(json), context).toEqual(issuesOf(patch));
      counts[patch.success ? "patched" : "refused"]++;
      if (!patch.success) {
        expect(new Set(patch.error.issues.map((issue) => issue.params?.reason)), context).toEqual(
          new Set(["not_patchable"]),
        );
        expect(lands(schema, before, next, after), `the whole value is a patch. ${context}`).toBe(false);
        continue;
      }
      expect(schema.merge(before, patch.data), context).toEqual(after);
      expect(schema.mergeJson(before, json.data), context).toEqual(after);
      // Before Zod 4.2 a plain default can't be told from a computed one, and is sent.
      for (const less of zodHas(2) ? smaller(patch.data) : [])
        expect(lands(schema, before, less, after), `${toText(less)} does for ${json.data}. ${context}`).toBe(
          false,
        );
    }
  });
  expect(counts.refused).toBeGreaterThan(5);
  expect(counts.patched).toBeGreaterThan(counts.refused * 10);
});

test.each([false, true])(
  "with plain Zod schemas no patch lands differently, async: %s",
  async (asynchronous) => {
    let patched = 0;
    await forAll(300, async (rng) => {
      const { schema: plain, text, sample } = plainSchemas(rng, { asynchronous });
      const schema = wire(plain);
      const stableValue = async (data) => {
        const value = await schema.parseAsync(data);
        const again = await schema.parseAsync(await schema.encodeAsync(value));
        return isDeepStrictEqual(value, again) ? { value } : undefined;
      };
      const [first, second] = [sample(), sample()];
      const [before, ...afters] = await Promise.all(
        [first, blend(rng, first, second), second].map((data) => stableValue(data).catch(() => undefined)),
      );
      for (const after of afters.filter((found) => found && before)) {
        const context = `${text}\n${toText([before.value, after.value])}`;
        const patch = await safeDiffAsync(schema, before.value, after.value);
        if (patch.success) {
          expect(await schema.mergeAsync(before.value, patch.data), context).toEqual(after.value);
          patched++;
        } else {
          const whole = await schema.safeMergeAsync(before.value, await schema.encodeAsync(after.value));
          expect(whole, `the whole value is a patch. ${context}`).not.toStrictEqual({
            success: true,
            data: after.value,
          });
        }
      }
    });
    expect(patched).toBeGreaterThan(120);
  },
);

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, 0, 1, "a", true),
    fc.array(tie("json"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("a", "b", "c"), tie("json"), { noNullPrototype: true }),
    fc.dictionary(fc.constantFrom("a", "b"), tie("json"), { noNullPrototype: true }),
  ),
}));

test("on untyped data it finds a patch whenever RFC 7396 has one, as json-merge-patch applies it", () => {
  const apply = (target, patch) => jsonMergePatch.apply(structuredClone(target), structuredClone(patch));
  const property = fc.property(
    json,
    json,
    fc.constantFrom(z.unknown(), z.json()),
    (before, patch, schema) => {
      const after = apply(before, patch);
      expect(apply(before, JSON.parse(safeDiffJson(schema, before, after).data))).toEqual(after);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
