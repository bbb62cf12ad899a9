import { checkSettings, misuse } from "@wireshape/core/internal";
import { isSchema } from "../zod/internals.js";
import { unchanging } from "../zod/subclasses.js";
import { checkOf } from "./fits.js";
import { formOf } from "./forms.js";
import type { Kit, Makers } from "./parts.js";

/** The options of `wireForm`. */
export interface WireFormOptions {
  /** Which data to describe: what is read (the default), what is written, or what `merge` takes. */
  readonly as?: "request" | "reply" | "patch" | undefined;
}

export const wireFormKit = (makers: Makers): Kit => ({ makers, checkOf, unchanging });

/** What `wireForm` does in either entry. */
export function wireFormOf(schema: unknown, kit: Kit, options: WireFormOptions = {}): never {
  if (!isSchema(schema)) misuse("wireForm() takes a Zod 4 schema");
  checkSettings("option", options, { as: ["request", "reply", "patch"] });
  const form = formOf(schema, kit, options.as ?? "request");
  return (form === schema ? unchanging(form) : form) as never;
}
