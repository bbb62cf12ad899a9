import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** These change Zod or the runtime for good, so each needs a process of its own. The others share one, which saves most of their time. */
const changingGlobals = [
  "packages/zod-adapter/test/{extend,global-compile,quick-paths-browser}.test.ts",
  "packages/core/test/without-buffer.test.ts",
];
const behaviour = {
  include: ["packages/*/{src,test}/**/*.test.ts"],
  exclude: changingGlobals,
  isolate: false,
};

/** These are about what only the main entry has, or about other entries, whose own tests try mini wires. */
const mainOnly = [
  "packages/zod-adapter/test/{mini,generated-code,json-schema,wire-form,fastify,beside,servers,diff,rewrite,stream,infer}*.test.ts",
];

const compatibility = "test/compatibility.test.ts";

const otherZods: Record<string, string> = {
  oldest: at("node_modules/zod-oldest"),
  latest: at(".ci/tools/latest/node_modules/zod"),
};
const zod = otherZods[process.env.ZOD ?? ""] ?? process.env.ZOD;

export default defineConfig({
  resolve: {
    alias: [
      ...(zod
        ? [
            { find: /^zod$|^zod\/(mini|v4\/core)$/, replacement: `${zod}/$1/index.js` },
            { find: "zod/compile", replacement: `${zod}/compile.js` },
          ]
        : []),
      { find: /^@wireshape\/core$/, replacement: at("packages/core/src/index.ts") },
      { find: /^@wireshape\/core\/(.+)$/, replacement: at("packages/core/src/$1.ts") },
      { find: /^wireshape$/, replacement: at("packages/zod-adapter/src/index.ts") },
      { find: /^wireshape\/(.+)$/, replacement: at("packages/zod-adapter/src/$1.ts") },
    ],
  },
  test: {
    // These add a method to Zod, so they must get the one that is under test.
    server: { deps: { inline: zod ? [/zod-(to-)?openapi/] : [] } },
    testTimeout: 60_000,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: { ...behaviour, name: "generated", setupFiles: ["test/setup/generate-at-once.ts"] },
      },
      { extends: true, test: { ...behaviour, name: "interpreted", setupFiles: ["test/setup/jitless.ts"] } },
      {
        extends: true,
        resolve: { alias: [{ find: /^wireshape$/, replacement: at("test/setup/mini-as-main.ts") }] },
        test: {
          name: "mini",
          include: ["packages/zod-adapter/test/*.test.ts"],
          exclude: [...changingGlobals, ...mainOnly],
          isolate: false,
        },
      },
      { extends: true, test: { name: "global", include: changingGlobals } },
      // Tests that start programs or a browser, which the switch above would not reach.
      {
        extends: true,
        test: {
          name: "end-to-end",
          include: ["{test,examples,bench}/**/*.test.ts"],
          exclude: ["**/node_modules/**", compatibility],
        },
      },
      { extends: true, test: { name: "compatibility", include: [compatibility], testTimeout: 300_000 } },
      {
        extends: true,
        test: {
          name: "types",
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            include: ["packages/*/src/**/*.test-d.ts"],
            tsconfig: "tsconfig.types.json",
          },
        },
      },
    ],
  },
});
