import type {
  ContextConfigDefault,
  FastifyBaseLogger,
  FastifyInstance,
  FastifyPluginAsync,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  FastifyTypeProviderDefault,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
  RouteHandlerMethod,
  RouteShorthandOptions,
} from "fastify";
import type { output, SomeType } from "zod/v4/core";
import type { AdapterOptions } from "./http/body.js";
import { type Defaults, takeOver } from "./http/fastify/route.js";

export { ProblemError } from "./http/problem-error.js";

/** A method, so that a function may name a narrower type of request. */
type Current = { current(request: FastifyRequest): unknown }["current"];

declare module "fastify" {
  interface FastifyContextConfig {
    /**
     * How this route's body is read. With `current`, the body is a patch and `request.body` the merged value.
     * `false` leaves the route to Fastify.
     */
    wireshape?: false | AdapterOptions<Current>;
  }

  // A route's `config` knows nothing of the route, so this overload gives `current` the handler's request.
  interface RouteShorthandMethod<
    RawServer extends RawServerBase = RawServerDefault,
    RawRequest extends RawRequestDefaultExpression<RawServer> = RawRequestDefaultExpression<RawServer>,
    RawReply extends RawReplyDefaultExpression<RawServer> = RawReplyDefaultExpression<RawServer>,
    TypeProvider extends FastifyTypeProvider = FastifyTypeProviderDefault,
    Logger extends FastifyBaseLogger = FastifyBaseLogger,
  > {
    // biome-ignore lint/style/useShorthandFunctionType: only an interface merges with Fastify's
    <
      Route extends RouteGenericInterface = RouteGenericInterface,
      Config = ContextConfigDefault,
      const Schemas extends FastifySchema = FastifySchema,
    >(
      path: string,
      options: Omit<
        RouteShorthandOptions<RawServer, RawRequest, RawReply, Route, Config, Schemas, TypeProvider, Logger>,
        "config" | "schema"
      > & {
        schema?: Schemas;
        config: Omit<FastifyContextConfig, "wireshape"> &
          Config & {
            wireshape: AdapterOptions<unknown> & {
              current: (
                request: FastifyRequest<
                  Route,
                  RawServer,
                  RawRequest,
                  NoInfer<Schemas>,
                  TypeProvider,
                  unknown,
                  Logger
                >,
              ) => unknown;
            };
          };
      },
      handler: RouteHandlerMethod<
        RawServer,
        RawRequest,
        RawReply,
        Route,
        Config,
        Schemas,
        TypeProvider,
        Logger
      >,
    ): FastifyInstance<RawServer, RawRequest, RawReply, Logger, TypeProvider>;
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

const wireshape: FastifyPluginAsync<Defaults> = async (app, defaults) => {
  const pending: (() => void)[] = [];
  app.addHook("onRoute", function (route) {
    const document = takeOver(this, route, defaults);
    if (document) pending.push(document);
  });
  app.addHook("onReady", async () => {
    for (const document of pending.splice(0)) document();
  });
};

/**
 * Reads the body of each later route whose `schema.body` is a Zod schema, and answers a bad one with
 * its problem. Writes the replies that have one in `schema.response`. Await its registration. Its
 * options are the defaults of those routes.
 */
export default /* @__PURE__ */ Object.assign(wireshape, {
  // Makes the hooks apply to the instance that registers the plugin, and not to a child of it.
  [Symbol.for("skip-override")]: true,
  [Symbol.for("fastify.display-name")]: "wireshape",
}) as FastifyPluginAsync<Defaults>;
