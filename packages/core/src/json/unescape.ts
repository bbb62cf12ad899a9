// Undoes the escapes of a string, on Node. It works in the scratch buffer, one chunk of the text at a time.
//
// The loops copy four characters at once, and step back if a quote, a backslash or a control character was among
// them. A zero follows the loaded chunk, so they stop there too. `| 0` spares them the engine's tests for overflow.

import { REFUSED } from "../issues/outcome.js";
import { QUOTE } from "./characters.js";
import { LONG_ESCAPE, longEscapeAt, shortEscapeAt } from "./escapes.js";
import { firstStop, type Scanner, stopsIn } from "./scanner.js";
import {
  CHUNK,
  loaded,
  loadUnits,
  type NodeBuffer,
  OUTPUT,
  resetScratch,
  scratchBytes,
  scratchUnits,
  scratchWords,
  UNITS,
} from "./scratch.js";

/** Loads the chunk of the byte view that has `scanner.end`, unless it is there already. */
function loadBytes(scanner: Scanner): void {
  // A callback may have read another text meanwhile.
  if (scanner.textId !== loaded.textId) scanner.textId = resetScratch();
  const { bytes, end, text } = scanner;
  if (end >= loaded.bytesFrom && end + LONG_ESCAPE <= loaded.bytesFrom + CHUNK) return;
  // A text that fits is loaded whole: if it is wide, making its byte view has left its units there.
  loaded.bytesFrom = text.length + LONG_ESCAPE <= CHUNK ? 0 : end;
  const part = bytes.subarray(loaded.bytesFrom, Math.min(loaded.bytesFrom + CHUNK, text.length));
  scratchBytes.set(part);
  scratchBytes[part.length] = 0;
}

/** Reads on from `scanner.end` in Latin-1 text, up to the closing quote, a fault or the chunk's end. Returns nothing at an escape beyond Latin-1. */
function narrowChunk(scanner: Scanner, scratch: NodeBuffer): string | undefined {
  let at = (scanner.end - loaded.bytesFrom) | 0;
  for (let to = OUTPUT; ; to = (to + 1) | 0) {
    let stops: number;
    for (; ; at = (at + 4) | 0, to = (to + 4) | 0) {
      const word = scratchWords.getInt32(at, true);
      scratchWords.setInt32(to, word, true);
      stops = stopsIn(word);
      if (stops !== 0) break;
    }
    const plain = firstStop(stops);
    at = (at + plain) | 0;
    to = (to + plain) | 0;
    let unit = shortEscapeAt(scratchBytes, at);
    if (unit >= 0) at = (at + 2) | 0;
    else {
      unit = longEscapeAt(scratchBytes, at);
      if (unit > 0xff) return undefined;
      if (unit < 0) {
        scanner.end = loaded.bytesFrom + at;
        return scratch.toString("latin1", OUTPUT, to);
      }
      at = (at + LONG_ESCAPE) | 0;
    }
    scratchBytes[to] = unit;
  }
}

/** The same for any text, at two bytes a character. */
function wideChunk(scanner: Scanner, scratch: NodeBuffer): string {
  if (loaded.unitsFrom !== loaded.bytesFrom) loadUnits(scanner.text, loaded.bytesFrom);
  let at = (scanner.end - loaded.bytesFrom) | 0;
  for (let to = OUTPUT; ; to = (to + 2) | 0) {
    let stops: number;
    for (; ; at = (at + 4) | 0, to = (to + 8) | 0) {
      const from = (UNITS + (at << 1)) | 0;
      const low = scratchWords.getInt32(from, true);
      const high = scratchWords.getInt32((from + 4) | 0, true);
      stops = stopsIn(scratchWords.getInt32(at, true));
      scratchWords.setInt32(to, low, true);
      scratchWords.setInt32((to + 4) | 0, high, true);
      if (stops !== 0) break;
    }
    const plain = firstStop(stops);
    at = (at + plain) | 0;
    to = (to + (plain << 1)) | 0;
    let unit = shortEscapeAt(scratchBytes, at);
    if (unit >= 0) at = (at + 2) | 0;
    else {
      unit = longEscapeAt(scratchBytes, at);
      if (unit < 0) {
        scanner.end = loaded.bytesFrom + at;
        return scratch.toString("utf16le", OUTPUT, to);
      }
      at = (at + LONG_ESCAPE) | 0;
    }
    scratchUnits[(to - UNITS) >> 1] = unit;
  }
}

/** `at` is at the opening quote. Sets `scanner.end`, or returns REFUSED. */
export function unescaped(scanner: Scanner, at: number, scratch: NodeBuffer): string | typeof REFUSED {
  let string = "";
  for (scanner.end = at + 1; scanner.bytes[scanner.end] !== QUOTE; ) {
    loadBytes(scanner);
    const chunk = (scanner.isWide ? undefined : narrowChunk(scanner, scratch)) ?? wideChunk(scanner, scratch);
    // No progress means a fault, such as a bad escape or the end of the text.
    if (!chunk) return REFUSED;
    string += chunk;
  }
  scanner.end++;
  return string;
}
