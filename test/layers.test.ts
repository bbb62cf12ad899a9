// Imports run one way. Each folder of core may import from those on the lines above its own.
import { readdirSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";
import { expect, test } from "vitest";
import { at, read } from "./support/project.js";

const LAYERS = [
  ["base"],
  ["issues"],
  ["json", "policy"],
  ["report", "plan"],
  ["interpret"],
  ["merge", "generate"],
  ["operations"],
  ["edit", "stream"],
];

const folderOf = (file) => (file.includes(sep) ? file.split(sep)[0] : "");

const filesIn = (source) =>
  readdirSync(at(source), { recursive: true }).filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));

/** Each import between the source files of a package, as `[importer, imported]`. */
function importsIn(source) {
  return filesIn(source).flatMap((file) =>
    [...read(source, file).matchAll(/^(?:import|export|\}) .*from "([^"]+)";$/gm)].map(([, path]) => [
      file,
      path.startsWith(".") ? normalize(join(dirname(file), path)) : `:${path}`,
    ]),
  );
}

const core = importsIn("packages/core/src");
const heightOf = (file) =>
  folderOf(file) ? LAYERS.findIndex((layer) => layer.includes(folderOf(file))) : LAYERS.length;

test("every folder of core has its layer, and its line on the architecture page", () => {
  const folders = new Set(core.map(([file]) => folderOf(file)).filter(Boolean));
  expect([...folders].sort()).toEqual(LAYERS.flat().sort());
  for (const folder of folders) expect(read("docs/architecture.md")).toContain(`\`${folder}/\``);
});

test("core imports only from its own folder and from lower layers", () => {
  const isAllowed = ([from, to]) =>
    !to.startsWith(":") && (folderOf(from) === folderOf(to) || heightOf(to) < heightOf(from));
  expect(core.filter((pair) => !isAllowed(pair))).toEqual([]);
});

const ADAPTER_LAYERS = [
  ["zod", "types"],
  ["describe"],
  ["operations", "recase"],
  ["json-schema"],
  ["wire"],
  ["form"],
  ["http", "edit", "stream", "infer"],
  ["cli"],
];

test("so does the adapter, apart from its entries", () => {
  const height = (file) => ADAPTER_LAYERS.findIndex((layer) => layer.includes(folderOf(file)));
  const inner = importsIn("packages/zod-adapter/src").filter(
    ([from, to]) => folderOf(from) && folderOf(to) && !to.startsWith(":"),
  );
  expect(inner.length).toBeGreaterThan(100);
  expect(
    inner.filter(
      ([from, to]) => height(to) < 0 || (folderOf(from) !== folderOf(to) && height(to) >= height(from)),
    ),
  ).toEqual([]);
});

/** The adapter's files in which `pattern` is found. */
const filesWith = (pattern) =>
  filesIn("packages/zod-adapter/src").filter((file) => pattern.test(read("packages/zod-adapter/src", file)));

test("every folder of the adapter has its line on the architecture page", () => {
  for (const folder of ADAPTER_LAYERS.flat())
    expect(read("docs/architecture.md")).toContain(`\`${folder}/\``);
});

// Types may name `["_zod"]`, as Zod's own `input` and `output` do.
test("only zod/ touches Zod's internals", () => {
  expect([...new Set(filesWith(/\._zod\b|\b_zod \}/).map(folderOf))]).toEqual(["zod"]);
});

test("only one file touches Fastify's internals, which lie behind its symbols", () => {
  const files = filesWith(/getOwnPropertySymbols|Reflect\.ownKeys|fastify\/lib\/|\bhidden[<(]/);
  expect(files.filter((file) => /^(http|fastify)/.test(file))).toEqual([
    join("http", "fastify", "internals.ts"),
  ]);
});
