// Reads a whole document with the engine's parser, and then proves that it lost nothing. That is quicker
// than scanning where there is no structure to read by, or where the scanner would leave most of the text to the engine.
import { REFUSED } from "../issues/outcome.js";
import { BACKSLASH, COLON, isDigit, QUOTE, SPACE } from "./characters.js";
import { MAX_NUMBER_LENGTH } from "./options.js";

/** The engine knows no limit on depth, so it gets no long text with more of either opening bracket. */
const MAX_BRACKETS = 1 << 15;
const NO_VALUE = /^(?!true|false|null)[a-z+]/;

/** The length of the text, less that of the strings that `countMembers` has met. */
let unexplained = 0;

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
    for (let i = 0; i < value.length; i++) count += countMembers(value[i], room - 1, escapes);
    return count;
  }
  for (const name in value) {
    if (name === "__proto__" || (escapes && mayBeMisread(name))) return Number.NaN;
    const member = (value as Record<string, unknown>)[name];
    if (typeof member === "string") unexplained -= member.length;
    else count += countMembers(member, room - 1, escapes);
    count++;
  }
  return count;
}

/** At least the number of names in the text: the colon after each follows its closing quote. */
function countNames(text: string): number {
  let count = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) {
    let quote = at - 1;
    let code = text.charCodeAt(quote);
    while (code <= SPACE) code = text.charCodeAt(--quote);
    if (code !== QUOTE) continue;
    // Two kinds of colon are certainly in a string: after an escaped quote, and before a word that is no value, as in ":tada".
    const before = text.charCodeAt(quote - 1);
    if (before === BACKSLASH && text.charCodeAt(quote - 2) !== BACKSLASH) continue;
    if (before !== COLON || !NO_VALUE.test(text.slice(at + 1, at + 6))) count++;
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
  let count = 0;
  for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1))
    if (++count > MAX_BRACKETS) return true;
  return false;
}

/** The value of `text`, or REFUSED if it is not certain to be exact. */
export function parseNatively(text: string, maxDepth: number): unknown {
  // An enumerable property on the prototype would be counted, and could hide a repeated name.
  for (const _ in {}) return REFUSED;
  if (text.length > 32 * MAX_BRACKETS && (hasTooMany(text, "[") || hasTooMany(text, "{"))) return REFUSED;
  try {
    const value = JSON.parse(text);
    unexplained = text.length;
    if (countMembers(value, maxDepth, text.includes("\\")) !== countNames(text)) return REFUSED;
    return unexplained > MAX_NUMBER_LENGTH && mayHaveLongNumber(text) ? REFUSED : value;
  } catch {
    return REFUSED;
  }
}
