import { expectTypeOf, test } from "vitest";
import { embeddedJson, numberText, type Patch, preprocess, wire } from "wireshape";
import * as z from "zod";

const Item = z.object({ itemId: z.int() });

test("numberText is a number on the wire and a string in code", () => {
  const Price = wire(z.object({ amount: numberText() }));
  expectTypeOf<z.output<typeof Price>>().toEqualTypeOf<{ amount: string }>();
  expectTypeOf<z.input<typeof Price>>().toEqualTypeOf<{ amount: number | bigint }>();
});

test("embeddedJson is a string on the wire, and a policy reaches its decoded form", () => {
  const Message = wire(z.object({ body: embeddedJson(Item) }));
  expectTypeOf<z.output<typeof Message>>().toEqualTypeOf<{ body: { itemId: number } }>();
  expectTypeOf<z.input<typeof Message>>().toEqualTypeOf<{ body: string }>();
  expectTypeOf<Patch<typeof Message>>().toEqualTypeOf<{ body?: string }>();
  expectTypeOf(Message.policy({ unknownKeys: "keep" }).parse({}).body.other).toBeUnknown();
  expectTypeOf(embeddedJson(wire(Item).passthroughInto("x")).parse("")).toHaveProperty("x");
  expectTypeOf(wire(z.object({ a: embeddedJson(Item.optional()) })).encode).returns.toEqualTypeOf<{
    a: string;
  }>();
  // @ts-expect-error the fields are those of the schema inside
  embeddedJson(Item).rename({ itemId: "id" });
});

test("preprocess has the forms of its schema", () => {
  const Many = preprocess((value) => [value].flat(), z.array(Item));
  const Order = wire(z.object({ items: Many })).policy({ casing: "snake_case" });
  expectTypeOf<z.output<typeof Order>>().toEqualTypeOf<{ items: { itemId: number }[] }>();
  expectTypeOf<z.input<typeof Order>>().toEqualTypeOf<{ items: { item_id: number }[] }>();
  const Keyed = Many.reuseOnMerge({ by: "itemId" });
  expectTypeOf<Patch<typeof Keyed>>().toEqualTypeOf<{ itemId?: number }[]>();
});
