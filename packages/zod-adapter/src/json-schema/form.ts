// Spells a node of a plan out as a plain Zod schema, from which Zod makes JSON Schema. A part that the
// plan leaves as it was stays the user's own schema, with its id.

import type { Effects, Node } from "@wireshape/core";
import type { Prepared } from "@wireshape/core/internal";
import type { $ZodCheck } from "zod/v4/core";
import { checksOn, effectsOf, isBuiltIn } from "../describe/checks.js";
import { type State, variantsOf } from "../describe/state.js";
import { planOf } from "../operations/plans.js";
import { checksIn, defOf, type Schema } from "../zod/internals.js";
import { defaultOf, encodeAnnotations, planAt } from "./annotations.js";
import { poolSides } from "./layout.js";
import { embeddedForm, leafForm } from "./leaves.js";
import { isAsDeclared, objectForm } from "./members.js";
import { declaredMetaOf, nameFor, names } from "./names.js";
import { copy, type Forms, lazy, make, optional, sharedMetaOf } from "./parts.js";
import { mayBeMissing, SUPPLIERS, undeclaredForm } from "./presence.js";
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
function withParts(node: Node, forms: Forms, parts: Record<string, unknown>, limits: $ZodCheck[]): Schema {
  const host = node.host as Schema;
  const def = defOf(host) as unknown as typeof parts;
  const mayKeep = forms.mayKeep(host);
  // A format such as `z.email()` is its own first check, but the kit's string isn't.
  const all = mayKeep ? checksIn(host) : checksOn(host);
  // A refinement is about the decoded value. A leaf keeps what rewrites it, such as `.trim()`, since its limits see the result.
  const kept: Effects[] = node.kind === "leaf" ? ["none", "calls"] : ["none"];
  const checks = all.filter((check) => !forms.isStandalone || kept.includes(effectsOf([check])));
  const same =
    checks.length === all.length &&
    !limits.length &&
    mayKeep &&
    Object.entries(parts).every(([key, child]) =>
      [child].flat().every((part, i) => part === ([def[key]].flat()[i] ?? undefined)),
    );
  return same ? host : copy(forms, host, { ...parts, checks: [...checks, ...limits] });
}

function wrapperForm(node: Extract<Node, { inner: Node }>, forms: Forms, outer: Outer): Schema {
  const { kind, inner } = node;
  const { side, isStandalone } = forms;
  const innerType = outer.limits.length
    ? described(inner, forms, build(inner, forms, outer))
    : forms.child(inner);
  // `readonly` would freeze the caller's data.
  if (kind === "preprocess" || (isStandalone && kind === "readonly")) return innerType;
  if (side === "output" && node.isRecased && "value" in node && kind !== "prefault") {
    const supplied =
      kind === "default" ? { defaultValue: node.value?.() } : { catchValue: node.value ?? (() => undefined) };
    return withParts(node, forms, { innerType, ...supplied }, []);
  }
  if (!SUPPLIERS.includes(kind) || side === "output") return withParts(node, forms, { innerType }, []);
  if (forms.patch) return innerType;
  // With Zod's own default, the output side would call the member required.
  const isOmitted = isStandalone && node.inherited.defaults === "omit";
  if (side === "reply") {
    // Under `transforms: "transparent"`, a default that can't be written is left out.
    if (node.oneWay && defaultOf(forms.plan, node) === undefined) return optional(forms, innerType);
    const isFilled = kind !== "catch" && mayBeMissing(inner, forms);
    const written = isFilled ? make(forms, "nonoptional", { innerType }) : innerType;
    const preset = isOmitted && kind === "default" ? defaultOf(forms.plan, node) : undefined;
    return preset === undefined
      ? written
      : copy(forms, written, undefined, { ...sharedMetaOf(written), default: preset });
  }
  // A default or a rescue value is a decoded one, so it can stay only where both forms are the same.
  const isAlike = innerType === inner.host && !holdsConversion(inner) && within(inner).nulls !== "untyped";
  const mayStay = isAlike && !isOmitted && (!isStandalone || kind === "default");
  if (mayStay) return withParts(node, forms, { innerType }, []);
  if (kind === "catch") return isStandalone ? optional(forms, innerType) : innerType;
  const defaultValue = defaultOf(forms.plan, node);
  if (defaultValue === undefined) return optional(forms, innerType);
  return isOmitted
    ? make(forms, "optional", { innerType }, { default: defaultValue })
    : make(forms, "default", { innerType, defaultValue });
}

