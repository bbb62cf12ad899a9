// A sweep for cliffs: each schema feature, script and layout by itself, in a list of small records.
import { type ParseJsonOptions, type Policy, wire } from "wireshape";
import * as z from "zod";
import { COMPILED, fromText, type MakeSchema, reading } from "./against-zod.js";
import { fullSchema } from "./full-schema.js";
import { below, received } from "./inputs.js";
import type { Workload, Workloads } from "./measure.js";

const TARGET = { must: 0.7, aim: 1 };

const point = (): z.ZodObject => z.object({ x: z.int(), y: z.int() });
const somePoint = (n: number): object => ({ x: n, y: n + 1 });
const word = (n: number): string => `word${n}`;
const instant = (n: number): string => new Date(1.7e12 + n * 1e6).toISOString();
const shapes = (): [z.ZodObject, z.ZodObject] => [
  z.object({ kind: z.literal("dot"), x: z.int() }),
  z.object({ kind: z.literal("box"), x: z.int(), label: z.string() }),
];
const someShape = (n: number): object => (n % 2 ? { kind: "dot", x: n } : { kind: "box", x: n, label: "a" });
const tree = (): z.ZodType => {
  const Tree: z.ZodType = z.object({ n: z.int(), kids: z.array(z.lazy(() => Tree)) });
  return Tree;
};

const negation = (n: number): object => ({ op: "not", of: { op: "value", n } });
const expression = (n: z.ZodType): z.ZodType => {
  const Expression: z.ZodType = z.union([
    z.object({ op: z.literal("value"), n }),
    z.object({ op: z.literal("not"), of: z.lazy(() => Expression) }),
  ]);
  return Expression;
};

/** A schema, and a value for it that depends on a number. */
type Feature = [MakeSchema, (n: number) => unknown];

const FEATURES: Record<string, Feature> = {
  uuid: [z.uuid, (n) => `7c9e6679-7425-40de-944b-e07fc1f9${1000 + (n % 9000)}`],
  email: [z.email, (n) => `person${n}@example.com`],
  url: [z.url, (n) => `https://example.com/${n}`],
  datetime: [z.iso.datetime, instant],
  ipv6: [z.ipv6, (n) => `2001:db8::${n % 9999}`],
  base64: [z.base64, (n) => btoa(word(n))],
  hostname: [z.hostname, (n) => `host${n}.example.com`],
  startsWith: [() => z.string().startsWith("word"), word],
  "trim and toLowerCase": [() => z.string().trim().toLowerCase(), word],
  templateLiteral: [() => z.templateLiteral(["word", z.int()]), word],
  stringbool: [z.stringbool, (n) => (n % 2 ? "yes" : "no")],
  multipleOf: [() => z.number().multipleOf(5), (n) => n * 5],
  "an enum of 50": [() => z.enum(Array.from({ length: 50 }, (_, n) => word(n))), (n) => word(n % 50)],
  "number literals": [() => z.literal([1, 2, 3]), (n) => 1 + (n % 3)],
  "coerce.number": [z.coerce.number, String],
  "coerce.date": [z.coerce.date, instant],
  "coerce.bigint": [z.coerce.bigint, String],
  refine: [() => z.string().refine((text) => text !== ""), word],
  superRefine: [() => point().superRefine(() => {}), somePoint],
  custom: [() => z.custom((value) => value !== ""), word],
  transform: [() => z.string().transform((text) => text.length), word],
  preprocess: [() => z.preprocess(Number, z.int()), String],
  codec: [() => z.codec(z.string(), z.int(), { decode: Number, encode: String }), String],
  default: [() => z.string().default("none"), (n) => (n % 2 ? word(n) : undefined)],
  prefault: [() => z.string().prefault("none"), (n) => (n % 2 ? word(n) : undefined)],
  catch: [() => z.int().catch(0), (n) => (n % 20 ? n : "none")],
  nullish: [() => z.string().nullish(), (n) => [word(n), null, undefined][n % 3]],
  readonly: [() => point().readonly(), somePoint],
  unknown: [z.unknown, (n) => [word(n), null, n, somePoint(n)][n % 4]],
  json: [z.json, (n) => [word(n), [n], somePoint(n)][n % 3]],
  looseObject: [() => z.looseObject({ x: z.int() }), somePoint],
  strictObject: [() => point().strict(), somePoint],
  record: [() => z.record(z.string(), z.int()), somePoint],
  "a record with enum keys": [() => z.record(z.enum(["x", "y"]), z.int()), somePoint],
  partialRecord: [() => z.partialRecord(z.enum(["x", "y", "z"]), z.int()), somePoint],
  "a record with number keys": [() => z.record(z.number(), z.int()), (n) => ({ 1: n, 2: n })],
  tuple: [() => z.tuple([z.int(), z.string()]), (n) => [n, word(n)]],
  "a tuple with a rest": [() => z.tuple([z.string()], z.int()), (n) => [word(n), n, n]],
  "a tuple with an optional end": [
    () => z.tuple([z.int(), z.int().optional()]),
    (n) => (n % 2 ? [n] : [n, n]),
  ],
  "a union of scalars": [() => z.union([z.email(), z.literal(""), z.int()]), (n) => ["a@b.co", "", n][n % 3]],
  "a union of objects": [() => z.union(shapes()), someShape],
  "a union with defaults": [
    () => z.union(shapes().map((shape) => shape.extend({ z: z.int().default(0) }))),
    someShape,
  ],
  "a union with refined fields": [
    () => z.union(shapes().map((shape) => shape.extend({ x: z.int().refine((x) => x >= 0) }))),
    someShape,
  ],
  "a union of refined objects": [
    () => z.union(shapes().map((shape) => shape.refine(({ x }) => x !== -1))),
    someShape,
  ],
  "a recursive union of objects": [() => expression(z.int()), negation],
  "a recursive union with defaults": [() => expression(z.int().default(0)), negation],
  xor: [() => z.xor(shapes()), someShape],
  discriminatedUnion: [() => z.discriminatedUnion("kind", shapes()), someShape],
  intersection: [() => z.object({ x: z.int() }).and(z.object({ y: z.int() })), somePoint],
  recursion: [tree, (n) => ({ n, kids: [{ n, kids: [] }] })],
  accents: [z.string, (n) => `Señora Müller à Besançon ${n}`],
  CJK: [z.string, (n) => `東京都千代田区丸の内一丁目${n}`],
  emoji: [z.string, (n) => `Well done 🎉🎉 ${n}`],
  "short escapes": [z.string, (n) => `a "b"\n${n}`],
  "long plain strings": [z.string, (n) => word(n).repeat(100)],
  "prose with curly quotes": [
    z.string,
    (n) => `It’s “done”, says the log.\nRun ${n} passed all of its checks today. `.repeat(9),
  ],
  "long fractions": [z.number, (n) => n / 7],
  exponents: [z.number, (n) => n / 7e15],
  "names beyond ASCII": [() => z.object({ größe: z.int(), 名前: z.int() }), (n) => ({ größe: n, 名前: n })],
};

