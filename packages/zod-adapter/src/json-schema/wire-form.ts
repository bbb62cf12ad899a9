import { misuse } from "@wireshape/core/internal";
import { isSchema } from "../zod/internals.js";
import { checkOf } from "./fits.js";
import type { Makers } from "./parts.js";
import { formOf } from "./sides.js";
import { unchanging } from "./unchanging.js";

/** What `wireForm` does in either entry. */
export function wireFormOf(schema: unknown, makers: Makers): never {
  if (!isSchema(schema)) misuse("wireForm() takes a Zod 4 schema");
  const form = formOf(schema, { makers, checkOf, unchanging }, "wire");
  return (form === schema ? unchanging(form) : form) as never;
}
