// `@asteasolutions/zod-to-openapi`, which `@hono/zod-openapi` uses, reads ids from `.meta()`, where Zod doesn't look.
// It takes two schemas with one name for the same, and lets no schema see what else is in the document. So a form
// that says something else than its schema never shows that one's id, but a name with a hyphen, such as `User-Reply`.

import { isSame } from "@wireshape/core/internal";
import { toJSONSchema } from "zod/v4/core";
import type { Schema } from "../zod/internals.js";
import { once } from "../zod/lazily.js";
import { cached } from "./cached.js";
import { metaOf } from "./parts.js";

/** Has `.meta()` give what `read` gives. */
export function showMeta(schema: Schema & { meta?(...args: unknown[]): unknown }, read: () => unknown): void {
  const { meta } = schema;
  if (meta) schema.meta = (...args) => (args.length ? meta.apply(schema, args) : read());
}

/** Makes a child of some schema a component. The library ignores the id of a schema that has no parent. */
export function showId(schema: Schema, id: unknown): void {
  showMeta(schema, () => ({ ...metaOf(schema), ...(!!id && { id }) }));
}

/** Equal for two forms only if they say the same. */
function meaningOf(form: Schema): unknown {
  try {
    return toJSONSchema(form, { io: "input", unrepresentable: "any" });
  } catch {
    // Zod refuses more than the library does, such as two schemas with one id.
    return Symbol();
  }
}

/** By name, what each variant said that has had it in this process. */
const namesakes = /* @__PURE__ */ new Map<string, unknown[]>();

/** Makes a variant of `Cat` the component `Cat-Variant`, or `Cat-Variant2` if an earlier one said something else. */
export function showVariantId(variant: Schema, name: string): void {
  showMeta(
    variant,
    once(() => {
      const [meaning, known] = [meaningOf(variant), cached(namesakes, name, () => [])];
      const number = known.findIndex((other) => isSame(other, meaning)) + 1 || known.push(meaning);
      return { ...metaOf(variant), id: `${name}-Variant${number > 1 ? number : ""}` };
    }),
  );
}
