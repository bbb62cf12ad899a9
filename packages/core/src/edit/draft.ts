// One array or object of the value that `edit` hands to its caller.
//
// An object must be known through `{ ...object }`, which copies only enumerable members, while a log or a comparison
// must find no member but the object's own. No plain object does both. So a draft is a proxy, and an object's draft has a
// mark, under a symbol that is enumerable only while the object is being copied. The price is that `structuredClone`
// refuses a proxy, and that code which lists keys just as a copy does, such as Zod's record, meets the mark.

import { isPlainObject, type Members, setOwn } from "../base/values.js";

export type Container = Members | unknown[];

export const isContainer = (value: unknown): value is Container =>
  Array.isArray(value) || isPlainObject(value);

/** A function counts, since calling it may change what it has closed over. */
export const isReference = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

const MARK = "wireshape";

export const isMark = (key: PropertyKey): boolean => typeof key === "symbol" && key.description === MARK;

/** The value of a mark. It shows nothing, so that the copies of equal objects are equal. */
export class Mark {
  readonly #original: object;

  constructor(original: object) {
    this.#original = original;
  }

  /** The decoded object that `value` stands for, if it is the value of a mark. */
  static originalOf(value: unknown): object | undefined {
    return value instanceof Mark && #original in value ? value.#original : undefined;
  }
}

/**
 * A path into the value, in which all elements of an array count as one. Each has a symbol of its own for its marks,
 * so that `{ ...step, ...defaults }` gets both.
 */
export class Path {
  private symbol: symbol | undefined;
  private children: Map<string, Path> | undefined;

  get mark(): symbol {
    this.symbol ??= Symbol(MARK);
    return this.symbol;
  }

  child(key: string): Path {
    this.children ??= new Map();
    let child = this.children.get(key);
    if (!child) {
      child = new Path();
      this.children.set(key, child);
    }
    return child;
  }
}

/** What a draft needs of the edit that it belongs to. */
interface Owner {
  /** The draft of a decoded container. */
  of(value: Container, parent: Draft, path: Path): unknown;
  /** The results of `splice`. */
  readonly removed: Set<unknown>;
  wasWrittenTo: boolean;
}

function shallowCopy(container: Container): Members {
  if (Array.isArray(container)) return container.slice() as never;
  return Object.getPrototypeOf(container) ? { ...container } : Object.assign(Object.create(null), container);
}

/** The traps of one array or object. Its entries become drafts when one of them may be handed out. */
export class Draft {
  /** The proxy's target. */
  readonly entries: Members;
  /** False while nothing in it, at any depth, can have changed. */
  isTouched = false;
  protected isOpen = false;

  constructor(
    protected readonly owner: Owner,
    readonly original: Container,
    private readonly parent: Draft | undefined,
    protected readonly path: Path,
  ) {
    this.entries = shallowCopy(original);
  }

  protected open(): Members {
    const { entries, original, owner, path } = this;
    if (this.isOpen) return entries;
    this.isOpen = true;
    for (const key of Array.isArray(original) ? original.keys() : Object.keys(original)) {
      const entry = entries[key];
      if (isContainer(entry))
        setOwn(entries, key, owner.of(entry, this, path.child(typeof key === "string" ? key : "")));
      // A Date, a Map or a function has no draft, and may be changed unseen.
      else if (isReference(entry)) this.touch();
    }
    return entries;
  }

  private touch(): void {
    for (let draft: Draft | undefined = this; draft && !draft.isTouched; draft = draft.parent)
      draft.isTouched = true;
  }

  private write(): Members {
    this.owner.wasWrittenTo = true;
    this.touch();
    return this.open();
  }

  set(_: Members, key: PropertyKey, value: unknown): boolean {
    // `Object.assign(draft, other)` changes `draft`, and doesn't make it `other`.
    return isMark(key) || Reflect.set(this.write(), key, value);
  }

  defineProperty(_: Members, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.write(), key, descriptor);
  }

  deleteProperty(_: Members, key: PropertyKey): boolean {
    return Reflect.deleteProperty(this.write(), key);
  }

  getOwnPropertyDescriptor(_: Members, key: PropertyKey): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.open(), key);
  }

  preventExtensions(): boolean {
    return Reflect.preventExtensions(this.open());
  }
}

/** An array also notes what `splice` returns, which is a part of it that looks like a whole new array. */
export class ArrayDraft extends Draft {
  get(_: Members, key: PropertyKey): unknown {
    if (key !== "splice") return this.open()[key];
    const { owner } = this;
    return function splice(this: unknown[], ...args: [start: number]): unknown[] {
      const removed = Array.prototype.splice.apply(this, args as never);
      owner.removed.add(removed);
      return removed;
    };
  }
}

/** A name that a draft lists and doesn't have, so that there is one to ask for in `{}`, and in `{ only, ...rest }`. */
export const PHANTOM = "\0wireshape";

/**
 * An object also passes its mark to a copy. A copy asks for each name and then for each symbol of one listing, where a
 * comparison lists the symbols apart.
 */
export class ObjectDraft extends Draft {
  /** This trap doubles the cost of a copy, so it is set only until the object is open, and while the mark is passed. */
  get: ObjectDraft["read"] | undefined = this.read;
  private isBeingCopied = false;

  private read(_: Members, key: PropertyKey): unknown {
    if (!this.isOpen && !isReference(this.entries[key])) return this.entries[key];
    this.get = undefined;
    const entries = this.open();
    return key === this.path.mark ? (entries[key] ?? new Mark(this.original)) : entries[key];
  }

  ownKeys(): (string | symbol)[] {
    const keys = Reflect.ownKeys(this.open());
    this.isBeingCopied = false;
    if (Object.isExtensible(this.entries)) keys.push(PHANTOM, this.path.mark);
    return keys;
  }

  override getOwnPropertyDescriptor(target: Members, key: PropertyKey): PropertyDescriptor | undefined {
    const descriptor = super.getOwnPropertyDescriptor(target, key);
    if (key === PHANTOM) this.isBeingCopied = true;
    if (descriptor || key !== this.path.mark) return descriptor;
    this.get = this.read;
    const value = new Mark(this.original);
    return { value, writable: true, enumerable: this.isBeingCopied, configurable: true };
  }

  /** A proxy can't hide or add a member of a frozen object, so the mark becomes a real one. */
  override preventExtensions(): boolean {
    if (Object.isExtensible(this.open())) this.entries[this.path.mark] = new Mark(this.original);
    return super.preventExtensions();
  }
}
