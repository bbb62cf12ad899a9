import { once } from "node:events";
import { createServer, get, type ServerResponse } from "node:http";
import { createGunzip, gzipSync } from "node:zlib";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import wireshape from "wireshape/fastify";
import { jsonResponse, jsonResponseAsync, problemResponse, readBody } from "wireshape/http";
import * as mini from "wireshape/mini";
import * as z from "zod";
import * as zm from "zod/mini";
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

test("a response without a body is undefined, if the schema accepts that", async () => {
  const server = await listen(createServer((_, response) => response.writeHead(204).end()));
  const sources = () => [fetch(server.url), once(get(server.url), "response").then(([response]) => response)];
  const results = (schema) => Promise.all(sources().map(async (source) => readBody(await source, schema)));
  expect(await results(Id.optional())).toEqual(Array(2).fill({ success: true, data: undefined }));
  expect(await results(Id.default({ id: 1n }))).toEqual(Array(2).fill({ success: true, data: { id: 1n } }));
  const careless = z.preprocess((value) => value.inner, Id);
  for (const schema of [Id, careless])
    expect((await results(schema)).map(({ problem }) => problem.status)).toEqual([415, 415]);
  server.close();
});

test("an abort or a timeout of a response is thrown, and a lost connection is a problem", async ({
  onTestFinished,
}) => {
  let latest: ServerResponse;
  const server = await listen(
    createServer((_, response) => {
      latest = response.writeHead(200, headers);
      response.write("{");
    }),
  );
  onTestFinished(server.close);
  const clients = [
    (signal) => fetch(server.url, { signal }),
    async (signal) =>
      (
        await once(
          get(server.url, { signal }).on("error", () => {}),
          "response",
        )
      )[0],
  ];
  const interrupted = async (client, interrupt) => {
    const controller = new AbortController();
    const reading = readBody(await client(controller.signal), Id);
    interrupt(controller);
    return reading.catch((error) => error);
  };
  for (const client of clients) {
    expect((await interrupted(client, (controller) => controller.abort())).name).toBe("AbortError");
    expect((await interrupted(client, () => latest.destroy())).problem.detail).toBe("The body is cut short");
  }
  for (const reason of [new DOMException("late", "TimeoutError"), new Error("left the page")])
    expect(await interrupted(clients[0], (controller) => controller.abort(reason))).toBe(reason);
});

test("a request of another type is left unread", async () => {
  const request = new Request("http://localhost/", { method: "POST", body: new URLSearchParams({ a: "1" }) });
  expect((await readBody(request, Id.optional())).problem.status).toBe(415);
  expect((await request.formData()).get("a")).toBe("1");
});

test("problemResponse has the headers of a 415, and its JSON doesn't", async () => {
  const { problem } = await readBody(new Request("http://localhost/", { method: "PATCH", body: "{}" }), Id);
  const response = problemResponse(problem);
  expect(response.headers.get("accept-patch")).toBe("application/json");
  expect(Object.keys(await response.json())).toEqual(["type", "title", "status", "detail", "errors"]);
});

test("a problem about a comment names no option, which only the server could set", async () => {
  const text = '{"id":1 // one\n}';
  expect(wire(Id).safeParseJson(text).error.issues[0].message).toContain("jsonc");
  expect(JSON.stringify((await readBody(post(text), Id)).problem)).not.toContain("jsonc");
  expect((await readBody(post(text), Id, { syntax: "jsonc" })).data).toEqual({ id: 1n });
});

describe("jsonResponse", () => {
  test("it writes the wire form, with the status and headers given", async () => {
    const response = jsonResponse(Id, GOOD.data, { status: 201, headers: [["location", "/1"]] });
    expect([response.status, Object.fromEntries(response.headers), await response.text()]).toEqual([
      201,
      { ...headers, location: "/1" },
      TEXT,
    ]);
    const typed = jsonResponse(Id, GOOD.data, { headers: { "Content-Type": "application/hal+json" } });
    expect(typed.headers.get("content-type")).toBe("application/hal+json");
  });

  test("undefined is no body, if the schema accepts it", () => {
    const response = jsonResponse(Id.optional(), undefined, { status: 204 });
    expect([response.body, [...response.headers]]).toEqual([null, []]);
    expect(() => jsonResponse(Id, undefined)).toThrow(/doesn't match/);
  });

  test("a refused value throws an error that is no ZodError, and has one as its cause", async () => {
    const Slow = Id.refine(async ({ id }) => id > 0n);
    const error = await jsonResponseAsync(Slow, { id: 0n }).catch((thrown) => thrown);
    expect([error instanceof z.ZodError, error.cause instanceof z.ZodError, error.statusCode]).toEqual([
      false,
      true,
      500,
    ]);
    expect(await (await jsonResponseAsync(Slow, GOOD.data)).text()).toBe(TEXT);
    expect(() => jsonResponse(Slow, GOOD.data)).toThrow(/Promise/);
    expect(() => jsonResponse(GOOD.data, Id)).toThrow(/needs a Zod 4 schema/);
  });

  test("a mini wire is read and written like any other", async () => {
    const Mini = mini.wire(zm.object({ userId: zm.int64() })).policy({ casing: "snake_case" });
    const response = jsonResponse(Mini, { userId: 9007199254740993n });
    expect(await response.clone().text()).toBe('{"user_id":9007199254740993}');
    expect((await readBody(response, Mini)).data).toEqual({ userId: 9007199254740993n });
    expect((await readBody(post("{}"), Mini)).problem.errors[0].pointer).toBe("#/user_id");
  });
});

test("a union's entry is followed by the faults of the option that was meant", async () => {
  const Item = z.object({ qty: z.int() });
  const { problem } = await readBody(
    post('{"items":[{"qty":1},{"qty":"x"}]}'),
    z.object({ items: z.union([Item, z.array(Item)]) }),
  );
  expect(problem.errors).toMatchObject([
    { pointer: "#/items", code: "invalid_union", column: 10 },
    { pointer: "#/items/1/qty", code: "invalid_type", column: 28 },
  ]);
  expect([problem.status, problem.detail]).toEqual([422, "The body has 2 issues"]);
});

test("a missing member is called missing, beside a near miss that was sent", async () => {
  const Delta = wire(z.object({ partialJson: z.string() })).policy({ casing: "snake_case" });
  const { problem } = await readBody(post('{"partialJson":""}'), Delta);
  expect(problem.errors).toMatchObject([
    { pointer: "#/partial_json", detail: expect.stringMatching(/missing.*"partialJson"/i) },
  ]);
  const Versioned = tagged("v", [["1", z.object({})]]);
  expect((await readBody(post('{"v":1}'), Versioned)).problem.detail).toMatch(/string/);
});
