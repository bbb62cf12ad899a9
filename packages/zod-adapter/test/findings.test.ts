// What `explain` says beyond Zod's own messages.
import { describe, expect, test } from "vitest";
import { explain, tagged, wire } from "wireshape";
import * as z from "zod";

/** Each finding as its message and its place. */
function findings(schema, text, options) {
  const lines = explain(wire(schema).safeParseJson(text, options).error, text).matchAll(
    /^error: (.*)\n --> (.*)$/gm,
  );
  return [...lines].map(([, message, place]) => `${message} | ${place}`);
}
const places = (schema, text) =>
  findings(schema, text).map((finding) => finding.replace(/.* \| (.*, at )?/, ""));

describe("a union is followed by the issues of the option that was meant", () => {
  const Item = z.object({ qty: z.int() });

  test("the only one of that JSON type", () => {
    const [Order, text] = [
      z.object({ items: z.union([Item, z.array(Item)]) }),
      '{"items":[{"qty":1},{"qty":"x"}]}',
    ];
    expect(findings(Order, text)).toEqual([
      "Invalid input | line 1, column 10, at items",
      "Invalid input: expected number, received string | line 1, column 28, at items[1].qty",
    ]);
    expect(
      wire(Order)
        .safeParseJson(text)
        .error.issues.map((issue) => issue.code),
    ).toEqual(["invalid_union"]);
    expect(findings(z.union([z.enum(["a", "b"]), z.number()]), '"c"')[1]).toMatch(/expected one of "a"\|"b"/);
  });

  test("the one that got deepest, or whose literal matches", () => {
    const deep = z.object({ a: z.union([z.object({ id: z.int() }), z.object({ item: Item })]) });
    expect(places(deep, '{"a":{"item":{"qty":true}}}')).toEqual(["a", "a.item.qty"]);
    const kinds = z.object({
      a: z.union(["x", "y"].map((kind) => z.object({ kind: z.literal(kind), n: z.int() }))),
    });
    expect(places(kinds, '{"a":{"kind":"y","n":"1"}}')).toEqual(["a", "a.n"]);
  });

  test("through nested unions, and for values too", () => {
    const Nested = z.object({ a: z.union([z.null(), z.array(z.union([z.string(), Item]))]) });
    expect(places(Nested, '{"a":[{"qty":"x"}]}')).toEqual(["a", "a[0]", "a[0].qty"]);
    expect(explain(wire(Nested).safeParse({ a: [{ qty: "x" }] }).error, "")).toContain("at a[0].qty");
  });

  test("but by nothing if no option stands out", () => {
    expect(places(z.object({ a: z.union([Item, z.object({ id: z.int() })]) }), '{"a":{}}')).toEqual(["a"]);
    expect(places(z.object({ a: z.union([Item, z.string()]) }), '{"a":1}')).toEqual(["a"]);
  });
});

describe("a missing member", () => {
  const Delta = wire(
    z.object({ partialJson: z.string(), line1: z.string().optional(), line2: z.enum(["a"]) }),
  ).policy({ casing: "snake_case" });

  test("is called missing, with a near miss that no other field took", () => {
    expect(findings(Delta, '{"partialJson":"","line1":""}')).toEqual([
      'The member "partial_json" is missing. "partialJson" was sent: did you mean "partial_json"? | line 1, column 1, at partial_json',
      'The member "line2" is missing | line 1, column 1, at line2',
    ]);
  });

  test("as a tag, in a union and in a patch", () => {
    expect(findings(tagged("type", { a: z.object({}) }), '{"Type":"a"}')[0]).toMatch(
      /^The member "type" is missing. "Type" was sent/,
    );
    expect(findings(z.union([z.null(), Delta]), '{"line2":"a","partial_jsno":""}')[1]).toMatch(
      /"partial_jsno" was sent/,
    );
    const patch = '{"d":{"line2":"a","partialJson":""}}';
    expect(explain(wire(z.object({ d: Delta.optional() })).safeMergeJson({}, patch).error, patch)).toMatch(
      /is missing. "partialJson"/,
    );
  });

  test("keeps a message of the user's, and one that is there is not missing", () => {
    expect(findings(z.object({ name: z.string("Enter a name") }), "{}")).toEqual([
      "Enter a name | line 1, column 1, at name",
    ]);
    const moved = z.preprocess((value) => ({ qty: value.n }), z.object({ qty: z.int() }));
    expect(findings(moved, '{"n":"x"}')[0]).toMatch(/^Invalid input: expected number/);
    expect(findings(z.object({ name: z.string() }), '{"name":{}}')[0]).toMatch(
      /^Invalid input: expected string/,
    );
  });
});

test("a tag of the wrong type says which was expected", () => {
  expect(findings(tagged("v", { 1: z.object({}) }), '{"v":1}')[0]).toMatch(
    /^Expected a string as the tag, "1", but found 1 /,
  );
  expect(findings(tagged("v", [[1, z.object({})]]), '{"v":"1"}')[0]).toMatch(
    /^Expected a number as the tag, 1, but found "1" /,
  );
  expect(findings(tagged("v", { 1: z.object({}) }), '{"v":2}')[0]).toMatch(/^Invalid/);
});

test("unknown members are found among comments", () => {
  const found = findings(wire(z.object({})).strict(), '{ // "x"\n "a": 1,\n /* c */ "b": 2, }', {
    syntax: "jsonc",
  });
  expect(found.map((finding) => finding.split(" | ")[1])).toEqual([
    "line 2, column 2, at a",
    "line 3, column 10, at b",
  ]);
});
