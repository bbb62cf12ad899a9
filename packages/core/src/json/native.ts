// Reads a whole document with the engine's parser, and then proves that it lost nothing. That is
// quicker than scanning first, but only safe for a short text: the engine knows no limit on depth.
import { BACKSLASH, COLON, isDigit, QUOTE, SPACE } from "./characters.js";
import { MAX_NUMBER_LENGTH } from "./options.js";

const LONGEST_TEXT = 1 << 16;
const NO_VALUE = /^(?!true|false|null)[a-z+]/;

/**
 * V8 in Node 24 can take a name with an escape for an earlier object's name that has a backslash:
 * after `{"\\":1}`, it reads `{"\n":1}` as that. So no such name is trusted.
 */
const mayBeMisread = (name: string): boolean => name.includes("\\");

/** The members in `value`, or NaN if it is too deep, or has a name or a number that needs the reader. */
function countMembers(value: unknown, room: number, escapes: boolean): number {
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? 0 : Number.NaN;
  if (typeof value !== "object" || value === null) return 0;
  if (room <= 0) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (const element of value) count += countMembers(element, room - 1, escapes);
    return count;
  }
  for (const name in value) {
    if (name === "__proto__" || (escapes && mayBeMisread(name))) return Number.NaN;
    const member = (value as Record<string, unknown>)[name];
    count += typeof member === "string" ? 1 : 1 + countMembers(member, room - 1, escapes);
  }
  return count;
}

/** At least the number of names in the text: the colon after each follows its closing quote. */
function countNames(text: string): number {
  let count = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) {
    let quote = at - 1;
    while (text.charCodeAt(quote) <= SPACE) quote--;
    if (text.charCodeAt(quote) !== QUOTE) continue;
    // Two kinds of colon are certainly in a string: after an escaped quote, and before a word that is no value, as in ":tada".
    const before = text.charCodeAt(quote - 1);
    if (before === BACKSLASH && text.charCodeAt(quote - 2) !== BACKSLASH) continue;
    if (before !== COLON || !NO_VALUE.test(text.slice(at + 1, at + 6))) count++;
  }
  return count;
}

/** A literal that is too long has a run of digits a quarter of that length, and so holds two neighbouring probes. */
function mayHaveLongNumber(text: string): boolean {
  const step = MAX_NUMBER_LENGTH >> 3;
  for (let at = 0; at + step < text.length; at += step) {
    let run = 0;
    while (run <= step && isDigit(text.charCodeAt(at + run))) run++;
    if (run > step) return true;
  }
  return false;
}

/** The value of `text`, or `undefined` if it is not certain to be exact. */
export function parseNatively(text: string, maxDepth: number): unknown {
  // An enumerable property on the prototype would be counted, and could hide a repeated name.
  if (text.length > LONGEST_TEXT || Object.keys(Object.prototype).length || mayHaveLongNumber(text))
    return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  return countMembers(value, maxDepth, text.includes("\\")) === countNames(text) ? value : undefined;
}
