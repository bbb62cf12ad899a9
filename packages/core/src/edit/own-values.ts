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

/** The elements of one array, and for each value the one element that has it. */
export class OwnValues {
  private readonly values: Values[];
  /** By path and text: an index, or -1 if several elements have that value. */
  private readonly owners = new Map<string, number>();

  constructor(elements: readonly Span[]) {
    this.values = elements.map((element) => valuesIn(element));
    for (const [i, values] of this.values.entries()) {
      for (const [path, text] of values) this.owners.set(path + text, this.owners.has(path + text) ? -1 : i);
    }
  }

  all(index: number): Values {
    return this.values[index] as Values;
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
    return this.owners.get(path + text) ?? -1;
  }

  /** Whether the element has a scalar of its own at `path`. A list that has changed may just have been edited. */
  isDistinct(index: number, path: string): boolean {
    const text = this.all(index).get(path);
    return text !== undefined && text[0] !== "[" && !isBlank(text) && this.ownerOf(path, text) === index;
  }
}
