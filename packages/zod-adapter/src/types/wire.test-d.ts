import { expectTypeOf, test } from "vitest";
import { type AnyWire, type Patch, rawJson, tagged, wire } from "wireshape";
import * as z from "zod";

import * as mini from "zod/mini";

const source = z.object({ userId: z.int64(), nick: z.string().optional(), level: z.number().default(1) });
const User = wire(source).policy({ casing: "snake_case" });
type Decoded = { userId: bigint; nick?: string | undefined; level: number };
type Sent = { user_id: bigint; nick?: string | undefined; level?: number | undefined };

test("without a combinator the types are Zod's", () => {
  const Plain = wire(source);
  expectTypeOf<z.output<typeof Plain>>().toEqualTypeOf<z.output<typeof source>>();
  expectTypeOf<z.input<typeof Plain>>().toEqualTypeOf<z.input<typeof source>>();
  expectTypeOf(Plain.unwrap()).toEqualTypeOf<typeof source>();
  expectTypeOf(wire(mini.array(mini.string())).parse([])).toEqualTypeOf<string[]>();
});

test("it is a Zod schema", () => {
  const Outer = z.object({ a: User, b: z.array(User).optional(), c: wire(z.string().optional()) });
  expectTypeOf<z.infer<typeof Outer>>().toEqualTypeOf<{
    a: Decoded;
    b?: Decoded[] | undefined;
    c?: string | undefined;
  }>();
  expectTypeOf<z.input<typeof Outer>["a"]>().toEqualTypeOf<Sent>();
  const typed: z.ZodType<Decoded, Sent> = User;
  expectTypeOf(z.encode(typed, { userId: 1n, level: 1 })).toEqualTypeOf<Sent>();
  const Option = wire(z.object({ t: z.literal("a") })).passthroughInto("x");
  expectTypeOf(z.discriminatedUnion("t", [Option]).parse({})).toEqualTypeOf<{
    t: "a";
    x: Record<string, unknown>;
  }>();
});

test("a function can take any wire", () => {
  const load = <Schema extends AnyWire>(schema: Schema, text: string) => schema.parseJson(text);
  expectTypeOf(load(User, "")).toEqualTypeOf<Decoded>();
  expectTypeOf(load(tagged("t", { a: z.object({}) }), "")).toEqualTypeOf<{ t: "a" }>();
  expectTypeOf(load(wire(z.array(z.number())), "")).toEqualTypeOf<number[]>();
});

test("the methods survive refine and meta, and no other", () => {
  expectTypeOf(
    User.refine((user) => user.userId > 0n)
      .meta({})
      .describe("")
      .parseJson(""),
  ).toEqualTypeOf<Decoded>();
  expectTypeOf(wire(User).strict().encode({ userId: 1n, level: 1 })).toEqualTypeOf<Sent>();
  expectTypeOf(User.optional()).not.toHaveProperty("parseJson");
});

test("the methods are typed", () => {
  expectTypeOf(User.safeParseJson(new Uint8Array())).toExtend<z.ZodSafeParseResult<Decoded>>();
  expectTypeOf(User.stringifyAsync).returns.toEqualTypeOf<Promise<string>>();
  expectTypeOf(User.merge).parameter(0).toEqualTypeOf<Decoded>();
  expectTypeOf(User.safeParseJson("").error?.issues[0]?.position?.line).toEqualTypeOf<number | undefined>();
  expectTypeOf(wire(z.object({ r: rawJson() })).parse({})).toEqualTypeOf<{ r: string }>();
  // @ts-expect-error the value is a decoded one
  User.stringify({ user_id: 1n });
  // @ts-expect-error no such choice
  User.parseJson("", { duplicateKeys: "first" });
});

