// Which of a union's matching options reads a text best.

import { isOnlyUnsafe } from "../issues/issues.js";
import { Failed, issuesIn, type Outcome } from "../issues/outcome.js";
import { readsText } from "../plan/facts.js";
import type { Node, UnionNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { Doubts } from "./doubts.js";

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
function takesOver(option: Node, value: unknown, lost: unknown[]): boolean {
  const kept = readsText(option) && collect(value);
  return kept && scalarsIn(lost).every((digits) => kept.has(`${digits}`));
}

/** The options of one union, on one value of a text. Options, outcomes and doubts share their indexes. */
export class Contest {
  private readonly doubts: Doubts[] = [];
  /** Whether options may compete for a date-time or a long integer. */
  private readonly competes: boolean;

  constructor(
    private readonly node: UnionNode,
    private readonly cx: Context,
    /** False for what the user's code made of the text. */
    private readonly isPlaced: boolean,
  ) {
    this.competes = readsText(node);
  }

  /** The context for the next option. */
  enter(): Context {
    if (!this.competes) return this.cx;
    const doubts = new Doubts();
    this.doubts.push(doubts);
    return this.cx.with({ doubts });
  }

  /** Whether a further option could do better than the match that `outcomes` end with. */
  isOpen(outcomes: Outcome[]): boolean {
    return (
      this.firstUnsafe(outcomes) >= 0 ||
      this.doubts.some((doubts, i) => doubts.isDoubted && !(outcomes[i] instanceof Failed))
    );
  }

  /** Of the options that match, those whose reading of the text no other improves on. */
  surest(accepting: number[], outcomes: Outcome[]): number[] {
    const of = (i: number | undefined): Doubts => this.doubts[i as number] ?? new Doubts();
    const keeps = (i: number, lost: unknown[]): boolean =>
      takesOver(this.node.options[i] as Node, outcomes[i], lost);
    const unsafe = this.firstUnsafe(outcomes);
    const refused = issuesIn(outcomes[unsafe]).map((issue) => issue.input);
    const matches = accepting.filter((i) => unsafe < 0 || i < unsafe || keeps(i, refused));
    const converted = scalarsIn(of(matches[0]).converted);
    const takesAsIs = (i: number): boolean => {
      const seen = collect(of(i).seen);
      return !of(i).converted.length && converted.some((value) => seen.has(value));
    };
    const direct = converted.length ? matches.filter(takesAsIs) : [];
    const left = direct.length ? direct : matches;
    const { rounded } = of(left[0]);
    const exact = rounded.length ? left.filter((i) => !of(i).rounded.length && keeps(i, rounded)) : [];
    return exact.length ? exact : left;
  }

  /** Hands the doubts of the winner on to the union around this one. */
  award(winner: number): void {
    this.cx.doubts?.add(this.doubts[winner]);
  }

  private firstUnsafe(outcomes: Outcome[]): number {
    return this.isPlaced ? outcomes.findIndex(isOnlyUnsafe) : -1;
  }
}
