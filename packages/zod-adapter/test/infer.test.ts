import { describe, expect, test } from "vitest";
import { explain } from "wireshape";
import { infer } from "wireshape/infer";

const textsOf = (values) => values.map((value) => JSON.stringify(value));
const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** The source on one line. */
const squeezed = (texts, options) =>
  infer(texts, options)
    .source.replace(/,\n *([)\]])/g, "$1")
    .replace(/([([])\n */g, "$1")
    .replace(/\n *\./g, ".")
    .replace(/,\n *}/g, " }")
    .replace(/\n */g, " ");
const sourceOf = (values, options) => squeezed(textsOf(values), options);

/** The schema for a member that has each of these texts in turn. */
const memberOf = (...texts) =>
  /{ x: (.*) }\)\)\.pass/.exec(squeezed(texts.map((text) => `{"x":${text}}`)).split("const Root")[1])[1];

test("a whole module", () => {
  const user = (id) => ({ user_id: id, display_name: "Ada" });
  const samples = [
    { "@id": "a", sender: user(1), created_at: null, mentioned_users: [] },
    { "@id": "b", sender: user(2), reply_to: 7, created_at: "now", mentioned_users: [user(3)] },
  ];
  expect(infer(textsOf(samples), { name: "Message" }).source).toBe(`import { wire } from "wireshape";
import * as z from "zod";

const Sender = wire(
  z.object({
    userId: z.number(),
    displayName: z.string(),
  }),
).passthroughInto("extra");
export type Sender = z.output<typeof Sender>;

export const Message = wire(
  z.object({
    id: z.string(),
    sender: Sender,
    replyTo: z.number().optional(),
    createdAt: z.string().nullable(),
    mentionedUsers: z.array(Sender),
  }),
)
  .rename({ id: "@id" })
  .passthroughInto("extra")
  .policy({ casing: "snake_case" });
export type Message = z.output<typeof Message>;
`);
});

const UUID = '"6f1c2f0e-9f43-4c0e-8a56-0f3b7f1f9d11"';

test.each([
  [["null"], "z.unknown()"],
  [["[]", "null"], "z.array(z.unknown()).nullable()"],
  [["{}"], "z.record(z.string(), z.unknown())"],
  [["1", "2", "3"], "z.number()"],
  [["1", '"a"', "null"], "z.union([z.string(), z.number()]).nullable()"],
  [['"on"', '"on"', '"off"'], "z.string()"],
  [["1", "9007199254740992"], "z.int64()"],
  [["-9223372036854775808", "9223372036854775807"], "z.int64()"],
  [["9223372036854775808"], "z.uint64()"],
  [["-9223372036854776000"], "z.bigint()"],
  [["1e20", "1e+21"], "z.number()"],
  [["-1", "9223372036854775808"], "z.bigint()"],
  [["1.0", "9007199254740993"], "z.union([z.number(), z.int64()])"],
  [["-65.61361699999998", "1.50"], "z.number()"],
  [["99999999999999.99"], "numberText()"],
  [["9007199254740993.0"], "numberText()"],
  [["0.30000000000000005"], "numberText()"],
  [["12345678901234567.89", "1"], "numberText()"],
  [["12345678901234567.89", '"n/a"'], "rawJson()"],
  [[UUID, UUID], "z.string()"],
  [[UUID, UUID, UUID], "z.uuid()"],
  [[UUID, UUID, UUID, '""'], "z.string()"],
  [repeat(3, (i) => `"202${i}-01-01T00:00:00Z"`), "z.iso.datetime({ offset: true })"],
  [repeat(3, (i) => `"202${i}-01-01T00:00:00"`), "z.iso.datetime({ local: true })"],
  [repeat(3, (i) => `"202${i}-01-01"`), "z.iso.date()"],
  [repeat(3, (i) => `"https://example.com/${i}"`), "z.url()"],
  [repeat(3, (i) => `"mailto:${i}"`), "z.string()"],
  [repeat(20, (i) => `"a${i}@example.com"`), "z.email()"],
  [['[1,"a",null]', '[2,"b",true]'], "z.tuple([z.number(), z.string(), z.boolean().nullable()])"],
  [['[1,"a"]', '["b",2]'], "z.array(z.union([z.string(), z.number()]))"],
  [repeat(3, () => "[1,2]"), "z.array(z.number())"],
  [repeat(20, () => "[1,2]"), "z.tuple([z.number(), z.number()])"],
  [repeat(20, () => '["a","b"]'), "z.array(z.string())"],
])("%j is %s", (texts, schema) => {
  expect(memberOf(...texts)).toBe(schema);
});

