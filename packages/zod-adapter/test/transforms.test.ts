import { describe, expect, test } from "vitest";
import { tagged, wire, wireForm } from "wireshape";
import { diff, rewrite } from "wireshape/edit";
import { jsonResponse } from "wireshape/http";
import * as z from "zod";
import { issuesOf, zodHas } from "./support/issues.js";

const transparent = { transforms: "transparent" } as const;
const through = (schema, policy = {}) => wire(schema).policy({ ...transparent, ...policy });
const lower = z.string().transform((text) => text.toLowerCase());
const list = z.string().transform((text) => text.split(","));
const refusals = ({ error }) => error?.issues.map(({ path, params }) => [path.join("."), params?.reason]);

describe("policies reach through a pipe whose input has no structure", () => {
  const page = z.object({ pageSize: z.int().optional(), sortBy: z.string().default("id") });
  const pipes = {
    "z.preprocess": z.preprocess((value) => value ?? {}, page),
    "z.unknown().pipe()": z.unknown().pipe(page),
    "z.any().transform().pipe()": z
      .any()
      .transform((value) => value)
      .pipe(page),
    "one inside another": z.preprocess(
      (value) => value,
      z.preprocess((value) => value, page),
    ),
  };

  test.each(Object.entries(pipes))("%s", (_, pipe) => {
    const Query = through(z.object({ page: pipe }), { casing: "snake_case" }).strict();
    const value = { page: { pageSize: 5, sortBy: "name" } };
    const text = '{"page":{"page_size":5,"sort_by":"name"}}';
    expect(Query.parseJson(text)).toEqual(value);
    expect(Query.stringify(value)).toBe(text);
    expect(Query.encode(value)).toEqual(JSON.parse(text));
    expect(Query.safeParse({ page: { page_size: 5, typo: 1 } }).error.issues).toMatchObject([
      { code: "unrecognized_keys", keys: ["typo"], path: ["page"] },
    ]);
    const changed = { page: { pageSize: 6, sortBy: "name" } };
    expect(Query.merge(value, { page: { page_size: 6 } })).toEqual(changed);
    expect(diff(Query, value, changed)).toEqual({ page: { page_size: 6 } });
  });

  test("but not by default", () => {
    const Query = wire(z.object({ page: pipes["z.preprocess"] })).policy({ casing: "snake_case" });
    expect(Query.parse({ page: { pageSize: 5 } })).toEqual({ page: { pageSize: 5, sortBy: "id" } });
  });

  test("nor to the output of a codec, or of a pipe whose input has a structure", () => {
    const codec = z.codec(z.unknown(), page, { decode: (value) => value, encode: (value) => value });
    const piped = z.object({ pageSize: z.int() }).pipe(page);
    expect(through(codec, { casing: "snake_case" }).parse({ pageSize: 1 }).pageSize).toBe(1);
    expect(through(piped, { casing: "snake_case" }).parse({ page_size: 1 }).pageSize).toBe(1);
  });

  test("the input side's checks still run, and the function supplies a missing member", () => {
    const guarded = z
      .unknown()
      .refine((value) => value.page_size !== 13, "unlucky")
      .pipe(page);
    const Guarded = through(guarded, { casing: "snake_case" });
    expect(Guarded.safeParse({ page_size: 13 }).error.issues[0].message).toBe("unlucky");
    expect(Guarded.safeStringify({ pageSize: 13, sortBy: "id" }).success).toBe(false);
    expect(through(z.object({ page: pipes["z.preprocess"] })).parse({})).toEqual({ page: { sortBy: "id" } });
  });

  test("long integers, dates and positions come through", () => {
    const Event = through(z.preprocess((value) => value, z.object({ id: z.int64(), at: z.date() })));
    const text = '{"id":9007199254740993,"at":"2026-01-02T03:04:05.000Z"}';
    expect(Event.stringify(Event.parseJson(text))).toBe(text);
    expect(Event.safeParseJson('{"id":1,\n"at":true}').error.issues[0].position.line).toBe(2);
  });

  test("what the function fills in doesn't reset a stored value", () => {
    const sized = z.object({ size: z.int(), name: z.string().optional() });
    const fill = ({ old_size, ...others }) => ({ size: old_size ?? 10, ...others });
    const Page = through(z.preprocess(fill, sized));
    const stored = { size: 99, name: "a" };
    expect(Page.merge(stored, {})).toEqual(stored);
    expect(Page.mergeJson(stored, '{"name":"b"}')).toEqual({ size: 99, name: "b" });
    expect(Page.merge(stored, { size: 10 }).size).toBe(10);
    expect(Page.merge(stored, { old_size: 5 }).size).toBe(5);
    expect(Page.merge(undefined, {})).toEqual({ size: 10 });
    expect(refusals(Page.safeMerge(stored, { old_size: 10 }))).toEqual([["", "not_patchable"]]);
  });

  test("the function may make a date, whatever the policy for dates", () => {
    const Day = through(
      z.preprocess((value) => new Date(value), z.date()),
      { dates: "iso" },
    );
    expect(Day.encode(Day.parse("2020-01-01T00:00:00Z"))).toBe("2020-01-01T00:00:00.000Z");
  });

  test("the other side of an intersection knows its members", () => {
    const Both = through(pipes["z.preprocess"].and(z.object({ userId: z.int() })), { casing: "snake_case" });
    const text = '{"page_size":1,"sort_by":"id","user_id":2}';
    expect(Both.strict().stringify(Both.strict().parseJson(text))).toBe(text);
  });
});

