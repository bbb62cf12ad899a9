// Finds values in text that the reader has accepted. Nothing is indexed until someone asks, so that
// accepted input pays nothing for positions.

import type { Position } from "../issues/issue.js";
import {
  BACKSLASH,
  BYTE_ORDER_MARK,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COMMA,
  excerpt,
  isSpace,
  LINE_FEED,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  RETURN,
  skipSpace,
} from "./characters.js";

/** A container this long has its end remembered, so that nested look-ups don't rescan it at each level. */
const WORTH_REMEMBERING = 64;

export class Source {
  /** Set by the reader: a number was beyond the range of a double, and was read as an infinity. */
  overflows = false;
  /** Set by the reader: it was told to round unsafe integers. */
  rounds = false;
  /** Where the document starts, after a byte-order mark. */
  readonly start: number;
  private indexes: Map<number, Map<string, number> | number[]> | undefined;
  private ends: Map<number, number> | undefined;

  constructor(readonly text: string) {
    this.start = text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
  }

  /** Where the value that starts at `start` ends. */
  end(start: number): number {
    const { text } = this;
    this.ends ??= new Map();
    const open: number[] = [];
    let at = start;
    do {
      const code = text.charCodeAt(at++);
      if (code === QUOTE) {
        for (let next = 0; next !== QUOTE && at < text.length; at += next === BACKSLASH ? 2 : 1)
          next = text.charCodeAt(at);
      } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
        const known = this.ends.get(at - 1);
        if (known) at = known;
        else open.push(at - 1);
      } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        const opened = open.pop() as number;
        if (at - opened > WORTH_REMEMBERING) this.ends.set(opened, at);
      } else if (!open.length) {
        while (at < text.length && !endsScalar(text.charCodeAt(at))) at++;
      }
    } while (open.length && at < text.length);
    return at;
  }

  /** Where an element, or a member's name, starts in the container at `start`. */
  entry(start: number, key: PropertyKey): number | undefined {
    this.indexes ??= new Map();
    const index = this.indexes.get(start) ?? this.index(start);
    this.indexes.set(start, index);
    if (Array.isArray(index)) return typeof key === "number" ? index[key] : undefined;
    return index.get(String(key));
  }

  /** Where the value of an entry starts. */
  value(container: number, entry: number): number {
    const { text } = this;
    return text.charCodeAt(container) === OPEN_ARRAY
      ? entry
      : skipSpace(text, skipSpace(text, this.end(entry)) + 1);
  }

  private index(start: number): Map<string, number> | number[] {
    const { text } = this;
    const opener = text.charCodeAt(start);
    const index = opener === OPEN_OBJECT ? new Map<string, number>() : ([] as number[]);
    if (opener !== OPEN_OBJECT && opener !== OPEN_ARRAY) return index;
    let at = skipSpace(text, start + 1);
    // Each closing bracket is two code points after its opening one.
    while (text.charCodeAt(at) !== opener + 2) {
      if (Array.isArray(index)) index.push(at);
      else {
        const name = text.slice(at + 1, this.end(at) - 1);
        index.set(name.includes("\\") ? JSON.parse(`"${name}"`) : name, at);
      }
      at = skipSpace(text, this.end(this.value(start, at)));
      if (text.charCodeAt(at) !== COMMA) break;
      at = skipSpace(text, at + 1);
    }
    return index;
  }

  /** The line and column of each offset, in one pass. A line ends at LF, CRLF or CR. */
  positions(offsets: readonly number[]): Map<number, Position> {
    const { text } = this;
    const positions = new Map<number, Position>();
    let line = 1;
    let lineStart = this.start;
    // A text of one line, as most that are sent, needs no pass.
    let at = text.includes("\n") || text.includes("\r") ? 0 : text.length;
    for (const offset of [...offsets].sort((a, b) => a - b)) {
      for (; at < offset; at++) {
        const code = text.charCodeAt(at);
        if (code === LINE_FEED || (code === RETURN && text.charCodeAt(at + 1) !== LINE_FEED)) {
          line++;
          lineStart = at + 1;
        }
      }
      positions.set(offset, { offset, line, column: Math.max(offset - lineStart, 0) + 1 });
    }
    return positions;
  }
}

const endsScalar = (code: number): boolean =>
  code === COMMA || code === CLOSE_ARRAY || code === CLOSE_OBJECT || isSpace(code);

/** A value in a source, by its path. Its offset is looked up when first needed. */
export class Place {
  private missing = false;

  /** `shift` is added to the index of each child. */
  constructor(
    readonly source: Source,
    private known?: number,
    readonly parent?: Place,
    private readonly key: PropertyKey = 0,
    private readonly shift: number = 0,
  ) {}

  static root(source: Source): Place {
    return new Place(source, skipSpace(source.text, source.start));
  }

  child(key: PropertyKey): Place {
    return new Place(this.source, undefined, this, typeof key === "number" ? key + this.shift : key);
  }

  descend(path: readonly PropertyKey[]): Place {
    return path.reduce((parent: Place, step) => parent.child(step), this);
  }

  /** The elements of this array from `index` on. */
  from(index: number): Place {
    return new Place(this.source, this.known, this.parent, this.key, index);
  }

  /** Where the value starts, or its name. For one that is missing, the nearest enclosing value. */
  offset(ofName = false): number {
    if (!this.parent || (this.known !== undefined && !ofName)) return this.known as number;
    const container = this.parent.offset();
    const entry = this.parent.missing ? undefined : this.source.entry(container, this.key);
    this.missing = entry === undefined;
    this.known = entry === undefined ? container : this.source.value(container, entry);
    return ofName ? (entry ?? container) : this.known;
  }

  text(): string {
    const start = this.offset();
    return excerpt(this.source.text, start, this.source.end(start));
  }
}
