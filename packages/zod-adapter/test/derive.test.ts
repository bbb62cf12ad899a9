import { expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import * as zm from "zod/mini";
import { expectTravels, issuesOf } from "./support/issues.js";

const n = z.int();
const user = z.object({ userId: n, fullName: z.string(), page: z.object({ limit: n }) });
const User = wire(user)
  .policy({ casing: "snake_case" })
  .rename({ fullName: "name" })
  .flatten("page")
  .passthroughInto("extra");

test("a derived wire keeps the policies, the capture, and what is said of the fields that remain", () => {
  const value = { userId: 1, fullName: "A", page: { limit: 2 }, extra: { x: 3 } };
  expectTravels(
    User.extend({ isAdmin: z.boolean() }),
    '{"user_id":1,"name":"A","limit":2,"is_admin":true,"x":3}',
    { ...value, isAdmin: true },
  );
  expectTravels(User.pick({ fullName: true }), '{"name":"A","limit":2}', {
    fullName: "A",
    extra: { limit: 2 },
  });
  expectTravels(
    User.omit({ fullName: true }).extend({ fullName: n }),
    '{"user_id":1,"limit":2,"full_name":3}',
    { ...value, fullName: 3, extra: {} },
  );
  expectTravels(User.partial(), '{"name":"A"}', { fullName: "A", extra: {} });
  expect(issuesOf(User.partial().required({ fullName: true }).safeParse({}))).toEqual(["invalid_type@name"]);
  expect(issuesOf(User.partial({ page: true }).safeParse({ name: "" }))).toEqual(["invalid_type@user_id"]);
});

test("shape is the object's, by decoded names", () => {
  expect(User.shape).toEqual(user.shape);
  expect(wire(z.string()).shape).toBeUndefined();
});

test("it works on an object of zod/mini", () => {
  const Small = wire(zm.object({ aB: zm.int(), c: zm.int() })).policy({ casing: "snake_case" });
  const Derived = Small.omit({ c: true })
    .extend({ dE: zm.int() })
    .partial()
    .required({ dE: true })
    .pick({ aB: true, dE: true });
  expectTravels(Derived, '{"d_e":1}', { dE: 1 });
  expect(issuesOf(Derived.safeParse({}))).toEqual(["invalid_type@d_e"]);
});

test("such an object stays one of zod/mini, and the entry wraps its fields in its own kind of Zod", () => {
  const Small = wire(zm.object({ a: zm.int() }));
  const [Optional, NonOptional] = process.env.WIRESHAPE_TEST_MINI
    ? [zm.ZodMiniOptional, zm.ZodMiniNonOptional]
    : [z.ZodOptional, z.ZodNonOptional];
  expect(Small.partial().unwrap()).toBeInstanceOf(zm.ZodMiniObject);
  expect(Small.partial().shape.a).toBeInstanceOf(Optional);
  expect(Small.required().shape.a).toBeInstanceOf(NonOptional);
});

test("extending a tagged object adds common fields, and a tuple forgets the keys that go", () => {
  const Pet = tagged("type", { cat: z.object({ lives: n }) })
    .rename({ type: "@t" })
    .extend({ id: n });
  expectTravels(Pet, '{"@t":"cat","id":1,"lives":9}', { type: "cat", id: 1, lives: 9 });
  expectTravels(Pet.omit({ id: true }), '{"@t":"cat","lives":9}', { type: "cat", lives: 9 });
  expectTravels(
    wire(z.object({ a: n, b: n, c: n }))
      .tuple(["c", "b", "a"])
      .omit({ b: true }),
    "[3,1]",
    { c: 3, a: 1 },
  );
});

test("a refinement goes along with added fields, and forbids taking any away", () => {
  const Refined = wire(z.object({ a: n })).refine(({ a }) => a > 0);
  expect(issuesOf(Refined.extend({ b: n }).safeParse({ a: 0, b: 0 }))).toEqual(["custom@"]);
  expect(() => Refined.partial()).toThrow(/refinements/);
});

test.each([
  [() => User.extend({ extra: n }), /two members named "extra"/],
  [() => User.extend({ name: n }), /both take the wire name "name"/],
  [() => User.extend({ page: n }), /must be an object/],
  [() => tagged("t", { a: z.object({}) }).extend({ t: n }), /also a common field/],
  [
    () =>
      wire(z.object({ a: n }))
        .tuple(["a"])
        .extend({ b: n }),
    /leaves out the field "b"/,
  ],
  [() => wire(z.string()).extend({}), /needs an object schema/],
])("a result that can't work throws (%#)", (define, message) =>
  expect(() => define().safeParse({})).toThrow(message),
);
