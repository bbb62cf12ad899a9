import type { RouteOptions } from "fastify";
import { isJsonType } from "../media-type.js";
import { writeBody } from "../reply.js";
import type { Declared } from "./declared.js";

/** A route's responses by their keys in lower case: `200`, `2xx` or `default`. Those that are Fastify's are `undefined`. */
export type Responses = ReadonlyMap<string, Declared | undefined>;

/**
 * Adds the hook that writes a route's replies, after those that it has. A serializer compiler won't do:
 * it couldn't wait for a schema, and would replace Fastify's for the route's other responses.
 */
export function writeReplies(route: RouteOptions, responses: Responses): void {
  route.preSerialization = [route.preSerialization ?? []].flat().concat(async (_request, reply, payload) => {
    const status = `${reply.statusCode}`;
    const key = [status, `${status[0]}xx`].find((name) => responses.has(name)) ?? "default";
    // By now Fastify has set the type, unless the reply has a serializer of its own.
    const type = reply.getHeader("content-type")?.toString();
    const schema = isJsonType(type) && responses.get(key)?.schemaFor(type);
    if (!schema) return;
    const text = (await writeBody(schema, payload, true)) as string;
    reply.serializer(() => {
      // If a later hook fails, the error is sent by the same reply.
      reply.serializer(null as never);
      return text;
    });
  });
}
