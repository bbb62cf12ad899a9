import { OPEN_ARRAY, OPEN_OBJECT, skipSpace } from "../json/characters.js";
import { Source } from "../json/source.js";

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
    const source = new Source(text);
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
    const entries: Span[] = [];
    this.source.forEachEntry(this.start, (entry, start, end, name) => {
      entries.push(new Span(this.source, start, end, entry, name));
    });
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

/** For each innermost place where two values differ, the name of the nearest member around it. */
export function* namesThatDiffer(a: Span, b: Span | undefined, name?: string): Generator<string | undefined> {
  if (a.text === b?.text) return;
  if (a.kind === "scalar" || a.kind !== b?.kind || a.entries.length !== b.entries.length) return yield name;
  for (const [i, entry] of a.entries.entries()) {
    if (a.kind === "array") yield* namesThatDiffer(entry, b.entries[i], name);
    else yield* namesThatDiffer(entry, b.get(entry.name), entry.name);
  }
}
