// The scanner reads a shadow of the text, with one byte for each UTF-16 unit, so that an offset is the same
// in both. Latin-1 stands for itself, and any other unit is 0xff.

/** Text is copied in pieces of this length, which stay in the cache. */
const PIECE = 1 << 13;
/** The room that a shadow needs after the text's end: for a piece in UTF-8, and for the zeros that follow. */
export const SLACK = 4 * PIECE;

/** Writes the shadow of a text. */
export type Caster = (text: string) => void;

/** The little of Node's `Buffer` that is used here. */
interface Buffers {
  from(memory: ArrayBufferLike): {
    write(text: string, at: number, encoding: string): void;
    ucs2Write?: unknown;
  };
}

/** The engine answers this at once for a string that it holds in one byte a character. */
const WIDE = /[^\0-\xff]/;

function isWide(text: string): boolean {
  // The engine keeps the subject of the last match alive, so another match follows.
  return WIDE.test(text) && WIDE.test("\u0100");
}

/** A `Buffer` copies a string's units as they are, and a clamping array narrows them: ten times as fast as encoding. */
function byCopying(memory: ArrayBufferLike): Caster | undefined {
  const units = new Uint16Array(PIECE);
  const { Buffer } = globalThis as { Buffer?: Buffers };
  const [narrow, wide] = [Buffer?.from(memory), Buffer?.from(units.buffer)];
  // The stand-ins for browsers, which are slow, lack this method.
  if (!narrow || !wide?.ucs2Write) return undefined;
  wide.write("a", 0, "utf16le");
  const isLittleEndian = units[0] === 0x61;
  if (!isLittleEndian) return undefined;
  const clamped = new Uint8ClampedArray(memory);
  return (text) => {
    if (!isWide(text)) return narrow.write(text, 0, "latin1");
    for (let at = 0; at < text.length; at += PIECE) {
      const piece = text.slice(at, at + PIECE);
      wide.write(piece, 0, "utf16le");
      clamped.set(piece.length < PIECE ? units.subarray(0, piece.length) : units, at);
    }
  };
}

/** Most pieces are all ASCII, and then their UTF-8 is their shadow. */
export function byEncoding(memory: ArrayBufferLike): Caster {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(memory);
  return (text) => {
    for (let at = 0; at < text.length; at += PIECE) {
      const { read, written } = encoder.encodeInto(
        text.slice(at, at + PIECE),
        at ? bytes.subarray(at) : bytes,
      );
      if (written > read) for (let i = at; i < at + read; i++) bytes[i] = Math.min(text.charCodeAt(i), 0xff);
    }
  };
}

/** `memory` must hold the text and SLACK. */
export const casterInto = (memory: ArrayBufferLike): Caster => byCopying(memory) ?? byEncoding(memory);
