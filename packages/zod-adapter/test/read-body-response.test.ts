import { once } from "node:events";
import { createServer, get } from "node:http";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { wire } from "wireshape";
import { readBody, readResponse } from "wireshape/http";
import * as z from "zod";
import { listen } from "./support/servers.js";

const User = wire(z.object({ userId: z.int64().optional() })).policy({ casing: "snake_case" });
const JSON_TYPE = { "content-type": "application/json" };
const PROBLEM_TYPE = { "content-type": "application/problem+json" };

describe.each([
  ["fetch", (url) => fetch(url, { redirect: "manual" })],
  ["node:http", async (url) => (await once(get(url), "response"))[0]],
])("through %s", (_, request) => {
  async function read(status, headers, body, options?, schema = User) {
    const server = await listen(
      createServer((_request, response) => response.writeHead(status, headers).end(body)),
    );
    onTestFinished(server.close);
    return readResponse(await request(server.url), schema, options);
  }

  test("a 2xx body is decoded exactly, and no body is what the schema makes of that", async () => {
    const [text, good] = [
      '{"user_id":9007199254740993}',
      { success: true, data: { userId: 9007199254740993n } },
    ];
    expect(await read(201, JSON_TYPE, text)).toEqual(good);
    expect(await read(200, { ...JSON_TYPE, "content-encoding": "gzip" }, gzipSync(text))).toEqual(good);
    expect(
      await read(200, { "content-type": "application/json; charset=utf-16le" }, Buffer.from(text, "utf16le")),
    ).toEqual(good);
    expect(await read(200, { "content-type": "text/plain" }, text, { types: ["text/plain"] })).toEqual(good);
    expect(await read(204, {}, undefined, {}, User.optional())).toEqual({ success: true, data: undefined });
    expect(
      await read(
        200,
        JSON_TYPE,
        "1",
        {},
        z.int().refine(async () => true),
      ),
    ).toEqual({ success: true, data: 1 });
  });

  test("a status outside 2xx is never data, and the text is kept", async () => {
    const text = '{"message":"Not found"}';
    expect(await read(404, JSON_TYPE, text)).toEqual({
      success: false,
      kind: "status",
      problem: { type: "about:blank", title: "Not Found", status: 404, detail: text, errors: [] },
      text,
    });
    for (const status of [302, 304, 500])
      expect(await read(status, {}, undefined, {}, z.unknown())).toMatchObject({
        kind: "status",
        problem: { status },
        text: "",
      });
    const page = `<p>é${" ".repeat(500)}</p>`;
    const failed = await read(
      502,
      { "content-type": "text/html; charset=latin1" },
      Buffer.from(page, "latin1"),
    );
    expect([failed.text, failed.problem.detail.length < 300]).toEqual([page, true]);
    expect(await read(500, {}, page, { maxBytes: 10 })).toMatchObject({
      problem: { status: 500, detail: "Internal Server Error" },
      text: "",
    });
  });

  test("the server's own problem is given as it was sent", async () => {
    const refused = new Request("http://localhost/", {
      method: "POST",
      headers: JSON_TYPE,
      body: '{"user_id":[]}',
    });
    const { problem } = await readBody(refused, User);
    const text = JSON.stringify(problem);
    expect(await read(422, PROBLEM_TYPE, text)).toEqual({ success: false, kind: "problem", problem, text });
  });

  test("another server's problem gets the members that its type promises, and loses none", async () => {
    const problemOf = async (text) => (await read(403, PROBLEM_TYPE, text)).problem;
    const base = { type: "about:blank", title: "Forbidden", status: 403, detail: "Forbidden", errors: [] };
    expect(await problemOf('{"title":1,"status":"x","balance":9007199254740993}')).toEqual({
      ...base,
      balance: 9007199254740993n,
    });
    expect(await problemOf('{"errors":{"a":["b"]}}')).toEqual({ ...base, otherErrors: { a: ["b"] } });
    expect((await problemOf('{"errors":[{"pointer":"#/a","detail":"b"}]}')).errors).toEqual([
      { pointer: "#/a", detail: "b", code: "custom" },
    ]);
    for (const text of ["{", "[]", "null"])
      expect(await read(403, PROBLEM_TYPE, text)).toMatchObject({ kind: "status", text });
  });

  test("a 2xx body that is refused is neither, and has the status that it came with", async () => {
    expect(await read(200, JSON_TYPE, '{"user_id":[]}')).toMatchObject({
      kind: "invalid",
      problem: { status: 200, errors: [{ pointer: "#/user_id", line: 1, column: 12 }] },
      text: '{"user_id":[]}',
    });
    expect(await read(200, { "content-type": "text/html" }, "<p>Log in")).toMatchObject({
      kind: "invalid",
      problem: { status: 200, detail: expect.stringContaining("text/html") },
      text: "<p>Log in",
    });
    expect((await read(204, {})).kind).toBe("invalid");
    expect((await read(200, JSON_TYPE, "{}   ", { maxBytes: 4 })).problem.errors[0].code).toBe("too_large");
  });
});

test("a mistake in the call is an error that names it", async () => {
  const response = () => Response.json({});
  await expect(readResponse(Promise.resolve(response()), User)).rejects.toThrow(/not a promise/);
  await expect(readResponse(User, response())).rejects.toThrow(/takes a response/);
  await expect(readResponse(response(), User, { types: ["multipart/form-data"] })).rejects.toThrow(
    /no forms/,
  );
  await expect(readResponse(response(), User, { current: {} })).rejects.toThrow(/current/);
});
