// Spells a plan out as two plain Zod schemas, the wire form and the decoded form, from which Zod makes
// JSON Schema. A part that the plan leaves as it was stays the user's own schema, with its id.
import { type Node, readsText } from "@wireshape/core";
import { array, lazy, literal, object, optional, string, unknown, ZodTuple, ZodUnion } from "zod";
import { clone, globalRegistry } from "zod/v4/core";
import { checksOn, limitsOf } from "../describe/checks.js";
import { defOf, type Schema } from "../zod/internals.js";
import { objectForm, taggedForm } from "./members.js";

export type Side = "input" | "output";

/** Builds the forms of one side. */
export interface Forms {
  readonly side: Side;
  /** The form of a member or an element. */
  child(node: Node): Schema;
}

/** A schema that stands for the given JSON Schema. */
export const verbatim = (json: Record<string, unknown>): Schema => unknown().meta(json);

export const oneOf = (options: Schema[], exclusive: boolean): Schema =>
  new ZodUnion({ type: "union", options, ...(exclusive && { inclusive: false }) });

function integerForm(host: Schema): Schema {
  const { min, max, above, below } = limitsOf(checksOn(host), "bigint") ?? {};
  const bounds = Object.entries({
    minimum: min,
    maximum: max,
    exclusiveMinimum: above,
    exclusiveMaximum: below,
  });
  // A bound that a double can't hold would be read as another.
  const exact = bounds.flatMap(([name, bound]) =>
    Number.isSafeInteger(Number(bound)) ? [[name, Number(bound)]] : [],
  );
  return verbatim({ type: "integer", ...Object.fromEntries(exact) });
}

function tupleForm(node: Extract<Node, { kind: "tuple" }>, keys: readonly string[], forms: Forms): Schema {
  const items = node.items.map((item) => forms.child(item.node));
  const rest = node.rest && forms.child(node.rest);
  if (forms.side === "output") {
    return object(
      Object.fromEntries([...keys.map((key, i) => [key, items[i]]), ...(rest ? [[node.restKey, rest]] : [])]),
    );
  }
  let list = node.rest;
  while (list && list.kind !== "array")
    list = list.kind === "lazy" ? list.get() : "inner" in list ? list.inner : undefined;
  const listed = new ZodTuple({
    type: "tuple",
    items,
    rest: rest ? (list ? forms.child(list.element) : unknown()) : null,
  });
  const lengths = { minItems: node.minLength, ...(!rest && { maxItems: items.length }) };
  return listed.meta(lengths);
}

/** The host with other children, or the host itself if they are the same. */
function withChildren(host: Schema, children: Record<string, Schema | Schema[] | undefined>): Schema {
  const def = defOf(host) as unknown as typeof children;
  const same = Object.entries(children).every(([key, child]) =>
    [child].flat().every((part, i) => part === ([def[key]].flat()[i] ?? undefined)),
  );
  return same ? host : clone(host, { ...host._zod.def, ...children });
}

function build(node: Node, forms: Forms): Schema {
  const host = node.host as Schema;
  const { child, side } = forms;
  switch (node.kind) {
    case "leaf":
      if (node.type === "raw") return side === "input" ? unknown() : string();
      if (side === "output" || !readsText(node)) return host;
      return node.values
        ? literal(
            [...node.values].map((value) => (typeof value === "bigint" ? Number(value) : value)) as [string],
          )
        : integerForm(host);
    case "object":
      return objectForm(node, forms);
    case "tagged":
      return taggedForm(node, forms);
    case "tuple":
      if (node.keys) return tupleForm(node, node.keys, forms);
      return withChildren(host, {
        items: node.items.map((item) => child(item.node)),
        rest: node.rest && child(node.rest),
      });
    case "array":
      return host ? withChildren(host, { element: child(node.element) }) : array(child(node.element));
    case "record":
      return withChildren(host, { valueType: child(node.value) });
    case "union":
      return withChildren(host, { options: node.options.map(child) });
    case "intersection":
      return withChildren(host, { left: child(node.left), right: child(node.right) });
    case "pipe":
      return side === "input" ? withChildren(host, { in: child(node.input) }) : host;
    case "lazy":
      return lazy(() => child(node.get()));
    default: {
      if (node.kind === "scope" && node.policy) return described(node.inner, forms);
      const inner = child(node.inner);
      // A default or a rescue value is a decoded one, which would be wrong in another form.
      const strands = side === "input" && inner !== node.inner.host;
      if (strands && node.kind === "catch") return inner;
      if (strands && (node.kind === "default" || node.kind === "prefault")) return optional(inner);
      return withChildren(host, { innerType: inner });
    }
  }
}

/** The form with the metadata of the schema it was made from, less what names that schema or is decoded. */
export function described(node: Node, forms: Forms, form: Schema = build(node, forms)): Schema {
  const host = node.host as Schema | undefined;
  const {
    id: _,
    examples,
    default: preset,
    ...meta
  } = (host && form !== host && globalRegistry.get(host)) || {};
  if (forms.side === "output")
    Object.assign(meta, examples && { examples }, preset !== undefined && { default: preset });
  if (!Object.keys(meta).length) return form;
  const copy = clone(form, form._zod.def);
  globalRegistry.add(copy, { ...globalRegistry.get(form), ...meta, id: undefined });
  delete globalRegistry.get(copy)?.id;
  return copy;
}

/** One side of the plan of a wire. `plain` says that the wire has no combinator. */
export function formOf(root: Node, side: Side, plain: boolean): Schema {
  const built = new Map<Node, Schema>();
  const forms: Forms = {
    side,
    child(node) {
      const { casing = "declared", unknownKeys = "strip", nulls } = node.inherited;
      const reached =
        side === "output"
          ? unknownKeys === "keep"
          : casing !== "declared" || unknownKeys !== "strip" || nulls === "absent";
      // A nested wire describes itself, unless a policy from here changes it.
      const changed =
        reached || (side === "input" && !(node.kind === "scope" && node.policy) && readsText(node));
      const form =
        built.get(node) ??
        (changed || !node.host ? (node.host ? described(node, forms) : unknown()) : (node.host as Schema));
      built.set(node, form);
      return form;
    },
  };
  return plain && "inner" in root ? forms.child(root.inner) : build(root, forms);
}
