import type { Answer, Env } from "@wireshape/core";
import type { ParsePayload } from "zod/v4/core";
import type { Schema } from "./internals.js";
import { intoPayload } from "./run.js";

/** Has a schema that is being constructed parse with `parse`. The checks that are chained onto it still run. */
export function parseWith(schema: Schema, parse: (value: unknown, env: Env) => Answer): void {
  Object.assign(schema._zod, {
    parse: (payload: ParsePayload, env: Env) => intoPayload(payload, parse(payload.value, env), env),
  });
}
