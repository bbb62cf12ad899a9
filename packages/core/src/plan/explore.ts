// A factory whose getter calls it again makes new schemas without end. So lazy nodes are followed ahead
// of the input only this far, and the rest when input reaches them.
import { children, type Node } from "./node.js";

/** How many are followed of those whose origin has been met inside itself. */
const MAX_REPEATS = 8;
const MAX_NESTING = 32;
const MAX_FOLLOWED = 4000;

/** Resolves the lazy nodes beneath `root`, nearest first, so it throws their definition errors. */
export function explore(root: Node): void {
  // Each node with the origins of the lazy nodes around it.
  const reached = new Map<Node, readonly (string | undefined)[]>([[root, []]]);
  const recurring = new Set<string | undefined>();
  let repeats = 0;
  let followed = 0;
  for (let [node, around] of reached) {
    if (node.kind === "lazy") {
      const { origin } = node;
      if (origin && around.includes(origin)) recurring.add(origin);
      if (recurring.has(origin) && !node.leadsBack?.() && ++repeats > MAX_REPEATS) continue;
      if (around.length >= MAX_NESTING || ++followed > MAX_FOLLOWED) continue;
      node.explored = true;
      around = [...around, origin];
    }
    for (const child of children(node)) if (!reached.has(child)) reached.set(child, around);
  }
}
