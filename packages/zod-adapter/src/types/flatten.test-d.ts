import { expectTypeOf, test } from "vitest";
import { type Patch, preprocess, tagged, wire } from "wireshape";
import * as z from "zod";

const page = z.object({ pageSize: z.int(), offset: z.int().default(0) });

test("the members travel in the parent, and the decoded form stays", () => {
  const source = z.object({
    id: z.int(),
    page,
    by: wire(z.object({ name: z.string() })).rename({ name: "n" }),
  });
  const Query = wire(source).flatten("page").flatten("by").policy({ casing: "snake_case" });
  expectTypeOf<z.output<typeof Query>>().toEqualTypeOf<z.output<typeof source>>();
  expectTypeOf<z.input<typeof Query>>().toEqualTypeOf<{
    id: number;
    page_size: number;
    offset?: number | undefined;
    n: string;
  }>();
  expectTypeOf<Patch<typeof Query>>().toEqualTypeOf<{
    id?: number;
    page_size?: number;
    offset?: number | null | undefined;
    n?: string;
  }>();
  const Outer = wire(z.object({ query: Query })).flatten("query");
  expectTypeOf<z.input<typeof Outer>>().toEqualTypeOf<z.input<typeof Query>>();
});

test("an optional field has all that it needs, or nothing", () => {
  const Query = wire(z.object({ id: z.int(), page: page.optional() })).flatten("page");
  Query.decode({ id: 1 });
  Query.decode({ id: 1, pageSize: 5 });
  // @ts-expect-error the page lacks its size
  Query.decode({ id: 1, offset: 5 });
  expectTypeOf({ pageSize: null, offset: null }).toExtend<Patch<typeof Query>>();
  wire(z.object({ page: page.nullable() }))
    .flatten("page")
    .decode({});
});

test("two tagged values in one object", () => {
  const external = { content: "value", external: true } as const;
  const Message = wire(
    z.object({
      to: tagged("case", { email: z.string(), nobody: z.undefined() }, external),
      body: tagged("kind", { text: z.object({ text: z.string() }) }),
    }),
  ).flatten("to", "body");
  expectTypeOf<z.input<typeof Message>>().toEqualTypeOf<
    { email: string; kind: "text"; text: string } | { nobody: null; kind: "text"; text: string }
  >();
  expectTypeOf({ email: "a", nobody: null }).toExtend<Patch<typeof Message>>();
});

test("a field may be behind a transform or a preprocess", () => {
  const size = page.transform(({ pageSize }) => pageSize);
  const by = preprocess((value) => value, z.object({ name: z.string() }));
  expectTypeOf(wire(z.object({ size, by })).flatten("size", "by").encode).returns.toEqualTypeOf<{
    pageSize: number;
    offset?: number | undefined;
    name: string;
  }>();
});

test("the name of a flattened field is free on the wire", () => {
  wire(z.object({ n: z.int(), page }))
    .flatten("page")
    .rename({ n: "page" });
});

test("misuse doesn't compile", () => {
  const Query = wire(z.object({ id: z.int(), page }));
  // @ts-expect-error not an object
  Query.flatten("page", "id");
  // @ts-expect-error no such field
  Query.flatten("pages");
  // @ts-expect-error it has no wire name
  Query.flatten("page").rename({ page: "p" });
  // @ts-expect-error a tuple has no members
  Query.tuple().flatten("page");
});
