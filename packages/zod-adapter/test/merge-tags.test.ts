import { describe, expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import { diff, diffJson } from "wireshape/edit";
import * as z from "zod";
import { issuesOf, zodHas } from "./support/issues.js";
import { deepFreeze, forAll } from "./support/random.js";

const base = z.object({ pinned: z.boolean().default(false), note: z.string().optional() });
const draft = base.extend({ status: z.literal("draft") });
const shown = base.extend({ status: z.enum(["live", "hidden"]), views: z.int().default(0) });
const posts = z.discriminatedUnion("status", [draft, shown]);
const Post = wire(posts);
const live = deepFreeze({ status: "live", pinned: true, note: "n", views: 7 });
const drafted = deepFreeze({ status: "draft", pinned: true, note: "n" });

/** A union of the options `a` and `b`, each with these fields. */
const either = (a, b) =>
  wire(
    z.discriminatedUnion("t", [z.object({ t: z.literal("a"), ...a }), z.object({ t: z.literal("b"), ...b })]),
  );

/** The patch gives `after` in every way of merging, and is the one that `diff` finds. */
function expectPatch(schema, before, patch, after) {
  expect(schema.merge(deepFreeze(before), patch)).toEqual(after);
  expect(schema.mergeJson(before, JSON.stringify(patch))).toEqual(after);
  const stored = structuredClone(before);
  expect(schema.merge(stored, patch, { inPlace: true })).toBe(stored);
  expect(stored).toEqual(after);
  // Before Zod 4.2 a plain default can't be told from a computed one, and is sent.
  if (zodHas(2)) expect(diff(schema, before, after)).toEqual(patch);
  else expect(schema.merge(before, diff(schema, before, after))).toEqual(after);
}

test("another tag of the same option is an ordinary merge", () => {
  expectPatch(Post, live, { status: "hidden" }, { ...live, status: "hidden" });
  const Tagged = tagged("status", { live: base, hidden: base, gone: z.object({}) });
  expectPatch(Tagged, { ...drafted, status: "live" }, { status: "hidden" }, { ...drafted, status: "hidden" });
});

describe("a field that every option declares", () => {
  test("is kept, and the others start afresh", () => {
    expectPatch(Post, live, { status: "draft" }, drafted);
    expectPatch(Post, drafted, { status: "live" }, { ...live, views: 0 });
  });

  test("can be changed, reset or removed by the same patch", () => {
    expectPatch(
      Post,
      live,
      { status: "draft", pinned: false, note: null },
      { status: "draft", pinned: false },
    );
    expect(Post.merge(live, { status: "draft", pinned: null })).toEqual({ ...drafted, pinned: false });
  });

  test("is an issue if the new option refuses its value, unless the patch gives another", () => {
    const Sized = either({ maxSize: z.int() }, { maxSize: z.int().max(5).default(1) }).policy({
      casing: "snake_case",
    });
    expectPatch(Sized, { t: "a", maxSize: 3 }, { t: "b" }, { t: "b", maxSize: 3 });
    expect(issuesOf(Sized.safeMerge({ t: "a", maxSize: 9 }, { t: "b" }))).toEqual(["too_big@max_size"]);
    expect(issuesOf(Sized.safeMergeJson({ t: "a", maxSize: 9 }, '{"t":"b"}'))).toEqual(["too_big@max_size"]);
    expectPatch(Sized, { t: "a", maxSize: 9 }, { t: "b", max_size: 2 }, { t: "b", maxSize: 2 });
  });

  test("is checked in its decoded form, also by an async schema", async () => {
    const Flag = either({ on: z.boolean() }, { on: z.stringbool() });
    expect(Flag.merge({ t: "a", on: true }, { t: "b" })).toEqual({ t: "b", on: true });
    const Slow = either({ n: z.int() }, { n: z.int().refine(async (n) => n > 0) });
    expect(await Slow.mergeAsync({ t: "a", n: 1 }, { t: "b" })).toEqual({ t: "b", n: 1 });
    expect(issuesOf(await Slow.safeMergeAsync({ t: "a", n: 0 }, { t: "b" }))).toEqual(["custom@n"]);
  });

  test("is an issue if it is a date, and the new option has an object there", () => {
    const Dated = either({ at: z.date() }, { at: z.object({ day: z.int().optional() }) });
    expect(issuesOf(Dated.safeMerge({ t: "a", at: new Date(0) }, { t: "b" }))).toEqual(["invalid_type@at"]);
  });

  test("is not transformed again", () => {
    const split = () => z.string().transform((text) => text.split(","));
    const lower = () => z.string().transform((text) => text.toLowerCase());
    const list = split();
    const stored = { t: "a", list: ["x"], email: "e" };
    const Shared = either({ list, email: lower() }, { list, email: lower() });
    expect(Shared.merge(stored, { t: "b" })).toEqual({ ...stored, t: "b" });
    const Apart = either({ list }, { list: split().optional() });
    expect(issuesOf(Apart.safeMerge(stored, { t: "b" }))).toEqual(["not_patchable@list"]);
  });

  test("keeps what both options declare in it, if it is an object", () => {
    const [id, old, added] = [z.int(), z.int(), z.int().default(0)];
    const Nested = either({ data: z.object({ id, old }) }, { data: z.object({ id, added }) });
    const stored = { t: "a", data: { id: 1, old: 2 } };
    expectPatch(Nested, stored, { t: "b", data: { added: 3 } }, { t: "b", data: { id: 1, added: 3 } });
    expect(Nested.merge({ t: "a", data: { id: 1, old: 2, secret: 3 } }, { t: "b" }).data).toEqual({
      id: 1,
      added: 0,
      secret: 3,
    });
  });

  test("loses what only the old option declares in it, however that object travels", () => {
    const pair = wire(z.object({ id: z.int(), old: z.int() })).tuple();
    const Mixed = either({ data: pair }, { data: z.object({ id: z.int() }) });
    expect(Mixed.merge({ t: "a", data: { id: 1, old: 2 } }, { t: "b" })).toEqual({ t: "b", data: { id: 1 } });
  });

  test("starts afresh from the patch if it is a record that the new option refuses", () => {
    const Records = either({ r: z.record(z.string(), z.int()) }, { r: z.record(z.string(), z.int().max(5)) });
    const [before, after] = [
      { t: "a", r: { x: 1, y: 9 } },
      { t: "b", r: { x: 1, y: 2 } },
    ];
    expect(Records.merge(before, diff(Records, before, after))).toEqual(after);
  });

  test("is sent by diff where its omitted default differs", () => {
    const Terse = either({ n: z.int().default(1) }, { n: z.int().default(2) }).policy({ defaults: "omit" });
    expectPatch(Terse, { t: "a", n: 1 }, { t: "b" }, { t: "b", n: 1 });
    expectPatch(Terse, { t: "a", n: 1 }, { t: "b", n: 2 }, { t: "b", n: 2 });
  });

  test("travels to and from a fallback in its raw members", () => {
    const Open = Post.tagged({ fallback: "other" });
    const other = (status) => ({ status: "other", raw: { status, pinned: true, note: "n" } });
    expectPatch(Open, live, { status: "queued" }, other("queued"));
    expectPatch(Open, other("queued"), { status: "held" }, other("held"));
    expectPatch(Open, other("queued"), { status: "draft" }, drafted);
    expect(
      issuesOf(Open.safeMerge({ status: "other", raw: { status: "x", pinned: 1 } }, { status: "draft" })),
    ).toEqual(["invalid_type@pinned"]);
  });
});

describe("wherever the union stands", () => {
  test("in .tagged()", () => {
    const Tagged = tagged("status", { draft: base, live: base.extend({ views: z.int() }) });
    expectPatch(Tagged, live, { status: "draft" }, drafted);
  });

  test("in a field, and in a reused element", () => {
    const Feed = wire(z.object({ top: posts, all: wire(z.array(posts)).reuseOnMerge("index") }));
    const patch = { top: { status: "draft" }, all: [{ status: "draft" }] };
    expectPatch(Feed, { top: live, all: [{ ...live }] }, patch, { top: drafted, all: [drafted] });
  });

  test("flattened", () => {
    const Page = wire(z.object({ id: z.int(), post: posts })).flatten("post");
    expectPatch(Page, { id: 1, post: live }, { status: "draft" }, { id: 1, post: drafted });
  });

  test("in an intersection", () => {
    const Row = wire(z.object({ id: z.int() }).and(posts));
    expectPatch(Row, { id: 1, ...live }, { status: "draft" }, { id: 1, ...drafted });
    expectPatch(Row, { id: 1, ...live }, { status: "hidden" }, { id: 1, ...live, status: "hidden" });
  });

  test("in another union, whose change keeps the inner tag", () => {
    const side = (name) =>
      z.discriminatedUnion(
        "status",
        [draft, shown].map((option) => option.extend({ site: z.literal(name) })),
      );
    const Nested = wire(z.discriminatedUnion("site", [side("blog"), side("news")]));
    const stored = { ...live, site: "blog" };
    expectPatch(Nested, stored, { status: "draft" }, { ...drafted, site: "blog" });
    expectPatch(Nested, stored, { site: "news" }, { ...live, site: "news", views: 0 });
  });
});

describe("members that no option declares", () => {
  test("stay where both options keep them", () => {
    const Loose = wire(z.discriminatedUnion("status", [draft.loose(), shown.loose()]));
    expectPatch(Loose, { ...live, x: 1 }, { status: "draft" }, { ...drafted, x: 1 });
    expectPatch(Loose, { ...live, x: 1 }, { status: "draft", x: null }, drafted);
  });

  test("go into the raw members of a fallback", () => {
    const Pet = tagged("type", { dog: z.object({}) }, { fallback: "other" }).passthroughInto("extra");
    const eel = { type: "other", extra: {}, raw: { type: "eel", x: 1 } };
    expectPatch(Pet, { type: "dog", extra: { x: 1 } }, { type: "eel" }, eel);
  });

  test("become the field that the new variant declares", () => {
    const variants = { dog: z.object({}), cat: z.object({ lives: z.int().default(9) }) };
    const Pet = tagged("type", variants).passthroughInto("extra");
    expectPatch(
      Pet,
      { type: "dog", extra: { lives: 3, x: 1 } },
      { type: "cat" },
      { type: "cat", lives: 3, extra: { x: 1 } },
    );
    expect(issuesOf(Pet.safeMerge({ type: "dog", extra: { lives: "3" } }, { type: "cat" }))).toEqual([
      "invalid_type@lives",
    ]);
    const Home = wire(z.object({ pet: tagged("type", variants) }))
      .flatten("pet")
      .passthroughInto("extra");
    const home = { pet: { type: "dog" }, extra: { lives: 3, x: 1 } };
    expect(Home.merge(home, { type: "cat" })).toEqual({ pet: { type: "cat", lives: 3 }, extra: { x: 1 } });
    expect(Home.merge(home, { type: "cat", lives: 4 }).pet.lives).toBe(4);
  });

  test("survive a plain union that is replaced, an option that is replaced, and a stored tag that is unlisted", () => {
    const Plain = wire(z.union([z.object({ a: z.int() }), z.object({ b: z.int() }), z.null()]));
    expect(Plain.merge({ a: 1, secret: 2 }, { b: 3 })).toEqual({ b: 3, secret: 2 });
    const Rewritten = wire(z.discriminatedUnion("status", [draft.overwrite((post) => post), shown]));
    expect(Rewritten.merge({ ...live, secret: 2 }, drafted)).toEqual({ ...drafted, secret: 2 });
    expect(Post.merge({ ...live, status: "retired", secret: 2 }, { status: "draft" })).toEqual({
      ...drafted,
      secret: 2,
    });
  });
});

test("a stored member survives a pipe whose output is an object schema, which can tell it from its own", () => {
  const narrow = z.object({ a: z.int() });
  for (const schema of [z.preprocess((value) => value, narrow), narrow.pipe(narrow)])
    expect(wire(schema).merge({ a: 1, secret: 2 }, { a: 3 })).toEqual({ a: 3, secret: 2 });
  expect(wire(narrow.transform(({ a }) => ({ [a]: true }))).merge({ 1: true }, { a: 3 })).toEqual({
    3: true,
  });
});

test('under nulls: "omit" a missing member is still unchanged, and diff says null', () => {
  const fields = { nick: z.string().nullable(), bio: z.string().nullable() };
  const Row = wire(z.object({ ...fields, home: z.object(fields).nullable() })).policy({ nulls: "omit" });
  const row = { nick: "a", bio: null, home: null };
  expectPatch(Row, row, { bio: "b" }, { ...row, bio: "b" });
  expectPatch(Row, row, { nick: null }, { ...row, nick: null });
  expectPatch(Row, row, { home: { nick: "h" } }, { ...row, home: { nick: "h", bio: null } });
  expectPatch(Row, { ...row, home: { nick: "h", bio: null } }, { home: null }, row);
});

test("between generated options, a bare tag keeps each common value or is refused, and diff lands", () => {
  const kinds = [
    [z.int(), [1, 9]],
    [z.int().max(5).default(2), [1, 2]],
    [z.int().nullable(), [1, null]],
    [z.string().optional(), ["s", undefined]],
    [z.array(z.int()), [[], [1]]],
  ];
  const verdicts = new Set();
  return forAll(150, (rng) => {
    const option = (t) => {
      const picked = ["x", "y", "z"].filter(() => rng.chance(0.7)).map((key) => [key, ...rng.pick(kinds)]);
      const values = picked.map(([key, , samples]) => [key, rng.pick(samples)]);
      return [
        Object.fromEntries(picked.map(([key, schema]) => [key, schema])),
        { t, ...Object.fromEntries(values.filter(([, value]) => value !== undefined)) },
      ];
    };
    const [[a, before], [b, after]] = [option("a"), option("b")];
    const schema = either(a, b).policy(rng.pick([{}, { defaults: "omit" }, { nulls: "omit" }]));
    const { success, data } = schema.safeMerge(before, { t: "b" });
    verdicts.add(success);
    for (const key of success ? Object.keys(before) : [])
      if (key in b) expect(data[key]).toEqual(before[key]);
    if (success) expect(schema.safeEncode(data).error).toBeUndefined();
    expect(schema.mergeJson(before, diffJson(schema, before, after))).toEqual(after);
  }).then(() => expect(verdicts.size).toBe(2));
});

test("a stored value that the new option would only coerce is an issue", () => {
  const change = (a, b, n) => either({ n: a }, { n: b }).safeMerge({ t: "a", n }, { t: "b" });
  const [day, number] = [z.coerce.date(), z.coerce.number()];
  expect(issuesOf(change(day.nullable(), day, null))).toEqual(["not_patchable@n"]);
  expect(issuesOf(change(z.string(), number, "5"))).toEqual(["not_patchable@n"]);
  expect(issuesOf(change(z.array(day.nullable()), z.array(day), [null]))).toEqual(["not_patchable@n"]);
  expect(issuesOf(change(z.date(), z.coerce.string(), new Date(0)))).toEqual(["not_patchable@n"]);
  expect(change(day.nullable(), day, new Date(5)).data.n).toEqual(new Date(5));
  const filled = z.array(z.object({ y: z.int().optional().default(1) }));
  expect(change(z.array(z.object({})), filled, [{}]).data.n).toEqual([{ y: 1 }]);
});
