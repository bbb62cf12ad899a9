import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testInstallation } from "./support/installed.js";
import { at, emptyProject, read, run } from "./support/project.js";

const { folder, remove } = emptyProject();
const PACKAGES = { "@wireshape/core": "core", wireshape: "zod-adapter" };
const tarball = (name) => join(folder, `${PACKAGES[name]}.tgz`);

beforeAll(async () => {
  const pnpm = JSON.parse(read("package.json")).packageManager;
  for (const [name, source] of Object.entries(PACKAGES))
    await run(
      "npx",
      ["--yes", "--prefer-offline", pnpm, "pack", "--out", tarball(name)],
      at("packages", source),
    );
  const zod = `zod@${JSON.parse(read("node_modules/zod/package.json")).version}`;
  await run(
    "npm",
    ["install", "--prefer-offline", "--no-audit", zod, ...Object.keys(PACKAGES).map(tarball)],
    folder,
  );
}, 240_000);
afterAll(remove);

testInstallation(folder);

describe.each(Object.keys(PACKAGES))("%s", (name) => {
  test("has its README, licence and source maps", () => {
    const installed = (file) => join(folder, "node_modules", name, file);
    expect(["README.md", "LICENSE"].filter((file) => !existsSync(installed(file)))).toEqual([]);
    for (const format of ["esm", "cjs"])
      expect(JSON.parse(readFileSync(installed(`dist/${format}/index.js.map`))).sourcesContent[0]).toMatch(
        /export/,
      );
  });

  test("is clean under publint and Are the Types Wrong", async () => {
    expect(
      await run(at("test/node_modules/.bin/publint"), [
        "run",
        "--strict",
        "--level",
        "warning",
        tarball(name),
      ]),
    ).toMatch(/All good/);
    expect(await run(at("test/node_modules/.bin/attw"), ["--no-definitely-typed", tarball(name)])).toMatch(
      /No problems found/,
    );
  });
});
