import type { Issue } from "../issues/issue.js";
import { because } from "../issues/issues.js";

/** JSON text, or its bytes in UTF-8, or in UTF-16 with a byte-order mark. */
export type JsonSource = string | Uint8Array | ArrayBuffer;

/** Text that stands in for input that was refused, and the issue, which has an `$offset` into it. */
export interface Undecodable {
  readonly text: string;
  readonly issue: Issue;
}

let strictUtf8: TextDecoder | undefined;

function toBytes(source: unknown): Uint8Array | undefined {
  // No view can be made of a buffer that has been detached, which is empty.
  if ((source as ArrayBuffer | undefined)?.byteLength === 0) return new Uint8Array(0);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return /ArrayBuffer/.test(Object.prototype.toString.call(source))
    ? new Uint8Array(source as ArrayBuffer)
    : undefined;
}

/** `bytes`, or a copy if their buffer is shared or resizable, which a browser's `TextDecoder` refuses. */
export function decodable(bytes: Uint8Array): Uint8Array {
  const buffer: ArrayBufferLike & { resizable?: boolean } = bytes.buffer;
  return buffer.resizable || buffer[Symbol.toStringTag] !== "ArrayBuffer" ? bytes.slice() : bytes;
}

/** With U+FFFD for each lone surrogate. Under an older compatibility date, workerd's decoder lets them through. */
export const wellFormed = (decoded: string): string => decoded.replace(/[\ud800-\udfff]/gu, "\ufffd");

function isLongerInUtf8(text: string, maxBytes: number): boolean {
  let bytes = text.length;
  // Each unit adds at most two more, so the count can stop once the rest makes no difference.
  for (let i = 0; bytes <= maxBytes && bytes + 2 * (text.length - i) > maxBytes; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes > maxBytes;
}

/** A place in bytes and in the text that they decode to. */
export interface Damage {
  readonly offset: number;
  readonly byte: number;
}

/** Finds the next invalid bytes from a place on. `lossy` has U+FFFD for them, and may have real ones too. */
export function findDamage(
  bytes: Uint8Array,
  lossy: string,
  encoding: string,
  from: Damage,
): Damage | undefined {
  const isUtf8 = encoding === "utf-8";
  const genuine = isUtf8 ? [0xef, 0xbf, 0xbd] : encoding === "utf-16le" ? [0xfd, 0xff] : [0xff, 0xfd];
  let { offset, byte } = from;
  for (let at = lossy.indexOf("\ufffd", offset); at >= 0; at = lossy.indexOf("\ufffd", at + 1)) {
    byte += isUtf8 ? new TextEncoder().encode(lossy.slice(offset, at)).length : 2 * (at - offset);
    offset = at;
    if (genuine.some((expected, i) => bytes[byte + i] !== expected)) return { offset, byte };
  }
  return undefined;
}

/** The message for invalid bytes that start with `value`, at `byte`. */
export const describeDamage = (encoding: string, byte: number, value: number | undefined): string =>
  encoding === "utf-8"
    ? `Invalid UTF-8 at byte ${byte} (0x${value?.toString(16)}); if the text is Windows-1252 or Latin-1, save it as UTF-8`
    : `Invalid UTF-16 at byte ${byte}`;

const refusal = (text: string, issue: Issue, offset = 0): Undecodable => ({
  text,
  issue: { ...issue, $offset: offset },
});

function decodeBytes(bytes: Uint8Array): string | Undecodable {
  const [a, b, c, d] = bytes;
  const wrong = (detail: string): Undecodable =>
    refusal("", because("invalid_encoding", `${detail}; save it as UTF-8`));
  const encoding = a === 0xff && b === 0xfe ? "utf-16le" : a === 0xfe && b === 0xff ? "utf-16be" : "utf-8";
  // JSON starts with an ASCII character, so zero bytes beside it give a wider encoding away.
  if (
    (a === 0 && b === 0 && (c || d)) ||
    (c === 0 && d === 0 && (encoding === "utf-16le" || (a && b === 0)))
  ) {
    return wrong("The text is UTF-32");
  }
  if (b !== undefined && (a === 0) !== (b === 0))
    return wrong("The text looks like UTF-16 with no byte-order mark");
  if (encoding === "utf-8") {
    try {
      strictUtf8 ??= new TextDecoder("utf-8", { fatal: true });
      return strictUtf8.decode(bytes);
    } catch {
      // The search below finds the invalid bytes.
    }
  }
  const text = wellFormed(new TextDecoder(encoding).decode(bytes));
  const mark = encoding !== "utf-8" ? 2 : a === 0xef && b === 0xbb && c === 0xbf ? 3 : 0;
  const damage = findDamage(bytes, text, encoding, { offset: 0, byte: mark });
  if (!damage) return text;
  const { offset, byte } = damage;
  return refusal(text, because("invalid_encoding", describeDamage(encoding, byte, bytes[byte])), offset);
}

/** The text of a source. A byte-order mark is dropped from bytes, and stays in a string. */
export function toText(source: JsonSource, maxBytes: number): string | Undecodable {
  const bytes = typeof source === "string" ? undefined : toBytes(source);
  if (typeof source !== "string" && !bytes) {
    const detail = "Expected JSON text as a string, a Uint8Array or an ArrayBuffer";
    return refusal("", { code: "invalid_type", expected: "string", input: source, $detail: detail });
  }
  if (bytes ? bytes.length > maxBytes : isLongerInUtf8(source as string, maxBytes)) {
    return refusal("", because("too_large", `The text is larger than ${maxBytes} bytes`));
  }
  return bytes ? decodeBytes(decodable(bytes)) : (source as string);
}
