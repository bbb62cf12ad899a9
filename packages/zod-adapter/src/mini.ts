export { explain } from "@wireshape/core";
export { wireForm } from "./json-schema/mini.js";
export type { MiniForm } from "./json-schema/types.js";
export * from "./operations/merge.js";
export * from "./operations/parse-json.js";
export * from "./operations/stringify.js";
export type { MiniWire } from "./types/mini.js";
export type * from "./types/public.js";
export { embeddedJson, numberText, preprocess, rawJson, recase, tagged, wire } from "./wire/mini.js";
