import { children, type Node } from "./node.js";

/**
 * Visits each node from `roots` down once, nearest first. A visit is given what the visit of its parent
 * returned, or `initial`. One that returns `false` leaves that node's children out.
 */
export function walk<State>(
  roots: readonly Node[],
  initial: State,
  visit: (node: Node, state: State) => State | false,
): void {
  const reached = new Map(roots.map((root) => [root, initial]));
  for (const [node, state] of reached) {
    const next = visit(node, state);
    if (next !== false) for (const child of children(node)) if (!reached.has(child)) reached.set(child, next);
  }
}

/** Whether it is a lazy node that only input may open, since it may make new schemas without end. */
export const isUnexplored = (node: Node): boolean => node.kind === "lazy" && !node.explored;

/** Whether `test` holds for a node beneath `root`. Where it gives `false`, the search goes no deeper. */
export function reaches(root: Node, test: (node: Node) => boolean | undefined): boolean {
  let found: boolean | undefined;
  walk(children(root), true, (node) => {
    found ||= test(node);
    return found === undefined && !isUnexplored(node);
  });
  return !!found;
}
