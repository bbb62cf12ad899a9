import { Collector } from "./collector.js";
import { type Problem, tooLarge, unreadable, unsupported } from "./problem.js";
import type { Transport } from "./transport.js";

interface Zlib {
  brotliDecompress(
    input: Uint8Array,
    options: { maxOutputLength: number },
    done: (error: { code?: string } | null, output: Uint8Array) => void,
  ): void;
}

/** Deflate expands at most about a thousandfold, so no slice of this size gives much over 2 MB at once. */
const SLICE = 2048;
const MAX_CODINGS = 3;

/** Asked of the process, because a bundler would try to resolve an import. */
const zlib = (): Zlib | undefined =>
  (globalThis as { process?: { getBuiltinModule?: (name: string) => unknown } }).process?.getBuiltinModule?.(
    "node:zlib",
  ) as Zlib | undefined;

const corrupt = (coding: string): Problem =>
  unreadable(400, "invalid_encoding", `The body is not valid ${coding} data`);

/** The codings to undo, in that order, or why they can't be. */
export function codingsOf(transport: Transport): string[] | Problem {
  const listed = (transport.header("content-encoding") ?? "").toLowerCase().split(",");
  const codings = listed
    .map((coding) => coding.trim().replace(/^x-gzip$/, "gzip"))
    .filter((coding) => coding && coding !== "identity");
  const known = ["gzip", "deflate", ...(zlib()?.brotliDecompress ? ["br"] : [])];
  if (transport.decoded === "yes" && codings.every((coding) => /^(gzip|deflate|br|zstd)$/.test(coding)))
    return [];
  if (codings.length <= MAX_CODINGS && codings.every((coding) => known.includes(coding)))
    return codings.reverse();
  return unsupported(
    `Expected the content coding ${known.join(" or ")}, found ${JSON.stringify(codings.join(", "))}`,
    // RFC 9110, section 12.5.3: only a 415 that is about the coding may have this header.
    { "accept-encoding": known.join(", ") },
  );
}

async function inflate(
  input: Uint8Array,
  format: CompressionFormat,
  maxBytes: number,
): Promise<Uint8Array | Problem> {
  const { readable, writable } = new DecompressionStream(format);
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const feed = async (): Promise<void> => {
    for (let at = 0; at < input.length; at += SLICE) await writer.write(input.slice(at, at + SLICE));
    await writer.close();
  };
  // Whatever stops the writer reaches the reader too, or comes from it.
  feed().catch(() => undefined);
  const collector = new Collector(maxBytes);
  try {
    if (await collector.drain(reader)) return collector.bytes();
  } catch {
    return corrupt(format);
  }
  reader.cancel().catch(() => undefined);
  return tooLarge(maxBytes);
}

const unbrotli = (input: Uint8Array, maxBytes: number): Promise<Uint8Array | Problem> =>
  new Promise((resolve) => {
    zlib()?.brotliDecompress(
      input,
      { maxOutputLength: Math.max(1, Math.min(maxBytes, 2 ** 31)) },
      (error, output) =>
        resolve(!error ? output : error.code === "ERR_BUFFER_TOO_LARGE" ? tooLarge(maxBytes) : corrupt("br")),
    );
  });

/** Whether the bytes start as JSON does, or with nothing but printable ASCII, as a form does. */
const looksPlain = (bytes: Uint8Array): boolean =>
  /^[\s[{"\dtfn-]|^[ -~]+$/.test(String.fromCharCode(...bytes.subarray(0, 16)));

/** Undoes the codings. If they may have been undone already, bytes that don't decode are taken as they are. */
export async function decompress(
  input: Uint8Array,
  codings: string[],
  maybeDecoded: boolean,
  maxBytes: number,
): Promise<Uint8Array | Problem> {
  let bytes = input;
  for (const coding of codings) {
    const output = await (coding === "br"
      ? unbrotli(bytes, maxBytes)
      : inflate(bytes, coding as CompressionFormat, maxBytes));
    if ("status" in output)
      return maybeDecoded && output.status === 400 && looksPlain(input) ? input : output;
    bytes = output;
  }
  return bytes;
}
