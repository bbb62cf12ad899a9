// Reading a body has two halves, receiving and decoding, because a framework may have work of its own to do in between.
import type { JsonSource, MergeOptions, Result } from "@wireshape/core";
import { checkOptions, mergeText, misuse, read } from "@wireshape/core/internal";
import type { output, SomeType, util } from "zod/v4/core";
import { checkFormOptions } from "../form/parse-form.js";
import { readForm } from "../form/read.js";
import { fastPlanOf } from "../operations/fast-plans.js";
import { safeAsync } from "../operations/forms.js";
import type { ParseJsonOptions } from "../types/methods.js";
import type { Schema } from "../zod/internals.js";
import type { Work } from "../zod/run.js";
import { entriesOf } from "./form-entries.js";
import { type Accepted, listedTypes } from "./media-type.js";
import { decodeNoBody } from "./no-body.js";
import { type Problem, problemOf } from "./problem.js";
import type { ProblemOptions } from "./problem-error.js";
import { type Received, receive, sizeLimit } from "./receive.js";
import type { Transport } from "./transport.js";

/** The decoded body, or the problem to answer with. */
export type BodyResult<Data> =
  { success: true; data: Data; problem?: never } | { success: false; data?: never; problem: Problem };

/** The options of `parseJson`, with `maxBytes` 1 MiB by default. */
export interface BodyOptions<Current> extends ParseJsonOptions, MergeOptions {
  /** The stored value. With it the body is a patch, and the result is the merged value. */
  readonly current?: Current;
  /**
   * Further media types to read. `application/x-www-form-urlencoded` and `multipart/form-data` are read as forms,
   * and any other as JSON. Other sites can post forms and `text/plain` with a user's cookies, so guard the route.
   */
  readonly types?: readonly string[] | undefined;
  /** The most entries of a form. Default 1,000. */
  readonly maxEntries?: number | undefined;
}

/** The options of an adapter. */
export interface AdapterOptions<Current> extends BodyOptions<Current>, ProblemOptions {}

/** The options of a middleware, which looks the stored value up for each request. */
export type MiddlewareOptions<Source extends SomeType, Request, Current = output<Source>> = AdapterOptions<
  (request: Request) => Current | Promise<Current>
>;

export const isPatch = (options: object): boolean => "current" in options;

/** Without this, a record that was not found would be created from the patch. */
export function needCurrent<Current>(current: Current | undefined): Current {
  return current === undefined
    ? misuse(
        "`current` is undefined. Answer 404 before merging, or leave the option out to read a whole body",
      )
    : current;
}

export const acceptedBy = (options: BodyOptions<unknown>): Accepted => ({
  types: listedTypes(options.types),
  isPatch: isPatch(options),
});

/** Checks the headers, and reads and decompresses the body. */
export const receiveBody = async (transport: Transport, options: BodyOptions<unknown>): Promise<Received> =>
  receive(transport, acceptedBy(options), sizeLimit(options.maxBytes));

/** Runs an operation, and makes a problem of its issues. Their positions lead into `text`; a form has none. */
async function resultOf<Data>(
  schema: Schema,
  work: Work,
  options: ParseJsonOptions,
  text: JsonSource,
): Promise<BodyResult<Data>> {
  // Zod's error doesn't say whether the syntax was at fault, so that is taken from the operation's own result.
  let outcome: Result | undefined;
  const observed: Work = async (env) => {
    outcome = await work(env);
    return outcome;
  };
  const result = (await safeAsync(schema, observed, options)) as util.SafeParseResult<Data>;
  return result.success
    ? { success: true, data: result.data }
    : { success: false, problem: problemOf(result.error.issues, text, !!outcome?.malformed) };
}

/** Decodes what `receiveBody` gave, or merges it into what `load` gives if there is a `current` option. */
export async function decodeBody<Data>(
  { content, isEmpty, formType }: Received,
  source: SomeType,
  options: BodyOptions<unknown>,
  load: () => unknown,
): Promise<BodyResult<Data>> {
  const { current: _current, types: _types, maxEntries, ...given } = options;
  const schema = source as Schema;
  const plan = fastPlanOf(schema);
  const absent = isEmpty && !isPatch(options) && (await decodeNoBody(schema, plan, given));
  if (absent) return absent as BodyResult<Data>;
  if ("status" in content) return { success: false, problem: content };
  // The bytes were measured as they came, before any byte-order mark was added.
  const reading = { ...given, maxBytes: Number.POSITIVE_INFINITY };
  if (formType) {
    const limits = { maxDepth: given.maxDepth, maxEntries };
    checkOptions(reading);
    checkFormOptions(limits);
    const entries = await entriesOf(content, formType);
    if ("status" in entries) return { success: false, problem: entries };
    return resultOf(schema, (env) => readForm(plan, entries, limits, env), given, "");
  }
  if (!isPatch(options)) return resultOf(schema, (env) => read(plan, content, reading, env), given, content);
  const current = needCurrent(await load());
  return resultOf(schema, (env) => mergeText(plan, current, content, reading, env), given, content);
}

/** Both halves, for a middleware. */
export async function readRequest<Request>(
  transport: Transport,
  request: Request,
  schema: SomeType,
  { onProblem: _, ...options }: AdapterOptions<(request: Request) => unknown>,
): Promise<BodyResult<unknown>> {
  return decodeBody(await receiveBody(transport, options), schema, options, () => options.current?.(request));
}
