// Whether a member may be missing or `null`, which is where the sides differ most.

import type { Node } from "@wireshape/core";
import type { Slot } from "@wireshape/core/internal";
import type { Schema } from "../zod/internals.js";
import { isOptionalInput } from "../zod/optionality.js";
import { type Forms, nullable } from "./parts.js";
import { stateIn, within } from "./search.js";

/** The wrappers that hold a decoded value for a member that is missing or wrong. */
export const SUPPLIERS: readonly Node["kind"][] = ["default", "prefault", "catch"];

/**
 * Whether the member of a node may be missing from data of this side; of a patch, whether from the stored value.
 * It is asked of the node, because its form may be a lazy one that leads back to a form still being built.
 */
export function mayBeMissing(node: Node, forms: Forms): boolean {
  const host = node.host as Schema | undefined;
  const state = stateIn(node);
  // Zod takes a preprocessed member for optional only because the function may supply it.
  if (!host || !isOptionalInput(state?.settings.preprocess ? state.source : host)) return false;
  return forms.standalone?.staysMissing(node, forms) ?? true;
}

/** The content of a variant may be missing if its schema takes `undefined`, as `z.unknown()` does without being optional. */
export function isUntypedContent({ node, missing }: Slot): boolean {
  const inner = missing === "run" && within(node);
  return !!inner && inner.kind === "leaf" && inner.type === "unknown";
}

/** The form of an element or an entry, for which the policy may let `null` stand. */
export const entryForm = (node: Node, forms: Forms): Schema =>
  node.nulls === "absent" && forms.side !== "output" && forms.side !== "reply"
    ? nullable(forms, forms.child(node))
    : forms.child(node);

/** The form of a member that its object doesn't declare. */
export const undeclaredForm = (node: Node, forms: Forms): Schema =>
  forms.standalone?.undeclaredForm(node, forms) ?? entryForm(node, forms);
