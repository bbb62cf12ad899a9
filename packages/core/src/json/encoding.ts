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

function isLongerInUtf8(text: string, maxBytes: number): boolean {
  let bytes = text.length;
  // Each unit adds at most two more, so the count can stop once the rest makes no difference.
  for (let i = 0; bytes <= maxBytes && bytes + 2 * (text.length - i) > maxBytes; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes > maxBytes;
}

/** Where the first invalid bytes are in `lossy`, which has U+FFFD for them and may have real ones too. */
function findDamage(bytes: Uint8Array, lossy: string, encoding: string): { offset: number; byte: number } {
  const utf8 = encoding === "utf-8";
  const genuine = utf8 ? [0xef, 0xbf, 0xbd] : encoding === "utf-16le" ? [0xfd, 0xff] : [0xff, 0xfd];
  let byte = !utf8 ? 2 : bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  let offset = 0;
  for (const char of lossy) {
    const code = char.codePointAt(0) as number;
    if (code === 0xfffd && genuine.some((expected, i) => bytes[byte + i] !== expected)) break;
    offset += char.length;
    byte += !utf8 ? char.length * 2 : code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
  return { offset, byte };
}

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
  try {
    strictUtf8 ??= new TextDecoder("utf-8", { fatal: true });
    return (encoding === "utf-8" ? strictUtf8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const { offset, byte } = findDamage(bytes, lossy, encoding);
    const detail =
      encoding === "utf-8"
        ? `Invalid UTF-8 at byte ${byte} (0x${bytes[byte]?.toString(16)}); if the text is Windows-1252 or Latin-1, save it as UTF-8`
        : `Invalid UTF-16 at byte ${byte}`;
    return refusal(lossy, because("invalid_encoding", detail), offset);
  }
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
  return bytes ? decodeBytes(bytes) : (source as string);
}
