// For `rewrite`: an element's "own values", those that no other element of its array has at the same path.

import type { Span } from "./span.js";

const MAX_DEPTH = 3;

/** The text of each scalar and each list in an element, by its path through objects. */
type Values = Map<string, string>;

function valuesIn(object: Span, path = "", depth = 1, found: Values = new Map()): Values {
  for (const member of object.kind === "object" ? object.entries : []) {
    if (member.kind !== "object") found.set(`${path}${member.name}\0`, member.text);
    else if (depth < MAX_DEPTH) valuesIn(member, `${path}${member.name}\0`, depth + 1, found);
  }
  return found;
}

/** What a member is cleared to. It says nothing of which element this is. */
const BLANKS = new Set(["null", '""', "[]", "0", "false"]);

export const isBlank = (text: string): boolean => BLANKS.has(text);

/** Strings and lists name an element more often than numbers do, which may be ranks or counts. */
export const isNameLike = (text: string): boolean => text[0] === '"' || text[0] === "[";

/** An edit of one element asks about few values. Up to this many are searched for, which is quicker than indexing all. */
const MAX_SEARCHES = 16;

/** The elements of one array, and for each value the one element that has it. */
export class OwnValues {
  private readonly values: (Values | undefined)[];
  /** By path and text: an index, or -1 if several elements have that value, or none. */
  private readonly owners = new Map<string, number>();
  private isIndexed = false;

  constructor(private readonly elements: readonly Span[]) {
    this.values = new Array(elements.length);
  }

  all(index: number): Values {
    this.values[index] ??= valuesIn(this.elements[index] as Span);
    return this.values[index];
  }

  /** The values that no other element has: outer ones first, and at each depth the strings and lists. */
  own(index: number): [path: string, text: string][] {
    const rank = ([path, text]: [string, string]): number =>
      2 * path.split("\0").length + (isNameLike(text) ? 0 : 1);
    return [...this.all(index)]
      .filter(([path, text]) => this.ownerOf(path, text) === index)
      .sort((a, b) => rank(a) - rank(b));
  }

  ownerOf(path: string, text: string): number {
    const { owners } = this;
    const key = path + text;
    if (!this.isIndexed && !owners.has(key)) {
      if (owners.size < MAX_SEARCHES) owners.set(key, this.search(path, text));
      else this.index();
    }
    return owners.get(key) ?? -1;
  }

  private search(path: string, text: string): number {
    const has = (element: Span, i: number): boolean =>
      element.text.includes(text) && this.all(i).get(path) === text;
    const first = this.elements.findIndex(has);
    return first < 0 || this.elements.findLastIndex(has) === first ? first : -1;
  }

  private index(): void {
    const { owners } = this;
    this.isIndexed = true;
    owners.clear();
    for (const i of this.elements.keys()) {
      for (const [path, text] of this.all(i)) {
        const key = path + text;
        owners.set(key, owners.has(key) ? -1 : i);
      }
    }
  }

  /** Whether the element has a scalar of its own at `path`. A list that has changed may just have been edited. */
  isDistinct(index: number, path: string): boolean {
    const text = this.all(index).get(path);
    return text !== undefined && text[0] !== "[" && !isBlank(text) && this.ownerOf(path, text) === index;
  }
}
