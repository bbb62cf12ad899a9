// Makes the patch between two pieces of wire data. The patch may fall short, as for a `null` in untyped data.
// `diff` finds that out by merging it, so the rules for `null` are not repeated here.

import { getOwn, isPlainObject } from "../base/values.js";
import { comparable } from "../merge/identity.js";
import type { Node } from "../plan/node.js";
import { bindingOf } from "./binding.js";
import { isEqual } from "./compare.js";
import { type PatchLayout, patchLayoutOf } from "./patch-layout.js";
import { patchObject } from "./patch-object.js";
import type { Probe } from "./probe.js";
import type { Steps } from "./steps.js";

function* patchElements(
  layout: PatchLayout,
  before: unknown[],
  after: unknown[],
  probe: Probe,
): Steps<unknown[]> {
  const names = layout.parts
    .flatMap((part) => (part.kind === "array" && part.identity) || [])
    .map((field) => field.names[0] as string);
  const nameIn = (element: unknown): string | undefined =>
    names.find((name) => getOwn(element, name) !== undefined);
  const idOf = (element: unknown): unknown =>
    comparable(names.map((name) => getOwn(element, name)).find((id) => id != null));
  const byId = new Map(
    names.length ? before.map((element) => [idOf(element), element] as const).reverse() : [],
  );
  byId.delete(undefined);

  const patch: unknown[] = [];
  for (const [i, element] of after.entries()) {
    const node = bindingOf(layout, i, probe)?.node;
    const stored = names.length ? byId.get(idOf(element)) : before[i];
    const part = node ? yield* patchOf(node, stored, element, probe) : element;
    const name = nameIn(element);
    const id = name !== undefined && isPlainObject(part) && { [name]: getOwn(element, name) };
    patch.push(id ? { ...id, ...part, ...id } : part);
  }
  return patch;
}

/** The smallest patch that `node` merges into `before` to give `after`. Nothing is stored if `before` is `undefined`. */
export function* patchOf(node: Node, before: unknown, after: unknown, probe: Probe): Steps<unknown> {
  if (typeof after !== "string" && !Array.isArray(after) && !isPlainObject(after)) return after;
  const layout = yield* patchLayoutOf(node, after, probe);
  if (!layout.parts.length) return after;
  if (Array.isArray(after)) {
    if (layout.isReplaced || layout.parts.every((part) => part.kind === "leaf")) return after;
    return yield* patchElements(
      layout,
      Array.isArray(before) && !layout.startsEmpty ? before : [],
      after,
      probe,
    );
  }
  if (typeof after !== "string") return yield* patchObject(node, layout, before, after, probe);
  if (!layout.tags.length) return after;
  // A variant without content is the bare string of its tag, which can't remove anything.
  const patch = yield* patchObject(
    node,
    yield* patchLayoutOf(node, { [after]: null }, probe),
    before,
    { [after]: null },
    probe,
  );
  const isBare = isEqual(patch, { [after]: null }, false) && getOwn(before, after) === undefined;
  return isBare ? after : patch;
}
