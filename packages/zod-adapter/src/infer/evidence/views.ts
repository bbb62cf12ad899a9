// Looks at several summaries or groups as one, and changes none. Whatever is listed here has an order
// that doesn't depend on that of the samples.
import type { Group, Summary } from "./summary.js";

export type Kind = "string" | "number" | "boolean" | "array" | "object";

export const sum = <Item>(items: readonly Item[], figure: (item: Item) => number): number =>
  items.reduce((total, item) => total + figure(item), 0);

export const countOf = (parts: readonly { count: number }[]): number => sum(parts, ({ count }) => count);

export const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Adds `item` to the list under `key`. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

const COUNTS: Record<Kind, (summary: Summary) => number | undefined> = {
  string: ({ strings }) => strings,
  number: ({ numbers }) => numbers?.count,
  boolean: ({ booleans }) => booleans,
  array: ({ arrays }) => arrays?.count,
  object: ({ objects }) => objects?.count,
};

export const countOfKind = (summaries: readonly Summary[], kind: Kind): number =>
  sum(summaries, (summary) => COUNTS[kind](summary) ?? 0);

/** The kinds of value that were seen, apart from `null`. */
export const kindsOf = (summaries: readonly Summary[]): Kind[] =>
  (Object.keys(COUNTS) as Kind[]).filter((kind) => summaries.some(COUNTS[kind]));

export const groupsOf = (summaries: readonly Summary[]): Group[] =>
  summaries.flatMap(({ objects }) =>
    [...(objects?.groups ?? [])].sort(([a], [b]) => a - b).map(([, group]) => group),
  );

export const elementsOf = (summaries: readonly Summary[]): Summary[] =>
  summaries.flatMap(({ arrays }) => arrays?.elements ?? []);

/** The groups of the objects at a place, and in its arrays at any depth. */
export function groupsWithin(summaries: readonly Summary[]): Group[] {
  return summaries.length ? [...groupsOf(summaries), ...groupsWithin(elementsOf(summaries))] : [];
}

/** The summaries of each member, by name. */
export function membersOf(groups: readonly Group[]): Map<string, Summary[]> {
  const members = new Map<string, Summary[]>();
  for (const group of groups) for (const [name, { summary }] of group.members) addTo(members, name, summary);
  return new Map([...members].sort(([a], [b]) => compare(a, b)));
}

/** The summaries of all members, whatever their names. */
export const valuesOf = (groups: readonly Group[]): Summary[] => [
  ...[...membersOf(groups).values()].flat(),
  ...groups.flatMap(({ values }) => values ?? []),
];

/** The names as the samples order them. Those that the commonest objects lack follow a name that they came after. */
export function namesInOrder(groups: readonly Group[]): string[] {
  const order: string[] = [];
  const known = new Set<string>();
  for (const { members } of [...groups].sort((a, b) => b.count - a.count)) {
    const names = [...members]
      .map(([name, { places, summary }]) => ({ name, place: places / summary.count }))
      .sort((a, b) => a.place - b.place || compare(a.name, b.name))
      .map(({ name }) => name);
    for (const [i, name] of names.entries()) {
      if (known.has(name)) continue;
      order.splice(order.indexOf(names[i - 1] as string) + 1, 0, name);
      known.add(name);
    }
  }
  return order;
}
