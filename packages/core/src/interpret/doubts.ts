// From text, a union's first match may not be its best: a later option may take as it is a string that the
// first made a date of, or keep the digits of an integer that the first rounded.

import type { Outcome } from "../issues/outcome.js";
import { readsText } from "../plan/facts.js";
import type { Node, UnionNode } from "../plan/node.js";
import type { Context } from "./context.js";

/** What one option made of the text. An inner union adds its own lists whole, so these nest. */
export interface Doubts {
  /** The values that became dates or bigints, though an option could also take them as they are. */
  readonly converted: unknown[];
  /** The digits of the integers that a number took, though no double holds them exactly. */
  readonly rounded: unknown[];
  /** The values that reached a leaf, and so were not stripped. */
  readonly seen: unknown[];
}

export const noDoubts = (): Doubts => ({ converted: [], rounded: [], seen: [] });

export const isDoubted = ({ converted, rounded }: Doubts): boolean => converted.length + rounded.length > 0;

export function addDoubts({ doubts }: Context, more: Doubts | undefined): void {
  for (const name of ["converted", "rounded", "seen"] as const)
    if (more?.[name].length) doubts?.[name].push(more[name]);
}

/** Everything in `value`, with bigints and the long integers in strings as their digits. */
function collect(value: unknown, found: Set<unknown> = new Set()): Set<unknown> {
  if (found.has(value)) return found;
  found.add(typeof value === "bigint" ? `${value}` : value);
  if (typeof value === "string") for (const digits of value.match(/-?\d{16,}/g) ?? []) found.add(digits);
  if (typeof value === "object" && value) for (const member of Object.values(value)) collect(member, found);
  return found;
}

const scalarsIn = (lists: unknown[]): unknown[] =>
  [...collect(lists)].filter((value) => typeof value !== "object");

/** An option that would have lost digits gives way only to one that declares bigints or raw text, and kept those very digits. */
export function takesOver(option: Node, value: unknown, lost: unknown[]): boolean {
  const kept = readsText(option) && collect(value);
  return kept && scalarsIn(lost).every((digits) => kept.has(`${digits}`));
}

/** Of the options that match, those whose reading of the text no other improves on. */
export function surest(node: UnionNode, matches: number[], outcomes: Outcome[], doubts: Doubts[]): number[] {
  const of = (i: number | undefined): Doubts => doubts[i as number] ?? noDoubts();
  const converted = scalarsIn(of(matches[0]).converted);
  const takesAsIs = (i: number): boolean => {
    const seen = collect(of(i).seen);
    return !of(i).converted.length && converted.some((value) => seen.has(value));
  };
  const direct = converted.length ? matches.filter(takesAsIs) : [];
  const left = direct.length ? direct : matches;
  const { rounded } = of(left[0]);
  const keepsDigits = (i: number): boolean =>
    !of(i).rounded.length && takesOver(node.options[i] as Node, outcomes[i], rounded);
  const exact = rounded.length ? left.filter(keepsDigits) : [];
  return exact.length ? exact : left;
}
