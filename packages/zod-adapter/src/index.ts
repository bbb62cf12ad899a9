export { explain, type Policy } from "@wireshape/core";
export type { AnyWire, ParseJsonOptions, StringifyOptions } from "./types/methods.js";
export type { Patch, Wire } from "./types/wire.js";
export { rawJson, tagged, wire } from "./wire/classic.js";
