import { describe, expect, test } from "vitest";
import { explain, rawJson, tagged, wire } from "wireshape";
import { rewrite, rewriteAsync, safeRewrite, safeRewriteAsync } from "wireshape/edit";
import * as z from "zod";
import * as mini from "zod/mini";
import { issuesOf } from "./support/issues.js";

const jsonc = { syntax: "jsonc" };

/** Rewrites `text` with what `change` makes of a copy of its value, and checks that this reads back. */
function edited(schema, text, change, options = jsonc) {
  const value = structuredClone(wire(schema).parseJson(text, options));
  change(value);
  const result = rewrite(schema, text, value, options);
  expect(wire(schema).parseJson(result, options)).toEqual(value);
  return result;
}

const set = (members) => (value) => Object.assign(value, members);

describe("what didn't change keeps its text", () => {
  test("order, blanks, numbers, escapes, comments and stripped members", () => {
    const Post = wire(z.object({ id: z.int(), title: z.string(), ratio: z.number() }));
    const text =
      '\ufeff/* a */ { "ratio" : 1.0, "9":0,"big":12345678901234567.89,\t"title":"\\u00e9\\/", "id":  1e0, } // b\r\n';
    expect(edited(Post, text, () => {})).toBe(text);
    expect(edited(Post, text, set({ id: 2 }))).toBe(text.replace("1e0", "2"));
    expect(edited(Post.passthroughInto("extra"), text, set({ id: 2 }))).toBe(text.replace("1e0", "2"));
  });

  test("the order of a record, whatever the order of the value", () => {
    const text = '[{"import":"a","default":"b"}]';
    expect(rewrite(z.array(z.record(z.string(), z.string())), text, [{ default: "b", import: "a" }])).toBe(
      text,
    );
  });

  test("the alias, the case and the spelling of a key", () => {
    const Link = wire(z.object({ url: z.string(), pageTitle: z.string() }))
      .rename({ url: ["href", "link"] })
      .policy({ casing: "snake_case", names: "ignoreCase" });
    expect(edited(Link, '{"LINK":"a","Page_Title":"b"}', set({ url: "c", pageTitle: "d" }))).toBe(
      '{"LINK":"c","Page_Title":"d"}',
    );
    const Lower = z.record(z.string().toLowerCase(), z.int());
    expect(edited(Lower, '{"A":1,"B":2}', set({ a: 3 }))).toBe('{"A":3,"B":2}');
  });

  test("values that are coerced, trimmed, caught or null for absent", () => {
    const Form = wire(
      z.object({
        a: z.coerce.number(),
        b: z.string().trim(),
        c: z.int().catch(0),
        d: z.int().optional(),
        n: z.int(),
      }),
    ).policy({ nulls: "absent" });
    const text = '{"a":"1","b":" x ","c":"?","d":null,"n":1}';
    expect(edited(Form, text, set({ n: 2 }))).toBe(text.replace(":1}", ":2}"));
    expect(edited(Form, text, set({ c: 1, d: 1 }))).toBe('{"a":"1","b":" x ","c":1,"d":1,"n":1}');
  });

  test("a repeated name, until its member is removed", () => {
    const [Any, options] = [z.unknown(), { duplicateKeys: "last" }];
    expect(edited(Any, '{"a":1,"b":0,"a":2}', set({ a: 3 }), options)).toBe('{"a":1,"b":0,"a":3}');
    expect(edited(Any, '{"a":1,"b":0,"a":2}', (value) => delete value.a, options)).toBe('{"b":0}');
  });
});

