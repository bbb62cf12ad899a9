// The option `types`, on `readBody` and on every release of each framework.
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import compress from "@fastify/compress";
import formbody from "@fastify/formbody";
import multipart from "@fastify/multipart";
import swagger from "@fastify/swagger";
import { createAdaptorServer } from "@hono/node-server";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { wire } from "wireshape";
import { body as expressBody } from "wireshape/express";
import wireshape from "wireshape/fastify";
import { body as honoBody } from "wireshape/hono";
import { readBody } from "wireshape/http";
import * as z from "zod";
import { listen } from "./support/servers.js";
import { EXPRESS, FASTIFY, HONO } from "./support/servers-versions.js";

const [URL_ENCODED, MULTIPART] = ["application/x-www-form-urlencoded", "multipart/form-data"];
const options = { types: [URL_ENCODED, MULTIPART, "Text/Plain", "application/csp-report"], maxBytes: 2000 };
const patching = { ...options, current: () => ({ isGift: true }) };

const Order = wire(
  z.object({
    orderId: z.int64().optional(),
    note: z.string().optional(),
    isGift: z.boolean(),
    scan: z.file().optional(),
  }),
)
  .policy({ casing: "snake_case" })
  .strict();

const show = async ({ orderId, scan, ...rest }) =>
  JSON.stringify({
    ...rest,
    orderId: orderId && `${orderId}n`,
    scan: scan && [scan.name, ...new Uint8Array(await scan.arrayBuffer())],
  });

const onNode = () =>
  createServer(async (request, response) => {
    const given = request.method === "PATCH" ? { ...options, current: patching.current() } : options;
    const { data, problem } = await readBody(request, Order, request.url === "/json" ? {} : given);
    if (problem) response.writeHead(problem.status, problem.headers).end(JSON.stringify(problem));
    else response.end(await show(data));
  });

const onExpress = (express, ...before) => {
  const handler = async (request, response) => response.send(await show(request.body));
  return createServer(
    express()
      .post("/", ...before, expressBody(Order, options), handler)
      .patch("/", expressBody(Order, patching), handler)
      .post("/json", expressBody(Order), handler),
  );
};

const onHono = (Hono, ...before) => {
  const handler = async (c) => c.text(await show(c.req.valid("json")));
  const app = new Hono()
    .post("/", ...before, honoBody(Order, options), handler)
    .patch("/", honoBody(Order, patching), handler)
    .post("/json", honoBody(Order), handler);
  return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
};

const onFastify = async (Fastify, ...plugins) => {
  const app = Fastify();
  for (const plugin of plugins) await app.register(...plugin);
  await app.register(wireshape, options);
  const [schema, handler] = [{ body: Order }, (request) => show(request.body)];
  app.post("/", { schema }, handler);
  app.patch("/", { schema, config: { wireshape: { current: patching.current } } }, handler);
  app.post("/json", { schema, config: { wireshape: { types: [] } } }, handler);
  await app.ready();
  return app.server;
};

function formData(entries) {
  const form = new FormData();
  for (const [name, value] of Object.entries(entries)) form.append(name, value);
  return form;
}

const FIELDS = { order_id: "9007199254740993", note: "é & 😀 = 100% \ufffd", is_gift: "on" };
const DECODED = { orderId: "9007199254740993n", note: FIELDS.note, isGift: true };
const scan = new File([new Uint8Array([0xff, 0xef, 0xbf, 0xbd])], "é.png");
const typed = (type) => ({ headers: { "content-type": type } });
const part = (name, text) => `--b\r\ncontent-disposition: form-data; name=${name}\r\n\r\n${text}\r\n`;
const IN_PARTS = typed(`${MULTIPART}; boundary=b`);

const sender =
  (server) =>
  async (body, init?, path = "/") => {
    const response = await fetch(server.url + path, { method: "POST", body, ...init });
    return response.json();
  };
const codes = ({ status, errors }) => [status, ...errors.map((entry) => entry.code)];

