import { defOf, type Schema } from "../../zod/internals.js";
import { copy, type Forms, optional, sharedMetaOf, withRule } from "../parts.js";

/** The form of an optional member that is never `null`. */
export const withoutNull = (forms: Forms, form: Schema): Schema =>
  defOf(form).type === "nullable"
    ? copy(forms, optional(forms, defOf(form).innerType), undefined, sharedMetaOf(form))
    : withRule(forms, form, { not: { type: "null" } });