describe("what is missing stays missing while it holds", () => {
  const Config = z.object({
    port: z.int().default(80),
    log: z.object({ level: z.string().default("info"), color: z.boolean().default(true) }).prefault({}),
    name: z.string(),
  });

  test("a default, at any depth", () => {
    expect(edited(Config, '{"name":"a"}', set({ name: "b" }))).toBe('{"name":"b"}');
    expect(edited(Config, '{"name":"a"}', set({ port: 81 }))).toBe('{"name":"a","port":81}');
    expect(edited(Config, '{"name":"a"}', ({ log }) => set({ color: false })(log))).toBe(
      '{"name":"a","log":{"color":false}}',
    );
    expect(edited(Config, '{"name":"a","port":81}', set({ port: 80 }))).toBe('{"name":"a","port":80}');
  });

  test("but not a default that is new each time", () => {
    let count = 0;
    const Counted = wire(z.object({ id: z.int().default(() => count++) }));
    expect(rewrite(Counted, "{}", Counted.parseJson("{}"))).toBe('{"id":0}');
  });

  test("the last elements of a tuple", () => {
    const Note = wire(z.object({ text: z.string(), a: z.int().default(1), b: z.int().default(2) })).tuple();
    expect(edited(Note, '[ "x" ]', set({ text: "y" }))).toBe('[ "y" ]');
    expect(edited(Note, '[ "x" ]', set({ a: 5 }))).toBe('[ "x", 5 ]');
    expect(edited(Note, '[ "x" ]', set({ b: 5 }))).toBe('[ "x", 1, 5 ]');
  });

  test("a tag, and a default that the next variant doesn't have", () => {
    const variants = {
      cat: z.object({ lives: z.int().default(9), purrs: z.boolean() }),
      dog: z.object({ lives: z.int(), barks: z.boolean().optional() }),
    };
    const Pet = tagged("type", variants, { default: "cat" });
    const text = '{"purrs":true,"note":1,"barks":"?"}';
    expect(edited(Pet, text, set({ purrs: false }))).toBe(text.replace("true", "false"));
    expect(rewrite(Pet, text, { type: "dog", lives: 9 })).toBe('{"note":1,"type":"dog","lives":9}');
    expect(rewrite(Pet, '{"type":"dog","lives":1}', { type: "cat", lives: 1, purrs: true })).toBe(
      '{"type":"cat","lives":1,"purrs":true}',
    );
  });
});

describe("the result means the value", () => {
  test("behind a codec that writes in another unit", () => {
    const Duration = z.codec(z.object({ n: z.int(), unit: z.enum(["s", "ms"]) }), z.int(), {
      decode: ({ n, unit }) => (unit === "s" ? n * 1000 : n),
      encode: (n) => ({ n, unit: "ms" }),
    });
    const text = '{"unit":"s","why":"slow","n":2}';
    expect(rewrite(Duration, text, 2000)).toBe(text);
    expect(rewrite(Duration, text, 3000)).toBe('{"unit":"ms","why":"slow","n":3000}');
  });

  test("where only the output side of a pipe or a codec strips a member", () => {
    const Doc = z.object({ list: z.array(z.object({ name: z.string(), n: z.int() })) });
    const same = { decode: (data) => data, encode: (data) => data };
    const text = '{"x":1,"list":[{"name":"a","n":1,"y":1},{"name":"b","n":1,"y":2}]}';
    for (const schema of [
      z.unknown().pipe(Doc),
      z.looseObject({}).pipe(Doc),
      z.codec(z.unknown(), Doc, same),
    ]) {
      expect(rewrite(schema, text, { list: [{ name: "b", n: 2 }] })).toBe(
        '{"x":1,"list":[{"name":"b","n":2,"y":2}]}',
      );
    }
  });

  test("where a stripped member would make another option match", () => {
    const Either = z.union([z.object({ a: z.int(), n: z.int().min(5) }), z.object({ n: z.int() })]);
    expect(rewrite(Either, '{"a":1, "n":1}', { n: 2 })).toBe('{"a":1, "n":2}');
    expect(rewrite(Either, '{"a":1, "n":1}', { n: 7 })).toBe('{"n":7}');
    expect(rewrite(Either, '{"x":1,"a":1,"y":1,"n":1}', { n: 7 })).toBe('{"x":1,"y":1,"n":7}');
  });

  test("for raw text, blanks included", () => {
    const Signed = z.object({ list: z.array(z.object({ raw: rawJson() })) });
    const text = '{\n  "list": [{"raw": [1, /* c */ 2]}]\n}';
    expect(edited(Signed, text, ({ list }) => list.push({ raw: '{"a":[1]}' }))).toBe(
      text.replace("]}]", ']}, {"raw": {"a":[1]}}]'),
    );
    expect(edited(Signed, text, ({ list }) => set({ raw: "[1,2]" })(list[0]))).toBe(
      text.replace("1, /* c */ 2", "1,2"),
    );
  });
});

