// Reads a number with a scanner, to the same bits as `JSON.parse` would. It returns NaN for a number that
// is malformed or unsafe: a symbol in its place would make the engine box every result.

import { DOT, isDigit, isExponent, MINUS, ZERO } from "./characters.js";
import { waives } from "./options.js";
import { type Scanner, skipNumber } from "./scanner.js";

/** Up to this many digits make an exact double. */
const EXACT_DIGITS = 15;
/** The greatest power of ten that a double holds exactly. */
const MAX_SCALE = 1e22;

export function scanNumber(scanner: Scanner, from: number): number {
  const { bytes } = scanner;
  const first = bytes[from] === MINUS ? from + 1 : from;
  let at = first;
  let digits = 0;
  let code = bytes[at] as number;
  for (; isDigit(code); code = bytes[++at] as number) digits = digits * 10 + (code - ZERO);
  if (at === first || (bytes[first] === ZERO && at > first + 1)) return Number.NaN;
  if (at - first > EXACT_DIGITS || isExponent(code)) return scanSlowly(scanner, from);
  scanner.end = at;
  if (code === DOT) {
    digits = withFraction(scanner, digits);
    if (!(digits >= 0)) return scanSlowly(scanner, from);
  }
  return first > from ? -digits : digits;
}

/** Reads the fraction that follows the integer part `whole`, and returns the full number, or NaN if its rounding is in doubt. */
function withFraction(scanner: Scanner, whole: number): number {
  const { bytes, words } = scanner;
  let at = scanner.end + 1;
  // All the digits, as an integer, are `high * shift + low`. Each of these is exact.
  let high = whole;
  let low = 0;
  let shift = 1;
  let scale = 1;
  for (; high < 1e11; at += 4) {
    // Four digits at once, if no byte is below 0 or above 9.
    const four = (words.getInt32(at, true) - 0x30303030) | 0;
    if ((four | (four + 0x76767676)) & 0x80808080) break;
    const pairs = (Math.imul(four, 10) + (four >> 8)) & 0xff00ff;
    high = high * 1e4 + ((pairs & 0xff) * 100 + (pairs >> 16));
    scale *= 1e4;
  }
  let code = bytes[at] as number;
  for (; isDigit(code) && high < 1e14; code = bytes[++at] as number) {
    high = high * 10 + (code - ZERO);
    scale *= 10;
  }
  for (; isDigit(code); code = bytes[++at] as number) {
    low = low * 10 + (code - ZERO);
    shift *= 10;
  }
  scale *= shift;
  if (scale === 1 || scale > MAX_SCALE || shift > 1e8 || isExponent(code)) return Number.NaN;
  scanner.end = at;
  if (shift === 1) return high / scale;
  // A rough quotient, and what its remainder adds, which is right to about 50 bits. If the sum rounds
  // the same way with a little more and a little less of that, the exact sum does too.
  const rough = high * shift;
  const quotient = rough / scale;
  const remainder = rough - quotient * scale - errorOf(quotient, scale);
  const correction = (remainder + (errorOf(high, shift) + low)) / scale;
  const sum = quotient + correction * (1 + 1e-12);
  return sum === quotient + correction * (1 - 1e-12) ? sum : Number.NaN;
}

/** The upper 26 bits of a double. */
function upper(number: number): number {
  const spread = number * (2 ** 27 + 1);
  return spread - (spread - number);
}

/** Exactly what the product of two doubles loses by rounding (Dekker, 1971). */
function errorOf(a: number, b: number): number {
  const highA = upper(a);
  const highB = upper(b);
  return highA * highB - a * b + highA * (b - highB) + (a - highA) * highB + (a - highA) * (b - highB);
}

function scanSlowly(scanner: Scanner, from: number): number {
  scanner.end = skipNumber(scanner, from);
  const literal = scanner.end < 0 ? "NaN" : scanner.text.slice(from, scanner.end);
  const number = Number(literal);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  scanner.risks++;
  const isSafe =
    waives(scanner.options, "unsafeIntegers", "round") ||
    !isInteger(scanner, from) ||
    `${number}` === literal;
  return isSafe && Number.isFinite(number) ? number : Number.NaN;
}

/** Whether the number from `from` to `scanner.end` has nothing but digits after its sign. */
export function isInteger({ bytes, end }: Scanner, from: number): boolean {
  for (let at = from + 1; at < end; at++) if (!isDigit(bytes[at] as number)) return false;
  return true;
}
