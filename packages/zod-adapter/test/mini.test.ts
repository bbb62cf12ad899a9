// What sets the small entry apart, and how its wires meet those of the main entry.
import { expect, test, vi } from "vitest";
import { wire as mainWire } from "wireshape";
import { jsonResponse, readBody } from "wireshape/http";
import {
  merge,
  mergeJsonAsync,
  parseJson,
  safeParseJson,
  safeStringifyAsync,
  stringify,
  wire,
} from "wireshape/mini";
import * as z from "zod";
import * as zm from "zod/mini";

const post = () =>
  wire(zm.object({ userId: zm.int64() }))
    .policy({ casing: "snake_case" })
    .passthroughInto("extra");
const [text, value] = ['{"user_id":9007199254740993,"x":1}', { userId: 9007199254740993n, extra: { x: 1 } }];

/** How often `work` has the engine compile code. */
async function compilations(work) {
  const made = vi.spyOn(globalThis, "Function");
  for (let i = 0; i < 3; i++) await work();
  const count = made.mock.calls.length;
  made.mockRestore();
  return count;
}

test("it gives a mini schema, also for a classic one or a wire of the main entry", () => {
  for (const schema of [post(), wire(z.object({})), wire(mainWire(z.object({})).strict())]) {
    expect([schema instanceof zm.ZodMiniType, schema instanceof z.ZodType, "parseJson" in schema]).toEqual([
      true,
      false,
      false,
    ]);
  }
  expect(wire(mainWire(z.object({})).strict()).safeParse({ a: 1 }).success).toBe(false);
});

test("its functions take any schema, and give the error of that schema's kind of Zod", async () => {
  expect([
    parseJson(zm.int64(), "7"),
    stringify(z.int64(), 7n),
    merge(z.unknown(), { a: 1 }, { b: 2 }),
  ]).toEqual([7n, "7", { a: 1, b: 2 }]);
  expect(await mergeJsonAsync(post(), value, '{"x":null}')).toEqual({ ...value, extra: {} });
  expect(safeParseJson(z.int(), "{").error).toBeInstanceOf(z.ZodError);
  const { error } = await safeStringifyAsync(zm.int(), 0.5);
  expect([error instanceof z.core.$ZodError, error instanceof z.ZodError]).toEqual([true, false]);
  expect(() => parseJson("7", zm.int())).toThrow(/first argument must be a Zod 4 schema/);
});

test("it never compiles code", async () => {
  const Post = post();
  expect(await compilations(() => Post.parse(zm.encode(Post, parseJson(Post, stringify(Post, value)))))).toBe(
    0,
  );
});

test("nor does it once another entry has generated code for the same wire", async () => {
  const Post = post();
  for (let i = 0; i < 3; i++) jsonResponse(Post, value);
  expect(await compilations(() => Post.parse(zm.encode(Post, parseJson(Post, text))))).toBe(0);
});

test("the main entry gives its wire the methods, the JSON Schema and the generated code", async () => {
  const expected = z.config().jitless ? 0 : 1;
  const checked = post()
    .check(zm.refine(({ userId }) => userId > 0n))
    .register(zm.globalRegistry, { title: "Post" });
  const [Full, Nested, Read] = [mainWire(checked), mainWire(zm.array(post())), post()];
  expect(await compilations(() => expect(Full.parseJson(text)).toEqual(value))).toBe(expected);
  expect(await compilations(() => expect(Nested.parseJson(`[${text}]`)).toEqual([value]))).toBe(expected);
  const request = () =>
    new Request("http://localhost/", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: text,
    });
  expect(await compilations(async () => expect((await readBody(request(), Read)).data).toEqual(value))).toBe(
    expected,
  );
  expect(Full.safeParseJson('{"user_id":0}').success).toBe(false);
  expect(z.toJSONSchema(Full, { io: "input" })).toMatchObject({ title: "Post", required: ["user_id"] });
  expect(z.toJSONSchema(Nested, { io: "input" }).items.required).toEqual(["user_id"]);
  expect(() => z.toJSONSchema(post())).toThrow(/wire\(\) of "wireshape"/);
});
