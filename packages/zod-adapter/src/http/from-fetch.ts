import { Collector } from "./collector.js";
import { cutShort, tooLarge } from "./problem.js";
import { consumed, isAbort, type Transport } from "./transport.js";

/** What is used of a Fetch `Response`. Typed clients such as Hono's give one that lacks other members. */
export type FetchResponse = Pick<Response, "status" | "statusText" | "headers" | "url" | "bodyUsed"> & {
  readonly body: object | null;
};

/** How much of an unwanted body is read and dropped before its stream is cancelled. */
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
  const isResponse = "status" in message;
  // Only a response that `fetch` made has a URL.
  const isFetched = isResponse && !!message.url;
  const abandon = (): void => {
    if (!(isResponse || discards) || !message.body) return;
    (isResponse ? message.body.cancel() : discard(message.body)).catch(() => undefined);
  };
  return {
    header: (name) => message.headers.get(name) ?? undefined,
    method: isResponse ? undefined : message.method,
    isEmpty: !message.body,
    // `fetch` decodes what it receives. A response made by hand may wrap the body of such a one.
    decoded: isFetched ? "yes" : isResponse ? "maybe" : "no",
    abandon,
    async read(maxBytes) {
      if (message.bodyUsed || message.body?.locked) consumed();
      const collector = new Collector(maxBytes);
      const reader = message.body?.getReader();
      try {
        if (!reader || (await collector.drain(reader))) return collector.bytes();
      } catch (error) {
        // `fetch` reports a network failure as a TypeError, and an abort with whatever reason was given.
        if (isResponse && (isAbort(error) || (isFetched && (error as Error | null)?.name !== "TypeError")))
          throw error;
        return cutShort();
      }
      reader.releaseLock();
      abandon();
      return tooLarge(maxBytes);
    },
  };
}
