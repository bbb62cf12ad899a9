// The forms of schemas that their user can't change.
import { expect, test } from "vitest";
import { recase, wire, wireForm } from "wireshape";
import * as z from "zod";
import { validator } from "./support/form-cases.js";

const page = z.object({ pageSize: z.int(), sortBy: z.string().default("id") });
const transparent = { transforms: "transparent" } as const;

/** Ajv's verdicts on `data`, for the wire and for its three forms. */
const verdicts = (schema, data) =>
  [schema, ...["request", "reply", "patch"].map((as) => wireForm(schema, { as }))].map((form) =>
    validator(form, "input")(data),
  );

test.each([
  ["z.preprocess", z.preprocess((value) => value, page)],
  ["a pipe from anything", z.unknown().pipe(page)],
])("transparent transforms describe the schema behind %s", (_, field) => {
  const Query = wire(z.object({ page: field })).policy(transparent);
  expect(verdicts(Query, { page: { pageSize: "" } })).toEqual([false, false, false, false]);
  const Cased = Query.policy({ casing: "snake_case" }).strict();
  expect(verdicts(Cased, { page: { page_size: 1, sort_by: "" } })).toEqual([true, true, true, true]);
  expect(verdicts(Cased, { page: { page_size: 1 } })).toEqual([true, true, false, true]);
  expect(verdicts(Cased, { page: {} })).toEqual([false, false, false, true]);
  expect(verdicts(Cased, { page: { page_size: 1, typo: 1 } })).toEqual([false, false, false, false]);
  expect(verdicts(Cased, { page: null })).toEqual([false, false, false, false]);
});

test("they show a default behind a transform that reads back", () => {
  const email = z
    .string()
    .transform((text) => text.toLowerCase())
    .default("a@b.c");
  const User = wire(z.object({ theEmail: email })).policy({ ...transparent, casing: "snake_case" });
  expect(z.toJSONSchema(wireForm(User), { io: "input" }).properties.the_email).toEqual({
    type: "string",
    default: "a@b.c",
  });
});

test("a recased schema has its own names in every form, and the new ones in its output", () => {
  const address = z.object({ zip_code: z.string(), is_home: z.boolean().default(true) });
  const User = recase(
    z.object({ main_address: address.default({ zip_code: "1", is_home: false }) }),
    "camelCase",
  );
  expect(verdicts(User, { main_address: { zip_code: "", is_home: true } })).toEqual([true, true, true, true]);
  expect(verdicts(User, { main_address: { zipCode: "" } })).toEqual([false, false, false, true]);
  for (const schema of [User, wireForm(User)])
    expect(z.toJSONSchema(schema, { io: "input" }).properties.main_address.default).toEqual({
      zip_code: "1",
      is_home: false,
    });
  expect(validator(User, "output")(User.parse({}))).toBe(true);
  expect(z.toJSONSchema(User).required).toEqual(["mainAddress"]);
});