describe("a one-way transform is written if it reads back", () => {
  class Point {
    constructor({ x }) {
      this.x = x;
    }
  }

  test.each([
    ["lower-casing", lower, "a", '"a"'],
    [
      "trimming, then a check",
      z
        .string()
        .transform((s) => s.trim())
        .pipe(z.email()),
      "a@b.co",
      '"a@b.co"',
    ],
    [
      "filling in",
      z
        .string()
        .nullish()
        .transform((s) => s ?? "none"),
      "none",
      '"none"',
    ],
    ["a bare transform", z.transform((value) => value), [1, { a: 2 }], '[1,{"a":2}]'],
    [
      "a derived member",
      z.object({ a: z.int() }).transform(({ a }) => ({ a, b: a * 2 })),
      { a: 1, b: 2 },
      '{"a":1}',
    ],
    ["an undefined member", z.object({ a: z.int().optional() }).transform(({ a }) => ({ a })), {}, "{}"],
    ["an instance", z.object({ x: z.int() }).transform((o) => new Point(o)), new Point({ x: 1 }), '{"x":1}'],
    [
      "a URL",
      z.preprocess((s) => new URL(s), z.instanceof(URL)),
      new URL("https://a.example/"),
      '"https://a.example/"',
    ],
    ["a stripped member", z.preprocess((v) => v, z.object({ a: z.int() })), { a: 1, secret: 2 }, '{"a":1}'],
    ["a record's key", z.record(lower, z.int()), { a: 1 }, '{"a":1}'],
    [
      "the output side of a pipe",
      z.object({ a: z.string() }).pipe(z.object({ a: lower })),
      { a: "a" },
      '{"a":"a"}',
    ],
    ["a later option", z.union([list, z.array(z.string())]), ["a", "b"], '["a","b"]'],
  ])("%s", (_, schema, value, text) => {
    const Holder = through(z.object({ field: schema }));
    expect(Holder.stringify({ field: value })).toBe(`{"field":${text}}`);
    expect(Holder.safeEncode({ field: value }).success).toBe(true);
  });

  test.each([
    ["a split list", list, ["a", "b"]],
    ["a value that it would change", lower, "A"],
    ["a number from a string", z.string().transform(Number).pipe(z.number()), 1],
    ["doubling", z.preprocess((n) => n * 2, z.number()), 4],
    ["a function that throws", z.preprocess((text) => JSON.parse(text), z.object({})), {}],
    ["a member that would be lost", z.object({}).transform((o) => ({ b: 0, ...o })), { b: 5 }],
    ["a map", z.unknown().transform(() => new Map()), new Map([[1, 2]])],
    ["what an earlier option would change", z.union([lower, z.string()]), "A"],
    ["what an earlier option would take", z.union([z.preprocess(String, z.string()), z.number()]), 5],
  ])("refused: %s", (_, schema, value) => {
    const Holder = through(z.object({ rows: z.array(z.object({ field: schema })) }));
    const whole = { rows: [{ field: value }] };
    for (const result of [Holder.safeStringify(whole), Holder.safeEncode(whole)]) {
      expect(refusals(result)).toEqual([["rows.0.field", "one_way_transform"]]);
      expect(result.error.issues[0].message).toContain("use a codec");
    }
  });

  // Before Zod 4.2, a primitive default can't be told from a computed one.
  test.runIf(zodHas(2))("a default that only a missing member reads back as is left out", () => {
    const Options = through(
      z.object({
        sound: z.int().default(1),
        refused: z.boolean().default("false"),
        unfilled: z.object({ n: z.int().default(1).optional() }).default({}),
      }),
    );
    const value = Options.parse({});
    expect(Options.stringify(value)).toBe('{"sound":1}');
    expect(wireForm(Options, { as: "reply" }).safeParse({ sound: 1, unfilled: {} }).success).toBe(true);
    expect(Options.parse(Options.encode(value))).toEqual(value);
    expect(Options.stringify({ sound: 2, refused: true, unfilled: { n: 3 } })).toBe(
      '{"sound":2,"refused":true,"unfilled":{"n":3}}',
    );
    expect(through(Options.and(z.looseObject({}))).stringify(value)).toBe('{"sound":1}');
    expect(Options.safeStringify({ ...value, refused: "true" }).error.issues[0].path).toEqual(["refused"]);
  });

  test.skipIf(!z.looseRecord)("a record's pattern decides which members it checks", () => {
    const both = z.looseObject({ size: z.int() }).and(z.looseRecord(z.string().regex(/^[A-Z]/), z.string()));
    expect(wire(both.refine(() => true)).stringify({ size: 1, Name: "a" })).toBe('{"size":1,"Name":"a"}');
    expect(through(both, { casing: "PascalCase" }).safeStringify({ size: 1 }).success).toBe(false);
  });

  test("text is read back as text", () => {
    const Stamp = through(z.unknown().transform((value) => value));
    expect(Stamp.encode(new Date(0))).toEqual(new Date(0));
    expect(refusals(Stamp.safeStringify(new Date(0)))).toEqual([["", "one_way_transform"]]);
  });

  test("the issue is at the innermost transform, and a plain fault stays plain", () => {
    const Outer = through(z.object({ tags: list }).transform((value) => value));
    expect(refusals(Outer.safeEncode({ tags: ["a"] }))).toEqual([["tags", "one_way_transform"]]);
    const Page = through(z.preprocess((value) => value, z.object({ size: z.int() })));
    expect(Page.safeEncode({ size: "1" }).error.issues).toMatchObject([
      { code: "invalid_type", path: ["size"] },
    ]);
  });

  test("in replies, variants, rewrite and diff", async () => {
    const User = through(z.object({ eMail: lower, tags: list.optional() }), { casing: "snake_case" });
    expect(await jsonResponse(User, { eMail: "a" }).text()).toBe('{"e_mail":"a"}');
    expect(
      tagged("type", { user: z.object({ name: lower }) })
        .policy(transparent)
        .stringify({ type: "user", name: "a" }),
    ).toBe('{"type":"user","name":"a"}');
    expect(rewrite(User, '{ "e_mail": "A", "tags": "x,y" }', { eMail: "b", tags: ["x", "y"] })).toBe(
      '{ "e_mail": "b", "tags": "x,y" }',
    );
    expect(diff(User, { eMail: "a", tags: ["x"] }, { eMail: "b", tags: ["x"] })).toEqual({ e_mail: "b" });
    expect(() => rewrite(User, '{ "e_mail": "a" }', { eMail: "B" })).toThrow("use a codec");
    expect(() => diff(User, { eMail: "a" }, { eMail: "B" })).toThrow("use a codec");
  });

  test("an async transform needs an async call", async () => {
    const Slow = through(z.string().transform(async (text) => text.trim()));
    expect(await Slow.stringifyAsync("a")).toBe('"a"');
    expect(refusals(await Slow.safeStringifyAsync(" a"))).toEqual([["", "one_way_transform"]]);
    expect(() => Slow.stringify("a")).toThrow(z.core.$ZodAsyncError);
  });

  test("in a recursive schema, the calls grow with the square of the depth at most", () => {
    let calls = 0;
    const count = (value) => {
      calls++;
      return value;
    };
    const chain = z.lazy(() =>
      z.preprocess(
        count,
        z.object({ next: chain.optional() }).refine(() => true),
      ),
    );
    const value = Array.from({ length: 30 }).reduce((next) => ({ next, stripped: 1 }), {});
    expect(through(chain).stringify(value)).toBe(`${'{"next":'.repeat(30)}{}${"}".repeat(30)}`);
    expect(calls).toBeLessThan(2 * 31 * 31);
  });
});

