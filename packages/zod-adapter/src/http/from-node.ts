// Nothing here imports from Node, so that `wireshape/http` bundles for any runtime.

import { misuse } from "@wireshape/core/internal";
import { Collector } from "./collector.js";
import { cutShort, type Problem, tooLarge } from "./problem.js";
import { consumed, fromText, isAbort, type Transport, withBytes } from "./transport.js";

/** What is used of a Node readable stream. */
export interface NodeStream {
  on(event: "data", listener: (chunk: Uint8Array) => void): unknown;
  on(event: string, listener: () => void): unknown;
  resume(): unknown;
  destroy(): unknown;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  readonly readableEncoding?: string | null;
  readonly destroyed?: boolean;
  /** Set on a response. */
  readonly statusCode?: number | null | undefined;
}

/** What is used of Node's `IncomingMessage`. */
export interface NodeMessage extends NodeStream {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly method?: string | undefined;
  readonly statusMessage?: string | undefined;
}

const isRead = (stream: NodeStream): boolean => !!(stream.readableDidRead || stream.readableEnded);

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

function collect(stream: NodeStream, maxBytes: number): Promise<Uint8Array | Problem> {
  return new Promise((resolve, reject) => {
    let collector: Collector | undefined = new Collector(maxBytes);
    // The first half of a surrogate pair, when a chunk of text ends in one.
    let half = "";
    const bytesOf = (chunk: string): Uint8Array => {
      const text = half + chunk;
      half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      return utf8(half ? text.slice(0, -1) : text);
    };
    // The listeners stay, so that a late error has one; only the first result counts.
    const settle = (result: Uint8Array | Problem): void => {
      collector = undefined;
      resolve(result);
    };
    const fail = (): void => {
      // A response only says that its connection was lost. The socket knows why.
      const cause = stream.statusCode && (stream as { socket?: { errored?: unknown } }).socket?.errored;
      if (isAbort(cause)) reject(cause);
      settle(cutShort());
    };
    stream.on("data", (chunk: Uint8Array | string) => {
      if (collector?.add(typeof chunk === "string" ? bytesOf(chunk) : chunk) === false)
        settle(tooLarge(maxBytes));
    });
    stream.on(
      "end",
      () => collector && settle(collector.add(utf8(half)) ? collector.bytes() : tooLarge(maxBytes)),
    );
    // Another reader with a lower limit pauses the stream for good when it gives up.
    stream.on("pause", () => collector && stream.resume());
    for (const event of ["error", "close"]) stream.on(event, fail);
    if (stream.destroyed) fail();
    stream.resume();
  });
}

/** The body of `message`, as `stream` gives it. One that stands in for the message may give text, and may have decompressed it. */
export function fromStream(message: NodeMessage, stream: NodeStream): Transport {
  const { headers, httpVersionMajor } = message as NodeMessage & { httpVersionMajor?: number };
  const isResponse = !!message.statusCode;
  const isOwn = stream === message;
  const abandon = (): void => void (isResponse ? stream.destroy() : stream.resume());
  return {
    header: (name) => headers[name]?.toString(),
    method: isResponse ? undefined : message.method,
    // RFC 9112, section 6.3.
    isEmpty: isResponse
      ? message.statusCode === 204 || message.statusCode === 304
      : isOwn && httpVersionMajor === 1 && !headers["content-length"] && !headers["transfer-encoding"],
    decoded: isOwn ? "no" : "maybe",
    abandon,
    async read(maxBytes) {
      // A parser that found no data has taken nothing.
      if (isRead(stream))
        return stream.readableDidRead || Number(headers["content-length"]) ? consumed() : new Uint8Array(0);
      if (stream.readableEncoding && (isOwn || stream.readableEncoding !== "utf8"))
        misuse("the body is being turned into text by setEncoding(); wireshape needs its bytes");
      const result = await collect(stream, maxBytes);
      if (isResponse && "status" in result) abandon();
      return result;
    },
  };
}

/** The body of an `IncomingMessage`. If a parser has read it, that may have kept it, decompressed, in `rawBody` or `body`. */
export function fromNode(message: NodeMessage): Transport {
  const transport = fromStream(message, message);
  if (!isRead(message)) return transport;
  const { rawBody, body } = message as { rawBody?: unknown; body?: unknown };
  if (typeof rawBody === "string")
    return { ...withBytes(transport, async () => fromText(rawBody, transport)), decoded: "maybe" };
  const kept = [rawBody, body].find((value) => value instanceof Uint8Array);
  return kept ? { ...withBytes(transport, async () => kept), decoded: "maybe" } : transport;
}
