import type { FastifyPluginAsync } from "fastify";
import { type Defaults, takeOver } from "./http/fastify/route.js";

export type { WireshapeTypeProvider } from "./http/fastify/types.js";
export { ProblemError } from "./http/problem-error.js";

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