describe.each([
  ["node:http", undefined, onNode],
  ...EXPRESS.map((version) => [...version, onExpress]),
  ...FASTIFY.map((version) => [...version, onFastify]),
  ...HONO.map((version) => [...version, onHono]),
])("%s", (_, framework, make) => {
  let [server, send] = [];
  beforeAll(async () => {
    server = await listen(await make(framework));
    send = sender(server);
  });
  afterAll(() => server.close());

  test("a form is decoded in both encodings, and any other listed type as JSON", async () => {
    expect(await send(new URLSearchParams(FIELDS))).toEqual(DECODED);
    expect(await send(formData({ ...FIELDS, scan }))).toEqual({
      ...DECODED,
      scan: ["é.png", 0xff, 0xef, 0xbf, 0xbd],
    });
    for (const type of ["text/plain;charset=UTF-8", "application/csp-report", "application/json"])
      expect(await send('{"is_gift":true}', typed(type))).toEqual({ isGift: true });
  });

  test("a form with nothing checked is empty, and still a form", async () => {
    expect(await send("", typed(URL_ENCODED))).toEqual({ isGift: false });
    expect(await send("--b--\r\n", IN_PARTS)).toEqual({ isGift: false });
  });

  test("a type that isn't listed is a 415", async () => {
    for (const body of [new URLSearchParams(FIELDS), formData(FIELDS), '{"is_gift":true}'])
      expect((await send(body, {}, "/json")).status).toBe(415);
    expect((await send("a", typed("text/csv"))).detail).toContain(URL_ENCODED);
  });

  test("a refused form has pointers in wire names, and no positions", async () => {
    const { status, errors } = await send(new URLSearchParams({ order_id: "1,5", is_gfit: "on" }));
    expect([status, errors.map((entry) => entry.pointer).sort()]).toEqual([422, ["#/is_gfit", "#/order_id"]]);
    expect(errors.flatMap(Object.keys)).not.toContain("line");
  });

  test("a form is no patch, but listed JSON is", async () => {
    const patch = { method: "PATCH" };
    expect(await send(new URLSearchParams({ note: "a" }), patch)).toMatchObject({
      status: 415,
      detail: expect.stringContaining("must be JSON"),
    });
    expect(await send('{"note":"a"}', patch)).toEqual({ isGift: true, note: "a" });
  });

  test("files count towards maxBytes", async () => {
    expect(codes(await send(formData({ scan: new File([new Uint8Array(2000)], "a") })))).toEqual([
      413,
      "too_large",
    ]);
  });
});

describe("the bytes of a form", () => {
  const read = (body, init, more?) =>
    readBody(new Request("http://localhost/", { method: "POST", body, duplex: "half", ...init }), Order, {
      ...options,
      ...more,
    });
  const latin1 = (text) => Buffer.from(text, "latin1");

  test.each([
    ["an escape that isn't UTF-8", "note=%E9", typed(URL_ENCODED)],
    ["a byte that isn't", latin1("note=\xe9"), typed(URL_ENCODED)],
    ["a part that isn't", latin1(`${part('"note"', "\xe9")}--b--\r\n`), IN_PARTS],
    [
      "one beside a file that holds U+FFFD",
      latin1(`${part('"note"', "\xe9")}${part('"scan"; filename="a"', "\xef\xbf\xbd")}--b--\r\n`),
      IN_PARTS,
    ],
    ["a missing last boundary", part('"note"', "a"), IN_PARTS],
    ["no boundary", `${part('"note"', "a")}--b--\r\n`, typed(MULTIPART)],
  ])("are refused for %s", async (_, body, init) => {
    expect(codes((await read(body, init)).problem)).toEqual([400, "invalid_encoding"]);
  });

  test("must be UTF-8", async () => {
    for (const charset of ["latin1", "utf-16"])
      expect((await read("note=a", typed(`${URL_ENCODED}; charset=${charset}`))).problem.status).toBe(415);
  });

  test("are split and unescaped as the URL standard says", async () => {
    expect((await read("&&note=é+100%+%2B%zz=%C3%A9&", typed(URL_ENCODED))).data.note).toBe("é 100% +%zz=é");
  });

  test("a repeated name is a 400, as it is in JSON", async () => {
    expect(codes((await read("note=a&note=b", typed(URL_ENCODED))).problem)).toEqual([400, "duplicate_key"]);
  });

  test("an endless upload is read no further than the limit", async () => {
    let pulls = 0;
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(1000).fill(pulls++)),
    });
    expect((await read(endless, IN_PARTS)).problem.status).toBe(413);
    expect(pulls).toBeLessThan(10);
  });

  test("a list that no request could match, or a misspelt option, is an error", async () => {
    for (const types of ["text/plain", ["text/*"], ["form"], [1]])
      await expect(read("", {}, { types })).rejects.toThrow(/list of media types/);
    await expect(read("note=a", typed(URL_ENCODED), { maxDeth: 1 })).rejects.toThrow(/maxDeth/);
  });
});

