import { expectTypeOf, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";

const Note = z.object({ message: z.string(), priority: z.number().default(1), tags: z.array(z.boolean()) });

test("listed keys give an exact tuple", () => {
  const Full = wire(Note).tuple(["priority", "message", "tags"]);
  expectTypeOf<z.input<typeof Full>>().toEqualTypeOf<[number | undefined, string, boolean[]]>();
  expectTypeOf<z.output<typeof Full>>().toEqualTypeOf<z.output<typeof Note>>();
  const Rest = wire(Note).tuple(["message", "priority"], { rest: "tags" });
  expectTypeOf<z.input<typeof Rest>>().toEqualTypeOf<[string, (number | undefined)?, ...boolean[]]>();
});

test("without keys the wire form is wider", () => {
  const Declared = wire(Note).tuple();
  expectTypeOf<z.input<typeof Declared>>().toEqualTypeOf<(string | number | boolean[] | undefined)[]>();
});

test("misuse doesn't compile", () => {
  // @ts-expect-error a field is left out
  wire(Note).tuple(["message", "priority"]);
  // @ts-expect-error a field is repeated
  wire(Note).tuple(["message", "message", "priority", "tags"]);
  // @ts-expect-error no such field
  wire(Note).tuple(["message", "priority", "tags", "x"]);
  // @ts-expect-error the rest is no array
  wire(Note).tuple(["tags", "priority"], { rest: "message" });
  // @ts-expect-error not an object
  wire(z.string()).tuple();
  // @ts-expect-error a tuple doesn't capture
  wire(Note).passthroughInto("x").tuple();
});

test("recursion", () => {
  const Tree = wire(
    z.object({
      value: z.number(),
      get kids() {
        return z.array(Tree);
      },
    }),
  ).tuple(["value", "kids"]);
  expectTypeOf(Tree.encode(Tree.parse([]))[1][0]?.[1][0]?.[0]).toEqualTypeOf<number | undefined>();
});
