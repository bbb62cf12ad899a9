import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction, RouteOptions } from "fastify";
import type { Schema } from "../../zod/internals.js";
import { acceptedBy, type BodyOptions, decodeBody, isPatch, receiveBody } from "../body.js";
import { fromStream, type NodeStream } from "../from-node.js";
import { formatOf } from "../media-type.js";
import type { Problem } from "../problem.js";
import { ProblemError } from "../problem-error.js";
import type { Received } from "../receive.js";
import { asError } from "../reply.js";
import type { Transport } from "../transport.js";
import type { Declared } from "./declared.js";
import { closeAfterReply } from "./hang-up.js";
import { divertParser, type Parser, type ParserChoice } from "./internals.js";

/** How a route's body is read. */
export type RouteBodyOptions = BodyOptions<(request: FastifyRequest) => unknown>;

/** What is kept of a request from the `preParsing` hooks until its body is decoded. */
interface RequestState {
  readonly reply: FastifyReply;
  /** Chosen before the body is parsed, since a later hook may change the headers. */
  readonly schema: Schema | undefined;
  received?: Received;
}

// As bytes, since Fastify would add a charset to a string's type, and might serialise it again.
function sendProblem(reply: FastifyReply, problem: Problem): void {
  reply
    .code(problem.status)
    .headers({ ...problem.headers })
    .send(new TextEncoder().encode(JSON.stringify(problem)));
}

/** Fastify's `headers` has what hooks have assigned, besides those of the raw request. */
const transportOf = (request: FastifyRequest, payload: NodeStream): Transport => ({
  ...fromStream(request.raw, payload),
  header: (name) => request.headers[name]?.toString(),
});

/** Adds the hooks that read a route's body, after those that it has. With `throws`, a problem goes to the error handler. */
export function readBodies(
  route: RouteOptions,
  body: Declared,
  options: RouteBodyOptions,
  throws: boolean,
): void {
  const states = new WeakMap<FastifyRequest, RequestState>();

  // The hooks take a callback, and a refusal never calls it without an error. After an async hook Fastify goes on
  // to the handler unless `reply.sent` is true, which it isn't yet if the client hangs up during an `onSend` hook.
  const refuse = (reply: FastifyReply, problem: Problem, done: HookHandlerDoneFunction): void =>
    throws ? done(new ProblemError(problem)) : sendProblem(reply, problem);

  const parse: Parser = async (request, payload) => {
    const state = states.get(request) as RequestState;
    state.received = await receiveBody(transportOf(request, payload), options);
    const { content } = state.received;
    if ("status" in content && content.status === 413) closeAfterReply(state.reply);
    return undefined;
  };
  const choose: ParserChoice = (contentType) => body.schemaFor(contentType) && parse;

  route.preParsing = [route.preParsing ?? []].flat().concat((request, reply, _payload, done) => {
    divertParser(request, choose);
    const type = request.headers["content-type"];
    states.set(request, { reply, schema: body.schemaFor(type) });
    // Fastify would refuse a malformed type itself, and not with a problem.
    if (type === undefined || !("mediaType" in request) || request.mediaType) return done();
    const format = formatOf(type, acceptedBy(options), request.method);
    if ("status" in format) refuse(reply, format, done);
    else done();
  });

  /** Sets `request.body`, or gives the problem. */
  async function decodeInto(request: FastifyRequest): Promise<Problem | undefined> {
    let { schema, received } = states.get(request) as RequestState;
    states.delete(request);
    if (!schema) return undefined;
    // Fastify runs no parser for a request without a type and a body.
    received ??= await receiveBody({ ...transportOf(request, request.raw), isEmpty: true }, options);
    const { success, data, problem } = await decodeBody(received, schema, options, () =>
      options.current?.(request),
    );
    if (success) request.body = data;
    return problem;
  }

  // A merge waits until the rest of the request has been validated, and any hook has authenticated it.
  const hook = isPatch(options) ? "preHandler" : "preValidation";
  route[hook] = [route[hook] ?? []].flat().concat((request, reply, done) => {
    decodeInto(request)
      .then((problem) => (problem ? refuse(reply, problem, done) : done()))
      .catch((reason) => done(asError(reason)));
  });
}
