// Outside Node, `JSON.parse` reads a long text and generated code decodes its value. The interpreter is given
// such a value in every runtime. Both are held equal to the interpreter on what our own reader has read.
import { expect, onTestFinished, test, vi } from "vitest";
import { preprocess, wire } from "wireshape";
import * as z from "zod";
import { attempt } from "./support/issues.js";
import { plainSchemas } from "./support/plain-schemas.js";
import { damage, forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

vi.hoisted(() => Object.defineProperty(process.versions, "deno", { value: "2" }));

/** A string that starts with a colon looks like the end of a name, so the proof fails and our reader takes over. */
const wrapped = (json, byReader = false) => `{"x":"${byReader ? ":" : ";"} ","v":${json}}`.padEnd(1 << 15);

async function expectSame(schema, json, options, context = json) {
  const Wrapper = wire(z.object({ v: schema }));
  const read = (text, jitless) => attempt(() => Wrapper.safeParseJson(text, { ...options, jitless }));
  const expected = await read(wrapped(json, true), true);
  for (const jitless of [true, false])
    expect(await read(wrapped(json), jitless), context).toStrictEqual(expected);
}

test("what the engine reads decodes to the same values, issues and positions", () =>
  forAll(300, async (rng) => {
    const isPlain = rng.chance(0.5);
    const { schema, text, sample } = isPlain ? plainSchemas(rng) : wiredSchemas(rng, {});
    const sent = isPlain ? sample() : sample()[0];
    for (const value of [sent, damage(rng, sent)]) {
      const json = toText(value ?? null);
      await expectSame(schema, json, {}, `${text} on ${json}`);
    }
  }));

test.each(["exact", "round", "bigint"])(
  "so do long integers under unsafeIntegers %s",
  async (unsafeIntegers) => {
    const schemas = [
      z.number(),
      z.int(),
      z.unknown(),
      z.int64(),
      z.coerce.string(),
      z.coerce.bigint(),
      z.literal(2 ** 53),
      z.number().catch(0),
      z.union([z.number(), z.bigint()]),
      z.union([preprocess(BigInt, z.number()), z.unknown().transform(String)]),
    ];
    for (const schema of schemas)
      for (const json of ["9007199254740992", "9007199254740993", "76561198000000020", "1e21"])
        await expectSame(schema, json, { unsafeIntegers });
  },
);

test("so do dates, wherever they stand", async () => {
  const date = z.date();
  const Tree = z.object({ at: date, kids: z.array(z.lazy(() => Tree)).optional() });
  const fields = [
    date,
    z.instanceof(Date),
    date.min(new Date(0)).nullish(),
    date.default(new Date(1)).readonly(),
    date.transform((at) => at.toISOString()).pipe(z.string()),
    date.catch(new Date(1)),
    date.and(date),
    z.union([date, z.string()]),
    z.union([date, z.number()]),
    z.string().pipe(date),
    z.unknown().pipe(date),
    z.preprocess(String, date),
    z.codec(z.string(), date, { decode: (text) => text, encode: String }),
    wire(date).policy({ dates: "unixSeconds" }),
  ];
  const schemas = [
    ...fields.map((at) => z.object({ at })),
    z.object({ at: z.string(), other: date.prefault("2024-05-01T10:00:00Z") }),
    z.record(z.string(), date),
    z.object({}).catchall(date),
    wire(z.object({ AT: date })).policy({ names: "ignoreCase" }),
    z.discriminatedUnion("kind", [z.object({ kind: z.literal("a"), at: date })]),
    Tree,
  ];
  for (const [i, schema] of schemas.entries())
    for (const at of [
      '"2024-05-01T10:00:00Z"',
      '"2024-05-31T10:00:00.5+02:00"',
      '"2024-02-30T10:00:00Z"',
      "7",
      "null",
    ])
      for (const json of [`{"at":${at}}`, `{"kind":"a","at":${at},"kids":[{"at":${at}}]}`])
        await expectSame(schema, json, {}, `schema ${i} on ${json}`);
});

test("a callback runs once on a text with dates", () => {
  let calls = 0;
  const Stamped = wire(z.object({ x: z.string().refine(() => ++calls), v: z.date() }));
  expect(Stamped.parseJson(wrapped('"2024-05-01T10:00:00Z"')).v).toEqual(new Date("2024-05-01T10:00:00Z"));
  expect(calls).toBe(1);
});

test("the reader is chosen by the plan and the text at hand, whatever came before", () => {
  const parse = vi.spyOn(JSON, "parse");
  onTestFinished(() => parse.mockRestore());
  const isByEngine = (schema, text) => {
    parse.mockClear();
    schema.parseJson(text);
    return parse.mock.calls.some(([given]) => given === text);
  };
  const [Plain, Exact] = [z.int(), z.int64()].map((v) => wire(z.object({ v })));
  const [long, short] = [wrapped("1"), '{"v":1}'];
  // The first calls are interpreted.
  for (const schema of [Plain, Exact]) for (const text of [short, long]) schema.parseJson(text);
  for (let round = 0; round < 3; round++)
    expect([isByEngine(Plain, long), isByEngine(Plain, short), isByEngine(Exact, long)]).toEqual([
      true,
      false,
      false,
    ]);
});
