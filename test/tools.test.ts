// Tools that look inside a schema. Each runs in this process, with no network.
import { extendZodWithOpenApi, OpenAPIRegistry, OpenApiGeneratorV31 } from "@asteasolutions/zod-to-openapi";
import { createRoute, OpenAPIHono } from "@hono/zod-openapi";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { OpenAPIGenerator } from "@orpc/openapi";
import { OpenAPIHandler } from "@orpc/openapi/fetch";
import { os } from "@orpc/server";
import { ZodToJsonSchemaConverter } from "@orpc/zod/zod4";
import { Validator } from "@seriousme/openapi-schema-validator";
import { generateText, Output, tool } from "ai";
import { MockLanguageModelV4 } from "ai/test";
import { zodFunction, zodResponseFormat } from "openai/helpers/zod";
import { describe, expect, onTestFinished, test } from "vitest";
import { fromQuery, numberText, rawJson, tagged, wire, wireForm } from "wireshape";
import { reply } from "wireshape/hono";
import * as mini from "wireshape/mini";
import * as z from "zod";
import * as zm from "zod/mini";

extendZodWithOpenApi(z);

const snake = { casing: "snake_case" } as const;
const Search = wire(
  z.object({ searchText: z.string().min(1).describe("What to find"), maxHits: z.int().default(10) }),
).policy(snake);
const Account = wire(
  z.object({ accountId: z.int64(), parentId: z.int64().nullable(), openedAt: z.date() }),
).policy(snake);
const ACCOUNT = {
  type: "object",
  properties: {
    account_id: { type: "integer", format: "int64" },
    parent_id: { type: ["integer", "null"], format: "int64" },
    opened_at: { type: "string", format: "date-time" },
  },
  required: ["account_id", "parent_id", "opened_at"],
};
const tree = z.object({
  nodeId: z.int(),
  get subTrees() {
    return z.array(tree);
  },
});
const Tree = wire(tree).policy(snake).strict();

const info = { openapi: "3.1.0", info: { title: "Accounts", version: "1" } };
async function validated(document) {
  const plain = JSON.parse(JSON.stringify(document));
  expect(await new Validator().validate(structuredClone(plain))).toEqual({ valid: true });
  return plain;
}
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ description: "", content: { "application/json": { schema } } });

