// For `edit`: where in the source each object and array of the new value was read.

import { getOwn, isObject, isPlainObject } from "../base/values.js";
import type { Node } from "../plan/node.js";
import { bindingOf } from "./binding.js";
import { isReference } from "./draft.js";
import type { Drafts } from "./drafts.js";
import { Fingerprints } from "./fingerprint.js";
import type { Reading, TextLayout } from "./reading.js";
import type { Span } from "./span.js";
import type { Steps } from "./steps.js";

/** A value of the source, and the node that read it. Unless it is the root, it is the entry `index` of `parent`. */
export interface Origin {
  readonly span: Span;
  readonly node: Node;
  readonly parent?: Span;
  readonly index?: number;
}

/** In place of an origin: the object was built anew. */
export const NEW: unique symbol = /* @__PURE__ */ Symbol();

/** An instance of the user's class has no draft, so it is new unless it was read. A Date or a Map is more like a scalar or an array. */
const isInstance = (value: object): boolean =>
  !isPlainObject(value) && Object.prototype.toString.call(value) === "[object Object]";

export const valueAt = (container: unknown, path: readonly PropertyKey[]): unknown =>
  path.length === 1 ? getOwn(container, path[0] as PropertyKey) : path.reduce(getOwn, container);

export class Origins {
  /** By decoded value. Nothing for one that stands in several places, as the constant of a `.catch()` may. */
  private readonly found = new Map<object, Origin | undefined>();
  /** For each decoded container that has been looked into: whether its entries could be told. */
  private readonly listed = new Map<object, boolean>();

  constructor(
    private readonly drafts: Drafts,
    private readonly reading: Reading,
    decoded: unknown,
    root: Origin,
  ) {
    if (isReference(decoded)) this.found.set(decoded, root);
  }

  /** Whether a part of the new value is anything but a scalar or an untouched part of the old one. */
  isChanged(value: unknown): boolean {
    return this.drafts.origins.has(value as object);
  }

  /** If `value` is an update of the object that was read at `span`: the keys at which it may differ. */
  *updatedKeys(value: unknown, span: Span): Steps<readonly PropertyKey[] | undefined> {
    const update = this.drafts.updates.get(value as object);
    const origin = update && (this.found.get(update.before) ?? (yield* this.locate(update.before)));
    return origin?.span === span ? update?.keys : undefined;
  }

  /** Whether `value` is a scalar, or is what was read at `span` and has not been touched. */
  isUntouchedAt(value: unknown, span: Span): boolean {
    return !isReference(value) || this.found.get(value)?.span === span;
  }

  /** The decoded container that a part of the new value came from. */
  originalOf(value: unknown): object | undefined {
    if (!isReference(value)) return undefined;
    return this.isChanged(value) ? this.drafts.origins.get(value) : value;
  }

  /** Nothing if it isn't known: for a scalar, a default, or an array that `filter` or a spread has made. */
  *of(value: unknown): Steps<Origin | typeof NEW | undefined> {
    const original = this.originalOf(value);
    if (!original) return isObject(value) ? NEW : undefined;
    const origin = this.found.get(original) ?? (yield* this.locate(original));
    return origin ?? (this.found.has(original) || !isInstance(original) ? undefined : NEW);
  }

  /** Whether anything in `value` comes from the source. */
  *holdsOld(value: unknown): Steps<boolean> {
    const origin = yield* this.of(value);
    if (origin && origin !== NEW) return true;
    if (this.isChanged(value))
      for (const entry of Object.values(value as object)) if (yield* this.holdsOld(entry)) return true;
    return false;
  }

  /** `value`, if its entries are those of `now`, which it is written as. Beneath a codec they may be anything. */
  *follow(value: unknown, layout: TextLayout, now: Span): Steps<unknown> {
    if (!isReference(value) || now.kind === "scalar") return undefined;
    // Where only scalars have changed, the entries needn't be found in the source.
    const updated = this.drafts.updates.get(value)?.keys;
    if (!layout.converts && updated?.every((key) => !isReference(getOwn(value, key)))) return value;
    const original = this.originalOf(value);
    const origin = original && (this.found.get(original) ?? (yield* this.locate(original)));
    if (origin && !(yield* this.list(original))) return undefined;
    return !layout.converts || (yield* this.corresponds(value, layout, now)) ? value : undefined;
  }

  private *locate(original: object): Steps<Origin | undefined> {
    const parent = this.drafts.parents.get(original);
    if (parent && !this.listed.has(parent)) {
      yield* this.locate(parent);
      yield* this.list(parent);
    }
    return this.found.get(original);
  }

  /** Finds the entries of a decoded container in the source. */
  private *list(original: object): Steps<boolean> {
    const { found, listed, reading } = this;
    if (listed.has(original)) return listed.get(original) as boolean;
    // A flattened field has no text of its own. Its members were found with those of its parent.
    const { span, node } = found.get(original) ?? {};
    const layout = span && node && (yield* reading.layoutOf(node, span));
    const corresponds = !!layout && (yield* this.corresponds(original, layout, span));
    listed.set(original, corresponds);
    if (!corresponds) return false;
    for (const [index, entry] of span.entries.entries()) {
      const binding = bindingOf(layout, span.kind === "object" ? entry.name : index, reading.probe);
      const value = binding && valueAt(original, binding.path);
      if (!binding || !isReference(value)) continue;
      // Of a name that repeats, the last is read.
      if (span.kind === "object" && span.get(entry.name) !== entry) continue;
      found.set(
        value,
        found.has(value) ? undefined : { span: entry, node: binding.node, parent: span, index },
      );
    }
    return true;
  }

  /** Whether the objects and arrays in `span` are where the layout says in `value`, whatever callbacks have done to it. */
  private *corresponds(value: object, layout: TextLayout, span: Span): Steps<boolean> {
    if (span.kind === "scalar") return false;
    if (!layout.converts) return true;
    const fingerprints = new Fingerprints();
    for (const [index, entry] of span.entries.entries()) {
      const step = span.kind === "object" ? entry.name : index;
      const binding = entry.kind !== "scalar" && bindingOf(layout, step, this.reading.probe);
      if (!binding) continue;
      const decoded = yield* this.reading.valueOf(binding.node, entry);
      const actual = valueAt(value, binding.path);
      if (fingerprints.of(decoded) !== fingerprints.of(actual)) return false;
    }
    return true;
  }
}
