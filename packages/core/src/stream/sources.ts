// Every kind of source becomes one iterable of chunks, and leaving it early cancels the source.
import { misuse } from "../base/messages.js";

type Chunk = string | Uint8Array | ArrayBuffer;

/** Where a stream's bytes or text come from. A Node stream is an async iterable, and a string is one chunk. */
export type StreamSource =
  | ReadableStream<Chunk>
  | { readonly body: ReadableStream<Uint8Array> | null; readonly bodyUsed: boolean }
  | AsyncIterable<Chunk>
  | Iterable<Chunk>
  | Chunk;

export type Chunks = AsyncIterable<unknown> | Iterable<unknown>;

const isBinary = (value: unknown): value is ArrayBufferView | ArrayBuffer =>
  ArrayBuffer.isView(value) || /ArrayBuffer/.test(Object.prototype.toString.call(value));

export const isIterable = (value: unknown): value is Chunks =>
  Symbol.asyncIterator in Object(value) || Symbol.iterator in Object(value);

/** A source that is being read. `cancel` works while a chunk is awaited too. */
export interface OpenSource {
  readonly chunks: Chunks;
  readonly cancel?: (() => void) | undefined;
}

/** Not every browser can iterate over a `ReadableStream`. */
function openStream(stream: ReadableStream<unknown>): OpenSource {
  const reader = stream.getReader();
  // A branch of a cloned body is not done cancelling until the other one is.
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  async function* chunks(): AsyncGenerator<unknown> {
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    } finally {
      cancel();
      reader.releaseLock();
    }
  }
  return { chunks: chunks(), cancel };
}

const used = (): never => misuse("the source has already been read");

/** Throws if `source` is none, or has been read: it would pass for an empty one. */
export function openSource(source: StreamSource): OpenSource {
  if (typeof source === "string" || isBinary(source)) return { chunks: [source] };
  const given = Object(source) as Partial<
    ReadableStream & Response & { readableEnded: boolean; destroy(): void }
  >;
  if (given.bodyUsed || given.locked || given.readableEnded) used();
  if (given.getReader) return openStream(source as ReadableStream);
  if ("bodyUsed" in given) return given.body ? openSource(given.body) : { chunks: [] };
  if (isIterable(source)) return { chunks: source, cancel: () => given.destroy?.() };
  return misuse(
    "the source must be a ReadableStream, a Request, a Response or an iterable of bytes or strings",
  );
}

/** A chunk as text, or as a plain view of its bytes. */
export function toChunk(chunk: unknown): string | Uint8Array {
  if (typeof chunk === "string") return chunk;
  if (!isBinary(chunk)) misuse("each chunk of the source must be bytes or a string");
  return ArrayBuffer.isView(chunk)
    ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    : new Uint8Array(chunk);
}
