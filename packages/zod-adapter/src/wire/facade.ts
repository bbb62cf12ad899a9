// To Zod's tools a wire is a lazy schema around one pipe, from the wire form to the decoded form.
// `z.toJSONSchema` throws on a kind that it doesn't know, and `z.compile` generates code from the `def`
// of every other kind, but calls the schema that a lazy one stands for.

import { unknown, ZodPipe } from "zod";
import type { $ZodCheck, $ZodLazyDef } from "zod/v4/core";
import { describe } from "../describe/schema.js";
import type { State } from "../describe/state.js";
import { describeWire } from "../describe/wire.js";
import { annotate } from "../json-schema/annotations.js";
import { INNER_KIT } from "../json-schema/classic.js";
import { build, limitsAmong, outerOf } from "../json-schema/form.js";
import { formOf, formsFor } from "../json-schema/forms.js";
import { metaOf, type Side } from "../json-schema/parts.js";
import { travelsAsDeclared } from "../json-schema/sides.js";
import { withCode } from "../operations/fast-plans.js";
import { planOfShape, runByPlan } from "../operations/plans.js";
import { allProcessors, type Conversion, markAsCodec, onConversion } from "../zod/conversion.js";
import { defOf, lazyInner, type Schema } from "../zod/internals.js";
import { defineLazily, once } from "../zod/lazily.js";
import { withGetter } from "../zod/structure.js";
import { getterFor } from "./make.js";
import { nameRecursion, showEncodedExamples } from "./openapi.js";
import { adoptTraits } from "./traits.js";

/** The pipe behind a wire. Its two sides show `limits`, but it runs no check of the wire's: `z.compile` adds those itself. */
export function makePipe(state: State, limits: $ZodCheck[] = []): Schema {
  const plan = once(() => withCode(planOfShape(describeWire(state, describe, describe))));
  const pipe = new ZodPipe({ type: "pipe", in: unknown(), out: unknown() });
  const { source, twin, settings } = state;
  const { policy, ...others } = settings;
  const isPlain = !Object.keys({ ...policy, ...others }).length && !limits.length;
  const formFor = (side: Side): (() => Schema) =>
    once(() => {
      nameRecursion(state);
      // The same form as where that wire is nested, so that its id names one definition.
      if (twin && metaOf(twin).id && !limits.length) return formOf(twin, INNER_KIT, side);
      // For a large schema, a plan takes much longer than JSON Schema does.
      if (isPlain && travelsAsDeclared(source)) return source;
      const [{ root }, forms] = [plan(), formsFor(plan(), INNER_KIT, side)];
      return isPlain && "inner" in root
        ? forms.child(root.inner)
        : build(root, forms, outerOf(state, limits));
    });
  const sides = { in: formFor("input"), out: formFor("output") };
  defineLazily(defOf(pipe), sides);
  defineLazily(pipe, sides);
  if (policy.casing || policy.dates || policy.bigints || Object.keys(others).some((name) => name !== "reuse"))
    markAsCodec(pipe);
  adoptTraits(pipe, state, plan);
  runByPlan(pipe, plan);
  return pipe;
}

/** Zod's copies of a wire share its pipe. One that adds a limit, as `.check(z.maxLength(3))` does, needs its own. */
export function withOwnPipe(def: $ZodLazyDef): $ZodLazyDef {
  const getter = def.getter as { wire?: State; limits?: number };
  const [state, limits] = [getter.wire, limitsAmong(def.checks)];
  if (!state || limits.length === (getter.limits ?? 0)) return def;
  const own = getterFor(state, () => makePipe(state, limits));
  return withGetter(def, Object.assign(own, { limits: limits.length }));
}

function joinConversion(conversion: Conversion): void {
  // A conversion that a method or Standard Schema starts knows only classic schemas, and a wire may hold those of zod/mini.
  conversion.processors = { ...allProcessors(), ...conversion.processors };
  annotate(conversion);
}

/** Adds to a wire of the main entry what tools ask of the schema itself. */
export function supportTools(self: Schema): void {
  onConversion(self, joinConversion);
  showEncodedExamples(self);
  // The MCP SDK takes a schema for an object if its `def` has a shape, and lists no parameters otherwise.
  Object.defineProperty(defOf(self), "shape", {
    get: () => defOf(defOf(lazyInner(self)).in).shape,
    configurable: true,
  });
}
