// Reads strings with a scanner. None of them keeps a long text alive.

import { REFUSED } from "../issues/outcome.js";
import { excerpt, QUOTE, SHORTEST_VIEW, SMALL_TEXT } from "./characters.js";
import { nextStop, type Scanner, skipString } from "./scanner.js";
import { scratch } from "./scratch.js";
import { unescaped } from "./unescape.js";

const WINDOW = 400;
/** A longer text beyond Latin-1 gets no windows: at two bytes a character, they cost the garbage collector more than they save. */
const MAX_WIDE_SHARED = 1 << 16;

/**
 * Like `excerpt`, but quicker: a "window" of the text is copied once, and the strings within it are slices of that
 * copy. So a string keeps at most one window alive. The `allowance` holds all windows to four times all strings.
 */
function sharedExcerpt(scanner: Scanner, start: number, end: number): string {
  const { text } = scanner;
  if (end - start < SHORTEST_VIEW || text.length <= SMALL_TEXT) return text.slice(start, end);
  if (text.length > MAX_WIDE_SHARED && scanner.isWide) return excerpt(text, start, end);
  scanner.allowance += 4 * (end - start);
  if (start < scanner.windowStart || end > scanner.windowStart + scanner.window.length) {
    const length = Math.max(end - start, scanner.allowance < WINDOW ? 0 : WINDOW);
    scanner.allowance -= length;
    scanner.window = excerpt(text, start, start + length);
    scanner.windowStart = start;
  }
  return scanner.window.slice(start - scanner.windowStart, end - scanner.windowStart);
}

/** `JSON.parse` of the value from `at` to `scanner.end`, which the scanner has checked. */
export const parseScanned = (scanner: Scanner, at: number): unknown =>
  JSON.parse(scanner.text.slice(at, scanner.end));

function scanEscaped(scanner: Scanner, at: number): string | typeof REFUSED {
  if (scratch) return unescaped(scanner, at, scratch);
  scanner.end = skipString(scanner, at);
  return scanner.end < 0 ? REFUSED : (parseScanned(scanner, at) as string);
}

/** Sets `scanner.end`, or returns REFUSED. */
export function scanString(scanner: Scanner, at: number): string | typeof REFUSED {
  const { bytes } = scanner;
  if (bytes[at] !== QUOTE) return REFUSED;
  const stop = nextStop(scanner.words, at + 1);
  if (bytes[stop] !== QUOTE) return scanEscaped(scanner, at);
  scanner.end = stop + 1;
  return sharedExcerpt(scanner, at + 1, stop);
}