describe("@asteasolutions/zod-to-openapi", () => {
  async function generate(schema) {
    const registry = new OpenAPIRegistry();
    registry.registerPath({ method: "get", path: "/", responses: { 200: json(schema) } });
    const document = await validated(new OpenApiGeneratorV31(registry.definitions).generateDocument(info));
    const { schemas } = document.components;
    const follow = (part) => (part.$ref ? follow(schemas[part.$ref.split("/").at(-1)]) : part);
    return {
      root: document.paths["/"].get.responses[200].content["application/json"].schema,
      schemas,
      follow,
    };
  }

  describe.each([
    ["a wire", (schema) => schema],
    ["its wireForm", wireForm],
  ])("%s", (_, given) => {
    test("has the wire names, and its 64-bit integers are required", async () => {
      expect((await generate(given(Account))).root).toEqual(ACCOUNT);
      expect((await generate(given(Search))).root).toMatchObject({
        properties: { search_text: { minLength: 1, description: "What to find" }, max_hits: { default: 10 } },
        required: ["search_text"],
      });
    });

    test("may recur under a policy", async () => {
      const { root, follow } = await generate(given(Tree));
      const kid = follow(follow(root).properties.sub_trees.items);
      expect(kid).toMatchObject({ required: ["node_id", "sub_trees"], additionalProperties: false });
      expect(follow(kid.properties.sub_trees.items)).toBe(kid);
    });

    test("keeps the name and the metadata of .openapi()", async () => {
      const Named = Account.openapi("Opened", { deprecated: true });
      const { root, schemas } = await generate(given(wire(z.object({ one: Named, list: z.array(Named) }))));
      expect([root.properties.one, root.properties.list.items]).toEqual([ref("Opened"), ref("Opened")]);
      expect(schemas).toEqual({ Opened: { ...ACCOUNT, deprecated: true } });
      expect((await generate(given(Named))).root).toEqual(ref("Opened"));
    });

    test("keeps the names of wires that hold wires", async () => {
      const Owner = wire(z.object({ theAccount: Account })).policy(snake);
      const shape = { a: Owner.meta({ id: "ById" }), b: Owner.openapi("ByName").optional() };
      const { root, schemas } = await generate(given(wire(z.object(shape))));
      expect([root.properties, root.required]).toEqual([{ a: ref("ById"), b: ref("ByName") }, ["a"]]);
      expect(schemas.ByName.properties.the_account).toEqual(ACCOUNT);
    });

    test("shows defaults, examples and limits as they travel", async () => {
      const shape = {
        search: Search.default({ searchText: "a", maxHits: 1 }),
        shown: Search.meta({ example: { searchText: "b", maxHits: 2 } }),
        id: z.int64().positive().default(1n),
        tags: wire(z.array(z.string())).check(z.maxLength(2)),
      };
      expect((await generate(given(wire(z.object(shape))))).root.properties).toMatchObject({
        search: { default: { search_text: "a", max_hits: 1 } },
        shown: { example: { search_text: "b", max_hits: 2 } },
        id: { type: "integer", exclusiveMinimum: 0, default: 1 },
        tags: { maxItems: 2 },
      });
    });

    test("shows the wire's own example as it travels, however it was given", async () => {
      const [example, sent] = [
        { searchText: "b", maxHits: 2 },
        { search_text: "b", max_hits: 2 },
      ];
      for (const schema of [
        Search.meta({ example }),
        Search.openapi({ example }),
        Search.openapi({ example: sent }),
        Search.meta({ example }).openapi({ title: "A" }),
      ])
        expect((await generate(given(schema))).root.example).toEqual(sent);
    });

    test("has its variants as components, and a discriminator", async () => {
      const variants = {
        fox: z.object({ napHours: z.int() }).meta({ id: "Fox" }),
        owl: z.object({}).meta({ id: "Owl" }),
      };
      const [first, second] = ["petType", "kind"].map((key) => given(tagged(key, variants).policy(snake)));
      const { root, schemas } = await generate(z.object({ first, second }));
      const [fox, owl] = ["Fox-Variant", "Owl-Variant"].map(ref);
      expect(root.properties.first).toEqual({
        oneOf: [fox, owl],
        discriminator: { propertyName: "pet_type", mapping: { fox: fox.$ref, owl: owl.$ref } },
      });
      expect(root.properties.second.oneOf).toEqual([ref("Fox-Variant2"), ref("Owl-Variant2")]);
      expect([schemas["Fox-Variant"].required, schemas["Fox-Variant2"].required]).toEqual([
        ["pet_type", "nap_hours"],
        ["kind", "nap_hours"],
      ]);
    });

    test("may be tagged", async () => {
      const Pet = tagged("petType", { cat: z.object({ napHours: z.int() }) }, { fallback: "other" }).policy(
        snake,
      );
      expect((await generate(given(Pet))).root.anyOf.map((option) => option.required)).toEqual([
        ["pet_type", "nap_hours"],
        ["pet_type"],
      ]);
    });
  });

  test("no way of copying a wire changes it", async () => {
    const Id = wire(z.string());
    const copies = [
      Id.openapi({ deprecated: true }),
      Id.openapi("Id"),
      Id.meta({ title: "A" }),
      Id.check(z.minLength(1)),
      Id.clone().openapi("Copy"),
    ];
    const { root } = await generate(z.object({ ...copies, id: Id }));
    expect([root.properties[0], root.properties.id]).toEqual([
      { type: "string", deprecated: true },
      { type: "string" },
    ]);
    expect([copies[0].parseJson('"a"'), Id.parse("")]).toEqual(["a", ""]);
  });

  test("a wire that holds itself may be registered under a name", () => {
    const Folder = wire(
      z.object({
        get subFolders() {
          return z.array(Folder);
        },
      }),
    ).policy(snake);
    const registry = new OpenAPIRegistry();
    registry.register("Folder", Folder);
    const { schemas } = new OpenApiGeneratorV31(registry.definitions).generateComponents().components;
    expect(schemas.Folder.properties.sub_folders.items).toEqual(ref("Folder"));
  });

  test("a reply and a patch are components of their own", async () => {
    const Named = Search.openapi("Search");
    const { schemas } = await generate(
      z.tuple([Named, wireForm(Named, { as: "reply" }), wireForm(Named, { as: "patch" })]),
    );
    expect(Object.entries(schemas).map(([name, { required }]) => [name, required])).toEqual([
      ["Search", ["search_text"]],
      ["Search-Reply", ["search_text", "max_hits"]],
      ["Search-Patch", undefined],
    ]);
  });

  test("a form is a component by its own name, or by the id of its schema", async () => {
    const Named = Account.meta({ id: "NamedAccount" });
    const { root, schemas } = await generate(wireForm(z.object({ account: Named })).openapi("Owner"));
    expect([root, schemas.Owner.properties.account]).toEqual(
      ["Owner", "NamedAccount"].map((name) => ({ $ref: `#/components/schemas/${name}` })),
    );
    expect(schemas.NamedAccount).toEqual(ACCOUNT);
  });

  test("wireForm makes a mini wire readable", async () => {
    const Mini = mini
      .wire(zm.object({ homePage: zm.url(), visitCount: zm.optional(zm.int()) }))
      .policy(snake);
    expect((await generate(wireForm(Mini))).root).toMatchObject({
      properties: { home_page: { type: "string", format: "uri" }, visit_count: { type: "integer" } },
      required: ["home_page"],
    });
  });
});

