// Decides which old element each new one is. Values carry no identity, so this goes from the surest
// evidence to the weakest. Every step takes time in line with the elements.

import { differsOnce, editTest, type Key, keyMembers, likeness } from "./likeness.js";
import { isWrittenAlike, type Span } from "./span.js";

/** What the schema says of the elements' identity. */
export interface Identity {
  /** The wire names of the field that `{ by }` names. */
  readonly names?: readonly string[] | undefined;
  readonly byIndex?: boolean;
}

/** An old element that a new one is written over. Unless it `isSame`, it only lends its place. */
export interface Match {
  readonly from: number;
  readonly isSame: boolean;
}

/** Where the schema names no identity, elements that differ in one of these are never taken for each other. */
const ID_NAMES = ["id", "_id", "Id", "ID", "uuid"];
/** Changed neighbours are compared each with each, up to this many. */
const MAX_RIVALS = 16;

const textOf: Key = (element) => element.text;

/** Each key with the index of its one element, or -1 if several have it. */
function indexBy(
  elements: readonly Span[],
  key: Key,
  wanted: (index: number) => boolean,
): Map<string, number> {
  const indexes = new Map<string, number>();
  for (const [i, element] of elements.entries()) {
    const found = wanted(i) ? key(element) : undefined;
    if (found !== undefined) indexes.set(found, indexes.has(found) ? -1 : i);
  }
  return indexes;
}

class Alignment {
  readonly matches: (Match | undefined)[];
  private readonly taken: Uint8Array;
  private readonly looksEdited: (a: Span, b: Span) => boolean;
  private unmatched: number;

  constructor(
    private readonly olds: readonly Span[],
    private readonly news: readonly Span[],
    private readonly identity: Identity,
  ) {
    this.matches = news.map(() => undefined);
    this.looksEdited = editTest(olds);
    this.taken = new Uint8Array(olds.length);
    this.unmatched = Math.min(olds.length, news.length);
  }

  run(): void {
    const { olds, news } = this;
    if (this.identity.byIndex) {
      for (let i = 0; this.unmatched; i++) this.pair(i, i);
    }
    const steps = [
      () => this.extend(-1, -1, 1),
      () => this.extend(olds.length, news.length, -1),
      () => this.pairLone(),
      () => this.pairEqual(),
      () => this.pairUnique((element) => this.idOf(element)),
      () => this.pairByKeyMember(),
      () => this.pairByPlace(),
    ];
    for (const step of steps) if (this.unmatched) step();
  }

  private isFree(from: number, to: number): boolean {
    return this.taken[from] === 0 && to >= 0 && to < this.news.length && !this.matches[to];
  }

  private pair(from: number, to: number, same = true): void {
    this.matches[to] = { from, isSame: same };
    this.taken[from] = 1;
    this.unmatched--;
  }

  private idOf(element: Span): string | undefined {
    for (const name of this.identity.names ?? ID_NAMES) {
      const id = element.get(name)?.text;
      if (id !== undefined && id !== "null") return id;
    }
    return undefined;
  }

  /** Whether both are free, and no identity says that they are two elements. */
  private allows(from: number, to: number): boolean {
    if (!this.isFree(from, to)) return false;
    const [a, b] = [this.idOf(this.olds[from] as Span), this.idOf(this.news[to] as Span)];
    return a === b || a === undefined || (b === undefined && !this.identity.names);
  }

  private pairIfAllowed(from: number, to: number): void {
    if (this.allows(from, to)) this.pair(from, to);
  }

  /** Pairs the equal elements that run on from a pair, in one direction. */
  private extend(from: number, to: number, step: number): void {
    for (let [i, j] = [from + step, to + step]; this.isFree(i, j); i += step, j += step) {
      if (!isWrittenAlike(this.olds[i] as Span, this.news[j])) return;
      this.pair(i, j);
    }
  }

  /** The commonest edit leaves one element on each side, and needs no look at the others. */
  private pairLone(): void {
    const i = this.taken.indexOf(0);
    const isLone = this.unmatched === 1 && this.olds.length === this.news.length;
    if (!isLone) return;
    const [a, b] = [this.olds[i] as Span, this.news[i] as Span];
    const hasSameId = this.idOf(a) !== undefined && this.idOf(a) === this.idOf(b);
    if (hasSameId || this.looksEdited(a, b)) this.pairIfAllowed(i, i);
  }

  /** The free elements that are alone with their key, on each side: the old index by the new one. */
  private uniquePairs(key: Key): Map<number, number> {
    const olds = indexBy(this.olds, key, (i) => !this.taken[i]);
    const pairs = new Map<number, number>();
    for (const [found, to] of indexBy(this.news, key, (i) => !this.matches[i])) {
      const from = olds.get(found) ?? -1;
      if (from >= 0 && to >= 0 && (key === textOf || this.allows(from, to))) pairs.set(to, from);
    }
    return pairs;
  }