test("recursion keeps its types, through a getter inside or outside the wire", () => {
  const Tree = wire(
    z.object({
      nodeName: z.string(),
      get subTrees() {
        return z.array(Tree);
      },
    }),
  )
    .policy({ casing: "snake_case" })
    .rename({ nodeName: "n" })
    .passthroughInto("extra");
  const tree = Tree.parse({});
  expectTypeOf(tree.subTrees[0]?.subTrees[0]?.extra).toEqualTypeOf<Record<string, unknown> | undefined>();
  expectTypeOf(Tree.encode(tree).sub_trees[0]?.sub_trees[0]?.n).toEqualTypeOf<string | undefined>();

  const List = z.object({
    theValue: z.number(),
    get nextLink() {
      return List.optional();
    },
  });
  const Cased = wire(List).policy({ casing: "kebab-case" });
  expectTypeOf(Cased.encode({ theValue: 1 })["next-link"]?.["next-link"]?.["the-value"]).toEqualTypeOf<
    number | undefined
  >();
});

test("Patch", () => {
  const Item = z.object({ itemId: z.number(), qty: z.number() });
  const Cart = wire(
    z.object({
      theOwner: z.object({ name: z.string(), nick: z.string().optional() }),
      plain: z.array(Item),
      keyed: wire(z.array(Item)).reuseOnMerge({ by: "itemId" }),
      notes: z.record(z.string(), z.string()),
    }),
  ).policy({ casing: "snake_case" });
  const patch = (given: Patch<typeof Cart>) => given;
  patch({});
  patch({
    the_owner: { nick: null },
    keyed: [{ item_id: 1 }],
    plain: [{ item_id: 1, qty: 2 }],
    notes: { a: null },
  });
  // @ts-expect-error a required field can't be removed
  patch({ the_owner: { name: null } });
  // @ts-expect-error a replaced array is complete
  patch({ plain: [{ item_id: 1 }] });
  // @ts-expect-error names are wire names
  patch({ theOwner: {} });
  const Pet = tagged("t", { cat: z.object({ lives: z.number() }) });
  expectTypeOf<Patch<typeof Pet>>().toEqualTypeOf<{ t?: "cat"; lives?: number }>();
  expectTypeOf<Patch<typeof User>>().toEqualTypeOf<{
    user_id?: bigint;
    nick?: string | null | undefined;
    level?: number | null | undefined;
  }>();
});

test("a patch merges into a union's only option for objects", () => {
  const Address = z.object({ city: z.string(), zip: z.string() });
  const One = z.union([Address, z.null(), z.array(Address), wire(z.string()).optional()]);
  type Address = { city: string; zip: string };
  expectTypeOf<Patch<typeof One>>().toEqualTypeOf<
    { city?: string; zip?: string } | null | Address[] | string | undefined
  >();
  const Two = z.union([Address, z.record(z.string(), z.number())]);
  expectTypeOf<Patch<typeof Two>>().toEqualTypeOf<Address | Record<string, number>>();
});

test("reuseOnMerge takes what suits the schema", () => {
  wire(source).reuseOnMerge(false);
  wire(z.array(source).optional()).reuseOnMerge({ by: "userId" });
  wire(source).tuple().reuseOnMerge("index");
  // @ts-expect-error no such field
  wire(z.array(source)).reuseOnMerge({ by: "id" });
  // @ts-expect-error an object has no index
  wire(source).reuseOnMerge("index");
  // @ts-expect-error a string is always replaced
  wire(z.string()).reuseOnMerge(false);
});

test("helpers can be generic", () => {
  const load = <T extends z.ZodType>(schema: T, text: string) => wire(schema).strict().parseJson(text);
  const open = <T extends z.ZodObject>(schema: T) => wire(schema).passthroughInto("extra");
  expectTypeOf(load(source, "")).toEqualTypeOf<Decoded>();
  expectTypeOf(open(z.object({ a: z.string() })).parse({})).toEqualTypeOf<{
    a: string;
    extra: Record<string, unknown>;
  }>();
});

test("a policy keeps a brand, and one that states nothing changes nothing", () => {
  const Branded = source.brand("User");
  expectTypeOf(wire(Branded).strict().parse({})).toEqualTypeOf<z.output<typeof Branded>>();
  const Same = User.policy({ casing: undefined });
  expectTypeOf<z.input<typeof Same>>().toEqualTypeOf<Sent>();
  const Whole = User.reuseOnMerge(false);
  expectTypeOf<Patch<typeof Whole>>().toEqualTypeOf<Sent>();
});
