import { expect, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";
import { expectTravels, issuesOf, zodHas } from "./support/issues.js";
import { forAll } from "./support/random.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const omitting = (schema) => wire(schema).policy({ nulls: "omit" });
const text = z.string().nullable();

test("a nullable field is left out when null, and is null when missing, at every depth", () => {
  const Row = omitting(z.object({ bio: text, id: z.int(), tags: z.array(z.object({ note: text })) }));
  expectTravels(Row, '{"id":1,"tags":[{},{"note":"null"}]}', {
    bio: null,
    id: 1,
    tags: [{ note: null }, { note: "null" }],
  });
  expect(Row.parseJson('{"id":1,"bio":null,"tags":[]}')).toStrictEqual({ bio: null, id: 1, tags: [] });
  expect(Row.parse({ id: 1, bio: undefined, tags: [] })).toStrictEqual({ bio: null, id: 1, tags: [] });
  expect(Row.encode({ bio: null, id: 1, tags: [] })).toStrictEqual({ id: 1, tags: [] });
  expect(Row.stringify({ bio: null, id: 1, tags: [] }, { space: 1 })).toBe('{\n "id": 1,\n "tags": []\n}');
  expect(issuesOf(Row.safeParse({ id: null, tags: [] }))).toEqual(["invalid_type@id"]);
  expect(issuesOf(Row.safeStringify({ id: 1, tags: [] }))).toEqual(["invalid_type@bio"]);
});

test("any way of asking for null counts, and checks see the null", async () => {
  expectTravels(omitting(z.object({ a: z.union([z.int(), z.null()]), b: z.null() })), "{}", {
    a: null,
    b: null,
  });
  const Checked = omitting(z.object({ a: text.refine(async (a) => a !== null) }));
  for (const _ of [1, 2]) expect(issuesOf(await Checked.safeParseJsonAsync("{}"))).toEqual(["custom@a"]);
});

test("null is written where a missing member would read back as something else", () => {
  const Row = omitting(
    z.object({
      optional: text.optional(),
      preset: text.default("x"),
      any: z.unknown(),
      list: z.array(text),
      pair: z.tuple([text]),
      byKey: z.record(z.string(), text),
    }),
  );
  const row = { optional: null, preset: null, any: null, list: [null], pair: [null], byKey: { k: null } };
  expectTravels(Row, JSON.stringify(row), row);
});

test.runIf(zodHas(2))("a default of null is left out", () => {
  expectTravels(omitting(z.object({ a: text.default(null), b: text.default("x") })), '{"b":"x"}', {
    a: null,
    b: "x",
  });
});

test("options that a literal or a required member tells apart leave nulls out", () => {
  const [cat, dog] = ["cat", "dog"].map((kind) => z.object({ kind: z.literal(kind), name: text }));
  for (const union of [z.union([cat, dog, z.array(cat)]), z.discriminatedUnion("kind", [cat, dog])])
    expectTravels(omitting(union), '{"kind":"dog"}', { kind: "dog", name: null });
  const Reply = wire(
    z.union([omitting(z.object({ id: z.int(), bio: text })), z.object({ error: z.string() })]),
  );
  expectTravels(Reply, '{"id":1}', { id: 1, bio: null });
});

test("options that only a null tells apart keep it", () => {
  const Either = omitting(z.union([z.object({ a: text }), z.object({ b: text })]));
  expectTravels(Either, '{"b":"x"}', { b: "x" });
  expectTravels(Either, '{"b":null}', { b: null });
  const options = [z.object({ kind: z.null() }), z.object({ kind: z.literal("a") })];
  expectTravels(omitting(z.discriminatedUnion("kind", options)), '{"kind":null}', { kind: null });
});

test("a flattened field that may be missing stays present", () => {
  const flattened = (part) => omitting(z.object({ part })).flatten("part");
  expectTravels(flattened(z.object({ a: text })), "{}", { part: { a: null } });
  expectTravels(flattened(z.object({ a: text }).optional()), '{"a":null}', { part: { a: null } });
  expectTravels(flattened(z.object({ a: text, b: z.int() }).optional()), '{"b":1}', {
    part: { a: null, b: 1 },
  });
});

test("in a patch, missing means unchanged, and a new object gets its nulls", () => {
  const Row = omitting(z.object({ bio: text, home: z.object({ city: z.string(), zip: text }).optional() }));
  expect(Row.merge({ bio: "b" }, { home: { city: "c" } })).toStrictEqual({
    bio: "b",
    home: { city: "c", zip: null },
  });
  expect(Row.merge({ bio: "b" }, { bio: null })).toStrictEqual({ bio: null });
});

test("what is written without its nulls reads back the same", () =>
  forAll(150, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng, { defaults: true });
    const Row = schema.policy({ nulls: "omit" });
    for (const [, data] of [sample(), sample()]) {
      const written = Row.stringify(data);
      expect(Row.safeParseJson(written), `${text} on ${written}`).toEqual({ success: true, data });
      expect(Row.safeParse(Row.encode(data)), `${text} on ${written}`).toEqual({ success: true, data });
    }
  }));

test("a loose side of an intersection doesn't write the null either", () => {
  expectTravels(omitting(z.looseObject({ id: z.int() }).and(z.object({ bio: text }))), '{"id":1}', {
    id: 1,
    bio: null,
  });
});
