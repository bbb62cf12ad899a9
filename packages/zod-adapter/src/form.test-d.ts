import { createRoute, OpenAPIHono } from "@hono/zod-openapi";
import { Hono } from "hono";
import { hc } from "hono/client";
import { validator } from "hono/validator";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { fieldErrors, parseForm, safeParseForm, safeParseFormAsync, toSearchParams } from "./form.js";
import type { Problem } from "./http.js";
import { fromQuery, wire } from "./index.js";

const snake = { casing: "snake_case" } as const;
const Filter = wire(
  z.object({
    searchText: z.string(),
    pageSize: z.int().default(20),
    onlyOpen: z.boolean(),
    states: z.array(z.enum(["new", "paid"])),
    total: z.object({ atLeast: z.number() }).optional(),
  }),
).policy(snake);
type Filter = z.output<typeof Filter>;

test("a form gives the decoded value, and takes it", async () => {
  expectTypeOf(parseForm(Filter, new FormData())).toEqualTypeOf<Filter>();
  expectTypeOf((await safeParseFormAsync(Filter, new URLSearchParams())).data).toEqualTypeOf<
    Filter | undefined
  >();
  // @ts-expect-error: a string is no form
  parseForm(Filter, "a=1");
  // @ts-expect-error: the value has decoded names
  toSearchParams(Filter, { search_text: "" });
});

test("an error has the wire names", () => {
  const { error } = safeParseForm(Filter, new FormData());
  if (error)
    expectTypeOf(z.flattenError(error).fieldErrors.search_text).toEqualTypeOf<string[] | undefined>();
});

test("fieldErrors takes a problem and either kind of error", () => {
  expectTypeOf(fieldErrors).toBeCallableWith({} as Problem);
  expectTypeOf(fieldErrors).toBeCallableWith({} as z.ZodError<Filter>);
  const { error } = safeParseForm(mini.object({}), new FormData());
  if (error) expectTypeOf(fieldErrors(error)).toEqualTypeOf<Record<string, string[]>>();
});

test("a route of @hono/zod-openapi gets decoded values, and its client sends texts under wire names", () => {
  const request = {
    query: fromQuery(Filter),
    params: fromQuery(wire(z.object({ shopId: z.int64() })).policy(snake)),
  };
  const route = createRoute({
    method: "get",
    path: "/{shop_id}",
    request,
    responses: { 200: { description: "" } },
  });
  const app = new OpenAPIHono().openapi(route, (c) => {
    expectTypeOf(c.req.valid("query")).toEqualTypeOf<Filter>();
    expectTypeOf(c.req.valid("param")).toEqualTypeOf<{ shopId: bigint }>();
    return c.text("");
  });
  const { $get } = hc<typeof app>("")[":shop_id"];
  const param = { shop_id: "1" };
  $get({ param, query: { search_text: "" } });
  $get({ param, query: { search_text: "", only_open: "true", states: ["new"], "total.at_least": "1" } });
  $get({ param, query: request.query.encode({} as Filter) });
  // @ts-expect-error: it is required
  $get({ param, query: {} });
  // @ts-expect-error: no such state
  $get({ param, query: { search_text: "", states: "lost" } });
  // @ts-expect-error: a decoded name
  $get({ param, query: { search_text: "", pageSize: "1" } });
});

test("so does a route with Hono's own validator", () => {
  const Query = fromQuery(Filter);
  new Hono().get(
    "/",
    validator("query", (value) => Query.parse(value)),
    (c) => {
      expectTypeOf(c.req.valid("query")).toEqualTypeOf<Filter>();
      return c.text("");
    },
  );
});
