// For `edit`: the keys of a record, and of an object's kept members, are data. They can be renamed and put in order.

import { type Binding, bindingOf } from "./binding.js";
import { isReference } from "./draft.js";
import { NEW, valueAt } from "./origins.js";
import type { EditContext, Revision } from "./revise.js";
import type { Item } from "./splice.js";
import type { Steps } from "./steps.js";

/** The old members whose object or array is now under another key: each index with what reads its new name. */
export function* findRenames(
  { origins, reading }: EditContext,
  { old, now, layout, value }: Revision,
  bindings: readonly (Binding | undefined)[],
): Steps<Map<number, Binding>> {
  const renamed = new Map<number, Binding>();
  if (!origins || !value || bindings.every((binding) => !binding || binding.field)) return renamed;
  const stayed: number[] = [];
  for (const member of now.entries) {
    const binding = bindingOf(layout, member.name, reading.probe);
    const entry = binding && !binding.field && valueAt(value, binding.path);
    const origin = isReference(entry) && (yield* origins.of(entry));
    if (!binding || !origin || origin === NEW || origin.parent !== old) continue;
    const from = origin.index as number;
    const before = bindings[from];
    if (before?.name === binding.name) stayed.push(from);
    else if (before && !before.field && !renamed.has(from)) renamed.set(from, binding);
  }
  // What is under its old key too has been copied.
  for (const from of stayed) renamed.delete(from);
  return renamed;
}

/** JavaScript lists such keys first and by size, so their order says nothing of what the caller wants. */
const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,9})$/.test(key) && +key < 2 ** 32 - 1;

const startsWith = (keys: readonly string[], first: readonly string[]): boolean =>
  first.every((key, i) => key === keys[i]);

/** Sorts the items that have a rank among their own places. The others have -1, and stay. */
function sortedBy(items: Item[], rankAt: (index: number) => number): Item[] {
  const sorted = [...items.keys()].filter((i) => rankAt(i) >= 0).sort((a, b) => rankAt(a) - rankAt(b));
  let next = 0;
  return items.map((item, i) => (rankAt(i) < 0 ? item : (items[sorted[next++] as number] as Item)));
}

/** `items` in the order of the draft's keys, if that has changed. Declared fields keep their places. */
export function inDraftOrder(
  { origins }: EditContext,
  { old, value }: Revision,
  items: Item[],
  bindings: readonly (Binding | undefined)[],
): Item[] {
  const path = value && bindings.find((binding) => binding && !binding.field)?.path.slice(0, -1);
  if (!origins || !path) return items;
  const record = valueAt(value, path as PropertyKey[]);
  if (!origins.isChanged(record)) return items;
  const original = origins.originalOf(record);
  const isExtended = original && startsWith(Object.keys(record as object), Object.keys(original));
  if (isExtended && !items.some(({ name }) => name)) return items;
  const keyOf = (binding: Binding | undefined): string | undefined =>
    binding && !binding.field ? String(binding.path.at(-1)) : undefined;
  const written = new Set(bindings.map(keyOf));
  const keysIn = (object: unknown): string[] =>
    Object.keys(object as object).filter((key) => written.has(key) && !isIndex(key));
  const keys = keysIn(record);
  const ranks = new Map(keys.map((key, rank) => [key as string | undefined, rank]));
  const kept = original && keysIn(original).filter((key) => ranks.has(key));
  if (!kept || !startsWith(keys, kept)) return sortedBy(items, (i) => ranks.get(keyOf(bindings[i])) ?? -1);

  // Keys were only removed or added at the end, as `record.b = record.a; delete record.a` does, so nothing moves.
  // But values that have swapped their keys must swap their places too, for the keys to stay where they were.
  const renamed = new Set(items.flatMap(({ from, name }) => (name ? old.entries[from as number] : [])));
  if (!renamed.size) return items;
  const holders = items.map(({ name }, i) => (name ? old.get((bindings[i] as Binding).name) : undefined));
  const isSwap = holders.every((holder, i) => !items[i]?.name || renamed.has(holder));
  return isSwap ? sortedBy(items, (i) => holders[i]?.entry ?? -1) : items;
}
