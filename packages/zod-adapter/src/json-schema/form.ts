// Spells a node of a plan out as a plain Zod schema, from which Zod makes JSON Schema. A part that the
// plan leaves as it was stays the user's own schema, with its id.

import type { Node } from "@wireshape/core";
import type { Prepared } from "@wireshape/core/internal";
import type { $ZodCheck } from "zod/v4/core";
import { effectsOf, isBuiltIn } from "../describe/checks.js";
import { type State, variantsOf } from "../describe/state.js";
import { planOf } from "../operations/plans.js";
import { checksIn, defOf, type Schema } from "../zod/internals.js";
import { defaultOf, encodeAnnotations, planAt } from "./annotations.js";
import { poolSides } from "./layout.js";
import { embeddedForm, leafForm } from "./leaves.js";
import { isAsDeclared, objectForm } from "./members.js";
import { declaredMetaOf, nameFor, names } from "./names.js";
import { copy, type Forms, lazy, make, optional, sharedMetaOf } from "./parts.js";
import { entryForm, SUPPLIERS } from "./presence.js";
import { type NodeOf, sentSideOf, stateIn, within } from "./search.js";
import { holdsConversion } from "./sides.js";
import { type DeclaredVariants, taggedForm } from "./tagged.js";
import { positionalForm } from "./tuples.js";

/** What the wire around a node says, and the node doesn't know. */
export interface Outer {
  /** The built-in checks that were chained onto the wire, such as `z.maxLength(3)`. */
  readonly limits: $ZodCheck[];
  readonly variants?: DeclaredVariants;
}

const NO_OUTER: Outer = { limits: [] };

/** The built-in checks among those of a wire, up to the first that changes the value. */
export function limitsAmong(all: readonly unknown[] = []): $ZodCheck[] {
  const checks = all as $ZodCheck[];
  const end = checks.findIndex((check) => effectsOf([check]) === "calls");
  return checks.slice(0, end < 0 ? undefined : end).filter(isBuiltIn);
}

export const outerOf = ({ settings }: State, limits: $ZodCheck[]): Outer => ({
  limits,
  variants: new Map(variantsOf(settings.tagged ?? {})),
});

/** The host with other children and more checks, or the host itself if nothing about it changes. */
export function withParts(
  node: Node,
  forms: Forms,
  parts: Record<string, unknown>,
  limits: $ZodCheck[] = [],
): Schema {
  const host = node.host as Schema;
  const def = defOf(host) as unknown as typeof parts;
  const checks = forms.standalone?.otherChecksFor(node, forms);
  const isSame =
    !checks &&
    !limits.length &&
    Object.entries(parts).every(([key, child]) =>
      [child].flat().every((part, i) => part === ([def[key]].flat()[i] ?? undefined)),
    );
  return isSame ? host : copy(forms, host, { ...parts, checks: [...(checks ?? checksIn(host)), ...limits] });
}

export type WrapperNode = Extract<Node, { inner: Node }>;

/** The form of what a wrapper holds, which shows the limits of the wire around both. */
export const innerForm = ({ inner }: WrapperNode, forms: Forms, outer: Outer): Schema =>
  outer.limits.length ? described(inner, forms, build(inner, forms, outer)) : forms.child(inner);

/** The form of a member that may be left out, with its default as that travels. */
export function defaultForm(node: Node, forms: Forms, innerType: Schema): Schema {
  const defaultValue = defaultOf(forms.plan, node);
  return defaultValue === undefined
    ? optional(forms, innerType)
    : make(forms, "default", { innerType, defaultValue });
}

