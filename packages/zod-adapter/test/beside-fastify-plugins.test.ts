// Fastify's core plugins that send replies must work under a Zod response schema as they do under Fastify's own.
import { createServer } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import acceptsSerializer from "@fastify/accepts-serializer";
import bearerAuth from "@fastify/bearer-auth";
import circuitBreaker from "@fastify/circuit-breaker";
import compress from "@fastify/compress";
import cors from "@fastify/cors";
import etag from "@fastify/etag";
import rateLimit from "@fastify/rate-limit";
import replyFrom from "@fastify/reply-from";
import sensible from "@fastify/sensible";
import serveStatic from "@fastify/static";
import view from "@fastify/view";
import { Eta } from "eta";
import { describe, expect, onTestFinished, test } from "vitest";
import { wire } from "wireshape";
import wireshape from "wireshape/fastify";
import * as z from "zod";
import { listen } from "./support/servers.js";
import { FASTIFY } from "./support/servers-versions.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const ZOD = {
  200: z.object({ id: z.string() }),
  default: z.object({ error: z.string(), message: z.string().optional() }),
};
const OWN = {
  200: z.toJSONSchema(ZOD[200], { target: "draft-7" }),
  default: z.toJSONSchema(ZOD.default, { target: "draft-7" }),
};
const value = (length = 1) => ({ id: "x".repeat(length), secret: 1 });

