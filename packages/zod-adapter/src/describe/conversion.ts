import type { Callback } from "@wireshape/core";
import { awaitable, type Def } from "../zod/internals.js";

/** A function that converts a value, as core calls it. */
export const conversion = (convert: Def["transform"]): Callback | undefined =>
  convert &&
  ((payload, env) => {
    const store = (value: unknown): typeof payload => Object.assign(payload, { value });
    const result = awaitable(convert(payload.value, payload), env);
    return result instanceof Promise ? result.then(store) : store(result);
  });
