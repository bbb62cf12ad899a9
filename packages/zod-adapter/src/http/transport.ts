// Gets the bytes of a body out of a Fetch message or a Node stream. Nothing here imports from Node.

import { misuse } from "@wireshape/core/internal";
import { Collector } from "./collector.js";
import { cutShort, type Problem, tooLarge } from "./problem.js";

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

export type NodeHeaders = Readonly<Record<string, string | string[] | undefined>>;

/** What is used of Node's `IncomingMessage`. */
export interface NodeMessage extends NodeStream {
  readonly headers: NodeHeaders;
}

/** A body that has not been read yet. */
export interface Transport {
  header(name: string): string | undefined;
  /** Whether something may have undone the content coding and left its header. */
  readonly decoded: "no" | "maybe" | "yes";
  read(maxBytes: number): Promise<Uint8Array | Problem>;
  /** Gives up on the body. A request's connection stays open, so that its sender gets the answer. */
  abandon(): void;
}

function consumed(): never {
  return misuse(
    "the body has already been read. wireshape needs its bytes, since parsed JSON has lost its repeated names and long integers. " +
      "Don't read the body first, and mount express.json() or any other body parser only on the routes that don't use wireshape.",
  );
}

/** After this much of an unwanted body, its sender isn't worth the wait. */
const MAX_DISCARDED = 64 << 20;

async function discard(body: ReadableStream<Uint8Array>): Promise<void> {
  const reader = body.getReader();
  for (let seen = 0; seen < MAX_DISCARDED; ) {
    const { done, value } = await reader.read();
    if (done) return;
    seen += value.length;
  }
  await reader.cancel();
}

/** With `discards`, the rest of a refused request is read and dropped, so that its connection can serve the next. */
export function fromFetch(message: Request | Response, discards = false): Transport {
  if (message.bodyUsed) consumed();
  const isResponse = "status" in message;
  const abandon = (): void => {
    if (!(isResponse || discards) || !message.body) return;
    (isResponse ? message.body.cancel() : discard(message.body)).catch(() => undefined);
  };
  return {
    header: (name) => message.headers.get(name) ?? undefined,
    // `fetch` decodes what it receives, and only such a response has a URL. One made by hand may wrap its body.
    decoded: !isResponse ? "no" : message.url ? "yes" : "maybe",
    abandon,
    async read(maxBytes) {
      if (message.body?.locked) consumed();
      const collector = new Collector(maxBytes);
      const reader = message.body?.getReader();
      try {
        if (!reader || (await collector.drain(reader))) return collector.bytes();
      } catch {
        return cutShort();
      }
      reader.releaseLock();
      abandon();
      return tooLarge(maxBytes);
    },
  };
}

export function fromNode(
  stream: NodeStream,
  headers: NodeHeaders,
  decoded: Transport["decoded"] = "no",
): Transport {
  if (stream.readableDidRead || stream.readableEnded) consumed();
  if (stream.readableEncoding)
    misuse("the body is being turned into text by setEncoding(); wireshape needs its bytes");
  const abandon = (): void => void (stream.statusCode ? stream.destroy() : stream.resume());
  return {
    header: (name) => headers[name]?.toString(),
    decoded,
    abandon,
    read: (maxBytes) =>
      new Promise((resolve) => {
        let collector: Collector | undefined = new Collector(maxBytes);
        // The listeners stay, so that a late error has one; only the first result counts.
        const settle = (result: Uint8Array | Problem): void => {
          collector = undefined;
          resolve(result);
        };
        stream.on("data", (chunk: Uint8Array) => {
          if (!collector || collector.add(chunk)) return;
          settle(tooLarge(maxBytes));
          abandon();
        });
        stream.on("end", () => collector && settle(collector.bytes()));
        for (const event of ["error", "close"]) stream.on(event, () => settle(cutShort()));
        if (stream.destroyed) settle(cutShort());
        stream.resume();
      }),
  };
}
