import type { ServerResponse } from "node:http";
import type { NextFunction, Request } from "express";
import type { output, SomeType } from "zod/v4/core";
import { type MiddlewareOptions, readRequest } from "./http/body.js";
import { PROBLEM_TYPE } from "./http/problem.js";
import { fromNode, type NodeMessage } from "./http/transport.js";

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
export function body<Source extends SomeType>(
  schema: Source,
  options: MiddlewareOptions<Source, Request> = {},
): Middleware<output<Source>> {
  return (request, response, next) => {
    readRequest(() => fromNode(request, request.headers), request as unknown as Request, schema, options)
      .then(({ success, data, problem }) => {
        if (!success) {
          response.statusCode = problem.status;
          response.setHeader("content-type", PROBLEM_TYPE).end(JSON.stringify(problem));
          return;
        }
        request.body = data;
        // Keeps the body parser of Express 4, if one comes later, from reading the spent stream.
        Object.assign(request, { _body: true });
        next();
      })
      .catch((error) => next(error || new Error("A callback rejected without a reason")));
  };
}
