import { describe, expect, test } from "vitest";
import { rawJson, tagged, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

// Every way in which parseJson differs from parse(JSON.parse(text)).
const Any = wire(z.unknown());
const Picky = wire(z.object({ a: z.number().optional(), raw: rawJson().optional() }));
const BIG = "9007199254740993";
const utf16 = (text) => Buffer.from(text, "utf16le");
const only = (result) => {
  expect(result.error.issues).toHaveLength(1);
  return result.error.issues[0];
};

describe("repeated names", () => {
  test.each([
    ['{"a":1,"a":2}', "a"],
    ['{"a":1,"\\u0061":2}', "a"],
    ['{"x":1,"x":2}', "x"],
    ['{"x":1,"y":2,"\\u0078":2}', "x"],
    ['{"x":[{"é":1,"k":{"é":0},"é":2}]}', "x.0.é"],
    ['{"raw":{"k":1, "k" :1}}', "raw.k"],
    ['{"x":"\\":","x":":"}', "x"],
  ])("%s is refused, also in stripped and raw parts", (text, path) => {
    for (const schema of [
      Any,
      Picky,
      Picky.passthroughInto("rest"),
      wire(z.record(z.string(), z.unknown())),
    ]) {
      expect(issuesOf(schema.safeParseJson(text))).toEqual([`duplicate_key@${path}`]);
    }
  });

  test('duplicateKeys: "last" reads as JSON.parse does', () => {
    const text = '{"a":"x","raw":1,"a":2,"raw":[2]}';
    expect(Picky.parseJson(text, { duplicateKeys: "last" })).toEqual({ a: 2, raw: "[2]" });
  });

  test("no catch or union option absorbs an issue of the text", () => {
    const Lenient = wire(z.union([z.object({}).catch({}), z.unknown()]));
    expect(issuesOf(Lenient.safeParseJson('{"a":1,"a":2}'))).toEqual(["duplicate_key@a"]);
  });
});

test("__proto__ is refused anywhere, or kept as an own data property", () => {
  for (const schema of [Any, Picky])
    expect(issuesOf(schema.safeParseJson('{"x":{"__proto\\u005f_":1}}'))).toEqual(["proto_key@x.__proto__"]);
  for (const schema of [
    Any,
    wire(z.record(z.string(), z.unknown())),
    wire(z.looseObject({})),
    wire(z.json()),
  ]) {
    expect(issuesOf(schema.safeParseJson('{"__proto__":1}'))).toEqual(["proto_key@__proto__"]);
    const kept = schema.parseJson('{"__proto__":{"a":1}}', { protoKeys: "keep" });
    expect([Object.keys(kept), kept.a]).toEqual([["__proto__"], undefined]);
  }
});

test("an escaped name is not taken for an earlier one with a backslash, as by JSON.parse in Node 24", () => {
  const List = wire(z.array(z.unknown()));
  for (const name of ["\\", "\n", "\\", '"']) {
    const text = `{"first":1,${JSON.stringify(name)}:2}`;
    for (const value of [Any.parseJson(text), List.parseJson(`[${text}]`)[0]])
      expect(Object.keys(value)).toEqual(["first", name]);
  }
});

describe("numbers", () => {
  const read = (schema, literal, options) => wire(z.array(schema)).safeParseJson(`[${literal}]`, options);
  const round = { unsafeIntegers: "round" };

  test("an integer literal is an exact bigint for a bigint schema", () => {
    for (const literal of ["0", "-5", BIG, "1234567890123456800", "9223372036854775807"]) {
      for (const options of [undefined, round])
        expect(read(z.int64(), literal, options).data).toEqual([BigInt(literal)]);
    }
    expect(read(z.literal(5n), "5").data).toEqual([5n]);
    expect(issuesOf(read(z.int64(), "9223372036854775808"))).toEqual(["too_big@0"]);
    expect(issuesOf(read(z.uint64(), "-1"))).toEqual(["too_small@0"]);
    for (const literal of ["1.0", "1e3", '"1"'])
      expect(issuesOf(read(z.bigint(), literal))).toEqual(["invalid_type@0"]);
    expect(issuesOf(wire(z.bigint()).safeParse(1))).toEqual(["invalid_type@"]);
  });

  test("an unsafe integer is refused by a number schema and z.json(), and nothing absorbs that", () => {
    const schemas = [
      z.number(),
      z.coerce.number(),
      z.json(),
      z.number().catch(0),
      z.union([z.string(), z.number(), z.unknown()]),
    ];
    for (const schema of schemas) {
      expect(issuesOf(read(schema, BIG))).toEqual(["unsafe_number@0"]);
      expect(read(schema, BIG, round).data).toEqual([9007199254740992]);
    }
    expect(issuesOf(read(z.json(), `{"a":[-${BIG}]}`))).toEqual(["unsafe_number@0.a.0"]);
    expect(read(z.string(), BIG).error.issues[0].message).toMatch(/received number/);
  });

  test("an option that declares a bigint takes it", () => {
    expect(read(z.union([z.number(), z.bigint()]), `1,${BIG}`).data).toEqual([1, BigInt(BIG)]);
    const options = [
      z.object({ k: z.literal(1), id: z.number() }),
      z.object({ k: z.literal(2), id: z.unknown() }),
    ];
    expect(read(z.union(options), `{"k":2,"id":${BIG}}`).data).toEqual([{ k: 2, id: BigInt(BIG) }]);
  });

  test("a large integer whose double prints the same is safe", () => {
    expect(read(z.number(), "9007199254740992,100000000000000000000,1e300").data).toEqual([
      2 ** 53,
      1e20,
      1e300,
    ]);
  });

  test("where nothing asks for a number, no digit is lost", () => {
    expect(read(z.unknown(), `{"id":${BIG},"f":${BIG}.5}`).data).toEqual([
      { id: BigInt(BIG), f: 9007199254740994 },
    ]);
    expect(Picky.passthroughInto("rest").parseJson(`{"id":${BIG}}`).rest).toEqual({ id: BigInt(BIG) });
    expect(read(z.coerce.string(), BIG).data).toEqual([BIG]);
    expect(read(z.coerce.bigint(), `${BIG},1234567890123456800`).data).toEqual([
      BigInt(BIG),
      1234567890123456800n,
    ]);
    expect(read(z.unknown(), BIG, round).data).toEqual([9007199254740992]);
    expect(read(z.coerce.string(), BIG, round).data).toEqual(["9007199254740992"]);
  });

  test("a number beyond the double range is refused if it is kept", () => {
    expect(issuesOf(read(z.number(), "1e999"))).toEqual(["unsafe_number@0"]);
    expect(issuesOf(read(z.unknown(), '{"a":[-1e999]}'))).toEqual(["unsafe_number@0.a.0"]);
    expect(Picky.parseJson('{"x":1e999,"raw":1e999,"a":1e-999}')).toEqual({ raw: "1e999", a: 0 });
  });

  test("a literal over 1,000 characters is refused anywhere", () => {
    for (const schema of [Any, Picky]) {
      expect(schema.safeParseJson(`{"x":0.${"1".repeat(998)}}`).success).toBe(true);
      expect(issuesOf(schema.safeParseJson(`{"x":0.${"1".repeat(999)}}`))).toEqual(["unsafe_number@x"]);
      expect(issuesOf(schema.safeParseJson(`{"a":0.${"0".repeat(999)}}`))).toEqual(["unsafe_number@a"]);
      expect(issuesOf(schema.safeParseJson(`{"x":${"9".repeat(1e6)}}`))).toEqual(["unsafe_number@x"]);
    }
  });
});

describe("bytes", () => {
  const text = '{\r\n  "é": "😀"\r\n}';

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
    ["a view into a larger buffer", Buffer.from(`xx${text}yy`).subarray(2, -2)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["a string with a mark", `\ufeff${text}`],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ])("%s reads like clean text", (_, source) => {
    expect(Any.parseJson(source)).toEqual({ é: "😀" });
    expect(wire(z.object({ é: z.string() })).parseJson(source)).toEqual({ é: "😀" });
    expect(only(wire(z.object({ é: z.number() })).safeParseJson(source)).position).toMatchObject({
      line: 2,
      column: 8,
    });
  });

  test.each([
    [Buffer.from('{"a":"caf\xe9"}', "latin1"), /byte 9 \(0xe9\).*Windows-1252/, 9],
    [Buffer.concat([Buffer.from('"\ufffdé'), Buffer.from([0xff, 0x22])]), /byte 6/, 3],
    [utf16(text), /UTF-16 with no byte-order mark/, 0],
    [utf16(text).swap16(), /UTF-16 with no byte-order mark/, 0],
    [utf16('\ufeff"\ud800"'), /Invalid UTF-16/, 1],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), /UTF-32/, 0],
  ])("bad bytes name their cause (%#)", (bytes, cause, offset) => {
    const issue = only(Any.safeParseJson(bytes));
    expect(issue).toMatchObject({ params: { reason: "invalid_encoding" }, position: { offset } });
    expect(issue.message).toMatch(cause);
  });

  test("what is no text is an issue, and a misspelt option throws", () => {
    for (const source of [undefined, null, { a: 1 }, 5])
      expect(issuesOf(Any.safeParseJson(source))).toEqual(["invalid_type@"]);
    expect(() => Any.parseJson("1", { maxbytes: 1 })).toThrow(/unknown option "maxbytes"/);
    expect(() => Any.parseJson("1", { maxDepth: -1 })).toThrow(/maxDepth can't be -1/);
  });
});

