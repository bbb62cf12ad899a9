// A loose side of an intersection leaves respelled fields to the side that declares them, so its refinements would miss
// members that they were written to see. They are run on the whole value instead.

import type { Checks, Shape } from "@wireshape/core";
import type { Respell } from "./names.js";
import { keysIn } from "./sites.js";

const keepsMembers = (shape: Shape): boolean =>
  shape.kind === "record" ||
  (shape.kind === "object" && shape.unknown === "keep") ||
  (shape.kind === "intersection" && [shape.left, shape.right].some(keepsMembers));

/** `intersection` with the refinements of such sides around it, or itself if it has none. */
export function withChecksLifted(intersection: Shape, respell: Respell): Shape {
  const respelledIn = (shape: Shape): number =>
    new Set(keysIn({ shape, policy: {} }).filter((key) => respell(key) !== key)).size;
  const lifted: Checks[] = [];
  const without = (side: Shape): Shape => {
    const { checks } = side;
    const bare =
      side.kind === "intersection" ? { ...side, left: without(side.left), right: without(side.right) } : side;
    if (!checks || checks.rewrites || !keepsMembers(side) || respelledIn(side) === respelledIn(intersection))
      return bare;
    lifted.push(checks);
    return { ...bare, checks: undefined };
  };
  const bare = without(intersection);
  return lifted.length
    ? lifted.reduce((inner: Shape, checks): Shape => ({ kind: "scope", policy: {}, inner, checks }), bare)
    : intersection;
}
