import type { Result } from "@wireshape/core";
import { encode, misuse, write } from "@wireshape/core/internal";
import type { SomeType, util } from "zod/v4/core";
import { fastPlanOf } from "../operations/fast-plans.js";
import { safe } from "../operations/forms.js";
import { isSchema } from "../zod/internals.js";

/** The JSON text of a response, or `undefined` for a response without a body. */
export type Body = string | undefined;

/** Calls `next` at once, unless there is something to wait for. */
export const after = <Value, Next>(
  value: Value | Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
): Next | Promise<Next> => (value instanceof Promise ? value.then(next) : next(value));

/**
 * Validates a decoded value and writes it. With `async` it gives a promise if a callback of the schema
 * does, and only then.
 */
export function writeBody(schema: SomeType, value: unknown, async: boolean): Body | Promise<Body> {
  if (!isSchema(schema)) return misuse("a reply needs a Zod 4 schema before its value");
  const plan = fastPlanOf(schema);
  const finish = (result: Result): Body => {
    if (!result.issues.length) return result.value as string;
    const { error } = safe(schema, () => result, undefined) as util.SafeParseResult<unknown>;
    // Error handlers send a message to the client, and many take a ZodError for the client's own fault.
    const refusal = new Error("wireshape: the response doesn't match its schema", { cause: error });
    throw Object.assign(refusal, { statusCode: 500 });
  };
  const text = (): Body | Promise<Body> => after(write(plan, value, undefined, { async }), finish);
  if (value !== undefined) return text();
  return after(encode(plan, value, { async }), (encoded) =>
    encoded.issues.length || encoded.value !== undefined ? text() : undefined,
  );
}