test.each([
  ["", /empty/, 0],
  [" \n", /empty/, 2],
  ['{"a":[1', /cut short/, 7],
  ['{"a":"x', /cut short/, 7],
  ['{"a":tr', /cut short/, 5],
  ['{"a":1,}', /trailing comma/, 7],
  ["[1, ]", /trailing comma/, 4],
  ['{"a":1 // why\n}', /comment/, 7],
  ["/* a */ {}", /comment/, 0],
  ["```json\n{}\n```", /Markdown/, 0],
  ["{'a':1}", /single quotes/, 1],
  ["{“a”:1}", /smart quotes/, 1],
  ['{"a":NaN}', /NaN/, 5],
  ['{"a":-Infinity}', /Infinity/, 5],
  ["{}\n{}", /second document.*JSON Lines/, 3],
  ["\n<!DOCTYPE html><html>", /HTML page/, 1],
  ["{a:1}", /name in double quotes, found "a"/, 1],
  ['{"a":1 "b":2}', /Expected "," or "}"/, 7],
  ['{"a":01}', /leading zero/, 5],
  ['{"x":"C:\\Users"}', /escape/, 8],
  ['{"x":"a\nb"}', /control character/, 7],
  ['{"a":\u00a01}', /U\+00A0/, 5],
  ['{\0"\0', /UTF-16/, 1],
])("broken syntax names its cause: %j", (text, cause, offset) => {
  for (const schema of [Any, Picky]) {
    const issue = only(schema.safeParseJson(text));
    expect(issue).toMatchObject({ code: "custom", params: { reason: "invalid_json" }, position: { offset } });
    expect(issue.message).toMatch(cause);
  }
});

