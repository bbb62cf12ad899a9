export { explain, type Policy } from "@wireshape/core";
export type { ParseJsonOptions, Patch, StringifyOptions, Wire } from "./types/wire.js";
export { rawJson, tagged, wire } from "./wire.js";
