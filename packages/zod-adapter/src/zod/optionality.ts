import type { Schema } from "./internals.js";

/** Whether Zod lets the input of this schema be missing, as it does under `.optional()` and `.default()`. */
export const isOptionalInput = (schema: Schema): boolean => !!schema._zod.optin;
