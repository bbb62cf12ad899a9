// Questions about a shape that are answered before it is resolved, so that they are safe in a cycle.

import { misuse } from "../base/messages.js";
import { FORMER_STEM, spell } from "../policy/casing.js";
import { matchesLoosely, type Named, NameTable } from "../policy/name-table.js";
import { inherit, type Policy } from "../policy/policy.js";
import type { Nulls } from "./node.js";
import type { ObjectShape, PipeOf, PositionalShape, Shape } from "./shape.js";

/** A shape with the policy that reaches it. */
export interface Site {
  readonly shape: Shape;
  readonly policy: Policy;
}

export interface DeclaredField extends Named {
  readonly site?: Site | undefined;
}

/** Whether a pipe counts as a preprocess, which policies and patches pass through. */
export const isTransparent = (pipe: PipeOf<Shape>, policy: Policy): boolean =>
  !!pipe.preprocess && policy.transforms === "transparent";

/** The shapes that get the same input as `site`, one step down. */
export function alternatives({ shape, policy }: Site): Site[] | undefined {
  const under = (...shapes: Shape[]): Site[] => shapes.map((inner) => ({ shape: inner, policy }));
  switch (shape.kind) {
    case "scope":
      return [{ shape: shape.inner, policy: inherit(policy, shape.policy ?? {}) }];
    case "lazy":
      return under(shape.get());
    case "pipe":
      return under(isTransparent(shape, policy) ? shape.output : shape.input);
    case "union":
      return under(...shape.options);
    case "discriminated":
      return under(...shape.options.map((option) => option.shape));
    case "intersection":
      return under(shape.left, shape.right);
    default:
      return "inner" in shape ? under(shape.inner) : undefined;
  }
}

/** The containers and leaves that may get the input of `site`. */
export function terminals(site: Site, step = alternatives, open: readonly Shape[] = []): Site[] {
  if (open.includes(site.shape)) return [];
  return step(site)?.flatMap((next) => terminals(next, step, [...open, site.shape])) ?? [site];
}

/** Whether the output side of a pipe gives other keys to the members that its input side has read. */
export const respellsOutput = (pipe: PipeOf<unknown> & Pick<Shape, "isRecased">): boolean =>
  !!pipe.isRecased && !pipe.decode;

/** As `alternatives`, with the output side of such a pipe. */
function declarers(site: Site): Site[] | undefined {
  const { shape, policy } = site;
  return shape.kind === "pipe" && respellsOutput(shape) && !isTransparent(shape, policy)
    ? [
        { shape: shape.input, policy },
        { shape: shape.output, policy: {} },
      ]
    : alternatives(site);
}

export function nullsOf(site: Site, open: readonly Shape[] = []): Nulls {
  const { shape } = site;
  const { nulls: stated = "declared" } = site.policy;
  const own = stated === "omit" ? "declared" : stated;
  if (shape.kind === "leaf") {
    if (shape.values?.has(null)) return "named";
    return shape.type === "unknown" || shape.type === "raw" || shape.like === "unknown" ? "untyped" : own;
  }
  if (shape.kind === "nullable") return "named";
  if (shape.kind === "union" && shape.json) return "untyped";
  if (shape.kind === "discriminated" || open.includes(shape)) return own;
  const found = alternatives(site)?.map((next) => nullsOf(next, [...open, shape])) ?? [];
  // A union is as lenient as its most lenient option, an intersection as strict as its strictest side.
  const order: Nulls[] =
    shape.kind === "intersection"
      ? ["reject", "absent", "declared", "named", "untyped"]
      : ["named", "untyped", "declared", "absent", "reject"];
  return order.find((nulls) => found.includes(nulls)) ?? own;
}

export function nameOf(key: string, object: ObjectShape | undefined, policy: Policy): Named {
  const names = object?.rename?.get(key);
  const declared = object?.declaredAs?.get(key) ?? key;
  const name = spell(declared, policy.casing);
  const former = names || !declared.includes("-") ? name : spell(declared, policy.casing, FORMER_STEM);
  return { key, names: names ?? [name], match: policy.names, former: former === name ? undefined : former };
}

/** The fields of an object that travels as an array, in the order of their elements. */
export const positionsOf = (shape: PositionalShape): readonly string[] =>
  shape.keys ?? shape.object.fields.map((field) => field.key).filter((key) => key !== shape.rest);

/** Every member that `site` declares in any of its forms. */
export const fieldsOf = (site: Site): DeclaredField[] => declaredBy(site, []);

/** `open` are the objects that `site` is flattened into. */
function declaredBy(site: Site, open: readonly Shape[]): DeclaredField[] {
  return terminals(site, declarers).flatMap(({ shape, policy }): DeclaredField[] => {
    if (shape.kind === "object") {
      if (open.includes(shape)) misuse("an object can't be flattened into itself");
      return shape.fields.flatMap(({ key, shape: own }): DeclaredField[] => {
        const at = { shape: own, policy };
        if (!shape.flatten?.includes(key)) return [{ ...nameOf(key, shape, policy), site: at }];
        const members = declaredBy(at, [...open, shape]).map((member) => ({
          ...member,
          key,
          site: undefined,
        }));
        return [{ key, names: [], site: at }, ...members];
      });
    }
    if (shape.kind === "positional") {
      const keys = positionsOf(shape);
      return fieldsOf({ shape: shape.object, policy }).map(({ key, site: at }) => ({
        key,
        names: [`${keys.indexOf(key)}`],
        site: at,
      }));
    }
    if (shape.kind !== "tagged") return [];
    const { content, common, external } = shape;
    const variants = shape.variants.flatMap(([tag, variant]): DeclaredField[] => {
      const at = { shape: variant, policy };
      if (content === undefined) return declaredBy(at, open);
      return [
        {
          ...(external
            ? { key: content, names: [`${tag}`], match: policy.names }
            : nameOf(content, common, policy)),
          site: at,
        },
      ];
    });
    return [
      external ? { key: shape.key, names: [] } : nameOf(shape.key, common, policy),
      ...(common ? declaredBy({ shape: common, policy }, open) : []),
      ...variants,
    ];
  });
}

const changesValues = ({ nulls, bigints, dates = "declared" }: Policy): boolean =>
  nulls === "absent" || nulls === "omit" || bigints === "string" || dates !== "declared";

/** Whether a field is more than a copy of the member of its name, so that whatever else copies that member would disagree with it. */
export const isRespelled = (field: DeclaredField, policy: Policy = field.site?.policy ?? {}): boolean =>
  field.names.length !== 1 ||
  field.names[0] !== field.key ||
  matchesLoosely(field) ||
  field.former !== undefined ||
  changesValues(policy);

export const tableOf = (fields: readonly Named[]): NameTable<Named> | undefined =>
  fields.length ? new NameTable(fields) : undefined;
