import { expectTypeOf, test } from "vitest";
import { type Policy, wire } from "wireshape";
import * as z from "zod";

import type { Spell } from "./spell.js";

const Leaf = z.object({ userId: z.number() });

test("spelling", () => {
  expectTypeOf<
    Spell<"userID" | "HTTPServer" | "sha256Sum" | "line1" | "_id" | "a-b", "snake_case">
  >().toEqualTypeOf<"user_id" | "http_server" | "sha256_sum" | "line1" | "_id" | "a_b">();
  expectTypeOf<Spell<"userID" | "created_at", "camelCase" | "PascalCase">>().toEqualTypeOf<
    "userId" | "createdAt" | "UserId" | "CreatedAt"
  >();
  expectTypeOf<Spell<"userID", "kebab-case" | "SCREAMING_SNAKE_CASE" | "declared">>().toEqualTypeOf<
    "user-id" | "USER_ID" | "userID"
  >();
});

test("a name of many words", () => {
  expectTypeOf<
    Spell<"aBcDeFgHiJkLmNoPqRsTuVwXyZaBcDeFgHiJkL_mN-oP2Q", "snake_case">
  >().toEqualTypeOf<"a_bc_de_fg_hi_jk_lm_no_pq_rs_tu_vw_xy_za_bc_de_fg_hi_jk_l_m_n_o_p2_q">();
  expectTypeOf<
    Spell<"A_VERY_LONG_NAME_OF_AN_ENVIRONMENT_VARIABLE_THAT_GOES_ON_AND_ON_WITHOUT_END", "kebab-case">
  >().toEqualTypeOf<"a-very-long-name-of-an-environment-variable-that-goes-on-and-on-without-end">();
});

test("separators at either end of a name stay", () => {
  expectTypeOf<Spell<"-1" | "+1" | "-fooBar" | "_-aB-_" | "--", "snake_case">>().toEqualTypeOf<
    "-1" | "+1" | "-foo_bar" | "_-a_b-_" | "--"
  >();
  expectTypeOf<Spell<"-foo-bar-", "PascalCase">>().toEqualTypeOf<"-FooBar-">();
});

test("casing reaches every depth, and the nearest wins", () => {
  const Deep = wire(
    z.object({
      inList: z.array(Leaf),
      inRecord: z.record(z.enum(["someKey"]), Leaf),
      inTuple: z.tuple([Leaf, z.string().optional()]),
      inUnion: z.union([Leaf, z.null()]),
      inPipe: Leaf.transform((leaf) => leaf.userId),
      inLazy: z.lazy(() => Leaf).nullable(),
      inWire: wire(Leaf).strict(),
      ownCasing: wire(Leaf).policy({ casing: "PascalCase" }),
    }),
  ).policy({ casing: "snake_case" });
  type Sent = { user_id: number };
  expectTypeOf<z.input<typeof Deep>>().toEqualTypeOf<{
    in_list: Sent[];
    in_record: { someKey: Sent };
    in_tuple: [Sent, (string | undefined)?];
    in_union: Sent | null;
    in_pipe: Sent;
    in_lazy: Sent | null;
    in_wire: Sent;
    own_casing: { UserId: number };
  }>();
  expectTypeOf<z.output<typeof Deep>>().toEqualTypeOf<z.output<ReturnType<typeof Deep.unwrap>>>();
});

test("unknownKeys and nulls", () => {
  const Kept = wire(z.array(Leaf)).policy({ unknownKeys: "keep" });
  expectTypeOf<z.output<typeof Kept>>().toEqualTypeOf<{ [name: string]: unknown; userId: number }[]>();
  const Strict = wire(z.looseObject({ a: z.string() })).strict();
  expectTypeOf<z.output<typeof Strict>>().toEqualTypeOf<{ a: string }>();
  const Absent = wire(z.object({ a: z.string().optional(), b: z.string() })).policy({ nulls: "absent" });
  expectTypeOf<z.input<typeof Absent>>().toEqualTypeOf<{ a?: string | null | undefined; b: string }>();
});

test("bigints and dates", () => {
  const Row = z.object({
    ids: z.array(z.int64()),
    version: z.literal([1n, "next"]),
    at: z.date().nullable(),
    seen: z.coerce.date().optional(),
    own: wire(z.date()).policy({ dates: "unixSeconds" }),
    day: z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number }),
    count: z.bigint().default(0n),
  });
  const Sent = wire(Row).policy({ bigints: "string", dates: "iso", defaults: "omit" });
  expectTypeOf<z.output<typeof Sent>>().toEqualTypeOf<z.output<typeof Row>>();
  expectTypeOf<z.input<typeof Sent>>().toEqualTypeOf<{
    ids: string[];
    version: "1" | "next";
    at: string | null;
    seen?: string | undefined;
    own: number;
    day: number;
    count?: string | undefined;
  }>();
  expectTypeOf(wire(z.date()).policy({ dates: "unixMillis" }).encode).returns.toBeNumber();
  expectTypeOf(Sent.policy({ bigints: "declared" }).encode).returns.toExtend<{ ids: bigint[] }>();
  const policy: Policy = {};
  expectTypeOf(wire(z.date()).policy(policy).encode).returns.toEqualTypeOf<Date | string | number>();
});

test("what can't be computed is wider, never wrong", () => {
  const policy: Policy = { casing: "snake_case" };
  const Unknown = wire(Leaf).policy(policy);
  expectTypeOf<z.input<typeof Unknown>>().toEqualTypeOf<{ [name: string]: unknown }>();
  expectTypeOf<z.output<typeof Unknown>>().toEqualTypeOf<{ userId: number }>();
  const hidden: z.ZodType<{ userId: number }, { userId: number }> = Leaf;
  wire(z.array(hidden))
    .policy({ casing: "snake_case" })
    .decode([{ user_id: 1 }]);
  const Json = wire(z.object({ theBody: z.json() })).policy({ casing: "snake_case" });
  Json.decode({ the_body: { a: [1, null] } });
});

test("a wrong policy doesn't compile", () => {
  // @ts-expect-error no such value
  wire(Leaf).policy({ casing: "snake" });
  // @ts-expect-error no such setting
  wire(Leaf).policy({ casing: "snake_case", null: "reject" });
});
