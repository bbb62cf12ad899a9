// For `edit`, which often knows which values of an object are new. No other member needs a look then, and if the
// object has kept its keys, none is added, removed or moved.

import type { Binding } from "./binding.js";
import { isReference } from "./draft.js";
import type { Update } from "./drafts.js";
import { valueAt } from "./origins.js";
import type { EditContext, Revision } from "./revise.js";
import { reviseEntry } from "./revise-entry.js";
import type { Span } from "./span.js";
import type { Item } from "./splice.js";
import type { Steps } from "./steps.js";

type Bindings = readonly (Binding | undefined)[];

/** Tells whether a member of the source still has its value. The key of a number record is bound as a number. */
export function untouchedIn(value: object, { keys }: Update): (binding: Binding) => boolean {
  const touched = new Set(keys);
  return ({ path: [key = ""] }) =>
    !touched.has(typeof key === "symbol" ? key : `${key}`) && Object.hasOwn(value, key);
}

/** The index of the member for each of `keys`, if each has just one, and is still written. */
function membersFor(keys: readonly PropertyKey[], bindings: Bindings, now: Span): number[] | undefined {
  const indexes = new Map<PropertyKey | undefined, number>();
  for (const key of keys) indexes.set(key, -1);
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i];
    const index = indexes.get(binding?.path[0]);
    if (!binding || index === undefined) continue;
    if (index >= 0 || binding.path.length > 1 || !now.get(binding.name)) return undefined;
    indexes.set(binding.path[0], i);
  }
  const found = [...indexes.values()];
  return found.includes(-1) ? undefined : found;
}

/** The old members, with new values at `keys`, or nothing if more may have changed. `bindings` are those of the members. */
export function* reviseValues(
  context: EditContext,
  revision: Revision,
  bindings: Bindings,
  keys: readonly PropertyKey[],
): Steps<Item[] | undefined> {
  const { old, now, value } = revision;
  const touched = membersFor(keys, bindings, now);
  if (!touched) return undefined;
  const items = bindings.map((_, from): Item => ({ from, text: undefined }));
  for (const from of touched) {
    const binding = bindings[from] as Binding;
    const next = now.get(binding.name) as Span;
    // A scalar is among the touched only if it has changed, so what the old one meant doesn't matter.
    const text =
      next.kind === "scalar" && !isReference(valueAt(value, binding.path))
        ? context.formatter.escape(next.text)
        : yield* reviseEntry(context, revision, binding, old.entries[from] as Span, next);
    items[from] = { from, text };
  }
  return items;
}
