export { explain, type Policy } from "@wireshape/core";
export * from "./operations/merge.js";
export * from "./operations/parse-json.js";
export * from "./operations/stringify.js";
export type { ParseJsonOptions, StringifyOptions } from "./types/methods.js";
export type { MiniWire } from "./types/mini.js";
export type { Patch } from "./types/wire.js";
export { rawJson, tagged, wire } from "./wire/mini.js";
