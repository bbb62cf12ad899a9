// Reads a text with `JSON.parse`, and then proves that the result is what our own reader would give: that no
// name was repeated, no number was changed and no limit was passed. A failed proof doesn't mean a faulty text.
import { REFUSED } from "../issues/outcome.js";
import { BACKSLASH, isDigit, QUOTE, SPACE } from "./characters.js";
import { MAX_NUMBER_LENGTH } from "./options.js";

/** `JSON.parse` has no limit on depth and spends memory on each level, so it gets no text with more of either opening bracket. */
const MAX_BRACKETS = 0x10_0000;
const NO_VALUE = /^(?!true|false|null)[a-z+]/;
/** A member's whole value, if that is an integer of 16 to 21 digits. With more, a double prints an exponent. */
const LONG_INTEGER = /^\s*(-?\d{16,21})[\s,}]/;

/** What the two counts notice besides. */
interface Notes {
  /** The numbers past 2^53 in the value, less those that the text was found to spell as they print. */
  unproved: number;
  hasEscapedName: boolean;
}

/**
 * V8 in Node 24 can take a name with an escape for an earlier object's name that has a backslash:
 * after `{"\\":1}`, it reads `{"\n":1}` as that. So no such name is trusted.
 */
const mayBeMisread = (name: string): boolean => name.includes("\\");

const isUnsafe = (value: unknown): boolean =>
  typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** The members in `container` at any depth, or NaN if it has more than `room` levels or a name that needs our reader. */
function countMembers(container: object, room: number, notes: Notes): number {
  if (room <= 0) return Number.NaN;
  return Array.isArray(container)
    ? countInArray(container, room - 1, notes)
    : countInObject(container, room - 1, notes);
}

function countInArray(array: unknown[], room: number, notes: Notes): number {
  let count = 0;
  for (let i = 0; i < array.length; i++) {
    // With `array[i]`, V8 would convert each array of fractions to one of boxed numbers.
    const child = array.at(i);
    if (typeof child === "object" && child !== null) count += countMembers(child, room, notes);
    else if (isUnsafe(child)) notes.unproved++;
  }
  return count;
}

function countInObject(object: object, room: number, notes: Notes): number {
  if (Object.hasOwn(object, "__proto__")) return Number.NaN;
  if (notes.hasEscapedName && Object.keys(object).some(mayBeMisread)) return Number.NaN;
  // A `for in` loop is three times slower, once it has met an object whose names are numbers.
  const children = Object.values(object);
  let count = children.length;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (typeof child === "object" && child !== null) count += countMembers(child, room, notes);
    else if (isUnsafe(child)) notes.unproved++;
  }
  return count;
}

/** Whether the value after the colon at `at` is an integer past 2^53 that a double prints the same. */
function isExactLongInteger(text: string, at: number): boolean {
  // Two probes spare most values the pattern.
  if (!isDigit(text.charCodeAt(at + 16)) || !isDigit(text.charCodeAt(at + 3))) return false;
  const literal = LONG_INTEGER.exec(text.slice(at + 1, at + 25))?.[1];
  const number = Number(literal);
  return isUnsafe(number) && `${number}` === literal;
}

/** Whether the name that ends at `quote` has an escape. */
function hasEscape(text: string, quote: number): boolean {
  let at = quote - 1;
  while (at > 0 && text.charCodeAt(at) !== QUOTE && text.charCodeAt(at) !== BACKSLASH) at--;
  // The quote that was met may itself be escaped.
  return text.charCodeAt(at) === BACKSLASH || text.charCodeAt(at - 1) === BACKSLASH;
}

/** At least the number of names in a valid text, found as the colons that follow a quote: `{"a":"b:c"}` has one. */
function countNames(text: string, notes: Notes): number {
  let count = 0;
  // The offset of the next backslash. Even the first search is in the loop: V8 may move one that stands before
  // the loop into it, and repeat it for each name, which takes quadratic time.
  let backslash = 0;
  for (let previous = 0, at = text.indexOf(":"); at >= 0; previous = at, at = text.indexOf(":", at + 1)) {
    let quote = at - 1;
    let code = text.charCodeAt(quote);
    while (code <= SPACE) code = text.charCodeAt(--quote);
    if (code !== QUOTE) continue;
    // Two kinds of colon are certainly in a string: before a word that is no value, as in ":tada", and after an escaped quote.
    if (previous === quote - 1 && NO_VALUE.test(text.slice(at + 1, at + 6))) continue;
    if (backslash >= 0 && backslash < quote) {
      if (text.charCodeAt(quote - 1) === BACKSLASH && text.charCodeAt(quote - 2) !== BACKSLASH) continue;
      notes.hasEscapedName ||= hasEscape(text, quote);
      backslash = text.indexOf("\\", at);
    }
    count++;
    if (notes.unproved && isExactLongInteger(text, at)) notes.unproved--;
  }
  return count;
}

/** A literal that is too long has a run of digits a third of that length, and a probe lands well before its end. */
function mayHaveLongNumber(text: string): boolean {
  for (let at = 0; at < text.length; at += MAX_NUMBER_LENGTH >> 2) {
    let run = 0;
    while (isDigit(text.charCodeAt(at + run))) if (++run > MAX_NUMBER_LENGTH >> 4) return true;
  }
  return false;
}

function hasTooMany(text: string, bracket: string): boolean {
  let room = MAX_BRACKETS;
  // The count ends once the rest of the text is too short to matter.
  for (let at = 0; text.length - at > room; room--) {
    at = text.indexOf(bracket, at) + 1;
    if (!at || !room) return at > 0;
  }
  return false;
}

/**
 * The value of `text`, or REFUSED if it is not certain to be exact. So is any number past 2^53, unless the
 * caller `takesLongIntegers`: then `{"id":9007199254740992}` passes, and `{"id":9007199254740993}` doesn't.
 */
export function parseNatively(text: string, maxDepth: number, takesLongIntegers = false): unknown {
  // A level of objects takes four characters: `{"":`.
  if (hasTooMany(text, "[") || (text.length > 4 * MAX_BRACKETS && hasTooMany(text, "{"))) return REFUSED;
  try {
    const root = [JSON.parse(text)];
    const notes: Notes = { unproved: 0, hasEscapedName: false };
    const members = countMembers(root, maxDepth + 1, notes);
    if (notes.unproved && !takesLongIntegers) return REFUSED;
    // A repeated name is in the text twice, and in the value once. If the counts agree, no colon in a string was counted.
    if (countNames(text, notes) !== members || notes.unproved) return REFUSED;
    // Only few texts need a look at each name.
    if (notes.hasEscapedName && countMembers(root, maxDepth + 1, notes) !== members) return REFUSED;
    return text.length > MAX_NUMBER_LENGTH && mayHaveLongNumber(text) ? REFUSED : root[0];
  } catch {
    return REFUSED;
  }
}
