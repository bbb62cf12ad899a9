import { type Members, setOwn } from "../base/values.js";

const isContainer = (value: unknown): value is Members => typeof value === "object" && value !== null;

function canAssign(target: object | null, key: string): boolean {
  if (!target || key === "__proto__") return true;
  const property = Object.getOwnPropertyDescriptor(target, key);
  return property ? !!(property.writable || property.set) : canAssign(Object.getPrototypeOf(target), key);
}

/** Remembers which stored container each copy stands for, so that an accepted result can be moved into them. */
export class Journal {
  /** `before` is what the original held when it was copied. Another merge may change it while this one waits. */
  private readonly originals = new Map<unknown, { original: Members; before: Members }>();
  private readonly untouchable = new Set<unknown>();

  note(copy: unknown, original: unknown): void {
    if (!isContainer(original) || !isContainer(copy) || copy === original) return;
    this.originals.set(copy, { original, before: Array.isArray(original) ? {} : { ...original } });
  }

  /** Makes sure that nothing in `value`, a schema's default, is written to. */
  protect(value: unknown): void {
    if (!isContainer(value) || this.untouchable.has(value)) return;
    this.untouchable.add(value);
    for (const member of Object.values(value)) this.protect(member);
  }

  /** Writes what `result` changed into the containers it was copied from, and returns what now holds it. */
  commit(result: unknown): unknown {
    const { original, before = {} } = this.originals.get(result) ?? {};
    if (
      !original ||
      this.untouchable.has(original) ||
      !Object.isExtensible(original) ||
      Object.isFrozen(result)
    )
      return result;
    const copy = result as Members;
    const removed = Object.keys(before).filter((key) => !Object.hasOwn(copy, key));
    const changed = Object.keys(copy).filter(
      (key) => !Object.hasOwn(before, key) || !Object.is(before[key], copy[key]),
    );
    const canRemove = (key: string): boolean =>
      Object.getOwnPropertyDescriptor(original, key)?.configurable !== false;
    if (!removed.every(canRemove) || !changed.every((key) => canAssign(original, key))) return result;
    // A container that is stored in two places takes the first change only; the other place gets its copy.
    this.untouchable.add(original);
    if (Array.isArray(original)) original.length = (result as unknown[]).length;
    for (const key of removed) delete original[key];
    for (const key of changed) setOwn(original, key, this.commit(copy[key]));
    return original;
  }
}

/** A shallow copy, noted in the journal. */
export function copyOf(stored: Members, journal: Journal | undefined): Members {
  const copy = { ...stored };
  journal?.note(copy, stored);
  return copy;
}
