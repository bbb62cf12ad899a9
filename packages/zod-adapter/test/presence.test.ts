// In the external layout, the tag is the member that is present.
import { expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import { expectTravels, issuesOf } from "./support/issues.js";

const variants = {
  result: z.object({ a: z.int(), b: z.int().optional() }),
  error: z.string(),
  idle: z.undefined(),
};
const response = (options) =>
  wire(z.object({ id: z.int() })).tagged("kind", variants, { content: "body", external: true, ...options });
const value = { kind: "result", id: 1, body: { a: 1 } };
const text = '{"id":1,"result":{"a":1},"meta":2}';

test("with a rule for them, other members are unknown ones", () => {
  expect(response().policy({ unknownKeys: "strip" }).parseJson(text)).toEqual(value);
  expectTravels(response().policy({ unknownKeys: "keep" }), text, { ...value, meta: 2 });
  expectTravels(response({ fallback: "other" }).passthroughInto("extra"), text, {
    ...value,
    extra: { meta: 2 },
  });
  const Unit = tagged("kind", variants, { content: "body", external: true }).passthroughInto("extra");
  expect(Unit.parseJson(Unit.stringify({ kind: "idle", extra: { meta: 2 } }))).toEqual({
    kind: "idle",
    extra: { meta: 2 },
  });
});

test("without one, or without exactly one known tag, they are refused", () => {
  const Capturing = response().passthroughInto("extra");
  expect(issuesOf(response().safeParseJson(text))).toEqual(["invalid_union@"]);
  expect(issuesOf(Capturing.safeParse({ id: 1, result: { a: 1 }, error: "e" }))).toEqual(["invalid_union@"]);
  expect(issuesOf(Capturing.safeParse({ id: 1, meta: 2 }))).toEqual(["invalid_union@meta"]);
  expect(issuesOf(Capturing.safeEncode({ ...value, extra: { error: "e" } }))).toEqual([
    "key_conflict@extra.error",
  ]);
});

test('under nulls: "absent", a tag that is null yields to one that is not', () => {
  expect(
    response()
      .policy({ nulls: "absent" })
      .parse({ id: 1, result: { a: 1 }, error: null }),
  ).toEqual(value);
});

test("a patch may change unknown members without naming the variant", () => {
  const Capturing = response().passthroughInto("extra");
  const stored = { ...value, extra: { meta: 2 } };
  expect(Capturing.merge(stored, { meta: null, x: 3 })).toEqual({ ...value, extra: { x: 3 } });
  expect(Capturing.merge(stored, { result: { b: 2 }, x: 3 })).toEqual({
    ...value,
    body: { a: 1, b: 2 },
    extra: { meta: 2, x: 3 },
  });
});

test("the names policy covers the tags", () => {
  const lenient = response().policy({ names: "ignoreCase", unknownKeys: "strip" });
  expect(lenient.parse({ id: 1, RESULT: { a: 1 }, meta: 2 })).toEqual(value);
  expect(issuesOf(lenient.safeParse({ id: 1, result: { a: 1 }, Result: {} }))).toEqual([
    "duplicate_key@Result",
  ]);
  const exact = response({ fallback: "other" }).passthroughInto("extra").exactNames();
  expect(issuesOf(exact.safeParse({ id: 1, result: { a: 1 }, ERROR: "e" }))).toEqual(["inexact_name@ERROR"]);
  expect(issuesOf(exact.safeParse({ id: 1, ERROR: "e" }))).toEqual(["inexact_name@ERROR"]);
  expect(issuesOf(exact.safeEncode({ ...value, extra: { ERROR: "e" } }))).toEqual([
    "key_conflict@extra.ERROR",
  ]);
});

test("a patch adds no unknown members to a stored fallback, which couldn't be written then", () => {
  const Open = response({ fallback: "other" }).passthroughInto("extra");
  const stored = Open.parse({ id: 1, eel: 1 });
  expect(issuesOf(Open.safeMerge(stored, { x: 1, y: 2 }))).toEqual(["invalid_union@"]);
  expect(Open.stringify(Open.merge(stored, { id: 2 }))).toBe('{"id":2,"eel":1}');
});
