import { once } from "node:events";
import { connect as connectHttp2 } from "node:http2";
import { connect } from "node:net";
import { Readable } from "node:stream";
import formbody from "@fastify/formbody";
import Fastify from "fastify";
import rawBody from "fastify-raw-body";
import { describe, expect, onTestFinished, test } from "vitest";
import { wire } from "wireshape";
import wireshape from "wireshape/fastify";
import * as z from "zod";

const User = wire(z.object({ userId: z.int64() })).policy({ casing: "snake_case" });
const TEXT = '{"user_id":9007199254740993}';
const echo = { schema: { body: User, response: { 200: User } } };

/** Starts the app that `setUp` makes, and gives a function that sends it a request. */
async function serve(setUp, options?) {
  const app = Fastify({ forceCloseConnections: true, ...options });
  await setUp(app);
  const url = await app.listen({ port: 0, host: "127.0.0.1" });
  onTestFinished(() => app.close());
  const send = async (path, body?, headers = {}, method = body === undefined ? "GET" : "POST") => {
    const type = body === undefined ? {} : { "content-type": "application/json" };
    const response = await fetch(url + path, { method, body, headers: { ...type, ...headers } });
    return [response.status, await response.text()];
  };
  return Object.assign(send, { port: app.server.address().port });
}

const withPlugin = (setUp, options?) =>
  serve(async (app) => {
    await app.register(wireshape);
    await setUp(app);
  }, options);

