import type { Node } from "../plan/node.js";

/** Whether generated code has no way of its own for this node, and has the interpreter run it. */
export function isByReference(node: Node, encoding = false): boolean {
  if (node.kind === "object")
    return (
      !!node.flat || (!!node.tags && node.stated) || (encoding && node.fields.some((field) => field.preset))
    );
  if (node.kind === "tagged") return encoding && !!node.omitsTag;
  return node.kind === "embedded" || (node.kind === "preprocess" && !encoding);
}