describe("beside other parsers of forms", () => {
  async function serve(made) {
    const server = await listen(await made);
    onTestFinished(server.close);
    return sender(server);
  }

  test.each(EXPRESS)("on %s, express.urlencoded() can keep the bytes", async (_, express) => {
    const verify = (request, _response, rawBody) => Object.assign(request, { rawBody });
    const send = await serve(onExpress(express, express.urlencoded({ extended: true, verify })));
    expect(await send(new URLSearchParams(FIELDS))).toEqual(DECODED);
  });

  test.each(FASTIFY)("on %s, the plugins for forms and compression may stay", async (_, Fastify) => {
    const send = await serve(
      onFastify(Fastify, [formbody], [multipart, { attachFieldsToBody: "keyValues" }], [compress]),
    );
    for (const body of [new URLSearchParams(FIELDS), formData(FIELDS)])
      expect(await send(body)).toEqual(DECODED);
    const headers = { "content-type": URL_ENCODED, "content-encoding": "gzip" };
    expect(await send(gzipSync(`${new URLSearchParams(FIELDS)}`), { headers })).toEqual(DECODED);
  });

  test.each(HONO)("on %s, a file that was read as text is refused, not changed", async (_, Hono) => {
    const send = await serve(onHono(Hono, async (c, next) => (await c.req.text()) && next()));
    const { body, headers } = new Response(formData({ scan }));
    const answers = [await send(formData({ scan })), await send(body, { headers, duplex: "half" })];
    // Hono 5 keeps the bytes too.
    for (const answer of answers)
      expect([
        [400, "invalid_encoding"],
        ["é.png", 0xff, 0xef, 0xbf, 0xbd],
      ]).toContainEqual(answer.scan ?? codes(answer));
  });

  test("under Fastify's `content`, a listed type has its own Zod schema", async () => {
    const app = FASTIFY.at(-1)[1]();
    await app.register(wireshape, options);
    const content = {
      "application/json": { schema: z.int() },
      [URL_ENCODED]: { schema: z.object({ n: z.int() }) },
    };
    app.post("/", { schema: { body: { content } } }, (request) => request.body);
    expect(
      (await app.inject({ method: "POST", url: "/", payload: "n=1", ...typed(URL_ENCODED) })).json(),
    ).toEqual({ n: 1 });
  });
});

test("@fastify/swagger lists the types that a route reads", async () => {
  const app = FASTIFY.at(-1)[1]();
  await app.register(swagger, { openapi: { openapi: "3.1.0" } });
  await app.register(wireshape, { types: [URL_ENCODED] });
  const schema = { body: z.object({ n: z.int() }) };
  app.post("/", { schema }, () => "");
  app.patch("/", { schema, config: { wireshape: { current: () => ({ n: 1 }) } } }, () => "");
  await app.ready();
  const { post, patch } = app.swagger().paths["/"];
  expect(Object.keys(post.requestBody.content)).toEqual(["application/json", URL_ENCODED]);
  expect(Object.keys(patch.requestBody.content)).toEqual(["application/json"]);
});

test("maxEntries and maxDepth limit a form", async () => {
  const read = (body, limits) =>
    readBody(new Request("http://localhost/", { method: "POST", body }), z.unknown(), {
      ...options,
      ...limits,
    });
  const form = new URLSearchParams("a=1&b.c.d=2");
  expect(codes((await read(form, { maxEntries: 1 })).problem)).toEqual([400, "too_large"]);
  expect(codes((await read(form, { maxDepth: 2 })).problem)).toEqual([400, "too_deep"]);
  expect((await read("[1,2]", { maxEntries: 1 })).data).toEqual([1, 2]);
});
