// The members of one JSON object, which may come from an object, its variant and its flattened fields.

import type { Node } from "@wireshape/core";
import { mayBeAbsent, UNKNOWN_RULE_RANKS, unknownRuleRank, unwrap } from "@wireshape/core/internal";
import type { Json } from "../zod/conversion.js";
import type { Schema } from "../zod/internals.js";
import { isOptionalInput } from "../zod/optionality.js";
import { presenceLayouts } from "./external.js";
import { type Forms, literal, make, nullable, objectOf, optional, union, withRule } from "./parts.js";
import { isUntypedContent, mayBeMissing, undeclaredForm } from "./presence.js";
import type { NodeOf } from "./search.js";
import { variantsOf } from "./tagged.js";

export type ObjectNode = NodeOf<"object">;
export type Field = ObjectNode["fields"][number];

/** By key, what gives a form that takes the place of a field's own, such as that of a tag that may be left out. */
export type Overrides = ReadonlyMap<string, (field: Field) => Schema | undefined>;

export type Member = [name: string, form: Schema, isRequired?: boolean];

/** One way in which an object can look. */
export interface Layout {
  readonly members: Member[];
  /** Which members may stand together. */
  readonly rules: Json[];
  /** The form of any other member. */
  readonly others: Schema | undefined;
  /** The rank of the rule that chose `others`. Of an object and its flattened fields, the highest decides. */
  readonly rank: number;
  /** It is a side of an intersection, and refuses an unknown member even if the other side takes it. */
  readonly refusesAlone?: boolean;
}

/** Whether its only value is `undefined`, as for a variant without content. */
export const isUnit = (node: Node): boolean =>
  node.kind === "leaf" && node.values?.size === 1 && node.values.has(undefined);

export const fieldForm = (field: Field, forms: Forms, overrides?: Overrides): Schema =>
  overrides?.get(field.key)?.(field) ??
  (field.tag ? literal(forms, field.tag.value) : forms.child(field.node));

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
  const isWritten =
    forms.side === "reply" && !mayBeMissing(field.node, forms) && field.node.nulls !== "named";
  if (!mayBeAbsent(field) || isWritten) return layouts;
  const dropsNull = field.dropsNull && forms.side !== "reply";
  // A patch removes the field by setting all its members to `null`.
  const clears = forms.isMerged && field.node.nulls !== "reject";
  const anyOf = [...(field.flat?.exact.keys() ?? [])].map((name) => has(name, dropsNull || clears));
  return layouts.map(({ members, rules, rank }) => {
    const whole = [...members.flatMap(([name, , isRequired]) => (isRequired ? has(name) : [])), ...rules];
    return {
      members: members.map(([name, form, isRequired]) => [
        name,
        optional(forms, clears || (dropsNull && isRequired) ? nullable(forms, form) : form),
      ]),
      rules: whole.length ? [{ anyOf: [{ allOf: whole }, { not: { anyOf } }] }] : [],
      // Its rule for other members holds only when it is there, so it can allow them but not refuse them.
      others: rank > UNKNOWN_RULE_RANKS.reject ? make(forms, "unknown") : undefined,
      rank: rank > UNKNOWN_RULE_RANKS.reject ? rank : 0,
    };
  });
}

const joinLayouts = (parent: Layout, part: Layout): Layout => ({
  ...(part.rank > parent.rank ? part : parent),
  members: [...parent.members, ...part.members],
  rules: [...parent.rules, ...part.rules],
});

/** How a field appears in one side's data. */
export interface Appearance {
  readonly form: Schema;
  readonly names: readonly string[];
  readonly isOptional: boolean;
}

/** Whether the member of a field may be missing. `fixed` is a form that takes the place of the field's own. */
export const mayLack = (field: Field, forms: Forms, fixed?: Schema): boolean =>
  fixed
    ? isOptionalInput(fixed)
    : !!field.omitsNull || isUntypedContent(field) || mayBeMissing(field.node, forms);

function appearanceWhenRead(field: Field, forms: Forms, fixed?: Schema): Appearance {
  const { node, names } = field;
  const isOptional = mayLack(field, forms, fixed);
  const own = fixed ?? forms.child(node);
  const form = field.dropsNull && isOptional && !isUnit(node) ? nullable(forms, own) : own;
  // The form of a field that Zod takes for optional says so itself.
  return { form: isOptional && !mayBeMissing(node, forms) ? optional(forms, form) : form, names, isOptional };
}