describe("layout", () => {
  const add = set({ z: { k: [1] } });
  const remove = (name) => (value) => delete value[name];

  test.each([
    ['{"a":1}', '{"a":1,"z":{"k":[1]}}'],
    ['{ "a": 1 }\n', '{ "a": 1, "z": { "k": [1] } }\n'],
    ['{\r\n\t"a" : 1\r\n}', '{\r\n\t"a" : 1,\r\n\t"z" : {\r\n\t\t"k" : [\r\n\t\t\t1\r\n\t\t]\r\n\t}\r\n}'],
    [
      '{\n "a": 1 // one\n // "b": 2\n}',
      '{\n "a": 1, // one\n "z": {\n  "k": [\n   1\n  ]\n }\n // "b": 2\n}',
    ],
    ['{"a":1 /* one */}', '{"a":1 /* one */,"z":{"k":[1]}}'],
    ['{"a":1,}', '{"a":1,"z":{"k":[1]},}'],
    ['{ "a": 1\n, "b": 2 // two\n}', '{ "a": 1\n, "b": 2 // two\n, "z": {"k": [1]}\n}'],
    ["{}", '{"z":{"k":[1]}}'],
    ["{}\n", '{\n  "z": {\n    "k": [\n      1\n    ]\n  }\n}\n'],
    ["{ // none\n}", '{ // none\n  "z": {\n    "k": [\n      1\n    ]\n  }\n}'],
  ])("a new member goes last in %j", (text, expected) => {
    expect(edited(z.unknown(), text, add)).toBe(expected);
  });

  const settings =
    '{ // head\n  // about a\n  "a": 1, // one\n\n  // Section\n\n  // "off": 0,\n  /* about b */\n  "b": 2,\n  "c": 3 // three\n  // foot\n}';
  test.each([
    ['{"a":1, "b":2}', "a", '{"b":2}'],
    ['{ "a": 1, "b": 2 }', "b", '{ "a": 1 }'],
    ['{"a":1 /* one */, /* two */ "b":2}', "a", '{/* two */ "b":2}'],
    ['{"a":1 /* one */, /* two */ "b":2}', "b", '{"a":1 /* one */}'],
    ['{\n  "a": 1, // one\n  "b": 2,\n}', "b", '{\n  "a": 1, // one\n}'],
    ['{"a": 1, // one\n"b": 2}', "b", '{"a": 1 // one\n}'],
    ['{\n  "a": 1 // one\n}', "a", "{}"],
    ['{\n  "a": 1,\n\n  "b": 2,\n  "c": 3\n}', "b", '{\n  "a": 1,\n\n  "c": 3\n}'],
    ['{\n  /* "off": 0, */\n  "a": 1,\n  "b": 2\n}', "a", '{\n  /* "off": 0, */\n  "b": 2\n}'],
    ['{\n  "b": 2,\n  /*\n  "off": {},\n  */\n  "a": 1\n}', "a", '{\n  "b": 2\n  /*\n  "off": {},\n  */\n}'],
    ['{\n/* Was:\n"off": 0, */\n"a": 1,\n"b": 2}', "a", '{\n/* Was:\n"off": 0, */\n"b": 2}'],
    [settings, "a", settings.replace('\n  // about a\n  "a": 1, // one', "")],
    [settings, "b", settings.replace('\n  /* about b */\n  "b": 2,', "")],
    [settings, "c", settings.replace(',\n  "c": 3 // three', "")],
  ])("in %j, %j takes its comma and its own comments along", (text, name, expected) => {
    expect(edited(z.unknown(), text, remove(name))).toBe(expected);
  });

  test.each([
    ["[1.0, 2.0]", [0, 1, 2], "[0, 1.0, 2.0]"],
    ['[\n  // 80,\n  1,\n  // "x"\n  2,\n  3\n]', [3], '[\n  // 80,\n  // "x"\n  3\n]'],
    ["[1.0,2.0,3.0]", [3, 1], "[3.0,1.0]"],
    ["[\n  1, // one\n  2 // two\n]", [2, 1], "[\n  2, // two\n  1 // one\n]"],
    ["[\n  1, // one\n  2 // two\n]", [5, 2], "[\n  5, // one\n  2 // two\n]"],
    ["[1, // one\n 2, 3]", [2, 1, 3], "[2,\n 1, // one\n3]"],
    ['[\n  { "a": 1 }\n]', [{ a: 1 }, { a: 2 }], '[\n  { "a": 1 },\n  { "a": 2 }\n]'],
    ['[{\n  "a": 1\n}]', [{ a: 1 }, { a: 2 }], '[{\n  "a": 1\n}, {\n  "a": 2\n}]'],
    ['{\n    "a": []\n}', { a: [1] }, '{\n    "a": [\n        1\n    ]\n}'],
  ])("%j becomes %j", (text, value, expected) => {
    expect(rewrite(z.unknown(), text, value, jsonc)).toBe(expected);
  });

  test("space counts where the source shows no layout, and escapeHtml for new text", () => {
    expect(rewrite(z.unknown(), "{}", { a: 1 }, { space: "\t" })).toBe('{\n\t"a": 1\n}');
    expect(rewrite(z.unknown(), '{"a":"<"}', { a: "<", "<": ">" }, { space: 2, escapeHtml: true })).toBe(
      '{"a":"<","\\u003c":"\\u003e"}',
    );
  });
});

