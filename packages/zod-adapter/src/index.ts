export { explain } from "@wireshape/core";
export { fromQuery, type QuerySchema } from "./form/from-query.js";
export { wireForm } from "./json-schema/classic.js";
export type { ClassicForm } from "./json-schema/types.js";
export type { AnyWire } from "./types/methods.js";
export type * from "./types/public.js";
export type { Wire } from "./types/wire.js";
export { embeddedJson, numberText, preprocess, rawJson, recase, tagged, wire } from "./wire/classic.js";
