// The same routes on each framework: POST /orders, PATCH /orders/:id, DELETE /orders, whose body has a default,
// POST /parsed, whose body is read too early, and GET /broken, whose handler answers with a value that is no order.
import { once } from "node:events";
import { createServer } from "node:http";
import { createAdaptorServer } from "@hono/node-server";
import { wire } from "wireshape";
import { body as expressBody, reply as expressReply } from "wireshape/express";
import wireshape from "wireshape/fastify";
import { body as honoBody, reply as honoReply } from "wireshape/hono";
import { jsonResponseAsync, readBody } from "wireshape/http";
import * as z from "zod";
import { EXPRESS, FASTIFY, HONO } from "./servers-versions.js";

export const MAX_BYTES = 2 ** 20;

export const Order = wire(
  z.object({
    orderId: z.int64(),
    note: z.string().default("none"),
    items: z.array(z.object({ qty: z.int().refine(async (qty) => qty > 0, "Must be positive") })),
    labels: z.record(z.string(), z.number()).optional(),
  }),
)
  .policy({ casing: "snake_case" })
  .rename({ note: ["note", "memo"] })
  .strict();

const Removal = wire(z.object({ keepItems: z.boolean() }).default({ keepItems: true })).policy({
  casing: "snake_case",
});

const BROKEN = { orderId: 1n, note: "a secret", items: [], secretKey: 1 };

const find = async (id) => (id === "1" ? { orderId: 1n, note: "stored", items: [] } : undefined);

/** How many requests have been answered, or given up on. */
export const activity = { finished: 0 };
const finish = (value) => {
  activity.finished++;
  return value;
};

const onExpress = (express) => () => {
  const app = express();
  app.use((_request, response, next) => {
    const end = response.end.bind(response);
    response.end = (...args) => finish(end(...args));
    next();
  });
  const reply = async (request, response) => expressReply(response, Order, request.body);
  app.post("/orders", expressBody(Order), express.json(), reply);
  app.patch("/orders/:id", expressBody(Order, { current: (request) => find(request.params.id) }), reply);
  app.delete("/orders", expressBody(Removal), (request, response) =>
    expressReply(response, Removal, request.body),
  );
  app.get("/broken", async (_request, response) => expressReply(response, Order, BROKEN));
  app.post("/parsed", express.json(), expressBody(Order), reply);
  app.use((error, _request, response, _next) => response.status(500).end(error.message));
  return createServer(app);
};

const onFastify = (Fastify) => async () => {
  const app = Fastify();
  await app.register(wireshape);
  app.addHook("onSend", async () => void finish());
  const [schema, reply] = [{ body: Order, response: { 200: Order } }, (request) => request.body];
  app.delete("/orders", { schema: { body: Removal, response: { "2xx": Removal } } }, reply);
  app.get("/broken", { schema: { response: { default: Order } } }, () => BROKEN);
  app.post("/orders", { schema }, reply);
  app.patch(
    "/orders/:id",
    { schema, config: { wireshape: { current: (request) => find(request.params.id) } } },
    reply,
  );
  app.post(
    "/parsed",
    { schema, preParsing: async (_request, _reply, payload) => void (await payload.toArray()) },
    reply,
  );
  await app.ready();
  return app.server;
};

const onHono = (Hono) => () => {
  const reply = (c) => honoReply(c, Order, c.req.valid("json"));
  const app = new Hono()
    .use(async (_c, next) => void finish(await next()))
    .post("/orders", honoBody(Order), reply)
    .patch("/orders/:id", honoBody(Order, { current: (c) => find(c.req.param("id")) }), reply)
    .delete("/orders", honoBody(Removal), (c) => honoReply(c, Removal, c.req.valid("json")))
    .get("/broken", (c) => honoReply(c, Order, BROKEN))
    .post("/parsed", async (c, next) => (await c.req.raw.json()) && next(), honoBody(Order), reply)
    .onError((error, c) => c.text(error.message, 500));
  return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
};

const forEach = (versions, on) =>
  Object.fromEntries(versions.map(([name, framework]) => [name, on(framework)]));

const makers = {
  "node:http": () =>
    createServer(async (request, response) => {
      try {
        if (request.url === "/parsed") await request.toArray();
        const schema = request.method === "DELETE" ? Removal : Order;
        const send = async (value) => {
          const made = await jsonResponseAsync(schema, value);
          response.writeHead(made.status, Object.fromEntries(made.headers)).end(await made.text());
        };
        if (request.url === "/broken") await send(BROKEN);
        const options = request.method === "PATCH" ? { current: await find(request.url.split("/")[2]) } : {};
        const { success, data, problem } = finish(await readBody(request, schema, options));
        if (success) await send(data);
        else response.writeHead(problem.status, problem.headers).end(JSON.stringify(problem));
      } catch (error) {
        response.writeHead(500).end(error.message);
      }
    }),
  ...forEach(EXPRESS, onExpress),
  ...forEach(FASTIFY, onFastify),
  ...forEach(HONO, onHono),
};

export const FRAMEWORKS = Object.keys(makers);

export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { port, url: `http://127.0.0.1:${port}`, close };
}

export const start = async (framework) => listen(await makers[framework]());
