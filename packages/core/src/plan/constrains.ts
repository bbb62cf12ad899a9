import { children, isChoice, type Node, unwrap } from "./node.js";

/** Whether `outer` says anything about the value at `path`, whose names may be decoded ones or those of the wire. */
export function constrains(outer: Node, path: readonly PropertyKey[]): boolean {
  const node = unwrap(outer);
  const [head, ...tail] = path;
  if (node.kind === "leaf") return node.type !== "unknown";
  if (node.kind === "union" && node.json) return false;
  if (isChoice(node)) return children(node).some((child) => constrains(child, path));
  if (head === undefined) return true;
  let child = children(node).at(-1);
  if (node.kind === "tuple") child = node.items[head as number]?.node ?? child;
  if (node.kind === "object")
    child = node.fields.find(({ key, names }) => key === head || names[0] === head)?.node ?? child;
  return !child || constrains(child, tail);
}