describe("requests", () => {
  test.each(["POST", "PATCH", "QUERY"])(
    "hooks and handler see the same %s with and without the plugin",
    async (method) => {
      const observe = async (wired) => {
        const seen = [];
        const look = (stage, request) => {
          const { headers, raw, query, params, mediaType } = request;
          const isLive = headers === request.headers && headers === raw.headers;
          seen.push(
            structuredClone({
              stage,
              headers: { ...headers, host: "" },
              isLive,
              query: { ...query },
              params: { ...params },
              mediaType,
            }),
          );
        };
        const send = await serve(async (app) => {
          if (!app.supportedMethods.includes("QUERY")) app.addHttpMethod("QUERY", { hasBody: true });
          const watch = () => {
            for (const hook of [
              "onRequest",
              "preParsing",
              "preValidation",
              "preHandler",
              "preSerialization",
              "onSend",
            ])
              app.addHook(hook, async (request) => look(hook, request));
          };
          watch();
          if (wired) await app.register(wireshape);
          watch();
          app.route({
            method,
            url: "/:key",
            schema: {
              ...(wired && { body: User }),
              headers: { type: "object", properties: { "x-count": { type: "integer" } } },
              querystring: { type: "object", properties: { n: { type: "integer" } } },
            },
            config: { wireshape: method === "PATCH" ? { current: () => ({ userId: 1n }) } : {} },
            async preHandler(request) {
              request.headers["x-user-id"] = "from the token";
              delete request.headers["x-admin"];
            },
            handler(request) {
              look("handler", request);
              return [request.headers["x-user-id"], request.headers["x-admin"], request.headers["x-count"]];
            },
          });
        });
        const forged = { "x-user-id": "forged", "x-admin": "yes", "x-count": "3" };
        return { answer: await send("/a?n=1", TEXT, forged, method), seen };
      };
      const expected = await observe(false);
      expect(expected.answer).toEqual([200, '["from the token",null,3]']);
      expect(expected.seen).toHaveLength(13);
      expect(await observe(true)).toEqual(expected);
    },
  );

  test("the app's own JSON parser and catch-all keep the other routes, whenever they are added", async () => {
    const send = await withPlugin((app) => {
      app.post("/wired", echo, (request) => request.body);
      for (const type of ["application/json", "*"])
        app.addContentTypeParser(type, { parseAs: "string" }, async () => `by ${type}`);
      app.post("/plain", (request) => request.body);
    });
    const vendor = { "content-type": "application/vnd.api+json" };
    expect([await send("/wired", TEXT), await send("/wired", TEXT, vendor)]).toEqual([
      [200, TEXT],
      [200, TEXT],
    ]);
    expect([await send("/plain", TEXT), await send("/plain", TEXT, vendor)]).toEqual([
      [200, "by application/json"],
      [200, "by *"],
    ]);
  });

  test("a hook that a later plugin adds still comes before a merge", async () => {
    const stored = { userId: 1n };
    const send = await withPlugin((app) => {
      app.addHook("onRoute", (route) => {
        route.preHandler = [route.preHandler ?? []]
          .flat()
          .concat(async (_request, reply) => reply.code(401).send());
      });
      app.patch(
        "/",
        { ...echo, config: { wireshape: { inPlace: true, current: () => stored } } },
        () => stored,
      );
    });
    expect([await send("/", TEXT, {}, "PATCH"), stored]).toEqual([[401, ""], { userId: 1n }]);
  });

  test("`wireshape: false` leaves a route to Fastify", async () => {
    const send = await withPlugin(async (app) => {
      await app.register(formbody);
      const schema = { body: z.object({ name: z.string() }) };
      const validatorCompiler =
        ({ schema }) =>
        (data) =>
          schema.safeParse(data).success || { error: new Error("no") };
      app.post(
        "/form",
        { schema, validatorCompiler, config: { wireshape: false } },
        (request) => request.body.name,
      );
      app.post("/json", { schema }, (request) => request.body.name);
    });
    const form = { "content-type": "application/x-www-form-urlencoded" };
    expect(await send("/form", "name=Ada", form)).toEqual([200, "Ada"]);
    expect([(await send("/form", "x=1", form))[0], (await send("/json", "name=Ada", form))[0]]).toEqual([
      400, 415,
    ]);
  });

  test("under `content`, the JSON types are read by their Zod schemas and the others by Fastify", async () => {
    const send = await withPlugin((app) => {
      const content = {
        "application/json": { schema: User },
        "application/vnd.v2+json": { schema: z.array(User) },
        "text/plain": { schema: { type: "string", maxLength: 3 } },
      };
      app.addContentTypeParser("text/csv", { parseAs: "string" }, async () => "unchecked");
      app.post(
        "/",
        { schema: { body: { content } } },
        ({ body }) => `${body.userId ?? body[0].userId ?? body}`,
      );
    });
    const as = (type, body) => send("/", body, { "content-type": type });
    expect(await as("Application/JSON; charset=utf-8", TEXT)).toEqual([200, "9007199254740993"]);
    expect(await as("application/vnd.v2+json", `[${TEXT}]`)).toEqual([200, "9007199254740993"]);
    expect(await as("text/plain", "abc")).toEqual([200, "abc"]);
    const refused = [
      await as("application/json", "{}"),
      await as("text/plain", "abcd"),
      await as("text/csv", "a"),
    ];
    expect(refused.map(([status]) => status)).toEqual([422, 400, 415]);
  });

  test.each([
    ["before", {}],
    ["after", {}],
    ["before", { encoding: false, runFirst: true }],
    ["after", { encoding: false, runFirst: true }],
  ])("fastify-raw-body gets the text, registered %s with %o", async (order, options) => {
    const send = await serve(async (app) => {
      if (order === "before") await app.register(rawBody, options);
      await app.register(wireshape);
      if (order === "after") await app.register(rawBody, options);
      app.post("/", { schema: { body: User } }, (request) => `${request.body.userId} ${request.rawBody}`);
      const roomy = { schema: { body: User }, bodyLimit: 5, config: { wireshape: { maxBytes: 1e6 } } };
      app.post("/roomy", roomy, (request) => `${request.body.userId}`);
    });
    expect(await send("/", TEXT)).toEqual([200, `9007199254740993 ${TEXT}`]);
    expect(await send("/roomy", TEXT.padEnd(5e5))).toEqual([200, "9007199254740993"]);
  });

  test("a preParsing stream may give text, split anywhere", async () => {
    const streams = {
      "/units": () => Readable.from('"é😀"'.split("")),
      "/decoded": () => Readable.from([Buffer.from('"é😀"')], { objectMode: false }).setEncoding("utf8"),
      "/long": () => Readable.from(['"', "é".repeat(5), '"']),
    };
    const send = await withPlugin((app) => {
      const preParsing = async (request) => streams[request.url]();
      app.post("/*", { schema: { body: z.string() }, preParsing, bodyLimit: 10 }, (request) => request.body);
    });
    expect([await send("/units", "1"), await send("/decoded", "1")]).toEqual([
      [200, "é😀"],
      [200, "é😀"],
    ]);
    expect((await send("/long", "1"))[0]).toBe(413);
  });

  test.each(["content-length: 157286400", "transfer-encoding: chunked"])(
    "after a 413 the connection is closed, though the client goes on sending (%s)",
    async (framing) => {
      const { port } = await withPlugin((app) => app.post("/", echo, (request) => request.body));
      const socket = connect({ port, host: "127.0.0.1", allowHalfOpen: true }).on("error", () => {});
      const answer = once(socket, "data");
      const closed = new Promise((resolve) => socket.on("close", resolve));
      socket.write(
        `POST / HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\n${framing}\r\n\r\n`,
      );
      const megabyte = " ".repeat(2 ** 20);
      const chunk = framing.endsWith("chunked") ? `100000\r\n${megabyte}\r\n` : megabyte;
      let sent = 0;
      while (sent < 150 && !(await new Promise((resolve) => socket.write(chunk, resolve)))) sent++;
      expect(`${await answer}`).toMatch(/^HTTP\/1.1 413 .*connection: close/s);
      expect(sent).toBeLessThan(50);
      await closed;
    },
  );

  test("under HTTP/2 a 413 ends its stream, and the connection serves the next request", async () => {
    const { port } = await withPlugin((app) => app.post("/", echo, (request) => request.body), {
      http2: true,
    });
    const session = connectHttp2(`http://127.0.0.1:${port}`);
    onTestFinished(() => session.destroy());
    const statusOf = async (send) => {
      const stream = session.request({ ":method": "POST", "content-type": "application/json" });
      send(stream.resume());
      const [[headers]] = await Promise.all([once(stream, "response"), once(stream, "close")]);
      return headers[":status"];
    };
    expect(await statusOf((stream) => stream.write(" ".repeat(2 ** 21)))).toBe(413);
    expect(await statusOf((stream) => stream.end(TEXT))).toBe(200);
  });
});

