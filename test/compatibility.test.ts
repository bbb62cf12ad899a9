// Needs the tools of .ci/tools, and takes minutes, so only .ci/run runs it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { executablePath, launch } from "./chromium.js";
import { testInstallation } from "./support/installed.js";
import { at, emptyProject, node, PACKAGES, pack, root, run, TSC } from "./support/project.js";

const { folder, remove } = emptyProject();
const tool = (name) => at(".ci/tools/node_modules/.bin", name);

// npm clones the repository, so this sees what has been committed.
beforeAll(
  () =>
    run(
      "npm",
      ["install", "--no-audit", "zod", `wireshape@git+${pathToFileURL(root.replace(/\/$/, ""))}`],
      folder,
    ),
  900_000,
);
afterAll(remove);

testInstallation(folder, [TSC, tool("tsc")]);

test.each(PACKAGES)("%s is clean under publint and Are the Types Wrong", async (name) => {
  const tarball = await pack(name, folder);
  expect(
    await run(at("test/node_modules/.bin/publint"), ["run", "--strict", "--level", "warning", tarball]),
  ).toMatch(/All good/);
  expect(await run(at("test/node_modules/.bin/attw"), ["--no-definitely-typed", tarball])).toMatch(
    /No problems found/,
  );
});

test("the type tests pass under the oldest TypeScript", async () => {
  expect(await node([tool("tsc"), "-p", "tsconfig.types.json"])).toBe("");
});

test.each([
  ["bun", ["entry.mjs"]],
  ["deno", ["run", "--no-remote", "--node-modules-dir=manual", "entry.mjs"]],
])("the smoke test passes on %s", async (runtime, args) => {
  expect(await run(tool(runtime), args, folder)).toBe("ok\n");
});

test.skipIf(!executablePath)("the smoke test passes in Chromium", async ({ onTestFinished }) => {
  const { outputFiles } = await build({
    entryPoints: [join(folder, "smoke.mjs")],
    bundle: true,
    minify: true,
    globalName: "bundled",
    write: false,
  });
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  expect(await page.evaluate("bundled.smoke()")).toBe("ok");
});

test("the smoke test passes on workerd, which forbids eval", async ({ onTestFinished }) => {
  const contents =
    'import { smoke } from "./smoke.mjs"; export default { fetch: async () => new Response(await smoke()) };';
  await build({
    stdin: { contents, resolveDir: folder },
    outfile: join(folder, "worker.mjs"),
    bundle: true,
    format: "esm",
  });
  writeFileSync(
    join(folder, "worker.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.mjs")], compatibilityDate = "2025-01-01"))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]
    );`,
  );
  const worker = spawn(tool("workerd"), ["serve", "--control-fd=3", "worker.capnp"], {
    cwd: folder,
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  onTestFinished(() => worker.kill("SIGKILL"));
  const { port } = JSON.parse((await once(worker.stdio[3], "data"))[0]);
  expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toBe("ok");
});
