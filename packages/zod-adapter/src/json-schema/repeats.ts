// A plan has another node for an object in each set of intersections that it is in. In a recursive schema those
// can be thousands, and Zod writes out each use of a part that it doesn't see recur.

import type { Node } from "@wireshape/core";
import { stateOf } from "../describe/state.js";
import type { Schema } from "../zod/internals.js";
import { remake } from "../zod/structure.js";
import { cached } from "./cached.js";
import { limitsOthers } from "./layout.js";
import { define, names } from "./names.js";
import { generated, metaOf, register, type Side, sharedMetaOf } from "./parts.js";
import { holdsLazy, mayHold } from "./search.js";

/** Equal for two nodes of one object schema that have the same members, and the same rule for others. */
function signatureOf(node: Node, side: Side): string | undefined {
  if (node.kind !== "object" || node.bags.length) return undefined;
  const foreign = (side === "output" || limitsOthers(node)) && [...(node.foreign?.exact.keys() ?? [])];
  const members = node.fields.map(({ names, omitsNull, preset }) => [names, omitsNull, !preset]);
  return JSON.stringify([Object.entries(node.inherited).sort(), node.unknown, members, foreign]);
}

export const isSameObject = (one: Node, other: Node, side: Side): boolean =>
  one.host === other.host && !!signatureOf(one, side) && signatureOf(one, side) === signatureOf(other, side);

/** Under `.strict()`, the other side of an intersection decides what is unknown at every depth. */
const mayDifferInside = ({ inherited, host }: Node): boolean =>
  inherited.unknownKeys === "reject" || mayHold(host as Schema, stateOf);

/** Makes the function that gives an object's later nodes a shared form where it can, and a definition in any case. */
export function repeats(side: Side): (node: Node, build: () => Schema) => Schema {
  const firsts = new Map<unknown, Map<string, Schema>>();
  const definitions = new Map<Schema, Schema>();
  const asDefinition = (form: Schema): Schema =>
    cached(definitions, form, () => {
      if (!generated.has(form) || metaOf(form).id) return form;
      const copy = register(remake(form), sharedMetaOf(form));
      define(copy, names.get(form) ?? "Part");
      return copy;
    });
  return (node, build) => {
    const signature = signatureOf(node, side);
    if (!signature || !holdsLazy(node)) return build();
    const known = cached(firsts, node.host, () => new Map());
    const first = known.get(signature);
    return first ? asDefinition(mayDifferInside(node) ? build() : first) : cached(known, signature, build);
  };
}
