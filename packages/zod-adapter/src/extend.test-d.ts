import { expectTypeOf, test } from "vitest";
import "wireshape/extend";
import * as z from "zod";

const Point = z.object({ x: z.number(), y: z.string() });

test("the added methods are typed as on a wire", () => {
  expectTypeOf(z.string().wire().parseJson("")).toBeString();
  expectTypeOf(Point.passthroughInto("more").parse({}).more).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(Point.tuple(["y", "x"]).encode({ x: 1, y: "" })).toEqualTypeOf<[string, number]>();
  expectTypeOf(Point.tagged("t", { a: z.object({}) }).parse({})).toEqualTypeOf<{
    t: "a";
    x: number;
    y: string;
  }>();
  const union = z.discriminatedUnion("t", [z.object({ t: z.literal("a") })]);
  expectTypeOf(union.tagged({ fallback: "b" }).parse({}).t).toEqualTypeOf<"a" | "b">();
  expectTypeOf(z.object({ at: Point }).flatten("at").encode).returns.toEqualTypeOf<{
    x: number;
    y: string;
  }>();
  // @ts-expect-error a field is left out
  Point.tuple(["x"]);
  expectTypeOf(z.string()).not.toHaveProperty("tuple");
});

test("Zod's own types still compare", () => {
  const typed: z.ZodType<{ list: { x: number; y: string }[] }> = z.object({ list: z.array(Point) });
  expectTypeOf(typed.parse({}).list).toBeArray();
});

test("so do an object under an alias and one that is any", () => {
  type Named = z.ZodObject<{ name: z.ZodType<string, string> }>;
  type Data<T> = T extends Record<"schema", infer Schema extends z.ZodType> ? z.infer<Schema> : never;
  expectTypeOf<Data<{ schema: Named }>>().toEqualTypeOf<{ name: string }>();
  // biome-ignore lint/suspicious/noExplicitAny: TypeScript compares generic methods by putting any into them
  const untyped = z.object({ part: Point as any });
  expectTypeOf(untyped.flatten("part").stringify).returns.toBeString();
});
