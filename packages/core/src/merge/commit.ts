import { asPlain, hasField, isPlainObject, type Members, setOwn } from "../base/values.js";

const isContainer = (value: unknown): value is Members => typeof value === "object" && value !== null;

function canAssign(target: object | null, key: string): boolean {
  if (!target || key === "__proto__") return true;
  const property = Object.getOwnPropertyDescriptor(target, key);
  return property ? !!(property.writable || property.set) : canAssign(Object.getPrototypeOf(target), key);
}

/** Removes all of `keys`, or none. A class's accessor can't be deleted: it is set to `undefined`, and must then read so. */
function remove(target: Members, keys: string[]): boolean {
  const inherited = keys.filter((key) => !Object.hasOwn(target, key));
  const isUnremovable = (key: string): boolean =>
    inherited.includes(key)
      ? !canAssign(target, key)
      : !Object.getOwnPropertyDescriptor(target, key)?.configurable ||
        hasField(Object.create(Object.getPrototypeOf(target)), key);
  // An own property may also hide one of the class, which would then show.
  if (keys.some(isUnremovable)) return false;
  const held = inherited.map((key) => [key, target[key]] as const);
  try {
    for (const key of inherited) target[key] = undefined;
  } catch {
    // A setter may refuse. The test below then fails.
  }
  if (inherited.some((key) => target[key] !== undefined)) {
    for (const [key, value] of held) if (target[key] !== value) target[key] = value;
    return false;
  }
  for (const key of keys) delete target[key];
  return true;
}

/** Remembers which stored container each copy stands for, so that an accepted result can be moved into them. */
export class Journal {
  /** `before` is what the original held when it was copied. Another merge may change it while this one waits. */
  private readonly originals = new Map<unknown, { original: Members; before: Members }>();
  private readonly readOnly = new Set<unknown>();

  note(copy: unknown, original: unknown, members = original): void {
    if (!isContainer(original) || !isContainer(copy) || copy === original) return;
    // A copy of a copy stands for the same container.
    this.originals.set(
      copy,
      this.originals.get(original) ?? {
        original,
        before: Array.isArray(original) ? {} : { ...(members as Members) },
      },
    );
  }

  /** Makes sure that nothing in `value`, a schema's default, is written to. */
  protect(value: unknown): void {
    if (!isContainer(value) || this.readOnly.has(value)) return;
    this.readOnly.add(value);
    for (const member of Object.values(value)) this.protect(member);
  }

  /** Writes what `result` changed into the containers it was copied from, and returns what now holds it. */
  commit(result: unknown): unknown {
    const { original, before = {} } = this.originals.get(result) ?? {};
    if (!original || this.readOnly.has(original) || !Object.isExtensible(original) || Object.isFrozen(result))
      return result;
    const copy = result as Members;
    const removed = Object.keys(before).filter((key) => !Object.hasOwn(copy, key));
    const changed = Object.keys(copy).filter(
      (key) => !Object.hasOwn(before, key) || !Object.is(before[key], copy[key]),
    );
    if (!changed.every((key) => canAssign(original, key)) || !remove(original, removed)) return result;
    // A container that is stored in two places takes the first change only; the other place gets its copy.
    this.readOnly.add(original);
    if (Array.isArray(original)) original.length = (result as unknown[]).length;
    for (const key of changed) {
      // An ORM's setter ignores the very object that its getter returned, so it is given the copy.
      const hasGetter =
        !Object.hasOwn(original, key) && (Array.isArray(before[key]) || isPlainObject(before[key]));
      setOwn(original, key, hasGetter ? copy[key] : this.commit(copy[key]));
    }
    return original;
  }
}

/** A shallow copy with the declared `keys`, noted in the journal. */
export function copyOf(stored: Members, journal: Journal | undefined, keys: Iterable<string> = []): Members {
  const copy = { ...asPlain(stored, keys) };
  journal?.note(copy, stored, copy);
  return copy;
}
