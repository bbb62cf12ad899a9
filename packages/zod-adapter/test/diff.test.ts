import { expect, test } from "vitest";
import { rawJson, tagged, wire } from "wireshape";
import {
  diff,
  diffAsync,
  diffJson,
  diffJsonAsync,
  safeDiff,
  safeDiffAsync,
  safeDiffJson,
  safeDiffJsonAsync,
} from "wireshape/edit";
import * as z from "zod";
import * as mini from "zod/mini";
import { issuesOf, zodHas } from "./support/issues.js";

const snake = { casing: "snake_case" };

/** The patch, after a check that it lands, from text too. */
function patchFor(schema, before, after) {
  const patch = diff(schema, before, after);
  expect(wire(schema).merge(before, patch)).toEqual(after);
  expect(wire(schema).mergeJson(before, diffJson(schema, before, after))).toEqual(after);
  return patch;
}

test("it has only what changed, under wire names", () => {
  const home = z.object({ zipCode: z.string(), city: z.string() });
  const User = wire(
    z.object({ userId: z.int64(), nickName: z.string().optional(), home, tags: z.array(z.string()) }),
  )
    .policy(snake)
    .rename({ nickName: "nick" })
    .passthroughInto("extra");
  const user = {
    userId: 1n,
    nickName: "a",
    home: { zipCode: "1", city: "A" },
    tags: ["x"],
    extra: { a: 1, b: { c: 1 } },
  };
  const { nickName, ...nameless } = user;
  expect(patchFor(User, user, structuredClone(user))).toEqual({});
  expect(patchFor(User, user, { ...nameless, home: { zipCode: "2", city: "A" } })).toEqual({
    nick: null,
    home: { zip_code: "2" },
  });
  expect(patchFor(User, user, { ...user, tags: ["x", "y"], extra: { b: { c: 1, d: 2 } } })).toEqual({
    tags: ["x", "y"],
    a: null,
    b: { d: 2 },
  });
  expect(diffJson(User, user, { ...user, userId: 2n ** 60n })).toBe('{"user_id":1152921504606846976}');
  expect(diffJson(User, user, { ...user, nickName: "<" }, { space: 1, escapeHtml: true })).toBe(
    '{\n "nick": "\\u003c"\n}',
  );
});

test("a root that is replaced is sent whole, even unchanged", () => {
  expect(patchFor(z.array(z.int()), [1], [1])).toEqual([1]);
  expect(patchFor(z.int().nullable(), 1, null)).toBe(null);
});

test("a new object leaves out its defaults, and a field that returns to its default says so", () => {
  const Job = z.object({ retry: z.object({ times: z.int().default(3), wait: z.int() }).optional() });
  // Before Zod 4.2 a plain default can't be told from a computed one.
  const retry = zodHas(2) ? { wait: 1 } : { times: 3, wait: 1 };
  expect(patchFor(Job, {}, { retry: { times: 3, wait: 1 } })).toEqual({ retry });
  expect(patchFor(Job, { retry: { times: 5, wait: 1 } }, { retry: { times: 3, wait: 1 } })).toEqual({
    retry: { times: 3 },
  });
});

test("a tag is sent only when it changes, and then with the fields that only its variant has", () => {
  const variants = { cat: z.object({ age: z.int(), lives: z.int() }), dog: z.object({ age: z.int() }) };
  const Pet = wire(z.object({ name: z.string() })).tagged("type", variants, {
    default: "dog",
    fallback: "other",
  });
  const cat = { type: "cat", name: "Mo", age: 1, lives: 9 };
  const eel = (raw) => ({ type: "other", name: "Mo", raw });
  expect(patchFor(Pet, cat, { ...cat, age: 2 })).toEqual({ age: 2 });
  expect(patchFor(Pet, cat, { type: "dog", name: "Mo", age: 1 })).toEqual({ type: "dog" });
  expect(patchFor(Pet, eel({ type: "eel", a: 1, b: 1 }), eel({ type: "eel", a: 1 }))).toEqual({ b: null });
  expect(patchFor(Pet, eel({ type: "eel", a: 1 }), eel({ type: "ray", a: 1 }))).toEqual({
    type: "ray",
    a: 1,
  });
});

test("an external variant without content", () => {
  const variants = { add: z.int().optional(), stop: z.undefined() };
  const Op = wire(z.object({ id: z.int().optional() })).tagged("op", variants, {
    content: "n",
    external: true,
  });
  expect(patchFor(Op, { op: "add", n: 1 }, { op: "stop" })).toBe("stop");
  expect(patchFor(Op, { op: "add", n: 1 }, { op: "add" })).toEqual({ add: null });
  expect(patchFor(Op, { op: "add", n: 1, id: 1 }, { op: "stop" })).toEqual({ id: null, stop: null });
  expect(patchFor(Op, { op: "stop" }, { op: "stop", id: 1 })).toEqual({ id: 1 });
});

