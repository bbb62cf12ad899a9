// Holds generated code equal to the interpreter, which a call with `jitless` uses.
import { expect, test, vi } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";
import { attempt } from "./support/issues.js";
import { plainSchemas } from "./support/plain-schemas.js";
import { damage, forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const generates = !z.config().jitless;

/** Text that may be respelled, broken or repeat a name. */
function disturb(rng, text) {
  const edits = [
    () => text,
    () =>
      text.replace(/"([a-z])/g, (all, letter) =>
        rng.chance(0.3) ? `"\\u00${letter.charCodeAt(0).toString(16)}` : all,
      ),
    () => text.replace(/"\w+":/g, (name) => (rng.chance(0.2) ? name.toUpperCase() : name)),
    () => text.replace(/"\w+":/g, (name) => (rng.chance(0.2) ? `${name}null,${name}` : name)),
    () =>
      text.replace(/\b\d+\b/g, (digits) =>
        rng.chance(0.3) ? rng.pick(["9007199254740993", "1e999", "2.0", "-0"]) : digits,
      ),
    () => text.replace(/./gs, (char) => (rng.chance(0.02) ? rng.pick(["", " ", '"', ",", "}", "0"]) : char)),
  ];
  return rng.pick(edits)();
}

async function expectSame(call, counter, context, mayBeBroken = false) {
  counter.calls = 0;
  const expected = await attempt(() => call({ jitless: true }));
  const reference = counter.calls;
  counter.calls = 0;
  const actual = await attempt(() => call(undefined));
  expect(actual, context).toStrictEqual(expected);
  if ("data" in expected) {
    expect(toText(actual.data ?? null), context).toBe(toText(expected.data ?? null));
    expect(counter.calls, context).toBe(reference);
  } else if (!mayBeBroken) expect(counter.calls, context).toBeLessThanOrEqual(2 * reference);
}

async function expectSameEverywhere(rng, schema, counter, text, [sent, decoded]) {
  for (const input of [sent, damage(rng, sent)]) {
    await expectSame(
      (options) => schema.safeParse(input, options),
      counter,
      `parse ${text} on ${toText([input])}`,
    );
    const json = disturb(rng, toText(input ?? null, rng.pick([0, 1])));
    await expectSame(
      (options) => schema.safeParseJson(json, options),
      counter,
      `parseJson ${text} on ${json}`,
      true,
    );
  }
  for (const value of [decoded, damage(rng, decoded)]) {
    await expectSame(
      (options) => schema.safeStringify(value, options),
      counter,
      `stringify ${text} on ${toText([value])}`,
    );
  }
}

test.runIf(generates)("on plain schemas: the same results, and as many callbacks", () =>
  forAll(200, async (rng) => {
    const { schema, text, sample, counter } = plainSchemas(rng);
    const policy = rng.pick([
      {},
      {},
      { nulls: "absent" },
      { nulls: "reject", names: "exact" },
      { unknownKeys: "keep" },
      { unknownKeys: "reject", names: "ignoreCase" },
    ]);
    const wired = wire(schema).policy(policy);
    for (let i = 0; i < 2; i++)
      await expectSameEverywhere(rng, wired, counter, `${text} ${JSON.stringify(policy)}`, [
        sample(),
        sample(),
      ]);
  }),
);

test.runIf(generates)("on chains of combinators: the same results", () =>
  forAll(200, async (rng) => {
    const { schema, text, sample } = wiredSchemas(rng, { defaults: true });
    for (let i = 0; i < 2; i++) await expectSameEverywhere(rng, schema, { calls: 0 }, text, sample());
  }),
);

test("recursion, refinements and codecs are called from generated code, unless Zod is jitless", () => {
  const stacks = [];
  const note = (value) => {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 50;
    stacks.push(new Error().stack);
    Error.stackTraceLimit = limit;
    return value;
  };
  const Tree = z.object({
    a: z.codec(z.string(), z.string(), { decode: note, encode: note }),
    b: z.number().refine(note),
    kids: z.array(z.lazy(() => Tree)),
  });
  const value = { a: "", b: 1, kids: [{ a: "", b: 1, kids: [] }] };
  const wired = wire(Tree);
  expect(wired.parseJson(wired.stringify(wired.parse(value)))).toEqual(value);
  expect(stacks).toHaveLength(12);
  expect(stacks.map((stack) => /object-(de|en)code/.test(stack))).toEqual(Array(12).fill(!generates));
});

test("an option that a union passes over calls back as in Zod, and from generated code", () => {
  const log = [];
  const note = (name) => () => log.push([name, /object-decode/.test(new Error().stack)]);
  const size = z.number().default(note("size"));
  const Shapes = z.array(
    z.union([
      z.strictObject({ kind: z.literal("dot"), size }).refine(note("dot")),
      z.object({ kind: z.literal("line"), points: z.array(z.object({ x: z.int(), y: size })) }),
      z.object({ kind: z.string(), label: z.string().refine(note("label")) }),
    ]),
  );
  const input = [{ kind: "box", points: [{ x: "a" }, { x: 1 }], label: "b" }];
  const namesOf = (read) => {
    log.length = 0;
    return [read(), log.map(([name]) => name)];
  };
  const expected = namesOf(() => Shapes.parse(input));
  expect(expected[1]).toEqual(["size", "size", "size", "label"]);
  const wired = wire(Shapes);
  expect(namesOf(() => wired.parse(input))).toEqual(expected);
  expect(namesOf(() => wired.parseJson(JSON.stringify(input)))).toEqual(expected);
  expect(log.map(([, isInterpreted]) => isInterpreted)).toEqual(Array(4).fill(!generates));
});

test("an option that a union passes over stops calling back at the limit on issues", () => {
  let calls = 0;
  const named = z.object({ id: z.string(), size: z.number().default(() => ++calls) });
  const Lists = wire(z.union([z.array(named), z.array(z.object({ id: z.int() }))]));
  const rows = Array(500).fill({ id: 1 });
  for (const jitless of [true, false]) {
    calls = 0;
    expect(Lists.parseJson(JSON.stringify(rows), { maxIssues: 10, jitless })).toEqual(rows);
    expect(calls).toBe(11);
  }
});

test.runIf(z.xor)("an xor that has two matches still tries its other options", () => {
  let calls = 0;
  const counted = z.object({}).refine(() => ++calls);
  wire(z.union([z.xor([counted, z.object({}), counted]), z.unknown()])).parse({});
  expect(calls).toBe(2);
});

test("on text that the schema refuses, a callback runs at most twice", () => {
  let calls = 0;
  const wired = wire(z.object({ a: z.number().refine(() => ++calls), b: z.string() }));
  expect(wired.safeParseJson('{"a":1,"b":2}').success).toBe(false);
  expect(calls).toBe(generates ? 2 : 1);
});

test("each kind of code is made once, and none if Zod is jitless", () => {
  const wired = wire(z.array(z.number()));
  const made = vi.spyOn(globalThis, "Function");
  for (let i = 0; i < 3; i++) wired.parse(wired.parseJson(wired.stringify([i])));
  const count = made.mock.calls.length;
  made.mockRestore();
  expect(count).toBe(generates ? 3 : 0);
});

test("a callback may read other text in the middle of a read", () => {
  const Inner = wire(z.object({ n: z.number() }));
  const Outer = wire(z.object({ a: z.string().transform((text) => Inner.parseJson(text)), b: z.string() }));
  expect(Outer.parseJson('{"x":0,"a":"{\\"x\\":0,\\"n\\":1}","b":"after"}')).toEqual({
    a: { n: 1 },
    b: "after",
  });
});
