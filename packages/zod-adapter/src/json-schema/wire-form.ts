import { checkSettings, misuse } from "@wireshape/core/internal";
import { isSchema } from "../zod/internals.js";
import { unchanging } from "../zod/subclasses.js";
import { sideFor } from "./differences.js";
import { checkOf } from "./fits.js";
import { formOf } from "./forms.js";
import type { Kit, Makers } from "./parts.js";
import { PATCH_FORMS } from "./patch.js";
import type { FormName, FormOptions } from "./types.js";

export const wireFormKit = (makers: Makers): Kit => ({
  makers,
  checkOf,
  unchanging,
  patch: PATCH_FORMS,
  sideFor,
});

/** What `wireForm` does in either entry. */
export function wireFormOf(schema: unknown, kit: Kit, given: FormOptions<FormName>): unknown {
  if (!isSchema(schema)) misuse("wireForm() takes a Zod 4 schema");
  const options = typeof given === "number" ? {} : (given ?? {});
  checkSettings("option", options, { as: ["request", "reply", "patch"] });
  const form = formOf(schema, kit, options.as ?? "request");
  return form === schema ? unchanging(form) : form;
}
