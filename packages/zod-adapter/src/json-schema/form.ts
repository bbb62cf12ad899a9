// Spells a plan out as two plain Zod schemas, the wire form and the decoded form, from which Zod makes
// JSON Schema. A part that the plan leaves as it was stays the user's own schema, with its id.
import { type Node, type Policy, readsText } from "@wireshape/core";
import { array, lazy, literal, nullable, object, optional, string, unknown, ZodTuple, ZodUnion } from "zod";
import { clone, globalRegistry } from "zod/v4/core";
import { checksOn, limitsOf } from "../describe/checks.js";
import { defOf, type Schema } from "../zod/internals.js";
import { isAsDeclared, objectForm, taggedForm } from "./members.js";

export type Side = "input" | "output";

/** Builds the forms of one side. */
export interface Forms {
  readonly side: Side;
  /** The form of a member or an element. */
  child(node: Node): Schema;
  /** The form of a member that may be missing, for which the policy may let `null` stand. */
  entry(node: Node): Schema;
}

/** The node inside lazy nodes and wrappers. */
export const within = (node: Node): Node =>
  node.kind === "lazy" ? within(node.get()) : "inner" in node ? within(node.inner) : node;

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
  const items = node.items.map((item, i) =>
    i < node.minLength ? forms.child(item.node) : forms.entry(item.node),
  );
  const rest = node.rest && forms.child(node.rest);
  if (forms.side === "output") {
    return object(
      Object.fromEntries([...keys.map((key, i) => [key, items[i]]), ...(rest ? [[node.restKey, rest]] : [])]),
    );
  }
  const list = node.rest && within(node.rest);
  const { minLength = 0, maxLength = rest ? undefined : 0 } = list?.checks?.[0]?.limits ?? {};
  const element = list?.kind === "array" ? forms.child(list.element) : unknown();
  return new ZodTuple({ type: "tuple", items, rest: rest ? element : null }).meta({
    minItems: minLength ? items.length + minLength : node.minLength,
    ...(maxLength !== undefined && { maxItems: items.length + maxLength }),
  });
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
      return isAsDeclared(node, forms) ? host : objectForm(node, forms);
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
      return withChildren(host, { valueType: forms.entry(node.value) });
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
  const { id: _own, ...own } = globalRegistry.get(form) ?? {};
  globalRegistry.add(copy, { ...own, ...meta });
  return copy;
}

/** One side of the plan of a wire. `plain` says that the wire has no combinator. */
export function formOf(root: Node, side: Side, plain: boolean): Schema {
  const built = new Map<Node, Schema>();
  const forms: Forms = {
    side,
    child(node) {
      // A nested wire describes itself, unless it inherits from here what it doesn't state.
      const stated = node.kind === "scope" ? node.policy : undefined;
      const inherits = (name: keyof Policy, ...values: string[]): boolean =>
        !stated?.[name] && values.includes(node.inherited[name] as string);
      const changed =
        inherits("unknownKeys", "keep") ||
        (side === "input" &&
          (inherits("unknownKeys", "reject") ||
            inherits("nulls", "absent") ||
            (!stated && readsText(node)) ||
            (!stated?.casing && (node.inherited.casing ?? "declared") !== "declared")));
      const form =
        built.get(node) ??
        (!node.host ? unknown() : changed ? described(node, forms) : (node.host as Schema));
      built.set(node, form);
      return form;
    },
    entry: (node) =>
      side === "input" && node.nulls === "absent" ? nullable(forms.child(node)) : forms.child(node),
  };
  return plain && "inner" in root ? forms.child(root.inner) : build(root, forms);
}
