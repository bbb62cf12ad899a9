// Compiles the benchmarks, so that they run on plain Node against the built packages.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const folder = fileURLToPath(new URL(".", import.meta.url));
const entryPoints = readdirSync(folder).filter((file) => /(?<!\.test)\.ts$/.test(file));
await build({ absWorkingDir: folder, entryPoints, outdir: "dist", format: "esm", target: "es2022" });
await import("./dist/main.js");
