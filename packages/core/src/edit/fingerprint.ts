// Numbers decoded values so that equal ones get the same number. They may be whatever a transform returns.

import { isPlainObject, type Members } from "../base/values.js";

/** What an instance of a class shows of its state besides its own members: a URL its text, a Map its entries. */
function stateOf(value: object): unknown {
  const { toJSON, toString: describe } = value as Members;
  if (value instanceof Date) return +value;
  if (Symbol.iterator in value && !("next" in value)) return [...(value as Iterable<unknown>)];
  if (typeof toJSON === "function") return toJSON.call(value);
  return typeof describe === "function" && describe !== Object.prototype.toString ? `${value}` : undefined;
}

export class Fingerprints {
  private readonly byValue = new Map<unknown, number>();
  private readonly byContent = new Map<string, number>();
  private count = 0;

  /** The order of an object's members doesn't count, nor does a member that is `undefined`. */
  of(value: unknown): number {
    // A Map takes -0 for 0.
    if (Object.is(value, -0)) return -1;
    let number = this.byValue.get(value);
    if (number !== undefined) return number;
    number = this.count++;
    // Set first, so that a cycle ends.
    this.byValue.set(value, number);
    const content = typeof value === "object" && value ? this.contentOf(value) : undefined;
    if (content === undefined) return number;
    number = this.byContent.get(content) ?? number;
    this.byContent.set(content, number);
    this.byValue.set(value, number);
    return number;
  }

  /** Nothing for an instance that shows no state, which is equal only to itself. */
  private contentOf(value: object): string | undefined {
    if (Array.isArray(value)) return `[${value.map((element) => this.of(element))}`;
    const members = Object.entries(value)
      .filter(([, member]) => member !== undefined)
      .map(([name, member]) => `${this.of(name)}:${this.of(member)}`)
      .sort();
    if (isPlainObject(value)) return `{${members}`;
    const state = stateOf(value);
    if (state === undefined && !members.length) return undefined;
    return `${this.of(value.constructor)}(${this.of(state)},${members}`;
  }
}
