// What documentation plugins find in a route's schema once Fastify has compiled it.
//
// `@fastify/swagger` tells other plugins neither the version of its document nor lets them name a component.
// So its `swagger()` is wrapped, and the document that it makes is finished here.

import type { FastifyInstance } from "fastify";
import { object } from "zod";
import { documentParameters, NESTED_STYLE, nestedParameters } from "../../form/parameters.js";
import { wireForm } from "../../json-schema/mini.js";
import { Components } from "../../json-schema/openapi/components.js";
import { type Definitions, definitionsOf, mapReferences } from "../../json-schema/openapi/definitions.js";
import { toYaml } from "../../json-schema/openapi/yaml.js";
import { sharedMetaOf } from "../../json-schema/parts.js";
import type { FormName } from "../../json-schema/types.js";
import { planOf } from "../../operations/plans.js";
import { asZodSchema, type Json } from "../../zod/conversion.js";
import { defOf, type Schema } from "../../zod/internals.js";
import { once } from "../../zod/lazily.js";
import { isFormType } from "../media-type.js";

let cycles = 0;

/**
 * A schema that stands alone, for any other reader of a route. Definitions are written out where they are used.
 * One that holds itself gets an `$id`, of which `@fastify/swagger` makes a component.
 */
function selfContained(definitions: Definitions): Json {
  const open = new Set<string>();
  const ids = new Map<string, string>();
  function follow(key: string): Json {
    if (open.has(key) && !ids.has(key)) ids.set(key, `wireshape-${++cycles}`);
    if (ids.has(key)) return { $ref: ids.get(key) };
    open.add(key);
    const json = mapReferences(definitions, definitions.byKey.get(key)?.json as Json, follow);
    open.delete(key);
    const $id = ids.get(key);
    // The plugin passes over the definitions of the root, and transforms drop an `$id` anywhere else.
    return $id ? { allOf: [{ $ref: $id, $defs: { [$id]: { $id, ...json } } }] } : json;
  }
  return mapReferences(definitions, definitions.root, follow);
}

/** The components of the document that a `swagger()` is making right now. */
let making: Components | undefined;

const wrapped = /* @__PURE__ */ new WeakSet<object>();

/** Has the `swagger()` that an instance has or inherits finish its document. */
export function finishDocuments(app: FastifyInstance): void {
  let owner: { swagger?: unknown } | null = app as object;
  while (owner && !Object.hasOwn(owner, "swagger")) owner = Object.getPrototypeOf(owner);
  const generate = owner?.swagger;
  if (!owner || typeof generate !== "function" || wrapped.has(owner)) return;
  wrapped.add(owner);
  const document = once(() => {
    const components = new Components();
    making = components;
    try {
      return components.finish(generate.call(app));
    } finally {
      making = undefined;
    }
  });
  owner.swagger = (options?: { yaml?: boolean }) => (options?.yaml ? toYaml(document()) : document());
}

const known = /* @__PURE__ */ new WeakMap<Schema, [Definitions, () => Json]>();

/**
 * The JSON Schema of a request, a patch or a reply. It is a Zod schema too, for a `transform` that expects
 * those, such as that of fastify-type-provider-zod.
 */
export function documentationOf(schema: Schema, as: FormName): Json {
  const form = wireForm(schema, { as }) as Schema;
  // Such a reply has no body, which `@fastify/swagger` takes the type `null` to mean.
  if (as === "reply" && ["undefined", "void"].includes(defOf(form).type))
    return asZodSchema({ ...sharedMetaOf(form), type: "null" });
  const definitions = known.get(form)?.[0] ?? definitionsOf(form);
  const standalone = known.get(form)?.[1] ?? once(() => asZodSchema(selfContained(definitions)));
  known.set(form, [definitions, standalone]);
  return making ? asZodSchema(making.add(definitions)) : standalone();
}

/** A form has a member for each of its inputs, as a query has. */
function mediaOfForm(schema: Schema, components: Components): Json {
  const { root } = planOf(schema);
  const encodings = nestedParameters(root).map((name) => [name, { ...NESTED_STYLE }]);
  return {
    schema: components.add(definitionsOf(object(documentParameters(root)))),
    ...(encodings.length > 0 && { encoding: Object.fromEntries(encodings) }),
  };
}

/** The same for a request that may also come as a form. */
export function documentationWithForm(schema: Schema): Json {
  const [json, components] = [documentationOf(schema, "request"), making];
  if (!components) return json;
  return asZodSchema(
    components.addBody(json, (type) => (isFormType(type) ? mediaOfForm(schema, components) : undefined)),
  );
}
