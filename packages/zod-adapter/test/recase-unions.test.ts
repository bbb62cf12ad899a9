// After recase(), a key that is data must never pass for a field of another option, nor a field for data.
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { recase, wire, wireForm } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";
import { forAll } from "./support/random.js";

const camel = (schema) => recase(schema, "camelCase");
const user = z.object({ user_id: z.int() });
const counts = z.record(z.string(), z.int());
const reasonsOf = (result) => result.error?.issues.map((issue) => issue.params?.reason ?? issue.code) ?? [];

/** Also once there is generated code. */
function expectConflict(schema, sent) {
  for (let call = 0; call < 3; call++) {
    expect(reasonsOf(schema.safeParse(sent))).toEqual(["key_conflict"]);
    expect(reasonsOf(schema.safeParseJson(JSON.stringify(sent)))).toEqual(["key_conflict"]);
  }
}

function expectForms(schema, sent, decoded) {
  for (let call = 0; call < 3; call++) {
    expect(schema.parse(sent)).toEqual(decoded);
    expect(JSON.parse(schema.stringify(decoded))).toEqual(sent);
  }
}

describe.each([
  ["a record", counts],
  ["a wrapped record", counts.readonly().nullable()],
  ["a lazy record", z.lazy(() => counts)],
  ["a piped record", z.unknown().pipe(counts)],
  ["a wired record", wire(counts).rejectNulls()],
  ["a loose object", z.looseObject({ x: z.int() })],
  ["a catchall", z.object({}).catchall(z.int())],
  ["an intersection", z.object({ x: z.int() }).and(counts)],
  ["z.unknown()", z.unknown()],
  ["z.json()", z.json()],
  ["z.custom()", z.custom((value) => typeof value === "object")],
])("an object before %s", (_, data) => {
  const Either = camel(z.union([user, data]));

  test("data that would be written as the object is refused", () => {
    expectConflict(Either, { userId: 1, x: 2 });
    expectConflict(camel(z.union([z.array(user), z.array(data)])), [{ userId: 1, x: 2 }]);
    expectConflict(camel(z.union([z.object({ a: user }), z.object({ a: data })])), {
      a: { userId: 1, x: 2 },
    });
  });

  test("all else travels", () => {
    expectForms(Either, { user_id: 1 }, { userId: 1 });
    expectForms(Either, { other_id: 1, x: 2 }, { other_id: 1, x: 2 });
  });

  test("data that would be read back as the object is not written", () => {
    for (const key of ["user_id", "userId"]) {
      const result = Either.safeStringify({ [key]: 1, x: 2 });
      expect(reasonsOf(result)).toEqual(["key_conflict"]);
      expect(result.error.issues[0].message).toContain(`"${key}"`);
    }
  });
});

test("the issue is at the union, and names the member", () => {
  const result = camel(z.object({ by_user: z.union([user, counts]) })).safeParse({ by_user: { userId: 1 } });
  expect(issuesOf(result)).toEqual(["key_conflict@by_user"]);
  expect(result.error.issues[0].message).toContain('"userId"');
  expect(Object.keys(result.error.issues[0]).filter((key) => key.startsWith("$"))).toEqual([]);
});

test("a key with a field's name is data if the object doesn't take the value", () => {
  const texts = z.record(z.string(), z.string());
  expectForms(camel(z.union([user, texts])), { userId: "a" }, { userId: "a" });
  expectForms(camel(z.union([user.partial(), texts])), { user_id: "a" }, { user_id: "a" });
  const known = user.refine((value) => value.user_id > 5);
  expectForms(camel(z.union([known, counts])), { userId: 1 }, { userId: 1 });
  expectForms(camel(z.union([user, counts])).strict(), { userId: 1, x: 2 }, { userId: 1, x: 2 });
});

test("a record before the object keeps what it reads, and must not take the object's value", () => {
  const Either = camel(z.union([counts, user]));
  expectForms(Either, { user_id: 1 }, { user_id: 1 });
  expectForms(Either, { userId: 1 }, { userId: 1 });
  expectConflict(Either, { user_id: 1, note: "stripped" });
  expect(reasonsOf(Either.safeStringify({ userId: 1, note: "stripped" }))).toEqual(["key_conflict"]);
});

