// Which of a union's matching options reads a text best. An option is "unsafe" if it was refused only because it would
// round a long integer, as `z.number()` would 9007199254740993.

import { isOnlyUnsafe } from "../issues/issues.js";
import type { Failed, Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { readsText } from "../plan/facts.js";
import type { Node, UnionNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { Conversions, type Nested, type TextValue } from "./conversions.js";
import type { CLASSES } from "./runner.js";

/** Everything in `value`, with bigints and the long integers in strings as their digits. */
function valuesIn(value: unknown, found: Set<unknown> = new Set()): Set<unknown> {
  if (found.has(value)) return found;
  found.add(typeof value === "bigint" ? `${value}` : value);
  if (typeof value === "string") for (const digits of value.match(/-?\d{16,}/g) ?? []) found.add(digits);
  if (typeof value === "object" && value) for (const member of Object.values(value)) valuesIn(member, found);
  return found;
}

/** The items of nested lists. A memo puts one list in several places, so each is visited once. */
function flattened<Item>(list: Nested<Item>): Item[] {
  const all = new Set(list);
  for (const entry of all) if (Array.isArray(entry)) for (const inner of entry) all.add(inner);
  return [...all].filter((entry): entry is Item => !Array.isArray(entry));
}

/** Whether one of `converted` is among `seen`, or inside one. They are matched by their place in the text, or by value if they have none. */
function seesAny(seen: TextValue[], converted: TextValue[]): boolean {
  const valuesOf = (values: TextValue[]): Set<unknown> => valuesIn(values.map(({ value }) => value));
  const [all, unplaced] = [valuesOf(seen), valuesOf(seen.filter(({ at }) => !at))];
  let offsets: Set<number | undefined> | undefined;
  const isSeen = (place: Place | undefined): boolean => {
    offsets ??= new Set(seen.map(({ at }) => at?.offset()));
    return !!place && (offsets.has(place.offset()) || isSeen(place.parent));
  };
  return converted.some(({ value, at }) => all.has(value) && (!at || unplaced.has(value) || isSeen(at)));
}

/** Whether an option kept the digits that an earlier one `lost`. One that only strips the integer doesn't count. */
function keepsDigits(option: Node, value: unknown, lost: unknown[]): boolean {
  const kept = readsText(option) && valuesIn(value);
  return kept && [...valuesIn(lost)].every((digits) => typeof digits === "object" || kept.has(`${digits}`));
}

/** Ranks the options of one union on one value of a text. An option, its outcome and its conversions have the same index. */
export class UnionRanking {
  private readonly conversions: Conversions[] = [];
  private readonly unsafeBefore: number;
  /** Whether options may compete for a date-time or a long integer. */
  private readonly competes: boolean;

  constructor(
    private readonly node: UnionNode,
    private readonly cx: Context,
    /** Those of the outcomes, which may come from another copy of the package. */
    private readonly classes: typeof CLASSES,
  ) {
    this.unsafeBefore = cx.unsafeNumbers.count;
    this.competes = !!cx.fromText && readsText(node);
  }

  /** The context for the next option. */
  enter(): Context {
    // Each option gets a list of its own, so that an enclosing union sees only that of the chosen one.
    if (!this.competes && !this.cx.conversions) return this.cx;
    const conversions = new Conversions();
    this.conversions.push(conversions);
    return this.cx.with({ conversions });
  }

  /** Whether a further option could do better than the match that `outcomes` end with. */
  isOpen(outcomes: Outcome[]): boolean {
    const { Failed, Pending } = this.classes;
    const mayProveUnsafe = this.cx.unsafeNumbers.count > this.unsafeBefore;
    return outcomes.some((outcome, i) =>
      outcome instanceof Failed
        ? this.isUnsafe(outcome)
        : (mayProveUnsafe && outcome instanceof Pending) || (this.competes && this.conversions[i]?.isInexact),
    );
  }

  /** Of the options that match, those that lose the least: a string is kept before it is made a date, and digits before they are rounded. */
  best(accepting: number[], outcomes: Outcome[]): number[] {
    const of = (i: number | undefined): Conversions => this.conversions[i as number] ?? new Conversions();
    const keeps = (i: number, lost: unknown[]): boolean =>
      keepsDigits(this.node.options[i] as Node, outcomes[i], lost);
    // After an unsafe option, only one that keeps those digits may take the value.
    const unsafe = outcomes.findIndex((outcome) => this.isUnsafe(outcome));
    const refused = (outcomes[unsafe] as Failed | undefined)?.issues.map((issue) => issue.input) ?? [];
    const matches = accepting.filter((i) => unsafe < 0 || i < unsafe || keeps(i, refused));
    // If the first of them made a date of a string, one that keeps the string is better.
    const converted = flattened(of(matches[0]).converted);
    const takesAsIs = (i: number): boolean =>
      !of(i).converted.length && seesAny(flattened(of(i).seen), converted);
    const direct = converted.length ? matches.filter(takesAsIs) : [];
    const left = direct.length ? direct : matches;
    // If the first of those rounded an integer, one that keeps its digits is better.
    const { rounded } = of(left[0]);
    const exact = rounded.length ? left.filter((i) => !of(i).rounded.length && keeps(i, rounded)) : [];
    return exact.length ? exact : left;
  }

  /** Reports the conversions of the chosen option to the union around this one. */
  accept(winner: number): void {
    this.cx.conversions?.add(this.conversions[winner]);
  }

  /**
   * An issue about a record's key (`$atName`) doesn't count, since that is a string to any other option. Under `parse`,
   * only a number in embedded JSON can still have its digits, and its issue is known by its `$offset`.
   */
  private isUnsafe(outcome: Outcome): boolean {
    return (
      outcome instanceof this.classes.Failed &&
      isOnlyUnsafe(outcome) &&
      outcome.issues.some((issue) => !issue.$atName && (this.cx.fromText || "$offset" in issue))
    );
  }
}