describe.each(FASTIFY)("%s", (_, Fastify) => {
  /** Starts an app with the plugins and one route, and gives a function that requests it. */
  async function serve(plugins, route) {
    const app = Fastify({ forceCloseConnections: true });
    for (const [plugin, options] of plugins) await app.register(plugin, options);
    app.route({ method: "GET", url: "/", ...(typeof route === "function" ? route(app) : route) });
    const url = await app.listen({ port: 0, host: "127.0.0.1" });
    onTestFinished(() => app.close());
    return async (init?) => {
      const response = await fetch(url, init);
      const [type, coding] = ["content-type", "content-encoding"].map((name) => response.headers.get(name));
      return { status: response.status, type, coding, text: await response.text() };
    };
  }

  const yaml = { serializers: [{ regex: /yaml/, serializer: ({ id }) => `id: ${id}` }] };
  const preflight = {
    method: "OPTIONS",
    headers: { origin: "http://localhost", "access-control-request-method": "GET" },
  };

  // Each is requested twice, and the statuses are listed.
  test.each([
    [
      "static",
      [200, 200],
      serveStatic,
      { root, serve: false },
      (_request, reply) => reply.sendFile("package.json"),
    ],
    [
      "static, missing",
      [404, 404],
      serveStatic,
      { root, serve: false },
      (_request, reply) => reply.sendFile("none"),
    ],
    [
      "view",
      [200, 200],
      view,
      { engine: { eta: new Eta() }, root },
      (_request, reply) => reply.view({ raw: "<p>a</p>" }),
    ],
    [
      "viewAsync",
      [200, 200],
      view,
      { engine: { eta: new Eta() }, root },
      (_request, reply) => reply.viewAsync({ raw: "<p>a</p>" }),
    ],
    ["sensible", [409, 409], sensible, {}, (_request, reply) => reply.conflict("taken")],
    [
      "etag",
      [304, 304],
      etag,
      {},
      (_request, reply) => reply.header("etag", '"a"').send(value()),
      { headers: { "if-none-match": '"a"' } },
    ],
    ["rate-limit", [200, 429], rateLimit, { max: 1 }, () => value()],
    ["bearer-auth", [401, 401], bearerAuth, { keys: ["key"] }, () => value()],
    ["cors", [204, 204], cors, {}, () => value(), preflight],
    [
      "accepts-serializer",
      [200, 200],
      acceptsSerializer,
      yaml,
      () => value(),
      { headers: { accept: "text/yaml" } },
    ],
    [
      "accepts-serializer, JSON",
      [200, 200],
      acceptsSerializer,
      yaml,
      () => value(),
      { headers: { accept: "application/json" } },
    ],
    [
      "circuit-breaker",
      [503, 503],
      circuitBreaker,
      { threshold: 1 },
      () => Promise.reject(new Error("down")),
    ],
    ["compress", [200, 200], compress, {}, () => value(5000)],
    [
      "compress, a stream",
      [200, 200],
      compress,
      {},
      (_request, reply) => reply.type("text/plain").compress(new Response("a").body),
    ],
  ])("%s", async (_name, statuses, plugin, options, handler, init?) => {
    const answers = async (response) => {
      const route = (app) => ({ schema: { response }, handler, preHandler: app.circuitBreaker?.() });
      const send = await serve([[wireshape], [plugin, options]], route);
      return [await send(init), await send(init)];
    };
    const expected = await answers(OWN);
    expect(expected.map(({ status }) => status)).toEqual(statuses);
    expect(await answers(ZOD)).toEqual(expected);
  });

  test("reply-from", async () => {
    const upstream = await listen(createServer((_request, response) => response.end("theirs")));
    onTestFinished(upstream.close);
    const handler = (_request, reply) => reply.from(upstream.url);
    const send = await serve([[wireshape], [replyFrom]], { schema: { response: ZOD }, handler });
    expect(await send()).toMatchObject({ status: 200, text: "theirs" });
  });

  const User = wire(z.object({ userId: z.int64(), note: z.string() })).policy({ casing: "snake_case" });
  const orders = [
    [[wireshape], [compress, { global: false, syncThreshold: 10_000 }]],
    [[compress, { syncThreshold: 10_000 }], [wireshape]],
  ];

  // The plugin sends a short text as it is, a longer one as bytes, and the longest as a stream.
  test.each([1, 5000, 50_000])(
    "reply.compress writes a value of %i characters by the schema",
    async (length) => {
      const note = "x".repeat(length);
      const cases = [
        [User, { userId: 2n ** 60n, note, secret: 1 }, `{"user_id":${2n ** 60n},"note":"${note}"}`],
        [z.string(), note, `"${note}"`],
        [User, { userId: "secret", note }],
        [User, `secret${note}`],
      ];
      for (const plugins of orders)
        for (const [schema, sent, text] of cases) {
          const handler = (_request, reply) => reply.compress(sent);
          const send = await serve(plugins, { schema: { response: { 200: schema } }, handler });
          for (const coding of ["gzip", "identity"])
            expect(await send({ headers: { "accept-encoding": coding } })).toMatchObject(
              text
                ? {
                    status: 200,
                    type: "application/json; charset=utf-8",
                    coding: length > 1 && coding === "gzip" ? coding : null,
                    text,
                  }
                : { status: 500, text: expect.not.stringContaining("secret") },
            );
        }
    },
  );

  test("a body that the plugin has decompressed is read once", async () => {
    const text = '{"user_id":1,"note":""}';
    for (const plugins of orders.map((order) => order.map(([plugin]) => [plugin]))) {
      const schema = { body: User, response: { 200: User } };
      const send = await serve(plugins, { method: "POST", schema, handler: (request) => request.body });
      const headers = { "content-type": "application/json", "content-encoding": "gzip" };
      expect((await send({ method: "POST", headers, body: gzipSync(text) })).text).toBe(text);
      expect((await send({ method: "POST", headers, body: text })).status).toBe(400);
    }
  });

  test("what reply.serialize gave is sent as it is, and any other string is still a value", async () => {
    const answer = async (handler) =>
      (await (await serve([[wireshape]], { schema: { response: { 200: z.string() } }, handler }))()).text;
    expect(await answer((_request, reply) => reply.send(reply.serialize("a")))).toBe('"a"');
    expect(await answer((_request, reply) => reply.serialize("a") && "b")).toBe('"b"');
  });

  test.each([
    ["an object", z.object({ why: z.string() }), { why: "no" }],
    ["a string", z.string(), "no"],
  ])(
    "under an async schema, sending %s has answered, with or without `return reply`",
    async (_kind, plain, sent) => {
      const handled = [];
      const handler = async () => handled.push("handler");
      const schema = { response: { default: plain.refine(() => pause(5, true)) } };
      const forgetful = async (_request, reply) => void reply.code(401).send(sent);
      const careful = async (_request, reply) => reply.code(401).send(sent);
      const onSend = () => pause(5);
      for (const route of [
        { handler: forgetful },
        { onRequest: forgetful, handler },
        { preHandler: forgetful, handler },
        { handler: careful, onSend },
        { preHandler: careful, handler, onSend },
      ]) {
        const send = await serve([[wireshape]], { schema, ...route });
        expect(await send()).toMatchObject({ status: 401, text: JSON.stringify(sent) });
      }
      expect(handled).toEqual([]);
    },
  );
});