test("an object still strips the members of a value that is no record's", () => {
  expect(camel(z.union([user, counts])).stringify({ userId: 1, note: "a" })).toBe('{"user_id":1}');
  const row = Object.assign(new (class {})(), { userId: 1, secret: 2 });
  expect(camel(z.union([user, z.unknown()])).stringify(row)).toBe('{"user_id":1}');
});

test("members that a policy keeps are data too", () => {
  const Kept = camel(z.union([user, z.object({ x: z.int() })])).policy({ unknownKeys: "keep" });
  expectConflict(Kept, { userId: 1, x: 2 });
});

test("no later option and no catch takes the refused value", async () => {
  const anything = z.object({});
  const either = z.union([user, counts]);
  for (const schema of [z.union([user, counts, anything]), z.union([either, anything]), either.catch({})])
    expectConflict(camel(schema), { userId: 1 });
  for (const loose of [user.partial().loose(), user.partial().and(counts), user.partial().and(z.unknown())])
    expectConflict(camel(z.union([loose, anything])), { userId: 1, user_id: 2 });
  const Slow = camel(z.union([user, counts.refine(async () => true)]));
  expect(reasonsOf(await Slow.safeParseAsync({ userId: 1 }))).toEqual(["key_conflict"]);
  expect(reasonsOf(camel(either).safeMerge({ x: 1 }, { userId: 1 }))).toEqual(["key_conflict"]);
});

test("a field that the other side of an intersection adds counts", () => {
  const dated = z.object({ made_at: z.int() });
  const Both = camel(z.union([user.extend(dated.shape), counts]).and(dated));
  expectConflict(Both, { userId: 1, made_at: 2 });
  const Dated = camel(z.union([counts, dated]).and(dated.partial()));
  expect(reasonsOf(Dated.safeStringify({ made_at: 2 }))).toEqual(["key_conflict"]);
  expectForms(Both, { x: 1, made_at: 2 }, { x: 1, madeAt: 2 });
});

test("a record's key schema sees the other side's field under its wire name", () => {
  const lowerCase = z.record(z.string().lowercase(), z.int());
  expectForms(
    camel(z.union([z.union([lowerCase, z.null()]).and(user), counts])),
    { user_id: 1 },
    { userId: 1 },
  );
});

test("in an intersection, a field of an option that isn't taken changes nothing", () => {
  const named = z.looseObject({ nick_name: z.string().optional() });
  const Kept = camel(z.union([named, user]).and(z.looseObject({})));
  expectForms(Kept, { user_id: 1 }, { user_id: 1 });
  const either = z.object({ a: z.xor?.([z.strictObject({}), user.strict()]) ?? user });
  expectForms(camel(either.and(either.extend({}))), { a: { user_id: 1 } }, { a: { userId: 1 } });
});

test("a default has the names of the option that would read it", () => {
  const limit = z.object({ max_n: z.int() });
  const filled = (options, value) => camel(z.union(options).default(value)).parse(undefined);
  expect(filled([z.record(z.string(), z.string()), limit], { max_n: 1 })).toEqual({ maxN: 1 });
  expect(filled([z.record(z.string().regex(/^x/), z.int()), limit], { max_n: 1 })).toEqual({ maxN: 1 });
  expect(filled([limit, counts], { max_n: 1 })).toEqual({ maxN: 1 });
  expect(filled([counts, limit], { max_n: 1 })).toEqual({ max_n: 1 });
  expect(() => filled([limit, counts], { maxN: 1 })).toThrow(
    '"maxN" of a default would be taken for a field',
  );
});

test("a refinement of the union leaves the value as it is, whatever the policy", () => {
  const Strict = camel(z.union([user.partial(), counts]).refine(() => true)).strict();
  expectForms(Strict, { user_id: 1, x: 2 }, { user_id: 1, x: 2 });
});

test("a member with a field's old name doesn't pass for that field in a refinement", () => {
  const Known = camel(user.refine((value) => value.user_id === 1));
  expect(Known.stringify({ userId: 1, user_id: 2 })).toBe('{"user_id":1}');
  const Loose = camel(user.loose().refine(() => true));
  expect(reasonsOf(Loose.safeStringify({ userId: 1, user_id: 2 }))).toEqual(["key_conflict"]);
});

