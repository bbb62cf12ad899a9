// The members of one JSON object, which may come from an object, its variant and its flattened fields.

import type { Node } from "@wireshape/core";
import { APPETITES, appetiteOf, mayBeAbsent, unwrap } from "@wireshape/core/internal";
import { stateOf } from "../describe/state.js";
import type { Schema } from "../zod/internals.js";
import type { Json } from "./fits.js";
import { type Forms, literal, make, nullable, optional, ruled, union } from "./parts.js";
import { presenceLayouts, variantsOf } from "./tagged.js";

export type ObjectNode = Extract<Node, { kind: "object" }>;
export type Field = ObjectNode["fields"][number];

/** By key, the forms of tags that are not just their literal. */
export type Tags = ReadonlyMap<string, Schema>;

export type Member = [name: string, form: Schema, isRequired?: boolean];

/** One way in which an object can look. */
export interface Layout {
  readonly members: Member[];
  /** Which members may stand together. */
  readonly rules: Json[];
  /** The form of any other member, and how strong the rule is that chose it. */
  readonly others: Schema | undefined;
  readonly appetite: number;
}

export const isUnit = (node: Node): boolean =>
  node.kind === "leaf" && node.values?.size === 1 && node.values.has(undefined);

/** Asked of the schema, because its form may be a lazy one that leads back to a form still being built. */
export function mayBeMissing({ node }: { node: Node }): boolean {
  const host = node.host as Schema | undefined;
  const state = host && stateOf(host);
  return !!(state?.settings.preprocess ? state.source : host)?._zod.optin;
}

export const objectOf = (forms: Forms, members: unknown[][], catchall?: Schema): Schema =>
  make(forms, "object", { shape: Object.fromEntries(members), catchall });

export const fieldForm = (field: Field, forms: Forms, tags?: Tags): Schema =>
  tags?.get(field.key) ?? (field.tag ? literal(forms, field.tag.value) : forms.child(field.node));

export const anything = (forms: Forms, names: Iterable<string> = []): Member[] =>
  [...names].map((name) => [name, optional(forms, make(forms, "unknown"))]);

/** The rule that a member is there; with `dropsNull`, that it is there and not `null`. */
export const has = (name: string, dropsNull?: boolean): Json => ({
  required: [name],
  ...(dropsNull && { properties: { [name]: { not: { type: "null" } } } }),
});

/** The rule that exactly one of the members is there, or with `orNone` at most one. */
export function oneOf(names: readonly string[], orNone?: boolean, dropsNull?: boolean): Json {
  const anyOf = names.map((name) => has(name, dropsNull));
  return { oneOf: orNone ? [...anyOf, { not: { anyOf } }] : anyOf };
}

/** The layouts of a flattened field. One that may be absent is either whole or has none of its members. */
function flatLayouts(field: Field, forms: Forms): Layout[] {
  const layouts = layoutsOf(field.node, forms);
  if (!mayBeAbsent(field)) return layouts;
  const { dropsNull } = field;
  const anyOf = [...(field.flat?.exact.keys() ?? [])].map((name) => has(name, dropsNull));
  return layouts.map(({ members, rules, appetite }) => {
    const whole = [...members.flatMap(([name, , isRequired]) => (isRequired ? has(name) : [])), ...rules];
    return {
      members: members.map(([name, form, isRequired]) => [
        name,
        isRequired ? optional(forms, dropsNull ? nullable(forms, form) : form) : form,
      ]),
      rules: whole.length ? [{ anyOf: [{ allOf: whole }, { not: { anyOf } }] }] : [],
      // Its rule for other members holds only when it is there, so it can allow them but not refuse them.
      others: appetite > APPETITES.reject ? make(forms, "unknown") : undefined,
      appetite: appetite > APPETITES.reject ? appetite : 0,
    };
  });
}

const joinLayouts = (parent: Layout, part: Layout): Layout => ({
  ...(part.appetite > parent.appetite ? part : parent),
  members: [...parent.members, ...part.members],
  rules: [...parent.rules, ...part.rules],
});

function fieldLayout(field: Field, forms: Forms, tags?: Tags): Layout {
  const { names } = field;
  const unit = isUnit(field.node);
  // In the external layout the member is the tag, so it is there even without content.
  const given = tags?.get(field.key);
  let form = fieldForm(field, forms, tags);
  const isOptional = given || field.tag ? !!form._zod.optin : mayBeMissing(field);
  if (field.dropsNull && isOptional && !unit) form = nullable(forms, form);
  const isAliased = names.length > 1;
  return {
    members:
      unit && !given
        ? []
        : names.map((name) => (isAliased ? [name, optional(forms, form)] : [name, form, !isOptional])),
    rules: isAliased && !unit ? [oneOf(names, isOptional)] : [],
    others: undefined,
    appetite: 0,
  };
}

/** There are several only where a tag is a member. Everything else about presence is a rule. */
export function layoutsOf(outer: Node, forms: Forms, tags?: Tags): Layout[] {
  const node = unwrap(outer);
  if (node.kind === "tagged")
    return node.external
      ? presenceLayouts(node, forms, tags, true)
      : variantsOf(node, forms, tags).flatMap(([variant, inner]) => layoutsOf(variant, forms, inner));
  const { foreign, fields, unknown, rest } = node as ObjectNode;
  const own: Layout = {
    members: anything(forms, foreign?.exact.keys()),
    rules: [],
    others: unknown === "strip" ? undefined : unknown === "reject" ? make(forms, "never") : forms.entry(rest),
    appetite: appetiteOf(node as ObjectNode),
  };
  return fields.reduce(
    (layouts, field) => {
      const parts = field.flat ? flatLayouts(field, forms) : [fieldLayout(field, forms, tags)];
      return layouts.flatMap((layout) => parts.map((part) => joinLayouts(layout, part)));
    },
    [own],
  );
}

/** An object for each layout, with one more rule if there is one. */
export function sentForm(forms: Forms, layouts: Layout[], ...more: Json[]): Schema {
  const options = layouts.map(({ members, rules, others }) => {
    const [form, allOf] = [objectOf(forms, members, others), [...rules, ...more]];
    return allOf.length ? ruled(forms, forms.kit.unchanging?.(form) ?? form, { allOf }) : form;
  });
  return options.length > 1 ? union(forms, options) : (options[0] as Schema);
}
