import { reaches } from "@wireshape/core/internal";
import type { FastifyInstance, RouteOptions } from "fastify";
import { stateOf } from "../../describe/state.js";
import { planOf } from "../../operations/plans.js";
import type { Schema } from "../../zod/internals.js";
import { defineLazily } from "../../zod/lazily.js";
import { type AdapterOptions, acceptedBy, isPatch } from "../body.js";
import { furtherTypes, isFormType, listedTypes } from "../media-type.js";
import { throwsProblems } from "../problem-error.js";
import { type Declared, split } from "./declared.js";
import { documentationOf, documentationWithForm, finishDocuments } from "./documentation.js";
import { readBodies } from "./request.js";
import { writeReplies } from "./response.js";

/** The options of the plugin. */
export type Defaults = Omit<AdapterOptions<never>, "current" | "inPlace">;

const holdsWire = (schema: Schema): boolean =>
  !!stateOf(schema) ||
  reaches(planOf(schema).root, ({ host }) => (host && stateOf(host as Schema) ? true : undefined));

/** Lazy, so that an app without documentation makes no JSON Schema. */
const documented = (declared: Declared, as: "request" | "patch" | "reply") => (): unknown =>
  declared.map((schema) => documentationOf(schema, as));

/**
 * Takes the Zod schemas out of a route that is being added, and gives it hooks in their place. Returns the
 * function that puts their wire forms in, for when Fastify has compiled the rest.
 */
export function takeOver(
  app: FastifyInstance,
  route: RouteOptions,
  defaults: Defaults,
): (() => void) | undefined {
  const own = route.config?.wireshape;
  if (own === false || !route.schema) return undefined;
  const maxBytes = route.bodyLimit ?? defaults.maxBytes ?? app.initialConfig.bodyLimit;
  const { onProblem, ...options } = { ...defaults, maxBytes, ...own };
  const throws = throwsProblems({ onProblem });
  const body = split(route.schema.body, () => true, listedTypes(options.types));
  // An app that has a serializer of its own has it for its plain Zod schemas.
  const takesPlain = !(route.serializerCompiler ?? app.serializerCompiler);
  const responses = Object.entries(route.schema.response ?? {}).map(([status, given]) => ({
    status,
    given,
    taken: split(given, (schema) => takesPlain || holdsWire(schema)),
  }));
  const writes = responses.some(({ taken }) => taken);
  if (!body && !writes) return undefined;

  // Fastify compiles what is in the route's schema when its `onRoute` hooks have run.
  route.schema = { ...route.schema };
  if (body?.rest) route.schema.body = body.rest;
  else if (body) delete route.schema.body;
  if (writes) {
    const left = responses.map(({ status, given, taken }) => [status, taken ? taken.rest : given]);
    route.schema.response = Object.fromEntries(left.filter(([, rest]) => rest !== undefined));
  }

  // Later plugins add hooks to the route too, and ours must be the last.
  app.after(() => {
    if (body) readBodies(route, body, options, throws);
    if (writes)
      writeReplies(route, new Map(responses.map(({ status, taken }) => [status.toLowerCase(), taken])));
  });

  return () => {
    finishDocuments(app);
    const response = { ...(route.schema?.response as object) };
    for (const { status, taken } of responses)
      if (taken) defineLazily(response, { [status]: documented(taken, "reply") });
    const further = furtherTypes(acceptedBy(options));
    // `consumes` tells @fastify/swagger the media types of a body that doesn't list them itself.
    const consumes = body?.types.length === 0 &&
      further.length > 0 && { consumes: ["application/json", ...further] };
    route.schema = { ...consumes, ...route.schema, ...(writes && { response }) };
    if (!body) return;
    defineLazily(route.schema, {
      body: further.some(isFormType)
        ? () => body.map(documentationWithForm)
        : documented(body, isPatch(options) ? "patch" : "request"),
    });
  };
}
