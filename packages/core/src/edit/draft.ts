// The value that `edit` hands to its caller. Each object and array in it remembers the decoded one that it stands for.
//
// A draft is a proxy, known by its identity. An object must be known through `{ ...object }` too, which copies only
// enumerable members, while a log or a comparison must find no member but the object's own. So an object has a mark,
// under a symbol that is enumerable only while the object is being copied.

import { isPlainObject, type Members, setOwn } from "../base/values.js";

type Container = Members | unknown[];

export const isContainer = (value: unknown): value is Container =>
  Array.isArray(value) || isPlainObject(value);

const MARK = "wireshape";

const isMark = (key: PropertyKey): boolean => typeof key === "symbol" && key.description === MARK;

/**
 * A name that a draft lists and doesn't have. A copy asks for each name and then for each symbol of one listing,
 * where a comparison lists the symbols apart. With this, even an empty object has a name to be asked for.
 */
const PHANTOM = "\0wireshape";

function shallowCopy(container: Container): Members {
  if (Array.isArray(container)) return container.slice() as never;
  return Object.getPrototypeOf(container) ? { ...container } : Object.assign(Object.create(null), container);
}

/**
 * A path into the value, in which all elements of an array count as one. Each has a symbol of its own for its marks,
 * so that `{ ...step, ...defaults }` gets both.
 */
class Path {
  readonly mark: symbol = Symbol(MARK);
  private children: Map<string, Path> | undefined;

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

/** The traps of one array or object. Its entries become drafts when it is first looked at. */
class Draft implements ProxyHandler<Members> {
  isOpen = false;
  readonly entries: Members;

  constructor(
    protected readonly drafts: Drafts,
    readonly original: Container,
    protected readonly path: Path,
  ) {
    this.entries = shallowCopy(original);
  }

  protected open(): Members {
    const { entries, original, drafts, path } = this;
    if (this.isOpen) return entries;
    this.isOpen = true;
    for (const key of Array.isArray(original) ? original.keys() : Object.keys(original)) {
      const entry = entries[key];
      if (!isContainer(entry)) continue;
      setOwn(entries, key, drafts.of(entry, original, path.child(typeof key === "string" ? key : "")));
    }
    return entries;
  }

  get(_: Members, key: PropertyKey): unknown {
    return this.open()[key];
  }

  set(_: Members, key: PropertyKey, value: unknown): boolean {
    return Reflect.set(this.open(), key, value);
  }

  defineProperty(_: Members, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.open(), key, descriptor);
  }

  deleteProperty(_: Members, key: PropertyKey): boolean {
    return Reflect.deleteProperty(this.open(), key);
  }

  getOwnPropertyDescriptor(_: Members, key: PropertyKey): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.open(), key);
  }
}

/** An array also notes what `splice` returns, which is a part of it that looks like a whole new array. */
class ArrayDraft extends Draft {
  override get(target: Members, key: PropertyKey): unknown {
    if (key !== "splice") return super.get(target, key);
    const { drafts } = this;
    return function splice(this: unknown[], ...args: [start: number]): unknown[] {
      const removed = Array.prototype.splice.apply(this, args as never);
      drafts.removed.add(removed);
      return removed;
    };
  }
}

/** An object also passes its mark to a copy. */
class ObjectDraft extends Draft {
  private isBeingCopied = false;
  private token: object | undefined;

  private get markValue(): object {
    this.token ??= this.drafts.tokenFor(this.original);
    return this.token;
  }

  override get(_: Members, key: PropertyKey): unknown {
    return this.open()[key] ?? (key === this.path.mark ? this.markValue : this.entries[key]);
  }

  ownKeys(): (string | symbol)[] {
    const keys = Reflect.ownKeys(this.open());
    this.isBeingCopied = false;
    return Object.isExtensible(this.entries) ? [PHANTOM, ...keys, this.path.mark] : keys;
  }

  override getOwnPropertyDescriptor(target: Members, key: PropertyKey): PropertyDescriptor | undefined {
    const descriptor = super.getOwnPropertyDescriptor(target, key);
    if (key === PHANTOM) this.isBeingCopied = true;
    if (descriptor || key !== this.path.mark) return descriptor;
    return { value: this.markValue, writable: true, enumerable: this.isBeingCopied, configurable: true };
  }

  /** `Object.assign(draft, other)` changes `draft`, and doesn't make it `other`. */
  override set(target: Members, key: PropertyKey, value: unknown): boolean {
    return isMark(key) || super.set(target, key, value);
  }

  /** A proxy can't hide or add a member of a frozen object, so the mark becomes a real one. */
  preventExtensions(): boolean {
    if (Object.isExtensible(this.open())) this.entries[this.path.mark] = this.markValue;
    return Reflect.preventExtensions(this.entries);
  }
}