test("options that recur are told apart without trying each path", () => {
  let calls = 0;
  const tree = z.lazy(() =>
    z.union([z.object({ sub_tree: tree, is_last: z.custom(() => calls++ < 0) }), z.record(z.string(), tree)]),
  );
  let sent = {};
  for (let level = 0; level < 30; level++) sent = { subTree: sent, isLast: {} };
  expect(camel(tree).parse(sent)).toEqual(sent);
  expect(calls).toBeLessThan(1000);
});

const FIELDS = ["a_b", "c_d", "x"];
const MAKERS = { object: z.object, looseObject: z.looseObject, strictObject: z.strictObject };
const KEYS = [...FIELDS, "aB", "cD"];

/** A schema with its source, of the kinds whose values can be mistaken for each other. */
function anySchema(rng, depth) {
  const inner = () => anySchema(rng, depth - 1);
  const around = (before, [schema, text], after, wrap) => [wrap(schema), `${before}${text}${after}`];
  const object = (maker) => () => {
    const fields = rng.some(FIELDS, 2).map((key) => {
      const field = inner();
      return [key, ...(rng.chance(0.3) ? around("", field, ".optional()", (s) => s.optional()) : field)];
    });
    return [
      MAKERS[maker](Object.fromEntries(fields)),
      `z.${maker}({${fields.map(([key, , text]) => `${key}: ${text}`)}})`,
    ];
  };
  const record = () => around("z.record(z.string(), ", inner(), ")", (s) => z.record(z.string(), s));
  const members = () => rng.pick([object("object"), object("object"), object("looseObject"), record])();
  if (depth <= 0)
    return rng.pick([
      [z.int(), "z.int()"],
      [z.int(), "z.int()"],
      [z.string(), "z.string()"],
      [z.unknown(), "z.unknown()"],
    ]);
  return rng.pick([
    members,
    members,
    members,
    members,
    object("strictObject"),
    () => anySchema(rng, 0),
    () => anyUnion(rng, depth - 1),
    () => around("", object("object")(), ".catchall(z.int())", (s) => s.catchall(z.int())),
    () =>
      around("z.record(z.string().lowercase(), ", inner(), ")", (s) => z.record(z.string().lowercase(), s)),
    () => around("z.array(", members(), ")", z.array),
    () => around("z.lazy(() => ", members(), ")", (s) => z.lazy(() => s)),
    () => around("z.unknown().pipe(", members(), ")", (s) => z.unknown().pipe(s)),
    () => around("", members(), ".refine((v) => !v.a_b)", (s) => s.refine((v) => !v.a_b)),
    () => {
      const [[left, a], [right, b]] = [rng.chance(0.3) ? anyUnion(rng, 1) : members(), members()];
      return [left.and(right), `${a}.and(${b})`];
    },
  ])();
}

function anyUnion(rng, depth) {
  const options = [0, 1, ...rng.times(1, () => 2)].map(() => anySchema(rng, Math.max(depth, 1)));
  return [z.union(options.map(([schema]) => schema)), `z.union([${options.map(([, text]) => text)}])`];
}

function anyData(rng, depth) {
  if (depth <= 0) return rng.pick([1, 1, 2, "s"]);
  if (rng.chance(0.1)) return [anyData(rng, depth)];
  return Object.fromEntries(rng.some(KEYS, 3).map((key) => [key, anyData(rng, depth - 1 - rng.below(2))]));
}

/** Whether each member of `part` is in `whole`, under the same name. */
const isPartOf = (part, whole) =>
  typeof part === "object"
    ? Object.entries(part).every(([key, member]) => isPartOf(member, whole?.[key]))
    : part === whole;

/** An intersection throws if its sides disagree. */
function attempt(operation) {
  try {
    return operation();
  } catch (error) {
    if (!/Unmergable/.test(error.message)) throw error;
    return { success: false };
  }
}

