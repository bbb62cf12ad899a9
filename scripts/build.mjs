// Builds each package into dist/esm and dist/cjs, and the repository's root into one package that
// holds both, which is what npm installs from git. It needs only the root's own dependencies.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { compactEmitters } from "./compact-emitters.mjs";
import { orderModules } from "./order-modules.mjs";
import { restoreConstants } from "./restore-constants.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const FORMATS = ["esm", "cjs"];

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, file));

async function buildPackage(name, options) {
  const folder = join(root, "packages", name);
  const dist = join(folder, "dist");
  rmSync(dist, { recursive: true, force: true });
  execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", folder], {
    stdio: "inherit",
  });
  cpSync(join(dist, "esm"), join(dist, "cjs"), { recursive: true });
  writeFileSync(join(dist, "cjs/package.json"), '{ "type": "commonjs" }\n');
  for (const format of FORMATS) {
    await build({
      ...options(join(folder, "src")),
      format,
      outdir: join(dist, format),
      target: "es2022",
      // A bundler knows that the globals have no side effect, and has shorter forms for them.
      define: { "Number.NaN": "NaN", "Number.POSITIVE_INFINITY": "Infinity" },
      sourcemap: true,
    });
  }
  for (const file of ["README.md", "LICENSE"]) {
    if (name !== "core" || file !== "README.md") cpSync(join(root, file), join(folder, file));
  }
  return dist;
}

// Core is one file, with its character codes inlined: its hot loops call across modules.
const core = await buildPackage("core", (src) => ({
  entryPoints: [join(src, "internal.ts")],
  bundle: true,
  minifySyntax: true,
  plugins: [compactEmitters, orderModules],
}));
// Its public entry passes on a part of that file, so that both entries have the same classes.
const published = readFileSync(join(root, "packages/core/src/index.ts"), "utf8");
for (const format of FORMATS) {
  restoreConstants(join(core, format, "internal.js"), filesIn(join(root, "packages/core/src"), /\.ts$/));
  await build({
    stdin: {
      contents: published.replace(/from ".*"/g, 'from "./internal.js"'),
      loader: "ts",
      sourcefile: "index.ts",
    },
    format,
    outfile: join(core, format, "index.js"),
    sourcemap: true,
  });
}
// The adapter's entries share modules, which CommonJS can do only if they stay apart.
const adapter = await buildPackage("zod-adapter", (src) => ({
  entryPoints: filesIn(src, /(?<!\.test|\.test-d)\.ts$/),
  outbase: src,
}));

const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });
cpSync(adapter, dist, { recursive: true });
for (const format of FORMATS) {
  for (const file of filesIn(join(dist, format), /\.(js|d\.ts)$/)) {
    const path = relative(dirname(file), join(dist, format, "core")).replaceAll(sep, "/");
    const local = (_, entry = "/index") => `"./${path}${entry}.js"`;
    writeFileSync(file, readFileSync(file, "utf8").replace(/"@wireshape\/core(\/internal)?"/g, local));
  }
  cpSync(join(core, format), join(dist, format, "core"), { recursive: true });
}
