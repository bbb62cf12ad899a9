// For `edit`: where in the source each object and array of the new value was read.

import { getOwn, isObject, isPlainObject } from "../base/values.js";
import { Failed } from "../issues/outcome.js";
import { waives } from "../json/options.js";
import type { Node } from "../plan/node.js";
import { bindingOf } from "./binding.js";
import { isContainer, isReference } from "./draft.js";
import type { Drafts, Update } from "./drafts.js";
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

/** An entry of a container, and where it belongs in the decoded one. */
interface Part extends Origin {
  readonly path: readonly PropertyKey[];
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

  /** What has changed, if `value` is an update of the object that was read at `span`. */
  *updateAt(value: unknown, span: Span): Steps<Update | undefined> {
    const update = this.drafts.updates.get(value as object);
    const origin = update && (this.found.get(update.before) ?? (yield* this.locate(update.before)));
    return origin?.span === span ? update : undefined;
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
    if (!layout.converts) return value;
    return (yield* this.standIn(value, this.partsOf(value, layout, now))) ? value : undefined;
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
    const parts = layout ? this.partsOf(original, layout, span) : [];
    const corresponds =
      !!layout &&
      span.kind !== "scalar" &&
      (!layout.converts ||
        (yield* this.standIn(original, parts)) ||
        (yield* this.standAfresh(node, span, parts)));
    listed.set(original, corresponds);
    for (const part of corresponds ? parts : []) {
      const value = valueAt(original, part.path);
      if (isReference(value)) found.set(value, found.has(value) ? undefined : part);
    }
    return corresponds;
  }

  /** The entries of `parent` that are read, each with its path in `value`. */
  private partsOf(value: object, layout: TextLayout, parent: Span): Part[] {
    const { probe } = this.reading;
    const allowsRepeats = waives(probe.decoding.reading, "duplicateKeys", "last");
    // A `preprocess` may take one object for a list of it.
    const only = parent.kind === "object" && Array.isArray(value) && bindingOf(layout, 0, probe);
    if (only) return [{ span: parent, node: only.node, path: only.path }];
    const parts: Part[] = [];
    for (const [index, span] of parent.entries.entries()) {
      const binding = bindingOf(layout, parent.kind === "object" ? span.name : index, probe);
      // Of a name that repeats, the last is read.
      if (binding && (!allowsRepeats || parent.kind === "array" || parent.get(span.name) === span))
        parts.push({ span, node: binding.node, path: binding.path, parent, index });
    }
    return parts;
  }

  /** What the objects and arrays among `parts` decode to, each by itself. */
  private *valuesOf(parts: readonly Part[]): Steps<unknown[]> {
    const values: unknown[] = [];
    for (const { span, node } of parts)
      values.push(span.kind === "scalar" ? undefined : yield* this.reading.valueOf(node, span));
    return values;
  }

  /** Whether the objects and arrays among `parts` are at their paths in `value`, whatever callbacks have done to it. */
  private *standIn(value: object, parts: readonly Part[]): Steps<boolean> {
    const fingerprints = new Fingerprints();
    for (const { span, node, path } of parts) {
      if (span.kind === "scalar") continue;
      const decoded = yield* this.reading.valueOf(node, span);
      if (fingerprints.of(decoded) !== fingerprints.of(valueAt(value, path))) return false;
    }
    return true;
  }

  /**
   * The same question for a new reading of `span`, since the first may hold a Date that was changed in place, or a default
   * that is different each time. The parts are read before it and after it, so that even a clock shows which those are.
   */
  private *standAfresh(node: Node, span: Span, parts: readonly Part[]): Steps<boolean> {
    const earlier = yield* this.valuesOf(parts);
    const value = yield* this.reading.valueOf(node, span);
    const later = yield* this.valuesOf(parts);
    const fingerprints = new Fingerprints();
    const agrees = (first: unknown, last: unknown, actual: unknown): boolean => {
      if (first instanceof Failed) return false;
      if (fingerprints.of(first) === fingerprints.of(last))
        return fingerprints.of(first) === fingerprints.of(actual);
      // An instance that shows no state differs each time too, but may well have been moved.
      if (!isContainer(first)) return !isReference(first) || first instanceof Date;
      return (
        isContainer(actual) &&
        Object.keys(first).every((key) => agrees(getOwn(first, key), getOwn(last, key), getOwn(actual, key)))
      );
    };
    return parts.every(
      ({ span, path }, i) => span.kind === "scalar" || agrees(earlier[i], later[i], valueAt(value, path)),
    );
  }
}
