import type { ServerResponse } from "node:http";
import type { NextFunction, Request, Response } from "express";
import type { output, SomeType } from "zod/v4/core";
import { type MiddlewareOptions, readRequest } from "./http/body.js";
import { fromNode, type NodeMessage } from "./http/from-node.js";
import { ProblemError, throwsProblems } from "./http/problem-error.js";
import { after, asError, writeBody } from "./http/reply.js";
import type { Merged } from "./types/merged.js";

export { ProblemError };

/** It names only the body, so that Express takes the type of that from here, and those of the rest from the route. */
type Middleware<Body> = (
  request: NodeMessage & { body: Body },
  response: ServerResponse,
  next: NextFunction,
) => void;

/**
 * Middleware that answers a bad body with its problem, and otherwise puts the decoded value in
 * `req.body`. With `current`, a function of the request, that is the merged value.
 */
export function body<Source extends SomeType, Current extends output<Source> = output<Source>>(
  schema: Source,
  options: MiddlewareOptions<Source, Request, Current> = {},
): Middleware<Merged<Source, Current>> {
  const throws = throwsProblems(options);
  return (request, response, next) => {
    readRequest(fromNode(request), request as unknown as Request, schema, options)
      .then(({ success, data, problem }) => {
        if (!success) {
          if (throws) throw new ProblemError(problem);
          response.statusCode = problem.status;
          for (const [name, value] of Object.entries(problem.headers ?? {})) response.setHeader(name, value);
          response.end(JSON.stringify(problem));
          return;
        }
        request.body = data as Merged<Source, Current>;
        // Keeps the body parser of Express 4, if one comes later, from reading the spent stream.
        Object.assign(request, { _body: true });
        next();
      })
      .catch((error) => next(asError(error)));
  };
}

/**
 * Sends the wire form of a decoded value, with the status and headers that `res` has. If the schema
 * refuses the value, nothing is sent and the app's error handler gets an error.
 */
export function reply<Source extends SomeType>(
  res: Response,
  schema: Source,
  value: NoInfer<output<Source>>,
): void {
  // As `res.render` does. A throw from an async handler would end the process under Express 4.
  const { next } = res.req;
  const fail = (error: unknown): void => {
    if (!next) throw error;
    next(asError(error));
  };
  try {
    const sending = after(writeBody(schema, value, true), (text) => {
      if (text !== undefined && !res.getHeader("content-type")) res.type("json");
      res.send(text);
    });
    if (sending instanceof Promise) sending.catch(fail);
  } catch (error) {
    fail(error);
  }
}
