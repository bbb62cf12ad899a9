import { expectTypeOf, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as mini from "wireshape/mini";
import * as z from "zod";
import * as zm from "zod/mini";
import { wireForm } from "./classic.js";
import { wireForm as miniForm } from "./mini.js";

const snake = { casing: "snake_case" } as const;
const User = wire(
  z.object({ userId: z.int(), nickName: z.string().optional(), isAdmin: z.boolean().default(false) }),
).policy(snake);

test("the form of an object is an object, with the wire form on both sides", () => {
  const Form = wireForm(User);
  expectTypeOf(Form).toExtend<z.ZodObject>();
  expectTypeOf<z.output<typeof Form>>().toEqualTypeOf<z.input<typeof User>>();
  expectTypeOf<z.input<typeof Form>>().toEqualTypeOf<z.input<typeof User>>();
  expectTypeOf(Form.shape.user_id.parse(1)).toBeNumber();
  expectTypeOf(Form.pick({ user_id: true }).parse({})).toEqualTypeOf<{ user_id: number }>();
});

test("a bigint and a date are typed as encode gives them, and as JSON.parse does", () => {
  const Form = wireForm(z.object({ id: z.int64(), at: z.tuple([z.date(), z.literal("x")]) }));
  expectTypeOf<z.output<typeof Form>>().toEqualTypeOf<{ id: number | bigint; at: [string | Date, "x"] }>();
});

test("variants, tuples and arrays are no objects", () => {
  const Pet = tagged("type", { cat: z.object({ lives: z.int() }), dog: z.object({}) });
  const [Pets, Row, List] = [
    wireForm(Pet),
    wireForm(wire(z.object({ x: z.int() })).tuple(["x"])),
    wireForm(z.array(User)),
  ];
  expectTypeOf(Pets.parse({})).toEqualTypeOf<z.input<typeof Pet>>();
  expectTypeOf(Row.parse([])).toEqualTypeOf<[number]>();
  expectTypeOf(List.parse([])).toEqualTypeOf<z.input<typeof User>[]>();
  expectTypeOf(Pets).not.toHaveProperty("shape");
  expectTypeOf(Row).not.toHaveProperty("shape");
});

test("recursion, untyped data and captured members", () => {
  const Tree = z.object({
    nodeId: z.int(),
    data: z.json(),
    get subTrees() {
      return z.array(Tree);
    },
  });
  const tree = wireForm(wire(Tree).policy(snake).passthroughInto("extra")).parse({});
  expectTypeOf(tree.sub_trees[0]?.sub_trees[0]?.node_id).toEqualTypeOf<number | undefined>();
  expectTypeOf(tree.data).toExtend<z.core.util.JSONType>();
  expectTypeOf(tree.other).toBeUnknown();
});

test("the small entry gives a zod/mini schema", () => {
  const Form = miniForm(mini.wire(zm.object({ userId: zm.int() })).policy(snake));
  expectTypeOf(zm.extend(Form, { n: zm.int() }).parse({})).toEqualTypeOf<{ user_id: number; n: number }>();
  expectTypeOf(Form).not.toHaveProperty("optional");
});

test("a reply has what is always written, and a patch may lack anything", () => {
  const [Reply, Patch] = [wireForm(User, { as: "reply" }), miniForm(User, { as: "patch" })];
  expectTypeOf(Reply).toExtend<z.ZodObject>();
  expectTypeOf(Reply.parse({}).is_admin).toBeBoolean();
  expectTypeOf(Patch.parse({}).user_id).toEqualTypeOf<number | undefined>();
  expectTypeOf(Patch.parse({}).nick_name).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(wireForm(User, {}).parse({}).is_admin).toEqualTypeOf<boolean | undefined>();
  // @ts-expect-error: there is no such form
  wireForm(User, { as: "response" });
});

test("it can be passed to map", () => {
  expectTypeOf([User].map(wireForm)[0]?.parse({}).user_id).toEqualTypeOf<number | undefined>();
});
