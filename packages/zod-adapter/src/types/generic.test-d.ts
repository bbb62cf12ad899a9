import { expectTypeOf, test } from "vitest";
import { type AnyWire, tagged, type Wire, wire } from "wireshape";
import * as mini from "wireshape/mini";
import * as z from "zod";

const Item = z.object({ id: z.string(), unitPrice: z.number() });
type Item = { id: string; unitPrice: number };
const snake = { casing: "snake_case" } as const;

test("the decoded form of a type parameter is its output", () => {
  const read = <T extends z.ZodType>(schema: T, text: string): z.output<T> => wire(schema).parseJson(text);
  const write = <T extends z.ZodType>(schema: T, value: z.output<T>): string => wire(schema).stringify(value);
  const patch = <T extends z.ZodType>(schema: T, value: z.output<T>): z.output<T> =>
    wire(schema).policy(snake).rejectNulls().merge(value, {});
  const send = <T extends z.ZodType>(schema: T, value: z.output<T>): z.input<T> => wire(schema).encode(value);
  const typed = <Value>(schema: z.ZodType<Value>): Value => wire(schema).policy(snake).parseJson("");
  const small = <T extends z.ZodType>(schema: T): z.output<T> =>
    mini.parseJson(mini.wire(schema).policy(snake), "");
  expectTypeOf(send(Item, patch(Item, read(Item, write(Item, typed(Item)))))).toEqualTypeOf<Item>();
  expectTypeOf(small(Item)).toEqualTypeOf<Item>();
});

test("a strict wire of a type parameter gives its output too", () => {
  const read = <T extends z.ZodType>(schema: T): z.output<T> => wire(schema).strict().parseJson("");
  const write = <T extends z.ZodType>(schema: T, value: z.output<T>) =>
    wire(schema).strict().stringify(value);
  expectTypeOf(write(Item, read(Item))).toBeString();
});

test("rename over a generic shape", () => {
  const Stored = <Shape extends z.ZodRawShape>(shape: Shape) =>
    wire(z.object({ ...shape, id: z.string() })).rename({ id: "_id" });
  const Keyed = <T extends z.ZodObject<{ id: z.ZodString }>>(item: T) => wire(item).rename({ id: "_id" });
  const Page = <T extends z.ZodType>(item: T) =>
    wire(z.object({ items: z.array(item), nextPage: z.string() }))
      .rename({ nextPage: "next" })
      .policy(snake);
  expectTypeOf(Stored({ n: z.number() }).encode).returns.toEqualTypeOf<{ n: number; _id: string }>();
  expectTypeOf(Keyed(Item).encode).returns.toEqualTypeOf<{ _id: string; unitPrice: number }>();
  expectTypeOf(Page(Item).encode).returns.toEqualTypeOf<{
    items: { id: string; unit_price: number }[];
    next: string;
  }>();
});

test("the other combinators over a generic shape", () => {
  const List = <Shape extends z.ZodRawShape>(shape: Shape) =>
    wire(z.array(z.object({ ...shape, id: z.string() }))).reuseOnMerge({ by: "id" });
  const Of = <T extends z.ZodObject>(item: T) => wire(z.array(item)).reuseOnMerge({ by: "id" });
  const Result = <T extends z.ZodObject>(ok: T) => tagged("status", { ok, failed: z.object({}) });
  const Paged = <T extends z.ZodObject>(query: T) =>
    wire(z.object({ query, n: z.number() })).flatten("query");
  const Create = <T extends z.ZodObject>(item: T) => wire(item).omit({ id: true }).extend({ n: z.number() });
  expectTypeOf(List({ n: z.number() }).parse([])).toEqualTypeOf<{ n: number; id: string }[]>();
  expectTypeOf(Of(Item).parse([])).toEqualTypeOf<Item[]>();
  expectTypeOf(Result(Item).parse({}).status).toEqualTypeOf<"ok" | "failed">();
  expectTypeOf(Paged(Item).encode).returns.toEqualTypeOf<{ n: number; id: string; unitPrice: number }>();
  expectTypeOf(Create(Item).parse({})).toEqualTypeOf<{ unitPrice: number; n: number }>();
});

test("a wire of any schema takes the combinators", () => {
  // biome-ignore lint/suspicious/noExplicitAny: the subject of the test
  const [some, stating] = [{} as Wire<any>, {} as Wire<any, any>];
  expectTypeOf(some.rename({ id: "_id" })).toExtend<AnyWire>();
  expectTypeOf(some.pick({ id: true })).toExtend<AnyWire>();
  expectTypeOf(some.tagged({ fallback: "other" })).toExtend<AnyWire>();
  expectTypeOf(stating.passthroughInto("extra")).toHaveProperty("parseJson");
  expectTypeOf(stating.rename({ id: "_id" })).toHaveProperty("parseJson");
  expectTypeOf(stating.tuple()).toHaveProperty("parseJson");
});
