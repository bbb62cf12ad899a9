// Every kind of source becomes one iterable, with a way to leave it early that works while a chunk is awaited too.
import { misuse } from "../base/messages.js";

type Chunk = string | Uint8Array | ArrayBuffer;

/** Where a stream's bytes or text come from. A Node stream is an async iterable, and a string is one chunk. */
export type StreamSource =
  | ReadableStream<Chunk>
  | { readonly body: ReadableStream<Uint8Array> | null; readonly bodyUsed: boolean }
  | { readonly size: number; stream(): ReadableStream<Uint8Array> }
  | AsyncIterable<Chunk>
  | Iterable<Chunk>
  | Chunk;

type AnyIterable = AsyncIterable<unknown> | Iterable<unknown>;
type Next = IteratorResult<unknown, unknown>;

const isBinary = (value: unknown): value is ArrayBufferView | ArrayBuffer =>
  ArrayBuffer.isView(value) || /ArrayBuffer/.test(Object.prototype.toString.call(value));

export const isIterable = (value: unknown): value is AnyIterable =>
  Symbol.asyncIterator in Object(value) || Symbol.iterator in Object(value);

const DONE: Next = { done: true, value: undefined };

/** A source that is being read. */
export class OpenSource {
  isClosed = false;
  private stopWaiting: ((next: Next) => void) | undefined;
  private released: Promise<unknown> | undefined;

  constructor(
    readonly isAsync: boolean,
    private readonly pull: () => Next | Promise<Next>,
    private readonly release: () => unknown,
  ) {}

  /** A promise only if the source is async. */
  next(): Next | Promise<Next> {
    if (this.isClosed) return DONE;
    if (!this.isAsync) return this.pull();
    return new Promise<Next>((resolve, reject) => {
      this.stopWaiting = resolve;
      Promise.resolve(this.pull()).then(resolve, reject);
    }).finally(() => {
      this.stopWaiting = undefined;
    });
  }

  /** Lets go of the source, and ends a `next` that is waiting. */
  async close(): Promise<void> {
    if (!this.isClosed) {
      this.isClosed = true;
      this.released = Promise.resolve(this.release());
      if (this.stopWaiting) {
        // A generator that waits can't be interrupted. It closes after its next value, which may never come.
        this.released.catch(ignore);
        this.released = undefined;
        this.stopWaiting(DONE);
      }
    }
    await this.released;
  }
}

export const ignore = (): void => undefined;

/** Not every browser can iterate over a `ReadableStream`, and its iterator can't be left while it waits. */
function openStream(stream: ReadableStream<unknown>, cancels: boolean): OpenSource {
  const reader = stream.getReader();
  return new OpenSource(
    true,
    () => reader.read() as Promise<Next>,
    () => {
      // Not awaited: a branch of a cloned body is not done cancelling until the other one is.
      if (cancels) reader.cancel().catch(ignore);
      reader.releaseLock();
    },
  );
}

/** What tells the kinds of source apart, without an import from Node. */
type Traits = Partial<
  ReadableStream &
    Request &
    Blob & { readableEnded: boolean; httpVersion: string; pipe: unknown; respond: unknown; destroy(): void }
>;

/** A request to a Node server, over HTTP/1 or HTTP/2. Destroying it would take the reply down too. */
const isIncoming = (given: Traits): boolean => !!((given.httpVersion && given.method) || given.respond);

/** Discards the rest, as Node does with a body that nobody reads. A client may not listen until it has sent all. */
async function drain(iterator: AsyncIterator<unknown>): Promise<void> {
  while (!(await iterator.next()).done);
}

/** Opens chunks or values. */
export function openIterable(source: AnyIterable): OpenSource {
  const given = Object(source) as Traits;
  if (given.getReader) return openStream(given as ReadableStream, true);
  const isAsync = Symbol.asyncIterator in given;
  const iterator = isAsync
    ? (source as AsyncIterable<unknown>)[Symbol.asyncIterator]()
    : (source as Iterable<unknown>)[Symbol.iterator]();
  const release = (): unknown => {
    if (isIncoming(given)) return void drain(iterator as AsyncIterator<unknown>).catch(ignore);
    // A Node stream's iterator doesn't destroy it before the first chunk, or while it waits for one.
    if (given.pipe) given.destroy?.();
    return iterator.return?.();
  };
  return new OpenSource(isAsync, () => iterator.next(), release);
}

/** Throws if `source` is none, or has been read: it would pass for an empty one. */
export function openSource(source: StreamSource): OpenSource {
  if (typeof source === "string" || isBinary(source)) return openIterable([source]);
  const given = Object(source) as Traits;
  if (given.bodyUsed || given.locked || given.readableEnded) misuse("the source has already been read");
  if (given.getReader || isIterable(source)) return openIterable(source as AnyIterable);
  if ("bodyUsed" in given) {
    if (!given.body?.getReader) return openSource(given.body ?? []);
    // The body of a Request is the server's to finish: on Node, cancelling it closes the connection.
    return openStream(given.body, !given.method);
  }
  if (typeof given.stream === "function") return openSource(given.stream());
  return misuse(
    "the source must be a ReadableStream, a Request, a Response, a Blob or an iterable of bytes or strings",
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
