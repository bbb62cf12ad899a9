// The ways by which generated code gains its speed, each held equal to the interpreter or to the engine.
import { expect, test } from "vitest";
import { embeddedJson, wire } from "wireshape";
import * as z from "zod";
import { attempt } from "./support/issues.js";
import { plainSchemas } from "./support/plain-schemas.js";
import { damage, forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const generates = !z.config().jitless;
const outcomeOf = ({ data, error }) => ({ data, issues: error?.issues });

/** Compares a call with the same in the interpreter, and gives how often each ran the callbacks. */
async function expectSame(call, context, counter = { calls: 0 }) {
  counter.calls = 0;
  const expected = await attempt(() => call({ jitless: true }));
  const reference = counter.calls;
  counter.calls = 0;
  const actual = await attempt(() => call({}));
  expect(actual, context).toStrictEqual(expected);
  // In text, an array proves too long only after its first elements, which the interpreter never runs.
  if (expected.issues?.some((issue) => issue.origin === "array")) return;
  if (!("data" in expected)) return expect(counter.calls, context).toBeLessThanOrEqual(2 * reference);
  expect(toText(actual.data ?? null), context).toBe(toText(expected.data ?? null));
  expect(counter.calls, context).toBe(reference);
}

test.runIf(generates)("encoding, and writing through the engine, give what the interpreter does", () =>
  forAll(150, async (rng) => {
    const plain = rng.chance(0.6);
    const { schema, text, sample, counter } = plain
      ? plainSchemas(rng)
      : wiredSchemas(rng, { defaults: true });
    const wired = wire(schema);
    const decoded = plain ? sample() : sample()[1];
    for (const value of [decoded, damage(rng, decoded)]) {
      const context = `${text} on ${toText([value])}`;
      await expectSame((options) => wired.safeEncode(value, options), context, counter);
      await expectSame((options) => wired.safeStringify(value, { ...options, space: 1 }), context, counter);
    }
  }),
);

test.runIf(generates)("a fault deep in a list has the interpreter's issues, paths and positions", () =>
  forAll(150, async (rng) => {
    const { schema, text, sample } = rng.chance(0.5) ? plainSchemas(rng) : wiredSchemas(rng, {});
    const sent = () => (text.startsWith("wire") ? sample()[0] : sample());
    const Page = wire(
      z.object({ pageRows: z.array(z.object({ one: schema, more: z.array(schema).nullable() })).min(1) }),
    ).policy({ casing: rng.pick(["declared", "snake_case"]) });
    const rows = [0, 1, 2].map(() => ({ one: sent(), more: [sent()] }));
    for (let faults = 0; faults < 2; faults++) {
      const at = rng.pick([0, 1, 2]);
      rows[at] = damage(rng, rows[at]);
      const json = toText({ pageRows: rows, page_rows: rows }, rng.pick([0, 1]));
      const maxIssues = rng.pick([1, 100]);
      const read = (jitless) => attempt(() => Page.safeParseJson(json, { maxIssues, jitless }));
      expect(await read(false), `${text} on ${json}`).toStrictEqual(await read(true));
    }
  }),
);

test("an issue is written alike by generated code and by the interpreter", () => {
  const List = wire(z.array(z.object({})));
  const written = (jitless) => JSON.stringify(List.safeParseJson("[1]", { jitless }).error.issues);
  expect(written(false)).toBe(written(true));
});

test("one wrong record among many is reported where it is", () => {
  const List = wire(z.object({ rows: z.array(z.object({ n: z.int().min(1) })) }));
  const read = (text) => List.safeParseJson(text).error.issues.map((i) => [i.path.join(), i.position.line]);
  expect(read('{"rows":[{"n":1},\n{"n":0},\n{"n":2}]}')).toEqual([["rows,1,n", 2]]);
  expect(read('{"rows":[{},\n{"n":1},\n{"n":0}]}')).toEqual([
    ["rows,0,n", 1],
    ["rows,2,n", 3],
  ]);
  expect(List.safeParseJson('{"rows":[{"n":0}]} x').error.issues[0].params.reason).toBe("invalid_json");
});

test.runIf(generates)(
  "a callback that returns its first promise late runs as often as in the interpreter",
  () =>
    forAll(200, async (rng) => {
      const { schema, text, sample, counter } = plainSchemas(rng, { asynchronous: true });
      const input = rng.chance(0.7) ? sample() : damage(rng, sample());
      const json = toText(input ?? null);
      for (const call of [
        (wired, options) => wired.safeParseAsync([input], options),
        (wired, options) => wired.safeParseJsonAsync(`[${json}]`, options),
      ]) {
        const fresh = async (options) => {
          const wired = wire(z.array(schema));
          // With no element no callback runs, so the plan seems to answer at once.
          await wired.parseJsonAsync("[]");
          const result = await call(wired, options);
          await new Promise(setImmediate);
          return result;
        };
        await expectSame(fresh, `${text} on ${json}`, counter);
      }
    }),
);

test("promises that turn up late still run side by side, and an error in one reaches the caller", async () => {
  const log = [];
  const check = (n) => n < 1 || (log.push(n) && Promise.resolve().then(() => log.push(-n)));
  const List = wire(z.array(z.object({ n: z.number().refine(check) })).refine(() => log.push("all")));
  await List.parseJsonAsync('[{"n":0}]');
  expect(await List.parseJsonAsync('[{"n":1},{"n":2}]')).toEqual([{ n: 1 }, { n: 2 }]);
  expect(log).toEqual(["all", 1, 2, -1, -2, "all"]);

  const Failing = wire(
    z.object({ a: z.number().refine((n) => !n || Promise.reject(new Error("down"))), b: z.int() }),
  );
  await Failing.parseJsonAsync('{"a":0,"b":0}');
  await expect(Failing.parseJsonAsync('{"a":1,"b":"wrong"}')).rejects.toThrow("down");
});

test("a callback runs once on text that only an option allows", () => {
  let calls = 0;
  const Pair = wire(z.object({ a: z.number().refine(() => ++calls), b: z.number() }));
  expect(Pair.parseJson('{"a":1,"b":1,"b":2}', { duplicateKeys: "last" })).toEqual({ a: 1, b: 2 });
  expect(Pair.parseJson('{"a":1,"__proto__":1,"b":2}', { protoKeys: "keep" })).toEqual({ a: 1, b: 2 });
  expect(calls).toBe(2);
});

test.each(["exact", "round", "bigint"])("long integers under unsafeIntegers %s", (unsafeIntegers) => {
  const either = z.union([z.object({ n: z.number() }), z.object({})]);
  const Row = wire(
    z.object({ n: z.number().optional(), any: z.unknown().optional(), either: either.optional() }),
  );
  for (const digits of ["9007199254740993", "9007199254740992", "1e400", "-1e21"]) {
    for (const text of [`{"n":${digits}}`, `{"any":[${digits}]}`, `{"either":{"n":${digits}}}`]) {
      const read = (jitless) => outcomeOf(Row.safeParseJson(text, { unsafeIntegers, jitless }));
      expect(read(false), text).toStrictEqual(read(true));
    }
  }
});

test("a layout that was remembered neither hides a fault nor refuses another layout", () => {
  const Row = wire(z.object({ identifier: z.int(), größe: z.int().optional() }));
  const texts = ['{"identifier": 1, "größe": 2}', '{"identifier":  1 , "grÃße":2 }', '{"identifier": 1}'];
  const faulty = [
    '{"identifier": 1, "identifier": 1}',
    '{"identifier": }',
    '{"identifier": 1,}',
    '{"identifier": ',
  ];
  for (const text of [...texts, ...faulty, ...texts, ...faulty])
    expect(outcomeOf(Row.safeParseJson(text)), text).toEqual(
      outcomeOf(Row.safeParseJson(text, { jitless: true })),
    );
});

test("a remembered name beyond Latin-1 is not taken for another of its length", () => {
  const Row = wire(z.object({ 名前: z.int().optional(), 住所: z.int().optional() }));
  for (const row of [{ 名前: 1 }, { 名前: 1 }, { 住所: 2 }, { 名前: 1, 住所: 2 }])
    expect(Row.parseJson(JSON.stringify({ ...row, 年齢: 3 }))).toEqual(row);
  expect(Row.parseJson('{"名字":1}')).toEqual({});
});

test("once the engine reads a schema's text, it is still not trusted with what it would lose", () => {
  const Note = wire(z.object({ any: z.unknown() }));
  const read = (last) => Note.safeParseJson(`{"any":{"list":[${"0,".repeat(100)}0],${last}}}`);
  for (let round = 0; round < 3; round++) {
    expect(read('"n":1').data.any.n).toBe(1);
    expect(read('"n":9007199254740993').data.any.n).toBe(9007199254740993n);
    expect(read('"list":1').error.issues[0].params.reason).toBe("duplicate_key");
  }
});

test("what is read from text is made of ordinary objects and arrays", () => {
  const Path = wire(z.object({ points: z.array(z.array(z.number())), name: z.string().optional() }));
  const path = Path.parseJson('{"points":[[],[3],[-0,2.5],[1,2,3]]}');
  expect(path).toStrictEqual({ points: [[], [3], [-0, 2.5], [1, 2, 3]] });
  expect(Object.getPrototypeOf(path)).toBe(Object.prototype);
  expect(path.constructor).toBe(Object);
});

test("once the engine writes a schema's text, it is still not given what it would write wrongly", () => {
  const Note = wire(z.looseObject({ body: z.string(), n: z.number(), any: z.unknown().optional() }));
  const body = "long ".repeat(50);
  for (let round = 0; round < 3; round++) {
    expect(Note.stringify({ body, n: 1 })).toBe(`{"body":"${body}","n":1}`);
    expect(Note.stringify({ body, n: -0 })).toBe(`{"body":"${body}","n":-0}`);
    expect(Note.stringify({ body, n: 1, any: [1n] })).toBe(`{"body":"${body}","n":1,"any":[1]}`);
    expect(Note.stringify({ body, n: 1, 7: 0 })).toBe(`{"body":"${body}","n":1,"7":0}`);
  }
});

test.runIf(z.xor)("an xor in a bounded array is encoded as Zod does", async () => {
  const List = z.array(z.xor([z.number(), z.int()])).min(1);
  expect(await attempt(() => wire(List).safeEncode([1.5]))).toEqual(
    await attempt(() => z.safeEncode(List, [1.5])),
  );
});

test.each([300, 1000])("an object of %i fields reads in any order", (length) => {
  const entries = Array.from({ length }, (_, i) => [`field${i}`, i]);
  const Wide = wire(z.object(Object.fromEntries(entries.map(([name]) => [name, z.int()]))));
  for (const order of [entries, entries.toReversed(), entries])
    expect(Object.entries(Wide.parseJson(JSON.stringify(Object.fromEntries(order))))).toEqual(entries);
});

test("a wide object's fields of one kind stay apart, though they share their code", () => {
  const kinds = [
    [z.string, "a"],
    [z.boolean, true],
    [() => z.string().nullish(), null],
    [() => z.object({ n: z.number() }), { n: 1 }],
  ];
  const fields = Array.from({ length: 80 }, (_, i) => [`field${i}`, ...kinds[i % 4]]);
  const Wide = wire(z.object(Object.fromEntries(fields.map(([name, make]) => [name, make()]))));
  const entries = fields.map(([name, , sample]) => [name, sample === "a" ? name : sample]);
  const textOf = (members) => `{${members.map(([name, value]) => `"${name}":${JSON.stringify(value)}`)}}`;
  const faultsIn = (members) =>
    Wide.safeParseJson(textOf(members)).error?.issues.map(({ code, params, path }) =>
      [params?.reason ?? code, ...path].join(" "),
    );
  const withValue = (at, value) => entries.with(at, [`field${at}`, value]);

  for (const order of [entries, entries.toReversed(), entries])
    expect(Object.entries(Wide.parseJson(textOf(order)))).toEqual(entries);
  expect(Object.entries(Wide.parseJson(textOf(entries.toSpliced(6, 1))))).toEqual(entries.toSpliced(6, 1));
  expect(faultsIn([...entries, entries[40]])).toEqual(["duplicate_key field40"]);
  expect(faultsIn(entries.toSpliced(44, 1))).toEqual(["invalid_type field44"]);
  expect(faultsIn(withValue(45, "no"))).toEqual(["invalid_type field45"]);
  expect(faultsIn(withValue(47, { n: "no" }))).toEqual(["invalid_type field47 n"]);
});

test("what a preprocess step makes of text is still read as text", () => {
  const Ids = wire(z.preprocess((value) => [value].flat(), z.array(z.int64().catch(0n))));
  expect(Ids.parseJson("[7]")).toEqual([7n]);
});

test("a bigint tag that travels as a string picks its variant, and not the fallback", () => {
  const Versioned = wire(z.discriminatedUnion("v", [z.object({ v: z.literal(2n) })]))
    .tagged({ fallback: "other" })
    .policy({ bigints: "string" });
  expect([Versioned.parse({ v: "2" }), Versioned.parseJson('{"v":"2"}')]).toEqual([{ v: 2n }, { v: 2n }]);
});

test.runIf(generates)(
  "flattened fields, omitted defaults and embedded text give what the interpreter does",
  () =>
    forAll(80, async (rng) => {
      const { schema, text, sample, counter } = plainSchemas(rng);
      const page = z.object({ pageSize: z.int().default(20), any: schema, cursor: z.string().optional() });
      const Query = wire(z.object({ id: z.int(), page, filter: embeddedJson(z.object({ any: schema })) }))
        .flatten("page")
        .policy(rng.pick([{}, { defaults: "omit" }, { nulls: "absent" }]));
      // Making the plan may ask a default for its value.
      Query.safeParse(null);
      const pageSize = rng.pick([20, 5]);
      const sent = { any: sample(), id: 1, pageSize, filter: toText({ any: sample() }) };
      const decoded = { id: 1, page: { pageSize, any: sample() }, filter: { any: sample() } };
      for (const change of [(value) => value, (value) => damage(rng, value)]) {
        const [input, value] = [change(sent), change(decoded)];
        const json = toText(input ?? null);
        const context = `${text} on ${json} and ${toText([value])}`;
        await expectSame((options) => Query.safeParse(input, options), context, counter);
        await expectSame((options) => Query.safeParseJson(json, options), context);
        await expectSame((options) => Query.safeEncode(value, options), context, counter);
        await expectSame((options) => Query.safeStringify(value, options), context, counter);
      }
    }),
);

test("a union doesn't pass over an unsafe number in embedded text", () => {
  const Either = wire(z.union([embeddedJson(z.object({ id: z.number() })), z.string()]));
  const { error } = Either.safeParseJson(JSON.stringify('{"id":9007199254740993}'));
  expect(error.issues[0].params.reason).toBe("unsafe_number");
});

test("a field whose wire name is __proto__ is encoded as a member", () => {
  const Odd = wire(z.object({ a: z.string().optional(), b: z.object({ x: z.number() }) })).rename({
    b: "__proto__",
  });
  expect(Object.keys(Odd.encode({ b: { x: 1 } }))).toEqual(["__proto__"]);
  expect(Odd.stringify({ b: { x: 1 } }, { space: 1 })).toContain('"__proto__": {');
});

test("of two names for one number, the same wins as in the interpreter", () => {
  const ByNumber = wire(z.union([z.record(z.number(), z.string()), z.object({})]));
  const text = '{"1.0":"a","1":"b"}';
  expect(ByNumber.parseJson(text)).toEqual(ByNumber.parseJson(text, { jitless: true }));
});

test("promises that turn up late don't get past maxIssues", async () => {
  let calls = 0;
  const List = wire(z.array(z.number().refine(() => Promise.resolve(!++calls))));
  await List.parseJsonAsync("[]");
  expect((await List.safeParseJsonAsync(JSON.stringify(Array(10_000).fill(1)))).success).toBe(false);
  expect(calls).toBeLessThan(2100);
});

test("a getter that changes its answer can't make the text invalid", () => {
  let reads = 0;
  const fickle = Object.defineProperty({}, "a", { enumerable: true, get: () => (reads++ ? Number.NaN : 1) });
  expect(wire(z.unknown()).stringify(fickle)).toMatch(/^\{"a":(1|null)\}$/);
});

test.each([
  [
    "a literal that comes last",
    (of) => [
      { of, op: z.literal("a") },
      { of, op: z.literal("b") },
    ],
  ],
  [
    "nothing but a later field",
    (of) => [
      { of, op: z.number() },
      { of, op: z.string() },
    ],
  ],
  [
    "a literal, beside a default",
    (of) => ["a", "b"].map((op) => ({ of, op: z.literal(op), n: z.int().default(0) })),
  ],
  [
    "literals that overlap",
    (of) => [
      { of, op: z.enum(["a", "b"]), n: z.int() },
      { of, op: z.literal("b") },
    ],
  ],
])("a recursive union whose options differ in %s reads each level only a few times", (_, shapesOf) => {
  const Term = z.union([...shapesOf(z.lazy(() => Term)).map((shape) => z.object(shape)), z.null()]);
  let [input, reads] = [null, 0];
  for (let level = 0; level < 16; level++) {
    const inner = input;
    input = Object.defineProperty({ op: "b" }, "of", { enumerable: true, get: () => ++reads && inner });
  }
  expect(wire(Term).safeParse(input).success).toBe(true);
  expect(reads).toBeLessThan(100);
});

test("a union waits for an option whose promise turns up late", async () => {
  const isKnown = (n) => n === 0 || Promise.resolve(n === 1);
  const read = async (n) => {
    const Either = wire(
      z.union([z.object({ n: z.number().refine(isKnown) }), z.object({ m: z.number().refine(isKnown) })]),
    );
    await Either.parseJsonAsync('{"n":0}');
    return (await Either.safeParseJsonAsync(JSON.stringify(n))).data;
  };
  const inputs = [
    { n: 1, m: 1 },
    { n: 2, m: 1 },
    { n: 1, m: 0 },
    { n: 2, m: 2 },
  ];
  expect(await Promise.all(inputs.map(read))).toEqual([{ n: 1 }, { m: 1 }, { m: 0 }, undefined]);
});
