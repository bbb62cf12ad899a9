import type {
  FastifyReply,
  FastifyRequest,
  onErrorHookHandler,
  onRequestHookHandler,
  RouteOptions,
} from "fastify";
import type { Schema } from "../../zod/internals.js";
import { type Body, writeBody } from "../reply.js";
import type { Declared } from "./declared.js";
import { serializersOf } from "./internals.js";

/** A route's responses by their keys in lower case: `200`, `2xx` or `default`. Those that are Fastify's are `undefined`. */
export type Responses = ReadonlyMap<string, Declared | undefined>;

/**
 * Gives Fastify a serializer for each response, for what passes no `preSerialization` hook: its own reply to an
 * error, and `reply.serialize`. Without one it would send these whole, with the members that the schema strips.
 */
function lendSerializers(route: RouteOptions, responses: Responses): void {
  let lent: unknown;
  const lend = (request: FastifyRequest): void => {
    const serializers = serializersOf(request);
    if (lent === serializers) return;
    lent = serializers;
    for (const [status, declared] of responses) {
      if (!declared) continue;
      const writer =
        (type?: string): unknown =>
        (value: unknown) =>
          writeBody(declared.schemaFor(type) as Schema, value, false);
      const byType = Object.fromEntries(declared.types.map((type) => [type, writer(type)]));
      serializers[status] = declared.types.length
        ? { "*/*": writer(), ...(serializers[status] as object), ...byType }
        : writer();
    }
  };
  // An earlier hook of the app may fail before the route's first has run.
  const onError: onErrorHookHandler = (request, _reply, _error, done) => {
    lend(request);
    done();
  };
  const onRequest: onRequestHookHandler = (request, _reply, done) => {
    lend(request);
    done();
  };
  route.onError = [onError, route.onError ?? []].flat();
  route.onRequest = [onRequest, route.onRequest ?? []].flat();
}

/** The schema for a reply's status and this content type, unless that is left to Fastify. */
function schemaOf(responses: Responses, reply: FastifyReply, type: string): Schema | undefined {
  const status = `${reply.statusCode}`;
  const key = [status, `${status[0]}xx`].find((name) => responses.has(name)) ?? "default";
  return responses.get(key)?.schemaFor(type);
}

/**
 * Calls back at once unless the schema has to wait. Fastify takes a reply that isn't out when an async hook or
 * handler ends for one that wasn't sent, and goes on to the handler, or sends an empty one.
 */
function write(
  schema: Schema,
  value: unknown,
  send: (text: Body) => void,
  fail: (error: Error) => void,
): void {
  let body: Body | Promise<Body>;
  try {
    body = writeBody(schema, value, true);
  } catch (error) {
    fail(error as Error);
    return;
  }
  if (body instanceof Promise) body.then(send).catch(fail);
  else send(body);
}

/** The type that Fastify gives a payload which it sends without serialising. */
function defaultTypeOf(payload: unknown): string | undefined {
  if (typeof payload === "string") return "text/plain";
  return ArrayBuffer.isView(payload) ? "application/octet-stream" : undefined;
}

/**
 * Has a string or bytes written as any other value, unless the reply was given a content type. No hook can do
 * it: `preSerialization` is skipped for them, and by `onSend` Fastify has set a type of its own.
 */
function catchUnserialised(route: RouteOptions, responses: Responses): void {
  const watch = (_request: FastifyRequest, reply: FastifyReply, done: () => void): void => {
    const send: (payload: unknown) => void = reply.send.bind(reply);
    const sendJson = (text: Body): void => {
      reply.type("application/json").serializer(null as never);
      send(text);
    };
    const value = (payload: unknown): FastifyReply => {
      const type = defaultTypeOf(payload);
      const schema =
        type && !reply.sent && !reply.getHeader("content-type") && schemaOf(responses, reply, type);
      if (schema) write(schema, payload, sendJson, send);
      else send(payload);
      return reply;
    };
    Object.defineProperty(reply, "send", { value, writable: true, configurable: true });
    done();
  };
  route.onRequest = [watch, route.onRequest ?? []].flat();
}

/**
 * Adds the hook that writes a route's replies, after those that it has. A serializer compiler won't do:
 * it couldn't wait for a schema, and would replace Fastify's for the route's other responses.
 */
export function writeReplies(route: RouteOptions, responses: Responses): void {
  catchUnserialised(route, responses);
  lendSerializers(route, responses);
  route.preSerialization = [route.preSerialization ?? []].flat().concat((_request, reply, payload, done) => {
    // By now Fastify has set the type, unless the reply has a serializer of its own.
    const type = reply.getHeader("content-type")?.toString();
    const schema = type?.includes("json") && schemaOf(responses, reply, type);
    if (!schema) return done(null, payload);
    const send = (text: Body): void => {
      reply.serializer(() => {
        // If a later hook fails, the error is sent by the same reply.
        reply.serializer(null as never);
        return text as string;
      });
      done(null, payload);
    };
    write(schema, payload, send, done);
  });
}
