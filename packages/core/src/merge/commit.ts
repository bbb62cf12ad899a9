import { type Members, setOwn } from "../values.js";

const isContainer = (value: unknown): value is Members => typeof value === "object" && value !== null;

/** Remembers which stored container each copy stands for, so that an accepted result can be moved into them. */
export class Journal {
  private readonly originals = new Map<unknown, object>();
  private readonly untouchable = new Set<unknown>();

  note(copy: unknown, original: unknown): void {
    if (isContainer(original) && isContainer(copy) && copy !== original) this.originals.set(copy, original);
  }

  /** Makes sure that nothing in `value`, a schema's default, is written to. */
  protect(value: unknown): void {
    if (!isContainer(value) || this.untouchable.has(value)) return;
    this.untouchable.add(value);
    for (const member of Object.values(value)) this.protect(member);
  }

  /** Writes `result` into the containers it was copied from, and returns what now holds it. */
  commit(result: unknown): unknown {
    const original = this.originals.get(result) as Members | undefined;
    if (
      !original ||
      this.untouchable.has(original) ||
      !Object.isExtensible(original) ||
      Object.isFrozen(result)
    )
      return result;
    // A container that is stored in two places takes the first change only; the other place gets its copy.
    this.untouchable.add(original);
    const copy = result as Members;
    if (Array.isArray(original)) original.length = (result as unknown[]).length;
    else for (const key of Object.keys(original)) if (!Object.hasOwn(copy, key)) delete original[key];
    for (const key of Array.isArray(result) ? result.keys() : Object.keys(copy)) {
      const member = this.commit(copy[key]);
      if (!Object.is(original[key], member) || !Object.hasOwn(original, key)) setOwn(original, key, member);
    }
    return original;
  }
}

/** A shallow copy that keeps the prototype, noted in the journal. */
export function copyOf(stored: Members, journal: Journal | undefined): Members {
  const copy = { ...stored };
  const prototype = Object.getPrototypeOf(stored);
  journal?.note(copy, stored);
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}