function wrapperForm(node: WrapperNode, forms: Forms, outer: Outer): Schema {
  const { kind, inner } = node;
  const isOutput = forms.side === "output";
  const innerType = innerForm(node, forms, outer);
  if (kind === "preprocess") return innerType;
  if (isOutput && node.isRecased && "value" in node && kind !== "prefault") {
    const supplied =
      kind === "default" ? { defaultValue: node.value?.() } : { catchValue: node.value ?? (() => undefined) };
    return withParts(node, forms, { innerType, ...supplied });
  }
  // A default or a rescue value is a decoded one, so it can stay only where both forms are the same.
  const mayStay =
    isOutput ||
    !SUPPLIERS.includes(kind) ||
    (innerType === inner.host && !holdsConversion(inner) && within(inner).nulls !== "untyped");
  if (mayStay) return withParts(node, forms, { innerType });
  return kind === "catch" ? innerType : defaultForm(node, forms, innerType);
}

export const arrayForm = (node: Node, forms: Forms, element: Schema, limits: $ZodCheck[]): Schema =>
  node.host ? withParts(node, forms, { element }, limits) : make(forms, "array", { element });

export function intersectionForm(
  node: NodeOf<"intersection">,
  forms: Forms,
  sideForm: (side: Node) => Schema,
): Schema {
  poolSides(node);
  return withParts(node, forms, { left: sideForm(node.left), right: sideForm(node.right) });
}

/** The form of a node, without the metadata of its schema. */
export function build(node: Node, forms: Forms, outer = NO_OUTER): Schema {
  const standalone = forms.standalone?.build(node, forms, outer);
  if (standalone) return standalone;
  const { child, side } = forms;
  const { limits } = outer;
  switch (node.kind) {
    case "leaf":
      return leafForm(node, forms, limits) ?? withParts(node, forms, {}, limits);
    case "object":
      return isAsDeclared(node, forms) ? (node.host as Schema) : objectForm(node, forms);
    case "tagged":
      return taggedForm(node, forms, undefined, outer.variants);
    case "tuple": {
      if (node.keys) return positionalForm(node, node.keys, forms);
      const items = node.items.map((item) => child(item.node));
      return withParts(node, forms, { items, rest: node.rest && child(node.rest) }, limits);
    }
    case "array":
      return arrayForm(node, forms, child(node.element), limits);
    case "record":
      return withParts(node, forms, { valueType: entryForm(node.value, forms) });
    case "union":
      return withParts(node, forms, { options: node.options.map(child) });
    case "intersection":
      return intersectionForm(node, forms, child);
    case "pipe": {
      const shown = side === "output" ? node.output : sentSideOf(node);
      return withParts(node, forms, { [shown === node.output ? "out" : "in"]: child(shown) });
    }
    case "embedded":
      return side === "output" ? child(node.content) : embeddedForm(node, forms);
    case "lazy":
      return lazy(forms, () => child(node.get()));
    default: {
      if (node.kind !== "scope" || !node.policy) return wrapperForm(node, forms, outer);
      const state = stateIn(node);
      const own = state ? outerOf(state, limitsAmong(checksIn(node.host as Schema))) : outer;
      return described(node.inner, forms, build(node.inner, forms, own));
    }
  }
}

/** The form with the metadata of the schema that it was made from, but for the id, which names that schema. */
export function described(node: Node, forms: Forms, form: Schema = build(node, forms)): Schema {
  const host = node.host as Schema | undefined;
  if (!host || form === host) return form;
  const { id, ...meta } = declaredMetaOf(host);
  const isAsIs = forms.side === "output" || (node.kind === "leaf" && defOf(form).type === defOf(host).type);
  // Examples have the keys that their own schema decodes to.
  const plan = (): Prepared => (node.isRecased ? planOf(host) : planAt(forms.plan, node));
  if (node.isRecased && isAsIs) for (const name of ["example", "examples"]) delete meta[name];
  if (!isAsIs) Object.assign(meta, encodeAnnotations(plan, meta));
  if (forms.isMerged) delete meta.default;
  if (!id && !Object.keys(meta).length) return form;
  const result = copy(forms, form, undefined, { ...sharedMetaOf(form), ...meta });
  const name = nameFor(host, forms.side) ?? names.get(form);
  if (name) names.set(result, name);
  return result;
}
