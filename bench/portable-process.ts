// Prints the ratio of the operation that the argument names, on the documents that come as JSON on standard input.
import { argv, stdin } from "node:process";
import { text } from "node:stream/consumers";
import { type Operation, ratioOf } from "./portable.js";

console.log(JSON.stringify(await ratioOf(argv[2] as Operation, JSON.parse(await text(stdin)))));
