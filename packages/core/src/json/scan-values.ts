// Reads values with a scanner. Each function sets `scanner.end`, or returns REFUSED.

import { REFUSED } from "../issues/outcome.js";
import {
  BYTE_ORDER_MARK,
  CLOSE_OBJECT,
  COMMA,
  isDigit,
  MINUS,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
} from "./characters.js";
import type { ReadOptions } from "./options.js";
import { Reader } from "./reader.js";
import { isInteger, scanNumber } from "./scan-number.js";
import { parseScanned, scanString } from "./scan-string.js";
import { NULL, Scanner, skipBlanks, skipColon, skipNumber, skipValue, TRUE } from "./scanner.js";
import { Source } from "./source.js";

type Refused = typeof REFUSED;

export function scanBigInt(scanner: Scanner, from: number): bigint | Refused {
  scanner.end = skipNumber(scanner, from);
  return scanner.end < 0 || !isInteger(scanner, from)
    ? REFUSED
    : BigInt(scanner.text.slice(from, scanner.end));
}

export const sourceOf = (scanner: Scanner): Source => (scanner.source ??= new Source(scanner.text));

/** Any value, as the `Reader` would read it. One that adds to `risks` is indeed left to the `Reader`. */
export function scanValue(scanner: Scanner, at: number, depth: number): unknown {
  const { risks } = scanner;
  const code = scanner.bytes[at] as number;
  if (code === QUOTE) return scanString(scanner, at);
  const end = skipValue(scanner, at, depth);
  if (end < 0) return REFUSED;
  scanner.end = end;
  if (scanner.risks !== risks) return new Reader(sourceOf(scanner), scanner.options ?? {}, at).read(true);
  if (isDigit(code) || code === MINUS) return scanNumber(scanner, at);
  // The text is known to hold nothing that the engine's own parser would lose.
  if (code === OPEN_OBJECT || code === OPEN_ARRAY) return parseScanned(scanner, at);
  const word = scanner.words.getInt32(at, true);
  return word === NULL ? null : word === TRUE;
}

/** Looks ahead for a tag: the scalar in the member `name`, if that is among the first `reach` members of the object at `from`. */
export function peekMember(
  scanner: Scanner,
  from: number,
  depth: number,
  name: string,
  reach: number,
): unknown {
  const { bytes, words } = scanner;
  let at = bytes[from] === OPEN_OBJECT ? skipBlanks(bytes, words, from + 1) : from;
  for (let seen = 0; seen < reach && at > from && bytes[at] !== CLOSE_OBJECT; seen++) {
    const found = scanString(scanner, at);
    at = found === REFUSED ? -1 : skipColon(scanner, scanner.end);
    if (at < 0) break;
    if (found === name) {
      // A `null` may count as missing, and the interpreter knows what a long integer means.
      const { risks } = scanner;
      const tag = scanValue(scanner, at, scanner.maxDepth);
      return scanner.risks === risks ? (tag ?? REFUSED) : REFUSED;
    }
    at = seen + 1 < reach ? skipValue(scanner, at, depth + 1) : -1;
    if (at >= 0) at = skipBlanks(bytes, words, at);
    at = bytes[at] === COMMA ? skipBlanks(bytes, words, at + 1) : -1;
  }
  return REFUSED;
}

/** Calls `read` at the start of a text, and refuses its result unless only blanks follow the value. */
export function scanDocument<Limited extends { readonly maxDepth: number }>(
  text: string,
  options: ReadOptions | undefined,
  read: (scanner: Scanner, at: number, depth: number, cx: Limited) => unknown,
  cx: Limited,
): unknown {
  const scanner = Scanner.over(text);
  const { bytes, words } = scanner;
  scanner.maxDepth = cx.maxDepth;
  scanner.options = options;
  try {
    const value = read(
      scanner,
      skipBlanks(bytes, words, text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0),
      0,
      cx,
    );
    return value !== REFUSED && skipBlanks(bytes, words, scanner.end) === text.length ? value : REFUSED;
  } catch {
    // Too deep, or a callback threw, perhaps on text that proves not to be JSON. The interpreter will tell.
    return REFUSED;
  } finally {
    scanner.release();
  }
}
