import { expectTypeOf, test } from "vitest";
import * as main from "wireshape";
import {
  type MiniWire,
  merge,
  type Patch,
  parseJson,
  rawJson,
  stringify,
  tagged,
  wire,
} from "wireshape/mini";
import type * as classic from "zod";
import * as z from "zod/mini";

const source = z.object({ userId: z.int64(), nick: z.optional(z.string()) });
const User = wire(source).policy({ casing: "snake_case" }).passthroughInto("extra");
type Decoded = { userId: bigint; nick?: string | undefined; extra: Record<string, unknown> };
type Sent = { [name: string]: unknown; user_id: bigint; nick?: string | undefined };

test("a mini wire is a mini schema with both forms", () => {
  const typed: z.ZodMiniType<Decoded, Sent> = User;
  expectTypeOf(User.parse({})).toEqualTypeOf<Decoded>();
  expectTypeOf(z.encode(User, typed.parse({}))).toEqualTypeOf<Sent>();
  expectTypeOf(z.array(User).parse([])).toEqualTypeOf<Decoded[]>();
  expectTypeOf(User.check(z.refine((user) => user.userId > 0n)).parse({})).toEqualTypeOf<Decoded>();
  expectTypeOf(tagged("t", { a: z.object({ r: rawJson() }) }).parse({})).toEqualTypeOf<{
    t: "a";
    r: string;
  }>();
});

test("operations are functions, not methods", () => {
  expectTypeOf<
    keyof typeof User & ("parseJson" | "stringify" | "merge" | "encode" | "optional")
  >().toBeNever();
  expectTypeOf(merge(User, parseJson(User, ""), {})).toEqualTypeOf<Decoded>();
  // @ts-expect-error the value is a decoded one
  stringify(User, { user_id: 1n });
});

test("a wire crosses between the entries with its source and settings", () => {
  type Settings = { casing: "snake_case"; capture: { key: "extra"; value: undefined } };
  const Served = main.wire(User);
  expectTypeOf(Served.parseJson("")).toEqualTypeOf<Decoded>();
  expectTypeOf<classic.input<typeof Served>>().toEqualTypeOf<Sent>();
  expectTypeOf<Patch<typeof Served>>().toEqualTypeOf<Patch<typeof User>>();
  expectTypeOf(Served.unwrap()).toEqualTypeOf<typeof source>();
  expectTypeOf(wire(Served)).toEqualTypeOf<typeof User>();
  expectTypeOf(wire(User)).toEqualTypeOf<typeof User>();
  const named: MiniWire<typeof source, Settings> = User;
  expectTypeOf(main.wire(z.array(named)).parseJson("")).toEqualTypeOf<Decoded[]>();
});

test("recursion", () => {
  const Tree = wire(
    z.object({
      nodeName: z.string(),
      get subTrees() {
        return z.array(Tree);
      },
    }),
  ).policy({ casing: "snake_case" });
  expectTypeOf(z.encode(Tree, Tree.parse({})).sub_trees[0]?.sub_trees[0]?.node_name).toEqualTypeOf<
    string | undefined
  >();
});

test("a derived wire stays a mini one", () => {
  const Update = User.extend({ lastSeen: z.number() }).omit({ userId: true }).partial();
  expectTypeOf(Update).not.toHaveProperty("parseJson");
  expectTypeOf(Update.shape.lastSeen).toEqualTypeOf<z.ZodMiniOptional<z.ZodMiniNumber<number>>>();
  expectTypeOf<z.input<typeof Update>["last_seen"]>().toEqualTypeOf<number | undefined>();
});
