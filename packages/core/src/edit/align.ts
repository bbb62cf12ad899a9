// For `rewrite`, which gets only values: decides which old element each new one is. The evidence, from the surest to
// the weakest, is an identity, equality, the values that only one element has, and the place. Time is linear.

import { isBlank, isNameLike, OwnValues } from "./own-values.js";
import { isWrittenAlike, Span } from "./span.js";

/** What the schema says of the elements' identity. */
export interface Identity {
  /** The wire names of the field that `{ by }` names. */
  readonly names?: readonly string[] | undefined;
  readonly byIndex?: boolean;
}

/** An old element that a new one is written over. Unless it `isSame`, the new one gets its place in the text, but none of its undeclared members. */
export interface Match {
  readonly from: number;
  readonly isSame: boolean;
}

/** Where the schema names no identity, elements that differ in one of these are never taken for each other. */
const ID_NAMES = ["id", "_id", "Id", "ID", "uuid"];

type Key = (element: Span) => string | undefined;

/** The indexes of the elements that are `wanted`, by their key. */
function groupBy(
  elements: readonly Span[],
  key: Key,
  wanted: (index: number) => boolean,
): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const [i, element] of elements.entries()) {
    const found = wanted(i) ? key(element) : undefined;
    if (found !== undefined && !groups.get(found)?.push(i)) groups.set(found, [i]);
  }
  return groups;
}

const differsOnce = (a: Span, b: Span): boolean =>
  a.entries.length === b.entries.length &&
  a.entries.filter((member) => member.text !== b.get(member.name)?.text).length === 1;

/** Whether two texts are lists, of which the shorter has at least half of its elements in the other. */
function isEditedList(before: string, after: string): boolean {
  if (before[0] !== "[" || after[0] !== "[") return false;
  const [olds, news] = [Span.of(before).entries, Span.of(after).entries];
  const texts = new Set(olds.map((element) => element.text));
  const kept = news.filter((element) => texts.has(element.text)).length;
  return kept > 0 && kept * 2 >= Math.min(olds.length, news.length);
}

class Alignment {
  readonly matches: (Match | undefined)[];
  private readonly taken: Uint8Array;
  private unmatched: number;
  private indexed: [olds: OwnValues, news: OwnValues] | undefined;

  constructor(
    private readonly olds: readonly Span[],
    private readonly news: readonly Span[],
    private readonly identity: Identity,
  ) {
    this.matches = news.map(() => undefined);
    this.taken = new Uint8Array(olds.length);
    this.unmatched = Math.min(olds.length, news.length);
  }

  run(): void {
    for (let i = 0; this.identity.byIndex && this.unmatched; i++) this.pair(i, i);
    // Most edits leave both ends alone.
    this.extend(-1, -1, 1);
    this.extend(this.olds.length, this.news.length, -1);
    if (this.unmatched) this.pairUnique((element) => this.idOf(element));
    if (this.unmatched) this.pairEqual();
    if (this.unmatched) this.pairByOwnValues();
    if (this.unmatched) this.pairByPlace();
  }

  private get values(): [olds: OwnValues, news: OwnValues] {
    this.indexed ??= [new OwnValues(this.olds), new OwnValues(this.news)];
    return this.indexed;
  }

  private isFree(from: number, to: number): boolean {
    return this.taken[from] === 0 && to >= 0 && to < this.news.length && !this.matches[to];
  }

