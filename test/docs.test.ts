import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { at, blocksOf, node, read, TSC } from "./support/project.js";

const markdown = [
  "README.md",
  "CONTRIBUTING.md",
  "packages/core/README.md",
  ...readdirSync(at("docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const pages = markdown.filter((page) => read(page).includes("```ts"));
const folder = at("test/.docs");
const moduleOf = (page) => `${folder}/${page.replace(/\W/g, "-")}.ts`;

/** `value; // => expected` becomes an assertion, and a text block one on what has been printed. */
function toModule(page) {
  const parts = blocksOf(read(page)).map(({ language, text }) => {
    if (language === "text") return `assertEqual(printed(), ${JSON.stringify(text)});`;
    return language === "ts"
      ? text.replace(/^(\S.*(?:\n[ )\]}].*)*?); \/\/ => (.+)$/gm, "assertEqual($1, $2);")
      : "";
  });
  const preamble =
    'import { deepStrictEqual } from "node:assert";\nconst assertEqual: (a: unknown, b: unknown) => void = deepStrictEqual;\ndeclare const printed: () => string;';
  return [preamble, ...parts].join("\n");
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const page of pages) writeFileSync(moduleOf(page), toModule(page));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(pages)("the examples of %s run, and give what they say", async (page) => {
  expect(toModule(page)).toMatch(/^assertEqual\(/m);
  expect(toModule(page)).not.toContain("// =>");
  const lines = [];
  const log = vi.spyOn(console, "log").mockImplementation((line) => lines.push(`${line}\n`));
  vi.stubGlobal("printed", () => lines.splice(0).join(""));
  await import(/* @vite-ignore */ moduleOf(page)).finally(() => log.mockRestore());
  expect(lines).toEqual([]);
});

test("the examples type-check against the built packages", async () => {
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({
      extends: "../../tsconfig.base.json",
      compilerOptions: { noEmit: true, types: ["node"] },
      files: pages.map(moduleOf),
    }),
  );
  expect(await node([TSC, "-p", folder])).toBe("");
});

test("every link leads to a file, and to a heading in it", () => {
  const anchors = (file) =>
    read(file)
      .match(/^#+ .+$/gm)
      .map((heading) =>
        heading
          .replace(/^#+ /, "")
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const links = markdown.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => [
      path ? `${dirname(page)}/${path}` : page,
      anchor,
    ]),
  );
  expect(links.length).toBeGreaterThan(40);
  expect(
    links.filter(([file, anchor]) => !existsSync(at(file)) || (anchor && !anchors(file).includes(anchor))),
  ).toEqual([]);
});
