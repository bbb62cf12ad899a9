// Decoded values whose fields live in a class, as an ORM's rows do.
import { DataTypes, Sequelize } from "sequelize";
import { describe, expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

const snake = { casing: "snake_case" };
const user = z.object({ fullName: z.string(), bio: z.string().optional() });
const User = wire(user).policy(snake);

/** An object that has each of `fields` as a getter of its class, with a setter unless `readOnly`. */
function rowOf(fields, readOnly = false) {
  class Row {}
  for (const key of Object.keys(fields)) {
    const set = (value) => Object.assign(fields, { [key]: value });
    Object.defineProperty(Row.prototype, key, { get: () => fields[key], ...(!readOnly && { set }) });
  }
  return new Row();
}

describe("a Sequelize row", () => {
  // Nothing connects: building a row needs only the dialect.
  const columns = { fullName: DataTypes.STRING, bio: DataTypes.STRING, passwordHash: DataTypes.STRING };
  const Model = new Sequelize({ dialect: "postgres" }).define("user", columns, { timestamps: false });
  const load = (values = { id: 1, fullName: "Ada", bio: "b", passwordHash: "h" }) =>
    Model.build(values, { isNewRecord: false, raw: true });

  test("is written with its declared columns", () => {
    expect(User.stringify(load())).toBe('{"full_name":"Ada","bio":"b"}');
    expect(User.encode(load())).toEqual({ full_name: "Ada", bio: "b" });
  });

  test("has its other columns as unknown members, and not the ORM's bookkeeping", () => {
    expect(User.strict().safeStringify(load()).error.issues[0].keys).toEqual(["id", "passwordHash"]);
    expect(User.policy({ unknownKeys: "keep" }).stringify(load())).toBe(
      '{"full_name":"Ada","bio":"b","id":1,"passwordHash":"h"}',
    );
  });

  test("is merged into a plain object that has every column", () => {
    const row = load();
    expect(User.merge(row, { bio: "c" })).toStrictEqual({
      id: 1,
      fullName: "Ada",
      bio: "c",
      passwordHash: "h",
    });
    expect([row.bio, row.changed()]).toEqual(["b", false]);
  });

  test("is changed in place through its setters", () => {
    const row = load();
    expect(User.merge(row, { bio: "c" }, { inPlace: true })).toBe(row);
    expect([row.bio, row.changed()]).toEqual(["c", ["bio"]]);
    expect(User.merge(row, { bio: null }, { inPlace: true })).toBe(row);
    expect(row.bio).toBeUndefined();
  });
});

test("getters are read in every kind of object", () => {
  const n = z.int();
  const cases = [
    [wire(z.object({ aB: n })).passthroughInto("extra"), { aB: 1, extra: { x: 2 } }, '{"a_b":1,"x":2}'],
    [
      wire(z.object({ aB: n }).refine((v) => v.aB === 1)).passthroughInto("extra"),
      { aB: 1, extra: {} },
      '{"a_b":1}',
    ],
    [wire(z.object({ aB: n, r: z.array(n) })).tuple(["aB"], { rest: "r" }), { aB: 1, r: [2] }, "[1,2]"],
    [tagged("t", { v: z.object({ aB: n }) }), { t: "v", aB: 1 }, '{"t":"v","a_b":1}'],
    [tagged("t", { v: n }, { content: "c", external: true, fallback: "o" }), { t: "o", raw: "new" }, '"new"'],
    [wire(z.object({ aB: n }).and(z.object({ c: n }))), { aB: 1, c: 2 }, '{"a_b":1,"c":2}'],
  ];
  for (const [schema, fields, text] of cases)
    expect(schema.policy(snake).stringify(rowOf(fields))).toBe(text);
});

test("getters are kept by every kind of merge", () => {
  const n = z.int();
  const point = z.object({ id: n, x: n, y: n.optional() });
  const Variants = wire(z.object({ id: n })).tagged("t", { a: point.omit({ id: true }), b: z.object({}) });
  const row = () => rowOf({ id: 1, x: 2, y: 3 });
  expect(wire(z.object({ p: point })).merge({ p: row() }, { p: { x: 5 } })).toEqual({
    p: { id: 1, x: 5, y: 3 },
  });
  expect(
    wire(z.array(point))
      .reuseOnMerge({ by: "id" })
      .merge([row()], [{ id: 1, y: null }]),
  ).toEqual([{ id: 1, x: 2 }]);
  expect(wire(point).tuple().reuseOnMerge("index").merge(row(), [1, 5])).toEqual({ id: 1, x: 5 });
  expect(Variants.merge(rowOf({ t: "a", id: 1, x: 2 }), { y: 3 })).toEqual({ t: "a", id: 1, x: 2, y: 3 });
  expect(Variants.merge(rowOf({ t: "a", id: 1, x: 2 }), { t: "b" })).toEqual({ t: "b", id: 1 });
  const Both = wire(point.pick({ id: true }).and(point.omit({ id: true })));
  expect(Both.merge(row(), { y: null })).toStrictEqual({ id: 1, x: 2 });
  const stored = row();
  expect(Both.merge(stored, { y: null }, { inPlace: true })).toBe(stored);
  expect(stored.y).toBeUndefined();
});

test("a removal that can't be done in place gives a copy, and leaves the row whole", () => {
  class Stubborn {
    #bio = "b";
    fullName = "Ada";
    get bio() {
      return this.#bio;
    }
    set bio(text) {
      this.#bio = text ?? "none";
    }
  }
  const shadowing = Object.assign(Object.create({ bio: "inherited" }), { fullName: "Ada", bio: "b" });
  for (const row of [rowOf({ fullName: "Ada", bio: "b" }, true), new Stubborn(), shadowing]) {
    expect(User.merge(row, { full_name: "Bo", bio: null }, { inPlace: true })).toStrictEqual({
      fullName: "Bo",
    });
    expect([row.fullName, row.bio]).toEqual(["Ada", "b"]);
  }
});

test("nothing is read from Object.prototype", ({ onTestFinished }) => {
  const Odd = wire(z.object({ constructor: z.string().optional(), toString: z.string().optional() }));
  expect([Odd.stringify({}), Odd.stringify(rowOf({})), Odd.stringify(rowOf({ toString: "own" }))]).toEqual([
    "{}",
    "{}",
    '{"toString":"own"}',
  ]);
  const Admin = wire(z.object({ isAdmin: z.boolean() }));
  Admin.stringify({ isAdmin: false });
  Object.defineProperty(Object.prototype, "isAdmin", { value: true, configurable: true, writable: true });
  onTestFinished(() => delete Object.prototype.isAdmin);
  expect(issuesOf(Admin.safeStringify({}))).toEqual(["invalid_type@isAdmin"]);
});

test("Sequelize sees a change inside a JSON or array column, and a loose object writes only columns", () => {
  const columns = { meta: DataTypes.JSONB, tags: DataTypes.ARRAY(DataTypes.STRING) };
  const Model = new Sequelize({ dialect: "postgres" }).define("post", columns, { timestamps: false });
  const row = Model.build({ id: 1, meta: { a: 1, b: 2 }, tags: ["x"] }, { isNewRecord: false, raw: true });
  const Post = wire(z.looseObject({ meta: z.record(z.string(), z.int()), tags: z.array(z.string()) }));
  Post.merge(row, { meta: { a: 5 }, tags: ["y"] }, { inPlace: true });
  expect([row.changed(), Post.stringify(row)]).toEqual([
    ["meta", "tags"],
    '{"meta":{"a":5,"b":2},"tags":["y"],"id":1}',
  ]);
});
