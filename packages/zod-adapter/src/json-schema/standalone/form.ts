// Where a `wireForm` is built otherwise than the form inside a wire. It is all of one entry's flavour of Zod, it
// changes no data, and it calls none of the user's functions.

import type { Effects, Node } from "@wireshape/core";
import type { $ZodCheck } from "zod/v4/core";
import { checksOn, effectsOf } from "../../describe/checks.js";
import { checksIn, defOf, type Schema } from "../../zod/internals.js";
import { isClassic } from "../../zod/structure.js";
import { defaultOf } from "../annotations.js";
import { cached } from "../cached.js";
import { defaultForm, innerForm, type Outer, type WrapperNode, withParts } from "../form.js";
import { leafForm } from "../leaves.js";
import { objectForm } from "../members.js";
import { copy, type Forms, type Kit, type Makers, make, optional, sharedMetaOf } from "../parts.js";
import { mayBeMissing, SUPPLIERS, undeclaredForm } from "../presence.js";
import { sentSideOf } from "../search.js";
import { otherSide } from "./differences.js";
import { patchForm } from "./patch.js";

const samples = /* @__PURE__ */ new WeakMap<Kit, Schema>();

/** The class with which a schema of the user's has to be made again, if it is of the other flavour. */
export function otherClassFor(schema: Schema, { kit }: Forms): Makers[string] | undefined {
  const sample = cached(samples, kit, () => make(kit, "unknown"));
  return isClassic(schema) === isClassic(sample) ? undefined : kit.makers[defOf(schema).type];
}

/** The checks of a node's form, unless its schema can stay as it is. */
export function otherChecksFor(node: Node, forms: Forms): $ZodCheck[] | undefined {
  const host = node.host as Schema;
  const isRemade = !!otherClassFor(host, forms);
  // A format such as `z.email()` is its own first check, but the kit's string isn't.
  const all = isRemade ? checksOn(host) : checksIn(host);
  // A refinement is about the decoded value. A leaf keeps what rewrites it, such as `.trim()`, since its limits see the result.
  const kept: Effects[] = node.kind === "leaf" ? ["none", "calls"] : ["none"];
  const checks = all.filter((check) => kept.includes(effectsOf([check])));
  return isRemade || checks.length < all.length ? checks : undefined;
}

/** In a reply, a default or a rescue value has been filled in. */
function writtenForm(node: WrapperNode, forms: Forms, innerType: Schema): Schema {
  // Under `transforms: "transparent"`, a default that can't be written is left out.
  if (node.oneWay && defaultOf(forms.plan, node) === undefined) return optional(forms, innerType);
  const isFilled = node.kind !== "catch" && mayBeMissing(node.inner, forms);
  const written = isFilled ? make(forms, "nonoptional", { innerType }) : innerType;
  const isOmitted = node.kind === "default" && node.inherited.defaults === "omit";
  const preset = isOmitted ? defaultOf(forms.plan, node) : undefined;
  return preset === undefined
    ? written
    : copy(forms, written, undefined, { ...sharedMetaOf(written), default: preset });
}

function supplierForm(node: WrapperNode, forms: Forms, outer: Outer): Schema | undefined {
  const isOmitted = node.inherited.defaults === "omit";
  if (forms.side === "request" && node.kind === "default" && !isOmitted) return undefined;
  const innerType = innerForm(node, forms, outer);
  if (forms.side === "reply") return writtenForm(node, forms, innerType);
  if (node.kind === "catch") return optional(forms, innerType);
  if (!isOmitted) return defaultForm(node, forms, innerType);
  // With Zod's own default, the output side would call the member required.
  const preset = defaultOf(forms.plan, node);
  return preset === undefined
    ? optional(forms, innerType)
    : make(forms, "optional", { innerType }, { default: preset });
}

/** The form of a node, unless it is built as inside a wire. */
export function build(node: Node, forms: Forms, outer: Outer): Schema | undefined {
  const merged = forms.isMerged && patchForm(node, forms, outer);
  if (merged) return merged;
  switch (node.kind) {
    case "leaf":
      if (forms.side !== "reply" || !defOf(node.host as Schema).coerce) return undefined;
      return leafForm(node, forms, outer.limits) ?? withParts(node, forms, { coerce: false }, outer.limits);
    case "object":
      return node.checks || otherClassFor(node.host as Schema, forms) ? objectForm(node, forms) : undefined;
    case "record":
      return withParts(node, forms, {
        valueType: undeclaredForm(node.value, forms),
        keyType: otherSide(forms, "request").child(node.key),
      });
    case "pipe":
      return forms.child(sentSideOf(node));
    // It would freeze the caller's data.
    case "readonly":
      return innerForm(node, forms, outer);
    default:
      return "inner" in node && SUPPLIERS.includes(node.kind) ? supplierForm(node, forms, outer) : undefined;
  }
}
