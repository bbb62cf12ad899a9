// Loads a strict config file and prints it. With no argument it loads one with a typo, and explains that.
import { fileURLToPath } from "node:url";
import { decodeOrExit, readArgument } from "../files.js";
import { Config } from "./schema.js";

const file = process.argv[2] ?? fileURLToPath(new URL("typo.json", import.meta.url));
const bytes = readArgument(file);
console.log(Config.stringify(decodeOrExit(Config.safeParseJson(bytes), file, bytes), { space: 2 }));
