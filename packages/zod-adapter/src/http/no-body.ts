import { decode, type Prepared, unwrap } from "@wireshape/core/internal";
import type { ZodSafeParseResult } from "zod";
import { type Options, safeAsync } from "../operations/forms.js";
import { defOf, type Schema } from "../zod/internals.js";
import { isOptionalInput } from "../zod/optionality.js";

/** What a schema makes of a message without a body, such as its default, or `undefined` if it needs a body. */
export async function decodeNoBody(
  schema: Schema,
  plan: Prepared,
  options: Options,
): Promise<{ success: true; data: unknown } | undefined> {
  // Coercion would make `"undefined"` or `false` of a body that isn't there.
  if (!isOptionalInput(schema) && defOf((unwrap(plan.root).host ?? schema) as Schema).coerce)
    return undefined;
  try {
    const decoding = safeAsync(schema, (env) => decode(plan, undefined, env), options);
    const { success, data } = (await decoding) as ZodSafeParseResult<unknown>;
    return success ? { success, data } : undefined;
  } catch {
    // A callback that was written for JSON data may throw on `undefined`, and so doesn't accept it.
    return undefined;
  }
}
