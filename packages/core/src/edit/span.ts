import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COMMA,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  skipSpace,
} from "../json/characters.js";
import { Source } from "../json/source.js";

/** Up to the next bracket, or string with an escape. The bound keeps the engine's stack small. */
const FILLING = /(?:[^"[\]{}]+|"[^"\\]*"){0,99}/y;
const WORTH_REMEMBERING = 256;

/** An edit passes over all of each text, which a pattern does in half the time of a loop. */
class WholeSource extends Source {
  private readonly known = new Map<number, number>();

  override end(start: number): number {
    const { text, known } = this;
    const first = text.charCodeAt(start);
    if (first !== OPEN_OBJECT && first !== OPEN_ARRAY) return super.end(start);
    const open = [start];
    let at = known.get(start);
    if (at) return at;
    for (at = start + 1; open.length && at < text.length; ) {
      FILLING.lastIndex = at;
      FILLING.test(text);
      at = FILLING.lastIndex;
      const code = text.charCodeAt(at);
      if (code === OPEN_OBJECT || code === OPEN_ARRAY) open.push(at++);
      else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        const opened = open.pop() as number;
        if (++at - opened > WORTH_REMEMBERING) known.set(opened, at);
      } else if (code === QUOTE) at = super.end(at);
    }
    return at;
  }
}

/** A value in a text that is known to be JSON. What it holds is found when first asked for. */
export class Span {
  readonly kind: "object" | "array" | "scalar";
  private listed: Span[] | undefined;
  private named: Map<string, Span> | undefined;

  /** A member has its `name`, and its `entry` is where that starts. */
  private constructor(
    readonly source: Source,
    readonly start: number,
    readonly end: number,
    readonly entry: number = start,
    readonly name: string = "",
  ) {
    const code = source.text.charCodeAt(start);
    this.kind = code === OPEN_OBJECT ? "object" : code === OPEN_ARRAY ? "array" : "scalar";
  }

  /** The one value of `text`. */
  static of(text: string): Span {
    const source = new WholeSource(text);
    return new Span(source, skipSpace(text, source.start), text.trimEnd().length);
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  /** The members or elements, in order. */
  get entries(): readonly Span[] {
    this.listed ??= this.kind === "scalar" ? [] : this.list();
    return this.listed;
  }

  /** The entry with a name, which for an element is its index. Of a repeated name, the last. */
  get(name: string): Span | undefined {
    if (this.kind !== "object") return this.entries[Number(name)];
    if (this.entries.length <= 8) return this.entries.findLast((member) => member.name === name);
    this.named ??= new Map(this.entries.map((member) => [member.name, member]));
    return this.named.get(name);
  }

  private list(): Span[] {
    const { source } = this;
    const { text } = source;
    const entries: Span[] = [];
    let at = skipSpace(text, this.start + 1);
    while (at < this.end - 1) {
      let [start, name] = [at, ""];
      if (this.kind === "object") {
        const nameEnd = source.end(at);
        name = text.slice(at + 1, nameEnd - 1);
        if (name.includes("\\")) name = JSON.parse(`"${name}"`);
        start = skipSpace(text, skipSpace(text, nameEnd) + 1);
      }
      const end = source.end(start);
      entries.push(new Span(source, start, end, at, name));
      at = skipSpace(text, end);
      if (text.charCodeAt(at) === COMMA) at = skipSpace(text, at + 1);
    }
    return entries;
  }
}

/** Whether two values are written alike, apart from blanks and the order of members. */
export function isWrittenAlike(a: Span, b: Span | undefined): boolean {
  if (a.kind !== b?.kind) return false;
  if (a.text === b.text) return true;
  if (a.kind === "scalar" || a.entries.length !== b.entries.length) return false;
  return a.entries.every((entry, i) =>
    isWrittenAlike(entry, a.kind === "array" ? b.entries[i] : b.get(entry.name)),
  );
}
