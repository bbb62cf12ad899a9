// Reads a string that has escapes, on the workbench, a piece at a time.
//
// A piece ends at a quote, at anything invalid, or at the zero after the part of the shadow that is held.
// The loops copy four characters before they know how many count. `| 0` spares them the tests for overflow.

import { REFUSED } from "../issues/outcome.js";
import { QUOTE } from "./characters.js";
import { LONG_ESCAPE, longEscapeAt, shortEscapeAt } from "./escapes.js";
import { before, type Scanner, stopsIn } from "./scanner.js";
import {
  benchBytes,
  benchUnits,
  benchWords,
  clearBench,
  held,
  holdUnits,
  type NodeBuffer,
  OUTPUT,
  PIECE,
  UNITS,
} from "./workbench.js";

/** Makes sure that the part of the shadow around `scanner.end` is held. */
function holdShadow(scanner: Scanner): void {
  // A callback may have read another text meanwhile.
  if (scanner.onBench !== held.text) scanner.onBench = clearBench();
  const { bytes, end, text } = scanner;
  if (end >= held.shadow && end + LONG_ESCAPE <= held.shadow + PIECE) return;
  // The units of a wide text that is one piece are there already.
  held.shadow = text.length + LONG_ESCAPE <= PIECE ? 0 : end;
  const part = bytes.subarray(held.shadow, Math.min(held.shadow + PIECE, text.length));
  benchBytes.set(part);
  benchBytes[part.length] = 0;
}

/** For text in Latin-1. Gives nothing if an escape stands for a character beyond it. */
function narrowPiece(scanner: Scanner, bench: NodeBuffer): string | undefined {
  let at = (scanner.end - held.shadow) | 0;
  for (let to = OUTPUT; ; to = (to + 1) | 0) {
    let stops: number;
    for (; ; at = (at + 4) | 0, to = (to + 4) | 0) {
      const word = benchWords.getInt32(at, true);
      benchWords.setInt32(to, word, true);
      stops = stopsIn(word);
      if (stops !== 0) break;
    }
    const plain = before(stops);
    at = (at + plain) | 0;
    to = (to + plain) | 0;
    let unit = shortEscapeAt(benchBytes, at);
    if (unit >= 0) at = (at + 2) | 0;
    else {
      unit = longEscapeAt(benchBytes, at);
      if (unit > 0xff) return undefined;
      if (unit < 0) {
        scanner.end = held.shadow + at;
        return bench.latin1Slice(OUTPUT, to);
      }
      at = (at + LONG_ESCAPE) | 0;
    }
    benchBytes[to] = unit;
  }
}

function widePiece(scanner: Scanner, bench: NodeBuffer): string {
  if (held.units !== held.shadow) holdUnits(scanner.text, held.shadow);
  let at = (scanner.end - held.shadow) | 0;
  for (let to = OUTPUT; ; to = (to + 2) | 0) {
    let stops: number;
    for (; ; at = (at + 4) | 0, to = (to + 8) | 0) {
      const from = (UNITS + (at << 1)) | 0;
      const low = benchWords.getInt32(from, true);
      const high = benchWords.getInt32((from + 4) | 0, true);
      stops = stopsIn(benchWords.getInt32(at, true));
      benchWords.setInt32(to, low, true);
      benchWords.setInt32((to + 4) | 0, high, true);
      if (stops !== 0) break;
    }
    const plain = before(stops);
    at = (at + plain) | 0;
    to = (to + (plain << 1)) | 0;
    let unit = shortEscapeAt(benchBytes, at);
    if (unit >= 0) at = (at + 2) | 0;
    else {
      unit = longEscapeAt(benchBytes, at);
      if (unit < 0) {
        scanner.end = held.shadow + at;
        return bench.ucs2Slice(OUTPUT, to);
      }
      at = (at + LONG_ESCAPE) | 0;
    }
    benchUnits[(to - UNITS) >> 1] = unit;
  }
}

/** `at` is at the opening quote. Sets `scanner.end`, or returns REFUSED. */
export function unescaped(scanner: Scanner, at: number, bench: NodeBuffer): string | typeof REFUSED {
  let string = "";
  for (scanner.end = at + 1; scanner.bytes[scanner.end] !== QUOTE; ) {
    holdShadow(scanner);
    const piece = (scanner.isWide ? undefined : narrowPiece(scanner, bench)) ?? widePiece(scanner, bench);
    if (!piece) return REFUSED;
    string += piece;
  }
  scanner.end++;
  return string;
}
