import { expect, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";
import { issuesOf, zodHas } from "./support/issues.js";

test.runIf(zodHas(6))('wires keep their meaning under import "zod/compile"', async () => {
  // Not a literal, because the oldest supported Zod has no such module to resolve.
  const specifier = "zod/compile";
  await import(/* @vite-ignore */ specifier);
  let calls = 0;
  const User = wire(z.object({ userId: z.number().refine(() => ++calls) }))
    .policy({ casing: "snake_case" })
    .refine((user) => user.userId > 0, { path: ["userId"] });
  const List = z.array(User);
  expect(List.parse([{ user_id: 1 }])).toEqual([{ userId: 1 }]);
  expect(z.parse(User, { user_id: 1 })).toEqual({ userId: 1 });
  expect(calls).toBe(2);
  expect(issuesOf(List.safeParse([{ user_id: 0 }]))).toEqual(["custom@0.user_id"]);
  expect(z.encode(List, [{ userId: 1 }])).toEqual([{ user_id: 1 }]);
});
