// Where `defaults: "omit"` applies. A default is left out only if the text is sure to read back as it.

import type { Policy } from "../policy/policy.js";
import { alternatives, type Site, terminals } from "./declared.js";
import type { Field } from "./node.js";

interface Guarded extends Policy {
  readonly writesDefaults?: true;
}

export const omitsDefaults = (policy: Guarded): boolean =>
  policy.defaults === "omit" && !policy.writesDefaults;

/** The default that a field is left out for. */
export function presetOf({ shape, policy }: Site): Field["preset"] {
  if (shape.checks?.rewrites) return undefined;
  if (shape.kind === "default")
    return omitsDefaults(policy) && shape.isConstant?.() ? shape.value : undefined;
  const passes =
    /^(scope|lazy|nullable|readonly|catch|nonoptional)$/.test(shape.kind) ||
    (shape.kind === "optional" && shape.substitutes);
  const [inner] = (passes && alternatives({ shape, policy })) || [];
  return inner && presetOf(inner);
}

/** For places where a member that is missing means something else than its default. No wire inside can undo this. */
export const writingDefaults = (policy: Policy): Guarded => ({ ...policy, writesDefaults: true });

/** The policy for the options of a union. Without its defaults, one option's object could be read as another's. */
export function amongOptions(union: Site): Policy {
  const { shape, policy } = union;
  if (shape.kind !== "union") return policy;
  const isScalar = (site: Site): boolean =>
    site.shape.kind === "leaf" && !/unknown|raw/.test(site.shape.like ?? site.shape.type);
  const rivals = shape.options.filter((option) => !terminals({ shape: option, policy }).every(isScalar));
  return rivals.length > 1 ? writingDefaults(policy) : policy;
}
