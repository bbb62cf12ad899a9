// Turns chunks into text, wherever they were cut. Invalid bytes are marked and don't stop it, so that
// they cost only the record that they are in.
import type { Issue } from "../issues/issue.js";
import { because } from "../issues/issues.js";
import { decodable, describeDamage, findDamage, toText, wellFormed } from "../json/encoding.js";

/** Some of a stream's text. */
export interface Piece {
  readonly text: string;
  /** Set if the first character stands for invalid bytes. */
  readonly damage?: string | undefined;
  /** Set if the stream is no text at all. */
  readonly refusal?: Issue | undefined;
}

/** A longer chunk is taken in parts, which bounds the text that is in memory. */
const LONGEST_PIECE = 1 << 16;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

const ARCHIVES: readonly (readonly [string, readonly number[]])[] = [
  ["gzip", [0x1f, 0x8b]],
  ["Zstandard", [0x28, 0xb5, 0x2f, 0xfd]],
  ["zip", [0x50, 0x4b, 3, 4]],
];

const has = (bytes: Uint8Array, at: number, expected: readonly number[]): boolean =>
  expected.every((byte, i) => bytes[at + i] === byte);

export const compressed = (format: string): Issue =>
  because("invalid_encoding", `The stream is compressed with ${format}; decompress it first`);

/** Why a stream that starts with these bytes can't be read. */
function refusalOf(head: Uint8Array): Issue | undefined {
  const archive = ARCHIVES.find(([, magic]) => has(head, 0, magic));
  if (archive) return compressed(archive[0]);
  // An encoding that is not read gives no text, while a character that is cut off gives some.
  const decoded = toText(head.subarray(0, 4), Number.POSITIVE_INFINITY);
  return typeof decoded === "string" || decoded.text ? undefined : decoded.issue;
}

/** Four bytes tell the encoding. So do two that are a whole line, which must not wait for more. */
const tellsEncoding = (head: Uint8Array): boolean =>
  head.length >= 4 || (head.length >= 2 && !head.includes(0) && (head.includes(10) || head.includes(13)));

interface Encoding {
  readonly label: string;
  readonly mark: readonly number[];
  /** How many of the last bytes are the start of a character. */
  unfinished(bytes: Uint8Array): number;
}

const UTF_8: Encoding = {
  label: "utf-8",
  mark: [0xef, 0xbb, 0xbf],
  unfinished(bytes) {
    for (let back = 1; back <= 3; back++) {
      // A first byte starts with as many ones as its character has bytes, and a later byte with one.
      const ones = Math.clz32(~((bytes[bytes.length - back] ?? 0) << 24));
      if (ones !== 1) return ones > back ? back : 0;
    }
    return 0;
  },
};

const utf16 = (littleEndian: boolean): Encoding => ({
  label: littleEndian ? "utf-16le" : "utf-16be",
  mark: littleEndian ? [0xff, 0xfe] : [0xfe, 0xff],
  unfinished(bytes) {
    const odd = bytes.length & 1;
    const high = bytes[bytes.length - odd - (littleEndian ? 1 : 2)] ?? 0;
    return (high & 0xfc) === 0xd8 ? odd + 2 : odd;
  },
});

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (!first.length) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Decodes one stream. A byte-order mark is dropped from bytes, and stays in a string. */
export class Decoder {
  private encoding = UTF_8;
  /** It is given whole characters only, so that each replacement character can be traced to its bytes. */
  private decoder: TextDecoder | undefined;
  private isAscii = true;
  private waiting: Uint8Array = NO_BYTES;
  /** How many bytes came before those that are waiting. */
  private passed = 0;

  *pieces(chunk: string | Uint8Array): Generator<Piece, void, undefined> {
    if (typeof chunk === "string") yield* this.flush();
    for (let at = 0; at < chunk.length; at += LONGEST_PIECE) {
      if (typeof chunk === "string") yield { text: chunk.slice(at, at + LONGEST_PIECE) };
      else yield* this.decode(concat(this.waiting, chunk.subarray(at, at + LONGEST_PIECE)), false);
    }
  }

  /** The rest, once no more bytes will come. */
  flush(): Iterable<Piece> {
    return this.waiting.length ? this.decode(this.waiting, true) : [];
  }

  private decode(given: Uint8Array, last: boolean): Iterable<Piece> {
    let bytes = given;
    if (!this.decoder && (last || tellsEncoding(bytes))) {
      const refusal = refusalOf(bytes);
      if (refusal) return [{ text: "", refusal }];
      const marked = [UTF_8, utf16(true), utf16(false)].find(({ mark }) => has(given, 0, mark));
      this.encoding = marked ?? UTF_8;
      this.decoder = new TextDecoder(this.encoding.label, { ignoreBOM: true });
      this.passed = marked?.mark.length ?? 0;
      bytes = bytes.subarray(this.passed);
    }
    const end = this.decoder ? bytes.length - (last ? 0 : this.encoding.unfinished(bytes)) : 0;
    // A copy, because the source may fill the same buffer again.
    this.waiting = end < bytes.length ? bytes.slice(end) : NO_BYTES;
    if (!this.decoder || !end) return [];
    const whole = decodable(bytes.subarray(0, end));
    // Node 20 decodes what is not ASCII nearly twice as fast in streaming mode, and ASCII more slowly.
    const text = this.isAscii
      ? this.decoder.decode(whole)
      : this.decoder.decode(whole, { stream: true }) + this.decoder.decode();
    this.isAscii &&= text.length === end;
    this.passed += end;
    return this.split(this.encoding === UTF_8 ? text : wellFormed(text), whole, this.decoder);
  }

  /** Starts a new piece at each replacement character that was not in the bytes. */
  private *split(text: string, bytes: Uint8Array, decoder: TextDecoder): Generator<Piece, void, undefined> {
    const { label } = this.encoding;
    let damage: string | undefined;
    let start = 0;
    let found = findDamage(bytes, text, label, { offset: 0, byte: 0 });
    while (found) {
      const { offset, byte } = found;
      yield { text: text.slice(start, offset), damage };
      damage = describeDamage(label, this.passed - bytes.length + byte, bytes[byte]);
      start = offset;
      // In UTF-8, one replacement character stands for up to three bytes.
      const isOne = (size: number): boolean => decoder.decode(bytes.subarray(byte, byte + size)).length === 1;
      const size = this.encoding === UTF_8 ? ([3, 2].find(isOne) ?? 1) : 2;
      found = findDamage(bytes, text, label, { offset: offset + 1, byte: byte + size });
    }
    yield { text: text.slice(start), damage };
  }
}
