// A value can leave a Fastify route in three ways, and each must pass the response schema: through the
// `preSerialization` hooks, as a string or bytes, which skip those, and through a serializer that is called directly.

import type { FastifyReply, onErrorHookHandler, onRequestHookHandler, RouteOptions } from "fastify";
import type { Schema } from "../../zod/internals.js";
import { ProblemError } from "../problem-error.js";
import { type Body, writeBody } from "../reply.js";
import type { Declared } from "./declared.js";
import {
  addSerializers,
  clearSerializer,
  type Serializer,
  type Serializers,
  sendLater,
  wrapMethod,
} from "./internals.js";

const JSON_TYPE = "application/json; charset=utf-8";

/** A route's responses by their keys in lower case: `200`, `2xx` or `default`. Those that are Fastify's are `undefined`. */
export type Responses = ReadonlyMap<string, Declared | undefined>;

/** The schema for a reply's status and this content type, unless that is left to Fastify. */
function schemaOf(responses: Responses, reply: FastifyReply, type: string): Schema | undefined {
  const status = `${reply.statusCode}`;
  const key = [status, `${status[0]}xx`].find((name) => responses.has(name)) ?? "default";
  return responses.get(key)?.schemaFor(type);
}

/** Writes a value, and calls `send` or `fail`: at once, unless the schema has to wait. */
function write(
  reply: FastifyReply,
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
  if (body instanceof Promise) sendLater(reply, body, send, fail);
  else send(body);
}

/** A serializer compiler won't do: it couldn't wait for a schema, and would replace Fastify's for the other responses. */
function writeInPreSerialization(route: RouteOptions, responses: Responses): void {
  route.preSerialization = [route.preSerialization ?? []].flat().concat((_request, reply, payload, done) => {
    // By now Fastify has set the type, unless the reply has a serializer of its own.
    const type = reply.getHeader("content-type")?.toString();
    const schema = type?.includes("json") && schemaOf(responses, reply, type);
    if (!schema) return done(null, payload);
    const send = (text: Body): void => {
      reply.serializer(() => {
        // If a later hook fails, the error is sent by the same reply.
        clearSerializer(reply);
        return text as string;
      });
      done(null, payload);
    };
    write(reply, schema, payload, send, done);
  });
}

/** The type that Fastify gives a payload which it sends without serialising. */
function defaultTypeOf(payload: unknown): string | undefined {
  if (typeof payload === "string") return "text/plain";
  return ArrayBuffer.isView(payload) ? "application/octet-stream" : undefined;
}

/**
 * Has a string or bytes written as any other value, unless they are a finished body: the reply has a content type,
 * they are compressed, or `reply.serialize` made them. No hook can do it, since by `onSend` Fastify has set a type of its own.
 */
function writeStringsAndBytes(route: RouteOptions, responses: Responses): void {
  const sendValue = (reply: FastifyReply, payload: unknown, send: (payload: unknown) => unknown): unknown => {
    const type = defaultTypeOf(payload);
    const isCompressed = typeof payload !== "string" && reply.getHeader("content-encoding");
    const isFinished = reply.sent || reply.getHeader("content-type") || isCompressed;
    const schema = type && !isFinished && schemaOf(responses, reply, type);
    if (!schema) return send(payload);
    const sendJson = (text: Body): void => {
      clearSerializer(reply).type(JSON_TYPE);
      send(text);
    };
    write(reply, schema, payload, sendJson, (error) => reply.send(error));
    return reply;
  };
  const wrapSend: onRequestHookHandler = (_request, reply, done) => {
    let serialized: unknown;
    wrapMethod(reply, "serialize", (value, serialize) => {
      const text = serialize(value);
      if (schemaOf(responses, reply, "application/json")) serialized = text;
      return text;
    });
    wrapMethod(reply, "send", (payload, send) => {
      // `reply.compress(value)` serialises the value, and sends the text as it is, or compressed, without a type.
      const isJson =
        serialized !== undefined && (payload === serialized || reply.getHeader("content-encoding"));
      if (isJson && !reply.getHeader("content-type")) reply.type(JSON_TYPE);
      return sendValue(reply, payload, send);
    });
    done();
  };
  // @fastify/compress adds its method in a hook of the route, and would compress a long string without writing it.
  const wrapCompress: onRequestHookHandler = (_request, reply, done) => {
    wrapMethod(reply, "compress", (payload, compress) => sendValue(reply, payload, compress));
    done();
  };
  route.onRequest = [wrapSend, route.onRequest ?? [], wrapCompress].flat();
}

const serializerFor =
  (declared: Declared, type?: string): Serializer =>
  (value) => {
    try {
      return writeBody(declared.schemaFor(type) as Schema, value, false);
    } catch (error) {
      // Without an error handler, a refusal must keep its status under a schema that was meant for other errors.
      if (value instanceof ProblemError) return JSON.stringify(value.problem);
      throw error;
    }
  };

/**
 * Gives Fastify a serializer for each response, for what passes no `preSerialization` hook: its own reply to an
 * error, and `reply.serialize`. Without one it would send these whole, with the members that the schema strips.
 */
function writeInSerializers(route: RouteOptions, responses: Responses): void {
  const serializers = new Map<string, Serializers>();
  for (const [status, declared] of responses) {
    if (!declared) continue;
    const byType = declared.types.map((type) => [type, serializerFor(declared, type)] as const);
    serializers.set(status, { byType, others: serializerFor(declared) });
  }
  // An earlier hook of the app may fail before the route's first has run.
  const onError: onErrorHookHandler = (request, _reply, _error, done) => {
    addSerializers(request, serializers);
    done();
  };
  const onRequest: onRequestHookHandler = (request, _reply, done) => {
    addSerializers(request, serializers);
    done();
  };
  route.onError = [onError, route.onError ?? []].flat();
  route.onRequest = [onRequest, route.onRequest ?? []].flat();
}

/** Adds the hooks that write a route's replies. */
export function writeReplies(route: RouteOptions, responses: Responses): void {
  writeInPreSerialization(route, responses);
  writeStringsAndBytes(route, responses);
  writeInSerializers(route, responses);
}
