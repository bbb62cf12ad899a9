// A factory whose getter calls it again makes new schemas without end. So lazy nodes are followed ahead
// of the input only this far, and the rest when input reaches them.
import type { Node } from "./node.js";
import { walk } from "./walk.js";

/** How many lazy nodes are followed whose `origin` has turned up inside itself, as a factory's does. */
const MAX_REPEATS = 8;
const MAX_NESTING = 32;
const MAX_FOLLOWED = 4000;

/** Resolves the lazy nodes beneath `root`, nearest first, so it throws their definition errors. */
export function explore(root: Node): void {
  const recurring = new Set<string | undefined>();
  let repeats = 0;
  let followed = 0;
  // `around` has the origins of the lazy nodes that enclose a node.
  walk<(string | undefined)[]>([root], [], (node, around) => {
    if (node.kind !== "lazy") return around;
    const { origin } = node;
    if (origin && around.includes(origin)) recurring.add(origin);
    if (recurring.has(origin) && !node.leadsBack?.() && ++repeats > MAX_REPEATS) return false;
    if (around.length >= MAX_NESTING || ++followed > MAX_FOLLOWED) return false;
    node.explored = true;
    return [...around, origin];
  });
}