  private pairUnique(key: Key): void {
    for (const [to, from] of this.uniquePairs(key)) this.pair(from, to);
  }

  /** Where the length stays and most of the changed elements are new values, one that equals another old one does so by chance. */
  private pairEqual(): void {
    const { olds, news, matches } = this;
    const texts = new Set(olds.filter((_, i) => !this.taken[i]).map(textOf));
    const changed = news.filter((element, i) => !matches[i] && element.text !== olds[i]?.text);
    const moved = changed.filter((element) => texts.has(element.text));
    if (olds.length === news.length && moved.length * 2 < changed.length) {
      this.pairUnmoved();
      return;
    }
    this.pairUnique(textOf);
    this.pairRepeated();
  }

  private pairUnmoved(): void {
    const { olds, news } = this;
    for (let i = 0; olds.length === news.length && i < news.length; i++) {
      if (this.isFree(i, i) && olds[i]?.text === news[i]?.text) this.pair(i, i);
    }
  }

  /** Tells equal elements apart by their neighbours, then by their index, then by their order. */
  private pairRepeated(): void {
    const { olds, news, matches } = this;
    for (const step of [1, -1]) {
      for (const [to, match] of matches.entries()) if (match) this.extend(match.from, to, step);
    }
    this.pairUnmoved();
    const stacks = new Map<string, number[]>();
    for (let from = olds.length - 1; from >= 0; from--) {
      const { text } = olds[from] as Span;
      if (this.taken[from]) continue;
      const stack = stacks.get(text) ?? [];
      stack.push(from);
      stacks.set(text, stack);
    }
    for (const [to, { text }] of news.entries()) {
      const from = matches[to] ? undefined : stacks.get(text)?.pop();
      if (from !== undefined) this.pair(from, to);
    }
  }

  /**
   * Pairs by the first member that tells all the old elements apart, as a name or a code does.
   * Another that finds as many elements is as likely to be their identity, and has a vote on each pair.
   */
  private pairByKeyMember(): void {
    const [first, ...others] = keyMembers(this.olds);
    if (!first) return;
    const pairs = this.uniquePairs(first);
    if (!pairs.size) return;
    const rivals = others
      .map((key) => this.uniquePairs(key))
      .filter((rival) => rival.size >= pairs.size)
      .map((rival) => ({ rival, claimed: new Set(rival.values()) }));
    for (const [to, from] of pairs) {
      let votes = 1;
      for (const { rival, claimed } of rivals) {
        if (rival.get(to) === from) votes++;
        else if (rival.has(to) || claimed.has(from)) votes--;
      }
      if (votes > 0) this.pair(from, to);
    }
  }

  /** Pairs changed elements that stand between the same neighbours. */
  private pairByPlace(): void {
    const { olds, news, matches } = this;
    for (let to = 0; to < news.length; to++) {
      const start = to;
      while (to < news.length && !matches[to]) to++;
      const first = (matches[start - 1]?.from ?? -1) + 1;
      let end = first;
      while (to > start && this.taken[end] === 0) end++;
      if (end > first && end === (matches[to]?.from ?? olds.length))
        this.pairRun(first, end - first, start, to - start);
    }
  }

  private pairRun(first: number, oldCount: number, start: number, newCount: number): void {
    const [olds, news] = [this.olds.slice(first, first + oldCount), this.news.slice(start, start + newCount)];
    if (oldCount <= MAX_RIVALS && newCount <= MAX_RIVALS && oldCount + newCount > 2) {
      // Equal elements that are still free were found to be so by chance.
      const scores = olds.map((a, i) =>
        news.map((b, j) => (a.text !== b.text && this.allows(first + i, start + j) ? likeness(a, b) : 0)),
      );
      for (const [i, row] of scores.entries()) {
        const best = Math.max(...row);
        const j = row.indexOf(best);
        const isClear =
          row.lastIndexOf(best) === j &&
          scores.every((other) => other === row || (other[j] as number) < best);
        if (best > 0.5 && isClear && this.looksEdited(olds[i] as Span, news[j] as Span))
          this.pair(first + i, start + j);
      }
    }
    for (let i = 0; oldCount === newCount && i < oldCount; i++) {
      const [a, b] = [olds[i] as Span, news[i] as Span];
      if (this.allows(first + i, start + i)) this.pair(first + i, start + i, this.looksEdited(a, b));
      // A changed id makes another element, but no reason to write the rest of it anew.
      else if (!this.identity.names && this.isFree(first + i, start + i) && differsOnce(a, b))
        this.pair(first + i, start + i, false);
    }
  }
}

/** For each of `news`, its match among `olds`, unless it is inserted. Both are as the plan writes them. */
export function align(
  olds: readonly Span[],
  news: readonly Span[],
  identity: Identity,
): (Match | undefined)[] {
  const alignment = new Alignment(olds, news, identity);
  alignment.run();
  return alignment.matches;
}
