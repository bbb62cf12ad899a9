// A little of everything, for any runtime. Each schema is called twice, to reach generated code where there is any.
import "wireshape/extend";
import { explain, tagged, wire } from "wireshape";
import { parseForm, toSearchParams } from "wireshape/form";
import { problemResponse, readBody } from "wireshape/http";
import { infer } from "wireshape/infer";
import { readItems, readLines, writeItems, writeLines } from "wireshape/stream";
import * as z from "zod";

function same(actual, expected) {
  if (actual !== expected) throw new Error(`Expected ${expected}, got ${actual}`);
}

async function smokeStreams(Post, text, utf16) {
  async function* posts(results) {
    for await (const result of results) yield result.data;
  }
  const bytes = Array.from(utf16, (byte) => Uint8Array.of(byte));
  const lines = new Response(writeLines(Post, posts(readLines(Post, bytes))));
  const array = new Response(writeItems(Post, posts(readLines(Post, lines))));
  same(await new Response(writeLines(Post, posts(readItems(Post, array)))).text(), `${text}\n`);

  const damaged = [new TextEncoder().encode('{"a":[\n"caf'), Uint8Array.of(0xe9), '",\n1,\n'];
  const seen = [];
  for await (const { data, error } of readItems(z.unknown(), damaged, { at: "/a" }))
    seen.push(data ?? `${error.issues[0].params.reason} on line ${error.issues[0].position.line}`);
  same(`${seen}`, "invalid_encoding on line 2,1,invalid_json on line 4");
}

/** Each runtime's `TextDecoder` has ways of its own. */
async function smokeBytes() {
  const Text = wire(z.string());
  const shown = ({ data, error }) => data ?? error.issues[0].params.reason;
  const shared = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer;
  for (const buffer of [new ArrayBuffer(16), new ArrayBuffer(16, { maxByteLength: 32 }), shared]) {
    for (const [expected, ...content] of [
      ["é", 0x22, 0xc3, 0xa9, 0x22],
      ["invalid_encoding", 0x22, 0xe9, 0x22],
      ["😀", 0xff, 0xfe, 0x22, 0, 0x3d, 0xd8, 0, 0xde, 0x22, 0],
      ["invalid_encoding", 0xff, 0xfe, 0x22, 0, 0x3d, 0xd8, 0x22, 0],
      ["invalid_encoding", 0xff, 0xfe, 0x22, 0, 0, 0xde, 0x22, 0],
      ["invalid_encoding", 0xff, 0xfe, 0x22, 0, 0x22, 0, 0x20],
      ["invalid_encoding", 0xfe, 0xff, 0, 0x22, 0xd8, 0x3d, 0, 0x22],
    ]) {
      const bytes = new Uint8Array(buffer, 1, content.length);
      bytes.set(content);
      const results = [Text.safeParseJson(bytes)];
      for await (const result of readLines(Text, [bytes])) results.push(result);
      same(`${results.map(shown)}`, `${expected},${expected}`);
    }
  }
}

async function smokeForms(Post) {
  const query = "user_id=9007199254740993&at.kind=dot&city=Z%C3%BCrich";
  same(`${toSearchParams(Post, parseForm(Post, new URLSearchParams(query)))}`, query);

  const body = new FormData();
  for (const [name, value] of new URLSearchParams(query)) body.append(name, value);
  const request = new Request("http://localhost/", { method: "POST", body });
  const { data } = await readBody(request, Post, { types: ["multipart/form-data"] });
  same(`${toSearchParams(Post, data)}`, query);
}

export async function smoke() {
  const Post = z
    .object({ userId: z.int64(), at: tagged("kind", { dot: z.object({}) }) })
    .passthroughInto("extra")
    .policy({ casing: "snake_case" });
  const text = '{"user_id":9007199254740993,"at":{"kind":"dot"},"geo":{"city":"Zürich 😀"}}';
  const utf16 = new Uint8Array([
    0xfe,
    0xff,
    ...text.split("").flatMap((unit) => [unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 255]),
  ]);
  for (const source of [text, text, utf16]) {
    const post = Post.parse(Post.encode(Post.parseJson(source)));
    same(Post.stringify(Post.merge(post, { geo: { zip: null } })), text);
  }
  const repeated = '{"a":1,"a":2}';
  same(explain(Post.safeParseJson(repeated).error, repeated).includes("line 1, column 8"), true);

  const gzip = await new Response(
    new Response(text).body.pipeThrough(new CompressionStream("gzip")),
  ).arrayBuffer();
  const headers = { "content-type": "application/json", "content-encoding": "gzip" };
  const post = (body) => new Request("http://localhost/", { method: "POST", headers, body });
  same((await readBody(post(gzip), Post)).data.userId, 9007199254740993n);
  same(problemResponse((await readBody(post(text), Post)).problem).status, 400);
  await smokeStreams(Post, text, utf16);
  await smokeBytes();
  await smokeForms(Post);
  const { schema } = infer([text]);
  same(schema.stringify(schema.parseJson(text)), text);
  return "ok";
}
