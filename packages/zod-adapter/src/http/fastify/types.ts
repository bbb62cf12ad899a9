// What the plugin adds to Fastify's types.

import type {
  ContextConfigDefault,
  FastifyBaseLogger,
  FastifyContextConfig,
  FastifyInstance,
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
  RouteOptions,
  RouteShorthandOptions,
} from "fastify";
import type { output, SomeType } from "zod/v4/core";
import type { Merged } from "../../types/merged.js";
import type { AdapterOptions } from "../body.js";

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

  // A route's `config` knows nothing of the route. These overloads give `current` the route's request, and the
  // handler a body with the members of what `current` returns.
  interface RouteShorthandMethod<
    RawServer extends RawServerBase = RawServerDefault,
    RawRequest extends RawRequestDefaultExpression<RawServer> = RawRequestDefaultExpression<RawServer>,
    RawReply extends RawReplyDefaultExpression<RawServer> = RawReplyDefaultExpression<RawServer>,
    TypeProvider extends FastifyTypeProvider = FastifyTypeProviderDefault,
    Logger extends FastifyBaseLogger = FastifyBaseLogger,
  > {
    <
      Route extends RouteGenericInterface = RouteGenericInterface,
      Config = ContextConfigDefault,
      const Schemas extends FastifySchema = FastifySchema,
      Stored = unknown,
      Request extends { raw: unknown } = FastifyRequest<
        Route,
        RawServer,
        RawRequest,
        Schemas,
        TypeProvider,
        unknown,
        Logger
      >,
    >(
      path: string,
      options: PatchOptions<
        RawServer,
        RawRequest,
        RawReply,
        Route,
        Config,
        Schemas,
        TypeProvider,
        Logger,
        (request: Request) => Stored
      >,
      handler: RouteHandlerMethod<
        RawServer,
        RawRequest,
        RawReply,
        Patched<Route, Schemas, Stored>,
        Config,
        Schemas,
        TypeProvider,
        Logger
      >,
    ): FastifyInstance<RawServer, RawRequest, RawReply, Logger, TypeProvider>;
    <
      Route extends RouteGenericInterface = RouteGenericInterface,
      Config = ContextConfigDefault,
      const Schemas extends FastifySchema = FastifySchema,
      Stored = unknown,
      Request extends { raw: unknown } = FastifyRequest<
        Route,
        RawServer,
        RawRequest,
        Schemas,
        TypeProvider,
        unknown,
        Logger
      >,
    >(
      path: string,
      options: PatchOptions<
        RawServer,
        RawRequest,
        RawReply,
        Route,
        Config,
        Schemas,
        TypeProvider,
        Logger,
        (request: Request) => Stored
      > & {
        handler: RouteHandlerMethod<
          RawServer,
          RawRequest,
          RawReply,
          Patched<Route, Schemas, Stored>,
          Config,
          NoInfer<Schemas>,
          TypeProvider,
          Logger
        >;
      },
    ): FastifyInstance<RawServer, RawRequest, RawReply, Logger, TypeProvider>;
  }

  interface FastifyInstance<
    RawServer extends RawServerBase = RawServerDefault,
    RawRequest extends RawRequestDefaultExpression<RawServer> = RawRequestDefaultExpression<RawServer>,
    RawReply extends RawReplyDefaultExpression<RawServer> = RawReplyDefaultExpression<RawServer>,
    Logger extends FastifyBaseLogger = FastifyBaseLogger,
    TypeProvider extends FastifyTypeProvider = FastifyTypeProviderDefault,
  > {
    route<
      Route extends RouteGenericInterface = RouteGenericInterface,
      Config = ContextConfigDefault,
      const Schemas extends FastifySchema = FastifySchema,
      Stored = unknown,
      Request extends { raw: unknown } = FastifyRequest<
        Route,
        RawServer,
        RawRequest,
        Schemas,
        TypeProvider,
        unknown,
        Logger
      >,
    >(
      options: PatchOptions<
        RawServer,
        RawRequest,
        RawReply,
        Route,
        Config,
        Schemas,
        TypeProvider,
        Logger,
        (request: Request) => Stored
      > &
        Pick<RouteOptions, "method" | "url"> & {
          handler: RouteHandlerMethod<
            RawServer,
            RawRequest,
            RawReply,
            Patched<Route, Schemas, Stored>,
            Config,
            NoInfer<Schemas>,
            TypeProvider,
            Logger
          >;
        },
    ): FastifyInstance<RawServer, RawRequest, RawReply, Logger, TypeProvider>;
  }
}

/** The options of a route that has `current`. */
type PatchOptions<
  RawServer extends RawServerBase,
  RawRequest extends RawRequestDefaultExpression<RawServer>,
  RawReply extends RawReplyDefaultExpression<RawServer>,
  Route extends RouteGenericInterface,
  Config,
  Schemas extends FastifySchema,
  TypeProvider extends FastifyTypeProvider,
  Logger extends FastifyBaseLogger,
  Load,
> = Omit<
  RouteShorthandOptions<RawServer, RawRequest, RawReply, Route, Config, Schemas, TypeProvider, Logger>,
  "config" | "schema" | "handler"
> & {
  schema?: Schemas;
  config: Omit<FastifyContextConfig, "wireshape"> &
    Config & {
      wireshape: AdapterOptions<unknown> & {
        current: Load;
      };
    };
};

/** The route with the merged value as its body, unless it names a body itself or `current` has no useful type. */
type Patched<
  Route,
  Schemas extends FastifySchema,
  Stored,
  Value = NonNullable<Awaited<Stored>>,
> = unknown extends (Route & RouteGenericInterface)["Body"]
  ? [Value] extends [Decoded<Schemas["body"]>]
    ? Route & { Body: Decoded<Schemas["body"], Value> }
    : Route
  : Route;

/** The output of a declared body or response, or the result of merging it into `Stored`. */
type Decoded<Declared, Stored = never> = Declared extends SomeType
  ? [Stored] extends [never]
    ? output<Declared>
    : Merged<Declared, Stored>
  : Declared extends { content: infer Content }
    ? {
        [Type in keyof Content]: Content[Type] extends { schema: infer S } ? Decoded<S, Stored> : unknown;
      }[keyof Content]
    : unknown;

/** Types `request.body` and the reply by the route's Zod schemas: `app.withTypeProvider<WireshapeTypeProvider>()`. */
export interface WireshapeTypeProvider extends FastifyTypeProvider {
  validator: Decoded<this["schema"]>;
  serializer: Decoded<this["schema"]>;
}
