// Hono keeps a body that `c.req` has read, so that middleware and handler can each ask for it.

import type { HonoRequest } from "hono";
import { fromFetch } from "./from-fetch.js";
import { fromText, type Transport, withBytes } from "./transport.js";

/**
 * The cache holds a promise of the buffer. Before 4.2 Hono takes the entry for the buffer itself, and `c.req.text()`
 * would give "[object Promise]". So the early releases, whose `cachedBody` is public, get an entry that is both.
 */
function cacheEntry(request: HonoRequest, bytes: Uint8Array): unknown {
  const promise = Promise.resolve(bytes.slice().buffer);
  if (!("cachedBody" in request)) return promise;
  const methods = (["then", "catch", "finally"] as const).map((name) => [name, promise[name].bind(promise)]);
  return Object.assign(bytes.slice().buffer, Object.fromEntries(methods));
}

/** The body of a request, from Hono's cache if it is there, and else by way of it. */
export function fromHono(request: HonoRequest): Transport {
  const transport = fromFetch(request.raw, true);
  // Hono's types leave out that these are promises.
  const cache = request.bodyCache as { arrayBuffer?: unknown; blob?: unknown; text?: unknown };
  // Hono makes each entry from the first, so only that one is sure to be what was sent.
  const [first] = Object.keys(cache);
  if (first === "text") return withBytes(transport, async () => fromText(await request.text(), transport));
  if (first === "arrayBuffer")
    return withBytes(transport, async () => new Uint8Array(await request.arrayBuffer()));
  if (first === "blob")
    return withBytes(transport, async () => new Uint8Array(await (await request.blob()).arrayBuffer()));
  return {
    ...transport,
    async read(maxBytes) {
      const sent = await transport.read(maxBytes);
      if (!("status" in sent)) cache.arrayBuffer = cacheEntry(request, sent);
      return sent;
    },
  };
}
