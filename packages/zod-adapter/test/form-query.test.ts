import { once } from "node:events";
import { createRoute, OpenAPIHono } from "@hono/zod-openapi";
import { Validator } from "@seriousme/openapi-schema-validator";
import express5 from "express";
import express4 from "express-4";
import { Hono } from "hono";
import { validator } from "hono/validator";
import { describe, expect, onTestFinished, test } from "vitest";
import { recase, tagged, wire } from "wireshape";
import { fieldErrors, parseForm } from "wireshape/form";
import * as z from "zod";
// By its path, since only the main entry has it, and these tests also run with the small entry's wires.
import { fromQuery } from "../src/index.js";
import { issuesOf, zodHas } from "./support/issues.js";

const snake = { casing: "snake_case" } as const;
const Filter = wire(
  z.object({
    searchText: z.string().min(2).describe("What to find"),
    pageSize: z.int().max(100).default(20),
    onlyOpen: z.boolean(),
    tagIds: z.array(z.int64()),
    since: z.date().optional().describe("The first day"),
    total: z.object({ atLeast: z.number(), atMost: z.number().optional() }).optional(),
  }),
).policy({ ...snake, dates: "unixSeconds" });
const Query = fromQuery(Filter);

/** What a handler was given, or the names of the fields at fault. */
const describeResult = ({ data, error }) =>
  error ? `${Object.keys(fieldErrors(error))}` : Filter.stringify(data);

const QUERIES = [
  ["search_text=ab", '{"search_text":"ab","page_size":20,"only_open":false,"tag_ids":[]}'],
  [
    "search_text=12&page_size=&only_open=false&tag_ids=9007199254740993&since=1970-01-02",
    '{"search_text":"12","page_size":20,"only_open":false,"tag_ids":[9007199254740993],"since":86400}',
  ],
  [
    "search_text=ab&only_open=on&tag_ids[]=1&tag_ids[]=2&total[at_least]=1.5",
    '{"search_text":"ab","page_size":20,"only_open":true,"tag_ids":[1,2],"total":{"at_least":1.5}}',
  ],
  [
    "search_text=ab&tag_ids[0]=1&tag_ids[1]=2&total.at_least=1",
    '{"search_text":"ab","page_size":20,"only_open":false,"tag_ids":[1,2],"total":{"at_least":1}}',
  ],
  ["search_text=a&page_size=0x1F", "page_size,search_text"],
  ["search_text=ab&search_text=cd", "search_text"],
  ["search_text=ab&tag_ids[999999999]=1", "tag_ids.999999999"],
];

async function expectAnswers(get) {
  for (const [query, answer] of QUERIES) expect(await (await get(`/?${query}`)).text(), query).toBe(answer);
}

test.each([
  ["4", express4],
  ["5", express5],
])("reads req.query of Express %s", async (_, express) => {
  const server = express()
    .get("/", (request, response) => response.send(describeResult(Query.safeParse(request.query))))
    .listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  await expectAnswers((path) => fetch(`http://127.0.0.1:${server.address().port}${path}`));
});

test("works in Hono's own validator", async () => {
  const check = validator("query", (value) => Query.safeParse(value));
  await expectAnswers(
    new Hono().get("/", check, (c) => c.text(describeResult(c.req.valid("query")))).request,
  );
});

test("reads searchParams as Next gives them, and refuses the promise of them", () => {
  const searchParams = { search_text: "ab", tag_ids: ["1", "2"], since: undefined };
  expect(Query.parse(searchParams)).toEqual({
    searchText: "ab",
    pageSize: 20,
    onlyOpen: false,
    tagIds: [1n, 2n],
  });
  expect(Query.parse(new URLSearchParams("search_text=ab")).searchText).toBe("ab");
  expect(issuesOf(fromQuery(z.object({})).safeParse(Promise.resolve({})))).toEqual(["invalid_type@"]);
});

test("keeps the limits, and refuses what is no text", () => {
  const Any = fromQuery(z.unknown(), { maxEntries: 2 });
  const cyclic = {};
  cyclic.a = cyclic;
  expect(
    [{ a: ["1", "2", "3"] }, cyclic, { a: { b: 1 } }, JSON.parse('{"a":{"__proto__":"1"}}')].flatMap(
      (query) => issuesOf(Any.safeParse(query)),
    ),
  ).toEqual(["too_large@", "too_deep@a", "invalid_type@a.b", "proto_key@a.__proto__"]);
});

test("is a Zod schema: it can be copied, refined, nested, awaited and encoded with", async () => {
  const Page = fromQuery(z.object({ page: z.int(), tags: z.array(z.string()) }));
  const Refined = Page.describe("A page").refine(({ page }) => page > 1);
  expect([Refined.parse({ page: "2" }), Refined.safeParse({ page: "1" }).success]).toEqual([
    { page: 2, tags: [] },
    false,
  ]);
  for (const around of [(schema) => schema, wire]) {
    const Request = around(z.object({ query: Page }));
    expect(Request.parse({ query: { page: "2" } })).toEqual({ query: { page: 2, tags: [] } });
    expect(issuesOf(Request.safeParse({ query: { page: "x" } }))).toEqual(["invalid_format@query.page"]);
  }
  expect(await fromQuery(z.object({ n: z.int().refine(async () => true) })).parseAsync({ n: "1" })).toEqual({
    n: 1,
  });
  expect(z.encode(Page, { page: 2, tags: ["a", "b"] })).toEqual({ page: "2", tags: ["a", "b"] });
});

