// Questions about what lies beneath a node or a schema.

import type { Node } from "@wireshape/core";
import { children, isUnexplored, reaches } from "@wireshape/core/internal";
import { type State, stateOf } from "../describe/state.js";
import { kindOf, type Schema } from "../zod/internals.js";
import { schemasIn } from "../zod/structure.js";

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

export const stateIn = ({ host }: Node): State | undefined => (host ? stateOf(host as Schema) : undefined);

/** The node inside lazy nodes and wrappers. */
export const within = (node: Node): Node =>
  node.kind === "lazy" ? within(node.get()) : "inner" in node ? within(node.inner) : node;

/** The side of a pipe that describes its wire data. As in Zod, for `z.preprocess` it is what follows the function. */
export const sentSideOf = ({ input, output }: NodeOf<"pipe">): Node =>
  kindOf(input.host as Schema) === "Transform" ? output : input;

/** `true` if the node is what is looked for, `false` to go no deeper, and `undefined` to look beneath it. */
type Test = (node: Node) => boolean | undefined;

/**
 * Makes the question whether `test` holds for a node or for one beneath it. The answer is kept for every node
 * that the search passes, so asking about all the nodes of a plan takes one pass.
 */
export function search(
  test: Test,
  next: (node: Node) => readonly Node[] = children,
): (node: Node) => boolean {
  const answers = new WeakMap<Node, boolean>();
  return (root) => {
    const parents = new Map<Node, Node[]>([[root, []]]);
    const found = new Set<Node>();
    for (const node of parents.keys()) {
      const answer = answers.get(node) ?? test(node);
      if (answer) found.add(node);
      if (answer !== undefined || isUnexplored(node)) continue;
      for (const child of next(node)) (parents.get(child) ?? parents.set(child, []).get(child))?.push(node);
    }
    for (const node of found) for (const parent of parents.get(node) ?? []) found.add(parent);
    for (const node of parents.keys()) answers.set(node, found.has(node));
    return found.has(root);
  };
}

export const holdsLazy = /* @__PURE__ */ search((node) => node.kind === "lazy" || undefined);

export const recurs = (node: Node): boolean =>
  holdsLazy(node) && reaches(node, (other) => other === node || undefined);

/** Far more than a schema has, unless it is a factory that makes new ones without end. */
const MAX_SCHEMAS = 20_000;

/** Whether `test` may hold for a schema or for one inside it. It makes no plan, and looks into the source of a wire. */
export function mayHold(root: Schema, test: (schema: Schema) => unknown): boolean {
  const reached = new Set([root]);
  for (const schema of reached) {
    if (test(schema) || reached.size > MAX_SCHEMAS) return true;
    const source = stateOf(schema)?.source;
    for (const part of source ? [source] : schemasIn(schema)) reached.add(part);
  }
  return false;
}
