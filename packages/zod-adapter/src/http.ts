import type { output, SomeType } from "zod/v4/core";
import {
  type BodyOptions,
  type BodyResult,
  decodeBody,
  isPatch,
  needCurrent,
  receiveBody,
} from "./http/body.js";
import { fromFetch } from "./http/from-fetch.js";
import { fromNode, type NodeMessage } from "./http/from-node.js";
import { type Body, writeBody } from "./http/reply.js";
import type { Merged } from "./types/merged.js";

export type { BodyOptions, BodyResult } from "./http/body.js";
export type { NodeMessage } from "./http/from-node.js";
export { type Problem, problemResponse } from "./http/problem.js";
export { ProblemError } from "./http/problem-error.js";
export {
  type ResponseOptions,
  type ResponseProblem,
  type ResponseResult,
  readResponse,
} from "./http/read-response.js";

/**
 * Reads the body of a Fetch `Request` or a Node `IncomingMessage` with any Zod schema. With `current` it
 * merges the body into that value. Bad input gives a problem; it rejects only for a mistake in the set-up,
 * with what a callback of the schema throws, or when the reading of a response is aborted or times out.
 * It doesn't look at the status of a `Response`, so a client wants `readResponse`.
 */
export async function readBody<Source extends SomeType, Current extends output<Source> = output<Source>>(
  source: Request | Response | NodeMessage,
  schema: Source,
  options: BodyOptions<Current> = {},
): Promise<BodyResult<Merged<Source, Current>>> {
  if (isPatch(options)) needCurrent(options.current);
  const transport = "bodyUsed" in source ? fromFetch(source) : fromNode(source);
  return decodeBody(await receiveBody(transport, options), schema, options, () => options.current);
}

function respond(body: Body, init: ResponseInit | undefined): Response {
  const headers = new Headers(init?.headers);
  if (body !== undefined && !headers.has("content-type")) headers.set("content-type", "application/json");
  return new Response(body, { status: init?.status, statusText: init?.statusText, headers });
}

/**
 * A Fetch `Response` with the wire form of a decoded value. If the schema refuses the value, it throws
 * an error that says nothing of it, and has the `ZodError` as its `cause`.
 */
export const jsonResponse = <Source extends SomeType>(
  schema: Source,
  value: NoInfer<output<Source>>,
  init?: ResponseInit,
): Response => respond(writeBody(schema, value, false) as Body, init);

/** `jsonResponse` for a schema with async parts. */
export const jsonResponseAsync = async <Source extends SomeType>(
  schema: Source,
  value: NoInfer<output<Source>>,
  init?: ResponseInit,
): Promise<Response> => respond(await writeBody(schema, value, true), init);
