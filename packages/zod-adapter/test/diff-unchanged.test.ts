import { expect, test } from "vitest";
import { wire } from "wireshape";
import { diff, diffAsync, diffJson, safeDiff } from "wireshape/edit";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

const list = z.string().transform((text) => text.split(","));
const User = wire(
  z
    .object({
      fullName: z.string(),
      roles: list,
      home: z.object({ site: z.string().transform((text) => new URL(text)), city: z.string() }),
      page: z.preprocess((value) => value ?? {}, z.object({ size: z.int().optional() })),
      past: z.array(z.object({ roles: list, year: z.int() })),
    })
    .refine((user) => user.fullName !== "nobody"),
).policy({ casing: "snake_case" });
const read = () =>
  User.parse({
    full_name: "Ada",
    roles: "a,b",
    home: { site: "https://example.com", city: "Bern" },
    page: null,
    past: [{ roles: "c", year: 1 }],
  });

test("a one-way transform on an untouched field is no obstacle", async () => {
  const after = { ...read(), fullName: "Bo", home: { ...read().home, city: "Oslo" } };
  const patch = { full_name: "Bo", home: { city: "Oslo" } };
  expect(diff(User, read(), read())).toEqual({});
  expect(diff(User, read(), after)).toEqual(patch);
  expect(await diffAsync(User, read(), after)).toEqual(patch);
  expect(diffJson(User, read(), after)).toBe(JSON.stringify(patch));
  expect(issuesOf(safeDiff(User, read(), { ...after, fullName: "nobody" }))).toEqual(["custom@"]);
});

test.each([
  ["changes", { roles: ["a"] }],
  ["is an instance that changes", { home: { site: new URL("https://example.org"), city: "Bern" } }],
  ["has the value of another field", { roles: ["c"] }],
  ["is in an array that has to be sent", { past: [{ roles: ["c"], year: 2 }] }],
])("it still is one where it %s", (_, change) => {
  expect(() => diff(User, read(), { ...read(), ...change })).toThrow(/transform/);
});

test("in a reused element it is none", () => {
  const Past = wire(z.array(z.object({ id: z.int(), roles: list, year: z.int() }))).reuseOnMerge({
    by: "id",
  });
  const before = [{ id: 1, roles: ["c"], year: 1 }];
  expect(diff(Past, before, [{ id: 1, roles: ["c"], year: 2 }])).toEqual([{ id: 1, year: 2 }]);
});

test("nor is an untouched default that its own schema refuses", () => {
  const limits = z.object({ max: z.int().default(5), min: z.int() });
  const Config = z.object({ port: z.int().min(1).default(0), limits: limits.default({}), host: z.string() });
  const before = Config.parse({ host: "a" });
  expect(diff(Config, before, { ...before, host: "b" })).toEqual({ host: "b" });
  expect(diff(Config, before, { ...before, port: 80 })).toEqual({ port: 80 });
  const after = { ...before, limits: { max: 5, min: 1 } };
  expect(wire(Config).merge(before, diff(Config, before, after))).toEqual(after);
  expect(issuesOf(safeDiff(Config, before, { ...before, port: -1 }))).toEqual(["too_small@port"]);
});

test("a union still writes the option that takes its value", () => {
  const day = z.codec(z.string(), z.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toJSON(),
  });
  const Log = z.object({ roles: list, at: z.array(z.union([day, z.int()])) });
  expect(diff(Log, { roles: ["a"], at: [5] }, { roles: ["a"], at: [5, 6] })).toEqual({ at: [5, 6] });
});
