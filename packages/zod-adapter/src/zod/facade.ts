// To Zod's tools a wire is a lazy schema around one pipe, from the wire form to the decoded form.
// `z.toJSONSchema` throws on a kind that it doesn't know, and `z.compile` generates code from the `def`
// of every other kind, but calls the schema that a lazy one stands for.
import type { Node, Plan } from "@wireshape/core";
import { unknown, ZodPipe } from "zod";
import { describe, tagsOf } from "../describe/schema.js";
import { describeWire } from "../describe/wire.js";
import { formOf } from "../json-schema/form.js";
import { once, planFor, runByPlan } from "../plans.js";
import { type State, variantsOf } from "../state.js";
import type { Schema } from "./internals.js";

function defineLazily(target: object, getters: Record<string, () => unknown>): void {
  for (const [key, get] of Object.entries(getters))
    Object.defineProperty(target, key, { get, configurable: true, enumerable: true });
}

/** Whether every form of `node` reads the member `key` under that very name. */
function isSpelledAsIs(node: Node, key: string): boolean {
  if (node.kind === "object")
    return node.table.exact.get(key)?.key === key && node.table.exact.get(key)?.names[0] === key;
  if (node.kind === "tagged")
    return [...node.variants.values()].every((variant) => isSpelledAsIs(variant, key));
  const inner =
    node.kind === "lazy" ? node.get() : node.kind === "pipe" ? node.input : "inner" in node && node.inner;
  return !!inner && isSpelledAsIs(inner, key);
}

/** The literal members that `z.discriminatedUnion` may tell this wire by. */
function literalMembers(
  { source, settings: { tagged } }: State,
  plan: Plan,
): Record<string, Set<unknown>> | undefined {
  const declared = source._zod.propValues;
  if (!declared) return undefined;
  const members = Object.keys(declared).map((key): [string, unknown[]] => [key, tagsOf(source, key)]);
  if (tagged?.key !== undefined) members.push([tagged.key, variantsOf(tagged).map(([tag]) => tag)]);
  return Object.fromEntries(
    members.filter(([key]) => isSpelledAsIs(plan.root, key)).map(([key, tags]) => [key, new Set(tags)]),
  );
}

/** Gives `schema` the traits by which Zod's containers treat it, without making a plan until one is needed. */
export function adoptTraits(schema: Schema, state: State, plan: () => Plan): void {
  const { source, settings } = state;
  const members = once(() => [literalMembers(state, plan())]);
  defineLazily(schema._zod, {
    optin: () => source._zod.optin,
    optout: () => source._zod.optout,
    values: () => source._zod.values,
    pattern: () => (settings.raw ? undefined : source._zod.pattern),
    propValues: () => members()[0],
  });
}

/** The pipe behind a wire. It leaves out the checks chained onto the wire, which `z.compile` adds itself. */
export function makePipe(state: State): Schema {
  const plan = once(() => planFor(describeWire(state, describe, describe)));
  const pipe = new ZodPipe({ type: "pipe", in: unknown(), out: unknown() });
  const { policy, ...others } = state.settings;
  const plain = !Object.keys({ ...policy, ...others }).length;
  const sides = {
    in: once(() => formOf(plan().root, "input", plain)),
    out: once(() => formOf(plan().root, "output", plain)),
  };
  defineLazily(pipe._zod.def, sides);
  defineLazily(pipe, sides);
  // Keeps decoded examples and defaults out of the wire form's JSON Schema.
  if (policy.casing || Object.keys(others).some((name) => name !== "reuse"))
    pipe._zod.traits.add("$ZodCodec");
  adoptTraits(pipe, state, plan);
  runByPlan(pipe, plan);
  return pipe;
}