test("@hono/zod-openapi decodes a request with a wire, and documents a reply by its form", async () => {
  const route = createRoute({
    method: "post",
    path: "/",
    request: { body: json(Search) },
    responses: { 200: json(wireForm(Account, { as: "reply" })) },
  });
  const app = new OpenAPIHono().openapi(route, (c) =>
    reply(
      c,
      Account,
      { accountId: 2n ** 53n + BigInt(c.req.valid("json").maxHits), parentId: null, openedAt: new Date(0) },
      200,
    ),
  );
  const post = (body) =>
    app.request("/", { method: "POST", body, headers: { "content-type": "application/json" } });
  expect(await (await post('{"search_text":"a","max_hits":1}')).text()).toBe(
    '{"account_id":9007199254740993,"parent_id":null,"opened_at":"1970-01-01T00:00:00.000Z"}',
  );
  expect((await post('{"searchText":"a"}')).status).toBe(400);
  const { requestBody, responses } = (await validated(app.getOpenAPI31Document(info))).paths["/"].post;
  await validated(app.getOpenAPIDocument({ ...info, openapi: "3.0.3" }));
  expect(requestBody.content["application/json"].schema.required).toEqual(["search_text"]);
  expect(responses[200].content["application/json"].schema).toEqual(ACCOUNT);
});