function fieldLayout(field: Field, object: ObjectNode, forms: Forms, overrides?: Overrides): Layout {
  const given = overrides?.get(field.key)?.(field);
  const layout = { members: [], rules: [], others: undefined, rank: 0 };
  // In the external layout the member is the tag, so it is there even without content.
  if (isUnit(field.node) && !given) return layout;
  const fixed = given ?? (field.tag && literal(forms, field.tag.value));
  const { form, names, isOptional } =
    forms.standalone?.appearanceOf(field, object, forms, fixed, given) ??
    appearanceWhenRead(field, forms, fixed);
  return names.length > 1
    ? {
        ...layout,
        members: names.map((name) => [name, optional(forms, form)]),
        rules: [oneOf(names, isOptional)],
      }
    : { ...layout, members: names.map((name) => [name, form, !isOptional]) };
}

/** Sides of an intersection that all allow the same members, so that Zod may make one object of them. */
const pooled = /* @__PURE__ */ new WeakSet<Node>();

function sidesOf(outer: Node): Node[] {
  const node = unwrap(outer);
  return node.kind === "intersection" ? [node.left, node.right].flatMap(sidesOf) : [node];
}

/** Notes the sides of an intersection that is made of plain objects alone, before their forms are built. */
export function poolSides(intersection: Node): void {
  const sides = sidesOf(intersection) as ObjectNode[];
  if (sides.some((side) => side.kind !== "object" || side.flat)) return;
  const isDeclared = (name: string): boolean => sides.some(({ table }) => table.exact.has(name));
  if (sides.every(({ foreign }) => [...(foreign?.exact.keys() ?? [])].every(isDeclared)))
    for (const side of sides) pooled.add(side);
}

/** There are several only where a tag is a member. Everything else about presence is a rule. */
export function layoutsOf(outer: Node, forms: Forms, overrides?: Overrides): Layout[] {
  const node = unwrap(outer);
  if (node.kind === "tagged")
    return node.external
      ? presenceLayouts(node, forms, overrides, true)
      : variantsOf(node, forms, overrides).flatMap(([variant, inner]) => layoutsOf(variant, forms, inner));
  // An option of a flattened union. The sides list each other's members, which must not hide the real ones.
  if (node.kind === "intersection") {
    const [lefts, rights] = [node.left, node.right].map((side) =>
      layoutsOf({ ...unwrap(side), foreign: undefined } as Node, forms, overrides),
    ) as [Layout[], Layout[]];
    return lefts.flatMap((left) => rights.map((right) => joinLayouts(left, right)));
  }
  const object = node as ObjectNode;
  const { foreign, fields, unknown, rest, stated } = object;
  const own: Layout = {
    members: anything(forms, limitsOthers(object) ? foreign?.exact.keys() : []),
    rules: [],
    others:
      unknown === "strip"
        ? undefined
        : unknown === "reject"
          ? make(forms, "never")
          : undeclaredForm(rest, forms),
    rank: unknownRuleRank(object),
    refusesAlone: !!foreign && stated && unknown === "reject" && !pooled.has(object),
  };
  return fields.reduce(
    (layouts, field) => {
      const parts = field.flat ? flatLayouts(field, forms) : [fieldLayout(field, object, forms, overrides)];
      return layouts.flatMap((layout) => parts.map((part) => joinLayouts(layout, part)));
    },
    [own],
  );
}

/** Whether it may refuse a member that it doesn't declare. Then its form must allow those of an intersection's other side. */
export const limitsOthers = ({ unknown, rest, flat }: ObjectNode): boolean =>
  unknown === "reject" || !!flat || rest.kind !== "leaf" || rest.type !== "unknown";

/** An object for each layout, with more rules if there are any. */
export function sentForm(forms: Forms, layouts: Layout[], ...more: Json[]): Schema {
  const options = layouts.map(({ members, rules, others, refusesAlone }) => {
    const [form, allOf] = [objectOf(forms, members, others), [...rules, ...more]];
    if (!allOf.length && !refusesAlone) return form;
    const names = [...new Set(members.map(([name]) => name))];
    const rule = allOf.length ? { allOf } : {};
    // Zod lets either side of an intersection vouch for a member, both when it parses and in JSON Schema. A check
    // prevents the one, and any keyword beyond the usual ones prevents the other.
    const shown = refusesAlone ? { ...rule, maxProperties: names.length } : rule;
    const checked = refusesAlone ? { ...rule, propertyNames: { enum: names } } : rule;
    return withRule(forms, forms.standalone?.unchanging(form) ?? form, shown, checked);
  });
  return options.length > 1 ? union(forms, options) : (options[0] as Schema);
}
