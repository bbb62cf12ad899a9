import type { IncomingMessage } from "node:http";
import express from "express";
import Fastify, { type FastifyRequest } from "fastify";
import { type Context, Hono } from "hono";
import { hc } from "hono/client";
import { expectTypeOf, test } from "vitest";
import { wire } from "wireshape";
import { body as expressBody, reply as expressReply } from "wireshape/express";
import wireshape, { type WireshapeTypeProvider } from "wireshape/fastify";
import { body as honoBody, reply as honoReply } from "wireshape/hono";
import { jsonResponse, type ProblemError, readBody, readResponse } from "wireshape/http";
import * as z from "zod";

const Order = wire(z.object({ orderId: z.int64() })).policy({ casing: "snake_case" });
type Order = { orderId: bigint };

test("readBody", async () => {
  const result = await readBody({} as IncomingMessage, Order, { current: { orderId: 1n } });
  if (result.success) expectTypeOf(result.data).toEqualTypeOf<Order>();
  else expectTypeOf(result.problem.status).toEqualTypeOf<400 | 413 | 415 | 422>();
  // @ts-expect-error current is a decoded value
  readBody(new Response(), Order, { current: { order_id: 1n } });
});

test("Express", () => {
  express().patch(
    "/:id",
    expressBody(Order, { current: async (req) => ({ orderId: BigInt(`${req.params.id}`) }) }),
    (req, res) => {
      expectTypeOf(req.body).toEqualTypeOf<Order>();
      expectTypeOf(req.params.id).toBeString();
      res.json({ anything: 1 });
    },
  );
});

test("Hono", () => {
  new Hono<{ Variables: { user: string } }>()
    .post("/", honoBody(Order), (c) => {
      expectTypeOf(c.req.valid("json")).toEqualTypeOf<Order>();
      expectTypeOf(c.get("user")).toBeString();
      return c.text("");
    })
    .patch(
      "/:id",
      honoBody(Order, { current: (c) => ({ orderId: BigInt(c.req.param("id") ?? 0) }) }),
      (c) => {
        expectTypeOf(c.req.valid("json")).toEqualTypeOf<Order>();
        return c.text("");
      },
    );
});

test("Fastify", async () => {
  const app = Fastify().withTypeProvider<WireshapeTypeProvider>();
  await app.register(wireshape, { maxBytes: 1 });
  app.patch(
    "/",
    { schema: { body: Order }, config: { wireshape: { current: (request) => request.id } } },
    (request) => {
      expectTypeOf(request.body).toEqualTypeOf<Order>();
    },
  );
});

test("a reply takes the decoded value", () => {
  expectTypeOf(jsonResponse(Order, { orderId: 1n })).toEqualTypeOf<Response>();
  // @ts-expect-error the wire form
  jsonResponse(Order, { order_id: 1n });
  express().post("/:id", expressBody(Order), (req, res) => {
    expressReply(res.status(201), Order, req.body);
    // @ts-expect-error the wire form
    expressReply(res, Order, { order_id: 1n });
  });
});

test("hc knows the reply as JSON.parse gives it, and the problems", async () => {
  const app = new Hono().post("/orders", honoBody(Order), (c) =>
    c.req.query("x") ? c.json({ gone: true }, 404) : honoReply(c, Order, c.req.valid("json"), 201),
  );
  const response = await hc<typeof app>("").orders.$post({ json: { order_id: 1n } });
  expectTypeOf(response.status).toEqualTypeOf<201 | 404 | 400 | 413 | 415 | 422>();
  if (response.status === 201) expectTypeOf(await response.json()).toEqualTypeOf<{ order_id: number }>();
  if (response.status === 422)
    expectTypeOf((await response.json()).errors[0]?.pointer).toEqualTypeOf<string | undefined>();
  // @ts-expect-error the wire form
  new Hono().get("/", (c) => honoReply(c, Order, { order_id: 1n }));
});

test("Hono's `current` names the context that it needs", () => {
  type App = { Variables: { user: string } };
  const current = (c: Context<App, "/:id">) => ({ orderId: BigInt(c.var.user + c.req.param("id")) });
  new Hono<App>().patch("/:id", honoBody(Order, { current }), (c) => {
    expectTypeOf(c.var.user).toBeString();
    return honoReply(c, Order, c.req.valid("json"));
  });
  // @ts-expect-error it gives a decoded value
  honoBody(Order, { current: (c: Context<App>) => c.var.user });
});

test("Fastify's `current` has the request of its route", () => {
  const app = Fastify().withTypeProvider<WireshapeTypeProvider>();
  const params = z.object({ id: z.number() });
  app.patch(
    "/:id",
    {
      schema: { body: Order, params },
      config: { wireshape: { current: (request) => expectTypeOf(request.params.id).toBeNumber() } },
    },
    (request) => expectTypeOf(request.body).toEqualTypeOf<Order>(),
  );
  app.patch<{ Params: { id: string } }>(
    "/:id",
    {
      schema: { body: Order },
      config: { wireshape: { current: (request) => expectTypeOf(request.params.id).toBeString() } },
    },
    (request) => request.params.id,
  );
  app.route({
    method: "PATCH",
    url: "/:id",
    config: {
      wireshape: { current: (request: FastifyRequest<{ Params: { id: string } }>) => request.params.id },
    },
    handler: () => "",
  });
});

