// What Zod's containers ask of a schema that they hold.

import type { Schema } from "./internals.js";
import { defineLazily } from "./lazily.js";

export type Traits = Pick<Schema["_zod"], "optin" | "optout" | "values" | "pattern" | "propValues">;

export const traitsOf = (schema: Schema): Traits => schema._zod;

export function defineTraits(schema: Schema, getters: Partial<Record<keyof Traits, () => unknown>>): void {
  defineLazily(schema._zod, getters);
}