test.runIf(z.compile)("z.compile leaves its reading as it is", () => {
  const schema = z.object({ note: z.string().optional(), done: z.boolean().optional() });
  expect(z.compile(fromQuery(schema)).parse({ note: "" })).toEqual(parseForm(schema, [["note", ""]]));
});

describe.runIf(zodHas(6))("@hono/zod-openapi", () => {
  const responses = { 200: { description: "" } };
  async function parametersOf(request, path = "/") {
    const app = new OpenAPIHono().openapi(createRoute({ method: "get", path, request, responses }), (c) =>
      c.text(""),
    );
    const info = { title: "", version: "1" };
    app.doc("/doc/3.0", { openapi: "3.0.3", info }).doc31("/doc/3.1", { openapi: "3.1.0", info });
    const found = [];
    for (const version of ["3.0", "3.1"]) {
      const document = await (await app.request(`/doc/${version}`)).json();
      expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
      found.push(document.paths[path].get.parameters);
    }
    return Object.fromEntries(found[1].map(({ name, ...parameter }) => [name, parameter]));
  }

  test("reads a query and a path", async () => {
    const Path = fromQuery(wire(z.object({ orderId: z.int64() })).policy(snake));
    const app = new OpenAPIHono({
      defaultHook: (result, c) => (result.success ? undefined : c.text(describeResult(result))),
    })
      .openapi(createRoute({ method: "get", path: "/", request: { query: Query }, responses }), (c) =>
        c.text(describeResult({ data: c.req.valid("query") })),
      )
      .openapi(
        createRoute({ method: "get", path: "/{order_id}", request: { params: Path }, responses }),
        (c) => c.text(`${c.req.valid("param").orderId + 1n}`),
      );
    await expectAnswers(app.request);
    expect(await (await app.request("/9007199254740992")).text()).toBe("9007199254740993");
    expect(await (await app.request("/1e3")).text()).toBe("order_id");
    expect(await parametersOf({ params: Path }, "/{order_id}")).toMatchObject({
      order_id: { in: "path", required: true, schema: { type: "integer", format: "int64" } },
    });
  });

  test("documents each parameter as it is read", async () => {
    const parameters = await parametersOf({ query: Query });
    expect(parameters).toMatchObject({
      search_text: { in: "query", required: true, description: "What to find", schema: { minLength: 2 } },
      page_size: { required: false, schema: { type: "integer", maximum: 100, default: 20 } },
      only_open: { required: false, schema: { type: "boolean" } },
      tag_ids: { required: false, schema: { type: "array", items: { type: "integer" } } },
      since: {
        description: "The first day",
        schema: { anyOf: [{ format: "date-time" }, { format: "date" }] },
      },
      "total.at_least": { required: false, schema: { type: "number" } },
    });
    expect(Object.keys(parameters)).toHaveLength(7);
  });

  test("documents a schema that is recased, or has transforms", async () => {
    const page = z.preprocess((given) => given ?? {}, z.object({ page_size: z.int().default(5) }));
    const sent = z.object({ zip_code: z.int(), sort_by: z.string().transform((text) => text.trim()), page });
    const Recased = fromQuery(recase(wire(sent).policy({ transforms: "transparent" }), "camelCase"));
    expect(Recased.parse({ zip_code: "1", sort_by: "a " })).toEqual({
      zipCode: 1,
      sortBy: "a",
      page: { pageSize: 5 },
    });
    expect(await parametersOf({ query: Recased })).toMatchObject({
      zip_code: { required: true, schema: { type: "integer" } },
      sort_by: { required: true, schema: { type: "string" } },
      "page.page_size": { required: false, schema: { type: "integer", default: 5 } },
    });
  });

  test("documents variants, flattened fields, records and recursion", async () => {
    const tree = z.object({
      id: z.int(),
      get parent() {
        return tree.optional();
      },
    });
    const common = z.object({
      paging: z.object({ pageSize: z.int() }),
      labels: z.record(z.string(), z.string()),
      tree,
    });
    const Search = wire(common)
      .flatten("paging")
      .tagged("by", { name: z.object({ firstName: z.string() }), age: z.object({ age: z.int() }) })
      .policy(snake);
    expect(await parametersOf({ query: fromQuery(Search) })).toMatchObject({
      by: { required: true, schema: { anyOf: [{ enum: ["name"] }, { enum: ["age"] }] } },
      page_size: { required: true, schema: { type: "integer" } },
      first_name: { required: false },
      age: { required: false },
      labels: { style: "deepObject", required: false },
      "tree.id": { required: true },
      "tree.parent.id": { required: false },
    });
    const Open = tagged("by", { name: z.object({}) }, { fallback: "other", default: "name" });
    expect((await parametersOf({ query: fromQuery(Open) })).by).toEqual({
      in: "query",
      required: false,
      schema: { type: "string" },
    });
  });
});