test("Fastify's other routes keep their types, and a reply is decoded", () => {
  const app = Fastify().withTypeProvider<WireshapeTypeProvider>();
  const schema = { body: { content: { "application/json": { schema: Order } } }, response: { 200: Order } };
  app.post(
    "/",
    {
      schema,
      config: { wireshape: { maxBytes: 1 } },
      preHandler: async (request) => expectTypeOf(request.body).toEqualTypeOf<Order>(),
    },
    (request) => request.body,
  );
  app.post("/", { schema, config: { wireshape: false } }, (request, reply) => {
    reply.send(request.body);
    // @ts-expect-error the wire form
    reply.send({ order_id: 1n });
  });
  app.post("/", { config: { mine: 1 } }, (request) =>
    expectTypeOf(request.routeOptions.config.mine).toBeNumber(),
  );
  app.post("/", { config: { mine: 1, wireshape: { current: (request) => request.id } } }, (request) =>
    expectTypeOf(request.routeOptions.config.mine).toBeNumber(),
  );
  const load = (request: FastifyRequest) => request.id;
  const config = { wireshape: { current: load, inPlace: true } };
  app.patch("/", { schema, config }, (request) => request.body);
});

const User = wire(z.object({ id: z.int(), role: z.string(), nickName: z.string().optional() })).policy({
  casing: "snake_case",
});
const Change = User.pick({ nickName: true });
type User = z.output<typeof User>;
declare const row: User;
const find = async (_id: unknown): Promise<User> => row;

test("a patch through a narrow wire keeps the type of the stored value's other members", async () => {
  const result = await readBody({} as IncomingMessage, Change, { current: row });
  expectTypeOf(result.data).toEqualTypeOf<User | undefined>();
  expectTypeOf((await readBody({} as IncomingMessage, Change)).data).toEqualTypeOf<
    z.output<typeof Change> | undefined
  >();

  express()
    .patch("/:id", expressBody(Change, { current: (req) => find(req.params.id) }), (req, res) => {
      expectTypeOf(req.body).toEqualTypeOf<User>();
      expressReply(res, User, req.body);
    })
    .post("/", expressBody(Change), (req) => expectTypeOf(req.body).toEqualTypeOf<z.output<typeof Change>>());

  new Hono().patch("/:id", honoBody(Change, { current: (c) => find(c.req.param("id")) }), (c) => {
    expectTypeOf(c.req.valid("json")).toEqualTypeOf<User>();
    return honoReply(c, User, c.req.valid("json"));
  });
});

test("so does Fastify, however the route is added", () => {
  const app = Fastify().withTypeProvider<WireshapeTypeProvider>();
  const schema = { body: Change, response: { 200: User } };
  const current = (request: FastifyRequest<{ Params: { id: string } }>) => find(request.params.id);
  app.patch("/:id", { schema, config: { wireshape: { current } } }, (request) => {
    expectTypeOf(request.body).toEqualTypeOf<User>();
    return request.body;
  });
  app.patch(
    "/:id",
    { schema, config: { wireshape: { current: (request) => find(request.id) } } },
    (request) => {
      expectTypeOf(request.body).toEqualTypeOf<User>();
      return request.body;
    },
  );
  app.patch("/:id", {
    schema,
    config: { wireshape: { current: (request) => new Map<string, User>().get(request.id) } },
    handler(request) {
      expectTypeOf(request.body).toEqualTypeOf<User>();
      return request.body;
    },
  });
  app.route({
    method: "PATCH",
    url: "/:id",
    schema,
    config: { wireshape: { current: (request) => find(request.id) } },
    handler(request) {
      expectTypeOf(request.body).toEqualTypeOf<User>();
      return request.body;
    },
  });
  app.route({
    method: "POST",
    url: "/",
    schema: { body: Change },
    config: { wireshape: { onProblem: "throw" } },
    handler: (request) => expectTypeOf(request.body).toEqualTypeOf<z.output<typeof Change>>(),
  });
  app.patch<{ Body: { mine: 1 } }>(
    "/",
    { schema, config: { wireshape: { current: () => row } } },
    (request) => expectTypeOf(request.body).toEqualTypeOf<{ mine: 1 }>(),
  );
});

test("hc knows a reply as it is written", async () => {
  const Task = z.object({ done: z.boolean().default(false), n: z.coerce.number() });
  const Sparse = wire(Task).policy({ defaults: "omit" });
  const app = new Hono()
    .get("/plain", (c) => honoReply(c, Task, { done: true, n: 1 }))
    .get("/wire", (c) => honoReply(c, wire(Task), { done: true, n: 1 }))
    .get("/sparse", (c) => honoReply(c, Sparse, { done: true, n: 1 }));
  const client = hc<typeof app>("");
  expectTypeOf(await (await client.plain.$get()).json()).toEqualTypeOf<{ done: boolean; n: number }>();
  expectTypeOf(await (await client.wire.$get()).json()).toEqualTypeOf<{ done: boolean; n: number }>();
  expectTypeOf((await (await client.sparse.$get()).json()).done).toEqualTypeOf<boolean | undefined>();
});

test("hc doesn't take the answer of an app's error handler for a problem", async () => {
  const app = new Hono().post("/", honoBody(Order, { onProblem: "throw" }), (c) =>
    honoReply(c, Order, c.req.valid("json")),
  );
  const response = await hc<typeof app>("").index.$post({ json: { order_id: 1n } });
  if (response.ok) expectTypeOf(await response.json()).toEqualTypeOf<{ order_id: number }>();
  else expectTypeOf(await response.json()).not.toHaveProperty("errors");
  expectTypeOf<ProblemError["statusCode"]>().toEqualTypeOf<400 | 413 | 415 | 422>();
  // @ts-expect-error it has two settings
  honoBody(Order, { onProblem: "ignore" });

  const result = await readResponse(response, Order);
  if (result.success) expectTypeOf(result.data).toEqualTypeOf<Order>();
  else expectTypeOf(result.kind).toEqualTypeOf<"problem" | "status" | "invalid">();
});
