// Reading a body has two halves, because a framework may have work of its own to do in between.
import type { MergeOptions, Result } from "@wireshape/core";
import { mergeText, misuse, read } from "@wireshape/core/internal";
import type { output, SomeType, util } from "zod/v4/core";
import { fastPlanOf } from "../operations/fast-plans.js";
import { safeAsync } from "../operations/forms.js";
import type { ParseJsonOptions } from "../types/methods.js";
import type { Schema } from "../zod/internals.js";
import type { Work } from "../zod/run.js";
import { codingsOf, decompress } from "./decompress.js";
import { markFor } from "./media-type.js";
import { type Problem, problemOf, tooLarge } from "./problem.js";
import type { Transport } from "./transport.js";

/** The decoded body, or the problem to answer with. */
export type BodyResult<Data> =
  { success: true; data: Data; problem?: never } | { success: false; data?: never; problem: Problem };

/** The options of `parseJson`, with `maxBytes` 1 MiB by default. */
export interface BodyOptions<Current> extends ParseJsonOptions, MergeOptions {
  /** The stored value. With it the body is a patch, and the result is the merged value. */
  readonly current?: Current;
}

/** The options of a middleware, which looks the stored value up for each request. */
export type MiddlewareOptions<Source extends SomeType, Request> = BodyOptions<
  (request: Request) => output<Source> | Promise<output<Source>>
>;

const DEFAULT_MAX_BYTES = 1 << 20;

export const isPatch = (options: object): boolean => "current" in options;

/** Without this, a record that was not found would be created from the patch. */
export function needCurrent<Current>(current: Current | undefined): Current {
  return current === undefined
    ? misuse(
        "`current` is undefined. Answer 404 before merging, or leave the option out to read a whole body",
      )
    : current;
}

/** The bytes of the JSON text, or the problem with the message. */
export async function receive(
  transport: Transport,
  options: BodyOptions<unknown>,
): Promise<Uint8Array | Problem> {
  const { maxBytes = DEFAULT_MAX_BYTES } = options;
  if (typeof maxBytes !== "number" || !(maxBytes >= 0))
    misuse("the option maxBytes must be a number of bytes");
  const refuse = (problem: Problem): Problem => {
    transport.abandon();
    return problem;
  };
  const mark = markFor(transport.header("content-type"), isPatch(options));
  if ("status" in mark) return refuse(mark);
  const codings = codingsOf(transport);
  if ("status" in codings) return refuse(codings);
  if (Number(transport.header("content-length")) > maxBytes) return refuse(tooLarge(maxBytes));
  const sent = await transport.read(maxBytes);
  const bytes =
    "status" in sent ? sent : await decompress(sent, codings, transport.decoded === "maybe", maxBytes);
  if ("status" in bytes || mark.every((byte, i) => bytes[i] === byte)) return bytes;
  const marked = new Uint8Array(mark.length + bytes.length);
  marked.set(mark);
  marked.set(bytes, mark.length);
  return marked;
}

/** Decodes what `receive` gave, or merges it into what `load` gives if there is a `current` option. */
export async function decodeBody<Source extends SomeType>(
  received: Uint8Array | Problem,
  schema: Source,
  options: BodyOptions<unknown>,
  load: () => unknown,
): Promise<BodyResult<output<Source>>> {
  if ("status" in received) return { success: false, problem: received };
  const { current: _, ...given } = options;
  const reading = { ...given, maxBytes: Number.POSITIVE_INFINITY };
  const plan = fastPlanOf(schema as unknown as Schema);
  const current = isPatch(options) ? needCurrent(await load()) : undefined;
  let malformed = false;
  const note = (result: Result): Result => {
    malformed = !!result.malformed;
    return result;
  };
  const work: Work = (env) => {
    const answer =
      current === undefined
        ? read(plan, received, reading, env)
        : mergeText(plan, current, received, reading, env);
    return answer instanceof Promise ? answer : note(answer);
  };
  const result = (await safeAsync(schema as unknown as Schema, work, given)) as util.SafeParseResult<unknown>;
  return result.success
    ? { success: true, data: result.data as output<Source> }
    : { success: false, problem: problemOf(result.error.issues, received, malformed) };
}

/** Both halves, for a middleware. `open` may throw, and then this rejects. */
export async function readRequest<Source extends SomeType, Request>(
  open: () => Transport,
  request: Request,
  schema: Source,
  options: MiddlewareOptions<Source, Request>,
): Promise<BodyResult<output<Source>>> {
  return decodeBody(await receive(open(), options), schema, options, () => options.current?.(request));
}
