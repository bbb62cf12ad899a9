// Whether the objects at two places may be of one kind.
import type { Summary } from "../evidence/summary.js";
import { elementsOf, groupsOf, kindsOf, membersOf } from "../evidence/views.js";

export type MembersByName = ReadonlyMap<string, readonly Summary[]>;

interface Names {
  readonly size: number;
  has(name: string): boolean;
  keys(): Iterable<string>;
}

export const sharedNames = (a: Names, b: Names): string[] => [...a.keys()].filter((name) => b.has(name));

/** The share of all their names that both have. */
export function likeness(a: Names, b: Names): number {
  const shared = sharedNames(a, b).length;
  return a.size || b.size ? shared / (a.size + b.size - shared) : 1;
}

/** Whether one schema for both places would be about as precise as two, as far as `depth` levels show. */
export function agree(a: readonly Summary[], b: readonly Summary[], depth = 3): boolean {
  const [fewer = [], more = []] = [kindsOf(a), kindsOf(b)].sort((x, y) => x.length - y.length);
  if (!fewer.every((kind) => more.includes(kind))) return false;
  if (!fewer.length || !depth) return true;
  const [left, right] = [membersOf(groupsOf(a)), membersOf(groupsOf(b))];
  return (
    2 * sharedNames(left, right).length >= Math.min(left.size, right.size) &&
    membersAgree(left, right, depth - 1) &&
    agree(elementsOf(a), elementsOf(b), depth - 1)
  );
}

/** Whether the members that both have agree. Among many, one in twenty need not. */
export function membersAgree(a: MembersByName, b: MembersByName, depth = 3): boolean {
  const shared = sharedNames(a, b);
  return (
    20 * shared.filter((name) => !agree(a.get(name) ?? [], b.get(name) ?? [], depth)).length <= shared.length
  );
}
