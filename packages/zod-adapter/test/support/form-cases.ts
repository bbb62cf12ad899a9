import Ajv from "ajv/dist/2020.js";
import { embeddedJson, numberText, preprocess, rawJson, tagged, wire } from "wireshape";
import * as z from "zod";

export const validator = (schema, io, more) =>
  new Ajv({
    strict: false,
    validateSchema: false,
    logger: false,
    formats: { "date-time": /^\d{4}-.*T/ },
    meta: false,
  }).compile(z.toJSONSchema(schema, { io, ...more }));

export const User = z.object({ userId: z.number(), nick: z.string().optional() });
export const Tree = z.object({
  nodeId: z.number(),
  get subTrees() {
    return z.array(Tree);
  },
});
const variants = { cat: z.object({ lives: z.number() }), dog: z.object({}) };
const options = Object.entries(variants).map(([tag, variant]) => variant.extend({ theTag: z.literal(tag) }));

const n = z.number();
const Page = z.object({ pageLimit: n, offset: n.default(0) });
const list = (page) =>
  wire(z.object({ id: n, page }))
    .flatten("page")
    .policy({ casing: "snake_case" });
const oneOf = (choices, more?) => tagged("case", choices, { content: "value", external: true, ...more });
const Message = wire(
  z.object({
    from: oneOf({ user: n, bot: z.string() }),
    body: oneOf({ text: z.string(), ping: z.undefined() }).optional(),
  }),
).flatten("from", "body");
const response = (more?) =>
  wire(z.object({ id: n })).tagged(
    "kind",
    { result: n, error: z.string() },
    { content: "body", external: true, ...more },
  );
const Dated = wire(z.object({ at: z.date(), in: wire(z.array(z.coerce.date())).optional() }));
const DAY = "2024-02-29T10:00:00+01:00";

