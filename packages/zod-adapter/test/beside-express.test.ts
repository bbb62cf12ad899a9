import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import express5 from "express";
import express4 from "express-4";
import { describe, expect, onTestFinished, test } from "vitest";
import { wire } from "wireshape";
import { body, reply } from "wireshape/express";
import * as z from "zod";
import { listen } from "./support/servers.js";

const User = wire(z.object({ userId: z.int64() })).policy({ casing: "snake_case" });
const TEXT = '{"user_id":9007199254740993}';
const echo = (request, response) => reply(response, User, request.body);

async function serve(app) {
  const server = await listen(createServer(app));
  onTestFinished(server.close);
  return (sent, headers = {}, path = "/") =>
    fetch(server.url + path, {
      method: "POST",
      body: sent,
      headers: { "content-type": "application/json", ...headers },
    });
}

const summary = async (answer) => [(await answer).status, await (await answer).text()];

describe.each([
  ["Express 5", express5],
  ["Express 4", express4],
])("%s", (_, express) => {
  test("middleware and handler see the same request as behind express.json()", async () => {
    const observe = async (parser) => {
      const seen = [];
      const look = (request, response, next) => {
        const { headers, query, params, method, originalUrl } = request;
        const own = Object.keys(request).filter((key) => !/^(_?body|length)$/.test(key));
        seen.push(
          JSON.stringify([
            { ...headers, host: "" },
            query,
            params,
            method,
            originalUrl,
            own,
            request.is("json"),
            response.getHeaders(),
          ]),
        );
        next();
      };
      const authenticate = (request, _response, next) => {
        request.headers["x-user-id"] = "from the token";
        delete request.headers["x-admin"];
        next();
      };
      const send = await serve(
        express().post("/:key", look, parser, look, authenticate, look, (request, response) =>
          response.json([request.get("x-user-id"), request.get("x-admin")]),
        ),
      );
      return [await summary(send(TEXT, { "x-user-id": "forged", "x-admin": "yes" }, "/a?n=1")), seen];
    };
    const expected = await observe(express.json());
    expect(expected[0]).toEqual([200, '["from the token",null]']);
    expect(await observe(body(User))).toEqual(expected);
  });

  const keeping = (keep) =>
    express.json({ verify: (request, _response, bytes) => Object.assign(request, { rawBody: keep(bytes) }) });

  test.each([
    ["express.raw()", express.raw({ type: "application/json" })],
    ["rawBody as bytes", keeping((bytes) => bytes)],
    ["rawBody as text", keeping(String)],
  ])("the bytes are taken from %s, with every check", async (_, parser) => {
    const send = await serve(
      express()
        .use(parser)
        .post("/", body(User, { maxBytes: 100 }), echo),
    );
    expect(await summary(send(TEXT))).toEqual([200, TEXT]);
    expect(await summary(send(gzipSync(TEXT), { "content-encoding": "gzip" }))).toEqual([200, TEXT]);
    const refused = ['{"user_id":1,"user_id":2}', Buffer.from('{"\xe9":1}', "latin1"), TEXT.padEnd(101)];
    const codes = refused.map(async (sent) => (await (await send(sent)).json()).errors[0].code);
    expect(await Promise.all(codes)).toEqual(["duplicate_key", "invalid_encoding", "too_large"]);
  });

  test("behind express.urlencoded(), a form is a 415 and JSON is read", async () => {
    const send = await serve(
      express()
        .use(express.urlencoded({ extended: false }))
        .post("/", body(User), echo),
    );
    expect((await send("user_id=1", { "content-type": "application/x-www-form-urlencoded" })).status).toBe(
      415,
    );
    expect(await summary(send(TEXT))).toEqual([200, TEXT]);
  });

  test("behind express.json(), no body is still no body", async () => {
    const Maybe = User.optional();
    const send = await serve(
      express()
        .use(express.json())
        .post("/", body(Maybe), (request, response) => reply(response.status(204), Maybe, request.body)),
    );
    expect(await summary(send(""))).toEqual([204, ""]);
  });

  test("a reply keeps the status and the type that were set, and has an ETag", async () => {
    const send = await serve(
      express().post("/", body(User), (request, response) =>
        echo(request, response.status(201).type("application/hal+json")),
      ),
    );
    const { status, headers } = await send(TEXT);
    expect([status, headers.get("content-type"), headers.has("etag")]).toEqual([
      201,
      "application/hal+json; charset=utf-8",
      true,
    ]);
  });

  test("the default error handler shows nothing of a refused value", async () => {
    const send = await serve(
      express().post("/", (_request, response) =>
        setImmediate(() => reply(response.status(404), User.strict(), { userId: 1n, secret: 1 })),
      ),
    );
    expect(await summary(send(TEXT))).toEqual([500, expect.not.stringContaining("secret")]);
  });
});
