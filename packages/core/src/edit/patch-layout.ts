import { getOwn } from "../base/values.js";
import { mergingOption } from "../merge/union.js";
import { type Node, UNTYPED } from "../plan/node.js";
import { bindingOf } from "./binding.js";
import { type Guide, type Layout, layoutOf } from "./layout.js";
import type { Probe } from "./probe.js";
import type { Steps } from "./steps.js";

/** Its `parts` are the nodes that merge a patch into what is stored. */
export interface PatchLayout extends Layout {
  /** Some node decodes the patch in full instead. */
  readonly isReplaced: boolean;
  /** The parts start from nothing, whatever is stored. */
  readonly startsEmpty: boolean;
}

/** The node that merges a patch like `data` for `node`, unless the patch replaces the value. */
function merger(node: Node, data: unknown): Node | undefined {
  if (node.checks?.some((layer) => layer.rewrites)) return undefined;
  switch (node.kind) {
    case "leaf":
      return node.type === "unknown" ? node : undefined;
    case "array":
    case "tuple":
      return node.reuse && node;
    case "union":
      return node.json ? UNTYPED : mergingOption(node, undefined, data)?.option;
    case "pipe":
    case "embedded":
      return undefined;
    default:
      return node;
  }
}

/** What a merge would do with a patch that leads to `data`. */
export function* patchLayoutOf(root: Node, data: unknown, probe: Probe): Steps<PatchLayout> {
  let [isReplaced, startsEmpty] = [false, false];
  const guide: Guide = (node) => {
    const next = merger(node, data);
    isReplaced ||= !next;
    startsEmpty ||= node.kind === "scope" && !!node.replace;
    return next;
  };
  const { parts, tags, shares } = yield* layoutOf(root, () => data, probe, guide);
  return { parts, tags, shares, isReplaced, startsEmpty };
}

/** Where a place in wire data is in the decoded value, as far as a merge goes into it. */
export function* decodedPath(
  root: Node,
  data: unknown,
  path: readonly PropertyKey[],
  probe: Probe,
): Steps<PropertyKey[]> {
  const decoded: PropertyKey[] = [];
  let [node, held] = [root, data];
  for (const [i, step] of path.entries()) {
    const binding = bindingOf(yield* patchLayoutOf(node, held, probe), step as string | number, probe);
    if (!binding) return decoded.concat(path.slice(i));
    decoded.push(...binding.path);
    [node, held] = [binding.node, getOwn(held, step)];
  }
  return decoded;
}