describe("limits", () => {
  const nest = (levels) => "[".repeat(levels) + "]".repeat(levels);
  const Nested = wire(z.lazy(() => z.array(Nested)));

  test("maxDepth", () => {
    for (const schema of [Any, Nested]) {
      expect(schema.safeParseJson(nest(512)).success).toBe(true);
      expect(only(schema.safeParseJson(nest(513)))).toMatchObject({
        params: { reason: "too_deep" },
        position: { offset: 512 },
      });
      expect(only(schema.safeParseJson("[".repeat(1e6))).params.reason).toBe("too_deep");
      expect(schema.safeParseJson(nest(600), { maxDepth: 600 }).success).toBe(true);
      expect(schema.safeParseJson(nest(3), { maxDepth: 2 }).success).toBe(false);
    }
    expect(issuesOf(Picky.safeParseJson('{"x":[[]]}', { maxDepth: 2 }))).toEqual(["too_deep@x.0"]);
    expect(only(Nested.safeParseJson(nest(1e5), { maxDepth: Number.POSITIVE_INFINITY })).params.reason).toBe(
      "too_deep",
    );
  });

  test("maxBytes counts UTF-8", () => {
    for (const source of ['"é😀"', Buffer.from('"é😀"')]) {
      expect(Any.safeParseJson(source, { maxBytes: 8 }).success).toBe(true);
      expect(issuesOf(Any.safeParseJson(source, { maxBytes: 7 }))).toEqual(["too_large@"]);
    }
    expect(issuesOf(Any.safeParseJson(new Uint8Array(256 * 2 ** 20 + 1)))).toEqual(["too_large@"]);
  });

  test("maxIssues stops the work", () => {
    let calls = 0;
    const List = wire(z.array(z.array(z.number().refine(() => !++calls))));
    const issues = issuesOf(List.safeParseJson(JSON.stringify(Array(1000).fill(Array(1000).fill(1)))));
    expect([issues.length, issues[99], issues[100]]).toEqual([101, "custom@0.99", "too_many_issues@"]);
    expect(calls).toBeLessThanOrEqual(102);
    expect(issuesOf(List.safeParseJson("[[1,1]]", { maxIssues: 2 }))).toEqual(["custom@0.0", "custom@0.1"]);
    expect(issuesOf(Any.safeParseJson('{"a":1,"a":1,"a":1,"a":1}', { maxIssues: 1 }))).toEqual([
      "duplicate_key@a",
      "too_many_issues@",
    ]);
  });

  test("an object with 200,000 members is read, and its last duplicate found", () => {
    const members = Array.from({ length: 200_000 }, (_, i) => `"k${i}":${i}`).join();
    const Captured = Picky.passthroughInto("rest");
    expect(Object.keys(Captured.parseJson(`{${members}}`).rest).length).toBe(200_000);
    expect(issuesOf(Picky.safeParseJson(`{${members},"k7":0}`))).toEqual(["duplicate_key@k7"]);
  });

  test("a recursive union reads each level once, accepted or refused", () => {
    let calls = 0;
    const option = (kind) =>
      z.object({ next: z.lazy(() => Chain).optional(), kind: z.literal(kind).refine(() => ++calls) });
    const Chain = z.union([option("a"), option("b")]);
    const chain = (end) => `${'{"next":'.repeat(200)}${end}${',"kind":"b"}'.repeat(200)}`;
    expect(wire(Chain).safeParseJson(chain('{"kind":"b"}')).success).toBe(true);
    expect(calls).toBe(201);
    expect(wire(Chain).safeParseJson(chain("1")).error.message.length).toBeLessThan(1e6);
  });

  test("tags that come last in nested values are each read once", () => {
    let calls = 0;
    const Link = tagged("t", {
      link: z.object({ n: z.number().refine(() => ++calls), next: z.lazy(() => Link).optional() }),
    });
    Link.parseJson(`${'{"n":1,"next":'.repeat(300)}{"n":1,"t":"link"}${',"t":"link"}'.repeat(300)}`);
    expect(calls).toBe(301);
  });
});

