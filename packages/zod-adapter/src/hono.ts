import type { Context, Env, MiddlewareHandler } from "hono";
import type { input, output, SomeType } from "zod/v4/core";
import { type MiddlewareOptions, readRequest } from "./http/body.js";
import { PROBLEM_TYPE } from "./http/problem.js";
import { fromFetch } from "./http/transport.js";
import type { Patch } from "./types/wire.js";

type Validated<Sent, Source> = { in: { json: Sent }; out: { json: output<Source> } };

/** With `current`, a function of the context, the body is a patch and `c.req.valid("json")` the merged value. */
// biome-ignore lint/suspicious/noExplicitAny: Hono's own default, which fits every app's bindings
export function body<Source extends SomeType, E extends Env = any, Path extends string = string>(
  schema: Source,
  options: MiddlewareOptions<Source, Context<E, Path>> & { readonly current: unknown },
): MiddlewareHandler<E, Path, Validated<Patch<Source>, Source>>;
/** Middleware that answers a bad body with its problem, and otherwise puts the decoded value in `c.req.valid("json")`. */
// biome-ignore lint/suspicious/noExplicitAny: as above
export function body<Source extends SomeType, E extends Env = any, Path extends string = string>(
  schema: Source,
  options?: MiddlewareOptions<Source, Context<E, Path>>,
): MiddlewareHandler<E, Path, Validated<input<Source>, Source>>;
export function body(
  schema: SomeType,
  options: MiddlewareOptions<SomeType, Context> = {},
): MiddlewareHandler {
  return async (context, next) => {
    const { success, data, problem } = await readRequest(
      () => fromFetch(context.req.raw, true),
      context,
      schema,
      options,
    );
    // Through the context, which keeps the headers that earlier middleware has set.
    if (!success)
      return context.body(JSON.stringify(problem), problem.status, { "content-type": PROBLEM_TYPE });
    context.req.addValidatedData("json", data as object);
    return next();
  };
}