describe("responses", () => {
  const user = { userId: 9007199254740993n };

  test("each status has its own schema, Zod's or Fastify's", async () => {
    const send = await withPlugin((app) => {
      const response = {
        "2XX": User,
        202: { type: "object", properties: { kept: { type: "string" } } },
        203: {
          content: {
            "application/json": { schema: z.array(User).nullable() },
            "application/x+json": { schema: { type: "integer" } },
          },
        },
        default: z.object({ why: z.string() }),
      };
      const answers = {
        a: [201, user],
        b: [202, { kept: "x", dropped: 1 }],
        c: [203, [user]],
        d: [203, null],
        e: [203, 1.5, "application/x+json"],
        f: [404, { why: "gone", dropped: 1 }],
      };
      app.get("/:name", { schema: { response } }, (request, reply) => {
        const [status, value, type] = answers[request.params.name];
        (type ? reply.type(type) : reply).code(status).send(value);
      });
    });
    expect(await Promise.all([..."abcdef"].map((name) => send(`/${name}`)))).toEqual([
      [201, TEXT],
      [202, '{"kept":"x"}'],
      [203, `[${TEXT}]`],
      [203, "null"],
      [203, "1"],
      [404, '{"why":"gone"}'],
    ]);
    expect(await send("/a", undefined, {}, "HEAD")).toEqual([201, ""]);
  });

  test("a refused value is a 500 whatever the status was, with the ZodError as its cause", async () => {
    const errors = [];
    const send = await withPlugin((app) => {
      app.addHook("onError", async (_request, _reply, error) => void errors.push(error));
      app.get("/", { schema: { response: { 404: User } } }, (_request, reply) =>
        reply.code(404).send({ userId: "secret" }),
      );
    });
    expect(await send("/")).toEqual([500, expect.not.stringMatching(/secret|user/i)]);
    expect(errors.map((error) => error.cause.issues[0].code)).toEqual(["invalid_type"]);
  });

  test("a string or bytes are a value like any other, unless the handler gives them a type", async () => {
    const bytes = z.codec(z.base64(), z.instanceof(Uint8Array), {
      decode: (text) => Buffer.from(text, "base64"),
      encode: (data) => Buffer.from(data).toString("base64"),
    });
    const slow = z.string().refine(async (text) => text === "a");
    const content = { "application/json": { schema: User }, "text/plain": { schema: { type: "string" } } };
    const refused = [500, expect.not.stringContaining("secret")];
    const cases = [
      [z.enum(["a"]), () => "a", [200, '"a"']],
      [z.codec(z.number(), z.string(), { decode: String, encode: Number }), () => "1.50", [200, "1.5"]],
      [bytes, () => Buffer.from("hi"), [200, '"aGk="']],
      [slow, async () => "a", [200, '"a"']],
      [slow, async () => "secret", refused],
      [z.enum(["a"]), () => "secret", refused],
      [User, (_request, reply) => void reply.send('{"secret":1}'), refused],
      [User, () => Buffer.from("secret"), refused],
      [User, (_request, reply) => reply.type("application/json").send(TEXT), [200, TEXT]],
      [User, (_request, reply) => reply.type("text/plain; charset=utf-8").send("a"), [200, "a"]],
      [User, (_request, reply) => reply.code(404).send("gone"), [404, "gone"]],
      [{ content }, () => "a", [200, "a"]],
    ];
    const send = await withPlugin((app) => {
      for (const [i, [schema, handler]] of cases.entries())
        app.get(`/${i}`, { schema: { response: { 200: schema } } }, handler);
    });
    for (const [i, [, , answer]] of cases.entries()) expect(await send(`/${i}`), `${i}`).toEqual(answer);
    const { headers } = await fetch(`http://127.0.0.1:${send.port}/0`);
    expect(headers.get("content-type")).toBe("application/json; charset=utf-8");
  });

  test("an async hook or handler that sends without returning the reply has answered", async () => {
    const reached = [];
    const send = await withPlugin((app) => {
      const schema = { response: { default: User } };
      app.get("/handler", { schema }, async (_request, reply) => void reply.send(user));
      const preHandler = async (_request, reply) => void reply.code(401).send(user);
      app.get("/hook", { schema, preHandler }, async () => reached.push("handler"));
      const failing = async (_request, reply) => void reply.code(403).send(new Error("no"));
      const route = { schema: { response: { 200: User } }, preHandler: failing };
      app.get("/error", route, async () => reached.push("handler"));
    });
    expect((await send("/error"))[0]).toBe(403);
    expect([await send("/handler"), await send("/hook"), reached]).toEqual([[200, TEXT], [401, TEXT], []]);
  });

  test("hooks see the decoded value, and the error of a later hook is sent in its place", async () => {
    const send = await withPlugin((app) => {
      app.setErrorHandler((error, _request, reply) => reply.code(503).send({ failed: error.message }));
      const preSerialization = async (_request, _reply, value) => ({ userId: value.userId + 2n });
      app.get("/changed", { schema: { response: { 200: User } }, preSerialization }, () => user);
      const onSend = async (_request, reply) => {
        if (reply.statusCode === 200) throw new Error("late");
      };
      app.get("/late", { schema: { response: { 200: User } }, onSend }, () => user);
    });
    expect(await send("/changed")).toEqual([200, '{"user_id":9007199254740995}']);
    expect(await send("/late")).toEqual([503, '{"failed":"late"}']);
  });
});

