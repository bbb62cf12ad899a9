// Reads strings with a scanner. None of them keeps a long text alive.

import { REFUSED } from "../issues/outcome.js";
import { excerpt, QUOTE, SHORTEST_VIEW, SMALL_TEXT } from "./characters.js";
import { nextStop, type Scanner, skipString } from "./scanner.js";
import { unescaped } from "./unescape.js";
import { bench } from "./workbench.js";

const WINDOW = 400;
/** In a longer text beyond Latin-1, collecting windows of two bytes a character costs more than sharing them saves. */
const MAX_WIDE_SHARED = 1 << 16;
/** A call of the engine's parser costs as much as this many characters. */
const CALL_COST = 40;

/**
 * Like `excerpt`, but neighbouring strings share one copy, since each copy is a slow call. So a string keeps
 * at most a window alive, and all the windows are at most four times as long as all the strings.
 */
function partOf(scanner: Scanner, start: number, end: number): string {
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

/** Has the engine parse the valid value from `at` to `scanner.end`. */
export function leaveToEngine(scanner: Scanner, at: number): unknown {
  scanner.left += scanner.end - at + CALL_COST;
  return JSON.parse(scanner.text.slice(at, scanner.end));
}

function scanEscaped(scanner: Scanner, at: number): string | typeof REFUSED {
  if (bench) return unescaped(scanner, at, bench);
  scanner.end = skipString(scanner, at);
  return scanner.end < 0 ? REFUSED : (leaveToEngine(scanner, at) as string);
}

/** Sets `scanner.end`, or returns REFUSED. */
export function scanString(scanner: Scanner, at: number): string | typeof REFUSED {
  const { bytes } = scanner;
  if (bytes[at] !== QUOTE) return REFUSED;
  const stop = nextStop(scanner.words, at + 1);
  if (bytes[stop] !== QUOTE) return scanEscaped(scanner, at);
  scanner.end = stop + 1;
  return partOf(scanner, at + 1, stop);
}
