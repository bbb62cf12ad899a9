// Everything that relies on more than Fastify's documented API.
//
// Fastify's body parsers and serializer compiler belong to a whole scope, so ours would change the app's other
// routes. Each route has a hidden context that points to its parsers and holds its serializers, and that is changed here.

import { misuse } from "@wireshape/core/internal";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { NodeStream } from "../from-node.js";

/** A parser as `addContentTypeParser` takes one. */
export type Parser = (request: FastifyRequest, payload: NodeStream) => Promise<undefined>;

/** The parser for a content type, or `undefined` to leave that type to the app's parsers. */
export type ParserChoice = (contentType: string) => Parser | undefined;

interface RouteContext {
  contentTypeParser?: { getParser?(contentType: string): unknown };
}

const diverted = /* @__PURE__ */ new WeakSet<RouteContext>();

/** The property of `holder` under the symbol with this description. */
function hidden<Value>(holder: object | undefined, name: string): Value | undefined {
  const key = holder && Object.getOwnPropertySymbols(holder).find(({ description }) => description === name);
  return key && Reflect.get(holder, key);
}

export type Serializer = (value: unknown) => unknown;

/** The serializers for one status: one for each listed media type, and one for all others. */
export interface Serializers {
  readonly byType: readonly (readonly [string, Serializer])[];
  readonly others: Serializer;
}

const extended = /* @__PURE__ */ new WeakSet<object>();

/** Adds serializers, by status, to those that Fastify has compiled for the request's route. Only the first call counts. */
export function addSerializers(request: FastifyRequest, added: ReadonlyMap<string, Serializers>): void {
  const compiled =
    hidden<Record<string, object>>(hidden(request, "fastify.context"), "response-schema") ??
    misuse("this release of Fastify is not supported");
  if (extended.has(compiled)) return;
  extended.add(compiled);
  for (const [status, { byType, others }] of added)
    compiled[status] = byType.length
      ? { "*/*": others, ...compiled[status], ...Object.fromEntries(byType) }
      : others;
}

/** From this request on, `choose` has the first say in how its route parses a body. */
export function divertParser(request: FastifyRequest, choose: ParserChoice): void {
  const context = hidden<RouteContext>(request, "fastify.context");
  if (context && diverted.has(context)) return;
  const parsers = context?.contentTypeParser;
  if (!context || !parsers?.getParser) misuse("this release of Fastify is not supported");
  context.contentTypeParser = Object.assign(Object.create(parsers), {
    getParser(contentType: string): unknown {
      const fn = choose(`${contentType}`);
      return fn ? { fn } : parsers.getParser?.(contentType);
    },
  });
  diverted.add(context);
}

/** Gives one reply a method of its own, in place of Fastify's or a plugin's. A method that it lacks stays missing. */
export function wrapMethod(
  reply: FastifyReply,
  name: "send" | "serialize" | "compress",
  wrapper: (payload: unknown, original: (payload: unknown) => unknown) => unknown,
): void {
  const method: unknown = Reflect.get(reply, name);
  if (typeof method !== "function") return;
  const original = method.bind(reply);
  const value = (payload: unknown): unknown => wrapper(payload, original);
  Object.defineProperty(reply, name, { value, writable: true, configurable: true });
}

/** Takes away the serializer that `reply.serializer()` has set. Fastify's types don't allow the `null`. */
export const clearSerializer = (reply: FastifyReply): FastifyReply => reply.serializer(null as never);

/**
 * Has a reply count as sent while its body is being written, and then calls `send` or `fail`. Otherwise an async hook
 * that ends in the meantime would let the request go on to the handler, and an async handler would send an empty body.
 */
export function sendLater<Body>(
  reply: FastifyReply,
  writing: Promise<Body>,
  send: (body: Body) => void,
  fail: (error: Error) => void,
): void {
  const handedOver = writing
    .finally(() => {
      for (const name of ["sent", "then"]) Reflect.deleteProperty(reply, name);
    })
    .then(send)
    .catch(fail);
  // `await reply` ends at once if the reply counts as sent, so it has to wait for the real state.
  const then: FastifyReply["then"] = (fulfilled, rejected) =>
    void handedOver.then(() => reply.then(fulfilled, rejected), rejected);
  Object.defineProperties(reply, {
    sent: { value: true, configurable: true },
    // biome-ignore lint/suspicious/noThenProperty: a reply is a thenable
    then: { value: then, configurable: true },
  });
}
