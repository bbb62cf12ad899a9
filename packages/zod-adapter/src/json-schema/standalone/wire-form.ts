// Only a program that uses `wireForm` holds this folder. The rest of `json-schema/` reaches it through the kit.

import { checkSettings, misuse } from "@wireshape/core/internal";
import { isSchema, type Schema } from "../../zod/internals.js";
import { unchanging } from "../../zod/subclasses.js";
import { formOf } from "../forms.js";
import { nameFor, SUFFIXES } from "../names.js";
import { type Forms, type Kit, type Makers, metaOf } from "../parts.js";
import { showId } from "../shown-ids.js";
import type { FormName, FormOptions } from "../types.js";
import { ownerOf } from "./differences.js";
import { checkOf } from "./fits.js";
import { build, otherChecksFor, otherClassFor } from "./form.js";
import { appearanceOf, staysMissing, undeclaredForm } from "./members.js";
import { externalPatchForms } from "./patch.js";

/** The form that stands for a whole schema. To `zod-to-openapi` a reply is `User-Reply`, since `UserReply` may be the user's. */
function rootForm(built: Schema, schema: Schema, { side }: Forms): Schema {
  const [form, id, suffix] = [unchanging(built), nameFor(schema, "request"), SUFFIXES[side]];
  if (id && suffix) showId(form, `${id}-${suffix}`);
  return form;
}

const STANDALONE = {
  appearanceOf,
  build,
  checkOf,
  externalPatchForms,
  otherChecksFor,
  otherClassFor,
  ownerOf,
  rootForm,
  staysMissing,
  unchanging,
  undeclaredForm,
};

export type Standalone = typeof STANDALONE;

export const wireFormKit = (makers: Makers): Kit => ({ makers, standalone: STANDALONE });

/** What `wireForm` does in either entry. */
export function wireFormOf(schema: unknown, kit: Kit, given: FormOptions<FormName>): unknown {
  if (!isSchema(schema)) misuse("wireForm() takes a Zod 4 schema");
  const options = typeof given === "number" ? {} : (given ?? {});
  checkSettings("option", options, { as: ["request", "reply", "patch"] });
  const form = formOf(schema, kit, options.as ?? "request");
  if (form !== schema) return form;
  const child = unchanging(form);
  showId(child, metaOf(form).id);
  return child;
}