test("a position is the value, the name for an issue about a name, or the enclosing object for a missing field", () => {
  const Order = wire(z.object({ items: z.array(z.object({ qty: z.number(), sku: z.string() })) }))
    .strict()
    .exactNames();
  const text = '{"items": [\r\n  {"qty": "1", "sku": ""},\n  {"qty": 1, "SKU": "", "zip": 0}\r]}';
  const issues = Order.safeParseJson(text).error.issues.map(({ path, position }) => [
    path.join("."),
    position.line,
    position.column,
    text[position.offset],
  ]);
  expect(issues).toEqual([
    ["items.0.qty", 2, 11, '"'],
    ["items.1.SKU", 3, 14, '"'],
    ["items.1.sku", 3, 3, "{"],
    ["items.1", 3, 25, '"'],
  ]);
  const nested = wire(z.union([z.object({ a: z.null() }), z.string()])).safeParseJson(' {"a":1}').error
    .issues[0];
  expect([nested.position.offset, nested.errors[0][0].position.offset]).toEqual([1, 6]);
});

describe("rawJson", () => {
  test("from text it is the exact source, and from a value its JSON", () => {
    expect(Picky.parseJson('{"raw": { "n" : 1.0e0, "s":"\\u0041]" } ,"a":1}').raw).toBe(
      '{ "n" : 1.0e0, "s":"\\u0041]" }',
    );
    expect(rawJson().parseJson(" 1.50 ")).toBe("1.50");
    expect(z.object({ raw: rawJson() }).parse({ raw: { id: 1n } })).toEqual({ raw: '{"id":1}' });
    expect(issuesOf(Picky.safeParse({ raw: [Number.NaN] }))).toEqual(["not_json@raw.0"]);
    expect(issuesOf(wire(z.object({ raw: rawJson() })).safeParseJson("{}"))).toEqual(["invalid_type@raw"]);
  });

  test("stringify writes it verbatim if it is one JSON value, and encode reads it", () => {
    expect(Picky.stringify({ raw: "[ 1.0 ]" }, { space: 1 })).toBe('{\n "raw": [ 1.0 ]\n}');
    expect(Picky.encode({ raw: `[${BIG}]` })).toEqual({ raw: [BigInt(BIG)] });
    for (const raw of ["", '1,"admin":true', "\ufeff1"])
      expect(issuesOf(Picky.safeStringify({ raw }))).toEqual(["invalid_json@raw"]);
  });
});

test("the four forms agree", async () => {
  expect(await Picky.parseJsonAsync('{"a":1}')).toEqual({ a: 1 });
  expect(await Picky.safeParseJsonAsync('{"a":1}')).toEqual({ success: true, data: { a: 1 } });
  expect(() => Picky.parseJson("{")).toThrow(z.ZodError);
  await expect(Picky.parseJsonAsync("{")).rejects.toThrow(z.ZodError);
  expect(issuesOf(await Picky.safeParseJsonAsync("{"))).toEqual(["invalid_json@"]);
});
