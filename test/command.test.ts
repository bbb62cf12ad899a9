import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { infer } from "wireshape/infer";
import { at, emptyProject, read } from "./support/project.js";

const { folder, remove } = emptyProject();
afterAll(remove);

function wireshape(args, { files = {}, input = "", flags = [] } = {}) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const command = [...flags, at("packages/zod-adapter/dist/esm/cli.js"), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

const TEXTS = [
  '{\n  "user_id": 9007199254740993\n}',
  '{"user_id":1.0}',
  '{"user_id":2,"bio":null}',
  '{"user_id":3,"bio":"é"}',
];

test("files, folders, lines and standard input give what infer gives", () => {
  const files = {
    "samples/a.json": Buffer.from(`\ufeff${TEXTS[0]}`, "utf16le"),
    "samples/b.jsonc": `// note\n${TEXTS[1]}`,
    "samples/c.jsonl": `${TEXTS[2]}\r\n\r\n${TEXTS[3]}`,
    "samples/notes.txt": "no sample",
  };
  const expected = (options) => ({ status: 0, stdout: infer(TEXTS, options).source, stderr: "" });
  expect(wireshape(["infer", "samples", "--name", "User"], { files })).toEqual(expected({ name: "User" }));
  expect(wireshape(["infer", "--strict"], { input: TEXTS.join("") })).toEqual(expected({ strict: true }));
  const input = `${TEXTS[0]} /* and */ ${TEXTS[1]}`;
  expect(wireshape(["infer", "samples/c.jsonl", "-", "--jsonc"], { input })).toEqual(expected());
});

test("--at takes the elements of an array in each document", () => {
  const files = {
    "pages.json": `{"rows":[${TEXTS.slice(0, 3)}],"next":2}\n{"rows":[${TEXTS[3]}]}`,
    "last.json": '{"rows":[]}',
  };
  const expected = { status: 0, stdout: infer(TEXTS).source, stderr: "" };
  expect(wireshape(["infer", "pages.json", "last.json", "--at", "/rows"], { files })).toEqual(expected);
  expect(wireshape(["infer", "--at", ""], { input: `[${TEXTS}]` })).toEqual(expected);
  const input = TEXTS.map((text, i) => `${i % 2 ? "\x1e" : "\ufeff"}[${text}]\n`).join("");
  expect(wireshape(["infer", "--at", ""], { input })).toEqual(expected);
  expect(wireshape(["infer", "pages.json", "--at", "/data"]).stderr).toMatch(
    /pages.json:1:1.*there is one at "\/rows"/s,
  );
});

test.each([
  ["bad.json", '{\n  "a": 1,\n  "b" 2\n}', /^wireshape: bad\.json:3:7: .*Expected ":".* 3 \| {3}"b" 2/s],
  ["bad.jsonl", '1\n{"a":\n3', /bad\.jsonl:2:6: .*cut short/s],
  ["lines.json", '{"a":1}\n{"a":\n{"a":3}\n{"a":4}', /lines\.json:2:6: .*cut short/s],
  ["twice.json", '1\n{"a":1,"a":2}', /twice\.json:2:8: .*appears twice/s],
  ["comment.json", "// note\n1", /comment\.json:1:1: .*unless you pass --jsonc/s],
  ["pretty.jsonl", '{\n"a":1\n}', /pretty-printed; name the file \.json/],
  ["packed.json", gzipSync("1"), /packed\.json:1:1: .*gzip/s],
  ["empty.json", "\n", /^wireshape: empty\.json has no samples\n$/],
])("%s is explained, and nothing is written", (name, content, message) => {
  const result = wireshape(["infer", "good.json", name], { files: { "good.json": "1", [name]: content } });
  expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test.each([
  [["infer", "missing.json"], 1, "can't read missing.json: no such file or directory"],
  [["infer", "notes"], 1, "the folder notes has no .json"],
  [["infer", "--at", "rows"], 2, "expected a JSON Pointer"],
  [[], 2, 'expected the command "infer"'],
  [["infer", "--nmae", "A"], 2, "--nmae"],
  [["infer", "--name", "my event"], 2, "must be an identifier"],
])("the arguments %j are refused", (args, status, message) => {
  const result = wireshape(args, { files: { "notes/a.txt": "" } });
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test("--help and --version", () => {
  expect(wireshape(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: wireshape infer/),
  });
  const { version } = JSON.parse(read("packages/zod-adapter/package.json"));
  expect(wireshape(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("a file that is larger than the heap is streamed, with progress on a terminal", () => {
  const line = (i) => JSON.stringify({ seen: { [i]: true }, text: `${i}`.padEnd(2000) });
  const files = { "long.jsonl": Array.from({ length: 20_000 }, (_, i) => line(i)).join("\n") };
  // A terminal, and a clock that passes a tenth of a second whenever it is read.
  const setup = "process.stderr.isTTY=true;let now=0;performance.now=()=>now+=100";
  const flags = [
    "--max-old-space-size=24",
    "--max-semi-space-size=1",
    "--import",
    `data:text/javascript,${setup}`,
  ];
  const { status, stdout, stderr } = wireshape(["infer", "long.jsonl"], { files, flags });
  expect([status, stdout]).toEqual([0, infer([line(1)]).source]);
  expect(stderr).toMatch(/Reading samples: 20\.\d MB \(50%\)/);
  expect(stderr.slice(-4)).toBe("\r\x1b[K");
});