describe("oRPC", () => {
  async function describeRoute(procedure) {
    const generator = new OpenAPIGenerator({ schemaConverters: [new ZodToJsonSchemaConverter()] });
    const { paths } = await validated(await generator.generate({ call: procedure }, { info: info.info }));
    const { requestBody, responses } = paths["/call"].post;
    return [requestBody, responses[200]].map((part) => part.content["application/json"].schema);
  }
  const Leaves = wire(
    z.object({ theId: z.int64(), at: z.date(), price: numberText(), raw: rawJson() }),
  ).policy(snake);
  const time = { type: "string", format: "date-time" };

  test.each([
    [{}, { type: "integer" }, time],
    [{ bigints: "string", dates: "iso" }, { type: "string", pattern: expect.any(String) }, time],
    [{ dates: "unixSeconds" }, { type: "integer" }, { type: "number" }],
    [{ dates: "unixMillis" }, { type: "integer" }, { type: "integer" }],
  ])("shows bigints and dates under %j", async (policy, id, at) => {
    const Wire = Leaves.policy(policy);
    const [request, reply] = await describeRoute(
      os
        .input(Wire)
        .output(wireForm(Wire, { as: "reply" }))
        .handler(() => {}),
    );
    const { anyOf: [first] = [request.properties.the_id] } = request.properties.the_id;
    expect([first, reply.properties.the_id]).toMatchObject([id, id]);
    for (const schema of [request, reply])
      expect(schema).toMatchObject({
        properties: { at, price: { type: "number" } },
        required: ["the_id", "at", "price", "raw"],
      });
  });

  test("sees through wires nested at any depth", async () => {
    const nest = (inner, i) =>
      wire(z.object({ theList: z.array(inner) }))
        .policy(snake)
        .meta({ id: `Level${i}` });
    const [request] = await describeRoute(os.input([1, 2, 3].reduce(nest, Leaves)).handler(() => {}));
    const inner = [1, 2, 3].reduce((schema) => schema.properties.the_list.items, request);
    expect(inner.properties).toMatchObject({ at: time, price: { type: "number" } });
  });

  test("reads and documents the path and the query of a GET route by fromQuery", async () => {
    const Page = wire(
      z.object({ accountId: z.int64(), maxHits: z.int().default(10), isOpen: z.boolean() }),
    ).policy(snake);
    const call = os
      .route({ method: "GET", path: "/accounts/{account_id}" })
      .input(fromQuery(Page))
      .handler(({ input }) => Page.stringify(input));
    const request = new Request("http://localhost/accounts/9007199254740993?is_open=false");
    const { response } = await new OpenAPIHandler({ call }).handle(request);
    expect(await response.json()).toBe('{"account_id":9007199254740993,"max_hits":10,"is_open":false}');
    const generator = new OpenAPIGenerator({ schemaConverters: [new ZodToJsonSchemaConverter()] });
    const { paths } = await validated(await generator.generate({ call }, { info: info.info }));
    expect(
      paths["/accounts/{account_id}"].get.parameters.map((it) => [it.in, it.name, it.schema.type]),
    ).toEqual([
      ["path", "account_id", "integer"],
      ["query", "max_hits", "integer"],
      ["query", "is_open", "boolean"],
    ]);
  });

  test("decodes a request with the wire, and checks the encoded reply by its form", async () => {
    const Sent = Account.policy({ bigints: "string", dates: "iso" });
    const call = os
      .input(Sent)
      .output(wireForm(Sent, { as: "reply" }))
      .handler(({ input }) => Sent.encode({ ...input, parentId: input.accountId + 1n }));
    const sent = { account_id: "9007199254740993", parent_id: null, opened_at: "1970-01-01T00:00:00.000Z" };
    const init = {
      method: "POST",
      body: JSON.stringify(sent),
      headers: { "content-type": "application/json" },
    };
    const { response } = await new OpenAPIHandler({ call }).handle(
      new Request("http://localhost/call", init),
    );
    expect(await response.json()).toEqual({ ...sent, parent_id: "9007199254740994" });
  });
});

