// The schemas and values whose texts are recorded. A recorded case must not change: add another.

/** Each case is written under each of these policies. */
export const POLICIES = {
  none: {},
  snake: { casing: "snake_case" },
  kebab: { casing: "kebab-case" },
  camel: { casing: "camelCase" },
  pascal: { casing: "PascalCase" },
  screaming: { casing: "SCREAMING_SNAKE_CASE" },
  reject: { unknownKeys: "reject", casing: "snake_case" },
  keep: { unknownKeys: "keep", casing: "snake_case" },
  exact: { names: "exact" },
  ignoreCase: { names: "ignoreCase" },
  ignoreSeparators: { names: "ignoreCaseAndSeparators" },
  rejectNulls: { nulls: "reject" },
  absentNulls: { nulls: "absent" },
  bigints: { bigints: "string" },
  iso: { dates: "iso" },
  seconds: { dates: "unixSeconds" },
  millis: { dates: "unixMillis" },
  omitDefaults: { defaults: "omit" },
};

const LONG = 9007199254740993n;
const DAY = new Date("2024-02-29T12:30:00.250Z");

/** Each case gives a schema and then its values. It is a function, since an old release may lack what it uses. */
export function casesOf(z, { wire, tagged, rawJson, numberText, embeddedJson, preprocess }) {
  const user = z.object({ userId: z.int() });
  const page = z.object({ pageSize: z.int(), nextPage: z.string().optional() });
  const pets = { bigCat: z.object({ isAngry: z.boolean() }), dog: z.object({}) };
  const operations = { addAll: z.array(z.int()), setUser: user, stop: z.undefined() };
  const [cat, add, set] = [
    { type: "bigCat", isAngry: true },
    { op: "addAll", theArgs: [1] },
    { op: "setUser", theArgs: { userId: 1 } },
  ];
  const shapes = z.discriminatedUnion("shapeKind", [
    z.object({ shapeKind: z.literal("dot") }),
    z.object({ shapeKind: z.enum(["box", "ring"]), outerSize: z.number() }),
  ]);
  const tree = z.object({ nodeName: z.string(), subTrees: z.array(z.lazy(() => tree)) });
  const ownKey = (name) => JSON.parse(`{"${name}":1}`);

  return {
    strings: () => [z.string(), "", 'q"\\\n\u0000', "<é😀\u2028>", "\ud800"],
    numbers: () => [z.number(), 0, -0, 0.1, 5e-324, 1e21, 2 ** 53, 2 ** 60, 1.7976931348623157e308],
    bigints: () => [z.bigint(), 0n, -LONG, 10n ** 40n],
    "64-bit integers": () => [z.tuple([z.int64(), z.uint64()]), [-(2n ** 63n), 2n ** 64n - 1n]],
    dates: () => [z.date(), DAY, new Date(0), new Date(-1500)],
    coerced: () => [z.tuple([z.coerce.date(), z.coerce.bigint(), z.coerce.number()]), [DAY, LONG, 1]],
    literals: () => [z.literal(["a", 1, true, null]), "a", 1, true, null],
    "a bigint literal": () => [z.literal(LONG), LONG],
    untyped: () => [z.unknown(), { someKey: [LONG, null, 1.5, "x"] }],
    json: () => [z.json(), { someKey: [null, 2 ** 53] }],
    "odd names": () => [
      z.object({ userID: z.int(), HTTPServer: z.int(), sha256Sum: z.int(), _id: z.int(), zip_code: z.int() }),
      { userID: 1, HTTPServer: 2, sha256Sum: 3, _id: 4, zip_code: 5 },
    ],
    "a name with a hyphen": () => [z.object({ "+1": z.int(), "-1": z.int() }), { "+1": 1, "-1": 2 }],
    "a name of Object.prototype": () => [
      z.record(z.string(), z.int()),
      ownKey("constructor"),
      ownKey("toJSON"),
    ],
    presence: () => [
      z.object({ mayLack: z.int().optional(), mayNull: z.int().nullable(), mayBoth: z.int().nullish() }),
      { mayNull: null },
      { mayLack: 1, mayNull: 2, mayBoth: null },
    ],
    defaults: () => [
      z.object({
        thePort: z.int().default(80),
        theTags: z.array(z.string()).default([]),
        orElse: z.int().catch(0),
      }),
      { thePort: 80, theTags: [], orElse: 0 },
      { thePort: 1, theTags: ["a"], orElse: 1 },
    ],
    "a loose object": () => [z.looseObject({ userId: z.int() }), { userId: 1, otherName: LONG }],
    "a catchall": () => [user.catchall(page), { userId: 1, otherName: { pageSize: 1 } }],
    recursion: () => [tree, { nodeName: "a", subTrees: [{ nodeName: "b", subTrees: [] }] }],
    "a tuple with a rest": () => [z.tuple([user], z.int64()), [{ userId: 1 }, LONG, 2n]],
    "a record": () => [
      z.record(z.string(), user),
      { someKey: { userId: 1 }, 7: { userId: 2 }, "7.0": { userId: 3 } },
    ],
    "a record of enum keys": () => [z.partialRecord(z.enum(["oneKey", "other"]), z.int()), { oneKey: 1 }],
    "numeric keys": () => [z.record(z.number(), z.string()), { 7: "a", "-1": "b", 1.5: "c" }],
    "integer keys": () => [z.record(z.int(), z.string()), { 0: "a", [2 ** 53 - 1]: "b" }],
    "numeric keys past 2^53": () => [z.record(z.number(), z.string()), { [2 ** 53]: "a", [2 ** 60]: "b" }],
    "keys that are numbers or strings": () => [
      z.record(z.union([z.string(), z.number()]), z.int()),
      { 7: 1, "07": 2, [LONG]: 3 },
    ],
    "an intersection": () => [user.and(page), { userId: 1, pageSize: 2 }],
    "an intersection with a shared field": () => [
      z.object({ bigId: z.int64(), seenAt: z.date() }).and(z.object({ bigId: z.int64() })),
      { bigId: LONG, seenAt: DAY },
    ],
    "an intersection with an untyped side": () => [user.and(z.unknown()), { userId: 1, otherName: 2 }],
    "an intersection with a loose side": () => [user.and(z.looseObject({})), { userId: 1, otherName: 2 }],
    "an intersection with a record": () => [
      user.and(z.record(z.string(), z.int())),
      { userId: 1, otherName: 2 },
    ],
    "an intersection with a union": () => [user.and(shapes), { userId: 1, shapeKind: "box", outerSize: 2 }],
    "a union of objects": () => [z.union([user, page]), { userId: 1 }, { pageSize: 2 }],
    "a date or a number": () => [z.union([z.date(), z.number()]), DAY, 1.5],
    "a string or a date": () => [z.union([z.string(), z.date()]), "a", DAY.toISOString()],
    "a date or a string": () => [z.union([z.date(), z.string()]), "a", DAY.toISOString()],
    "a date or an object": () => [
      z.union([z.date(), z.object({ fromDay: z.date().optional() })]),
      DAY,
      {},
      { fromDay: DAY },
    ],
    "an object or a date": () => [
      z.union([z.object({ fromDay: z.date().optional() }), z.date()]),
      {},
      { fromDay: DAY },
    ],
    "a date or a bigint": () => [z.union([z.date(), z.bigint(), z.null()]), DAY, LONG, null],
    "a number or a bigint": () => [z.union([z.number(), z.bigint()]), 1, 1.5, LONG],
    "a large number or a bigint": () => [z.union([z.number(), z.bigint()]), 2 ** 53, 1e20, 1e21],
    "a number that prints other digits": () => [z.union([z.number(), z.bigint()]), 2 ** 60],
    "a bigint of those digits": () => [z.union([z.number(), z.bigint()]), 1152921504606847000n],
    "a bigint or a number": () => [z.union([z.bigint(), z.number()]), 1n, LONG, 1.5, 1e21],
    "a bigint or a string": () => [z.union([z.bigint(), z.string()]), LONG, "a"],
    "a discriminated union": () => [shapes, { shapeKind: "dot" }, { shapeKind: "ring", outerSize: 1 }],
    "a codec": () => [
      z.codec(z.object({ asText: z.string() }), z.instanceof(URL), {
        decode: ({ asText }) => new URL(asText),
        encode: (url) => ({ asText: url.href }),
      }),
      new URL("https://example.com/a"),
    ],
    "a date by a codec": () => [
      z.codec(z.iso.datetime(), z.date(), {
        decode: (text) => new Date(text),
        encode: (date) => date.toISOString(),
      }),
      DAY,
    ],
    "a pipe": () => [z.tuple([z.stringbool(), user.pipe(user)]), [true, { userId: 1 }]],
    captured: () => [
      wire(user).passthroughInto("extra"),
      { userId: 1, extra: { extra: 1, otherName: LONG } },
    ],
    "captured by a schema": () => [
      wire(user).passthroughInto("extra", page),
      { userId: 1, extra: { a: { pageSize: 1 } } },
    ],
    renamed: () => [
      wire(page).rename({ pageSize: "@size", nextPage: ["next", "n"] }),
      { pageSize: 1, nextPage: "a" },
    ],
    "an object as an array": () => [wire(page).tuple(), { pageSize: 1 }, { pageSize: 1, nextPage: "a" }],
    "an object as an array with a rest": () => [
      wire(user.extend({ theArgs: z.array(user) })).tuple(["userId"], { rest: "theArgs" }),
      { userId: 1, theArgs: [{ userId: 2 }] },
    ],
    flattened: () => [
      wire(user.extend({ thePage: page.optional() })).flatten("thePage"),
      { userId: 1 },
      { userId: 1, thePage: { pageSize: 2 } },
    ],
    "a flattened tag": () => [
      wire(user.extend({ thePet: tagged("type", pets) })).flatten("thePet"),
      { userId: 1, thePet: cat },
    ],
    "a tag beside its fields": () => [
      wire(user).tagged("type", pets),
      { ...cat, userId: 1 },
      { type: "dog", userId: 2 },
    ],
    "tags that are no strings": () => [
      tagged("theTag", [
        [1, user],
        [true, page],
      ]),
      { theTag: 1, userId: 1 },
      { theTag: true, pageSize: 1 },
    ],
    "a default tag": () => [tagged("type", pets, { default: "bigCat" }), cat, { type: "dog" }],
    "a fallback": () => [
      tagged("type", pets, { fallback: "other" }),
      cat,
      { type: "other", raw: { type: "eel", highVolts: LONG } },
    ],
    "a union with a fallback": () => [wire(shapes).tagged({ fallback: "other" }), { shapeKind: "dot" }],
    "a tag with captured members": () => [
      tagged("type", pets).passthroughInto("extra"),
      { type: "dog", extra: { otherName: 1 } },
    ],
    "a tag and its content": () => [
      tagged("op", operations, { content: "theArgs" }),
      add,
      set,
      { op: "stop" },
    ],
    "an external tag": () => [
      tagged("op", operations, { content: "theArgs", external: true }),
      add,
      set,
      { op: "stop" },
    ],
    "an external tag beside fields": () => [
      wire(user).tagged("op", operations, { content: "theArgs", external: true }),
      { ...add, userId: 1 },
      { op: "stop", userId: 1 },
    ],
    "an external fallback": () => [
      tagged("op", operations, { content: "theArgs", external: true, fallback: "other" }),
      { op: "other", raw: { mulAll: [2] } },
      { op: "other", raw: "pause" },
    ],
    "a nested policy": () => [
      z.object({ theUser: wire(user).policy({ casing: "kebab-case" }) }),
      { theUser: { userId: 1 } },
    ],
    rawJson: () => [rawJson(), '{"someKey": 1.50}', "1e999"],
    numberText: () => [numberText(), "87.50", `${LONG}`],
    embeddedJson: () => [
      embeddedJson(z.object({ bigId: z.int64(), seenAt: z.date() })),
      { bigId: LONG, seenAt: DAY },
    ],
    preprocess: () => [preprocess((value) => value, z.object({ bigId: z.int64() })), { bigId: LONG }],
  };
}
