// Where the sides of a plan differ from its schemas, and from each other.

import { type Node, type Policy, readsText } from "@wireshape/core";
import { children, inside, isNeeded, mergingOption } from "@wireshape/core/internal";
import { stateOf } from "../describe/state.js";
import { planOf } from "../operations/plans.js";
import { defOf, type Schema } from "../zod/internals.js";
import { isClassic, schemasIn } from "../zod/structure.js";
import { hasAnnotations } from "./annotations.js";
import type { Forms, Side } from "./parts.js";
import { SUPPLIERS } from "./presence.js";
import { isUnexplored, mayHold, type NodeOf, search, sentSideOf, stateIn } from "./search.js";

const isTextLeaf = (node: Node): boolean => node.kind === "leaf" && readsText(node);

const holdsText = /* @__PURE__ */ search((node) => isTextLeaf(node) || isUnexplored(node) || undefined);

/** Whether a schema has no wire in it, and no value that travels as something else. This makes no plan. */
export const travelsAsDeclared = (schema: Schema): boolean =>
  !mayHold(schema, (part) => stateOf(part) || (!schemasIn(part).length && holdsText(planOf(part).root)));

export const holdsWire = /* @__PURE__ */ search((node) => stateIn(node) && true);

/** Whether the policy from around a node shows in its form. A nested wire inherits only what it doesn't state. */
export function isReached(node: Node, { side, isStandalone }: Forms): boolean {
  const stated = node.kind === "scope" ? node.policy : undefined;
  const inherits = (name: keyof Policy, ...values: string[]): boolean => {
    const value = (!stated?.[name] && node.inherited[name]) || "declared";
    return values.length ? values.includes(value) : value !== "declared";
  };
  if (side === "output") return inherits("unknownKeys", "keep");
  return (
    inherits("unknownKeys", "keep", "reject") ||
    inherits("nulls", "absent", "omit") ||
    inherits("casing") ||
    (isStandalone && inherits("defaults", "omit")) ||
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
  return isTextLeaf(node) || isUnexplored(node) || (!!holdsValues && holdsWire(node)) || undefined;
});

/** Whether a schema that no policy reaches would tell a tool something wrong about this side. */
export const needsForm = (node: Node, { side, isStandalone }: Forms): boolean =>
  isStandalone || (side === "output" ? holdsMiniWire(node) : misdescribesInput(node));

/** Whether a wire beneath it holds another wire, or has examples. */
export const holdsOuterWire = /* @__PURE__ */ search(
  (node) => stateIn(node) && (holdsWire(inside(node) as Node) || hasAnnotations(node.host as Schema)),
);

/** Whether the node itself reads more than it writes. */
function isLenient(node: Node): boolean {
  const dropsNull = node.inherited.nulls === "absent";
  switch (node.kind) {
    case "leaf":
      return !!node.host && !!defOf(node.host as Schema).coerce;
    case "object":
      return (
        node.fields.some(
          (field) => field.names.length > 1 || field.omitsNull || (field.dropsNull && !isNeeded(field)),
        ) || node.rest.nulls === "absent"
      );
    case "tagged":
      return node.default !== undefined || (dropsNull && !!node.external);
    case "record":
    case "tuple":
      return dropsNull;
    default:
      return SUPPLIERS.includes(node.kind) || isUnexplored(node);
  }
}

const differsInReply = /* @__PURE__ */ search(
  (node) => isLenient(node) || undefined,
  (node) => (node.kind === "pipe" ? [sentSideOf(node)] : children(node)),
);

/** The options of a union that an object or an array in a patch is merged as. */
export const mergingOptions = (node: NodeOf<"union">): Node[] =>
  node.json ? [] : [{}, []].flatMap((patch) => mergingOption(node, undefined, patch)?.option ?? []);

/** Whether a patch for it is any other than a whole value. */
function differsInPatch(node: Node): boolean {
  if (node.checks?.some((layer) => layer.rewrites)) return false;
  switch (node.kind) {
    case "leaf":
    case "embedded":
      return false;
    case "pipe":
      return SUPPLIERS.includes(sentSideOf(node).kind);
    case "array":
    case "tuple":
      return !!node.reuse;
    case "union":
      return mergingOptions(node).length > 0;
    default: {
      const inner = inside(node);
      return !inner || SUPPLIERS.includes(node.kind) || differsInPatch(inner);
    }
  }
}

/** The side whose form a node has. Where a reply or a patch is the same as a request, they share the form and its name. */
export function sideFor(node: Node, { side, merges }: Forms): Side {
  const isSame = merges ? !differsInPatch(node) : side === "reply" && !differsInReply(node);
  return isSame ? "request" : side;
}