/** The schema, input that passes, and input that fails. */
export const cases = {
  casing: [wire(User).policy({ casing: "snake_case" }), [{ user_id: 1, x: 1 }], [{ userId: 1 }]],
  strict: [wire(z.array(User).min(1)).strict(), [[{ userId: 1 }]], [[{ userId: 1, x: 1 }], []]],
  keep: [wire(z.array(User)).policy({ unknownKeys: "keep" }), [[{ userId: 1, x: 1 }]], [[{}]]],
  absent: [wire(User).policy({ nulls: "absent" }), [{ userId: 1, nick: null }], [{ userId: null }]],
  "absent entries": [
    wire(z.record(z.string(), wire(User).tuple())).policy({ nulls: "absent" }),
    [{ a: null, b: [1, null] }],
    [{ a: [null] }],
  ],
  "a bounded rest": [
    wire(z.object({ a: z.string(), b: z.array(z.number()).min(1).max(2) })).tuple(["a"], { rest: "b" }),
    [["", 1, 2]],
    [[""], ["", 1, 2, 3]],
  ],
  recursion: [
    wire(Tree).policy({ casing: "kebab-case" }),
    [{ "node-id": 1, "sub-trees": [{ "node-id": 2, "sub-trees": [] }] }],
    [{ "node-id": 1, "sub-trees": [{ nodeId: 2, subTrees: [] }] }],
  ],
  capture: [wire(User).passthroughInto("extra", z.string()), [{ userId: 1, x: "" }], [{ userId: 1, x: 1 }]],
  aliases: [
    wire(User).rename({ userId: ["id", "uid"], nick: ["n", "m"] }),
    [{ id: 1 }, { uid: 1, m: "" }],
    [{}, { id: 1, uid: 1 }, { id: 1, n: "", m: "" }],
  ],
  "aliases with a default": [
    wire(Page).rename({ offset: ["a", "b"] }),
    [{ pageLimit: 1 }, { pageLimit: 1, b: 1 }],
    [{ pageLimit: 1, a: 1, b: 1 }],
  ],
  tuple: [wire(User).tuple(), [[1], [1, ""]], [[], [""], [1, "", 2], { userId: 1 }]],
  rest: [
    wire(z.object({ a: z.string(), b: z.array(z.number()) })).tuple(["a"], { rest: "b" }),
    [["", 1, 2]],
    [["", ""], []],
  ],
  inline: [
    wire(User).tagged("t", variants, { default: "cat" }).strict(),
    [
      { t: "dog", userId: 1 },
      { userId: 1, lives: 1 },
    ],
    [{ t: "dog", userId: 1, lives: 1 }, { userId: 1 }, { t: "eel", userId: 1 }],
  ],
  fallback: [
    tagged("t", variants, { fallback: "other" }),
    [{ t: "eel", x: 1 }, { t: 1 }],
    [{ t: "cat" }, {}, { t: null }],
  ],
  adjacent: [
    tagged("t", { n: z.number(), none: z.undefined() }, { content: "c" }),
    [{ t: "n", c: 1 }, { t: "none" }],
    [{ t: "n" }],
  ],
  external: [
    tagged("t", { n: z.number(), none: z.undefined() }, { content: "c", external: true, fallback: "x" }),
    [{ n: 1 }, "none", { m: 1 }, "m"],
    [{ n: "" }, "n", {}, { n: 1, m: 1 }, { l: 1, m: 1 }],
  ],
  discriminated: [
    wire(z.discriminatedUnion("theTag", options))
      .tagged({ default: "cat", fallback: "x" })
      .policy({ casing: "snake_case" }),
    [{ lives: 1 }, { the_tag: "dog" }, { the_tag: "eel" }],
    [{ theTag: "dog" }, { the_tag: "cat" }],
  ],
  intersection: [
    wire(z.intersection(User, variants.cat)).strict(),
    [{ userId: 1, lives: 1 }],
    [{ userId: 1, lives: 1, x: 1 }, { userId: 1 }],
  ],
  defaults: [
    wire(z.object({ theUser: User.default({ userId: 0 }) })).policy({ casing: "snake_case" }),
    [{}, { the_user: { user_id: 1 } }],
    [{ the_user: {} }],
  ],
  raw: [wire(z.object({ r: rawJson() })), [{ r: [1] }], [{}]],
  "inside plain Zod": [
    z.object({ theUser: wire(User).policy({ casing: "snake_case" }) }),
    [{ theUser: { user_id: 1 } }],
    [{ theUser: { userId: 1 } }],
  ],
  flattened: [
    list(Page).strict(),
    [{ id: 1, page_limit: 1 }],
    [{ id: 1 }, { id: 1, page_limit: 1, x: 1 }, { id: 1, page: { page_limit: 1 } }],
  ],
  "flattened twice, with aliases": [
    list(list(wire(Page).rename({ pageLimit: ["a", "b"] })).rename({ id: "inner" })),
    [{ id: 1, inner: 1, b: 1 }],
    [
      { id: 1, inner: 1 },
      { id: 1, inner: 1, a: 1, b: 1 },
    ],
  ],
  "flattened and optional": [
    list(Page.strict().optional()),
    [
      { id: 1, x: 1 },
      { id: 1, page_limit: 1 },
    ],
    [
      { id: 1, offset: 1 },
      { id: 1, page_limit: null },
    ],
  ],
  "flattened and nullable": [list(Page.nullable()), [{ id: 1 }], [{ id: 1, offset: 1 }]],
  "flattened, with null for absent": [
    list(Page.optional()).policy({ nulls: "absent" }),
    [{ id: 1, page_limit: null, offset: null }],
    [{ id: 1, offset: 1 }],
  ],
  "flattened and strict": [list(Page.strict()), [{ id: 1, page_limit: 1 }], [{ id: 1, page_limit: 1, x: 1 }]],
  "flattened and capturing": [
    list(wire(Page).passthroughInto("more", n)).strict(),
    [{ id: 1, page_limit: 1, x: 1 }],
    [{ id: 1, page_limit: 1, x: "" }],
  ],
  "flattened variants": [
    list(tagged("t", variants, { default: "cat", fallback: "other" })).strict(),
    [
      { id: 1, lives: 1 },
      { id: 1, t: "dog" },
      { id: 1, t: "eel", volts: 1 },
    ],
    [{ id: 1 }, { t: "dog" }, { id: 1, t: "dog", lives: 1 }],
  ],
  "a flattened union of intersections": [
    list(wire(z.union(options.map((option) => User.and(option)))).tagged({})),
    [{ id: 1, user_id: 1, the_tag: "cat", lives: 1 }],
    [
      { id: 1, the_tag: "dog" },
      { id: 1, user_id: 1, the_tag: "cat" },
    ],
  ],
  "a flattened, optional union": [
    list(z.discriminatedUnion("theTag", options).optional()),
    [{ id: 1 }, { id: 1, the_tag: "cat", lives: 1 }],
    [
      { id: 1, lives: 1 },
      { id: 1, the_tag: "cat" },
    ],
  ],
  "flattened common fields": [
    list(Page).tagged("t", { a: n, b: z.undefined() }, { content: "c", external: true, fallback: "x" }),
    [
      { id: 1, page_limit: 1, a: 1 },
      { id: 1, page_limit: 1, offset: 1, other: 1 },
    ],
    [{ id: 1, a: 1 }, { id: 1, page_limit: 1 }, "b"],
  ],
  "two oneofs": [
    Message.strict(),
    [{ user: 1 }, { bot: "", text: "" }, { user: 1, ping: null }],
    [
      {},
      { text: "" },
      { user: 1, bot: "" },
      { user: 1, text: "", ping: null },
      { user: "" },
      { user: 1, x: 1 },
    ],
  ],
  "oneofs with null for absent": [
    Message.policy({ nulls: "absent" }),
    [
      { user: 1, bot: null, text: null },
      { user: 1, text: "", ping: null },
    ],
    [{ user: 1, bot: "" }, { user: null, bot: null }, { user: null }],
  ],
  "a oneof with a fallback": [
    list(oneOf({ a: n, b: n }, { fallback: "x" })).strict(),
    [
      { id: 1, a: 1 },
      { id: 1, c: "" },
    ],
    [
      { id: 1, a: 1, b: 1 },
      { id: 1, a: "" },
    ],
  ],
  presence: [
    response().policy({ unknownKeys: "strip" }),
    [{ id: 1, result: 1, meta: 1 }],
    [{ id: 1, meta: 1 }, { id: 1, result: 1, error: "" }, { result: 1 }],
  ],
  "presence that is inherited, with a default": [
    wire(z.array(oneOf({ a: n.optional(), b: n }, { default: "a" }))).policy({ unknownKeys: "strip" }),
    [[{}, { b: 1, x: 1 }]],
    [[{ x: 1 }]],
  ],
  "a wire in an object with the names of its parent": [
    wire(z.object({ a: z.object({ a: wire(n) }).nullable() })),
    [{ a: { a: 1 } }],
    [{ a: 1 }],
  ],
  "presence with a capture and a fallback": [
    response({ fallback: "other" }).passthroughInto("extra", n),
    [
      { id: 1, error: "", meta: 1 },
      { id: 1, notice: "" },
    ],
    [{ id: 1, error: "", meta: "" }, { id: 1 }, { id: 1, a: 1, b: 1 }],
  ],
  "external, with null for absent": [
    response().policy({ nulls: "absent" }),
    [{ id: 1, result: 1, error: null }],
    [
      { id: 1, result: 1, error: "" },
      { id: 1, result: 1, x: 1 },
    ],
  ],
  "omitted defaults": [
    wire(Page).tagged("t", variants, { default: "dog" }).policy({ defaults: "omit" }),
    [{ pageLimit: 1 }, { pageLimit: 1, offset: 0, t: "dog" }],
    [{}],
  ],
  "bigints as strings": [
    wire(
      z.object({ id: z.uint64(), in: wire(z.array(z.bigint())).optional(), v: z.literal(2n).optional() }),
    ).policy({ bigints: "string" }),
    [{ id: "18446744073709551615", in: ["-1"] }],
    [{ id: "-1" }, { id: "1.5" }, { id: "01" }, { id: 1.5 }, { id: "1", in: ["x"] }, { id: "1", v: "3" }],
  ],
  "iso dates": [Dated.policy({ dates: "iso" }), [{ at: DAY, in: [DAY] }], [{ at: 1 }, { at: DAY, in: [1] }]],
  "dates in seconds": [
    Dated.policy({ dates: "unixSeconds" }),
    [{ at: 1.5, in: [0] }],
    [{ at: DAY }, { at: 1, in: [DAY] }],
  ],
  "dates in milliseconds": [Dated.policy({ dates: "unixMillis" }), [{ at: 1 }], [{ at: 1.5 }, { at: DAY }]],
  "number text": [wire(z.object({ price: numberText() })), [{ price: 87.5 }], [{ price: "87.50" }, {}]],
  embedded: [
    wire(z.object({ body: embeddedJson(User) })),
    [{ body: '{"userId":1}' }],
    [{ body: { userId: 1 } }, {}],
  ],
  preprocessed: [
    wire(z.object({ a: z.array(z.object({ b: preprocess((value) => value, User) })) })),
    [{ a: [{ b: { userId: 1 } }] }],
    [{ a: [{}] }, { a: [{ b: {} }] }],
  ],
  "preprocessed under a policy": [
    wire(z.object({ b: preprocess((value) => value, User) })).policy({
      casing: "snake_case",
      nulls: "absent",
    }),
    [{ b: { user_id: 1 } }],
    [{}, { b: null }, { b: { userId: 1 } }],
  ],
};