describe("records", () => {
  test.each([
    [["17", "204"]],
    [["2026-01-01"]],
    [["en-GB", "de", "pt_BR"]],
    [["en", "fr"]],
    [["USD", "EUR", "JPY"]],
    [[JSON.parse(UUID)]],
    [["U024BE7LH", "cus_9s6XKzkNRiz8"]],
    [["ada@example.com", "src/main.ts", "*.md"]],
    [["-NxK3f9aQzLm2Tb7WcYe"]],
    [["sha256:9f86d081884c7d659a2f", "auth0|5f7c8ec7c33c6c004bbafe82"]],
    [["{3F2504E0-4F89-11D3-9A0C-0305E82C3301}"]],
    [["q83vEjRWeJA=", "3q2+7wAAAAE="]],
    [["x7k2p9", "m3q8z1"]],
    [["usr_k3j9x0q2", "usr_8fz1m4hd"]],
    [["QpXvTzKwRbNmLcYhGdJs", "aZkWqPxMvBtRnLyCfHgD"]],
    [["cjld2cjxh0000qzrmn831i7rn", "ck9x4b2tq0001wv7h5m2g8z3d"]],
  ])("the names %j are data", (names) => {
    expect(memberOf(JSON.stringify(Object.fromEntries(names.map((name) => [name, 1]))))).toBe(
      "z.record(z.string(), z.number())",
    );
  });

  test.each([
    [["id", "no"]],
    [["sha256", "md5", "line1"]],
    [["ID", "URL"]],
    [["ipv4Addr", "sha1Hash"]],
    [["team1Id", "team2Id"]],
    [["utf8ToBase64Url"]],
    [["+1", "-1", "laugh"]],
  ])("the names %j are fields", (names) => {
    expect(sourceOf([Object.fromEntries(names.map((name) => [name, 1]))])).not.toContain("z.record");
  });

  test("so are names that come and go, and many names for one kind of object", () => {
    const name = (i) => `pkg-${"abcdefghij"[i]}`;
    expect(memberOf(...repeat(5, (i) => `{"${name(i)}":"1","${name(i + 5)}":"2"}`))).toBe(
      "z.record(z.string(), z.string())",
    );
    expect(memberOf(`{${repeat(6, (i) => `"${name(i)}":{"age":1}`)}}`)).toBe("z.record(z.string(), XItem)");
  });
});

describe("names", () => {
  test.each([
    [
      { UserName: 1, Id: 1 },
      'userName: z.number(), id: z.number() })).passthroughInto("extra").policy({ casing: "PascalCase" })',
    ],
    [{ "user-name": 1 }, 'casing: "kebab-case"'],
    [{ USER_NAME: 1 }, 'casing: "SCREAMING_SNAKE_CASE"'],
    [{ a_b: 1, c_d: 1, eF: 1, line_1: 1 }, '.rename({ eF: "eF", line1: "line_1" })'],
    [{ userID: 1, aB: 1, _id: 1, c_d: 1 }, '.rename({ cD: "c_d" }).passthroughInto("extra");'],
    [{ extra: 1 }, 'passthroughInto("unknownMembers")'],
  ])("%j", (sample, part) => {
    expect(sourceOf([sample])).toContain(part);
  });

  test("shapes that recur share a name and their evidence, and others don't", () => {
    const source = sourceOf([
      {
        author: { id: 1, bio: null },
        users: [{ id: 2, bio: "x" }],
        a: { data: { n: 1 } },
        b: { data: { s: "x" } },
      },
    ]);
    expect(source).toContain("const User = wire(z.object({ id: z.number(), bio: z.string().nullable() }))");
    expect(source).toContain("author: User, users: z.array(User), a: A, b: B");
    expect(source).toMatch(/const Data = .*const BData = /);
  });
});

describe("tags", () => {
  const pets = [
    { type: "cat", name: "Mo", lives: 9 },
    { type: "dog", name: "Bo", good_boy: true },
  ];

  test("inline, with common fields and a fallback", () => {
    const { schema } = infer(textsOf(pets));
    expect(schema.parse(pets[1])).toEqual({ type: "dog", name: "Bo", goodBoy: true, extra: {} });
    expect(schema.parse({ type: "eel", name: "Jo" })).toEqual({
      type: "other",
      name: "Jo",
      raw: { type: "eel" },
      extra: {},
    });
    expect(schema.safeParse({ type: "cat", name: "Mo" }).success).toBe(false);
  });

  test("with content", () => {
    const source = sourceOf([{ op: 1, d: { x: 1 } }, { op: 2, d: "hi" }, { op: 10 }]);
    expect(source).toContain(
      'tagged("op", [[1, D], [2, z.string()], [10, z.undefined()]], { content: "d", fallback: "other" })',
    );
  });

  test("a value that is no identifier is a tag only if it recurs, and then stays text", () => {
    const odd = '"}); throw 1; // SECRET';
    const samples = [
      { command: odd, exit: 0 },
      { command: "__proto__", error: "x" },
    ];
    expect(sourceOf(samples)).not.toContain("SECRET");
    const { schema, source } = infer(textsOf(repeat(5, () => samples).flat()));
    expect(source).toContain(`${JSON.stringify(odd)}: z.object(`);
    expect(source).toContain('["__proto__"]: z.object(');
    expect(samples.map((sample) => schema.parse(sample).command)).toEqual([odd, "__proto__"]);
  });

  test("by the depth of an array", () => {
    const source = sourceOf([
      { type: "Point", at: [1, 2] },
      { type: "Line", at: [[1, 2]] },
    ]);
    expect(source).toContain("{ Line: z.array(z.array(z.number())), Point: z.array(z.number()) }");
  });

  test("under an unusual name, only with many samples", () => {
    const shapes = (count) =>
      repeat(count, (i) => (i % 2 ? { form: "disc", radius: i } : { form: "box", side: i }));
    expect(sourceOf(shapes(4))).not.toContain("disc");
    expect(sourceOf(shapes(12))).toContain('tagged("form", { box: z.object({ side: z.number() }), disc:');
  });

  test.each([
    ["all shapes are the same", repeat(30, (i) => ({ type: `t${i % 3}`, n: i }))],
    ["a member is just optional", repeat(30, (i) => ({ type: `t${i % 3}`, n: i % 2 ? i : undefined }))],
    ["three samples agree by chance", [{ type: "a", n: 1 }, { type: "b" }, { type: "a", n: 2 }]],
    ["one object has no tag", [...pets, { name: "Al" }]],
  ])("there is none if %s", (_, samples) => {
    expect(sourceOf(samples)).not.toContain("tagged");
  });

  test.each([
    ["password", "SECRET"],
    ["api_key", "SECRET"],
    ["login", "SECRET"],
    ["bearer", "SECRET_4f9a"],
  ])("the values of %s stay out of the source, even if they predict the shape", (name, secret) => {
    const samples = repeat(40, (i) =>
      i % 2 ? { [name]: `a${secret}`, a: 1 } : { [name]: `b${secret}`, b: 1 },
    );
    expect(sourceOf(samples)).not.toContain("SECRET");
  });
});

