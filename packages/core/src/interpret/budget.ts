// The options of a union, and the sides of an intersection or a pipe, each read the whole value. If they recur, each
// level of the input multiplies the work. Remembering outcomes ends that only where the same node meets the same
// object again, which it never does if a factory makes new schemas at each level, or a callback copies the input.
// The budget ends it there too.

import { isPlainObject } from "../base/values.js";
import type { LazyNode } from "../plan/node.js";

/** How many schemas that a factory has made may read one object. A real document needs about one for each option of a union. */
const MAX_READS = 128;
/** How many different objects may be read, at least and for each character of the input. Only callbacks that copy it come near that. */
const MIN_OBJECTS = 4000;
const OBJECTS_PER_CHARACTER = 20;

const isContainer = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value);

/** The work that may still be spent on one value by recursive nodes that read it more than once. */
export class Budget {
  private readonly reads = new Map<object, number>();
  private objectsLeft = MIN_OBJECTS;
  isSpent = false;
  /** The parts of the input that haven't been counted yet. It is measured only as far as the work needs. */
  private readonly unmeasured: unknown[];

  constructor(input: unknown) {
    this.unmeasured = [input];
  }

  /** Counts that `node` reads `input`, and says whether it may. */
  allows(node: LazyNode, input: object): boolean {
    const earlier = this.reads.get(input);
    // An explored node is one of a fixed set, and the memo bounds its reads. The others come from a factory.
    const count = (earlier ?? 0) + (node.explored ? 0 : 1);
    this.reads.set(input, count);
    // `siblings` counts the other sides of the intersections around it. That doubles at each level of a recursive one.
    this.isSpent ||= Math.max(count, node.siblings ?? 0) > MAX_READS;
    if (earlier === undefined) this.spend(1);
    return !this.isSpent;
  }

  /** Counts a string that has been parsed into further input, as one object for each character. */
  converted(from: unknown, to: unknown): void {
    if (typeof from === "string" && isContainer(to)) this.spend(from.length);
  }

  private spend(objects: number): void {
    this.objectsLeft -= objects;
    while (this.objectsLeft < 0 && this.unmeasured.length)
      this.objectsLeft += OBJECTS_PER_CHARACTER * this.measure(this.unmeasured.pop());
    this.isSpent ||= this.objectsLeft < 0;
  }

  /** About as many characters as `value` takes in JSON, without its members, which are put aside for later. */
  private measure(value: unknown): number {
    if (typeof value === "string") return value.length + 2;
    if (typeof value !== "object" || !value || value instanceof Date) return 2;
    // An instance may hold any amount behind its getters, and can't have come from JSON.
    if (!isContainer(value)) return Number.POSITIVE_INFINITY;
    for (const member of Object.values(value)) this.unmeasured.push(member);
    return 2;
  }
}