function pipeForm(node: NodeOf<"pipe">, forms: Forms): Schema {
  let shown = forms.side === "output" ? node.output : sentSideOf(node);
  if (!forms.isStandalone)
    return withParts(node, forms, { [shown === node.output ? "out" : "in"]: forms.child(shown) }, []);
  if (!forms.patch) return forms.child(shown);
  // A patch replaces what lies behind a pipe, but no default applies to it.
  while ("inner" in shown && SUPPLIERS.includes(shown.kind)) shown = shown.inner;
  return forms.as("request").child(shown);
}

/** The form of a node, without the metadata of its schema. */
export function build(node: Node, forms: Forms, outer = NO_OUTER): Schema {
  const { child, side, patch } = forms;
  const rebuilt = (parts: Record<string, unknown>, limits: $ZodCheck[] = []): Schema =>
    withParts(node, forms, parts, limits);
  switch (node.kind) {
    case "leaf": {
      const isCoerced = side === "reply" && defOf(node.host as Schema).coerce;
      return leafForm(node, forms, outer.limits) ?? rebuilt(isCoerced ? { coerce: false } : {}, outer.limits);
    }
    case "object":
      return isAsDeclared(node, forms) ? (node.host as Schema) : objectForm(node, forms);
    case "tagged":
      return taggedForm(node, forms, undefined, outer.variants);
    case "tuple": {
      if (node.keys) return positionalForm(node, node.keys, forms);
      // A patch may leave out the same elements as any other input, though it has no defaults.
      const items = node.items.map(({ node: item }) =>
        forms.patch && mayBeMissing(item, forms) ? optional(forms, child(item)) : child(item),
      );
      return rebuilt({ items, rest: node.rest && child(node.rest) }, outer.limits);
    }
    case "array": {
      const element = patch?.reusedElementForm(node, forms) ?? child(node.element);
      return node.host ? rebuilt({ element }, outer.limits) : make(forms, "array", { element });
    }
    case "record":
      if (patch && node.keys) return patch.keyedPatchForm(node, forms);
      return rebuilt({
        valueType: undeclaredForm(node.value, forms),
        ...(forms.isStandalone && { keyType: forms.as("request").child(node.key) }),
      });
    case "union":
      return rebuilt({
        options: node.options.map((option) => patch?.optionForm(node, option, forms) ?? child(option)),
      });
    case "intersection":
      poolSides(node);
      return rebuilt({ left: child(node.left), right: child(node.right) });
    case "pipe":
      return pipeForm(node, forms);
    case "embedded":
      return side === "output" ? child(node.content) : embeddedForm(node, forms);
    case "lazy":
      return lazy(forms, () => child(node.get()));
    default: {
      if (node.kind !== "scope" || !node.policy) return wrapperForm(node, forms, outer);
      const state = stateIn(node);
      const own = state ? outerOf(state, limitsAmong(checksIn(node.host as Schema))) : outer;
      const inner = node.replace && forms.patch ? forms.as("replacement") : forms;
      return described(node.inner, inner, build(node.inner, inner, own));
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
  if (forms.patch) delete meta.default;
  if (!id && !Object.keys(meta).length) return form;
  const result = copy(forms, form, undefined, { ...sharedMetaOf(form), ...meta });
  const name = nameFor(host, forms.side) ?? names.get(form);
  if (name) names.set(result, name);
  return result;
}
