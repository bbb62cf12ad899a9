import type { FastifyReply, FastifyRequest, RouteOptions } from "fastify";
import type { Schema } from "../../zod/internals.js";
import { type BodyOptions, decodeBody, isPatch, type Received, receive } from "../body.js";
import { fromStream, type NodeStream } from "../from-node.js";
import { markFor } from "../media-type.js";
import type { Problem } from "../problem.js";
import type { Transport } from "../transport.js";
import type { Declared } from "./declared.js";
import { hangUp } from "./hang-up.js";
import { type Choice, divertParser, type Parser } from "./internals.js";

/** How a route's body is read. */
export type RouteBodyOptions = BodyOptions<(request: FastifyRequest) => unknown>;

/** A request on its way from the `preParsing` hooks to the handler. */
interface Passage {
  readonly reply: FastifyReply;
  /** Chosen before the body is parsed, since a later hook may change the headers. */
  readonly schema: Schema | undefined;
  received?: Received;
}

// As bytes, since Fastify would add a charset to a string's type, and might serialise it again.
const refuse = (reply: FastifyReply, problem: Problem): FastifyReply =>
  reply
    .code(problem.status)
    .headers({ ...problem.headers })
    .send(new TextEncoder().encode(JSON.stringify(problem)));

/** Fastify's `headers` has what hooks have assigned, besides those of the raw request. */
const transportOf = (request: FastifyRequest, payload: NodeStream): Transport => ({
  ...fromStream(request.raw, payload),
  header: (name) => request.headers[name]?.toString(),
});

/** Adds the hooks that read a route's body, after those that it has. */
export function readBodies(route: RouteOptions, body: Declared, options: RouteBodyOptions): void {
  const passages = new WeakMap<FastifyRequest, Passage>();

  const parse: Parser = async (request, payload) => {
    const passage = passages.get(request) as Passage;
    passage.received = await receive(transportOf(request, payload), options);
    const { content } = passage.received;
    if ("status" in content && content.status === 413) hangUp(passage.reply);
    return undefined;
  };
  const choose: Choice = (contentType) => body.schemaFor(contentType) && parse;

  route.preParsing = [route.preParsing ?? []].flat().concat((request, reply, _payload, done) => {
    divertParser(request, choose);
    const type = request.headers["content-type"];
    passages.set(request, { reply, schema: body.schemaFor(type) });
    // Fastify would refuse a malformed type itself, and not with a problem.
    if (type === undefined || !("mediaType" in request) || request.mediaType) return done();
    const mark = markFor(type, isPatch(options), request.method);
    if ("status" in mark) refuse(reply, mark);
    else done();
  });

  // A merge waits until the rest of the request has been validated, and any hook has authenticated it.
  const hook = isPatch(options) ? "preHandler" : "preValidation";
  route[hook] = [route[hook] ?? []].flat().concat(async (request, reply) => {
    let { schema, received } = passages.get(request) as Passage;
    passages.delete(request);
    if (!schema) return;
    // Fastify runs no parser for a request without a type and a body.
    received ??= await receive({ ...transportOf(request, request.raw), isEmpty: true }, options);
    const { success, data, problem } = await decodeBody(received, schema, options, () =>
      options.current?.(request),
    );
    if (!success) return refuse(reply, problem);
    request.body = data;
  });
}
