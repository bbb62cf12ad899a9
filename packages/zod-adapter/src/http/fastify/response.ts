import type { FastifyRequest, RouteOptions } from "fastify";
import type { Schema } from "../../zod/internals.js";
import { writeBody } from "../reply.js";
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
  const lend = async (request: FastifyRequest): Promise<void> => {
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
  for (const hook of ["onRequest", "onError"] as const)
    route[hook] = [lend, route[hook] ?? []].flat() as never;
}

/**
 * Adds the hook that writes a route's replies, after those that it has. A serializer compiler won't do:
 * it couldn't wait for a schema, and would replace Fastify's for the route's other responses.
 */
export function writeReplies(route: RouteOptions, responses: Responses): void {
  lendSerializers(route, responses);
  route.preSerialization = [route.preSerialization ?? []].flat().concat(async (_request, reply, payload) => {
    const status = `${reply.statusCode}`;
    const key = [status, `${status[0]}xx`].find((name) => responses.has(name)) ?? "default";
    // By now Fastify has set the type, unless the reply has a serializer of its own.
    const type = reply.getHeader("content-type")?.toString();
    const schema = type?.includes("json") && responses.get(key)?.schemaFor(type);
    if (!schema) return;
    const text = (await writeBody(schema, payload, true)) as string;
    reply.serializer(() => {
      // If a later hook fails, the error is sent by the same reply.
      reply.serializer(null as never);
      return text;
    });
  });
}
