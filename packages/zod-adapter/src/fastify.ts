import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyRequest,
  FastifyTypeProvider,
  RouteOptions,
} from "fastify";
import type { output, SomeType } from "zod/v4/core";
import { type BodyOptions, decodeBody, isPatch, receive } from "./http/body.js";
import { PROBLEM_TYPE, type Problem } from "./http/problem.js";
import { fromNode } from "./http/transport.js";
import { isSchema } from "./zod/internals.js";

type Defaults = Omit<BodyOptions<never>, "current" | "inPlace">;

declare module "fastify" {
  interface FastifyContextConfig {
    /** How this route's body is read. With `current`, the body is a patch and `request.body` the merged value. */
    wireshape?: BodyOptions<(request: FastifyRequest) => unknown>;
  }
}

/** Types `request.body` by the route's `schema.body`: `app.withTypeProvider<WireshapeTypeProvider>()`. */
export interface WireshapeTypeProvider extends FastifyTypeProvider {
  validator: this["schema"] extends SomeType ? output<this["schema"]> : unknown;
}

/** Fastify runs no parser for a request with these headers. So its parsers can stay as they are for every other route. */
const NO_BODY = { "content-type": undefined, "content-length": undefined, "transfer-encoding": undefined };

const bodies = new WeakMap<
  FastifyRequest,
  { received: Uint8Array | Problem; headers: FastifyRequest["headers"] }
>();

function takeOver(app: FastifyInstance, route: RouteOptions, defaults: Defaults): void {
  const { body: schema, ...others } = route.schema ?? {};
  if (!isSchema(schema)) return;
  const maxBytes = route.bodyLimit ?? defaults.maxBytes ?? app.initialConfig.bodyLimit;
  const options = { ...defaults, maxBytes, ...route.config?.wireshape };
  route.schema = others;
  route.preParsing = [route.preParsing ?? []].flat().concat(async (request, _reply, payload) => {
    const { headers, raw } = request;
    // An earlier hook that replaced the stream may have decompressed it.
    const received = await receive(fromNode(payload, headers, payload === raw ? "no" : "maybe"), options);
    bodies.set(request, { received, headers });
    request.headers = { ...headers, ...NO_BODY };
  });
  // A merge waits until the rest of the request has been validated, and any hook has authenticated it.
  const hook = isPatch(options) ? "preHandler" : "preValidation";
  route[hook] = [route[hook] ?? []].flat().concat(async (request, reply) => {
    const received = bodies.get(request)?.received as Uint8Array | Problem;
    bodies.delete(request);
    const { success, data, problem } = await decodeBody(received, schema, options, () =>
      options.current?.(request),
    );
    // As bytes, since Fastify would add a charset to a string's type, and might serialise it again.
    if (!success)
      return reply
        .code(problem.status)
        .type(PROBLEM_TYPE)
        .send(new TextEncoder().encode(JSON.stringify(problem)));
    request.body = data;
  });
}

/**
 * Reads the body of each later route whose `schema.body` is a Zod schema, and answers a bad one with
 * its problem. Await its registration. Its options are the defaults of those routes.
 */
const wireshape: FastifyPluginAsync<Defaults> = async (app, defaults) => {
  app.addHook("onRoute", (route) => takeOver(app, route, defaults));
  app.addHook("preValidation", (request, _reply, done) => {
    const headers = bodies.get(request)?.headers;
    if (headers) request.headers = headers;
    done();
  });
};

// Makes the hooks apply to the instance that registers the plugin, and not to a child of it.
export default /* @__PURE__ */ Object.assign(wireshape, {
  [Symbol.for("skip-override")]: true,
  [Symbol.for("fastify.display-name")]: "wireshape",
}) as FastifyPluginAsync<Defaults>;
