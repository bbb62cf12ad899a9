// The border with Fastify's internals. Its body parsers belong to a whole scope, so one added there would
// change the app's other routes, or collide with the app's own. Each route's context points to those
// parsers, and here one route is pointed elsewhere. Nothing of the request is changed. A route's
// context also holds its serializers, and a compiler of ours would replace the app's for its other responses.

import { misuse } from "@wireshape/core/internal";
import type { FastifyRequest } from "fastify";
import type { NodeStream } from "../from-node.js";

/** A parser as `addContentTypeParser` takes one. */
export type Parser = (request: FastifyRequest, payload: NodeStream) => Promise<undefined>;

/** The parser for a content type, or `undefined` to leave that type to the app's parsers. */
export type Choice = (contentType: string) => Parser | undefined;

interface RouteContext {
  contentTypeParser?: { getParser?(contentType: string): unknown };
}

const diverted = /* @__PURE__ */ new WeakSet<RouteContext>();

/** The property of `holder` under the symbol with this description. */
function hidden<Value>(holder: object | undefined, name: string): Value | undefined {
  const key = holder && Object.getOwnPropertySymbols(holder).find(({ description }) => description === name);
  return key && Reflect.get(holder, key);
}

/** The serializers of the request's route by status: a function, or one for each media type. */
export const serializersOf = (request: FastifyRequest): Record<string, unknown> =>
  hidden(hidden(request, "fastify.context"), "response-schema") ??
  misuse("this release of Fastify is not supported");

/** From this request on, `choose` has the first say in how its route parses a body. */
export function divertParser(request: FastifyRequest, choose: Choice): void {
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
