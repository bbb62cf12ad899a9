import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyRequest,
  FastifyTypeProvider,
  RouteOptions,
} from "fastify";
import type { output, SomeType } from "zod/v4/core";
import { stateOf } from "./describe/state.js";
import type { BodyOptions } from "./http/body.js";
import { split } from "./http/fastify/declared.js";
import { readBodies } from "./http/fastify/request.js";
import { writeReplies } from "./http/fastify/response.js";

type Defaults = Omit<BodyOptions<never>, "current" | "inPlace">;

declare module "fastify" {
  interface FastifyContextConfig {
    /**
     * How this route's body is read. With `current`, the body is a patch and `request.body` the merged value.
     * `false` leaves the route to Fastify.
     */
    wireshape?: false | BodyOptions<(request: FastifyRequest) => unknown>;
  }
}

type Decoded<Declared> = Declared extends SomeType
  ? output<Declared>
  : Declared extends { content: infer Content }
    ? {
        [Type in keyof Content]: Content[Type] extends { schema: infer S } ? Decoded<S> : unknown;
      }[keyof Content]
    : unknown;

/** Types `request.body` and the reply by the route's Zod schemas: `app.withTypeProvider<WireshapeTypeProvider>()`. */
export interface WireshapeTypeProvider extends FastifyTypeProvider {
  validator: Decoded<this["schema"]>;
  serializer: Decoded<this["schema"]>;
}

function takeOver(app: FastifyInstance, route: RouteOptions, defaults: Defaults): void {
  const own = route.config?.wireshape;
  if (own === false || !route.schema) return;
  const body = split(route.schema.body, () => true);
  // An app that has a serializer of its own has it for its plain Zod schemas.
  const takesPlain = !(route.serializerCompiler ?? app.serializerCompiler);
  const declared = Object.entries(route.schema.response ?? {});
  const responses = new Map(
    declared.map(([key, one]) => [
      key.toLowerCase(),
      split(one, (schema) => takesPlain || !!stateOf(schema)),
    ]),
  );
  const writes = [...responses.values()].some(Boolean);
  if (!body && !writes) return;

  // Fastify compiles what is in the route's schema when this hook returns.
  route.schema = { ...route.schema };
  if (body?.rest) route.schema.body = body.rest;
  else if (body) delete route.schema.body;
  if (writes) {
    const left = declared.map(([key, one]) => [
      key,
      (responses.get(key.toLowerCase()) ?? { rest: one }).rest,
    ]);
    route.schema.response = Object.fromEntries(left.filter(([, rest]) => rest !== undefined));
  }

  // Later plugins add hooks to the route too, and ours must be the last.
  app.after(() => {
    const maxBytes = route.bodyLimit ?? defaults.maxBytes ?? app.initialConfig.bodyLimit;
    if (body) readBodies(route, body, { ...defaults, maxBytes, ...own });
    if (writes) writeReplies(route, responses);
  });
}

/**
 * Reads the body of each later route whose `schema.body` is a Zod schema, and answers a bad one with
 * its problem. Writes the replies that have one in `schema.response`. Await its registration. Its
 * options are the defaults of those routes.
 */
const wireshape: FastifyPluginAsync<Defaults> = async (app, defaults) => {
  app.addHook("onRoute", function (route) {
    takeOver(this, route, defaults);
  });
};

// Makes the hooks apply to the instance that registers the plugin, and not to a child of it.
export default /* @__PURE__ */ Object.assign(wireshape, {
  [Symbol.for("skip-override")]: true,
  [Symbol.for("fastify.display-name")]: "wireshape",
}) as FastifyPluginAsync<Defaults>;
