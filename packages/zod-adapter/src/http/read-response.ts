// Pages import this, so it leaves out what only a server needs: forms, merging and the generator.

import { clip, misuse } from "@wireshape/core/internal";
import type { ZodSafeParseResult } from "zod";
import { $ZodUnknown, type output, type SomeType } from "zod/v4/core";
import { safeParseJson, safeParseJsonAsync } from "../operations/parse-json.js";
import { planOf } from "../operations/plans.js";
import type { ParseJsonOptions } from "../types/methods.js";
import { isSchema, type Schema } from "../zod/internals.js";
import { type FetchResponse, fromFetch } from "./from-fetch.js";
import { fromStream, type NodeMessage } from "./from-node.js";
import { charsetOf, formatOf, isFormType, listedTypes, mediaTypeOf } from "./media-type.js";
import { decodeNoBody } from "./no-body.js";
import { MAX_DETAIL, PROBLEM_TYPE, type Problem, type ProblemEntry, problemOf } from "./problem.js";
import { receive, receiveBytes, sizeLimit } from "./receive.js";
import type { Transport } from "./transport.js";

/** Why a response gave no data, as RFC 9457 problem details. A server's problem keeps its further members. */
export interface ResponseProblem {
  type: string;
  title: string;
  /** The status of the response. */
  status: number;
  detail: string;
  errors: ProblemEntry[];
  [extension: string]: unknown;
}

/** The decoded body of a response, or why there is none. */
export type ResponseResult<Data> =
  | { success: true; data: Data; kind?: never; problem?: never; text?: never }
  | {
      success: false;
      data?: never;
      /** `"problem"`: the server sent one. `"status"`: it sent another error. `"invalid"`: a 2xx body was refused. */
      kind: "problem" | "status" | "invalid";
      problem: ResponseProblem;
      /** The body as it was sent. Empty if it was over `maxBytes`, corrupt or cut short. */
      text: string;
    };

/** The options of `parseJson`, with `maxBytes` 1 MiB by default. */
export interface ResponseOptions extends ParseJsonOptions {
  /** Further media types that are read as JSON, such as `text/plain`. */
  readonly types?: readonly string[] | undefined;
}

/** The bytes were measured as they came, before any byte-order mark was added. */
const UNLIMITED = { maxBytes: Number.POSITIVE_INFINITY };

function textOf(content: Uint8Array | Problem, contentType: string | undefined): string {
  if ("status" in content) return "";
  try {
    return new TextDecoder(charsetOf(contentType)).decode(content);
  } catch {
    // The charset is unknown.
    return new TextDecoder().decode(content);
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === "object" && !Array.isArray(value);

const stringOr = (value: unknown, fallback: string): string => (typeof value === "string" ? value : fallback);

const isEntry = (entry: unknown): entry is ProblemEntry =>
  isObject(entry) && typeof entry.pointer === "string" && typeof entry.detail === "string";

/**
 * The problem that a server sent, with `fallback` for what it left out. RFC 9457 has a member of the wrong type
 * ignored, and leaves the form of `errors` open: one that isn't a list of pointers and details moves to `otherErrors`.
 */
function serversProblem(text: string, fallback: ResponseProblem): ResponseProblem | undefined {
  const { data } = safeParseJson(new $ZodUnknown({ type: "unknown" }), text, { unsafeIntegers: "bigint" });
  if (!isObject(data)) return undefined;
  const errors = data.errors ?? [];
  const title = stringOr(data.title, fallback.title);
  return {
    ...data,
    type: stringOr(data.type, fallback.type),
    title,
    status: fallback.status,
    detail: stringOr(data.detail, title),
    ...(Array.isArray(errors) && errors.every(isEntry)
      ? { errors: errors.map((entry) => ({ ...entry, code: stringOr(entry.code, "custom") })) }
      : { errors: [], otherErrors: errors }),
  };
}

async function readError(
  transport: Transport,
  status: number,
  statusText: string | undefined,
  maxBytes: number,
): Promise<ResponseResult<never>> {
  const type = transport.header("content-type");
  const text = textOf((await receiveBytes(transport, maxBytes)).content, type);
  // HTTP/2 has no status text.
  const title = statusText || `Status ${status}`;
  const detail = clip(text.trim(), MAX_DETAIL) || title;
  const made = { type: "about:blank", title, status, detail, errors: [] };
  const sent = mediaTypeOf(type) === PROBLEM_TYPE ? serversProblem(text, made) : undefined;
  return { success: false, kind: sent ? "problem" : "status", problem: sent ?? made, text };
}

/** A wire of the main entry brings the generator with it, so its own method is the faster way. */
function parse(
  schema: Schema,
  bytes: Uint8Array,
  options: ParseJsonOptions,
): Promise<ZodSafeParseResult<unknown>> {
  const { safeParseJsonAsync: method } = schema as { safeParseJsonAsync?: (...given: unknown[]) => never };
  return (method ? method.call(schema, bytes, options) : safeParseJsonAsync(schema, bytes, options)) as never;
}

/**
 * Reads a Fetch `Response`, or the response of a Node request, with any Zod schema. A status outside 2xx is
 * never data. It rejects only for a mistake in the set-up, with what a callback of the schema throws, or when the
 * reading is aborted or times out.
 */
export async function readResponse<Source extends SomeType>(
  response: FetchResponse | NodeMessage,
  schema: Source,
  options: ResponseOptions = {},
): Promise<ResponseResult<output<Source>>> {
  const { types: listed, ...given } = options;
  const [types, maxBytes] = [listedTypes(listed), sizeLimit(given.maxBytes)];
  if (types.some(isFormType)) misuse("readResponse reads no forms; readBody does");
  const isFetch = "bodyUsed" in response;
  const status = isFetch ? response.status : response.statusCode;
  if (typeof status !== "number" || !isSchema(schema))
    return misuse("readResponse takes a response, not a promise of one, and then a Zod 4 schema");
  const transport = isFetch ? fromFetch(response as Response) : fromStream(response, response);
  if (status < 200 || status > 299)
    return readError(transport, status, isFetch ? response.statusText : response.statusMessage, maxBytes);

  const type = transport.header("content-type");
  const invalid = ({ detail, errors }: Problem, content: Uint8Array | Problem): ResponseResult<never> => ({
    success: false,
    kind: "invalid",
    problem: { type: "about:blank", title: "Invalid Response", status, detail, errors },
    text: textOf(content, type),
  });
  const accepted = { types, isPatch: false };
  const format = formatOf(type, accepted, undefined);
  // A body of another type is read too, for its text: it may be the login page of a proxy.
  const { content, isEmpty } = await ("status" in format
    ? receiveBytes(transport, maxBytes)
    : receive(transport, accepted, maxBytes));
  const absent = isEmpty && (await decodeNoBody(schema, planOf(schema), given));
  if (absent) return absent as ResponseResult<output<Source>>;
  if ("status" in format) return invalid(format, content);
  if ("status" in content) return invalid(content, content);
  const result = await parse(schema, content, { ...given, ...UNLIMITED });
  return result.success
    ? { success: true, data: result.data as output<Source> }
    : invalid(problemOf(result.error.issues, content, false), content);
}