describe("without the setting, the error names the field and the ways out", () => {
  const message = (place) =>
    `Encountered unidirectional transform during encode: ZodTransform at ${place}. Use z.codec() there, or .policy({ transforms: "transparent" })`;
  const User = wire(z.object({ contacts: z.array(z.object({ email: lower })) }));
  const user = { contacts: [{ email: "a" }] };

  test.each([
    ["safeStringify", () => User.safeStringify(user)],
    ["safeEncode", () => User.safeEncode(user)],
    ["rewrite", () => rewrite(User, '{"contacts":[{"email":"b"}]}', user)],
    ["diff", () => diff(User, { contacts: [] }, user)],
  ])("%s", (_, call) => {
    expect(call).toThrow(z.core.$ZodEncodeError);
    expect(call).toThrow(message('"contacts.0.email"'));
  });

  test("at the root, in a key, in a preprocess, and in an option that a later one could stand in for", async () => {
    await expect(wire(lower).stringifyAsync("a")).rejects.toThrow(message("the root"));
    expect(() => wire(z.record(lower, z.int())).encode({ a: 1 })).toThrow(message('"a"'));
    expect(() => wire(z.object({ n: z.preprocess(Number, z.int()) })).encode({ n: 1 })).toThrow(
      message('"n"'),
    );
    const Either = wire(z.object({ one: z.union([z.object({ a: lower }), z.object({})]) }));
    expect(() => Either.stringify({ one: { a: "a" } })).toThrow(message('"one.a"'));
  });
});

