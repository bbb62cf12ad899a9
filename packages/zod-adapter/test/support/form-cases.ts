import Ajv from "ajv/dist/2020.js";
import { rawJson, tagged, wire } from "wireshape";
import * as z from "zod";

export const validator = (schema, io, more) =>
  new Ajv({ strict: false, validateSchema: false, validateFormats: false, meta: false }).compile(
    z.toJSONSchema(schema, { io, ...more }),
  );

export const User = z.object({ userId: z.number(), nick: z.string().optional() });
export const Tree = z.object({
  nodeId: z.number(),
  get subTrees() {
    return z.array(Tree);
  },
});
const variants = { cat: z.object({ lives: z.number() }), dog: z.object({}) };
const options = Object.entries(variants).map(([tag, variant]) => variant.extend({ theTag: z.literal(tag) }));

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
};