describe("an element's stripped members stay with it", () => {
  const Users = z.array(z.object({ name: z.string(), role: z.string(), age: z.int() }));
  const user = (name, role = "user", age = 30) => ({ name, role, age });
  const text = JSON.stringify(["a", "b", "c"].map((name) => ({ ...user(name), secret: name })));
  const secretsIn = (schema, source, value) =>
    JSON.parse(rewrite(schema, source, value))
      .map(({ secret }) => secret ?? "-")
      .join("");

  test.each([
    ["removed", [user("b"), user("c")], "bc"],
    ["inserted", [user("a"), user("x"), user("b"), user("c")], "a-bc"],
    ["moved", [user("c"), user("a"), user("b")], "cab"],
    ["moved and changed", [user("c", "admin", 31), user("a")], "ca"],
    ["replaced by one that shares only common values", [user("a"), user("x"), user("c")], "a-c"],
    ["changed in its place", [user("a"), user("b", "admin", 31), user("c")], "abc"],
    ["replaced in its place", [user("a"), user("x", "admin", 31), user("c")], "a-c"],
    ["removed, while one like it is added elsewhere", [user("b"), user("c"), user("x")], "bc-"],
  ])("%s", (_, value, secrets) => {
    expect(secretsIn(Users, text, value)).toBe(secrets);
  });

  test("values that change hands don't take them along", () => {
    const secretsAfter = (before, after) => {
      const source = JSON.stringify(before.map((element, i) => ({ ...element, secret: "ab"[i] })));
      const shape = Object.fromEntries(Object.keys(before[0]).map((name) => [name, z.unknown()]));
      return secretsIn(z.array(z.object(shape)), source, after);
    };
    const rows = (...texts) => texts.map((row) => Object.fromEntries([...row].entries()));
    // Nothing says which of two members is the identity.
    expect(secretsAfter(rows("xA", "yB"), rows("yA", "xB"))).toBe("--");
    expect(secretsAfter(rows("xAa", "yBb"), rows("yAa", "xBb"))).toBe("ab");
    expect(secretsAfter(rows("Aax", "Bby"), rows("Bbx", "Aay"))).toBe("ba");
    // A version that is raised to another's, and a rank that follows the order, are no identity.
    expect(secretsAfter(rows("A1", "B2"), rows("A2", "B3"))).toBe("ab");
    const ranked = (...names) => names.map((name, rank) => ({ rank, name }));
    expect(secretsAfter(ranked("A", "B"), ranked("B", "A"))).toBe("ba");
  });

  test("one that is moved and changed is found by a member further in", () => {
    const post = (name, likes = 0) => ({ likes, author: { name } });
    const Post = z.object({ likes: z.int(), author: z.object({ name: z.string() }) });
    for (const [schema, wrap] of [
      [Post, (value) => value],
      [z.object({ node: Post }), (node) => ({ node })],
    ]) {
      const source = JSON.stringify([..."abcd"].map((secret) => ({ ...wrap(post(secret)), secret })));
      const value = [post("d"), post("b", 1), post("x"), post("a")].map(wrap);
      expect(secretsIn(z.array(schema), source, value)).toBe("db-a");
    }
  });

  test("a list that was only edited doesn't make its element another, as when a request's headers are scrubbed", () => {
    const Requests = z.array(z.object({ url: z.string(), sent: z.array(z.int()), got: z.array(z.int()) }));
    const request = (sent, got) => ({ url: "/", sent, got });
    const text = JSON.stringify([
      { ...request([1, 2], [3, 4]), secret: "a" },
      { ...request([1, 5], [3, 6]), secret: "b" },
    ]);
    expect(secretsIn(Requests, text, [request([1, 0], [3, 0]), request([5], [6])])).toBe("ab");
    expect(secretsIn(Requests, text, [request([1, 0], [3, 0]), request([7], [8])])).toBe("a-");
  });

  test("an unchanged list identifies an element, and a member that is cleared says nothing", () => {
    const Rows = z.array(z.object({ tags: z.array(z.string()), count: z.int() }));
    const rows = '[{"tags":["x"],"count":3,"keep":1},{"tags":["y"],"count":4,"keep":2}]';
    expect(
      rewrite(
        Rows,
        rows,
        ["x", "y"].map((tag) => ({ tags: [tag], count: 0 })),
      ),
    ).toBe(rows.replace(/[34]/g, "0"));
    const Cells = z.array(
      z.object({ outputs: z.array(z.int()), run: z.int().nullable(), source: z.array(z.string()) }),
    );
    const cells = JSON.stringify(
      [..."ab"].map((secret, i) => ({ outputs: [i], run: i, source: [secret], secret })),
    );
    expect(
      secretsIn(
        Cells,
        cells,
        [..."ba"].map((code) => ({ outputs: [], run: null, source: [code] })),
      ),
    ).toBe("ba");
  });

  test("a log whose addresses and headers are scrubbed keeps the rest", () => {
    const Log = z.array(
      z.object({ time: z.int(), request: z.object({ url: z.string(), headers: z.array(z.string()) }) }),
    );
    const entry = (name, time, query) => ({ time, request: { url: name + query, headers: [name, query] } });
    const log = JSON.stringify([..."ab"].map((secret, i) => ({ ...entry(secret, i, "?key"), secret })));
    expect(secretsIn(Log, log, [entry("a", 0, ""), entry("b", 1, "")])).toBe("ab");
  });

  test("a stated identity decides", () => {
    const renamed = [user("a"), user("x"), user("c")];
    expect(secretsIn(wire(Users).reuseOnMerge({ by: "name" }), text, renamed)).toBe("a-c");
    const replaced = [user("a"), user("x", "admin", 31), user("c")];
    expect(secretsIn(wire(Users).reuseOnMerge("index"), text, replaced)).toBe("abc");
  });

  test("counts that are raised stay with their elements, though one equals its neighbour's", () => {
    const Counts = z.array(z.object({ n: z.int() }));
    const counted = (counts) => JSON.stringify(counts.map((n, i) => ({ n, secret: "abcde"[i] })));
    const raised = (counts) => counts.map((n) => ({ n: n + 1 }));
    expect(secretsIn(wire(Counts).reuseOnMerge("index"), counted([1, 2]), raised([1, 2]))).toBe("ab");
    expect(secretsIn(Counts, counted([0, 7, 1, 4, 4]), raised([0, 7, 1, 4, 4]))).toBe("abcde");
  });

  test("an element that is mended in every member keeps them", () => {
    const Points = z.array(z.object({ x: z.int(), y: z.int() }));
    expect(secretsIn(Points, '[{"x":"1","y":"2","secret":"a"}]', [{ x: 1, y: 2 }])).toBe("a");
  });

  test("another id makes another element, which keeps what is left of the text", () => {
    const List = z.array(z.object({ id: z.int(), n: z.number() }));
    expect(rewrite(List, '[{"n":1.0,"secret":1,"id":1}]', [{ id: 2, n: 1 }])).toBe('[{"n":1.0,"id":2}]');
  });

  test("equal elements are told apart by their neighbours", () => {
    const source = JSON.stringify([..."abcde"].map((secret, i) => ({ n: [0, 1, 0, 2, 3][i], secret })));
    expect(secretsIn(z.array(z.object({ n: z.int() })), source, [{ n: 3 }, { n: 0 }, { n: 2 }])).toBe("ecd");
  });

  test("under a schema that declares one member, changing it is an edit", () => {
    const Cells = z.array(z.object({ source: z.array(z.string()) }));
    expect(rewrite(Cells, '[{"source":["a"],"outputs":[1]}]', [{ source: ["b"] }])).toBe(
      '[{"source":["b"],"outputs":[1]}]',
    );
  });

  test("nothing passes inside a replaced element either", () => {
    const List = z.array(z.object({ a: z.int(), b: z.int(), meta: z.object({}) }));
    expect(rewrite(List, '[{"b":1,"a":1,"meta":{"secret":1}}]', [{ a: 2, b: 2, meta: {} }])).toBe(
      '[{"b":2,"a":2,"meta":{}}]',
    );
  });

  test("100,000 of them are reversed", () => {
    const lines = Array.from({ length: 1e5 }, (_, n) => `{"n":${n}.0,"secret":${n}}`);
    const value = lines.map((_, i) => ({ n: 1e5 - 1 - i }));
    expect(rewrite(z.array(z.object({ n: z.int() })), `[${lines}]`, value) === `[${lines.reverse()}]`).toBe(
      true,
    );
  });
});