test.skipIf(!z.xor)(
  "a union in an intersection is read back with the other side, which has part of its value",
  () => {
    const file = (ending) =>
      z.looseObject({ outFile: z.string().regex(ending), isMinified: z.boolean().default(true) });
    const bundle = z.looseObject({ inFiles: z.array(z.string()) }).and(z.xor([file(/js$/), file(/css$/)]));
    const Bundle = wire(bundle).policy({ transforms: "transparent", casing: "snake_case" });
    const sent = { in_files: ["a.js"], out_file: "b.js", is_minified: true };
    expect(JSON.parse(Bundle.stringify(Bundle.parse(sent)))).toEqual(sent);
  },
);

describe("under a casing, a preprocess function that makes a member under its declared name", () => {
  const page = z.object({ pageSize: z.int().optional(), byName: z.record(z.string(), z.int()).optional() });
  const snake = (schema) => wire(schema).policy({ transforms: "transparent", casing: "snake_case" });
  const tree = (convert) => {
    const node = z.preprocess(convert, page.extend({ kids: z.array(z.lazy(() => node)).optional() }));
    return node;
  };

  test.each([
    ["from another form", z.preprocess((size) => ({ pageSize: size }), page), () => 5],
    ["to fill it in", z.preprocess((sent) => ({ pageSize: 10, ...sent }), page), () => ({})],
    ["in its input", z.preprocess((sent) => Object.assign(sent, { pageSize: 10 }), page), () => ({})],
    [
      "from a name that it doesn't find",
      z.preprocess(({ pageSize }) => ({ pageSize }), page),
      () => ({ page_size: 5 }),
    ],
    [
      "deep inside",
      z.preprocess((size) => [{ page: { pageSize: size } }], z.array(z.object({ page }))),
      () => 5,
    ],
    [
      "before another option",
      z.union([z.preprocess((size) => ({ pageSize: size }), page), z.unknown()]),
      () => 5,
    ],
    ["under a catch", z.preprocess((size) => ({ pageSize: size }), page).catch({}), () => 5],
    [
      "where a record was sent that key",
      z.preprocess((sent) => ({ pageSize: 10, ...sent }), page),
      () => ({ by_name: { pageSize: 1 } }),
    ],
    [
      "where another object reads that name",
      z.preprocess(
        (size) => ({ pageSize: size }),
        page.extend({ last: wire(page).policy({ casing: "declared" }).optional() }),
      ),
      () => 5,
    ],
    [
      "for a preprocess inside",
      z.preprocess((size) => [{ pageSize: size }], z.array(z.preprocess((sent) => sent, page))),
      () => 5,
    ],
    ["for its own next level", tree((sent) => (sent === 5 ? { kids: [{ pageSize: 5 }] } : sent)), () => 5],
  ])("is refused: %s", (_, schema, sent) => {
    const Page = snake(schema);
    for (let call = 0; call < 3; call++)
      for (const result of [Page.safeParse(sent()), Page.safeParseJson(JSON.stringify(sent()))])
        expect(result.error?.issues.map(({ message }) => message)).toEqual([
          'A preprocess function makes "pageSize", which travels as "page_size"',
        ]);
  });

  test("is refused if it is async, and in a merge", async () => {
    const Slow = snake(z.preprocess(async (size) => ({ pageSize: size }), page));
    expect(issuesOf(await Slow.safeParseAsync(5))).toEqual(["inexact_name@"]);
    const Filled = snake(z.preprocess((sent) => ({ pageSize: 10, ...sent }), page));
    expect(issuesOf(Filled.safeMerge({ pageSize: 1 }, {}))).toEqual(["inexact_name@"]);
  });

  test("works in a part that keeps its declared names", () => {
    const sized = wire(z.preprocess((size) => ({ pageSize: size }), page)).policy({ casing: "declared" });
    expect(snake(z.object({ firstPage: sized })).parse({ first_page: 5 })).toEqual({
      firstPage: { pageSize: 5 },
    });
  });

  test("is not one that makes a record's key, or a name that the policy reads", () => {
    const Parsed = snake(z.preprocess((text) => JSON.parse(text), page));
    expect(Parsed.parse('{"by_name":{"pageSize":1}}')).toEqual({ byName: { pageSize: 1 } });
    const Loose = Parsed.policy({ names: "ignoreCaseAndSeparators" });
    expect(Loose.parse('{"pageSize":1}')).toEqual({ pageSize: 1 });
    expect(snake(tree((sent) => ({ ...sent }))).parse({ kids: [{ pageSize: 1 }] })).toEqual({ kids: [{}] });
  });

  test("is looked for once in each level of a recursive document", () => {
    const readsAt = (depth) => {
      let reads = 0;
      const last = Object.defineProperty({}, "page_size", { enumerable: true, get: () => ++reads });
      const document = Array.from({ length: depth }).reduce((kid) => ({ kids: [kid] }), last);
      snake(tree((sent) => sent)).parse(document);
      return reads;
    };
    expect(readsAt(30)).toBe(readsAt(3));
  });

  test("is not one that makes wire names, or hands on what was sent", () => {
    const Page = snake(z.preprocess((sent) => ({ page_size: 10, ...sent }), page));
    expect(Page.parse({ by_name: { pageSize: 1 } })).toEqual({ pageSize: 10, byName: { pageSize: 1 } });
  });
});

describe("an option that would strip what another one holds", () => {
  const Short = z.object({ a: z.int() });
  const Long = z.object({ a: z.int().default(1), b: z.string() });

  test.each([
    ["in a union", z.union([Short, Long])],
    ["behind a lazy schema", z.union([Short, z.lazy(() => z.union([z.null(), Long]))])],
    ["in a side of an intersection", z.union([Short, Long]).and(z.object({ c: z.int().optional() }))],
  ])("is refused %s", async (_where, schema) => {
    const Either = through(schema);
    const value = Either.parseJson('{"b":"x"}');
    expect(value).toEqual({ a: 1, b: "x" });
    expect(refusals(Either.safeStringify(value))).toEqual([["", "one_way_transform"]]);
    expect(refusals(await Either.safeEncodeAsync(value))).toEqual([["", "one_way_transform"]]);
    expect(rewrite(Either, '{"b":"x"}', value)).toBe('{"b":"x"}');
  });

  test("still strips a member that no option declares", () => {
    expect(through(z.union([Short, Long])).stringify({ a: 2, secret: "x" })).toBe('{"a":2}');
  });
});
