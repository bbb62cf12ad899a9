// Builds each package into dist/esm and dist/cjs, and the repository's root into one package that
// holds both, which is what npm installs from git. It needs only the root's own dependencies.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";

const root = fileURLToPath(new URL("..", import.meta.url));
const core = join(root, "packages/core");
const adapter = join(root, "packages/zod-adapter");
const FORMATS = ["esm", "cjs"];

/** Where core's entries are in the root's dist/esm and dist/cjs. */
const CORE_INSIDE = {
  "@wireshape/core": "./core/index.js",
  "@wireshape/core/internal": "./core/internal.js",
  "@wireshape/core/internal-files": "./core/internal-files.js",
};

/** The source files of the entries and commands in a package's manifest. */
function entriesOf(folder) {
  const { exports, bin = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = Object.values(exports).flatMap((entry) => entry.import?.default ?? []);
  return [...entries, ...Object.values(bin)].map((file) => `src/${basename(file, ".js")}.ts`);
}

/** Empties `dist`, and writes the declarations of the package in `folder` there. */
function declare(folder, dist) {
  rmSync(dist, { recursive: true, force: true });
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", folder, "--outDir", join(dist, "esm")], { stdio: "inherit" });
  cpSync(join(dist, "esm"), join(dist, "cjs"), { recursive: true });
  writeFileSync(join(dist, "cjs/package.json"), '{ "type": "commonjs" }\n');
}

/** The modules that `file` loads, directly or not, and itself. */
function loadedBy(file, graph) {
  const modules = new Set([file]);
  for (const id of modules) for (const next of graph.getModuleInfo(id)?.importedIds ?? []) modules.add(next);
  return modules;
}

/** The chunk of a module that the main entry loads: one for what needs classic Zod, and one for the rest. */
function chunkOf(id, graph) {
  const main = join(adapter, "src/index.ts");
  if (id === main || !loadedBy(main, graph).has(id)) return null;
  return loadedBy(id, graph).has("zod") ? "classic" : "base";
}

/** Each file slows an import, so the main entry loads few. The bundler splits what only other entries need. */
const ADAPTER_CHUNKS = { groups: [{ debugName: "main", name: chunkOf }] };

/** Writes a file for each entry. What entries share goes into chunks, so that each class exists once. */
async function bundle(folder, dist, output) {
  const build = await rolldown({
    cwd: folder,
    input: entriesOf(folder),
    external: (name, _importer, isResolved) =>
      !isResolved && !name.startsWith(".") && !name.startsWith("src/"),
    platform: "neutral",
    // Core's internal entry may export more than it declares. So it can hold the shared code, and is one file with its hot loops.
    preserveEntrySignatures: folder === core ? "allow-extension" : "strict",
    // A user's bundler knows that these globals have no side effect, and has shorter forms for them.
    transform: { target: "es2022", define: { "Number.NaN": "NaN", "Number.POSITIVE_INFINITY": "Infinity" } },
    // A user's bundler may turn `const` into `var`, and the hot loops would then load each character code.
    optimization: { inlineConst: { mode: "all", pass: 3 } },
    experimental: { attachDebugInfo: "none" },
  });
  for (const format of FORMATS) {
    await build.write({
      dir: join(dist, format),
      format,
      chunkFileNames: "shared-[name].js",
      // V8 folds a helper or a table into optimised code only if it is a `const`, which is worth up to 1.6 times.
      topLevelVar: false,
      exports: "named",
      esModule: true,
      // A program that requires Hono has the classes of its CommonJS build.
      dynamicImportInCjs: false,
      comments: { jsdoc: false },
      // Nothing is minified. One character beyond ASCII would have the engine decode the file into two bytes for each.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
      sourcemap: true,
      ...output,
    });
  }
  await build.close();
}

/** TypeScript can't rename a module in the declarations that it writes. */
function pointDeclarationsAtCore(folder) {
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
    const file = join(folder, name);
    let text = readFileSync(file, "utf8");
    for (const [entry, path] of Object.entries(CORE_INSIDE)) {
      const local = relative(dirname(file), join(folder, path)).replaceAll(sep, "/");
      text = text.replaceAll(`"${entry}"`, `"./${local}"`);
    }
    writeFileSync(file, text);
  }
}

for (const [folder, codeSplitting] of [
  [core, true],
  [adapter, ADAPTER_CHUNKS],
]) {
  declare(folder, join(folder, "dist"));
  // The internal entry has all the values of the public one, so the adapter loads one file fewer.
  const paths = { "@wireshape/core": "@wireshape/core/internal" };
  await bundle(folder, join(folder, "dist"), { codeSplitting, paths });
  cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
}
cpSync(join(root, "README.md"), join(adapter, "README.md"));

const dist = join(root, "dist");
declare(adapter, dist);
await bundle(adapter, dist, { codeSplitting: ADAPTER_CHUNKS, paths: CORE_INSIDE });
for (const format of FORMATS) {
  pointDeclarationsAtCore(join(dist, format));
  cpSync(join(core, "dist", format), join(dist, format, "core"), { recursive: true });
}
