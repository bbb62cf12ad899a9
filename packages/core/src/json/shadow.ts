// The scanner reads a shadow of the text, with one byte for each UTF-16 unit, so that an offset is the same
// in both. Latin-1 stands for itself, and any other unit is 0xff.

import { benchUnits, holdUnits, PIECE } from "./workbench.js";

/** Text is encoded in pieces of this length: most are all ASCII, and then their UTF-8 is their shadow. */
const ENCODED = 0x1000;
/** The room that a shadow needs after the text's end: four pieces, for one in UTF-8 and the zeros that follow. */
export const SLACK = 0x4000;

/** The engine answers this at once for a string that it holds in one byte a character. */
const WIDE = /[^\0-\xff]/;

/** Whether the text goes beyond Latin-1. The engine keeps the subject of the last match alive, so another follows. */
export const isWide = (text: string): boolean => WIDE.test(text) && WIDE.test("\u0100");

let encoder: TextEncoder | undefined;

export function castByEncoding(text: string, bytes: Uint8Array): void {
  encoder ??= new TextEncoder();
  for (let at = 0; at < text.length; at += ENCODED) {
    const { read, written } = encoder.encodeInto(
      text.slice(at, at + ENCODED),
      at ? bytes.subarray(at) : bytes,
    );
    if (written > read) for (let i = at; i < at + read; i++) bytes[i] = Math.min(text.charCodeAt(i), 0xff);
  }
}

/** For wide text, whose units the clamping array narrows. */
export function castByClamping(text: string, bytes: Uint8ClampedArray): void {
  for (let at = 0; at < text.length; at += PIECE) {
    holdUnits(text, at);
    bytes.set(benchUnits.subarray(0, Math.min(PIECE, text.length - at)), at);
  }
}
