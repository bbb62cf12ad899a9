// A part of the value that can't be encoded is no obstacle while it is what the source has.
import { expect, test } from "vitest";
import { wire } from "wireshape";
import { edit, rewrite, rewriteAsync, safeRewrite } from "wireshape/edit";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

const split = z.string().transform((text) => text.split(","));

test.each([
  ["a transform", z.string().transform((email) => email.toLowerCase()), '"Jo@\\u0041.com"'],
  ["one that changes the type", split, '"a,b"'],
  ["one that makes an instance", z.string().transform((href) => new URL(href)), '"HTTP://a.test"'],
  ["one that makes a Map", z.array(z.string()).transform((keys) => new Map(keys.entries())), '["a" ]'],
  ["one of an object", z.object({ a: z.int() }).transform(({ a }) => [a]), '{"keep": 1, "a": 1.0}'],
  ["z.preprocess", z.preprocess((data) => data ?? {}, z.object({ a: z.int().default(1) })), "null"],
  ["a union of transforms", z.union([z.int().transform(String), split, z.boolean()]), "true"],
  [
    "a record's keys",
    z.record(
      z.string().transform((key) => `${key}!`),
      z.int(),
    ),
    '{"a":1}',
  ],
  ["a catch that its schema refuses", z.int().min(1).catch(0), '"?"'],
  ["a check that comes before trimming", z.string().min(3).trim(), '" a "'],
])("%s on an untouched field", (_, part, json) => {
  const Post = wire(z.object({ part, pageViews: z.int() })).policy({ casing: "snake_case" });
  const text = `{"page_views": 1, "part": ${json}, "x": 0}`;
  const post = Post.parseJson(text);
  expect(rewrite(Post, text, post)).toBe(text);
  expect(rewrite(Post, text, { ...post, pageViews: 2 })).toBe(text.replace("1", "2"));
});

test("a copy of a part that can't be encoded is unchanged too", () => {
  const Both = z
    .object({ a: z.int() })
    .refine(({ a }) => a > 0)
    .overwrite(({ a }) => ({ a: -a }));
  const text = '{"both":{"a":1,"x":1},"n":1}';
  expect(
    edit(z.object({ both: Both, n: z.int() }), text, (draft) => ({
      ...draft,
      both: { ...draft.both },
      n: 2,
    })),
  ).toBe(text.replace('"n":1', '"n":2'));
});

test("a default that its own schema refuses stays missing", () => {
  const Config = z.object({ name: z.string().min(1).default(""), port: z.int() });
  expect(rewrite(Config, '{"port":1}', { name: "", port: 2 })).toBe('{"port":2}');
  expect(rewrite(Config, '{"port":1}', { name: "a", port: 1 })).toBe('{"port":1,"name":"a"}');
  expect(issuesOf(safeRewrite(Config, '{"name":"a","port":1}', { name: "", port: 1 }))).toEqual([
    "too_small@name",
  ]);
});

test("so does one that the other side of an intersection refuses", () => {
  const Labels = z.object({ version: z.int().default(1) }).and(z.record(z.string(), z.string()));
  expect(rewrite(Labels, '{"a":"x"}', { version: 1, a: "y" })).toBe('{"a":"y"}');
  expect(issuesOf(safeRewrite(Labels, '{"a":"x"}', { version: 2, a: "y" }))).toEqual([
    "invalid_type@version",
  ]);
});

test("elements that hold a transform can be moved, removed and changed", () => {
  const Rows = z.array(z.object({ id: z.int(), tags: split, n: z.int() }));
  const text =
    '[{"id":1,"tags":"a,b","n":0,"x":1},{"id":2,"tags":"c","n":0},{"id":3,"tags":"d","n":0,"x":3}]';
  const [first, , third] = wire(Rows).parseJson(text);
  expect(rewrite(Rows, text, [{ ...third, n: 5 }, first])).toBe(
    '[{"id":3,"tags":"d","n":5,"x":3},{"id":1,"tags":"a,b","n":0,"x":1}]',
  );
});

test("a transformed value that has changed still can't be written", () => {
  const Link = z.object({ url: z.string().transform((href) => new URL(href)), tags: split });
  const text = '{"url":"http://a.test","tags":"a"}';
  const link = wire(Link).parseJson(text);
  expect(() => rewrite(Link, text, { ...link, tags: ["b"] })).toThrow(/transform/);
  link.url.pathname = "/b";
  expect(() => rewrite(Link, text, link)).toThrow(/transform/);
});

test("the error names the field that has changed, and not an untouched one before it", () => {
  const Lists = z.object({ first: split, second: split });
  expect(() => rewrite(Lists, '{"first":"a","second":"b"}', { first: ["a"], second: ["c"] })).toThrow(
    /second/,
  );
});

test('under transforms: "transparent", a change is written beside a transform that would not read back', () => {
  const row = z.object({ email: z.string().transform((email) => email.toLowerCase()), tags: split });
  const Rows = wire(z.preprocess((data) => data ?? [], z.array(row))).policy({ transforms: "transparent" });
  const text = '[{"email":"A","tags":"a,b","x":1},{"email":"A","tags":"a,b","x":2}]';
  expect(edit(Rows, text, ([first, second]) => [{ ...second, email: "b" }, first])).toBe(
    '[{"email":"b","tags":"a,b","x":2},{"email":"A","tags":"a,b","x":1}]',
  );
});

test("an instance that shows nothing of its state is never taken to be unchanged", () => {
  class Secret {
    #text;
    constructor(text) {
      this.#text = text;
    }
    reveal() {
      return this.#text;
    }
  }
  const Key = z.object({ key: z.string().transform((text) => new Secret(text)) });
  expect(() => rewrite(Key, '{"key":"a"}', { key: new Secret("b") })).toThrow(/transform/);
});

test("the rest of the value is validated, and so are the checks around the transform", () => {
  const Range = z
    .object({ tags: split, n: z.int() })
    .refine(({ tags, n }) => n < tags.length, { path: ["n"] });
  const issuesFor = (n) => issuesOf(safeRewrite(Range, '{"tags":"a,b","n":0}', { tags: ["a", "b"], n }));
  expect([issuesFor(0.5), issuesFor(2), issuesFor(1)]).toEqual([["invalid_type@n"], ["custom@n"], []]);
});

test("nothing is written that reads back as something else", () => {
  let calls = 0;
  const Drifting = z.object({ a: z.int().transform((a) => (++calls > 2 ? -a : a)), n: z.int() });
  expect(issuesOf(safeRewrite(Drifting, '{"a":1,"n":1}', { a: 1, n: 2 }))).toEqual(["not_json@"]);
});

test("the transform may be async", async () => {
  const User = z.object({ name: z.string().transform(async (name) => name.length), n: z.int() });
  expect(await rewriteAsync(User, '{"name":"Jo","n":1}', { name: 2, n: 2 })).toBe('{"name":"Jo","n":2}');
});
