import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import * as http2 from "node:http2";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { serve } from "@hono/node-server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readItems, readLines, writeItems, writeLines } from "wireshape/stream";
import * as z from "zod";

const Row = z.object({ n: z.number() });

async function portOf(server) {
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  if (!server.listening) await once(server, "listening");
  return server.address().port;
}
const listen = (server) => portOf(server.listen(0, "127.0.0.1"));

describe.each([
  ["readLines", readLines, '{"n":1}\n{"n":"x"}\n', '{"n":1}\n'],
  ["readItems", readItems, '[{"n":1},{"n":"x"},', '{"n":1},'],
  ["readItems, at broken syntax", readItems, '[{"n":1},{n},', '{"n":1},'],
])("a handler that leaves %s can still reply", (_, read, start, more) => {
  async function refusal(source) {
    for await (const result of read(Row, source)) if (!result.success) return `record ${result.index}`;
  }
  async function handler(incoming, response) {
    const body = await refusal(incoming);
    response.writeHead(422).end(body);
  }
  async function replyDuringUpload(port) {
    const upload = request({ host: "127.0.0.1", port, method: "POST" });
    upload.write(start);
    const [response] = await once(upload, "response");
    const reply = [response.statusCode, await text(response)];
    upload.destroy();
    return reply;
  }

  test("while the client is still sending", async () => {
    expect(await replyDuringUpload(await listen(createServer(handler)))).toEqual([422, "record 1"]);
  });

  test("to a client that listens only once it has sent all", async () => {
    const socket = connect(await listen(createServer(handler)), "127.0.0.1").pause();
    const body = start + more.repeat(2e6);
    const head = `POST / HTTP/1.1\r\nHost: test\r\nContent-Length: ${body.length}\r\n\r\n`;
    await new Promise((sent) => socket.write(head + body, sent));
    expect(`${await once(socket.resume(), "data")}`).toMatch(/^HTTP\/1.1 422/);
    socket.destroy();
  });

  test("and the connection serves the next request", async () => {
    const server = createServer(handler);
    let connections = 0;
    server.on("connection", () => connections++);
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const options = { host: "127.0.0.1", port: await listen(server), method: "POST", agent };
    for (let round = 0; round < 2; round++) {
      const [response] = await once(request(options).end(start + more.repeat(5e4)), "response");
      expect(await text(response)).toBe("record 1");
    }
    expect(connections).toBe(1);
  });

  test("with the Request of a server on Node", async () => {
    const fetch = async (given) => new Response(await refusal(given), { status: 422 });
    const server = serve({ fetch, port: 0, hostname: "127.0.0.1", overrideGlobalObjects: false });
    expect(await replyDuringUpload(await portOf(server))).toEqual([422, "record 1"]);
  });

  test.each([
    ["request", handler],
    [
      "stream",
      async (stream) => {
        const body = await refusal(stream);
        stream.respond({ ":status": 422 });
        stream.end(body);
      },
    ],
  ])("with an HTTP/2 %s", async (event, listener) => {
    const client = http2.connect(
      `http://127.0.0.1:${await listen(http2.createServer().on(event, listener))}`,
    );
    onTestFinished(() => client.destroy());
    const upload = client.request({ ":method": "POST" });
    upload.write(start);
    const [headers] = await once(upload, "response");
    expect([headers[":status"], `${await once(upload, "data")}`]).toEqual([422, "record 1"]);
  });
});

test("leaving a response of Node's client closes its connection", async () => {
  const closings = [];
  const server = createServer((_, response) => {
    closings.push(once(response, "close"));
    response.write('{"n":1}\n');
  });
  const [response] = await once(request({ host: "127.0.0.1", port: await listen(server) }).end(), "response");
  for await (const _ of readLines(Row, response)) break;
  await closings[0];
  expect(response.destroyed).toBe(true);
});

test("leaving during a wait gives no part of a record", async () => {
  const results = readLines(z.int(), new ReadableStream({ start: (stream) => stream.enqueue("1\n12") }));
  await results.next();
  const waiting = results.next();
  await setImmediate();
  await results.return();
  expect(await waiting).toEqual({ done: true, value: undefined });
});

describe.each([
  ["writeLines", writeLines],
  ["writeItems", writeItems],
])("cancelling %s", (_, write) => {
  const cursor = () => new Readable({ objectMode: true, read() {} });

  test("destroys a Node stream that it waits on, when the client goes away", async () => {
    const rows = cursor();
    rows.push({ n: 1 });
    const server = createServer((_, response) =>
      pipeline(Readable.fromWeb(write(Row, rows)), response).catch(() => {}),
    );
    const [response] = await once(
      request({ host: "127.0.0.1", port: await listen(server) }).end(),
      "response",
    );
    await once(response, "data");
    response.destroy();
    await new Promise((closed) => rows.on("close", closed));
    expect(rows.destroyed).toBe(true);
  });

  test("destroys one that it hasn't begun to read", async () => {
    const rows = cursor();
    await write(Row, rows).cancel();
    expect(rows.destroyed).toBe(true);
  });

  test("cancels a ReadableStream that it waits on", async () => {
    const cancel = vi.fn();
    const reader = write(Row, new ReadableStream({ cancel })).getReader();
    const waiting = reader.read();
    await setImmediate();
    await reader.cancel();
    expect([cancel.mock.calls.length, (await waiting).done]).toEqual([1, true]);
  });

  test("doesn't wait for a generator that waits, and closes it when it next yields", async () => {
    let [wake, closed] = [undefined, false];
    async function* rows() {
      try {
        yield await new Promise((resolve) => {
          wake = resolve;
        });
      } finally {
        closed = true;
      }
    }
    const reader = write(Row, rows()).getReader();
    reader.read();
    await setImmediate();
    await reader.cancel();
    wake({ n: 1 });
    await setImmediate();
    expect(closed).toBe(true);
  });
});

test("a Blob or a File is a source", async () => {
  for (const source of [new Blob(["[1,", "2]"]), new File(["[1,2]"], "rows.json")]) {
    const values = [];
    for await (const { data } of readItems(z.int(), source)) values.push(data);
    expect(values).toEqual([1, 2]);
  }
});
