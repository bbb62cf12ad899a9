import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { testInstallation } from "./support/installed.js";
import { at, emptyProject, node, PACKAGES, pack, read, run } from "./support/project.js";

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

// Each needs a process in which no wire of the main entry has run.
test.each([
  ["rawJson()", "1.50"],
  ["numberText()", "1.50"],
  ["embeddedJson(z.number())", '"1.5"'],
])("the small entry runs the main entry's %s", async (schema, text) => {
  const program = `import * as z from "zod"; import * as main from "wireshape"; import * as mini from "wireshape/mini";
    const List = z.array(main.${schema});
    console.log(mini.stringify(List, mini.parseJson(List, '[${text}]')));`;
  expect(await node(["--input-type=module", "-e", program], folder)).toBe(`[${text}]\n`);
});

test("diff runs a text schema from the CommonJS copy", async () => {
  const program = `import { createRequire } from "node:module"; import { diffJson } from "wireshape/edit";
    const require = createRequire(process.cwd() + "/");
    const Doc = require("zod").object({ price: require("wireshape").numberText() });
    console.log(diffJson(Doc, { price: "1.0" }, { price: "1.50" }));`;
  expect(await node(["--input-type=module", "-e", program], folder)).toBe('{"price":1.50}\n');
});

test("the oldest Hono answers a thrown problem with its status, as an ES module and as CommonJS", async () => {
  const app = emptyProject();
  onTestFinished(app.remove);
  cpSync(join(folder, "node_modules"), join(app.folder, "node_modules"), { recursive: true });
  const hono = at("packages/zod-adapter/node_modules/hono-oldest");
  cpSync(hono, join(app.folder, "node_modules/hono"), { recursive: true, dereference: true });
  const program = `(async () => {
    for (const load of [require, (name) => import(name)]) {
      const [{ Hono }, { body }, z] = await Promise.all(["hono", "wireshape/hono", "zod"].map(load));
      const app = new Hono().post("/", body(z.int(), { onProblem: "throw" }), (c) => c.text(""));
      console.log(\`\${(await app.request("/", { method: "POST", body: "text" })).status}\`);
    }
  })()`;
  expect(await node(["-e", program], app.folder)).toBe("415\n415\n");
});

test("core depends on nothing, and the adapter only on core and its peers", () => {
  const [core, adapter] = PACKAGES.map((name) =>
    JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"))),
  );
  expect({ ...core.dependencies, ...core.peerDependencies }).toEqual({});
  const built = join(folder, "node_modules/@wireshape/core/dist/cjs");
  const required = readdirSync(built)
    .filter((file) => file.endsWith(".js"))
    .flatMap((file) => readFileSync(join(built, file), "utf8").match(/\brequire\(.*?\)/g) ?? []);
  expect([...new Set(required)]).toEqual(['require("./internal.js")']);
  expect(Object.keys(adapter.dependencies)).toEqual(["@wireshape/core"]);
});

// The bundler is allowed to add exports to core's entries, which is meant only for the internal one.
test("core's public entry exports nothing more than it declares", async () => {
  const program = `import("@wireshape/core").then((core) => console.log(\`\${Object.keys(core)}\`))`;
  expect(await node(["-e", program], folder)).toBe("Plan,explain,inherit,listFindings,readsText\n");
});

describe.each(PACKAGES)("%s", (name) => {
  test("has its README, licence and source maps", () => {
    const installed = (file) => join(folder, "node_modules", name, file);
    expect(["README.md", "LICENSE"].filter((file) => !existsSync(installed(file)))).toEqual([]);
    for (const format of ["esm", "cjs"]) {
      const maps = readdirSync(installed(`dist/${format}`)).filter((file) => file.endsWith(".js.map"));
      const sources = maps.flatMap(
        (file) => JSON.parse(readFileSync(installed(`dist/${format}/${file}`))).sourcesContent,
      );
      expect(sources).toContain(
        read(
          name === "wireshape"
            ? "packages/zod-adapter/src/extend.ts"
            : "packages/core/src/operations/plan.ts",
        ),
      );
    }
  });
});
