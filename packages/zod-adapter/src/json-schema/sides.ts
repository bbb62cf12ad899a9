// Where a side of a plan differs from what its schemas say.

import { type Node, type Policy, readsText } from "@wireshape/core";
import { inside, isUnexplored } from "@wireshape/core/internal";
import { planOf } from "../operations/plans.js";
import { defOf, kindOf, type Schema } from "../zod/internals.js";
import { isClassic } from "../zod/structure.js";
import { convertsValues, hasAnnotations } from "./annotations.js";
import type { Forms } from "./parts.js";
import { SUPPLIERS } from "./presence.js";
import { mayHold, search, stateIn } from "./search.js";

const isTextLeaf = (node: Node): boolean => node.kind === "leaf" && readsText(node);

const holdsText = /* @__PURE__ */ search((node) => isTextLeaf(node) || isUnexplored(node) || undefined);

/** The types of leaf that may hold a bigint or a date. */
const MAY_BE_TEXT: readonly string[] = ["bigint", "date", "literal", "custom"];

/** Whether a schema has no wire or codec in it, and no value that travels as something else. This makes no plan of the whole. */
export const travelsAsDeclared = (schema: Schema): boolean =>
  !mayHold(
    schema,
    (part) =>
      convertsValues(part) || (MAY_BE_TEXT.includes(defOf(part).type) && holdsText(planOf(part).root)),
  );

/** In the external layout even `"strip"` is a change: it lets unknown members stand beside the tag. */
const holdsExternal = /* @__PURE__ */ search(
  (node) => (node.kind === "tagged" && !!node.external) || undefined,
);

/** Under `transforms: "transparent"`, `z.unknown().pipe(schema)` travels as `schema`. Zod would show it as anything. */
const holdsOpenedPipe = /* @__PURE__ */ search(
  (node) =>
    (node.kind === "preprocess" && !!node.host && kindOf(defOf(node.host as Schema).in) !== "Transform") ||
    undefined,
);

export const holdsWire = /* @__PURE__ */ search((node) => stateIn(node) && true);

/** Whether a decoded value for it, such as a default, may travel as something else. */
export const holdsConversion = /* @__PURE__ */ search(
  ({ host }) => (!!host && convertsValues(host as Schema)) || undefined,
);

/** Whether the policy from around a node shows in its form. A nested wire inherits only what it doesn't state. */
export function isReached(node: Node, { side, standalone }: Forms): boolean {
  const stated = node.kind === "scope" ? node.policy : undefined;
  const inherits = (name: keyof Policy, ...values: string[]): boolean => {
    const value = (!stated?.[name] && node.inherited[name]) || "declared";
    return values.length ? values.includes(value) : value !== "declared";
  };
  if (side === "output") return !!node.isRecased || inherits("unknownKeys", "keep");
  return (
    inherits("unknownKeys", "keep", "reject") ||
    inherits("nulls", "absent", "omit") ||
    inherits("casing") ||
    (inherits("transforms") && holdsOpenedPipe(node)) ||
    (inherits("unknownKeys", "strip") && holdsExternal(node)) ||
    (!!standalone && inherits("defaults", "omit")) ||
    ((inherits("bigints") || inherits("dates")) && holdsText(node))
  );
}

/** A wire of the small entry can't describe itself. One of the main entry describes all that is inside it. */
const holdsMiniWire = /* @__PURE__ */ search((node) => stateIn(node) && !isClassic(node.host as Schema));

const misdescribesInput = /* @__PURE__ */ search((node) => {
  const state = stateIn(node);
  // Zod would take a preprocessed member for optional.
  if (state) return !isClassic(node.host as Schema) || !!state.settings.preprocess;
  const holdsValues = SUPPLIERS.includes(node.kind) || (node.host && hasAnnotations(node.host as Schema));
  // Even with no policy, a bigint or a date is something else on the wire.
  return isTextLeaf(node) || isUnexplored(node) || (!!holdsValues && holdsConversion(node)) || undefined;
});

/** Whether a schema that no policy reaches would tell a tool something wrong about this side. */
export const needsForm = (node: Node, { side, standalone }: Forms): boolean =>
  !!standalone || (side === "output" ? holdsMiniWire(node) : misdescribesInput(node));

/** Whether a wire beneath it holds another wire, or has examples. */
export const holdsOuterWire = /* @__PURE__ */ search(
  (node) => stateIn(node) && (holdsWire(inside(node) as Node) || hasAnnotations(node.host as Schema)),
);
