import { describe, expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

describe("passthroughInto", () => {
  const Post = wire(z.object({ id: z.number() })).passthroughInto("extra");

  test("the record is always there, and a member with its name is unknown like any other", () => {
    expect(Post.parse({ id: 1 })).toEqual({ id: 1, extra: {} });
    expect(Post.parse({ id: 1, extra: 2 })).toEqual({ id: 1, extra: { extra: 2 } });
    expect(Post.encode({ id: 1, extra: { extra: 2 } })).toEqual({ id: 1, extra: 2 });
  });

  test("members are checked by the value schema, else by the catchall", () => {
    const source = z.object({}).catchall(z.number());
    expect(issuesOf(wire(source).passthroughInto("x").safeParse({ a: "" }))).toEqual(["invalid_type@a"]);
    expect(wire(source).passthroughInto("x", z.string()).parse({ a: "" })).toEqual({ x: { a: "" } });
    expect(
      issuesOf(
        wire(source)
          .passthroughInto("x")
          .safeEncode({ x: { a: "" } }),
      ),
    ).toEqual(["invalid_type@x.a"]);
    expect(wire(z.strictObject({})).passthroughInto("x").parse({ a: 1 })).toEqual({ x: { a: 1 } });
  });

  test("a captured name that would be read back as a field is a conflict", () => {
    expect(issuesOf(Post.safeEncode({ id: 1, extra: { id: 2 } }))).toEqual(["key_conflict@extra.id"]);
    const Renamed = Post.rename({ id: ["key", "old"] }).policy({ names: "ignoreCase" });
    expect(issuesOf(Renamed.safeStringify({ id: 1, extra: { OLD: 2, id: 3 } }))).toEqual([
      "key_conflict@extra.OLD",
    ]);
    expect(issuesOf(Post.safeEncode({ id: 1 }))).toEqual(["invalid_type@extra"]);
  });

  test("__proto__ is refused wherever it would be held, and no prototype changes", () => {
    const text = '{"id":1,"t":"x","__proto__":{"polluted":true}}';
    const holders = [
      Post,
      wire(z.object({})).policy({ unknownKeys: "keep" }),
      tagged("t", { y: z.object({}) }, { fallback: "other" }),
    ];
    for (const schema of holders) {
      expect(issuesOf(schema.safeParse(JSON.parse(text)))).toEqual(["proto_key@__proto__"]);
      const kept = schema.parseJson(text, { protoKeys: "keep" });
      expect(JSON.parse(schema.stringify(kept))).toEqual(JSON.parse(text));
      expect(Object.getPrototypeOf(kept.extra ?? kept.raw ?? kept)).toBe(Object.prototype);
    }
  });

  test("only own properties are read", () => {
    expect(issuesOf(Post.safeParse(Object.create({ id: 1 })))).toEqual(["invalid_type@id"]);
    expect(Post.parse(Object.assign(Object.create({ other: 1 }), { id: 1 }))).toEqual({ id: 1, extra: {} });
    expect(
      wire(z.object({ toString: z.string().optional() }))
        .strict()
        .parse({}),
    ).toStrictEqual({});
    Object.prototype.id = 1;
    const polluted = Post.safeParse({}).success;
    delete Object.prototype.id;
    expect(polluted).toBe(false);
  });
});

describe("tuple", () => {
  const Note = z.object({
    message: z.string(),
    priority: z.number().default(5),
    critical: z.boolean().optional(),
  });
  const Line = wire(Note).tuple(["message", "priority", "critical"]);

  test("elements are fields, by default in the order of declaration", () => {
    const note = { message: "hi", priority: 10, critical: false };
    expect(Line.parse(["hi", 10, false])).toEqual(note);
    expect(wire(Note).tuple().encode(note)).toEqual(["hi", 10, false]);
    expect(issuesOf(Line.safeParse(["hi", "x"]))).toEqual(["invalid_type@1"]);
    expect(issuesOf(Line.safeEncode({ message: 1, priority: 1 }))).toEqual(["invalid_type@message"]);
    expect(issuesOf(Line.safeParse(note))).toEqual(["invalid_type@"]);
  });

  test("trailing optional and defaulted fields may be missing; other lengths are wrong", () => {
    expect(Line.parse(["hi"])).toStrictEqual({ message: "hi", priority: 5 });
    expect(Line.safeParse([]).error.issues).toMatchObject([{ code: "too_small", minimum: 1 }]);
    expect(Line.safeParse(["hi", 1, true, 0]).error.issues).toMatchObject([{ code: "too_big", maximum: 3 }]);
  });

  test("encoding drops trailing undefined and refuses a hole", () => {
    const Pair = wire(z.object({ a: z.number().optional(), b: z.number().optional() })).tuple();
    expect(Pair.encode({ a: 1, b: undefined })).toStrictEqual([1]);
    expect(Pair.stringify({})).toBe("[]");
    expect(issuesOf(Pair.safeEncode({ b: 1 }))).toEqual(["not_json@a"]);
  });

  test("rest takes the remaining elements, under its own checks", () => {
    const Call = wire(z.object({ args: z.array(z.int64()).max(2), name: z.string() })).tuple(["name"], {
      rest: "args",
    });
    expect(Call.parseJson('["f",1,9007199254740993]')).toEqual({ name: "f", args: [1n, 9007199254740993n] });
    expect(Call.parse(["f"])).toEqual({ name: "f", args: [] });
    expect(Call.stringify({ name: "f", args: [1n] })).toBe('["f",1]');
    expect(Call.safeParseJson('["f",1,"x"]').error.issues).toMatchObject([
      { path: [2], position: { offset: 7 } },
    ]);
    expect(issuesOf(Call.safeParse(["f", 1n, 2n, 3n]))).toEqual(["too_big@"]);
    expect(issuesOf(Call.safeParse([]))).toEqual(["too_small@"]);
  });
});

describe("rename", () => {
  const User = wire(z.object({ name: z.string() })).rename({ name: ["user name", "login"] });

  test("any spelling is read, the first is written, and two are a duplicate", () => {
    expect(User.parse({ login: "a" })).toEqual({ name: "a" });
    expect(User.encode({ name: "a" })).toEqual({ "user name": "a" });
    expect(issuesOf(User.safeParse({ login: "a", "user name": "a" }))).toEqual(["duplicate_key@user name"]);
    expect(issuesOf(User.safeParseJson('{"user name":"a","login":"a"}'))).toEqual(["duplicate_key@login"]);
    expect(issuesOf(User.safeParse({ login: 1 }))).toEqual(["invalid_type@login"]);
    expect(issuesOf(User.safeParse({ name: "a" }))).toEqual(["invalid_type@user name"]);
  });

  test.each(["", "0", "__proto__", "constructor", '"];throw 1;//', "\\", "\u2028", "é😀", "\ud800", "`*/"])(
    "%j is a valid name and tag",
    (name) => {
      const Named = wire(z.object({ z: z.number(), a: z.enum([name]) }))
        .rename({ a: name })
        .tagged("t", [[name, z.object({})]]);
      const value = { t: name, z: 1, a: name };
      const text = `{"t":${JSON.stringify(name)},"z":1,${JSON.stringify(name)}:${JSON.stringify(name)}}`;
      expect(Named.stringify(value)).toBe(text);
      expect(Named.parse({ t: name, z: 1, [name]: name })).toEqual(value);
      expect(Named.parseJson(text, name === "__proto__" ? { protoKeys: "keep" } : undefined)).toEqual(value);
      expect(Named.safeParseJson(text).success).toBe(name !== "__proto__");
      if (name === "__proto__") return;
      expect(
        wire(z.object({ [name]: z.number() }))
          .strict()
          .parseJson(`{${JSON.stringify(name)}:1}`),
      ).toEqual({ [name]: 1 });
    },
  );
});
