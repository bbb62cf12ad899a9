// Runs the tests that the zod package ships, on Zod's own source, with every parse and encode call recorded.
import { realpathSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { at } from "../support/project.js";

const zod = realpathSync(at("node_modules/zod/src"));

/** These need tools that aren't installed, measure time or memory, or change Zod for every later test. */
const LEFT_OUT = [
  ...["redos", "treeshake", "file", "to-json-schema", "instance-footprint"],
  ...["compile-global", "jitless-allows-eval", "polyfill-collision", "url-no-canparse", "prototypes"],
];

/** Every way to parse or encode, in classic and mini Zod, is made by one of four functions. */
const record = {
  name: "record-calls",
  enforce: "pre",
  transform(code, id) {
    if (id !== `${zod}/v4/core/parse.ts`) return;
    const makers = /^export const (_(?:parse|safeParse)(Async)?)\b/gm;
    const wrappers = [...code.matchAll(makers)].map(
      ([, name, async]) => `export function ${name}(Err) { return recorded(plain${name}(Err), ${!!async}); }`,
    );
    if (wrappers.length !== 4) throw new Error("Zod's parse.ts has changed, and its calls can't be recorded");
    const recorder = `import { recorded } from ${JSON.stringify(at("test/replay/calls.ts"))};`;
    return [recorder, code.replace(makers, "const plain$1"), ...wrappers].join("\n");
  },
};

export default defineConfig({
  root: at(),
  plugins: [record],
  esbuild: { tsconfigRaw: "{}" },
  resolve: {
    alias: [
      { find: /^zod$|^zod\/(mini|locales|v3|v4|v4\/core|v4\/mini)$/, replacement: `${zod}/$1/index.ts` },
      { find: /^@wireshape\/core$/, replacement: at("packages/core/src/index.ts") },
      { find: /^@wireshape\/core\/(.+)$/, replacement: at("packages/core/src/$1.ts") },
      { find: /^wireshape$/, replacement: at("packages/zod-adapter/src/index.ts") },
      { find: /^wireshape\/(.+)$/, replacement: at("packages/zod-adapter/src/$1.ts") },
    ],
  },
  test: {
    dir: `${zod}/v4`,
    include: ["*/tests/*.test.ts"],
    exclude: [`**/{${LEFT_OUT}}.test.ts`],
    server: { deps: { inline: [zod] } },
    setupFiles: [at("test/setup/generate-at-once.ts"), at("test/replay/setup.ts")],
    isolate: false,
    // A snapshot must never be written into node_modules.
    update: "none",
    silent: true,
    reporters: [{}],
    hookTimeout: 120_000,
    testTimeout: 60_000,
    maxWorkers: "100%",
    // Zod's tests leave rejected promises behind on purpose, and each replay leaves more.
    dangerouslyIgnoreUnhandledErrors: true,
  },
});
