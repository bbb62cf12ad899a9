import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const at = (...path) => join(root, ...path);
export const read = (...path) => readFileSync(at(...path), "utf8");

export const ENTRIES = [
  "index",
  "mini",
  "extend",
  "edit",
  "form",
  "stream",
  "infer",
  "http",
  "express",
  "fastify",
  "hono",
];
export const TSC = at("node_modules/typescript/bin/tsc");

/** The settings of the npm that started the tests would send another npm to this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/i.test(name),
  ),
);

/** A program's output. If it fails, the error has everything it printed. */
export const run = (command, args, cwd = root) =>
  new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 1e8 }, (error, stdout) =>
      error ? reject(new Error(`${stdout}\n${error.message}`)) : resolve(stdout),
    );
  });

export const node = (args, cwd) => run(process.execPath, args, cwd);

/** An empty project outside the checkout, and a function that removes it. */
export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), "wireshape-user-"));
  writeFileSync(join(folder, "package.json"), "{}");
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

export const blocksOf = (markdown) =>
  [...markdown.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, text]) => ({ language, text }));

const FOLDERS = { "@wireshape/core": "core", wireshape: "zod-adapter" };
export const PACKAGES = Object.keys(FOLDERS);

/** Packs a package into `folder` as it would be published, and returns the tarball's path. */
export async function pack(name, folder) {
  const tarball = join(folder, `${FOLDERS[name]}.tgz`);
  const pnpm = JSON.parse(read("package.json")).packageManager;
  await run(
    "npx",
    ["--yes", "--prefer-offline", pnpm, "pack", "--out", tarball],
    at("packages", FOLDERS[name]),
  );
  return tarball;
}
