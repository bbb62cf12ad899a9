// Layers config files: the first is complete, and each later one is a patch on what came before.
import { fileURLToPath } from "node:url";
import { Config } from "../config/schema.js";
import { decodeOrExit, readArgument } from "../files.js";

const samples = ["base", "production", "local"].map((name) =>
  fileURLToPath(new URL(`${name}.json`, import.meta.url)),
);
const [first = "", ...layers] = process.argv.length > 2 ? process.argv.slice(2) : samples;

const base = readArgument(first);
let config = decodeOrExit(Config.safeParseJson(base), first, base);
for (const file of layers) {
  const bytes = readArgument(file);
  config = decodeOrExit(Config.safeMergeJson(config, bytes), file, bytes);
}
console.log(Config.stringify(config, { space: 2 }));
