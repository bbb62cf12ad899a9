// The scanner reads a shadow of the text, with one byte for each UTF-16 unit, so that an offset is the same
// in both. ASCII stands for itself, and any other unit has a byte of 0x80 or more.

/** Text is encoded in pieces of this length: most are all ASCII, and then the encoder's output is the shadow. */
const PIECE = 1 << 12;
/** The room that a shadow needs after the text's end: for a piece in UTF-8, and for the zeros that follow. */
export const SLACK = 4 * PIECE;

const HIGH_BITS = 0x80808080 | 0;

let encoder: TextEncoder | undefined;

export const shadowOf = (unit: number): number => (unit < 0x80 ? unit : (unit ^ (unit >> 7)) | 0x80) & 0xff;

/** Turns the UTF-8 of the units from `start` to `end`, which is in place and longer by `excess`, into their shadow. */
function narrow(
  text: string,
  bytes: Uint8Array,
  words: DataView,
  start: number,
  end: number,
  excess: number,
): void {
  let from = start;
  let to = start;
  while (from - to < excess) {
    // A short run of ASCII is moved word by word, and the rest of a long one by a single call.
    let moved = 0;
    for (let word = words.getInt32(from, true); moved < 8 && !(word & HIGH_BITS); moved++) {
      words.setInt32(to, word, true);
      from += 4;
      to += 4;
      word = words.getInt32(from, true);
    }
    if (moved === 8) {
      const run = from;
      while (!((words.getInt32(from, true) | words.getInt32(from + 4, true)) & HIGH_BITS)) from += 8;
      bytes.copyWithin(to, run, from);
      to += from - run;
    }
    let lead = bytes[from] as number;
    for (; lead < 0x80; lead = bytes[++from] as number) bytes[to++] = lead;
    for (; lead >= 0x80 && to < end; lead = bytes[from] as number) {
      from += lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      bytes[to] = shadowOf(text.charCodeAt(to++));
      if (lead >= 0xf0) bytes[to] = shadowOf(text.charCodeAt(to++));
    }
  }
  bytes.copyWithin(to, from, end + excess);
}

/** `utf8` is the text's encoding, if that is at hand. `bytes` must hold the longer of the two, and SLACK. */
export function castShadow(
  text: string,
  utf8: Uint8Array | undefined,
  bytes: Uint8Array,
  words: DataView,
): void {
  const { length } = text;
  if (utf8) {
    bytes.set(utf8);
    if (utf8.length > length) narrow(text, bytes, words, 0, length, utf8.length - length);
  } else {
    encoder ??= new TextEncoder();
    for (let at = 0; at < length; at += PIECE) {
      const { read, written } = encoder.encodeInto(
        text.slice(at, at + PIECE),
        at ? bytes.subarray(at) : bytes,
      );
      if (written > read) narrow(text, bytes, words, at, at + read, written - read);
    }
  }
  words.setFloat64(length, 0);
}
