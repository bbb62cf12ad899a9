// What surrounds the array or the object of records: finds the way to it, and checks names and depth as the reader does.
import { show } from "../base/messages.js";
import type { Issue, Position } from "../issues/issue.js";
import { because, protoKey, tooDeepIssue } from "../issues/issues.js";
import { DEFAULT_MAX_BYTES, DEFAULT_MAX_DEPTH, type ReadOptions, waives } from "../json/options.js";
import { type Entry, fatalAt, maxBytesOf } from "./entries.js";
import type { Input } from "./input.js";
import { toPointer } from "./pointer.js";

/** The names of the open objects are kept, to find one that repeats. A small `maxBytes` still leaves them this much. */
const LEAST_ROOM = 0x10_0000;

interface Container {
  /** The name or the index of the current entry. */
  key: string | number;
  readonly names: Set<string> | undefined;
  /** The envelope's `room` when this container opened, which its names give back when it closes. */
  readonly room: number;
  /** Whether the pointer leads to it or through it. */
  readonly onTheWay: boolean;
}

/** A Set holds no more. */
const MAX_NAMES = 16_777_216;

/** The bracket that opens the container of the records. */
export type Opener = "[" | "{";

const KINDS: Record<string, string> = {
  "[": "an array",
  "{": "an object",
  '"': "a string",
  t: "true",
  f: "false",
  n: "null",
};

export class Envelope {
  /** How many more characters the names of the open objects may take. */
  room: number;
  private roomForKeys = DEFAULT_MAX_BYTES;
  private readonly open: Container[] = [];
  /** The last value that the pointer led to, and how many of its steps that took. */
  private reached: { position: Position; steps: number; opener: string } | undefined;
  /** The least nested container of the right kind, for a caller whose pointer finds none. */
  private suggestion: (string | number)[] | undefined;

  constructor(
    private readonly input: Input,
    private readonly pointer: readonly string[],
    private readonly opener: Opener,
    private readonly options: ReadOptions,
  ) {
    this.room = Math.max(maxBytesOf(options), LEAST_ROOM);
  }

  /** Whether the next value is a record, or the next name that of one. */
  get isAmongRecords(): boolean {
    const parent = this.open[this.pointer.length];
    return !!parent && parent.onTheWay && !!parent.names === (this.opener === "{");
  }

  /** Notes the value that starts at the next character. */
  enter(): Issue | undefined {
    const { input, open } = this;
    const parent = open.at(-1);
    if (parent && !parent.names) parent.key = (parent.key as number) + 1;
    const onTheWay = !parent || this.leadsOn(parent);
    const opener = input.view[input.at] as string;
    if (onTheWay) this.reached = { position: input.positionOf(input.at), steps: open.length, opener };
    if (opener !== "[" && opener !== "{") return undefined;
    const maxDepth = this.options.maxDepth ?? DEFAULT_MAX_DEPTH;
    if (open.length >= maxDepth && !onTheWay) return tooDeepIssue(maxDepth);
    if (opener === this.opener && open.length < (this.suggestion?.length ?? Number.POSITIVE_INFINITY))
      this.suggestion = open.map(({ key }) => key);
    open.push({ key: -1, names: opener === "{" ? new Set() : undefined, room: this.room, onTheWay });
    return undefined;
  }

  /** Notes that a value has ended, and `depth` containers are still open. */
  leave(depth: number): void {
    if (this.open.length > depth) this.room = (this.open.pop() as Container).room;
  }

  /** Notes a member's name, which is nothing if it didn't fit. */
  name(name: string | undefined): Issue | undefined {
    const parent = this.open.at(-1) as Container;
    if (name === undefined || parent.names?.size === MAX_NAMES) return this.tooManyNames(name);
    parent.key = name;
    if (name === "__proto__" && !waives(this.options, "protoKeys", "keep"))
      return { ...protoKey(), path: [] };
    // The last of two can't win on the way to the array, since the elements of the first have been handed on.
    if (waives(this.options, "duplicateKeys", "last") && !this.leadsOn(parent)) return undefined;
    if (parent.names?.has(name))
      return because("duplicate_key", `The name ${show(name)} appears twice in one object`);
    parent.names?.add(name);
    // `maxBytes` is about one record, so the keys of all the records have room of their own.
    if (this.isAmongRecords) this.roomForKeys -= name.length;
    else this.room -= name.length + 2;
    return this.roomForKeys < 0 ? this.tooManyNames(name) : undefined;
  }

  private tooManyNames(name: string | undefined): Issue {
    if (!this.isAmongRecords)
      return because(
        "too_large",
        `The objects around the ${this.opener === "[" ? "array" : "entries"} have too many names`,
      );
    const hint = 'The object has too many keys to find one that repeats; pass duplicateKeys: "last"';
    return because("too_large", name === undefined ? "The key is too long" : hint);
  }

  /** At the end of the document: the failure, if the pointer has led to no container of the right kind. */
  missing(): Entry | undefined {
    const { pointer, suggestion } = this;
    const { position, steps, opener } = this.reached as NonNullable<Envelope["reached"]>;
    if (steps === pointer.length && opener === this.opener) return undefined;
    const found = steps < pointer.length ? "nothing" : (KINDS[opener] ?? "a number");
    const where = pointer.length ? ` at ${show(toPointer(pointer))}` : "";
    const expected = this.opener === "[" ? "array" : "object";
    const hint = suggestion
      ? `; there is one at ${show(toPointer(suggestion))}`
      : pointer.length
        ? ""
        : "; if this is JSON Lines, read it with readLines";
    const $detail = `Expected an ${expected}${where}, found ${found}${hint}`;
    return fatalAt({ code: "invalid_type", expected, $detail }, position);
  }

  private leadsOn(parent: Container): boolean {
    return parent.onTheWay && `${parent.key}` === this.pointer[this.open.length - 1];
  }
}
