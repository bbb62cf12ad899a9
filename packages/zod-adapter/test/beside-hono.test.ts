import { createAdaptorServer } from "@hono/node-server";
import { Hono } from "hono";
import { hc } from "hono/client";
import { expect, onTestFinished, test } from "vitest";
import { wire } from "wireshape";
import { body, reply } from "wireshape/hono";
import * as z from "zod";
import { listen } from "./support/servers.js";
import { HONO } from "./support/servers-versions.js";

const User = wire(z.object({ userId: z.int64() })).policy({ casing: "snake_case" });
const TEXT = '{ "user_id": 9007199254740993 }';
const WRITTEN = '{"user_id":9007199254740993}';
const echo = (c) => reply(c, User, c.req.valid("json"));

async function serve(app) {
  const server = await listen(createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }));
  onTestFinished(server.close);
  const send = async (sent, headers = {}, path = "/") => {
    const response = await fetch(server.url + path, {
      method: "POST",
      body: sent,
      headers: { "content-type": "application/json", ...headers },
    });
    return [response.status, await response.text()];
  };
  return Object.assign(send, { url: server.url });
}

const readFirst = (how) => async (c, next) => {
  await c.req[how]();
  await next();
};

test("middleware and handler see the same request with and without it, the body's text included", async () => {
  const observe = async (middleware) => {
    const send = await serve(
      new Hono().post("/:key", middleware, async (c) => {
        const { req } = c;
        const bytes = [...new Uint8Array(await req.arrayBuffer())];
        const read = [bytes, await req.text(), await req.json(), (await req.blob()).size];
        return c.json([
          { ...req.header(), host: "" },
          req.query(),
          req.param(),
          req.method,
          req.path,
          c.var,
          read,
        ]);
      }),
    );
    return send(`\ufeff${TEXT}`, { "x-user-id": "7" }, "/a?n=1");
  };
  const expected = await observe((_c, next) => next());
  expect(expected).toEqual([200, expect.stringContaining(JSON.stringify(TEXT))]);
  expect(await observe(body(User))).toEqual(expected);
});

test.each(["arrayBuffer", "blob", "text", "json"])(
  "a body that c.req.%s() has read gets every check",
  async (how) => {
    const send = await serve(new Hono().post("/", readFirst(how), body(User, { maxBytes: 100 }), echo));
    expect(await send(TEXT)).toEqual([200, WRITTEN]);
    const refused = ['{"user_id":1,"user_id":2}', Buffer.from('{"\xe9":1}', "latin1"), TEXT.padEnd(101)];
    const codes = refused.map(async (sent) => JSON.parse((await send(sent))[1]).errors[0].code);
    expect(await Promise.all(codes)).toEqual(["duplicate_key", "invalid_encoding", "too_large"]);
  },
);

test("a form that was parsed earlier is a 415", async () => {
  const send = await serve(new Hono().post("/", readFirst("parseBody"), body(User), echo));
  expect((await send("user_id=1", { "content-type": "application/x-www-form-urlencoded" }))[0]).toBe(415);
});

test("a logger can read a body that was refused, and two schemas can read one body", async () => {
  const logged = [];
  const log = async (c, next) => {
    await next();
    logged.push(await c.req.text());
  };
  const send = await serve(new Hono().post("/", log, body(z.object({})), body(User), echo));
  expect([await send(TEXT), (await send("{}"))[0], logged]).toEqual([[200, WRITTEN], 422, [TEXT, "{}"]]);
});

test("hc gets the wire form, with the status and the headers that were set", async () => {
  const app = new Hono().post("/users", body(User), (c) => {
    c.header("location", "/users/1");
    return reply(c, User, c.req.valid("json"), 201);
  });
  const response = await hc((await serve(app)).url).users.$post({ json: { user_id: 1 } });
  expect([response.status, response.headers.get("location"), await response.json()]).toEqual([
    201,
    "/users/1",
    { user_id: 1 },
  ]);
});

test("a reply keeps a JSON type that the handler has set", async () => {
  const app = new Hono().get("/", (c) => {
    c.header("content-type", "application/problem+json");
    return reply(c, z.int(), 1);
  });
  expect((await app.request("/")).headers.get("content-type")).toBe("application/problem+json");
});

test.each(HONO)("on %s, the handler can read the body again in every way", async (_, Hono) => {
  const send = await serve(
    new Hono().post("/", body(User), async (c) =>
      c.json([
        await c.req.text(),
        Object.keys(await c.req.json()),
        (await c.req.blob()).size,
        (await c.req.arrayBuffer().catch(() => undefined)).byteLength,
      ]),
    ),
  );
  expect(await send(TEXT)).toEqual([200, JSON.stringify([TEXT, ["user_id"], TEXT.length, TEXT.length])]);
});

test.each(HONO)("on %s, the bytes are taken from a read that kept them", async (_, Hono) => {
  for (const how of ["arrayBuffer", "blob", "text"]) {
    const send = await serve(new Hono().post("/", readFirst(how), body(User), echo));
    expect(await send(TEXT), how).toEqual([200, WRITTEN]);
  }
});
