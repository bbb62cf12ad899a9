import type { Context, Env, Input, Next, TypedResponse } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import type { input, output, SomeType } from "zod/v4/core";
import { type MiddlewareOptions, readRequest } from "./http/body.js";
import { fromHono } from "./http/hono-cache.js";
import { honoError } from "./http/hono-error.js";
import { isJsonType } from "./http/media-type.js";
import type { Problem } from "./http/problem.js";
import { ProblemError, type ProblemOptions, throwsProblems } from "./http/problem-error.js";
import { after, writeBody } from "./http/reply.js";
import type { Parsed } from "./json-schema/types.js";
import type { Merged } from "./types/merged.js";
import type { Patch, Reply } from "./types/wire.js";

export { ProblemError };

type Validated<Sent, Decoded> = { in: { json: Sent }; out: { json: Decoded } };

type Typed<Data, Status extends StatusCode> = Response & TypedResponse<Data, Status, "json">;

type OnProblem = ProblemOptions["onProblem"];

/** The body of the answer to a refused request. What an app's error handler sends is not known here. */
type Refusal<Setting> = Setting extends "throw" ? unknown : Omit<Problem, "headers">;

/** Hono's `MiddlewareHandler`, which in early releases can't name its response. */
type Middleware<E extends Env, Path extends string, In extends Input, Setting> = (
  context: Context<E, Path, In>,
  next: Next,
  // biome-ignore lint/suspicious/noConfusingVoidType: Hono finds the response by leaving out `void`
) => Promise<Typed<Refusal<Setting>, Problem["status"]> | void>;

/** With `current`, a function of the context, the body is a patch and `c.req.valid("json")` the merged value. */
export function body<
  Source extends SomeType,
  // biome-ignore lint/suspicious/noExplicitAny: Hono's own default, which fits every app's bindings
  E extends Env = any,
  Path extends string = string,
  Current extends output<Source> = output<Source>,
  Setting extends OnProblem = "reply",
>(
  schema: Source,
  options: MiddlewareOptions<Source, Context<E, Path>, Current> & {
    readonly current: unknown;
    readonly onProblem?: Setting;
  },
): Middleware<E, Path, Validated<Patch<Source>, Merged<Source, Current>>, NoInfer<Setting>>;
/** Middleware that answers a bad body with its problem, and otherwise puts the decoded value in `c.req.valid("json")`. */
export function body<
  Source extends SomeType,
  // biome-ignore lint/suspicious/noExplicitAny: as above
  E extends Env = any,
  Path extends string = string,
  Setting extends OnProblem = "reply",
>(
  schema: Source,
  options?: MiddlewareOptions<Source, Context<E, Path>> & { readonly onProblem?: Setting },
): Middleware<E, Path, Validated<input<Source>, output<Source>>, NoInfer<Setting>>;
export function body(
  schema: SomeType,
  options: MiddlewareOptions<SomeType, Context> = {},
): (context: Context, next: Next) => Promise<unknown> {
  const throws = throwsProblems(options);
  return async (context, next) => {
    const { success, data, problem } = await readRequest(fromHono(context.req), context, schema, options);
    if (!success && throws) throw await honoError(problem);
    // Through the context, which keeps the headers that earlier middleware has set.
    if (!success) return context.body(JSON.stringify(problem), problem.status, { ...problem.headers });
    context.req.addValidatedData("json", data as object);
    return next();
  };
}

/**
 * The response with the wire form of a decoded value, for a handler to return; a promise of it if the
 * schema has to wait. If the schema refuses the value, it throws an error for `app.onError`.
 */
export function reply<Source extends SomeType, Status extends StatusCode = 200>(
  context: Context,
  schema: Source,
  value: NoInfer<output<Source>>,
  status?: Status,
): Typed<Parsed<Reply<Source>>, Status> | Promise<Typed<Parsed<Reply<Source>>, Status>> {
  return after(writeBody(schema, value, true), (text) => {
    const response = context.newResponse(text ?? null, status);
    // A JSON type that the handler has set, such as that of a problem, stays.
    if (text !== undefined && !isJsonType(response.headers.get("content-type") ?? undefined))
      response.headers.set("content-type", "application/json");
    return response;
  }) as never;
}
