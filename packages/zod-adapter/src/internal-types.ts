// Every type that a user's inferred types may mention, such as a form that is still open over a type
// parameter. TypeScript can write one into a declaration file only if an entry exports it.
// It spells out any other alias in full, so the recursive and the long ones are exported too.
// These names are for the compiler, and are no part of the API.
export type { JsonSource, Position } from "@wireshape/core";
export type * from "./json-schema/types.js";
export type * from "./types/arguments.js";
export type * from "./types/combinators.js";
export type * from "./types/derive.js";
export type * from "./types/discriminator.js";
export type * from "./types/errors.js";
export type * from "./types/flatten.js";
export type * from "./types/form.js";
export type * from "./types/helpers.js";
export type * from "./types/hidden.js";
export type * from "./types/merged.js";
export type * from "./types/methods.js";
export type * from "./types/mini.js";
export type * from "./types/mistakes.js";
export type * from "./types/object.js";
export type * from "./types/patch.js";
export type * from "./types/pipe.js";
export type * from "./types/presence.js";
export type * from "./types/recase.js";
export type * from "./types/spell.js";
export type * from "./types/tagged.js";
export type * from "./types/tuple.js";
export type * from "./types/wire.js";
