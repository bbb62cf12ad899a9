// Reads values with a scanner. Each function sets `scanner.end`, or returns REFUSED.

import { REFUSED } from "../issues/outcome.js";
import {
  BYTE_ORDER_MARK,
  CLOSE_OBJECT,
  COMMA,
  excerpt,
  isDigit,
  MINUS,
  OPEN_OBJECT,
  QUOTE,
} from "./characters.js";
import { parseNatively } from "./native.js";
import { Reader } from "./reader.js";
import { Scanner, skipBlanks, skipColon, skipNumber, skipString, skipValue } from "./scanner.js";
import type { Source } from "./source.js";

type Refused = typeof REFUSED;

/** Up to this many digits make an exact double, and so does dividing it by a power of ten. */
const EXACT_DIGITS = 15;

export function scanString(scanner: Scanner, at: number): string | Refused {
  const end = scanner.bytes[at] === QUOTE ? skipString(scanner, at) : -1;
  if (end < 0) return REFUSED;
  scanner.end = end;
  return scanner.escaped ? JSON.parse(scanner.text.slice(at, end)) : excerpt(scanner.text, at + 1, end - 1);
}

/** Refuses with NaN, which keeps the result a number, and refuses unsafe numbers too. */
export function scanNumber(scanner: Scanner, from: number): number {
  const { bytes } = scanner;
  const first = bytes[from] === MINUS ? from + 1 : from;
  let at = first;
  let digits = 0;
  let scale = 1;
  let code = bytes[at] as number;
  for (; isDigit(code); code = bytes[++at] as number) digits = digits * 10 + (code - 48);
  if (at === first || (bytes[first] === 48 && at > first + 1)) return Number.NaN;
  if (code === 46) {
    for (code = bytes[++at] as number; isDigit(code); code = bytes[++at] as number) {
      digits = digits * 10 + (code - 48);
      scale *= 10;
    }
    if (scale === 1) return Number.NaN;
  }
  if (at - first > EXACT_DIGITS || (code | 32) === 101) return scanLongNumber(scanner, from);
  scanner.end = at;
  if (scale > 1) digits /= scale;
  return first > from ? -digits : digits;
}

function scanLongNumber(scanner: Scanner, from: number): number {
  scanner.end = skipNumber(scanner, from);
  const literal = scanner.end < 0 ? "NaN" : scanner.text.slice(from, scanner.end);
  const number = Number(literal);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  return Number.isFinite(number) && (`${number}` === literal || hasMoreThanDigits(scanner, from))
    ? number
    : Number.NaN;
}

function hasMoreThanDigits({ bytes, end }: Scanner, from: number): boolean {
  for (let at = from + 1; at < end; at++) if (!isDigit(bytes[at] as number)) return true;
  return false;
}

export function scanBigInt(scanner: Scanner, from: number): bigint | Refused {
  scanner.end = skipNumber(scanner, from);
  return scanner.end < 0 || hasMoreThanDigits(scanner, from)
    ? REFUSED
    : BigInt(scanner.text.slice(from, scanner.end));
}

/** Any value, as the reader would read it. Sets `risky`, and if it does, the flags of the source. */
export function scanValue(scanner: Scanner, at: number, depth: number, source: () => Source): unknown {
  scanner.risky = false;
  if (scanner.bytes[at] === QUOTE) return scanString(scanner, at);
  // Only a document's own value is outside every container, and it ends with the text.
  const whole = depth ? undefined : parseNatively(scanner.text, scanner.maxDepth);
  scanner.end = scanner.text.length;
  if (whole !== undefined) return whole;
  const end = skipValue(scanner, at, depth);
  if (end < 0) return REFUSED;
  scanner.end = end;
  // The text is known to hold nothing that the engine's own parser would lose.
  if (!scanner.risky) return JSON.parse(scanner.text.slice(at, end));
  return new Reader(source(), { maxDepth: scanner.maxDepth }, at).read(true);
}

/** The string, number or boolean in the member `name`, if it is among the first `reach` of the object at `from`. */
export function peekMember(
  scanner: Scanner,
  from: number,
  depth: number,
  name: string,
  reach: number,
): unknown {
  const { bytes } = scanner;
  let at = bytes[from] === OPEN_OBJECT ? skipBlanks(bytes, from + 1) : from;
  for (let seen = 0; seen < reach && at > from && bytes[at] !== CLOSE_OBJECT; seen++) {
    const found = scanString(scanner, at);
    at = found === REFUSED ? -1 : skipColon(bytes, scanner.end);
    if (at < 0) break;
    if (found === name) {
      if (bytes[at] === QUOTE) return scanString(scanner, at);
      return bytes[at] === 116 ? true : bytes[at] === 102 ? false : scanNumber(scanner, at);
    }
    at = seen + 1 < reach ? skipValue(scanner, at, depth + 1) : -1;
    if (at >= 0) at = skipBlanks(bytes, at);
    at = bytes[at] === COMMA ? skipBlanks(bytes, at + 1) : -1;
  }
  return REFUSED;
}

/** Has `read` read the one value of a text. */
export function scanDocument<Extra>(
  text: string,
  maxDepth: number,
  read: (scanner: Scanner, at: number, depth: number, extra: Extra) => unknown,
  extra: Extra,
): unknown {
  const scanner = Scanner.over(text, maxDepth);
  try {
    const value = read(
      scanner,
      skipBlanks(scanner.bytes, text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0),
      0,
      extra,
    );
    return value !== REFUSED && skipBlanks(scanner.bytes, scanner.end) === text.length ? value : REFUSED;
  } catch {
    // Too deep, or a callback threw, perhaps on text that proves not to be JSON. The reference will tell.
    return REFUSED;
  } finally {
    scanner.release();
  }
}