  private pair(from: number, to: number, isSame = true): void {
    this.matches[to] = { from, isSame };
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

  /** Whether an identity says that they are two elements. */
  private areOthers(from: number, to: number): boolean {
    const [a, b] = [this.idOf(this.olds[from] as Span), this.idOf(this.news[to] as Span)];
    return a !== b && a !== undefined && (b !== undefined || !!this.identity.names);
  }

  /** Pairs the equal elements that run on from a pair, in one direction. */
  private extend(from: number, to: number, step: number): void {
    for (let [i, j] = [from + step, to + step]; this.isFree(i, j); i += step, j += step) {
      if (!isWrittenAlike(this.olds[i] as Span, this.news[j])) return;
      this.pair(i, j);
    }
  }

  /** The free elements that share a key: the old indexes and the new ones. */
  private groups(key: Key): [froms: number[], tos: number[]][] {
    const olds = groupBy(this.olds, key, (i) => !this.taken[i]);
    const news = groupBy(this.news, key, (i) => !this.matches[i]);
    return [...news].map(([found, tos]) => [olds.get(found) ?? [], tos]);
  }

  private pairUnique(key: Key): void {
    for (const [froms, tos] of this.groups(key)) {
      if (froms.length === 1 && tos.length === 1) this.pair(froms[0] as number, tos[0] as number);
    }
  }

  /** Equal twins are told apart by their neighbours, then by their index, then by their order. */
  private pairEqual(): void {
    const { olds, news, matches } = this;
    const text: Key = (element) => element.text;
    const keepsLength = olds.length === news.length;
    // [0, 7, 1, 4] to [1, 8, 2, 5]: the new 1 equals the old 1 by chance, which shows in that the other changed elements are new values.
    const texts = groupBy(olds, text, (i) => !this.taken[i]);
    const changed = news.filter((element, i) => !matches[i] && element.text !== olds[i]?.text);
    const mayHaveMoved =
      !keepsLength || changed.filter((element) => texts.has(element.text)).length * 2 >= changed.length;
    if (mayHaveMoved) {
      this.pairUnique(text);
      for (const step of [1, -1]) {
        for (const [to, match] of matches.entries()) if (match) this.extend(match.from, to, step);
      }
    }
    for (let i = 0; keepsLength && i < news.length; i++) {
      if (this.isFree(i, i) && olds[i]?.text === news[i]?.text) this.pair(i, i);
    }
    for (const [froms, tos] of mayHaveMoved ? this.groups(text) : []) {
      for (const [i, from] of froms.slice(0, tos.length).entries()) this.pair(from, tos[i] as number);
    }
  }

  /** For each own value of the old element, in order: whether the new one has kept it. One that was only cleared or edited is left out. */
  private keptValues(from: number, to: number): boolean[] {
    const [olds, news] = this.values;
    return olds.own(from).flatMap(([path, text]) => {
      const isKept = news.all(to).get(path) === text;
      return isKept || news.isDistinct(to, path) ? [isKept] : [];
    });
  }

  /** The free old elements whose own values a new one has, each with a weight. A string or a list outweighs any numbers. */
  private candidates(to: number): [from: number, weight: number][] {
    const [olds, news] = this.values;
    const weights = new Map<number, number>();
    const { size } = news.all(to);
    // A value that is all there is of an element says no more than equality does.
    for (const [path, text] of size > 1 ? news.own(to) : []) {
      const from = olds.ownerOf(path, text);
      if (this.isFree(from, to) && !this.areOthers(from, to))
        weights.set(from, (weights.get(from) ?? 0) + (isNameLike(text) ? size : 1));
    }
    return [...weights].sort((a, b) => b[1] - a[1]);
  }

  /** A new element is the old one of whose own values it has the most, if it has kept the first of them or a majority. */
  private pairByOwnValues(): void {
    const free = [...this.news.keys()].filter((to) => !this.matches[to] && this.news[to]?.kind === "object");
    const weightOf = new Map(free.map((to) => [to, this.candidates(to)[0]?.[1] ?? 0]));
    const queue = free.sort((a, b) => (weightOf.get(b) as number) - (weightOf.get(a) as number));
    // A tie is looked at again when one of its old elements is taken.
    const tied = new Map<number, number[]>();
    for (const to of queue) {
      const candidates = this.candidates(to);
      const [[from, weight] = [-1, 0], runnerUp] = candidates;
      if (runnerUp?.[1] === weight) {
        for (const [rival] of candidates.slice(0, 2)) if (!tied.get(rival)?.push(to)) tied.set(rival, [to]);
        continue;
      }
      const kept = weight ? this.keptValues(from, to) : [];
      if (!kept[0] && kept.filter(Boolean).length * 2 <= kept.length) continue;
      this.pair(from, to);
      for (const waiting of tied.get(from) ?? []) queue.push(waiting);
    }
  }

  /** Whether a new element in the place of an old one is an edit of it: no own value is replaced, and half of it is unchanged. */
  private looksEdited(from: number, to: number): boolean {
    const [a, b] = [this.olds[from] as Span, this.news[to] as Span];
    // With one member, or none that could be read, any edit changes everything.
    if (a.kind !== "object" || !a.entries.length || Math.max(a.entries.length, b.entries.length) === 1)
      return true;
    const [olds, news] = this.values;
    let [unchanged, changed] = [0, 0];
    for (const [path, text] of olds.all(from)) {
      const now = news.all(to).get(path);
      if (now === text) unchanged++;
      else if (now !== undefined && !isBlank(now) && !isEditedList(text, now)) changed++;
    }
    return unchanged >= Math.max(changed, 1) && !this.keptValues(from, to).includes(false);
  }

  /** Pairs the runs of changed elements that stand between the same neighbours, and are as long as they were. */
  private pairByPlace(): void {
    const { olds, news, matches } = this;
    for (let to = 0; to < news.length; to++) {
      const start = to;
      const first = (matches[start - 1]?.from ?? -1) + 1;
      while (to < news.length && !matches[to]) to++;
      const end = matches[to]?.from ?? olds.length;
      if (end - first !== to - start || this.taken.subarray(first, end).includes(1)) continue;
      for (let [i, j] = [first, start]; i < end; i++, j++) {
        if (!this.areOthers(i, j)) this.pair(i, j, this.looksEdited(i, j));
        // A changed id makes another element, but no reason to write the rest of it anew.
        else if (!this.identity.names && differsOnce(olds[i] as Span, news[j] as Span))
          this.pair(i, j, false);
      }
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
