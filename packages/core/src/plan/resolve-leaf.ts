import { joined } from "../base/values.js";
import type { Policy } from "../policy/policy.js";
import { readsIntegers } from "./facts.js";
import type { LeafNode } from "./node.js";
import type { LeafForm } from "./shape.js";

/** The form that a policy gives a leaf, if any. */
function formOf(leaf: LeafNode, { bigints, dates = "declared" }: Policy): LeafForm | undefined {
  if (bigints === "string" && readsIntegers(leaf)) return "digits";
  return dates !== "declared" && (leaf.like === "date" || leaf.expected === "date") ? dates : undefined;
}

export function resolveLeaf(leaf: LeafNode): LeafNode {
  const form = formOf(leaf, leaf.inherited);
  if (!form) return leaf;
  const plain = joined(leaf, { checks: undefined });
  return joined(leaf, { type: "opaque" as const, form, plain, limits: undefined });
}
