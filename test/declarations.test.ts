// What a user's compiler makes of the packed types: the declarations it emits, and the errors it gives.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { at, emptyProject, node, PACKAGES, pack, read, run, TSC } from "./support/project.js";

const COMPILERS = { 7: TSC, 5: at("test/node_modules/typescript-5/bin/tsc") };
const LIBRARY = ["tagged", "main", "mini", "extend", "others"].map((name) => `library/${name}.ts`);

const projects = { npm: emptyProject(), pnpm: emptyProject() };

beforeAll(async () => {
  const [core, adapter] = await Promise.all(PACKAGES.map((name) => pack(name, projects.npm.folder)));
  const overrides = { "@wireshape/core": `file:${core}` };
  const dependencies = {
    zod: JSON.parse(read("node_modules/zod/package.json")).version,
    wireshape: `file:${adapter}`,
  };
  for (const { folder } of Object.values(projects)) {
    const manifest = { type: "module", dependencies, overrides, pnpm: { overrides } };
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    cpSync(at("test/consumer"), folder, { recursive: true });
  }
  const pnpm = JSON.parse(read("package.json")).packageManager;
  await Promise.all([
    run("npm", ["install", "--prefer-offline", "--no-audit"], projects.npm.folder),
    run("npx", ["--yes", "--prefer-offline", pnpm, "install", "--prefer-offline"], projects.pnpm.folder),
  ]);
}, 240_000);
afterAll(() => {
  for (const { remove } of Object.values(projects)) remove();
});

/** What the compiler prints for these files. */
function compile(tsc, folder, files, options) {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [], ...options };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  return node([tsc, "-p", "."], folder).catch((error) => error.message);
}

const EMIT = {
  declaration: true,
  emitDeclarationOnly: true,
  skipLibCheck: true,
  rootDir: "library",
  outDir: "out",
};

// pnpm keeps core out of the user's reach, which is the harder case.
test.each(LIBRARY)("the declarations of %s can be written when it stands alone", async (file) => {
  expect(await compile(TSC, projects.pnpm.folder, [file], EMIT)).toBe("");
});

test.each([
  ["npm", 7],
  ["pnpm", 7],
  ["pnpm", 5],
])(
  "under %s and TypeScript %i, a library's declarations keep its types",
  { timeout: 240_000 },
  async (manager, version) => {
    const check = (files, options) => compile(COMPILERS[version], projects[manager].folder, files, options);
    expect(await check(LIBRARY, EMIT)).toBe("");
    expect(await check(["library-user.ts"], { noEmit: true })).toBe("");
  },
);

test.each(Object.keys(COMPILERS))("TypeScript %s says what a misuse is in one sentence", async (version) => {
  const printed = await compile(COMPILERS[version], projects.npm.folder, ["misuse.ts"], {
    noEmit: true,
    skipLibCheck: true,
  });
  const errors = printed.match(/^misuse\.ts\(.*(\n .*)*/gm);
  const misuses = [...read("test/consumer/misuse.ts").matchAll(/; \/\/ (.+)/g)];
  expect(errors).toEqual(misuses.map(([, sentence]) => expect.stringContaining(sentence)));
  expect(errors.filter((error) => error.includes("\n") || error.length > 300)).toEqual([]);
});
