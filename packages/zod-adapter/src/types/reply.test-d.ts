import { expectTypeOf, test } from "vitest";
import { embeddedJson, type Patch, type Reply, tagged, wire } from "wireshape";
import * as z from "zod";

const task = z.object({
  isDone: z.boolean().default(false),
  n: z.coerce.number(),
  note: z.string().optional(),
  tries: z.int().prefault(0),
  steps: z.array(z.object({ at: z.coerce.date(), size: z.int().catch(0).default(1) })),
});

test("a reply has its defaults and is never coerced", () => {
  expectTypeOf<Reply<typeof task>>().toEqualTypeOf<{
    isDone: boolean;
    n: number;
    note?: string | undefined;
    tries: number;
    steps: { at: Date; size: number }[];
  }>();
  const Task = wire(task).policy({ casing: "snake_case", dates: "iso", nulls: "absent" });
  expectTypeOf<Reply<typeof Task>>().toEqualTypeOf<{
    is_done: boolean;
    n: number;
    note?: string | undefined;
    tries: number;
    steps: { at: string; size: number }[];
  }>();
});

test('defaults: "omit" is respected', () => {
  const Task = wire(task).policy({ defaults: "omit" });
  expectTypeOf<Reply<typeof Task>>().toEqualTypeOf<{
    isDone?: boolean;
    n: number;
    note?: string | undefined;
    tries: number;
    steps: { at: Date; size?: number }[];
  }>();
});

test("tags, tuples, flattened fields and codecs", () => {
  const flag = z.object({ on: z.boolean().default(true) });
  const Pet = tagged("kind", { cat: flag }, { default: "cat" });
  expectTypeOf<Reply<typeof Pet>>().toEqualTypeOf<{ kind: "cat"; on: boolean }>();
  const Terse = Pet.policy({ defaults: "omit" });
  expectTypeOf<Reply<typeof Terse>>().toEqualTypeOf<{ kind?: "cat"; on?: boolean }>();
  const Row = wire(z.object({ a: z.coerce.string(), b: z.int().default(0) })).tuple(["a", "b"]);
  expectTypeOf<Reply<typeof Row>>().toEqualTypeOf<[string, number]>();
  const Flat = wire(z.object({ flag: flag.default({ on: false }) })).flatten("flag");
  expectTypeOf<Reply<typeof Flat>>().toEqualTypeOf<{ on: boolean }>();
  const Coded = z.object({ a: z.stringbool().default(true), b: embeddedJson(flag.optional()) });
  expectTypeOf<Reply<typeof Coded>>().toEqualTypeOf<{ a: string; b: string }>();
});

test("a recursive reply", () => {
  const Tree = z.object({
    size: z.int().default(0),
    get parts() {
      return z.array(Tree);
    },
  });
  expectTypeOf<Reply<typeof Tree>["parts"][number]["parts"][number]["size"]>().toBeNumber();
});

const Row = wire(
  z.object({
    id: z.int(),
    nick: z.string().nullable(),
    either: z.union([z.int(), z.null()]),
    maybe: z.string().nullish(),
    preset: z.string().nullable().default("a"),
    list: z.array(z.int().nullable()),
  }),
).policy({ nulls: "omit" });

test('under nulls: "omit" a nullable field may be missing on the wire, and is never null in a reply', () => {
  expectTypeOf<z.output<typeof Row>>().toEqualTypeOf<z.output<ReturnType<typeof Row.unwrap>>>();
  expectTypeOf<z.input<typeof Row>>().toEqualTypeOf<{
    id: number;
    nick?: string | null;
    either?: number | null;
    maybe?: string | null | undefined;
    preset?: string | null | undefined;
    list: (number | null)[];
  }>();
  expectTypeOf<Reply<typeof Row>>().toEqualTypeOf<{
    id: number;
    nick?: string;
    either?: number;
    maybe?: string | null | undefined;
    preset?: string | null;
    list: (number | null)[];
  }>();
  expectTypeOf<Pick<Patch<typeof Row>, "id" | "nick">>().toEqualTypeOf<{
    id?: number;
    nick?: string | null;
  }>();
});

test("among options that nothing tells apart, a null may be written", () => {
  const Either = wire(z.union([z.object({ a: z.int().nullable() }), z.object({ b: z.int() })])).policy({
    nulls: "omit",
  });
  expectTypeOf<Reply<typeof Either>>().toEqualTypeOf<{ a?: number | null } | { b: number }>();
});
