import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { brotliCompressSync, constants, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { activity, FRAMEWORKS, MAX_BYTES, start } from "./support/servers.js";

const GOOD = '{"order_id":9007199254740993,"note":"é😀","items":[{"qty":1}]}';
const JSON_TYPE = { "content-type": "application/json" };

/** One gzip stream of 1,000 blocks that each expand to a megabyte of spaces. It stays under the limit as it is sent. */
function bomb() {
  const block = deflateRawSync(Buffer.alloc(2 ** 20, " "), { level: 9, finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([gzipSync("").subarray(0, 10), ...Array(1000).fill(block)]);
}

describe.each(FRAMEWORKS)("%s", (framework) => {
  let server: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => {
    server = await start(framework);
  });
  afterAll(() => server.close());

  /** A list of chunks is sent chunked, one at a time. */
  async function send(body, headers = JSON_TYPE, method = "POST", path = "/orders") {
    const outgoing = request(server.url + path, { method, headers });
    const answered = once(outgoing, "response");
    if (Array.isArray(body)) {
      for (const chunk of body) await pause(outgoing.write(chunk) ? 1 : 2);
      outgoing.end();
    } else outgoing.end(body);
    const [response] = await answered;
    const text = Buffer.concat(await response.toArray()).toString();
    const isProblem = response.headers["content-type"] === "application/problem+json";
    const problem = isProblem ? JSON.parse(text) : undefined;
    return { status: response.statusCode, headers: response.headers, text, problem };
  }
  const codes = ({ status, problem }) => [status, ...problem.errors.map((entry) => entry.code)];
  const coded = (coding) => ({ ...JSON_TYPE, "content-encoding": coding });

  async function rawRequest(length, body) {
    const socket = connect(server.port, "127.0.0.1").on("error", () => {});
    socket.write(
      `POST /orders HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: ${length}\r\n\r\n${body}`,
    );
    await once(socket, "connect");
    return socket;
  }

  test.each([
    ["plain", GOOD, JSON_TYPE],
    [
      "a +json type",
      GOOD,
      { "content-type": 'Application/Vnd.Api+JSON; note="a;charset=x"; charset="UTF-8"' },
    ],
    ["UTF-16", Buffer.from(GOOD, "utf16le"), { "content-type": "application/json; charset=utf-16le" }],
    [
      "chunks that split a character",
      [Buffer.from(GOOD).subarray(0, 41), Buffer.from(GOOD).subarray(41)],
      JSON_TYPE,
    ],
    ["gzip", gzipSync(GOOD), coded("gzip")],
    ["deflate", deflateSync(GOOD), coded("deflate")],
    ["br", brotliCompressSync(GOOD), coded("br")],
    ["two codings", gzipSync(deflateSync(GOOD)), coded("deflate, GZIP")],
    [
      "exactly the limit",
      Buffer.concat([Buffer.from(GOOD)], MAX_BYTES).fill(" ", Buffer.byteLength(GOOD)),
      JSON_TYPE,
    ],
  ])("a good body is decoded: %s", async (_, body, headers) => {
    expect(await send(body, headers)).toMatchObject({ status: 200, text: GOOD });
  });

  test.each([
    ["broken JSON", "{", JSON_TYPE, [400, "invalid_json"]],
    ["no body", "", JSON_TYPE, [400, "invalid_json"]],
    ["bad encoding", Buffer.from('"\xe9"', "latin1"), JSON_TYPE, [400, "invalid_encoding"]],
    ["a repeated name", '{"a":1,"a":2}', JSON_TYPE, [400, "duplicate_key"]],
    ["__proto__", '{"__proto__":1}', JSON_TYPE, [400, "proto_key"]],
    ["too deep", "[".repeat(600), JSON_TYPE, [400, "too_deep"]],
    ["corrupt gzip", GOOD, coded("gzip"), [400, "invalid_encoding"]],
    ["gzip that is cut short", gzipSync(GOOD).subarray(0, -9), coded("gzip"), [400, "invalid_encoding"]],
    ["corrupt br", GOOD, coded("br"), [400, "invalid_encoding"]],
    ["a declared length over the limit", " ".repeat(MAX_BYTES + 1), JSON_TYPE, [413, "too_large"]],
    ["a large upload", Buffer.alloc(8 * MAX_BYTES, " "), JSON_TYPE, [413, "too_large"]],
    ["chunks over the limit", Array(6).fill(Buffer.alloc(MAX_BYTES / 2, " ")), JSON_TYPE, [413, "too_large"]],
    [
      "br over the limit",
      brotliCompressSync(Buffer.alloc(2 * MAX_BYTES, " ")),
      coded("br"),
      [413, "too_large"],
    ],
    ["another type", GOOD, { "content-type": "text/plain" }, [415]],
    ["a type that only starts alike", GOOD, { "content-type": "application/jsonx" }, [415]],
    ["no type", GOOD, {}, [415]],
    ["another charset", GOOD, { "content-type": "application/json; charset=latin1" }, [415]],
    ["another coding", GOOD, coded("compress"), [415]],
    [
      "two spellings of a field",
      '{"order_id":1,"items":[],"note":"","memo":""}',
      JSON_TYPE,
      [422, "duplicate_key"],
    ],
    [
      "an unsafe number",
      '{"order_id":1,"items":[{"qty":9007199254740993}]}',
      JSON_TYPE,
      [422, "unsafe_number"],
    ],
  ])("%s is refused", async (_, body, headers, expected) => {
    expect(codes(await send(body, headers))).toEqual(expected);
  });

  test("a problem has an entry for each issue and each unknown member", async () => {
    const { problem } = await send('{"order_id":1,\n"items":[{"qty":0}],\n"noet":1,"a/b~ é%":2}');
    expect(problem).toEqual({
      type: "about:blank",
      title: "Unprocessable Content",
      status: 422,
      detail: "The body has 3 issues",
      errors: [
        {
          pointer: "#/noet",
          code: "unrecognized_keys",
          detail: 'Unrecognized key: "noet". Did you mean "note"?',
          line: 3,
          column: 1,
        },
        {
          pointer: "#/a~1b~0%20%C3%A9%25",
          code: "unrecognized_keys",
          detail: 'Unrecognized key: "a/b~ é%"',
          line: 3,
          column: 10,
        },
        { pointer: "#/items/0/qty", code: "custom", detail: "Must be positive", line: 2, column: 17 },
      ],
    });
  });

  test("PATCH merges into the stored value, and takes only the two media types", async () => {
    const patch = (type, path = "/orders/1") =>
      send('{"labels":{"a":1}}', { "content-type": type }, "PATCH", path);
    for (const type of ["application/json", "application/merge-patch+json"]) {
      expect((await patch(type)).text).toBe('{"order_id":1,"note":"stored","items":[],"labels":{"a":1}}');
    }
    expect(codes(await patch("application/json-patch+json"))).toEqual([415]);
    expect(await patch("application/json", "/orders/2")).toMatchObject({
      status: 500,
      text: expect.stringMatching(/`current` is undefined/),
    });
  });

  test("a 415 says what is accepted, in the header for its cause", async () => {
    const accepted = async (...args) => {
      const { status, headers } = await send(GOOD, ...args);
      return [status, headers["accept-patch"], headers["accept-encoding"]];
    };
    const [plain, patch] = [{ "content-type": "text/plain" }, ["PATCH", "/orders/1"]];
    const patchTypes = "application/merge-patch+json, application/json";
    expect(await accepted(plain)).toEqual([415, undefined, undefined]);
    expect(await accepted(plain, ...patch)).toEqual([415, patchTypes, undefined]);
    expect(await accepted({ "content-type": "json" }, ...patch)).toEqual([415, patchTypes, undefined]);
    expect(await accepted(coded("compress"), ...patch)).toEqual([415, undefined, "gzip, deflate, br"]);
  });

  test("no body at all gets the schema's default, and is refused by a schema without one", async () => {
    const empty = [
      {},
      JSON_TYPE,
      { "content-length": 0 },
      { "transfer-encoding": "chunked" },
      { "content-type": "text/plain", "content-length": 0 },
    ];
    for (const headers of empty)
      expect(await send(undefined, headers, "DELETE")).toMatchObject({
        status: 200,
        text: '{"keep_items":true}',
      });
    const chunked = { "transfer-encoding": "chunked" };
    expect((await send('{"keep_items":false}', { ...JSON_TYPE, ...chunked }, "DELETE")).text).toBe(
      '{"keep_items":false}',
    );
    expect(codes(await send(" ", { ...JSON_TYPE, ...chunked }, "DELETE"))).toEqual([400, "invalid_json"]);
    expect(codes(await send("{}", chunked, "DELETE"))).toEqual([415]);
    expect(codes(await send(undefined, {}))).toEqual([415]);
    expect(codes(await send(undefined, JSON_TYPE, "PATCH", "/orders/1"))).toEqual([400, "invalid_json"]);
  });

  test("a reply is JSON, and one that its schema refuses goes to the error handler", async () => {
    expect((await send(GOOD)).headers["content-type"]).toMatch(/^application\/json/);
    const { status, text } = await send(undefined, {}, "GET", "/broken");
    expect([status, text]).toEqual([500, expect.stringContaining("doesn't match its schema")]);
    expect(text).not.toContain("secret");
  });

  test("a body that was read earlier is an error that says what to do", async () => {
    expect(await send(GOOD, JSON_TYPE, "POST", "/parsed")).toMatchObject({
      status: 500,
      text: expect.stringMatching(/already been read.*express\.json/),
    });
  });

  test("a gzip body that expands to 1 GB is refused in little memory", async () => {
    const body = bomb();
    expect(body.length).toBeLessThan(MAX_BYTES);
    let peak = 0;
    const before = process.memoryUsage.rss();
    const watch = setInterval(() => {
      peak = Math.max(peak, process.memoryUsage.rss());
    }, 1);
    const result = await send(body, coded("gzip"));
    await pause(50);
    clearInterval(watch);
    expect(codes(result)).toEqual([413, "too_large"]);
    expect(peak - before).toBeLessThan(64e6);
  });

  test("a content-length that is too small cuts the body short", async () => {
    const socket = await rawRequest(10, GOOD.slice(0, 10));
    const [head] = await once(socket, "data");
    socket.destroy();
    expect(head.toString()).toMatch(/^HTTP\/1.1 400 /);
  });

  test.each(["destroy", "end"])(
    "the handler finishes when a client that promised more calls %s() halfway",
    async (leave) => {
      const finished = activity.finished;
      const socket = await rawRequest(1000, GOOD);
      await pause(20);
      expect(activity.finished).toBe(finished);
      socket.resume()[leave]();
      await vi.waitFor(() => expect(activity.finished).toBe(finished + 1), { timeout: 20_000 });
    },
  );

  test("after all that, a good request is answered", async () => {
    expect(await send(GOOD)).toMatchObject({ status: 200, text: GOOD });
  });
});
