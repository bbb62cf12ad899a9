// What Zod's containers ask of a schema that they hold.
import type { Node } from "@wireshape/core";
import { inside, type Prepared } from "@wireshape/core/internal";
import { type State, variantsOf, wrapsSource } from "../describe/state.js";
import { tagsOf } from "../describe/tags.js";
import type { Schema } from "../zod/internals.js";
import { once } from "../zod/lazily.js";
import { defineTraits, traitsOf } from "../zod/traits.js";

/** Whether every form of `node` reads the member `key` under that very name. */
function isSpelledAsIs(node: Node, key: string): boolean {
  if (node.kind === "object")
    return node.table.exact.get(key)?.key === key && node.table.exact.get(key)?.names[0] === key;
  if (node.kind === "tagged")
    return [...node.variants.values()].every((variant) => isSpelledAsIs(variant, key));
  const inner = inside(node);
  return !!inner && isSpelledAsIs(inner, key);
}

/** The literal members that `z.discriminatedUnion` may tell this wire by. */
function literalMembers(
  { source, settings: { tagged } }: State,
  plan: Prepared,
): Record<string, Set<unknown>> | undefined {
  const declared = traitsOf(source).propValues;
  if (!declared) return undefined;
  const members = Object.keys(declared).map((key): [string, unknown[]] => [key, tagsOf(source, key)]);
  if (tagged?.key !== undefined) members.push([tagged.key, variantsOf(tagged).map(([tag]) => tag)]);
  return Object.fromEntries(
    members.filter(([key]) => isSpelledAsIs(plan.root, key)).map(([key, tags]) => [key, new Set(tags)]),
  );
}

/** Gives `schema` the traits by which Zod's containers treat it, without making a plan until one is needed. */
export function adoptTraits(schema: Schema, state: State, plan: () => Prepared): void {
  const { source, settings } = state;
  const hidesSource = wrapsSource(settings);
  const traits = traitsOf(source);
  const members = once(() => [literalMembers(state, plan())]);
  defineTraits(schema, {
    // As in Zod's own preprocess, the function gets to supply a missing member.
    optin: () => (settings.embedded ? undefined : (traits.optin ?? (settings.preprocess && "optional"))),
    optout: () => (settings.embedded ? undefined : traits.optout),
    values: () => (hidesSource ? undefined : traits.values),
    pattern: () => (hidesSource ? undefined : traits.pattern),
    propValues: () => (hidesSource ? undefined : members()[0]),
  });
}