const listOf = (make: MakeSchema): z.ZodType => z.array(z.object({ id: z.int(), a: make(), b: make() }));

function listed([make, sample]: Feature, layout = received): Workload {
  const texts = Array.from({ length: 50 }, () =>
    layout(Array.from({ length: 20 }, (_, id) => ({ id, a: sample(below(1e5)), b: sample(below(1e5)) }))),
  );
  return reading(() => listOf(make), texts, TARGET);
}

function wide(count: number): Workload {
  const values = Array.from({ length: 50 }, () =>
    Object.fromEntries(
      Array.from({ length: count }, (_, i) => [
        `field_${i}`,
        [below(1e4), word(below(1e4)), i % 2 > 0][i % 3],
      ]),
    ),
  );
  return reading(
    () => fullSchema(values),
    values.map((value) => received(value)),
    TARGET,
  );
}

const laidOut = (change: (text: string) => string): Workload =>
  listed([point, somePoint], (value) =>
    Buffer.from(change(JSON.stringify(value, undefined, "\t"))).toString(),
  );

const escaped = (value: unknown): string =>
  Buffer.from(
    JSON.stringify(value).replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`),
  ).toString();

/** A setting that changes nothing for these texts. */
function under(policy: Policy, options?: ParseJsonOptions): Workload {
  const List = wire(listOf(point)).policy(policy);
  return { ...listed([point, somePoint]), ours: (text: string) => List.parseJson(text, options) };
}

function awaited(feature: Feature): Workload {
  const read = fromText(listOf(feature[0]));
  const peers = { [COMPILED]: async (text: never) => read(text) };
  return { ...listed(feature), ours: wire(listOf(feature[0])).parseJsonAsync, peers };
}

export const features = (): Workloads => ({
  ...Object.fromEntries(
    Object.entries(FEATURES).map(([name, feature]) => [`feature: ${name}`, () => listed(feature)]),
  ),
  "feature: tabs and CRLF": () => laidOut((text) => text.replaceAll("\n", "\r\n")),
  "feature: a space before each colon": () => laidOut((text) => text.replaceAll(":", " :")),
  "feature: escaped CJK": () => listed(FEATURES.CJK as Feature, escaped),
  "feature: `syntax`": () => under({}, { syntax: "jsonc" }),
  "feature: `unknownKeys`": () => under({ unknownKeys: "reject" }),
  "feature: `names`": () => under({ names: "ignoreCase" }),
  "feature: `nulls`": () => under({ nulls: "absent" }),
  "feature: an async call on a union with refined fields": () =>
    awaited(FEATURES["a union with refined fields"] as Feature),
  "feature: an untyped object of 50,000 members": () =>
    reading(z.unknown, [received(Object.fromEntries(Array.from({ length: 5e4 }, (_, n) => [word(n), n])))]),
  "feature: 100 fields": () => wide(100),
  "feature: 200 fields": () => wide(200),
  "feature: 300 fields": () => wide(300),
  "feature: 1000 fields": () => wide(1000),
});
