import { BACKSLASH, LETTER_U } from "./characters.js";

export const LONG_ESCAPE = 6;

/** A table from a character's code to what `read` returns for that character, with -1 for NaN. */
const tableOf = (read: (character: string) => number): Int8Array =>
  Int8Array.from({ length: 256 }, (_, code) => {
    const value = read(String.fromCharCode(code));
    return value >= 0 ? value : -1;
  });

const SHORT = /* @__PURE__ */ tableOf((letter) => '"\\/\b\f\n\r\t'.charCodeAt('"\\/bfnrt'.indexOf(letter)));
const HEX = /* @__PURE__ */ tableOf((digit) => Number.parseInt(digit, 16));

// Each of these two gives the unit that the escape at `at` stands for, or less than 0 if it is not of that kind.

export const shortEscapeAt = (bytes: Uint8Array, at: number): number =>
  bytes[at] === BACKSLASH ? (SHORT[bytes[at + 1] as number] as number) : -1;

export function longEscapeAt(bytes: Uint8Array, at: number): number {
  if (bytes[at] !== BACKSLASH || bytes[at + 1] !== LETTER_U) return -1;
  let unit = 0;
  for (let i = 2; i < LONG_ESCAPE; i++) unit = (unit << 4) | (HEX[bytes[at + i] as number] as number);
  return unit;
}

export const skipEscape = (bytes: Uint8Array, at: number): number =>
  shortEscapeAt(bytes, at) >= 0 ? at + 2 : longEscapeAt(bytes, at) >= 0 ? at + LONG_ESCAPE : -1;
