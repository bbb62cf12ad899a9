// The parts of a shape as its decoded value has them.

import { inherit, type Policy, type Shape } from "@wireshape/core";
import { isTransparent } from "@wireshape/core/internal";

type ObjectShape = Extract<Shape, { kind: "object" }>;

/** A shape with the policy that reaches it. */
export interface Site {
  readonly shape: Shape;
  readonly policy: Policy;
  /** Set on a side of an intersection, whose refusal of a name counts only if the other side refuses it too. */
  readonly isShared?: boolean | undefined;
}

export const UNTYPED: Shape = { kind: "leaf", type: "unknown" };

/** The policy for a side of an intersection, at any depth of which the other side may declare what it doesn't. */
export const beside = (policy: Policy): Policy =>
  policy.unknownKeys === "reject" ? { ...policy, unknownKeys: "strip" } : policy;

/** The sites that all make the decoded value of `site`, or `undefined` if it makes that itself or has options. */
export function partsOf(site: Site): Site[] | undefined {
  const { shape, policy } = site;
  switch (shape.kind) {
    case "lazy":
      return [{ ...site, shape: shape.get() }];
    case "scope":
      return [{ ...site, shape: shape.inner, policy: inherit(policy, shape.policy ?? {}) }];
    case "pipe":
      return [{ ...site, shape: shape.output, policy: isTransparent(shape, policy) ? policy : {} }];
    case "embedded":
      return [{ shape: shape.content, policy }];
    case "positional":
      return [{ shape: shape.object, policy }];
    case "intersection":
      return [shape.left, shape.right].map((side) => ({
        shape: side,
        policy: beside(policy),
        isShared: true,
      }));
    default:
      return "inner" in shape ? [{ ...site, shape: shape.inner }] : undefined;
  }
}

export function optionsOf(site: Site): Site[] | undefined {
  const { shape } = site;
  if (shape.kind === "discriminated")
    return shape.options.map((option) => ({ ...site, shape: option.shape }));
  if (shape.kind !== "union" || shape.json) return undefined;
  return shape.options.map((option) => ({ ...site, shape: option }));
}

/** The sites that make one variant of a tagged shape: its tag and content, its common fields, and its own. */
export function partsOfVariant({ shape, policy }: Site, variant: Shape | undefined): Site[] {
  if (shape.kind !== "tagged") return [];
  const { key, content, common } = shape;
  const fields: ObjectShape["fields"] = [
    { key, shape: UNTYPED },
    ...(content === undefined ? [] : [{ key: content, shape: variant ?? UNTYPED, missing: "run" as const }]),
  ];
  const own: Shape = { kind: "object", fields, unknown: variant ? undefined : "keep" };
  return [own, common, content === undefined && variant].flatMap((part) =>
    part ? { shape: part, policy, isShared: true } : [],
  );
}

/** The fields of an object, with the record of its captured members as one more. */
export const fieldsOf = (shape: Shape): ObjectShape["fields"] => {
  if (shape.kind !== "object") return [];
  const { fields, capture, rest = UNTYPED } = shape;
  return capture === undefined
    ? fields
    : [...fields, { key: capture, shape: { kind: "record", key: UNTYPED, value: rest } }];
};

/** The shape of a member or element of a container that no field declares, or `undefined` if it has no such member. */
export function restOf({ shape, policy }: Site, index?: number): Shape | undefined {
  switch (shape.kind) {
    case "object":
      return shape.capture === undefined && (shape.unknown ?? policy.unknownKeys) === "keep"
        ? (shape.rest ?? UNTYPED)
        : undefined;
    case "array":
      return shape.element;
    case "tuple":
      return shape.items[index ?? -1]?.shape ?? shape.rest;
    case "record":
      return shape.value;
    default:
      return UNTYPED;
  }
}

/** The keys that the decoded value of `site` may have, through its options and sides. */
export function keysIn(site: Site, open: Shape[] = []): string[] {
  const { shape } = site;
  if (open.includes(shape)) return [];
  const common = shape.kind === "tagged" && shape.common;
  const inner = common ? [{ ...site, shape: common }] : (partsOf(site) ?? optionsOf(site) ?? []);
  const own = shape.kind === "object" ? shape.fields.map(({ key }) => key) : [];
  return [...own, ...inner.flatMap((part) => keysIn(part, [...open, shape]))];
}
