import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testInstallation } from "./support/installed.js";
import { emptyProject, PACKAGES, pack, read, run } from "./support/project.js";

const { folder, remove } = emptyProject();
beforeAll(async () => {
  const zod = `zod@${JSON.parse(read("node_modules/zod/package.json")).version}`;
  await run(
    "npm",
    [
      "install",
      "--prefer-offline",
      "--no-audit",
      zod,
      ...(await Promise.all(PACKAGES.map((name) => pack(name, folder)))),
    ],
    folder,
  );
}, 240_000);
afterAll(remove);

testInstallation(folder);

test("core depends on nothing, and the adapter only on core and its peers", () => {
  const [core, adapter] = PACKAGES.map((name) =>
    JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"))),
  );
  expect({ ...core.dependencies, ...core.peerDependencies }).toEqual({});
  const requiredBy = (file) =>
    new Set(
      readFileSync(join(folder, "node_modules/@wireshape/core/dist/cjs", file), "utf8").match(
        /\brequire\(.*?\)/g,
      ),
    );
  expect([...requiredBy("index.js"), ...requiredBy("internal.js")]).toEqual(['require("./internal.js")']);
  expect(Object.keys(adapter.dependencies)).toEqual(["@wireshape/core"]);
});

describe.each(PACKAGES)("%s", (name) => {
  test("has its README, licence and source maps", () => {
    const installed = (file) => join(folder, "node_modules", name, file);
    expect(["README.md", "LICENSE"].filter((file) => !existsSync(installed(file)))).toEqual([]);
    for (const format of ["esm", "cjs"])
      expect(JSON.parse(readFileSync(installed(`dist/${format}/index.js.map`))).sourcesContent[0]).toMatch(
        /export/,
      );
  });
});
