import { describe, expect, test } from "vitest";
import { preprocess, rawJson, tagged, wire, wireForm } from "wireshape";
import * as mini from "wireshape/mini";
import * as z from "zod";
import { Tree, validator } from "./support/form-cases.js";

const snake = { casing: "snake_case" } as const;
const n = z.number();
const Line = z.object({ lineId: z.string(), qty: n, unit: z.string().default("kg") });
const line = { lineId: "a", qty: 1, unit: "g" };
const Pet = wire(z.object({ name: z.string() })).tagged("type", {
  cat: z.object({ lives: n }),
  dog: z.object({}),
});

/** The schema, a stored value, patches that `merge` takes, and patches that it refuses. */
const patches = {
  "optional at every depth": [
    wire(z.object({ theLine: Line, nick: z.string().optional(), note: z.string().nullable() })).policy(snake),
    { theLine: line, note: null },
    [{}, { the_line: { qty: 2 } }, { the_line: { unit: null } }, { nick: null, note: null }],
    [{ the_line: null }, { the_line: { qty: null } }, { the_line: { line_id: 1 } }, null],
  ],
  "an array is replaced": [
    wire(z.array(Line)),
    [line],
    [[{ lineId: "a", qty: 1 }]],
    [[{ lineId: "a" }], [{ ...line, unit: null }]],
  ],
  "elements reused by identity": [
    wire(z.array(Line).max(1)).reuseOnMerge({ by: "lineId" }).policy(snake),
    [line],
    [[{ line_id: "a" }], [{ line_id: "a", unit: null }]],
    [[{ qty: 1 }], [{ line_id: null }], [{ line_id: "a" }, { line_id: "b", qty: 1 }]],
  ],
  "an element without identity is new": [
    wire(z.array(z.object({ id: n.optional(), qty: n }))).reuseOnMerge({ by: "id" }),
    [{ id: 1, qty: 1 }],
    [[{ id: 1 }], [{ qty: 1 }], [{ id: null, qty: 1 }]],
    [[{}], [{ id: null }]],
  ],
  "tagged elements": [
    wire(z.array(Pet)).reuseOnMerge({ by: "name" }),
    [{ type: "cat", name: "a", lives: 1 }],
    [[{ name: "a" }], [{ name: "b", type: "dog" }]],
    [[{ type: "dog" }], [{ name: "a", type: "eel" }]],
  ],
  "elements reused by index": [
    wire(z.array(Line)).reuseOnMerge("index"),
    [line],
    [[{}]],
    [[null], [{ qty: "" }]],
  ],
  "an object that is replaced": [
    wire(z.object({ line: wire(Line).reuseOnMerge(false) })),
    { line },
    [{}, { line: { ...line, unit: null } }],
    [{ line: { qty: 1 } }],
  ],
  "a record": [wire(z.record(z.string(), Line)), { a: line }, [{ a: null }, { a: { qty: 1 } }], [{ a: 1 }]],
  "a record with fixed keys": [
    wire(z.record(z.enum(["a", "b"]), n)),
    { a: 1, b: 1 },
    [{}, { a: 2 }],
    [{ a: null }, { c: 1 }],
  ],
  "null is refused": [wire(Line).rejectNulls(), line, [{ unit: "" }], [{ unit: null }]],
  "null changes nothing": [wire(Line).policy({ nulls: "absent" }), line, [{ qty: null }], [{ qty: "" }]],
  "nulls that are left out": [
    wire(z.object({ a: n.nullable() })).policy({ nulls: "omit" }),
    { a: 1 },
    [{}, { a: null }],
    [{ a: "" }],
  ],
  untyped: [
    wire(z.object({ json: z.json(), raw: rawJson(), any: z.unknown().optional() })),
    { json: 1, raw: "1" },
    [{ json: { a: null } }, { raw: [] }, { any: null }],
    [{ json: null }, { raw: null }],
  ],
  "nothing is rescued": [wire(z.object({ a: n.catch(0) })), { a: 1 }, [{ a: 2 }], [{ a: "" }, { a: null }]],
  "a union with one object": [
    wire(z.object({ a: z.union([z.boolean(), Line]) })),
    { a: line },
    [{ a: { qty: 1 } }, { a: true }],
    [{ a: 1 }],
  ],
  "a union of objects is replaced": [wire(z.union([Line, Tree])), line, [line], [{ qty: 1 }]],
  "so is what lies behind a transform": [
    wire(z.object({ a: Line.transform((a) => a) })),
    { a: line },
    [{ a: line }],
    [{ a: {} }],
  ],
  preprocessed: [preprocess((value) => value, Line), line, [{ qty: 1 }], [{ qty: "" }]],
  tagged: [
    Pet,
    { type: "cat", name: "a", lives: 1 },
    [{ lives: 2 }, { type: "dog" }],
    [{ type: "eel" }, { type: null }, { type: "cat", lives: null }],
  ],
  external: [
    tagged("t", { a: Line, b: n }, { content: "c", external: true }),
    { t: "a", c: line },
    [{}, { a: { qty: 2 } }, { a: null, b: 1 }, "a"],
    [{ a: {}, b: 1 }, { x: 1 }, { b: "" }],
  ],
  aliases: [wire(Line).rename({ qty: ["a", "b"] }), line, [{}, { b: 1 }], [{ a: 1, b: 1 }]],
  flattened: [
    wire(z.object({ at: z.object({ x: n, y: n }).optional() })).flatten("at"),
    { at: { x: 1, y: 1 } },
    [{ x: 2 }, { x: null, y: null }],
    [{ x: "" }],
  ],
};

