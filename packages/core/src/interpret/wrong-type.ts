import { fail } from "../issues/issues.js";
import type { Failed } from "../issues/outcome.js";
import { type Node, unwrap } from "../plan/node.js";

/** `fromText` turns the bigint that stands for a long integer literal back into the number that was sent. */
export const wrongType = (node: Node, expected: string, input: unknown, fromText?: unknown): Failed =>
  fail(fromText && typeof input === "bigint" ? Number(input) : input, {
    expected,
    code: "invalid_type",
    inst: node.host,
  });

function expectedBy(outer: Node): string {
  const node = unwrap(outer);
  if (node.kind === "embedded") return "string";
  if (node.kind === "leaf") return node.expected ?? node.type;
  if (node.kind === "union") return [...new Set(node.options.map(expectedBy))].join(" | ");
  if (node.kind === "intersection") return expectedBy(node.left);
  return node.kind === "tagged" ? "object" : node.kind;
}

export const refuseNull = (node: Node): Failed => wrongType(unwrap(node), expectedBy(node), null);
