// Reading text in a program that has added members to `Object.prototype`.
import { expect, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";

/** What `call` gives while every object inherits `name`. */
function inheriting(name, descriptor, call) {
  Object.defineProperty(Object.prototype, name, { ...descriptor, configurable: true });
  try {
    return call();
  } finally {
    Reflect.deleteProperty(Object.prototype, name);
  }
}

test.each([true, false])("text gains no member that objects inherit later (enumerable: %s)", (enumerable) => {
  const user = z.strictObject({ id: z.int().refine(Boolean), admin: z.boolean().optional() });
  const User = wire(z.union([user, z.object({})]));
  const read = () => Object.entries(User.parseJson('{"id":1}'));
  expect(read()).toEqual([["id", 1]]);
  for (const name of ["admin", "other"])
    expect(inheriting(name, { value: true, writable: true, enumerable }, read)).toEqual([["id", 1]]);
});

test("text may have a member whose name objects inherit as read-only", () => {
  let calls = 0;
  const id = z.int().refine(() => ++calls);
  const either = z.union([z.object({ id }), z.object({ fixed: z.int().optional() })]);
  const Row = wire(z.object({ id, fixed: z.int(), either }));
  const row = { id: 1, fixed: 2, either: { fixed: 3 } };
  expect(inheriting("fixed", { value: 0 }, () => Row.parseJson(JSON.stringify(row)))).toEqual(row);
  expect(calls).toBe(1);
});

test("so may text that the engine reads", () => {
  const Loose = wire(z.looseObject({}));
  const row = { fixed: { list: Array(50).fill(0) } };
  for (let round = 0; round < 4; round++)
    expect(inheriting("fixed", { value: 0 }, () => Loose.parseJson(JSON.stringify(row)))).toEqual(row);
});

test("a very wide object takes no field from Object.prototype", () => {
  const names = Array.from({ length: 400 }, (_, i) => `wide${i}`);
  const Wide = wire(z.object(Object.fromEntries(names.map((name) => [name, z.int().optional()]))));
  Wide.parseJson("{}");
  const read = () => Object.keys(Wide.parseJson('{"wide1":1}'));
  expect(inheriting("wide7", { value: 1, writable: true }, read)).toEqual(["wide1"]);
});

test.each(["late", "toString"])("a large schema that the engine reads takes no inherited %s", (name) => {
  const fields = Array.from({ length: 150 }, (_, i) => [`wide${i}`, z.int().optional()]);
  const inner = z.object({ [name]: z.unknown().optional() });
  // An intersection is read by the engine on Node too.
  const Large = wire(z.object(Object.fromEntries(fields)).and(z.object({ inner })));
  const read = () => Object.keys(Large.parseJson('{"inner":{}}').inner);
  expect([read(), read(), inheriting("late", { value: 1, writable: true }, read)]).toEqual([[], [], []]);
});

test.each([
  ["duplicateKeys", "last", '{"alg":"RS256","alg":"none"}', "duplicate_key"],
  ["protoKeys", "keep", '{"__proto__":{}}', "proto_key"],
  ["unsafeIntegers", "round", '{"id":9007199254740993}', "unsafe_number"],
])("an inherited %s waives no guarantee", (name, value, text, reason) => {
  const Token = wire(z.looseObject({ id: z.number().optional() }));
  const reasons = () =>
    [undefined, {}, Object.create({ [name]: value })].map(
      (options) => Token.safeParseJson(text, options).error?.issues[0].params.reason,
    );
  expect(inheriting(name, { value, writable: true }, reasons)).toEqual([reason, reason, undefined]);
});

test("an inherited index doesn't stop a schema from reading", () => {
  const User = wire(z.strictObject({ role: z.string().optional() }));
  const read = () => [User.parseJson("{}"), User.parseJson('{"role":"a"}')];
  expect(inheriting(1, { value: "x", writable: true }, read)).toEqual([{}, { role: "a" }]);
});
