import { once } from "node:events";
import { createServer, get } from "node:http";
import { createGunzip, gzipSync } from "node:zlib";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import { wire } from "wireshape";
import wireshape from "wireshape/fastify";
import { problemResponse, readBody } from "wireshape/http";
import * as z from "zod";
import { listen } from "./support/servers.js";

const Id = z.object({ id: z.int64() });
const TEXT = '{"id":9007199254740993}';
const GOOD = { success: true, data: { id: 9007199254740993n } };
const headers = { "content-type": "application/json" };
const gzipped = { ...headers, "content-encoding": "gzip" };
const post = (body) => new Request("http://localhost/", { method: "POST", headers, body, duplex: "half" });

test("a response is decompressed once, whether fetch has done it or not", async () => {
  const server = await listen(
    createServer((_, response) => response.writeHead(200, gzipped).end(gzipSync(TEXT))),
  );
  const sources = [
    await fetch(server.url),
    await fetch(server.url).then((response) => new Response(response.body, response)),
    new Response(gzipSync(TEXT), { headers: gzipped }),
    (await once(get(server.url), "response"))[0],
  ];
  const results = await Promise.all(sources.map((source) => readBody(source, Id)));
  server.close();
  expect(results).toEqual(Array(4).fill(GOOD));
});

test("it takes parseJson's options, and refuses wrong ones", async () => {
  expect(await readBody(post('{"id":1,"id":2}'), Id, { duplicateKeys: "last" })).toEqual({
    success: true,
    data: { id: 2n },
  });
  expect((await readBody(post(TEXT), Id, { maxBytes: 5 })).problem.status).toBe(413);
  expect((await readBody(post("{"), Id, { maxIssues: 0 })).problem.status).toBe(400);
  expect((await readBody(post("[1,1,1]"), z.array(Id), { maxIssues: 2 })).problem.detail).toBe(
    "The body has more than 2 issues",
  );
  expect((await readBody(post("{}"), Id, { error: () => "reworded" })).problem.detail).toBe("reworded");
  await expect(readBody(post(TEXT), Id, { maxBytes: "1mb" })).rejects.toThrow(/maxBytes/);
  await expect(readBody(post(TEXT), Id, { current: undefined })).rejects.toThrow(/`current` is undefined/);
});

test("the limit is 1 MiB by default", async () => {
  expect(await readBody(post(TEXT.padEnd(2 ** 20)), Id)).toEqual(GOOD);
  expect((await readBody(post(TEXT.padEnd(2 ** 20 + 1)), Id)).problem.status).toBe(413);
});

test("an endless stream is read no further than the limit, and one that fails is cut short", async () => {
  let pulls = 0;
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array(1000).fill(pulls++)),
  });
  expect((await readBody(post(endless), Id, { maxBytes: 10_000 })).problem.status).toBe(413);
  expect(pulls).toBeLessThan(20);
  const failing = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
  expect((await readBody(post(failing), Id)).problem).toMatchObject({
    status: 400,
    detail: "The body is cut short",
  });
});

test("a problem's size is bounded whatever the input", async () => {
  const Strict = wire(z.object({ map: z.record(z.string(), z.null()) })).strict();
  const many = (name) => Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`${i}${name}`, 1]));
  for (const value of [
    { map: {}, ...many("\u0000\ud800".repeat(100)) },
    { map: many("é".repeat(1000)) },
    { map: {}, ["k".repeat(9e5)]: 1 },
  ]) {
    const { problem } = await readBody(post(JSON.stringify(value)), Strict, { maxIssues: 1000 });
    expect(problem.status).toBe(422);
    expect(problem.errors.length).toBeLessThanOrEqual(101);
    expect(JSON.stringify(problem).length).toBeLessThan(200_000);
  }
});

test("problemResponse has the status, the media type and the problem", async () => {
  const { problem } = await readBody(post("{}"), Id);
  const response = problemResponse(problem);
  expect([response.status, response.headers.get("content-type"), await response.json()]).toEqual([
    422,
    "application/problem+json",
    problem,
  ]);
});

describe("the Fastify plugin", () => {
  test("other routes work as they do without it", async () => {
    const answers = async (withPlugin) => {
      const app = Fastify({ bodyLimit: 50 });
      if (withPlugin) await app.register(wireshape);
      app.post(
        "/",
        { schema: { body: { type: "object", properties: { n: { type: "number" } } } } },
        (request) => request.body,
      );
      const bodies = [
        ['{"n":"1","n":"2"}'],
        ['{"n":"x"}'],
        ["{"],
        [" ".repeat(51)],
        ["{}", "application/vnd.api+json"],
        ["x", "text/plain"],
      ];
      const replies = await Promise.all(
        bodies.map(([payload, type = "application/json"]) =>
          app.inject({ method: "POST", url: "/", payload, headers: { "content-type": type } }),
        ),
      );
      return replies.map((reply) => [reply.statusCode, reply.body]);
    };
    const expected = await answers(false);
    expect(expected.map(([status]) => status)).toEqual([200, 400, 400, 413, 415, 400]);
    expect(await answers(true)).toEqual(expected);
  });

  test("a patch is merged only once the request has been validated and let in", async () => {
    const app = Fastify();
    await app.register(wireshape);
    const stored = new Map([[7, { id: 1n }]]);
    const route = {
      schema: { body: Id, params: { type: "object", properties: { key: { type: "integer" } } } },
      config: { wireshape: { inPlace: true, current: (request) => stored.get(request.params.key) } },
      preHandler: async (request, reply) =>
        request.headers.authorization ? undefined : reply.code(401).send(),
    };
    app.patch("/:key", route, () => "");
    const status = async (url, more) =>
      (await app.inject({ method: "PATCH", url, payload: '{"id":2}', headers: { ...headers, ...more } }))
        .statusCode;
    expect([await status("/7"), await status("/x", { authorization: "a" }), stored.get(7).id]).toEqual([
      401,
      400,
      1n,
    ]);
    expect([await status("/7", { authorization: "a" }), stored.get(7).id]).toEqual([200, 2n]);
  });

  test("its routes keep their limit, their other schemas, their hooks and their headers", async () => {
    const app = Fastify({ bodyLimit: 5 });
    await app.register(wireshape);
    app.register(
      async (child) => {
        const schema = { body: Id, querystring: { type: "object", properties: { n: { type: "number" } } } };
        const preParsing = async (request, _reply, payload) =>
          request.headers["content-encoding"] ? payload.pipe(createGunzip()) : payload;
        child.post("/", { schema, preParsing, bodyLimit: 100 }, (request) => [
          `${request.body.id}`,
          request.query.n,
          request.headers["content-type"],
        ]);
        child.post("/small", { schema }, () => "");
      },
      { prefix: "/v1" },
    );
    const send = (url, payload, more) =>
      app.inject({ method: "POST", url, payload, headers: { ...headers, ...more } });
    for (const reply of [await send("/v1?n=1", TEXT), await send("/v1/?n=1", gzipSync(TEXT), gzipped)]) {
      expect(reply.json()).toEqual(["9007199254740993", 1, "application/json"]);
    }
    expect((await send("/v1?n=x", TEXT)).statusCode).toBe(400);
    expect((await send("/v1/small", TEXT)).json()).toMatchObject({ status: 413 });
  });
});
