import { expectTypeOf, test } from "vitest";
import { type AnyWire, tagged, wire } from "wireshape";
import * as small from "wireshape/mini";
import * as z from "zod";
import * as mini from "zod/mini";
import type { WireResult } from "./errors.js";

const snake = { casing: "snake_case" } as const;
const User = wire(z.object({ displayName: z.string().min(2) })).policy(snake);
type User = { displayName: string };
type Messages = string[] | undefined;
const user: User = { displayName: "Ada" };

test("the wire names compile after every method that reads", async () => {
  const results = [
    User.safeParse(0),
    User.safeDecode({ display_name: "" }),
    User.safeParseJson(""),
    User.safeMerge(user, {}),
    User.safeMergeJson(user, ""),
    await User.spa(0),
    await User.safeParseAsync(0),
    await User.safeDecodeAsync({ display_name: "" }),
    await User.safeParseJsonAsync(""),
    await User.safeMergeAsync(user, {}),
    await User.safeMergeJsonAsync(user, ""),
    User.refine(() => true)
      .meta({})
      .safeParse(0),
  ] as const;
  for (const result of results) {
    if (result.success) expectTypeOf(result.data).toEqualTypeOf<User>();
    else {
      expectTypeOf(z.flattenError(result.error).fieldErrors.display_name).toEqualTypeOf<Messages>();
      expectTypeOf(z.treeifyError(result.error).properties?.display_name?.errors).toEqualTypeOf<Messages>();
    }
  }
});

test("and after every function of the small entry", async () => {
  const Small = small.wire(mini.object({ displayName: mini.string() })).policy(snake);
  const results = [
    Small.safeParse(0),
    small.safeParseJson(Small, ""),
    small.safeParseJson(User, ""),
    small.safeMerge(Small, user, {}),
    small.safeMergeJson(Small, user, ""),
    await Small.safeParseAsync(0),
    await small.safeParseJsonAsync(Small, ""),
    await small.safeMergeAsync(Small, user, {}),
    await small.safeMergeJsonAsync(Small, user, ""),
  ] as const;
  for (const { error } of results) {
    if (error) expectTypeOf(mini.flattenError(error).fieldErrors.display_name).toEqualTypeOf<Messages>();
  }
});

test("a tree has the wire names at every depth, whatever becomes of the values", () => {
  const line = z.object({ unitPrice: z.int64(), isGift: z.stringbool() });
  const Order = wire(
    z.object({
      lines: z.array(line),
      home: z.object({ zipCode: z.string() }).nullable(),
      billedTo: z.object({ zipCode: z.string() }).optional(),
      isPaid: z.stringbool(),
      total: z.int64(),
      payer: tagged("kind", { card: z.object({ lastFour: z.string() }), cash: z.object({}) }),
      get subOrders() {
        return z.array(Order);
      },
    }),
  ).policy({ ...snake, bigints: "string" });
  const { error } = Order.safeParse(0);
  const fields = error && z.treeifyError(error).properties;
  expectTypeOf(fields?.lines?.items?.[0]?.properties?.unit_price?.errors).toEqualTypeOf<Messages>();
  expectTypeOf(fields?.billed_to?.errors).toEqualTypeOf<Messages>();
  expectTypeOf(fields?.billed_to?.properties?.zip_code?.errors).toEqualTypeOf<Messages>();
  expectTypeOf(fields?.home?.properties?.zip_code?.errors).toEqualTypeOf<Messages>();
  expectTypeOf(fields?.total?.errors).toEqualTypeOf<Messages>();
  expectTypeOf(fields?.payer?.properties?.last_four?.errors).toEqualTypeOf<Messages>();
  expectTypeOf(fields?.sub_orders?.items?.[0]?.properties?.is_paid?.errors).toEqualTypeOf<Messages>();
  // @ts-expect-error no such name
  fields?.is_payed;
});

test("the result is still Zod's", () => {
  const result = User.safeParse(0);
  const zods: z.ZodSafeParseResult<User> = result;
  const error: z.ZodError<User> | undefined = result.error;
  const dataOf = <Data>(given: z.ZodSafeParseResult<Data>): Data => given.data as Data;
  expectTypeOf(dataOf(result)).toEqualTypeOf<User>();
  expectTypeOf(User).toExtend<z.ZodType<User> & AnyWire<User>>();
  const read = <T extends z.ZodType>(schema: T): z.ZodSafeParseResult<z.output<T>> =>
    wire(schema).policy(snake).safeParseJson("");
  let again = User.safeParse(error);
  again = again.success ? zods : read(User.unwrap());
  expectTypeOf(wire(User.unwrap()).safeParse(again)).toEqualTypeOf<z.ZodSafeParseResult<User>>();
});

test("a result that need not be Zod's has no decoded names", () => {
  const { error } = {} as WireResult<typeof User>;
  if (!error) return;
  expectTypeOf(z.flattenError(error).fieldErrors).toEqualTypeOf<{ display_name?: string[] }>();
});
