// To Zod's tools a wire is a lazy schema around one pipe, from the wire form to the decoded form.
// `z.toJSONSchema` throws on a kind that it doesn't know, and `z.compile` generates code from the `def`
// of every other kind, but calls the schema that a lazy one stands for.

import { toJSONSchema, unknown, type ZodLazy, ZodPipe } from "zod";
import { describe } from "../describe/schema.js";
import type { State } from "../describe/state.js";
import { describeWire } from "../describe/wire.js";
import { CLASSIC_MAKERS } from "../json-schema/classic.js";
import { build } from "../json-schema/form.js";
import { metaOf, type Side } from "../json-schema/parts.js";
import { formOf, formsFor } from "../json-schema/sides.js";
import { withCode } from "../operations/fast-plans.js";
import { planOfShape, runByPlan } from "../operations/plans.js";
import { defOf, lazyInner, type Schema } from "../zod/internals.js";
import { defineLazily, once } from "../zod/lazily.js";
import { adoptTraits } from "./traits.js";

/** The pipe behind a wire. It leaves out the checks chained onto the wire, which `z.compile` adds itself. */
export function makePipe(state: State): Schema {
  const plan = once(() => withCode(planOfShape(describeWire(state, describe, describe))));
  const pipe = new ZodPipe({ type: "pipe", in: unknown(), out: unknown() });
  const { policy, ...others } = state.settings;
  const plain = !Object.keys({ ...policy, ...others }).length;
  const formFor = (side: Side): (() => Schema) =>
    once(() => {
      const kit = { makers: CLASSIC_MAKERS };
      // The same form as where that wire is nested, so that its id names one definition.
      if (state.twin && metaOf(state.twin).id) return formOf(state.twin, kit, side);
      const [{ root }, forms] = [plan(), formsFor(plan(), kit, side)];
      return plain && "inner" in root ? forms.child(root.inner) : build(root, forms);
    });
  const sides = { in: formFor("input"), out: formFor("output") };
  defineLazily(pipe._zod.def, sides);
  defineLazily(pipe, sides);
  // Keeps decoded examples and defaults out of the wire form's JSON Schema.
  if (policy.casing || policy.dates || policy.bigints || Object.keys(others).some((name) => name !== "reuse"))
    pipe._zod.traits.add("$ZodCodec");
  adoptTraits(pipe, state, plan);
  runByPlan(pipe, plan);
  return pipe;
}

interface Conversion {
  processors: object;
}

/** Zod's ways to JSON Schema, by kind of schema. Not every release exports them, but its function hands them to a schema. */
const allProcessors = /* @__PURE__ */ once(() => {
  const [probe, found] = [unknown(), {}];
  Object.assign(probe._zod, {
    processJSONSchema: ({ processors }: Conversion) => Object.assign(found, processors),
  });
  toJSONSchema(probe);
  return found;
});

/** Adds to a wire of the main entry what tools ask of the schema itself. */
export function dressForTools(self: ZodLazy): void {
  // A conversion that a method or Standard Schema starts knows only classic schemas, and a wire may hold those of zod/mini.
  const { processJSONSchema } = self._zod;
  if (processJSONSchema) {
    self._zod.processJSONSchema = (conversion, json, params) => {
      conversion.processors = { ...allProcessors(), ...conversion.processors };
      processJSONSchema(conversion, json, params);
    };
  }
  // The MCP SDK takes a schema for an object if its `def` has a shape, and lists no parameters otherwise.
  Object.defineProperty(self._zod.def, "shape", {
    get: () => defOf(defOf(lazyInner(self)).in).shape,
    configurable: true,
  });
}
