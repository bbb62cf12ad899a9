// For `edit`: the keys of a record, and of an object's kept members, are data. They can be renamed and put in order.

import { type Claim, claimOf } from "./claim.js";
import { NEW, valueAt } from "./origins.js";
import type { Job, Revision } from "./revise.js";
import type { Item } from "./splice.js";
import type { Steps } from "./steps.js";

/** The old members whose object or array is now under another key: each index with what reads its new name. */
export function* findRenames(
  { origins, reading }: Job,
  { old, now, layout, value }: Revision,
  claims: readonly (Claim | undefined)[],
): Steps<Map<number, Claim>> {
  const renamed = new Map<number, Claim>();
  if (!origins || !value) return renamed;
  const stayed: number[] = [];
  for (const member of now.entries) {
    const claim = claimOf(layout, member.name, reading.probe);
    const origin = claim && !claim.field ? yield* origins.of(valueAt(value, claim.path)) : undefined;
    if (!claim || !origin || origin === NEW || origin.parent !== old) continue;
    const from = origin.index as number;
    const before = claims[from];
    if (before?.name === claim.name) stayed.push(from);
    else if (before && !before.field && !renamed.has(from)) renamed.set(from, claim);
  }
  // What is under its old key too has been copied.
  for (const from of stayed) renamed.delete(from);
  return renamed;
}

/** JavaScript lists such keys first and by size, so their order says nothing of what the caller wants. */
const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,9})$/.test(key) && +key < 2 ** 32 - 1;

/** `items` in the order of the draft's keys, if that has changed. Declared fields keep their places. */
export function inDraftOrder(
  { origins }: Job,
  { value }: Revision,
  items: Item[],
  claims: readonly (Claim | undefined)[],
): Item[] {
  const path = value && claims.find((claim) => claim && !claim.field)?.path.slice(0, -1);
  if (!origins || !path) return items;
  const record = valueAt(value, path as PropertyKey[]);
  if (!origins.isChanged(record)) return items;
  const keyOf = (claim: Claim | undefined): string | undefined =>
    claim && !claim.field ? String(claim.path.at(-1)) : undefined;
  const written = new Set(claims.map(keyOf));
  const keysIn = (object: unknown): string[] =>
    Object.keys(object as object).filter((key) => written.has(key) && !isIndex(key));
  const keys = keysIn(record);
  const ranks = new Map(keys.map((key, rank) => [key as string | undefined, rank]));
  const original = origins.originalOf(record);
  // If keys were only removed or added at the end, as `record.b = record.a; delete record.a` does, nothing moves.
  const kept = original && keysIn(original).filter((key) => ranks.has(key));
  if (kept?.every((key, i) => key === keys[i])) return items;

  const rankAt = (i: number): number => ranks.get(keyOf(claims[i])) ?? -1;
  const sorted = [...items.keys()].filter((i) => rankAt(i) >= 0).sort((a, b) => rankAt(a) - rankAt(b));
  let next = 0;
  return items.map((item, i) => (rankAt(i) < 0 ? item : (items[sorted[next++] as number] as Item)));
}
