import { describe, expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import * as mini from "zod/mini";
import { issuesOf, zodHas } from "./support/issues.js";

const isMini = !!process.env.WIRESHAPE_TEST_MINI;
const User = wire(z.object({ userId: z.number() })).policy({ casing: "snake_case" });
const [sent, decoded] = [{ user_id: 1 }, { userId: 1 }];

describe("a wire is a real Zod schema", () => {
  test("it nests in Zod's containers, in both directions and with wire paths", () => {
    const Outer = z.object({
      list: z.array(z.union([z.string(), User])),
      later: z.lazy(() => User).optional(),
      one: User,
    });
    const value = { list: ["a", decoded], later: decoded, one: decoded };
    const input = { list: ["a", sent], later: sent, one: sent };
    expect(Outer.parse(input)).toEqual(value);
    expect(z.encode(Outer, value)).toEqual(input);
    expect(issuesOf(Outer.safeParse({ list: [], one: {} }))).toEqual(["invalid_type@one.user_id"]);
    expect(User).toBeInstanceOf(isMini ? z.core.$ZodType : z.ZodType);
    expect(User.safeParse({}).error).toBeInstanceOf(isMini ? z.core.$ZodError : z.ZodError);
  });

  test("it is optional in an object when what it wraps is", () => {
    const Outer = z.object({ a: wire(z.string().optional()), b: wire(z.string().default("x")) });
    expect(Outer.parse({})).toStrictEqual({ b: "x" });
  });

  test("its methods survive refine, check, meta and describe, and metadata survives combinators", () => {
    const chained = User.refine(() => true)
      .check(() => {})
      .meta({ title: "T" })
      .describe("D")
      .strict();
    expect(chained.parseJson('{"user_id":1}')).toEqual(decoded);
    expect(chained.meta()).toEqual({ title: "T", description: "D" });
    expect("parseJson" in User.optional()).toBe(false);
    expect(wire(User.optional()).parseJson('{"user_id":1}')).toEqual(decoded);
  });

  test("its methods work when passed on by themselves", () => {
    const { parseJson, parse, safeParse, stringify } = User;
    expect(['{"user_id":1}'].map(parseJson)).toEqual([decoded]);
    expect([parse(sent), safeParse(sent).data, stringify(decoded)]).toEqual([
      decoded,
      decoded,
      '{"user_id":1}',
    ]);
  });

  test("unwrap gives the original, and a combinator changes neither", () => {
    const source = z.object({ a: z.string() });
    const wired = wire(source);
    expect(wired.strict().unwrap()).toBe(source);
    expect(wired.parse({ a: "", b: 1 })).toEqual({ a: "" });
    expect(wire(wired)).toBe(wired);
  });

  test("it takes zod/mini and gives a classic schema", () => {
    const wired = wire(mini.object({ userId: mini.optional(mini.string().check(mini.minLength(2))) })).policy(
      { casing: "kebab-case" },
    );
    expect(wired.nullable().parse({ "user-id": "ab" })).toEqual({ userId: "ab" });
    expect(issuesOf(wired.safeParse({ "user-id": "a" }))).toEqual(["too_small@user-id"]);
    expect(mini.parse(mini.array(wired), [{}])).toEqual([{}]);
  });

  test("it is a Standard Schema", async () => {
    expect(await User["~standard"].validate(sent)).toEqual({ value: decoded });
    expect((await User["~standard"].validate({})).issues[0].path).toEqual(["user_id"]);
  });

  test.runIf(zodHas(6))("z.compile keeps its meaning, and runs a chained refinement once", () => {
    let calls = 0;
    const Checked = User.passthroughInto("extra").refine(() => ++calls);
    const Outer = z.compile(z.object({ user: Checked }), { strict: true });
    expect(Outer.parse({ user: { user_id: 1, x: 2 } })).toEqual({ user: { userId: 1, extra: { x: 2 } } });
    expect(calls).toBe(1);
    expect(issuesOf(Outer.safeParse({ user: decoded }))).toEqual(["invalid_type@user.user_id"]);
    expect(z.compile(User, { strict: true }).parse(sent)).toEqual(decoded);
  });

  test("an async part needs an async call", async () => {
    const Slow = wire(z.object({ userId: z.number().refine(async (id) => id > 0), b: z.string() })).policy({
      casing: "snake_case",
    });
    expect(() => Slow.parse({ user_id: 1, b: "" })).toThrow(z.core.$ZodAsyncError);
    expect(() => Slow.safeParseJson('{"user_id":1,"b":""}')).toThrow(z.core.$ZodAsyncError);
    expect(Object.keys(await Slow.parseJsonAsync('{"b":"","user_id":1}'))).toEqual(["userId", "b"]);
    expect(issuesOf(await Slow.safeParseAsync({ user_id: 0, b: "" }))).toEqual(["custom@user_id"]);
    expect(await Slow.stringifyAsync({ userId: 1, b: "" })).toBe('{"user_id":1,"b":""}');
  });

  test("a value with a `then` member is data, also in an async call", async () => {
    const promise = Promise.resolve(1);
    const Held = wire(z.object({ a: z.unknown().refine(async () => true) }));
    expect((await Held.parseAsync({ a: promise })).a).toBe(promise);
  });

  test("a kind of schema that the adapter doesn't know is a leaf", () => {
    const Shouting = z.core.$constructor("Shouting", (self, def) => {
      z.ZodString.init(self, def);
      self._zod.parse = (payload) => ({ ...payload, value: `${payload.value}!` });
    });
    const Held = wire(
      z.object({ aB: new Shouting({ type: "string" }), m: z.map(z.string(), z.number()) }),
    ).policy({ casing: "snake_case" });
    expect(Held.parse({ a_b: "hi", m: new Map([["k", 1]]) })).toEqual({ aB: "hi!", m: new Map([["k", 1]]) });
  });

  test("a getter that makes a new schema each time is followed on demand", () => {
    const chain = () =>
      z.object({
        get nextLink() {
          return chain().optional();
        },
      });
    expect(
      wire(chain()).policy({ casing: "snake_case" }).parseJson('{"next_link":{"next_link":{}}}'),
    ).toEqual({ nextLink: { nextLink: {} } });
  });

  test("a one-way transform throws Zod's encode error, in safe forms too", () => {
    const OneWay = wire(z.object({ a: z.string().transform(Number) }));
    expect(() => OneWay.safeEncode({ a: 1 })).toThrow(z.core.$ZodEncodeError);
    expect(() => OneWay.safeStringify({ a: 1 })).toThrow(z.core.$ZodEncodeError);
  });
});

describe("in a discriminated union", () => {
  const option = (tag) => z.object({ petKind: z.literal(tag), isOld: z.boolean() });

  test("a wire is an option if its discriminator is spelled the same on both sides", () => {
    const Pet = z.discriminatedUnion("petKind", [
      wire(option("cat")).rename({ isOld: "old" }),
      option("dog"),
    ]);
    expect(Pet.parse({ petKind: "cat", old: true })).toEqual({ petKind: "cat", isOld: true });
    const respelled = () =>
      z.discriminatedUnion("petKind", [wire(option("cat")).policy({ casing: "snake_case" })]).parse({});
    expect(respelled).toThrow(/Invalid discriminated union option/);
  });

  test("otherwise the union is wired", () => {
    const Pet = wire(
      z.discriminatedUnion("petKind", [option("cat"), wire(option("dog")).passthroughInto("extra")]),
    ).policy({ casing: "snake_case" });
    expect(Pet.parse({ pet_kind: "dog", is_old: true, x: 1 })).toEqual({
      petKind: "dog",
      isOld: true,
      extra: { x: 1 },
    });
    expect(issuesOf(Pet.safeParse({ petKind: "cat" }))).toEqual(["invalid_union@pet_kind"]);
  });
});

describe("depth", () => {
  const Nested = z.lazy(() => z.array(Nested));
  const nest = (levels) => JSON.parse("[".repeat(levels) + "]".repeat(levels));

  test("512 levels pass and 513 are too deep, both ways", () => {
    expect(wire(Nested).safeParse(nest(512)).success).toBe(true);
    expect(
      wire(Nested)
        .safeParse(nest(513))
        .error.issues.map((issue) => issue.params.reason),
    ).toEqual(["too_deep"]);
    expect(wire(Nested).safeEncode(nest(513)).error.issues[0].params.reason).toBe("too_deep");
  });

  test("cyclic input is too deep, however it branches, and no catch or option absorbs that", () => {
    const Tree = z.lazy(() => z.union([z.object({ a: Tree.catch(0), b: Tree }), z.unknown()]));
    const cycle = {};
    Object.assign(cycle, { a: cycle, b: cycle });
    expect(
      wire(Tree)
        .safeParse(cycle)
        .error.issues.map((issue) => issue.params.reason),
    ).toEqual(["too_deep"]);
  });
});

describe("refinements", () => {
  const fields = z.object({ userId: z.number(), tags: z.array(z.object({ tagName: z.string() })) });
  const input = { user_id: 1, tags: [{ tag_name: "" }], x: 2 };

  test("those on the object see its fields, and chained ones the whole output, in any order", () => {
    const seen = [];
    const look = (value) => seen.push(Object.keys(value).join());
    const Both = wire(fields.refine(look))
      .refine(look)
      .policy({ casing: "snake_case" })
      .passthroughInto("extra");
    Both.encode(Both.parse(input));
    expect(seen).toEqual(["userId,tags", "userId,tags,extra", "userId,tags,extra", "userId,tags"]);
  });

  test("the paths they name become wire paths, and stay as they are when encoding", () => {
    const Refused = wire(fields.refine(() => false, { path: ["tags", 0, "tagName"] })).policy({
      casing: "snake_case",
    });
    expect(issuesOf(Refused.safeParse(input))).toEqual(["custom@tags.0.tag_name"]);
    expect(issuesOf(Refused.safeEncode({ userId: 1, tags: [] }))).toEqual(["custom@tags.0.tagName"]);
    const at = (schema, path, value) => issuesOf(schema.refine(() => false, { path }).safeParse(value));
    const Pair = wire(z.object({ a: z.number(), more: z.array(z.number()) }));
    expect(at(Pair.tuple(["a"], { rest: "more" }), ["more", 1], [1, 2, 3])).toEqual(["custom@2"]);
    expect(at(Pair.passthroughInto("extra"), ["extra", "x"], { a: 1, more: [], x: 1 })).toEqual(["custom@x"]);
    expect(at(Pair.rename({ a: ["b", "c"] }), ["a"], { c: 1, more: [] })).toEqual(["custom@c"]);
    const Op = tagged("op", { add: z.array(z.number()) }, { content: "args", external: true });
    expect(at(Op, ["args", 0], { add: [1] })).toEqual(["custom@add.0"]);
  });

  test("an overwrite on the object keeps what was captured", () => {
    const Doubled = wire(z.object({ a: z.number() }).overwrite(({ a }) => ({ a: a * 2 }))).passthroughInto(
      "extra",
    );
    expect(Doubled.parse({ a: 2, b: 1 })).toEqual({ a: 4, extra: { b: 1 } });
  });
});

describe("messages", () => {
  const Exact = wire(z.object({ alg: z.string() })).exactNames();
  const message = (params) => Exact.safeParse({ alg: "", ALG: "" }, params).error.issues[0].message;

  test("our issues have a message, which an error map can reword", () => {
    const reword = (issue) => (issue.params?.reason === "inexact_name" ? "reworded" : undefined);
    expect(message()).toBe('The name "ALG" differs from "alg" only by case');
    expect(message({ error: reword })).toBe("reworded");
    expect(Exact.safeParseJson("{", { error: (issue) => issue.params.reason }).error.issues[0].message).toBe(
      "invalid_json",
    );
    z.config({ customError: reword });
    const global = message();
    z.config({ customError: undefined });
    expect(global).toBe("reworded");
  });

  const Any = wire(z.unknown());
  test.each(
    Object.entries({
      duplicate_key: (error) => Any.safeParseJson('{"a":1,"a":2}', { error }),
      inexact_name: (error) => Exact.safeParseJson('{"alg":"","ALG":""}', { error }),
      key_conflict: (error) =>
        User.policy({ unknownKeys: "keep" }).safeParseJson('{"user_id":1,"userId":1}', { error }),
      proto_key: (error) => Any.safeParseJson('{"__proto__":1}', { error }),
      unsafe_number: (error) => User.safeParseJson('{"user_id":9007199254740993}', { error }),
      invalid_json: (error) => Any.safeParseJson("{", { error }),
      invalid_encoding: (error) => Any.safeParseJson(Uint8Array.of(0xff), { error }),
      not_json: (error) => Any.safeStringify(Number.NaN, { error }),
      too_deep: (error) => Any.safeParseJson("[[]]", { error, maxDepth: 1 }),
      too_large: (error) => Any.safeParseJson("[]", { error, maxBytes: 1 }),
      too_many_issues: (error) => User.safeParseJson("{}", { error, maxIssues: 0 }),
    }),
  )("%s is a custom issue that can be reworded, and from text has a position", (reason, call) => {
    const { issues } = call((issue) => `reworded ${issue.params?.reason}`).error;
    expect(issues).toMatchObject([{ code: "custom", params: { reason }, message: `reworded ${reason}` }]);
    expect(issues[0].position?.line).toBe(reason === "not_json" ? undefined : 1);
  });

  test("Zod's codes follow the locale", () => {
    z.config(z.locales.de());
    const [ours, zods] = [User, z.object({ userId: z.number() })].map(
      (schema) => schema.safeParse({}).error.issues[0].message,
    );
    z.config(z.locales.en());
    expect(ours).toBe(zods);
    expect(ours).toMatch(/Ungültig/);
  });
});