describe("sources", () => {
  const Named = z.object({ name: z.string() });

  test.each([
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("bytes in %s give bytes in it", (_, encode) => {
    const bytes = (name) => Uint8Array.from(encode(`{"é": 1, "name": "${name}"}`));
    expect(rewrite(Named, bytes("a"), { name: "a" })).toEqual(bytes("a"));
    expect(rewrite(Named, bytes("a").buffer, { name: "😀" })).toEqual(bytes("😀"));
    expect(rewrite(Named, Uint8Array.from([0, ...bytes("a")]).subarray(1), { name: "b" })).toEqual(
      bytes("b"),
    );
  });

  test("one that is not JSON is refused with positions", () => {
    const text = '{\n  "name": "a" // note\n}';
    expect(explain(safeRewrite(Named, text, { name: "b" }).error, text)).toMatch(/jsonc.*line 2, column 15/s);
    const refusals = [
      ['{"a":1,"a":1}'],
      [Uint8Array.of(34, 0xe9, 34)],
      [""],
      [undefined],
      ["[[]]", { maxDepth: 1 }],
      ["[1]", { maxBytes: 2 }],
    ];
    expect(
      refusals.flatMap(([source, options]) => issuesOf(safeRewrite(Named, source, { name: "b" }, options))),
    ).toEqual([
      "duplicate_key@a",
      "invalid_encoding@",
      "invalid_json@",
      "invalid_type@",
      "too_deep@0",
      "too_large@",
    ]);
    expect(() => rewrite(Named, "{}", { name: "a" }, { sintax: "jsonc" })).toThrow(/unknown option "sintax"/);
  });

  test("one that fails the schema is mended, and no more", () => {
    const server = z.object({ host: z.string(), port: z.int(), tls: z.boolean().default(false) });
    const Config = wire(z.object({ servers: z.array(server), ratio: z.number() }));
    const value = { servers: [{ host: "a", port: 80, tls: false }], ratio: 1 };
    const text = '{"ratio": 1.0, /* c */ "servers": [{"port": "80", "x": 1, "host": "\\u0061"}]}';
    const mended = text.replace('"80"', "80");
    expect(rewrite(Config, text, value, jsonc)).toBe(mended);
    expect(rewrite(Config.strict(), text, value, jsonc)).toBe(mended.replace('"x": 1, ', ""));
    expect(rewrite(Config, "// c\nnull\n", { servers: [], ratio: 1 }, jsonc)).toBe(
      '// c\n{\n  "servers": [],\n  "ratio": 1\n}\n',
    );
    expect(rewrite(wire(Named).exactNames(), '{"Name":"a","x":1}', { name: "a" })).toBe('{"x":1,"name":"a"}');
  });

  test("one that makes a callback throw is mended too, but a schema that can't run is not hidden", () => {
    const link = (decode) =>
      z.object({ url: z.codec(z.string(), z.instanceof(URL), { decode, encode: (url) => url.href }) });
    const [text, value] = ['{"url":"?", "x":1}', { url: new URL("https://example.com/") }];
    expect(
      rewrite(
        link((url) => new URL(url)),
        text,
        value,
      ),
    ).toBe(text.replace("?", value.url.href));
    expect(() =>
      rewrite(
        link(async () => value.url),
        text,
        value,
      ),
    ).toThrow(/async/i);
  });

  test("one that is as deep as is allowed", () => {
    const nest = (inner) => "[".repeat(511) + inner + "]".repeat(511);
    expect(rewrite(z.json(), nest("[1.0, 2]"), JSON.parse(nest("[1, 3]")))).toBe(nest("[1.0, 3]"));
  });
});

test("the value is validated, in four forms and for any schema", async () => {
  const Port = z.object({ port: z.int().refine(async (port) => port > 0, "too low") });
  expect(await rewriteAsync(Port, '{"port":0, "x":1}', { port: 1 })).toBe('{"port":1, "x":1}');
  expect(issuesOf(await safeRewriteAsync(Port, '{"port":1}', { port: 0 }))).toEqual(["custom@port"]);
  expect(() => rewrite(Port, '{"port":1}', { port: 2 })).toThrow(/async/i);
  expect(() => rewrite(z.int(), "1", 1.5)).toThrow(z.ZodError);
  expect(safeRewrite(mini.int(), " 1 ", 2)).toEqual({ success: true, data: " 2 " });
});
