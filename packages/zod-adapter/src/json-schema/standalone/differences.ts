// Where a reply or a patch differs from a request.

import type { Node } from "@wireshape/core";
import { children, inside, isNeeded, isUnexplored, mergingOption } from "@wireshape/core/internal";
import { defOf, type Schema } from "../../zod/internals.js";
import { formsFor } from "../forms.js";
import type { Forms, Side } from "../parts.js";
import { SUPPLIERS } from "../presence.js";
import { type NodeOf, search, sentSideOf } from "../search.js";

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

/** Another side of the same plan. */
export const otherSide = ({ plan, kit }: Forms, side: Side): Forms => formsFor(plan, kit, side);

/** Where a reply or a patch is the same as a request, they share the form and its name. */
export function ownerOf(node: Node, forms: Forms): Forms {
  const isSame = forms.isMerged ? !differsInPatch(node) : forms.side === "reply" && !differsInReply(node);
  return isSame ? otherSide(forms, "request") : forms;
}
