// The scanner reads a byte view of the text, which has one byte for each UTF-16 unit, so that an offset is the same in
// both. Latin-1 stands for itself, and any other unit is 0xff: `"é語"` is 22 e9 ff 22. JSON's syntax is all ASCII.

import { CHUNK, loadUnits, scratchUnits } from "./scratch.js";

/** Text is encoded in chunks of this length: most are all ASCII, and then their UTF-8 is their byte view. */
const ENCODING_CHUNK = 0x1000;
/** The room that a byte view needs after the text's end: enough for one such chunk in UTF-8, and the zeros that follow. */
export const SLACK = 0x4000;

/** V8 answers this without a search for a string that it holds in one byte a character. */
const WIDE = /[^\0-\xff]/;

/** Whether the text goes beyond Latin-1. `RegExp.input` would keep a text that matched alive, so a second match replaces it. */
export const isWide = (text: string): boolean => WIDE.test(text) && WIDE.test("\u0100");

/** In Chromium, each call of the encoder has a fixed cost that is more than that of a loop over a shorter text. */
const SHORTEST_ENCODED = 128;

let encoder: TextEncoder | undefined;

/** The way for any runtime. An encoder does the chunks that are all ASCII, and a loop the others and a short text. */
export function fillByEncoding(text: string, bytes: Uint8Array): void {
  encoder ??= new TextEncoder();
  let encodes = text.length >= SHORTEST_ENCODED;
  for (let at = 0; at < text.length; at += ENCODING_CHUNK) {
    const end = Math.min(at + ENCODING_CHUNK, text.length);
    // Encoding other text is slow and in vain, so the encoder is tried only if the last chunk was ASCII.
    const written =
      encodes && encoder.encodeInto(text.slice(at, end), at ? bytes.subarray(at) : bytes).written;
    if (written === end - at) continue;
    let bits = 0;
    for (let i = at; i < end; i++) {
      const unit = text.charCodeAt(i);
      bits |= unit;
      bytes[i] = Math.min(unit, 0xff);
    }
    encodes = bits < 0x80;
  }
}

/** Node's way for text beyond Latin-1. A `Uint8ClampedArray` stores any larger unit as 0xff. */
export function fillByClamping(text: string, bytes: Uint8ClampedArray): void {
  for (let at = 0; at < text.length; at += CHUNK) {
    loadUnits(text, at);
    bytes.set(scratchUnits.subarray(0, Math.min(CHUNK, text.length - at)), at);
  }
}
