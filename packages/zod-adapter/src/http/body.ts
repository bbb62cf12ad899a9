// Reading a body has two halves, because a framework may have work of its own to do in between.
import type { MergeOptions, Result } from "@wireshape/core";
import { decode, mergeText, misuse, read, unwrap } from "@wireshape/core/internal";
import type { output, SomeType, util } from "zod/v4/core";
import { fastPlanOf } from "../operations/fast-plans.js";
import { safeAsync } from "../operations/forms.js";
import type { ParseJsonOptions } from "../types/methods.js";
import { defOf, type Schema } from "../zod/internals.js";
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

/** What came of a message. */
export interface Received {
  /** The bytes of the JSON text, or the problem with the message. */
  readonly content: Uint8Array | Problem;
  /** There was no body at all. Then `content` counts only if the schema needs one. */
  readonly isEmpty?: boolean;
}

const NOTHING = /* @__PURE__ */ new Uint8Array(0);

function withMark(mark: number[], bytes: Uint8Array): Uint8Array {
  if (mark.every((byte, i) => bytes[i] === byte)) return bytes;
  const marked = new Uint8Array(mark.length + bytes.length);
  marked.set(mark);
  marked.set(bytes, mark.length);
  return marked;
}

/** Checks the headers, and reads and decompresses the body. */
export async function receive(transport: Transport, options: BodyOptions<unknown>): Promise<Received> {
  const { maxBytes = DEFAULT_MAX_BYTES } = options;
  if (typeof maxBytes !== "number" || !(maxBytes >= 0))
    misuse("the option maxBytes must be a number of bytes");
  const [type, length] = [transport.header("content-type"), Number(transport.header("content-length"))];
  const refuse = async (content: Problem): Promise<Received> => {
    const isEmpty = transport.isEmpty || length === 0;
    // With neither a type nor a length, only the stream can say whether there is a body.
    if (!isEmpty && !type && !length) return { content, isEmpty: !("status" in (await transport.read(0))) };
    transport.abandon();
    return { content, isEmpty };
  };
  const mark = markFor(type, isPatch(options), transport.method);
  if ("status" in mark) return refuse(mark);
  const codings = codingsOf(transport);
  if ("status" in codings) return refuse(codings);
  if (length > maxBytes) return refuse(tooLarge(maxBytes));
  const sent = await transport.read(maxBytes);
  if ("status" in sent) return { content: sent };
  if (!sent.length) return { content: NOTHING, isEmpty: true };
  const bytes = await decompress(sent, codings, transport.decoded === "maybe", maxBytes);
  return { content: "status" in bytes ? bytes : withMark(mark, bytes) };
}

/** Decodes what `receive` gave, or merges it into what `load` gives if there is a `current` option. */
export async function decodeBody<Source extends SomeType>(
  { content, isEmpty }: Received,
  schema: Source,
  options: BodyOptions<unknown>,
  load: () => unknown,
): Promise<BodyResult<output<Source>>> {
  const { current: _, ...given } = options;
  const plan = fastPlanOf(schema as unknown as Schema);
  const run = async (work: Work): Promise<util.SafeParseResult<output<Source>>> =>
    safeAsync(schema as unknown as Schema, work, given) as util.SafeParseResult<output<Source>>;
  // Coercion would make `"undefined"` or `false` of a body that isn't there.
  const coerces = (): boolean =>
    !schema._zod.optin && !!defOf((unwrap(plan.root).host ?? schema) as Schema).coerce;
  if (isEmpty && !isPatch(options) && !coerces()) {
    // A callback that was written for JSON data may throw on `undefined`, and so doesn't accept it.
    const result = await run((env) => decode(plan, undefined, env)).catch(() => undefined);
    if (result?.success) return { success: true, data: result.data };
  }
  if ("status" in content) return { success: false, problem: content };
  const reading = { ...given, maxBytes: Number.POSITIVE_INFINITY };
  const current = isPatch(options) ? needCurrent(await load()) : undefined;
  let malformed = false;
  const note = (result: Result): Result => {
    malformed = !!result.malformed;
    return result;
  };
  const result = await run((env) => {
    const answer =
      current === undefined
        ? read(plan, content, reading, env)
        : mergeText(plan, current, content, reading, env);
    return answer instanceof Promise ? answer : note(answer);
  });
  return result.success
    ? { success: true, data: result.data }
    : { success: false, problem: problemOf(result.error.issues, content, malformed) };
}

/** Both halves, for a middleware. */
export async function readRequest<Source extends SomeType, Request>(
  transport: Transport,
  request: Request,
  schema: Source,
  options: MiddlewareOptions<Source, Request>,
): Promise<BodyResult<output<Source>>> {
  return decodeBody(await receive(transport, options), schema, options, () => options.current?.(request));
}
