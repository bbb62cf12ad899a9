// Prints the ratio of the operation that the argument names, on the documents that come as JSON on standard input.
import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { type Operation, ratioOf } from "./portable.js";

console.log(JSON.stringify(await ratioOf(argv[2] as Operation, JSON.parse(readFileSync(0, "utf8")))));
