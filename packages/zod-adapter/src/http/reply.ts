import type { Result } from "@wireshape/core";
import { encode, misuse, write } from "@wireshape/core/internal";
import { $ZodAsyncError, type SomeType, type util } from "zod/v4/core";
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

/** What was thrown, for a callback such as Express's `next`, which would take a falsy reason for success. */
export const asError = (reason: unknown): Error =>
  (reason as Error) || new Error("A callback rejected without a reason");

/**
 * Throws an error that says nothing of the value. Error handlers send its message to the client, and many take
 * a ZodError for the client's own fault. Zod's error for an async schema in a sync call holds no value, and passes.
 */
function refuse(cause: unknown): never {
  if (cause instanceof $ZodAsyncError) throw cause;
  throw Object.assign(new Error("wireshape: the response doesn't match its schema", { cause }), {
    statusCode: 500,
  });
}

/**
 * Validates a decoded value and writes it. With `async` it gives a promise if a callback of the schema
 * does, and only then.
 */
export function writeBody(schema: SomeType, value: unknown, async: boolean): Body | Promise<Body> {
  if (!isSchema(schema)) return misuse("a reply needs a Zod 4 schema before its value");
  const plan = fastPlanOf(schema);
  const finish = (result: Result): Body => {
    if (!result.issues.length) return result.value as string;
    throw (safe(schema, () => result, undefined) as util.SafeParseResult<unknown>).error;
  };
  const text = (): Body | Promise<Body> => after(write(plan, value, undefined, { async }), finish);
  const orNone = (encoded: Result): Body | Promise<Body> =>
    encoded.issues.length || encoded.value !== undefined ? text() : undefined;
  try {
    const body = value === undefined ? after(encode(plan, value, { async }), orNone) : text();
    return body instanceof Promise ? body.catch(refuse) : body;
  } catch (cause) {
    return refuse(cause);
  }
}
