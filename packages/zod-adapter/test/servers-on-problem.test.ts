import { createServer } from "node:http";
import { createAdaptorServer } from "@hono/node-server";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as forExpress from "wireshape/express";
import wireshape, * as forFastify from "wireshape/fastify";
import * as forHono from "wireshape/hono";
import { ProblemError } from "wireshape/http";
import * as z from "zod";
import { listen } from "./support/servers.js";
import { EXPRESS, FASTIFY, HONO } from "./support/servers-versions.js";

const Count = z.object({ n: z.int() });
const options = { onProblem: "throw", maxBytes: 20 };
const patching = { ...options, current: () => ({ n: 1 }) };

// Each makes a server whose routes call `handle`, and whose error handler, if any, sends what `format` gives as a 418.
const onExpress = (express, handle, format) => {
  const handler = (request, response) => response.json(handle(request.body));
  const app = express()
    .post("/", forExpress.body(Count, options), handler)
    .patch("/", forExpress.body(Count, patching), handler);
  if (format) app.use((error, _request, response, _next) => response.status(418).json(format(error)));
  return createServer(app);
};

const onHono = (Hono, handle, format) => {
  const handler = (c) => c.json(handle(c.req.valid("json")));
  const app = new Hono()
    .post("/", forHono.body(Count, options), handler)
    .patch("/", forHono.body(Count, patching), handler);
  if (format) app.onError((error, c) => c.json(format(error), 418));
  return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
};

const onFastify = async (Fastify, handle, format) => {
  const app = Fastify();
  await app.register(wireshape, options);
  if (format) app.setErrorHandler((error, _request, reply) => reply.code(418).send(format(error)));
  const handler = (request) => handle(request.body);
  app.post("/", { schema: { body: Count } }, handler);
  app.patch("/", { schema: { body: Count }, config: { wireshape: { current: patching.current } } }, handler);
  await app.ready();
  return app.server;
};

const REFUSED = [
  [400, "POST", "{"],
  [413, "POST", '{"n":1}'.padEnd(21)],
  [415, "POST", '{"n":1}', "text/plain"],
  [415, "PATCH", '{"n":1}', "json"],
  [422, "POST", '{"n":"x"}'],
  [422, "PATCH", '{"n":null}'],
];

describe.each([
  ...EXPRESS.map((version) => [...version, onExpress]),
  ...FASTIFY.map((version) => [...version, onFastify]),
  ...HONO.map((version) => [...version, onHono]),
])("%s", (name, framework, make) => {
  async function serve(format?) {
    const handled = [];
    // Here that release is installed under another name.
    if (name === "Hono 4.0") {
      vi.doMock("hono/http-exception", () => import("hono-oldest/http-exception"));
      onTestFinished(() => vi.doUnmock("hono/http-exception"));
    }
    const server = await listen(await make(framework, (body) => handled.push(body), format));
    onTestFinished(server.close);
    const send = (method, body, type = "application/json") =>
      fetch(server.url, { method, body, headers: { "content-type": type } });
    return { send, handled };
  }

  test("the app's error handler gets a ProblemError, and the route's handler only good bodies", async () => {
    const { send, handled } = await serve((error) => [
      error instanceof ProblemError && error instanceof Error && error.name,
      error.message === error.problem.detail,
      [error.status, error.statusCode, error.problem.status],
    ]);
    for (const [status, ...request] of REFUSED) {
      const response = await send(...request);
      expect([response.status, await response.json()]).toEqual([
        418,
        ["ProblemError", true, Array(3).fill(status)],
      ]);
    }
    await send("POST", '{"n":2}');
    expect(handled).toEqual([{ n: 2 }]);
  });

  test("an app without one answers with the right status and headers", async () => {
    const { send, handled } = await serve();
    for (const [status, ...request] of REFUSED) expect((await send(...request)).status).toBe(status);
    expect((await send("PATCH", "{}", "text/plain")).headers.get("accept-patch")).toContain("merge-patch");
    expect(handled).toEqual([]);
  });
});

test.each(FASTIFY)(
  "on %s the status survives a response schema, and a route can have its own setting",
  async (_, Fastify) => {
    const app = Fastify();
    await app.register(wireshape, { onProblem: "throw" });
    const add = (url, response, own?) =>
      app.post(url, { schema: { body: Count, response }, config: { wireshape: own } }, () => 0);
    add("/other", { default: Count });
    add("/fitting", { 422: z.object({ statusCode: z.int() }) });
    add("/own", {}, { onProblem: "reply" });
    const post = (url) => app.inject({ method: "POST", url, payload: {} });
    const [other, fitting, own] = await Promise.all(["/other", "/fitting", "/own"].map(post));
    expect([other.statusCode, other.json().errors[0].pointer]).toEqual([422, "#/n"]);
    expect([fitting.statusCode, fitting.json()]).toEqual([422, { statusCode: 422 }]);
    expect([own.statusCode, own.headers["content-type"]]).toEqual([422, "application/problem+json"]);
  },
);

test("every entry has the same class, and a misspelt setting is an error at once", () => {
  for (const entry of [forExpress, forFastify, forHono]) expect(entry.ProblemError).toBe(ProblemError);
  for (const { body } of [forExpress, forHono])
    expect(() => body(Count, { onProblem: "throws" })).toThrow(/onProblem/);
});

test("only a ProblemError is an instance of it, and of a subclass only that class's own", async () => {
  class Own extends ProblemError {}
  const errors = [];
  const app = new Hono()
    .post("/", forHono.body(Count, options))
    .onError((error, c) => c.json(errors.push(error)));
  await app.request("/", { method: "POST", body: "text" });
  const [error] = errors;
  expect([error instanceof ProblemError, error instanceof HTTPException, error instanceof Own]).toEqual([
    true,
    true,
    false,
  ]);
  expect(new Own(error.problem)).toBeInstanceOf(Own);
  for (const other of [null, new HTTPException(400), { ...error }])
    expect(other instanceof ProblemError).toBe(false);
  expect((await error.getResponse().json()).status).toBe(415);
});
