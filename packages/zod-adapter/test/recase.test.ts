import { describe, expect, test } from "vitest";
import { embeddedJson, recase, tagged, wire } from "wireshape";
import * as z from "zod";
import { issuesOf, zodHas } from "./support/issues.js";
import { forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const camel = (schema) => recase(schema, "camelCase");
const address = z.object({ zip_code: z.string(), line_1: z.string().optional() });
const [sentHome, home] = [
  { zip_code: "1", line_1: "a" },
  { zipCode: "1", line1: "a" },
];

/** Each way of reading gives `decoded`, and each way of writing gives `sent` back, also once there is generated code. */
function expectForms(schema, sent, decoded) {
  for (let call = 0; call < 3; call++) {
    expect(schema.parse(sent)).toEqual(decoded);
    expect(schema.parseJson(JSON.stringify(sent))).toEqual(decoded);
    expect(z.encode(schema, decoded)).toEqual(sent);
    expect(JSON.parse(schema.stringify(decoded))).toEqual(sent);
  }
}

test.each([
  ["an object", z.object({ my_home: address }), { my_home: sentHome }, { myHome: home }],
  ["an array", z.array(address.nullable()), [sentHome, null], [home, null]],
  ["a tuple", z.tuple([address], address), [sentHome, sentHome], [home, home]],
  ["a record, whose keys stay", z.record(z.enum(["a_b"]), address), { a_b: sentHome }, { a_b: home }],
  ["a union", z.union([z.object({ po_box: z.int() }), address]), sentHome, home],
  [
    "an intersection",
    address.and(z.object({ is_new: z.boolean() })),
    { ...sentHome, is_new: true },
    { ...home, isNew: true },
  ],
  [
    "a discriminated union, whose tags stay",
    z.discriminatedUnion("pet_type", [z.object({ pet_type: z.literal("wild_cat") })]),
    { pet_type: "wild_cat" },
    { petType: "wild_cat" },
  ],
  [
    "a loose object, whose other members stay",
    z.object({ a_b: z.int() }).catchall(address),
    { a_b: 1, c_d: sentHome },
    { aB: 1, c_d: home },
  ],
  [
    "untyped data, which stays",
    z.object({ a_b: z.unknown(), c_d: z.json() }),
    { a_b: sentHome, c_d: sentHome },
    { aB: sentHome, cD: sentHome },
  ],
  ["embedded JSON", embeddedJson(address), JSON.stringify(sentHome), home],
  [
    "a wire's own casing and names",
    wire(address).policy({ casing: "kebab-case" }).rename({ zip_code: "zip" }),
    { zip: "1", "line-1": "a" },
    home,
  ],
  [
    "a wire's tag, content and capture",
    tagged("the_kind", { a_b: address }, { content: "the_body" }).passthroughInto("the_rest"),
    { the_kind: "a_b", the_body: sentHome, x_y: 1 },
    { theKind: "a_b", theBody: home, theRest: { x_y: 1 } },
  ],
  ["a wire's tuple", wire(address).tuple(["zip_code", "line_1"]), ["1", "a"], home],
  ["a flattened field", wire(z.object({ my_home: address })).flatten("my_home"), sentHome, { myHome: home }],
  ["another recase", recase(address, "PascalCase"), sentHome, home],
])("it respells the decoded fields of %s", (_, schema, sent, decoded) => {
  expectForms(camel(schema), sent, decoded);
});

test("recursive schemas", () => {
  const tree = z.object({
    node_name: z.string(),
    get sub_trees() {
      return z.array(tree);
    },
  });
  const made = () => z.object({ node_name: z.string(), sub_trees: z.array(z.lazy(made)) });
  const sent = { node_name: "a", sub_trees: [{ node_name: "b", sub_trees: [] }] };
  for (const schema of [tree, made()])
    expectForms(camel(schema), sent, { nodeName: "a", subTrees: [{ nodeName: "b", subTrees: [] }] });
});

test("policies reach inside, and issues have the sender's names", () => {
  const Strict = camel(z.object({ my_home: address })).strict();
  expect(issuesOf(Strict.safeParse({ my_home: { zipCode: "1" } }))).toEqual([
    "invalid_type@my_home.zip_code",
    "unrecognized_keys@my_home",
  ]);
  expectForms(camel(address).policy({ casing: "kebab-case" }), { "zip-code": "1", "line-1": "a" }, home);
});

describe("the schema's own code", () => {
  test("a refinement sees the old names at every depth, and its path is followed", async () => {
    const seen = [];
    const order = z.object({ ship_to: z.array(address), by_day: z.record(z.string(), address) });
    const isKnown = (value) => seen.push(value) && value.ship_to[0].zip_code === "1";
    const path = ["ship_to", 0, "zip_code"];
    const sent = { ship_to: [sentHome], by_day: { someDay: sentHome } };
    const Order = camel(order.refine(isKnown, { path }));
    expectForms(Order, sent, { shipTo: [home], byDay: { someDay: home } });
    expect(seen).toEqual(seen.map(() => sent));
    const wrong = { ship_to: [{ zip_code: "2" }], by_day: {} };
    expect(issuesOf(Order.safeParse(wrong))).toEqual(["custom@ship_to.0.zip_code"]);
    expect(issuesOf(Order.safeStringify({ shipTo: [{ zipCode: "2" }], byDay: {} }))).toEqual([
      "custom@shipTo.0.zipCode",
    ]);
    const Slow = camel(order.refine(async (value) => isKnown(value), { path }));
    expect(issuesOf(await Slow.safeParseAsync(wrong))).toEqual(["custom@ship_to.0.zip_code"]);
  });

  test("one on a union sees the names of the option, and a record's keys as they are", () => {
    const seen = [];
    const Either = camel(
      z.union([address, z.record(z.string(), z.int())]).refine((value) => seen.push(value)),
    );
    expect([Either.parse(sentHome), Either.parse({ line1: 1 })]).toEqual([home, { line1: 1 }]);
    expect(seen).toEqual([sentHome, { line1: 1 }]);
  });

  test("one that is chained onto the result sees the new names", () => {
    const Known = camel(address).refine((value) => value.zipCode === "1", { path: ["zipCode"] });
    expect([sentHome, { zip_code: "2" }].map((sent) => issuesOf(Known.safeParse(sent)))).toEqual([
      [],
      ["custom@zip_code"],
    ]);
  });

  test("defaults, prefaults, catches and overwrites give the old names", () => {
    const Filled = camel(
      z.object({
        a_a: address.default(sentHome),
        b_b: address.prefault(sentHome),
        c_c: address.catch(sentHome),
        d_d: address.overwrite((value) => ({ ...value, line_1: "a" })),
      }),
    );
    expect(Filled.parse({ c_c: 0, d_d: { zip_code: "1" } })).toEqual({
      aA: home,
      bB: home,
      cC: home,
      dD: home,
    });
    const Terse = camel(z.object({ a_a: address.default(sentHome) })).policy({ defaults: "omit" });
    expect(Terse.stringify({ aA: home })).toBe("{}");
  });

  test("a transform gets the old names and its result stays, unless a schema follows it", () => {
    const short = (value) => ({ zip_code: value.zip_code });
    expect(camel(address.transform(short)).parse(sentHome)).toEqual({ zip_code: "1" });
    expect(camel(address.transform(short).pipe(address)).parse(sentHome)).toEqual({ zipCode: "1" });
    const coded = z.codec(z.string(), address, {
      decode: (zip) => ({ zip_code: zip }),
      encode: (value) => value.zip_code,
    });
    expectForms(camel(coded), "1", { zipCode: "1" });
  });
});

test("a patch has the schema's own names", () => {
  const homes = wire(z.array(address)).reuseOnMerge({ by: "zip_code" });
  const User = camel(
    z.object({ my_home: address, past_homes: homes }).refine((user) => user.my_home.zip_code),
  );
  const stored = { myHome: { ...home }, pastHomes: [{ ...home }], secret_code: 1 };
  const patch = { my_home: { line_1: null }, past_homes: [{ zip_code: "1" }] };
  const merged = { myHome: { zipCode: "1" }, pastHomes: [home], secret_code: 1 };
  expect(User.merge(stored, patch)).toEqual(merged);
  expect(issuesOf(User.safeMerge(stored, { my_home: { zip_code: "" } }))).toEqual(["custom@"]);
  expect(User.mergeJson(stored, JSON.stringify(patch), { inPlace: true })).toBe(stored);
  expect(stored).toEqual(merged);
});

test("two fields that would get one name are an error in the definition", () => {
  const twins = z.object({ zip_code: z.string(), zipCode: z.string() });
  const sides = address.and(z.object({ zipCode: z.string() }));
  for (const schema of [twins, z.object({ list: z.array(twins) }), z.lazy(() => twins), sides])
    expect(() => camel(schema).parse({})).toThrow('would name both "zip_code" and "zipCode" "zipCode"');
  // Before Zod 4.6 a shape can't be seen without running its getters.
  if (zodHas(6)) expect(() => camel(z.array(twins).optional())).toThrow(/would name both/);
  expect(() => recase(address, "camel")).toThrow(/recase\(\) takes one of/);
});

test("any generated wire travels as before, with a refinement that sees what it would have", () =>
  forAll(150, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng, { defaults: true });
    const [sent, decoded] = sample();
    const seen = [];
    const Recased = recase(
      schema.refine((value) => seen.push(value)),
      rng.pick(["snake_case", "PascalCase"]),
    );
    const value = Recased.parse(sent);
    expect(seen[0], `${text} on ${toText(sent)}`).toEqual(decoded);
    expect(z.encode(Recased, value), text).toEqual(z.encode(schema, decoded));
  }));

test("options of a plain union whose fields would get one name are an error", () => {
  const either = z.union([z.object({ user_id: z.int() }), z.object({ userId: z.int(), x: z.int() })]);
  expect(() => camel(either).parse({ userId: 1, x: 2 })).toThrow('both "user_id" and "userId"');
});
