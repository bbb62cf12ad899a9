import { expectTypeOf, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";

const Post = z.object({ id: z.number(), theText: z.string().optional() });

test("passthroughInto", () => {
  const Any = wire(Post).passthroughInto("extra");
  expectTypeOf<z.output<typeof Any>>().toEqualTypeOf<{
    id: number;
    theText?: string | undefined;
    extra: Record<string, unknown>;
  }>();
  expectTypeOf<z.input<typeof Any>>().toEqualTypeOf<{
    [name: string]: unknown;
    id: number;
    theText?: string | undefined;
  }>();
  const Typed = wire(Post).passthroughInto("a").passthroughInto("flags", z.boolean());
  expectTypeOf(Typed.decode({ id: 1, beta: true }).flags).toEqualTypeOf<Record<string, boolean>>();
  expectTypeOf(Typed.parse({})).not.toHaveProperty("a");
  expectTypeOf(wire(z.object({}).catchall(z.date())).passthroughInto("x").parse({})).toEqualTypeOf<{
    x: Record<string, Date>;
  }>();
  // @ts-expect-error the key is a field
  wire(Post).passthroughInto("id");
  // @ts-expect-error not an object
  wire(z.array(Post)).passthroughInto("extra");
});

test("rename", () => {
  const Renamed = wire(Post)
    .rename({ id: "x" })
    .policy({ casing: "snake_case" })
    .rename({ id: ["post id", "pid"] });
  expectTypeOf<z.input<typeof Renamed>>().toEqualTypeOf<{
    "post id": number;
    the_text?: string | undefined;
  }>();
  expectTypeOf<z.output<typeof Renamed>>().toEqualTypeOf<z.output<typeof Post>>();
  // @ts-expect-error no such field
  wire(Post).rename({ id: "a", idd: "b" });
  // @ts-expect-error not an object
  wire(z.string()).rename({});
});

test("two fields can't have one wire name, but may swap theirs", () => {
  // @ts-expect-error the other field has that name
  wire(Post).rename({ id: "theText" });
  // @ts-expect-error both have that name
  wire(Post).rename({ id: "x", theText: "x" });
  wire(Post).rename({ id: "theText", theText: "id" });
});

test("a catchall that casing respells is wider", () => {
  wire(z.object({}).catchall(Post))
    .policy({ casing: "snake_case" })
    .decode({ any: { id: 1, the_text: "" } });
});
