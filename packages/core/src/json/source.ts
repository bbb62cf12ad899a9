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
  LINE_FEED,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  skipSpace,
} from "./characters.js";

/** A container this long has its end remembered, so that nested look-ups don't rescan it at each level. */
const WORTH_REMEMBERING = 256;

/** Up to the next bracket, or string with an escape. A pattern takes half the time of a loop, and its bound keeps the engine's stack small. */
const FILLING = /(?:[^"[\]{}]+|"[^"\\]*"){0,99}/y;
const SCALAR = /[^\s,\]}]*/y;

/** Where a match of the sticky `pattern` at `from` ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Counts the lines of a text, from its start onwards. A line ends at LF, CRLF or CR. */
export class LineCounter {
  /** The index up to which lines have been counted. */
  at = 0;
  line = 1;

  /** `lineStart` is the offset at which the current line starts. */
  constructor(public lineStart: number = 0) {}

  /** Moves on to the index `to` of `text`, and gives its position. If `text` is a window on a stream, it starts at `base`. */
  advance(text: string, to: number, base = 0): Position {
    const part = text.slice(this.at, to);
    for (const end of "\n\r") {
      for (let at = part.indexOf(end); at >= 0; at = part.indexOf(end, at + 1)) {
        if (end === "\r" && text.charCodeAt(this.at + at + 1) === LINE_FEED) continue;
        this.line++;
        this.lineStart = Math.max(this.lineStart, base + this.at + at + 1);
      }
    }
    this.at = to;
    return { offset: base + to, line: this.line, column: Math.max(base + to - this.lineStart, 0) + 1 };
  }
}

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
      if (open.length) at = matchEnd(FILLING, text, at);
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        at++;
        for (let next = 0; next !== QUOTE && at < text.length; at += next === BACKSLASH ? 2 : 1)
          next = text.charCodeAt(at);
      } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
        const known = this.ends.get(at);
        if (!known) open.push(at);
        at = known ?? at + 1;
      } else if (!open.length) at = matchEnd(SCALAR, text, at);
      else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        const opened = open.pop() as number;
        if (++at - opened > WORTH_REMEMBERING) this.ends.set(opened, at);
      }
    } while (open.length && at < text.length);
    return at;
  }

  /** Calls `visit` with each entry of the container at `start`: where it starts, where its value does and ends, and its name. */
  forEachEntry(
    start: number,
    visit: (entry: number, value: number, end: number, name: string) => void,
  ): void {
    const { text } = this;
    const opener = text.charCodeAt(start);
    if (opener !== OPEN_OBJECT && opener !== OPEN_ARRAY) return;
    let at = skipSpace(text, start + 1);
    // Each closing bracket is two code points after its opening one.
    while (text.charCodeAt(at) !== opener + 2) {
      let value = at;
      let name = "";
      if (opener === OPEN_OBJECT) {
        const nameEnd = this.end(at);
        name = text.slice(at + 1, nameEnd - 1);
        if (name.includes("\\")) name = JSON.parse(`"${name}"`);
        value = skipSpace(text, skipSpace(text, nameEnd) + 1);
      }
      const end = this.end(value);
      visit(at, value, end, name);
      at = skipSpace(text, end);
      if (text.charCodeAt(at) !== COMMA) break;
      at = skipSpace(text, at + 1);
    }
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
    const index = this.text.charCodeAt(start) === OPEN_OBJECT ? new Map<string, number>() : ([] as number[]);
    this.forEachEntry(start, (entry, _value, _end, name) =>
      Array.isArray(index) ? index.push(entry) : index.set(name, entry),
    );
    return index;
  }

  /** The line and column of each offset, in one pass. */
  positions(offsets: readonly number[]): Map<number, Position> {
    const lines = new LineCounter(this.start);
    return new Map(
      [...offsets].sort((a, b) => a - b).map((offset) => [offset, lines.advance(this.text, offset)]),
    );
  }
}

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