/** The drafts of one edit. The decoded value itself is never changed: a default may be shared with other values. */
export class Drafts {
  /** The decoded container that each decoded one was in, for those that have a draft. */
  readonly parents: Map<object, object | undefined> = new Map();
  /** For each container that `finish` has made: the decoded one that it came from, unless it was built anew. */
  readonly origins: Map<object, object | undefined> = new Map();
  /** The results of `splice`. */
  readonly removed: Set<unknown> = new Set();

  private readonly byProxy = new Map<object, Draft>();
  /** The decoded container by the value of a mark. */
  private readonly originals = new Map<unknown, object>();
  private readonly finished = new Map<unknown, unknown>();

  /** The draft of a decoded value. */
  of(value: unknown, parent?: object, path: Path = new Path()): unknown {
    if (!isContainer(value)) return value;
    this.parents.set(value, parent);
    const draft = new (Array.isArray(value) ? ArrayDraft : ObjectDraft)(this, value, path);
    const proxy = new Proxy(draft.entries, draft);
    this.byProxy.set(proxy, draft);
    return proxy;
  }

  /** The value of a mark. It is empty, so that the copies of equal objects are equal. */
  tokenFor(original: object): object {
    const token = {};
    this.originals.set(token, original);
    return token;
  }

  /** Whether `value` is a draft or was spliced out of one, or `finish` has met it. */
  has(value: unknown): boolean {
    return this.byProxy.has(value as object) || this.removed.has(value) || this.finished.has(value);
  }

  /**
   * A value as plain data, without proxies and marks. A part that hasn't changed is the decoded one itself.
   * `parent` and `former` are the decoded container that it now stands in, and what that had in its place.
   */
  finish(value: unknown, parent?: object, former?: unknown): unknown {
    if (typeof value !== "object" || !value) return value;
    const draft = this.byProxy.get(value);
    if (draft && !draft.isOpen) return draft.original;
    if (this.finished.has(value)) return this.finished.get(value);
    let result: unknown = value;
    if (draft) result = this.rebuild(value, draft.entries, draft.original);
    else if (Array.isArray(value)) result = this.rebuild(value, value, undefined, former);
    else if (isPlainObject(value))
      result = this.rebuild(value, value, this.copiedFrom(value, parent, former), former);
    else if (value.constructor === Map || value.constructor === Set)
      this.finishEntries(value as Set<unknown>);
    this.finished.set(value, result);
    return result;
  }

  /** Of several objects that were spread into one: that which stood in its place, or in its container, or else the last. */
  private copiedFrom(copy: Members, parent: object | undefined, former: unknown): object | undefined {
    const sources = Object.getOwnPropertySymbols(copy).flatMap((key) => {
      const source = this.originals.get(copy[key]);
      return source ? [source] : [];
    });
    return (
      sources.find((source) => source === former) ??
      sources.find((source) => this.parents.get(source) === parent) ??
      sources.at(-1)
    );
  }

  private rebuild(value: object, entries: Container, original: object | undefined, former?: unknown): object {
    const before = (original ?? (isContainer(former) ? former : {})) as Members;
    const from = entries as Members;
    const result = (Array.isArray(entries) ? new Array(entries.length) : {}) as Members;
    // Set first, so that a cycle ends here, and is refused by the writer.
    this.finished.set(value, result);
    const keys = keysOf(entries);
    // A new array with the elements of the one that it replaces, as `map` may give, is no change.
    const model = original ?? (Array.isArray(entries) && Array.isArray(former) ? former : undefined);
    const oldKeys = model && keysOf(model as Container);
    let isSame = keys.length === oldKeys?.length;
    for (const [i, key] of keys.entries()) {
      const entry = this.finish(from[key], before, before[key]);
      setOwn(result, key, entry);
      isSame &&= key === oldKeys?.[i] && Object.is(entry, before[key]);
    }
    if (isSame) return before;
    this.origins.set(result, original);
    return result;
  }

  /** A codec's Map or Set is no draft, but the caller may have put drafts into it. */
  private finishEntries(collection: Map<unknown, unknown> | Set<unknown>): void {
    this.finished.set(collection, collection);
    const entries = [...collection.entries()].map((entry) => entry.map((part) => this.finish(part)));
    collection.clear();
    for (const [key, value] of entries) {
      if (collection instanceof Map) collection.set(key, value);
      else collection.add(value);
    }
  }
}

function keysOf(container: Container): PropertyKey[] {
  if (Array.isArray(container)) return [...container.keys()];
  const keys: PropertyKey[] = Object.keys(container);
  for (const key of Object.getOwnPropertySymbols(container)) {
    if (!isMark(key) && Object.prototype.propertyIsEnumerable.call(container, key)) keys.push(key);
  }
  return keys;
}