const Task = z.object({
  done: z.boolean().default(false),
  count: z.coerce.number(),
  tag: z.string().catch(""),
});
const task = { done: false, count: 1, tag: "a" };

/** The schema, values to write, and data that the wire reads but never writes. */
const replies = {
  "defaults and coercion": [
    wire(Task),
    [task],
    [
      { count: 1, tag: "a" },
      { ...task, count: "1" },
      { done: true, count: 1 },
    ],
  ],
  "omitted defaults": [
    wire(Task).policy({ defaults: "omit" }),
    [task, { ...task, done: true }],
    [{ count: 1 }],
  ],
  "a computed default is always written": [
    wire(z.object({ at: n.default(() => Math.random()) })).policy({ defaults: "omit" }),
    [{ at: 1 }],
    [{}],
  ],
  "a default around an optional": [
    wire(z.object({ a: n.optional().default(1), b: n.prefault(1) })),
    [{ a: 1, b: 1 }],
    [{ a: 1 }, { b: 1 }],
  ],
  "omitted nulls": [
    wire(z.object({ a: n.nullable(), b: n.nullish() })).policy({ nulls: "omit" }),
    [{ a: null, b: null }, { a: 1 }],
    [{ a: null }],
  ],
  "null for absent": [wire(z.object({ a: n.optional() })).policy({ nulls: "absent" }), [{}], [{ a: null }]],
  aliases: [wire(z.object({ a: n })).rename({ a: ["b", "c"] }), [{ a: 1 }], [{ c: 1 }]],
  "a default tag": [tagged("t", { a: z.object({}) }, { default: "a" }), [{ t: "a" }], [{}]],
  "a tuple": [wire(z.object({ a: n, b: n.default(1) })).tuple(), [{ a: 1, b: 1 }], [[1]]],
  "a flattened default": [
    wire(z.object({ at: z.object({ x: n }).default({ x: 1 }) })).flatten("at"),
    [{ at: { x: 1 } }],
    [{}],
  ],
};

describe.each([
  ["wireshape", wireForm],
  ["wireshape/mini", mini.wireForm],
])("%s", (_, formOf) => {
  /** The verdicts of the form and of Ajv, which must be the same. */
  function verdicts(schema, as) {
    const form = formOf(schema, { as });
    const valid = validator(form, "input");
    return (data) => [z.safeParse(form, data).success, valid(data)];
  }

  test.each(Object.entries(patches))("a patch: %s", (_, [schema, stored, good, bad]) => {
    const judge = verdicts(schema, "patch");
    for (const patch of [...good, ...bad])
      expect([schema.safeMerge(stored, patch).success, ...judge(patch)], JSON.stringify(patch)).toEqual(
        Array(3).fill(good.includes(patch)),
      );
  });

  test.each(Object.entries(replies))("a reply: %s", (_, [schema, values, unwritten]) => {
    const judge = verdicts(schema, "reply");
    for (const value of values) expect(judge(JSON.parse(schema.stringify(value)))).toEqual([true, true]);
    for (const data of unwritten)
      expect([schema.safeParse(data).success, ...judge(data)], JSON.stringify(data)).toEqual([
        true,
        false,
        false,
      ]);
  });

  test("a patch has no defaults, and a reused element needs only its identity", () => {
    const lines = wire(z.array(Line)).reuseOnMerge({ by: "lineId" });
    const Order = wire(z.object({ size: z.string().default("1").transform(Number), lines })).policy(snake);
    const json = z.toJSONSchema(formOf(Order, { as: "patch" }), { io: "input" });
    expect([json.required, json.properties.lines.items.required]).toEqual([undefined, ["line_id"]]);
    expect(JSON.stringify(json)).not.toContain("default");
    expect(Object.keys(formOf(Order, { as: "patch" }).shape)).toEqual(["size", "lines"]);
  });

  test("a form that differs has a name of its own", () => {
    const prefix = formOf === wireForm ? "Main" : "Small";
    const Point = z.object({ x: n }).meta({ id: `${prefix}Point` });
    const Item = wire(Task.extend({ at: Point })).meta({ id: `${prefix}Item` });
    const all = ["request", "reply", "patch"].map((as) => formOf(Item, { as }));
    expect(Object.keys(z.toJSONSchema(z.tuple(all)).$defs).sort()).toEqual(
      ["Item", "ItemPatch", "ItemReply", "Point", "PointPatch"].map((name) => prefix + name),
    );
  });

  test("a request may leave out a null that is omitted", () => {
    const Row = wire(z.object({ a: n.nullable(), list: z.array(n.nullable()) })).policy({ nulls: "omit" });
    for (const schema of [Row, formOf(Row)])
      expect(
        [{ list: [null] }, { a: null, list: [] }, { a: 1 }].map((data) => validator(schema, "input")(data)),
      ).toEqual([true, true, false]);
    expect(z.toJSONSchema(Row).required).toEqual(["a", "list"]);
  });

  test("another option is a mistake", () => {
    expect(() => formOf(Line, { as: "response" })).toThrow('"reply"');
    expect([Line, Line].map(formOf)[1].shape).toHaveProperty("qty");
  });
});