test("it follows reuseOnMerge", () => {
  const line = z.object({ itemId: z.string(), qty: z.int(), note: z.string().optional() });
  const [a, b] = [
    { itemId: "a", qty: 1, note: "n" },
    { itemId: "b", qty: 2 },
  ];
  const lines = (how) => wire(z.array(line)).policy(snake).reuseOnMerge(how);
  expect(
    patchFor(lines({ by: "itemId" }), [a, b], [b, { itemId: "a", qty: 1 }, { itemId: "c", qty: 3 }]),
  ).toEqual([{ item_id: "b" }, { item_id: "a", note: null }, { item_id: "c", qty: 3 }]);
  expect(patchFor(lines("index"), [a, b], [a, { ...b, qty: 5 }])).toEqual([{}, { qty: 5 }]);
  expect(patchFor(wire(line).reuseOnMerge(false), a, { itemId: "a", qty: 2 })).toEqual({
    itemId: "a",
    qty: 2,
  });
  expect(issuesOf(safeDiff(lines({ by: "itemId" }), [a], [a, a]))).toEqual(["duplicate_key@1.itemId"]);
});

test("where one side of an intersection is replaced, it gets the whole value", () => {
  const home = z.object({ city: z.string(), zip: z.int() });
  const Both = z.object({ home, note: z.string().optional() }).and(z.object({ home }).pipe(z.any()));
  const after = { home: { city: "B", zip: 1 } };
  expect(patchFor(Both, { home: { city: "A", zip: 1 }, note: "n" }, after)).toEqual({ ...after, note: null });
});

test("what a merge patch can't say is an issue at its path in the value", () => {
  const Doc = wire(
    z.object({ metaData: z.unknown(), endsAt: z.string().nullish(), note: z.string().optional() }),
  )
    .policy(snake)
    .passthroughInto("extra");
  const doc = { metaData: { a: { b: 1 } }, endsAt: "x", note: "n", extra: {} };
  const refusals = (schema, change) => {
    const [result, fromText] = [safeDiff, safeDiffJson].map((form) =>
      form(schema, doc, { ...doc, ...change }),
    );
    expect(issuesOf(fromText)).toEqual(issuesOf(result));
    return issuesOf(result).map((issue, i) => `${issue}: ${result.error.issues[i].message}`);
  };
  expect(refusals(Doc, { metaData: { a: { b: null } }, extra: { c: null } })).toEqual([
    "not_patchable@metaData.a.b: A merge patch can't set this value to null",
    "not_patchable@extra.c: A merge patch can't set this value to null",
  ]);
  expect(refusals(Doc, { endsAt: undefined })).toEqual([
    "not_patchable@endsAt: A merge patch can't remove this value",
  ]);
  for (const nulls of ["reject", "absent"])
    expect(refusals(Doc.policy({ nulls }), { note: undefined })).toEqual([
      "not_patchable@note: A merge patch can't remove this value",
    ]);
  expect(refusals(Doc, { metaData: [null], endsAt: null })).toEqual([]);
});

test("only text can carry the spelling of raw text", () => {
  const Signed = z.object({ raw: rawJson() });
  expect(diffJson(Signed, { raw: "1.5" }, { raw: "1.50" })).toBe('{"raw":1.50}');
  expect(issuesOf(safeDiff(Signed, { raw: "1.5" }, { raw: "1.50" }))).toEqual(["not_patchable@raw"]);
});

test("the new value is validated, and the stored one is taken as it is", () => {
  const Draft = wire(z.object({ fullName: z.string().min(2), age: z.int() }).refine(({ age }) => age < 150))
    .policy(snake)
    .strict();
  const row = { fullName: "", age: 1, passwordHash: "h" };
  expect(patchFor(Draft, row, { ...row, fullName: "Jo" })).toEqual({ full_name: "Jo" });
  expect(diff(Draft, row, { fullName: "Jo", age: 1 })).toEqual({ full_name: "Jo" });
  expect(issuesOf(safeDiff(Draft, row, { fullName: "", age: 2 }))).toEqual(["too_small@fullName"]);
  expect(issuesOf(safeDiff(Draft, row, { ...row, fullName: "Jo", age: 200 }))).toEqual(["custom@"]);
  expect(issuesOf(safeDiff(Draft, row, { ...row, fullName: "Jo", passwordHash: "x" }))).toEqual([
    "unrecognized_keys@",
  ]);
});

test("values that are not JSON are compared as values", () => {
  const Odd = z.object({ at: z.date(), set: z.set(z.int()), zero: z.number() });
  const odd = { at: new Date(0), set: new Set([1]), zero: 0 };
  expect(diff(Odd, odd, structuredClone(odd))).toEqual({});
  expect(diff(Odd, odd, { at: new Date(1), set: new Set([2]), zero: -0 })).toEqual({
    at: new Date(1),
    set: new Set([2]),
    zero: -0,
  });
  const cycle = {};
  cycle.self = cycle;
  expect(issuesOf(safeDiff(z.unknown(), {}, cycle))).toEqual(["too_deep@"]);
});

test("both come in four forms, for any schema", async () => {
  const Port = tagged("kind", { tcp: z.object({ port: z.int().refine(async (port) => port > 0) }) });
  const at = (port) => ({ kind: "tcp", port });
  expect(await diffAsync(Port, at(1), at(2))).toEqual({ port: 2 });
  expect(await diffJsonAsync(Port, at(1), at(2))).toBe('{"port":2}');
  expect(issuesOf(await safeDiffAsync(Port, at(1), at(0)))).toEqual(["custom@port"]);
  expect(issuesOf(await safeDiffJsonAsync(Port, at(1), at(0)))).toEqual(["custom@port"]);
  expect(() => diff(Port, at(1), at(2))).toThrow(/async/i);
  expect(() => diffJson(z.int(), 1, 1.5)).toThrow(z.ZodError);
  expect(diff(mini.object({ a: mini.int() }), { a: 1 }, { a: 2 })).toEqual({ a: 2 });
});
