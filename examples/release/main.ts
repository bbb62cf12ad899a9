// Bumps the version in a package.json and turns on source maps in a tsconfig.json, and disturbs nothing else.
// It prints each file as it would be, and with --write saves it. With no file it shows two samples.
import { writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { explain } from "wireshape";
import * as z from "zod";
import { readArgument } from "../files.js";
import { bumpVersion, enableSourceMaps } from "./edits.js";

const named = process.argv.slice(2).filter((argument) => argument !== "--write");
const saves = named.length > 0 && process.argv.includes("--write");
const samples = ["sample.package.json", "sample.tsconfig.jsonc"].map((name) =>
  fileURLToPath(new URL(name, import.meta.url)),
);

for (const file of named.length ? named : samples) {
  const bytes = readArgument(file);
  try {
    const edited = basename(file).endsWith("package.json") ? bumpVersion(bytes) : enableSourceMaps(bytes);
    if (saves) writeFileSync(resolve(process.env.INIT_CWD ?? "", file), edited);
    else process.stdout.write(edited);
  } catch (error) {
    if (!(error instanceof z.ZodError)) throw error;
    console.error(`${file} is refused:\n\n${explain(error, bytes)}`);
    process.exitCode = 1;
  }
}