describe("recursion", () => {
  const leaf = { type: "num", value: 1 };
  const nest = (depth, wrap, value) => (depth ? wrap(nest(depth - 1, wrap, value)) : value);

  test.each([
    ["a tree", (child) => ({ name: "a", children: [child] }), { name: "b" }],
    ["a list", (next) => ({ value: 1, next }), null],
    ["a pair", (one) => ({ value: 1, next: ["a", one] }), null],
    [
      "a thread",
      (one) => ({ id: 1, text: "a", answers: { items: [one] } }),
      { id: 2, text: "b", answers: null },
    ],
    ["a record", (one) => ({ version: "1", needs: { "@a/b": one } }), { version: "1", needs: {} }],
    ["an expression", (arg) => ({ type: "neg", arg }), leaf],
    ["a sum", (a) => ({ type: "add", a, b: leaf }), leaf],
  ])("%s is typed deeper than it was seen", (_, wrap, end) => {
    const { schema, source } = infer(textsOf([nest(3, wrap, end)]), { strict: true });
    expect(source).toContain("z.lazy(() => Root)");
    expect(schema.safeParse(nest(9, wrap, end)).success).toBe(true);
    expect(schema.safeParse(nest(9, wrap, 5)).success).toBe(false);
  });

  test("a part that only shares a few names is something else", () => {
    expect(sourceOf([{ id: 1, name: "a", owner: { id: 2, name: "b" } }])).not.toContain("lazy");
  });

  test.each([
    ["arrays", (inner) => [inner]],
    ["objects", (inner) => ({ [`a${JSON.stringify(inner).length}x`]: inner })],
    ["a list", (next) => ({ next })],
  ])("%s as deep as a sample can be", (_, wrap) => {
    const [text] = textsOf([nest(500, wrap, 1)]);
    const { schema } = infer([text]);
    expect(schema.stringify(schema.parseJson(text))).toBe(text);
  });
});

test("unknown members are captured at every depth, or refused if strict", () => {
  const [known, more] = ['{"a":{"b":1}}', '{"a":{"b":1,"c":2}}'];
  expect(infer([known]).schema.parseJson(more)).toEqual({ a: { b: 1, extra: { c: 2 } }, extra: {} });
  expect(infer([known], { strict: true }).schema.safeParseJson(more).error.issues[0].keys).toEqual(["c"]);
});

test("samples may be bytes, from any iterable, and have comments if asked", () => {
  const texts = new Set([Buffer.from("\ufeff[1.0 /* 2 */, 9007199254740993,]", "utf16le")]).values();
  expect(squeezed(texts, { syntax: "jsonc" })).toContain("z.array(z.union([z.number(), z.int64()]))");
});

test("a broken sample throws with its index and position", () => {
  const texts = ["{}", '{\n"a":1,"a":2}'];
  expect.assertions(1);
  try {
    infer(texts);
  } catch (error) {
    expect(explain(error, texts[1])).toContain("line 2, column 7, at [1].a");
  }
});

test("a mistake of the caller throws", () => {
  expect(() => infer([])).toThrow("no samples");
  expect(() => infer("{}")).toThrow("a list of JSON texts");
  expect(() => infer([{}])).toThrow("Expected JSON text");
  expect(() => infer(["1"], { stict: true })).toThrow('unknown option "stict"');
  for (const name of ["class", "A = 1; B", "", "Object"])
    expect(() => infer(["1"], { name })).toThrow("the name");
});