test("in generated unions, no key is written or read back under another name", async () => {
  const seen = { decoded: 0, refused: 0, written: 0 };
  await forAll(100, (rng) => {
    const depth = 1 + rng.below(2);
    const [schema, text] = anyUnion(rng, depth);
    // A loose side can't see the fields behind a pipe, as the manual says.
    if (text.includes(".and(") && text.includes(".pipe(")) return;
    const [Plain, Recased] = [wire(schema), camel(schema)];
    for (let i = 0; i < 30; i++) {
      const data = anyData(rng, depth);
      const about = `${text} on ${JSON.stringify(data)}`;
      const [plain, decoded] = [Plain, Recased].map((each) => attempt(() => each.safeParse(data)));
      if (plain.success && !decoded.success) {
        seen.refused++;
        // In an intersection, a catchall also checks the fields of an option that wasn't taken.
        if (!text.includes(".and("))
          expect([...new Set(reasonsOf(decoded))], about).toEqual(["key_conflict"]);
      }
      if (decoded.success) {
        seen.decoded++;
        const written = attempt(() => z.safeEncode(Recased, decoded.data));
        if (written.success) expect(isPartOf(written.data, data), about).toBe(true);
        // What the schema itself gives back whole, the recased one does too. But a loose side leaves a field to the other.
        if (
          !text.includes(".and(") &&
          isDeepStrictEqual(plain.data, data) &&
          isDeepStrictEqual(z.safeEncode(Plain, data).data, data)
        )
          expect(written.data, about).toEqual(data);
      }
      const written = attempt(() => z.safeEncode(Recased, data));
      const read = written.success && attempt(() => Recased.safeParse(written.data));
      if (read.success) {
        seen.written++;
        expect(isPartOf(read.data, data), `writing ${about}`).toBe(true);
      }
    }
  });
  expect(Math.min(seen.decoded, seen.written)).toBeGreaterThan(500);
  expect(seen.refused).toBeGreaterThan(20);
  expect(seen.refused).toBeLessThan(seen.decoded / 10);
});

describe.each(["declared", "transparent"])("a loose side beside a pipe, with %s transforms", (transforms) => {
  const user = z.object({ user_id: z.int().optional() });
  const loose = z.looseObject({ page_no: z.int() });
  const camel = (schema) => recase(schema, "camelCase").policy({ transforms });
  const piped = user.pipe(user);
  const prepared = z.preprocess((sent) => sent, user);

  test.each([
    ["a pipe", piped],
    ["a pipe of loose objects", user.loose().pipe(user.loose())],
    ["a preprocess", prepared],
    ["a preprocess of a loose object", z.preprocess((sent) => sent, user.loose())],
  ])("leaves it the fields of %s", (_, side) => {
    for (const Both of [camel(side.and(loose)), camel(loose.and(side))]) {
      const text = '{"user_id":1,"page_no":2,"x_y":3}';
      for (const value of [Both.parse(JSON.parse(text)), Both.parseJson(text)])
        expect(value).toEqual({ userId: 1, pageNo: 2, x_y: 3 });
      expect(Both.safeParse({ userId: "x", page_no: 2 }).error?.issues[0].params.reason).toBe("key_conflict");
    }
  });

  test("at any depth, and when writing", () => {
    const Both = camel(z.object({ owner: piped }).and(loose).and(piped));
    const json = { owner: { user_id: 1 }, page_no: 2, user_id: 3 };
    const value = { owner: { userId: 1 }, pageNo: 2, userId: 3 };
    expect(Both.parse(json)).toEqual(value);
    expect(Both.encode(value)).toEqual(json);
    expect(JSON.parse(Both.stringify(value))).toEqual(json);
  });
});

test("a refinement of a loose side sees the fields of the other sides", () => {
  const user = z.object({ user_id: z.int() });
  const positive = (schema) => schema.refine((value) => value.user_id > 0, { path: ["user_id"] });
  const page = z.object({ page_no: z.int().optional() });
  for (const schema of [
    positive(page.loose()).and(user),
    user.and(positive(z.record(z.string(), z.unknown()))),
    positive(page.loose()).and(page).and(user),
    user.and(positive(page.loose().and(page))),
  ]) {
    const Both = recase(schema, "camelCase");
    expect(Both.parseJson('{"user_id":1}')).toEqual({ userId: 1 });
    expect(Both.stringify({ userId: 1 })).toBe('{"user_id":1}');
    expect(Both.merge({ userId: 1 }, { user_id: 2 })).toEqual({ userId: 2 });
    expect(issuesOf(Both.safeParse({ user_id: 0 }))).toEqual(["custom@user_id"]);
    expect(issuesOf(Both.safeMerge({ userId: 1 }, { user_id: 0 }))).toEqual(["custom@user_id"]);
    expect(issuesOf(Both.safeEncode({ userId: 0 }))).toEqual(["custom@userId"]);
    expect(JSON.stringify(z.toJSONSchema(wireForm(Both), { io: "input" }))).toContain(
      '"required":["user_id"]',
    );
  }
});
