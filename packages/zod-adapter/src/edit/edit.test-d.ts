import { expectTypeOf, test } from "vitest";
import { type Patch, wire } from "wireshape";
import {
  diff,
  diffJsonAsync,
  edit,
  editAsync,
  rewrite,
  rewriteAsync,
  safeDiff,
  safeEdit,
  safeRewrite,
} from "wireshape/edit";
import { readEntries } from "wireshape/stream";
import * as z from "zod";
import * as mini from "zod/mini";

const User = wire(z.object({ userId: z.int(), name: z.string().optional() })).policy({
  casing: "snake_case",
});
const user = { userId: 1 };

test("a string gives a string, and bytes give bytes", () => {
  expectTypeOf(rewrite(User, "{}", user)).toEqualTypeOf<string>();
  expectTypeOf(rewrite(User, new ArrayBuffer(0), user, { syntax: "jsonc" })).toEqualTypeOf<Uint8Array>();
  expectTypeOf(rewriteAsync(User, new Uint8Array(), user)).toEqualTypeOf<Promise<Uint8Array>>();
  expectTypeOf(safeRewrite(mini.int(), "1", 2).data).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: the value is in decoded form.
  rewrite(User, "{}", { user_id: 1 });
});

test("a change gets the decoded value, and returns one or nothing", () => {
  const text = edit(User, "{}", (draft) => {
    expectTypeOf(draft.userId).toEqualTypeOf<number>();
  });
  expectTypeOf(text).toEqualTypeOf<string>();
  expectTypeOf(editAsync(User, new Uint8Array(), async (draft) => draft)).toEqualTypeOf<
    Promise<Uint8Array>
  >();
  expectTypeOf(safeEdit(mini.int(), "1", (n) => n + 1).data).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: the value is in decoded form.
  edit(User, "{}", () => ({ user_id: 1 }));
  // @ts-expect-error: only the async forms wait.
  edit(User, "{}", async () => {});
});

test("an error has the wire names, and rewrite's result is still Zod's", () => {
  const { error } = safeEdit(User, "{}", () => {});
  if (error) expectTypeOf(z.flattenError(error).fieldErrors).toHaveProperty("user_id");
  const result = safeRewrite(User, "{}", user);
  if (result.error) expectTypeOf(z.flattenError(result.error).fieldErrors).toHaveProperty("user_id");
  expectTypeOf(result).toExtend<z.ZodSafeParseResult<string>>();
  expectTypeOf(safeRewrite(User, new Uint8Array(), user)).toExtend<z.ZodSafeParseResult<Uint8Array>>();
});

test("so has that of a record in a stream", async () => {
  for await (const result of readEntries(User, new Blob([]))) {
    if (result.success) expectTypeOf(result.key).toEqualTypeOf<string>();
    else expectTypeOf(z.flattenError(result.error).fieldErrors).toHaveProperty("user_id");
  }
});

test("a diff is a patch", () => {
  expectTypeOf(diff(User, user, user)).toEqualTypeOf<Patch<typeof User>>();
  expectTypeOf(diff(User, user, user).user_id).toEqualTypeOf<number | undefined>();
  expectTypeOf(safeDiff(z.object({ a: z.int() }), { a: 1 }, { a: 2 }).data?.a).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(diffJsonAsync(User, user, user)).toEqualTypeOf<Promise<string>>();
  // @ts-expect-error: both values are complete.
  diff(User, user, { name: "Jo" });
});

test("a copy may set a literal or a tuple", () => {
  const step = z.object({
    mode: z.enum(["dev", "prod"]),
    at: z.tuple([z.int(), z.int()]),
    tags: z.array(z.string()),
  });
  const text = edit(step, "", (draft) => ({ ...draft, mode: "prod", at: [1, 2], tags: ["a"] }));
  expectTypeOf(text).toEqualTypeOf<string>();
  edit(z.array(step), "", (list) => list.map((each) => ({ ...each, mode: "prod" })));
  editAsync(step, "", async (draft) => ({ ...draft, mode: "prod" }));
  // @ts-expect-error: no such mode.
  edit(step, "", (draft) => ({ ...draft, mode: "test" }));
});
