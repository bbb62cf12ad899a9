import type { output, SomeType } from "zod/v4/core";
import { type BodyOptions, type BodyResult, decodeBody, isPatch, needCurrent, receive } from "./http/body.js";
import { fromFetch, fromNode, type NodeMessage } from "./http/transport.js";

export type { BodyOptions, BodyResult } from "./http/body.js";
export { type Problem, problemResponse } from "./http/problem.js";

/**
 * Reads the JSON body of a Fetch `Request` or `Response`, or of a Node `IncomingMessage`, with any Zod
 * schema. With `current` it merges the body into that value. Bad input gives a problem; it rejects
 * only for a mistake in the set-up, or with what a callback of the schema throws.
 */
export async function readBody<Source extends SomeType>(
  source: Request | Response | NodeMessage,
  schema: Source,
  options: BodyOptions<output<Source>> = {},
): Promise<BodyResult<output<Source>>> {
  if (isPatch(options)) needCurrent(options.current);
  const transport = "bodyUsed" in source ? fromFetch(source) : fromNode(source, source.headers);
  return decodeBody(await receive(transport, options), schema, options, () => options.current);
}
