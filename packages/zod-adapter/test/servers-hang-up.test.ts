// A client hangs up at a chosen stage of a request. The server waits there until it has seen the connection close.
// An uncaught error or rejection fails the run.
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { createAdaptorServer } from "@hono/node-server";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { body as expressBody, reply as expressReply } from "wireshape/express";
import wireshape from "wireshape/fastify";
import { body as honoBody, reply as honoReply } from "wireshape/hono";
import * as z from "zod";
import { listen } from "./support/servers.js";
import { EXPRESS, FASTIFY, HONO } from "./support/servers-versions.js";

/** The request that is under way: where it hangs up, and what the server has done with it. */
let run: { stage: string; hangUp(): Promise<void>; handled: unknown[] };

async function reach(stage) {
  if (stage === run.stage) await run.hangUp();
  return true;
}

const Count = z.object({ n: z.int().refine(async (n) => (await reach("validating")) && n > 0) });
const Answer = z.string().refine(() => reach("writing"));
const current = async () => (await reach("loading")) && { n: 1 };
const handle = (value) => run.handled.push(value) && "done";

const onExpress = (express, onProblem) => {
  const handler = (request, response) => expressReply(response, Answer, handle(request.body));
  return createServer(
    express()
      .use((_request, _response, next) => void reach("arriving").then(() => next()))
      .post("/", expressBody(Count, { onProblem }), handler)
      .patch("/", expressBody(Count, { onProblem, current }), handler)
      .use(
        (error, _request, response, _next) =>
          void reach("answering").then(() => response.sendStatus(error.status)),
      ),
  );
};

const onHono = (Hono, onProblem) => {
  const handler = (c) => honoReply(c, Answer, handle(c.req.valid("json")));
  const app = new Hono()
    .use("*", async (_c, next) => {
      await reach("arriving");
      await next();
      await reach("answering");
    })
    .post("/", honoBody(Count, { onProblem }), handler)
    .patch("/", honoBody(Count, { onProblem, current }), handler)
    .onError((error, c) => c.text("", error.status));
  return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
};

const onFastify = async (Fastify, onProblem) => {
  const app = Fastify();
  await app.register(wireshape, { onProblem });
  app.addHook("onRequest", async () => void (await reach("arriving")));
  app.addHook("preValidation", async () => void (await reach("received")));
  app.addHook("onSend", async () => void (await reach("answering")));
  const schema = { body: Count, response: { 200: Answer } };
  app.post("/", { schema }, (request) => handle(request.body));
  app.patch("/", { schema, config: { wireshape: { current } } }, (request) => handle(request.body));
  await app.ready();
  return app.server;
};

const servers = [
  ...EXPRESS.map((version) => [...version, onExpress]),
  ...FASTIFY.map((version) => [...version, onFastify]),
  ...HONO.map((version) => [...version, onHono]),
].flatMap(([name, framework, make]) =>
  ["reply", "throw"].map((onProblem) => [name, onProblem, () => make(framework, onProblem)]),
);

describe.each(servers)("%s, onProblem: %s", (name, onProblem, make) => {
  let [raw, server] = [];
  beforeAll(async () => {
    raw = await make();
    server = await listen(raw);
  });
  afterAll(() => server.close());

  /** Sends a request, hangs up at `stage` or else at once, and gives the bodies that reached the handler. */
  async function hangUpAt(stage, method, body, headers = {}) {
    const socket = connect(server.port, "127.0.0.1").on("error", () => {});
    const [accepted] = await once(raw, "connection");
    const closed = new Promise((resolve) => accepted.on("close", resolve));
    const hangUp = async () => {
      socket.destroy();
      await closed;
      await pause(1);
    };
    run = { stage, hangUp, handled: [] };
    const all = {
      host: "localhost",
      "content-type": "application/json",
      "content-length": body.length,
      ...headers,
    };
    const lines = Object.entries(all).flatMap(([key, value]) => (value ? `${key}: ${value}\r\n` : []));
    socket.write(`${method} / HTTP/1.1\r\n${lines.join("")}\r\n${body}`, () => stage === "sent" && hangUp());
    await closed;
    await pause(5);
    return run.handled;
  }

  const isFastify = name.startsWith("Fastify");
  // Express has no hook between the adapter and its answer, other than an error handler.
  const answering = name.startsWith("Express") && onProblem === "reply" ? [] : ["answering"];
  const stages = ["sent", "arriving", ...(isFastify ? ["received"] : []), "validating", ...answering];

  test("a refused body never reaches the handler", async () => {
    for (const stage of stages) expect(await hangUpAt(stage, "POST", '{"n":0}'), stage).toEqual([]);
    for (const stage of ["loading", ...answering])
      expect(await hangUpAt(stage, "PATCH", '{"n":0}'), stage).toEqual([]);
  });

  test("nor does one that is refused for its headers or its syntax", async () => {
    const [stage = "sent"] = answering;
    for (const headers of [
      { "content-type": "text/plain" },
      { "content-type": "json" },
      { "content-length": 2e6 },
    ])
      expect(await hangUpAt(stage, "POST", '{"n":1}', headers)).toEqual([]);
    expect(await hangUpAt(stage, "POST", "{")).toEqual([]);
  });

  test("nor the start of a body, though the schema would accept it", async () => {
    const chunked = { "content-length": undefined, "transfer-encoding": "chunked" };
    for (const stage of ["sent", "arriving"]) {
      expect(await hangUpAt(stage, "POST", '{"n":1}', { "content-length": 99 })).toEqual([]);
      expect(await hangUpAt(stage, "POST", '7\r\n{"n":1}\r\n', chunked)).toEqual([]);
    }
  });

  test("a good body that has been read is handled once, and the server goes on", async () => {
    for (const stage of ["validating", "writing"])
      expect(await hangUpAt(stage, "POST", '{"n":2}'), stage).toEqual([{ n: 2 }]);
    run = { stage: "none", handled: [] };
    const init = { method: "POST", headers: { "content-type": "application/json" }, body: '{"n":1}' };
    expect(await (await fetch(server.url, init)).json()).toBe("done");
  });
});
