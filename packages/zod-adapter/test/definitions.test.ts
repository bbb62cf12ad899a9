import { expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import { zodHas } from "./support/issues.js";

const Two = z.object({ a: z.string(), b: z.string(), list: z.array(z.string()) });
const Empty = z.object({});
const Union = z.discriminatedUnion("t", [z.object({ t: z.literal("x") })]);

const wrong = [
  ["two fields with one name", () => wire(Two).rename({ a: "b" }), /"a" and "b" both take the wire name "b"/],
  ["an alias that is another's name", () => wire(Two).rename({ a: ["x", "y"], b: "y" }), /wire name "y"/],
  [
    "names equal after casing",
    () => wire(z.object({ aB: z.null(), a_b: z.null() })).policy({ casing: "snake_case" }),
    /"a_b"/,
  ],
  [
    "names equal after folding",
    () => wire(z.object({ a: z.null(), A: z.null() })).policy({ names: "ignoreCase" }),
    /both take/,
  ],
  ["renaming no field", () => wire(Two).rename({ c: "d" }), /can't rename "c"/],
  ["no wire name", () => wire(Two).rename({ a: [] }), /at least one/],
  ["a capture key that is a field", () => wire(Two).passthroughInto("a"), /two members named "a"/],
  ["a capture key of __proto__", () => wire(Two).passthroughInto("__proto__"), /__proto__/],
  ["a tuple of a string", () => wire(z.string()).tuple(), /needs an object schema, not string/],
  ["a tuple that omits a field", () => wire(Two).tuple(["a", "b"]), /leaves out the field "list"/],
  ["a tuple that repeats a field", () => wire(Two).tuple(["a", "a", "list"]), /listed twice/],
  ["a rest that is no array", () => wire(Two).tuple(["a", "list"], { rest: "b" }), /must be an array/],
  ["a tuple that captures", () => wire(Two).passthroughInto("x").tuple(), /no unknown members/],
  ["a tagged tuple", () => wire(Two).tuple().tagged("t", { x: Empty }), /can't be tagged/],
  ["a tag that is a common field", () => wire(Two).tagged("a", { x: Empty }), /also a common field/],
  [
    "a variant that repeats a common field",
    () => wire(Two).tagged("t", { x: z.object({ a: z.null() }) }),
    /two members named "a"/,
  ],
  [
    "a variant with another tag",
    () => tagged("t", { x: z.object({ t: z.literal("y") }) }),
    /literal that takes "x"/,
  ],
  ["an inline variant that is no object", () => tagged("t", { x: z.string() }), /must be an object/],
  ["external without content", () => tagged("t", { x: Empty }, { external: true }), /needs `content`/],
  ["a listed fallback", () => tagged("t", { x: Empty }, { fallback: "x" }), /also a listed tag/],
  ["a listed fallback on a union", () => wire(Union).tagged({ fallback: "x" }), /also a listed tag/],
  ["an unlisted default", () => tagged("t", { x: Empty }, { default: "y" }), /not a listed tag/],
  [
    "a repeated tag",
    () =>
      tagged("t", [
        [1, Empty],
        [1, Empty],
      ]),
    /listed twice/,
  ],
  [
    "a common field named raw",
    () => wire(z.object({ raw: z.null() })).tagged("t", { x: Empty }, { fallback: "o" }),
    /named "raw"/,
  ],
  ["a misspelt option", () => tagged("t", { x: Empty }, { fallbak: "o" }), /unknown option "fallbak"/],
  ["a misspelt setting", () => wire(Two).policy({ case: "snake_case" }), /unknown policy setting "case"/],
  ["a misspelt value", () => wire(Two).policy({ casing: "snake" }), /can't be "snake"; expected "declared"/],
  ["reuse by index on an object", () => wire(Two).reuseOnMerge("index"), /needs an array or a tuple/],
  ["reuse by no field", () => wire(z.array(Two)).reuseOnMerge({ by: "id" }), /no such field/],
  ["no schema", () => wire({}), /takes a Zod 4 schema/],
];

// Before 4.6, Zod doesn't show a shape without running its getters.
test.runIf(zodHas(6)).each(wrong)("%s throws at the call", (_, define, cause) => {
  expect(define).toThrow(cause);
});

test.each(wrong)("%s throws by the first use", (_, define, cause) => {
  expect(() => define().safeParse(null)).toThrow(cause);
});

test("behind a lazy schema or an inherited policy, it throws at the first use, whatever the input", () => {
  const clash = z.object({ aB: z.null(), a_b: z.null() });
  for (const source of [z.array(clash), z.object({ later: z.lazy(() => clash).optional() })]) {
    const wired = wire(source).policy({ casing: "snake_case" });
    expect(() => wired.safeParse(null)).toThrow(/both take the wire name/);
  }
});

test("no combinator runs a getter", () => {
  let reads = 0;
  const Tree = wire(
    z.object({
      a: z.string(),
      get kids() {
        reads++;
        return z.array(Tree);
      },
    }),
  )
    .rename({ a: "b" })
    .passthroughInto("extra");
  expect(reads).toBe(0);
  expect(Tree.parse({ b: "", kids: [{ b: "x", kids: [], c: 1 }] }).kids[0]).toEqual({
    a: "x",
    kids: [],
    extra: { c: 1 },
  });
});

test("a later call replaces an earlier setting of the same thing", () => {
  const wired = wire(Two.pick({ a: true, b: true }))
    .rename({ a: "x", b: "y" })
    .rename({ a: "w" })
    .passthroughInto("p")
    .passthroughInto("q");
  expect(
    wired.policy({ casing: "PascalCase" }).policy({ casing: undefined }).parse({ w: "1", y: "2" }),
  ).toEqual({ a: "1", b: "2", q: {} });
  expect(wire(Empty).strict().policy({ unknownKeys: "strip" }).parse({ x: 1 })).toEqual({});
});