test("no way of replying sends what the response schema strips", async () => {
  const value = { userId: 1n, password: "secret" };
  const content = { "application/json": { schema: User }, "text/csv": { schema: { type: "string" } } };
  const Status = wire(z.object({ statusCode: z.int() }));
  const send = await withPlugin((app) => {
    app.addHook("onRequest", async ({ url }) => {
      if (url === "/early") throw new Error("secret");
    });
    const schema = { response: { 200: User, 201: { content }, 500: Status } };
    app.get("/early", { schema }, () => value);
    app.get("/lines", { schema }, (_request, reply) => reply.type("application/x-ndjson").send(value));
    app.get("/own/:status", { schema }, ({ params }, reply) =>
      reply.code(+params.status).type("application/json").send(reply.serialize(value)),
    );
    app.get("/listed", { schema }, (_request, reply) => reply.code(201).send(value));
    app.get("/input", { schema }, (_request, reply) =>
      reply.type("application/json").send(reply.serializeInput(value, 200)),
    );
  });
  expect(await send("/early")).toEqual([500, '{"statusCode":500}']);
  for (const path of ["/lines", "/own/200", "/listed", "/input"])
    expect((await send(path))[1], path).toBe('{"user_id":1}');
});

test("a wire inside a plain container is written by wireshape, also beside another serializer", async () => {
  const send = await serve(async (app) => {
    app.setSerializerCompiler(() => () => '"theirs"');
    await app.register(wireshape);
    app.get("/wired", { schema: { response: { 200: z.array(User) } } }, () => [{ userId: 1n }]);
    app.get("/plain", { schema: { response: { 200: z.array(z.int()) } } }, () => [1]);
  });
  expect([await send("/wired"), await send("/plain")]).toEqual([
    [200, '[{"user_id":1}]'],
    [200, '"theirs"'],
  ]);
});

test("what a codec throws about a value doesn't reach the client", async () => {
  const digits = z.codec(z.string(), z.string(), { decode: String, encode: (text) => `${BigInt(text)}` });
  const send = await withPlugin((app) =>
    app.get("/", { schema: { response: { 200: z.array(digits) } } }, () => ["secret"]),
  );
  expect(await send("/")).toEqual([500, expect.not.stringContaining("secret")]);
});

test("coercion makes nothing of a body that isn't there", async () => {
  const send = await withPlugin((app) =>
    app.post("/", { schema: { body: z.coerce.string() } }, ({ body }) => body),
  );
  expect((await send("/", undefined, {}, "POST"))[0]).toBe(415);
});
