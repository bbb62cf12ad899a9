// gzip finds repeats only within 32 KB, and a bundler keeps the order of core's file. Left to the imports, that
// order scatters each folder over the file. So the entry first imports some folders whole.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Chosen by measuring. The planner follows, next to the generator and the adapter, which use its words. */
const FOLDERS = ["issues", "json", "interpret", "merge"];

const modulesIn = (src, folder) =>
  readdirSync(join(src, folder))
    .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file))
    .sort()
    .map((file) => `./${folder}/${file}`);

/** For esbuild. */
export const orderModules = {
  name: "order-modules",
  setup(build) {
    build.onLoad({ filter: /[\\/]internal\.ts$/ }, ({ path }) => {
      const first = FOLDERS.flatMap((folder) => modulesIn(dirname(path), folder));
      const imports = first.map((file) => `import "${file}";`).join(" ");
      return { contents: imports + readFileSync(path, "utf8"), loader: "ts" };
    });
    // The package says that it has no side effects, for which esbuild would drop those imports.
    build.onResolve({ filter: /^\.\/.*\.ts$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: true,
    }));
  },
};
