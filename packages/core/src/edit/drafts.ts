// Hands out the drafts of one edit, and turns what the caller has made of them back into plain data.

import { isPlainObject, type Members, setOwn } from "../base/values.js";
import {
  ArrayDraft,
  type Container,
  type Draft,
  isContainer,
  isMark,
  isReference,
  Mark,
  ObjectDraft,
  Path,
  PHANTOM,
} from "./draft.js";

/** An object made from the decoded one `before`, with nothing moved in from elsewhere. Its values can be new only at `keys`. */
export interface Update {
  readonly before: object;
  readonly keys: readonly PropertyKey[];
  /** Whether no key was added, removed or moved. */
  readonly hasSameKeys: boolean;
}

/** The decoded value itself is never changed: a default may be shared with other values. */
export class Drafts {
  /** The decoded container that each decoded one was in, for those that have a draft. */
  readonly parents: Map<object, object | undefined> = new Map();
  /** For each container that `finish` has made: the decoded one that it came from, unless it was built anew. */
  readonly origins: Map<object, object | undefined> = new Map();
  /** For those of them that are an `Update`. */
  readonly updates: Map<object, Update> = new Map();
  /** The results of `splice`. */
  readonly removed: Set<unknown> = new Set();
  /** Whether anything was assigned to a draft or deleted from one, even if that changed nothing. */
  wasWrittenTo = false;

  private readonly byProxy = new Map<object, Draft>();
  private readonly finished = new Map<unknown, unknown>();
  /** How often `finish` has met what it can't see to be unchanged: a Date, a Map, a function, or a part that it had met before. */
  private unseen = 0;

  /** The draft of a decoded value. */
  of(value: unknown, parent?: Draft, path: Path = new Path()): unknown {
    if (!isContainer(value)) return value;
    this.parents.set(value, parent?.original);
    const draft = new (Array.isArray(value) ? ArrayDraft : ObjectDraft)(this, value, parent, path);
    const proxy = new Proxy(draft.entries, draft as Draft);
    this.byProxy.set(proxy, draft);
    return proxy;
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
    if (!isReference(value)) return value;
    const draft = this.byProxy.get(value);
    if (draft && !draft.isTouched) return draft.original;
    const known = this.finished.get(value);
    if (known) {
      this.unseen++;
      return known;
    }
    const entries = draft?.entries ?? value;
    if (Array.isArray(entries)) return this.finishArray(value, entries, draft?.original, former);
    if (draft || isPlainObject(value))
      return this.finishObject(value, entries as Members, draft?.original, parent, former);
    this.unseen++;
    this.finished.set(value, value);
    if (value.constructor === Map || value.constructor === Set) this.finishEntries(value as Set<unknown>);
    return value;
  }

  private finishArray(value: object, entries: unknown[], original: unknown, former: unknown): object {
    // A new array with the elements of the one that it replaces, as `map` may give, is no change.
    const model = original ?? former;
    const before: unknown[] = Array.isArray(model) ? model : [];
    const result: unknown[] = [];
    // Set first, so that a cycle ends here, and is refused by the writer.
    this.finished.set(value, result);
    let isSame = before === model && before.length === entries.length;
    for (let i = 0; i < entries.length; i++) {
      result.push(this.finish(entries[i], before, before[i]));
      isSame &&= Object.is(result[i], before[i]);
    }
    return this.settle(value, result, original as object | undefined, isSame && before);
  }

  private finishObject(
    value: object,
    entries: Members,
    known: Container | undefined,
    parent: object | undefined,
    former: unknown,
  ): object {
    const symbols = Object.getOwnPropertySymbols(entries);
    const original = known ?? this.copiedFrom(entries, symbols, parent, former);
    const before = (original ?? (isContainer(former) ? former : {})) as Members;
    const result: Members = {};
    this.finished.set(value, result);
    const keys = keysOf(entries, symbols);
    const touched: PropertyKey[] = [];
    let isSame = true;
    let isInPlace = true;
    for (const key of keys) {
      const { unseen } = this;
      const old = before[key];
      const entry = this.finish(entries[key], before, old);
      setOwn(result, key, entry);
      if (!Object.is(entry, old)) {
        isSame = false;
        isInPlace &&= !this.mayHaveMoved(entry, old);
        touched.push(key);
      }
      // It is the same object, but it may be or hold a Date that was changed in place.
      else if (this.unseen > unseen) touched.push(key);
    }
    const hasSameKeys = isInPlace && hasKeys(before, keys);
    if (isInPlace) this.updates.set(result, { before, keys: touched, hasSameKeys });
    return this.settle(value, result, original, hasSameKeys && isSame && !!original && before);
  }

  /** Whether a finished value that differs from `old`, and stands in its place, may come from another. */
  private mayHaveMoved(value: unknown, old: unknown): boolean {
    return isReference(value) && (!this.origins.has(value) || (this.origins.get(value) ?? old) !== old);
  }

  /** What `value` ends as: the decoded container that it is the `same` as, or else `result`. */
  private settle(value: object, result: object, original: object | undefined, same: object | false): object {
    if (same) this.finished.set(value, same);
    else this.origins.set(result, original);
    return same || result;
  }

  /** Of several objects that were spread into one: that which stood in its place, or in its container, or else the last. */
  private copiedFrom(
    copy: Members,
    symbols: readonly symbol[],
    parent: object | undefined,
    former: unknown,
  ): object | undefined {
    let sibling: object | undefined;
    let last: object | undefined;
    for (const key of symbols) {
      const source = Mark.originalOf(copy[key]);
      // A mark of another edit says nothing of this text.
      if (!source || !this.parents.has(source)) continue;
      if (source === former) return source;
      if (this.parents.get(source) === parent) sibling ??= source;
      last = source;
    }
    return sibling ?? last;
  }

  /** A codec's Map or Set is no draft, but the caller may have put drafts into it. */
  private finishEntries(collection: Map<unknown, unknown> | Set<unknown>): void {
    const entries = [...collection.entries()].map((entry) => entry.map((part) => this.finish(part)));
    collection.clear();
    for (const [key, value] of entries) {
      if (collection instanceof Map) collection.set(key, value);
      else collection.add(value);
    }
  }
}

/** The keys of an object's enumerable members, apart from marks. `symbols` are all that it has. */
function keysOf(object: Members, symbols: readonly symbol[]): PropertyKey[] {
  const names = Object.keys(object);
  // A loop over `Reflect.ownKeys` copies the phantom too.
  const keys: PropertyKey[] = PHANTOM in object ? names.filter((name) => name !== PHANTOM) : names;
  for (const key of symbols) {
    if (!isMark(key) && Object.prototype.propertyIsEnumerable.call(object, key)) keys.push(key);
  }
  return keys;
}

/** Whether `keys` are those of `object`, in order. */
function hasKeys(object: Members, keys: readonly PropertyKey[]): boolean {
  const own = keysOf(object, Object.getOwnPropertySymbols(object));
  return own.length === keys.length && own.every((key, i) => key === keys[i]);
}
