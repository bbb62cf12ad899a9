import swagger from "@fastify/swagger";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import Fastify from "fastify";
import { jsonSchemaTransform, serializerCompiler, validatorCompiler } from "fastify-type-provider-zod";
import { describe, expect, test } from "vitest";
import { fromQuery, wire } from "wireshape";
import wireshape from "wireshape/fastify";
import * as mini from "wireshape/mini";
import * as z from "zod";
import * as zm from "zod/mini";

const snake = { casing: "snake_case" } as const;
const User = wire(z.object({ userId: z.int64(), nickName: z.string().optional() }))
  .policy(snake)
  .describe("A user");
const USER = {
  type: "object",
  description: "A user",
  properties: { user_id: { type: "integer", format: "int64" }, nick_name: { type: "string" } },
  required: ["user_id"],
};
const tree = z.object({
  nodeId: z.number(),
  get subTrees() {
    return z.array(tree);
  },
});
const Tree = wire(tree).policy(snake);

describe.each([
  ["before the plugin", {}],
  ["after the plugin", { late: true }],
  ["with fastify-type-provider-zod's transform", { transform: jsonSchemaTransform }],
])("@fastify/swagger, %s", (_, { late, transform }) => {
  async function documentOf(options, method = "post") {
    const app = Fastify();
    if (late) await app.register(wireshape);
    await app.register(swagger, { openapi: { openapi: "3.1.0" }, transform });
    if (!late) await app.register(wireshape);
    app.register(async (child) => child[method]("/users", options, () => ""), { prefix: "/v1" });
    await app.ready();
    const { paths, components } = app.swagger();
    expect(await new Validator().validate(structuredClone(app.swagger()))).toEqual({ valid: true });
    const { requestBody, responses, tags } = paths["/v1/users"][method];
    const schemaOf = (part) => part?.content["application/json"].schema;
    const accepts = (part) => (value) =>
      new Ajv({ strict: false, validateFormats: false }).validate(
        { allOf: [schemaOf(part)], components },
        value,
      );
    return { requestBody, responses, tags, schemaOf, accepts };
  }

  test("request and response are in wire form", async () => {
    const response = { 201: User, 200: { content: { "application/json": { schema: z.array(User) } } } };
    const { requestBody, responses, tags, schemaOf } = await documentOf({
      schema: { body: User, response, tags: ["users"] },
    });
    expect([schemaOf(requestBody), schemaOf(responses[201]), tags]).toEqual([USER, USER, ["users"]]);
    expect(schemaOf(responses[200])).toEqual({ type: "array", items: USER });
  });

  test("so is a mini wire", async () => {
    const Mini = mini.wire(zm.object({ userId: zm.int64() })).policy(snake);
    const { requestBody, responses, schemaOf } = await documentOf({
      schema: { body: Mini, response: { 200: zm.array(Mini) } },
    });
    expect([schemaOf(requestBody).required, schemaOf(responses[200]).items.required]).toEqual([
      ["user_id"],
      ["user_id"],
    ]);
  });

  test("a recursive schema is a component", async () => {
    const Forest = z.object({ one: Tree.meta({ id: `Tree${late}${!transform}` }), other: Tree });
    const { requestBody, responses, accepts } = await documentOf({
      schema: { body: Tree, response: { 200: Forest } },
    });
    const [good, bad] = ["node_id", "nodeId"].map((name) => ({
      node_id: 1,
      sub_trees: [{ [name]: 2, sub_trees: [] }],
    }));
    expect([good, bad].map(accepts(requestBody))).toEqual([true, false]);
    const forests = [
      { one: good, other: good },
      { one: bad, other: good },
      { one: good, other: bad },
    ];
    expect(forests.map(accepts(responses[200]))).toEqual([true, false, false]);
  });

  test("a patch may leave members out and remove them, except in an array", async () => {
    const { requestBody, accepts } = await documentOf(
      {
        schema: { body: z.object({ user: User, tree: Tree }) },
        config: { wireshape: { current: () => ({}) } },
      },
      "patch",
    );
    const good = [
      {},
      { user: { nick_name: null } },
      { tree: { sub_trees: [{ node_id: 1, sub_trees: [] }] } },
    ];
    const bad = [{ user: { user_id: null } }, { user: { user_id: "" } }, { tree: { sub_trees: [{}] } }];
    expect([...good, ...bad].map(accepts(requestBody))).toEqual([true, true, true, false, false, false]);
  });
});

test("beside fastify-type-provider-zod, wireshape has the bodies and the wires, and it has the rest", async () => {
  const app = Fastify().setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  await app.register(wireshape);
  const schema = {
    body: User,
    querystring: z.object({ status: z.coerce.number() }),
    response: { 200: User, 201: z.object({ nickName: z.string() }) },
  };
  app.post("/", { schema }, (request, reply) => reply.code(request.query.status).send(request.body));
  const send = (status, payload = '{"user_id":9007199254740993}') =>
    app.inject({
      method: "POST",
      url: `/?status=${status}`,
      payload,
      headers: { "content-type": "application/json" },
    });
  expect((await send(200)).body).toBe('{"user_id":9007199254740993}');
  expect((await send(201, '{"user_id":1,"nick_name":"a"}')).body).toBe('{"nickName":"a"}');
  expect((await send(201)).json().code).toBe("FST_ERR_RESPONSE_SERIALIZATION");
  expect([(await send("x")).json().code, (await send(200, "{}")).statusCode]).toEqual([
    "FST_ERR_VALIDATION",
    422,
  ]);
});

test("with that package, fromQuery reads and documents the query and the path", async () => {
  const app = Fastify().setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  await app.register(swagger, { openapi: {}, transform: jsonSchemaTransform });
  await app.register(wireshape);
  const [params, querystring] = [{ userId: z.int64() }, { nickName: z.string().optional() }].map((shape) =>
    fromQuery(wire(z.object(shape)).policy(snake)),
  );
  const schema = { params, querystring, response: { 200: User } };
  app.get("/:user_id", { schema }, (request) => ({ ...request.params, ...request.query }));
  expect((await app.inject("/9007199254740993?nick_name=a")).body).toBe(
    '{"user_id":9007199254740993,"nick_name":"a"}',
  );
  expect(await new Validator().validate(structuredClone(app.swagger()))).toEqual({ valid: true });
  expect(
    app.swagger().paths["/{user_id}"].get.parameters.map((it) => [it.in, it.name, it.schema.type]),
  ).toEqual([
    ["query", "nick_name", "string"],
    ["path", "user_id", "integer"],
  ]);
});
