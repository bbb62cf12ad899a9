// Where `defaults: "omit"` and `nulls: "omit"` apply. A member is left out only if it is sure to read back the same.

import type { Policy } from "../policy/policy.js";
import { alternatives, fieldsOf, nullsOf, type Site, terminals } from "./declared.js";
import { type Field, isNeeded } from "./node.js";
import type { FieldShape, Shape } from "./shape.js";

/** A policy with the exceptions that its surroundings force. No wire inside can undo them. */
interface Restricted extends Policy {
  readonly writesDefaults?: true;
  readonly requiresNulls?: true;
}

export const omitsDefaults = (policy: Restricted): boolean =>
  policy.defaults === "omit" && !policy.writesDefaults;

export const omitsNulls = (policy: Restricted): boolean => policy.nulls === "omit" && !policy.requiresNulls;

/** The wrappers that hand a missing member on to the default inside them. */
const PASS_MISSING_ON: readonly Shape["kind"][] = [
  "scope",
  "lazy",
  "nullable",
  "readonly",
  "catch",
  "nonoptional",
];

/** The default that a field is left out for. */
export function presetOf({ shape, policy }: Site): Field["preset"] {
  if (shape.checks?.rewrites) return undefined;
  if (shape.kind === "default") {
    const omitsAny = omitsDefaults(policy);
    const isOmitted =
      (omitsAny || omitsNulls(policy)) && shape.isConstant?.() && (omitsAny || shape.value() === null);
    return isOmitted ? shape.value : undefined;
  }
  const passes = PASS_MISSING_ON.includes(shape.kind) || (shape.kind === "optional" && shape.substitutes);
  const [inner] = (passes && alternatives({ shape, policy })) || [];
  return inner && presetOf(inner);
}

/** For places where a missing member may mean something else than its default, and unless `isEvident` than `null`. */
const restricted = (policy: Policy, isEvident: boolean): Restricted => ({
  ...policy,
  writesDefaults: true,
  ...(!isEvident && { requiresNulls: true }),
});

/** The fields of an object that are on the wire whatever the policy. */
const alwaysSent = ({ shape, policy }: Site): FieldShape[] =>
  shape.kind === "object"
    ? shape.fields.filter(
        (field) =>
          isNeeded(field) &&
          !shape.flatten?.includes(field.key) &&
          nullsOf({ shape: field.shape, policy }) !== "named",
      )
    : [];

/** The policy for a flattened field that may be missing. If all its members were left out, it would be read as missing. */
export const withinOptionalPart = (part: Site): Policy =>
  restricted(
    part.policy,
    terminals(part).every((site) => site.shape.kind === "tagged" || alwaysSent(site).length),
  );

const literalsIn = (shape: Shape | undefined): unknown[] | undefined =>
  shape?.kind === "leaf" && shape.values ? [...shape.values] : undefined;

/** Whether each of `forms` needs a member that no other one writes, or a literal that no other one has. */
function areDistinct(forms: Site[]): boolean {
  const declared = forms.map((form) => new Map(fieldsOf(form).map(({ key, site }) => [key, site?.shape])));
  return forms.every((form, i) => {
    const needed = alwaysSent(form).map(({ key, shape }) => [key, literalsIn(shape)] as const);
    return declared.every(
      (theirs, j) =>
        i === j ||
        needed.some(
          ([key, own]) =>
            !theirs.has(key) || (own && literalsIn(theirs.get(key))?.every((tag) => !own.includes(tag))),
        ),
    );
  });
}

const UNTYPED_LEAVES: readonly string[] = ["unknown", "raw"];

const TRAVEL_AS_ARRAYS: readonly Shape["kind"][] = ["array", "tuple", "positional"];

const isScalar = ({ shape }: Site): boolean =>
  shape.kind === "leaf" && !UNTYPED_LEAVES.includes(shape.like ?? shape.type);

/**
 * The policy for the options of a union, where one option's object must not be read as another's. With
 * `{ a: nullable } | { b: string }`, reading a missing `a` as `null` would turn `{ "b": "x" }` into `{ a: null }`.
 */
export function amongOptions(union: Site): Policy {
  const { shape, policy } = union;
  if (shape.kind !== "union") return policy;
  const rivals = shape.options.filter((option) => !terminals({ shape: option, policy }).every(isScalar));
  if (rivals.length < 2) return policy;
  const forms = terminals(union).filter((form) => !isScalar(form));
  const objects = forms.filter((form) => !TRAVEL_AS_ARRAYS.includes(form.shape.kind));
  return restricted(policy, forms.length - objects.length < 2 && areDistinct(objects));
}
