// Quick ways to find where an array or an object ends. They check no syntax: the reader does that.
import { matchEnd } from "../json/source.js";

/** Matches brackets that balance, at most `depth` deep. No part can match in two ways, so a failure takes linear time. */
function balanced(depth: number): string {
  const plain = String.raw`[^"[\]{}]*`;
  const string = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
  return `[[{]${plain}(?:(?:${string}${depth > 1 ? `|${balanced(depth - 1)}` : ""})${plain})*[\\]}]`;
}

const CONTAINER = /* @__PURE__ */ new RegExp(/* @__PURE__ */ balanced(12), "y");

/** The end of one object, and the start of the next as far as its first name: `},{"id"`. */
const SEPARATOR = /\}\s{0,32},\s{0,32}\{\s{0,32}"[^"]{0,32}"/y;
/** A separator is trusted once it has been seen so often in a row. */
const REPEATS_TO_TRUST = 4;

/**
 * Most arrays have the same separator between all their elements, and searching for it is several times
 * quicker than matching brackets. If the text before it is JSON, it can only be the element.
 */
export class Boundaries {
  private separator = "";
  private repeats = 0;

  /** After a wrong guess a record is read again, so `mayGuess` must be false if reading has effects. */
  constructor(private mayGuess: boolean) {}

  /** Where the object at `at` probably ends, or -1. */
  guess(view: string, at: number): number {
    const found = this.mayGuess && this.repeats >= REPEATS_TO_TRUST ? view.indexOf(this.separator, at) : -1;
    return found < 0 || view[at] !== "{" ? -1 : found + 1;
  }

  stopGuessing(): void {
    this.mayGuess = false;
  }

  /** Where the brackets that open at `at` balance, or -1. */
  match(view: string, at: number): number {
    const end = matchEnd(CONTAINER, view, at);
    if (end < 0 || !this.mayGuess) return end;
    const separator = view.slice(end - 1, Math.max(0, matchEnd(SEPARATOR, view, end - 1)));
    this.repeats = separator && separator === this.separator ? this.repeats + 1 : 0;
    this.separator = separator;
    return end;
  }
}