describe("the MCP SDK", () => {
  async function connect(config, handler) {
    const [server, client] = [
      new McpServer({ name: "s", version: "1" }),
      new Client({ name: "c", version: "1" }),
    ];
    server.registerTool("search", config, handler);
    const [near, far] = InMemoryTransport.createLinkedPair();
    await Promise.all([server.connect(far), client.connect(near)]);
    onTestFinished(() => client.close());
    const [listed] = (await client.listTools()).tools;
    return { listed, call: (args) => client.callTool({ name: "search", arguments: args }) };
  }
  const echo = (args) => ({ content: [{ type: "text", text: JSON.stringify(args) }] });

  test.each([
    ["a wire", Search, { searchText: "a", maxHits: 10 }],
    [
      "a refined and described wire",
      Search.refine(() => true).describe("A search"),
      { searchText: "a", maxHits: 10 },
    ],
    ["its wireForm", wireForm(Search), { search_text: "a" }],
  ])("lists the parameters of %s", async (_, inputSchema, handed) => {
    const { listed, call } = await connect({ inputSchema }, echo);
    expect(listed.inputSchema).toMatchObject({
      type: "object",
      properties: { search_text: { description: "What to find" }, max_hits: { default: 10 } },
      required: ["search_text"],
    });
    expect(await call({ search_text: "a" })).toEqual(echo(handed));
    expect((await call({ searchText: "a" })).isError).toBe(true);
  });

  test("checks structured content by a wireForm, and takes a recursive wire", async () => {
    const { listed, call } = await connect({ inputSchema: Tree, outputSchema: wireForm(Tree) }, (given) => ({
      content: [],
      structuredContent: given.nodeId ? Tree.encode(given) : given,
    }));
    expect(listed.outputSchema.required).toEqual(["node_id", "sub_trees"]);
    const sent = { node_id: 1, sub_trees: [{ node_id: 2, sub_trees: [] }] };
    expect((await call(sent)).structuredContent).toEqual(sent);
    expect((await call({ ...sent, node_id: 0 })).isError).toBe(true);
  });
});

test("OpenAI's helpers ask for the wire names of a wireForm, and take the answer", () => {
  const Step = tagged("stepType", {
    note: z.object({ noteText: z.string() }),
    link: z.object({ toId: z.int64() }),
  });
  const Plan = wire(
    z.object({ firstStep: Step, theTree: tree, maxSteps: z.int().default(3), remark: z.string().optional() }),
  ).policy({ ...snake, nulls: "absent" });
  const answer =
    '{"first_step":{"step_type":"link","to_id":9007199254740993},"the_tree":{"node_id":1,"sub_trees":[]},"max_steps":2,"remark":null}';
  const format = zodResponseFormat(wireForm(Plan), "plan");
  const called = zodFunction({ name: "plan", parameters: wireForm(Plan) });
  for (const schema of [format.json_schema.schema, called.function.parameters])
    expect(schema).toMatchObject({
      required: ["first_step", "the_tree", "max_steps", "remark"],
      additionalProperties: false,
    });
  expect([format.$parseRaw(answer), called.$parseRaw(answer)]).toEqual(Array(2).fill(JSON.parse(answer)));
  expect(() => format.$parseRaw(answer.replace("first_step", "firstStep"))).toThrow();
  expect(Plan.parseJson(answer).firstStep).toEqual({ stepType: "link", toId: 9007199254740993n });
});

describe("the ai SDK", () => {
  function modelSaying(part) {
    const usage = { inputTokens: { total: 1 }, outputTokens: { total: 1 } };
    return new MockLanguageModelV4({
      doGenerate: { content: [part], finishReason: { unified: "stop" }, usage, warnings: [] },
    });
  }

  test("shows the model a wire's wire form, and decodes its output", async () => {
    const model = modelSaying({ type: "text", text: '{"search_text":"a"}' });
    const { output } = await generateText({ model, prompt: "", output: Output.object({ schema: Search }) });
    expect(model.doGenerateCalls[0].responseFormat.schema.required).toEqual(["search_text"]);
    expect(output).toEqual({ searchText: "a", maxHits: 10 });
  });

  test("calls a tool with the decoded input", async () => {
    const model = modelSaying({
      type: "tool-call",
      toolCallId: "1",
      toolName: "search",
      input: '{"search_text":"a"}',
    });
    const search = tool({ inputSchema: Search, execute: async ({ searchText }) => searchText });
    const { toolResults } = await generateText({ model, prompt: "", tools: { search } });
    expect(model.doGenerateCalls[0].tools[0].inputSchema.required).toEqual(["search_text"]);
    expect(toolResults.map(({ output }) => output)).toEqual(["a"]);
  });
});
