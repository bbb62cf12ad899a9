// Respells a decoded value by the shape that it was decoded with, so that record keys and untyped data stay.
// The schema's own code needs that: a refinement is shown the old names, and a default gives them.

import type { Shape } from "@wireshape/core";
import {
  asPlain,
  getField,
  getOwn,
  hasField,
  isNeeded,
  isObject,
  isPlainObject,
} from "@wireshape/core/internal";

type ObjectShape = Extract<Shape, { kind: "object" }>;

/** For each declared name: the key that the value has now, and the one that it is to have. */
export interface Direction {
  readonly from: (name: string) => string;
  readonly to: (name: string) => string;
}

const UNTYPED: Shape = { kind: "leaf", type: "unknown" };

/** The shapes that all make the decoded value of `shape`, or `undefined` if it makes that itself or has options. */
export function partsOf(shape: Shape): Shape[] | undefined {
  switch (shape.kind) {
    case "lazy":
      return [shape.get()];
    case "pipe":
      return [shape.output];
    case "embedded":
      return [shape.content];
    case "positional":
      return [shape.object];
    case "intersection":
      return [shape.left, shape.right];
    default:
      return "inner" in shape ? [shape.inner] : undefined;
  }
}

export function optionsOf(shape: Shape): Shape[] | undefined {
  if (shape.kind === "discriminated") return shape.options.map((option) => option.shape);
  return shape.kind === "union" && !shape.json ? [...shape.options] : undefined;
}

/** Whether a container may have made `value`, as far as its kind, its required fields and its literals tell. */
function mayHaveMade(shape: Shape, value: unknown, { from }: Direction): boolean {
  if (shape.kind === "array" || shape.kind === "tuple") return Array.isArray(value);
  if (shape.kind !== "object")
    return shape.kind === "record" ? isObject(value) : shape.kind !== "leaf" || shape.type === "unknown";
  return (
    isObject(value) &&
    shape.fields.every((field) => {
      const key = from(field.key);
      if (!hasField(value, key)) return !isNeeded(field);
      return field.shape.kind !== "leaf" || field.shape.values?.has(value[key]) !== false;
    })
  );
}

/** The shapes that made `value`, past wrappers and options. `open` are those on the way here, which a cycle meets again. */
function containersOf(shape: Shape, value: unknown, direction: Direction, open: Shape[] = []): Shape[] {
  if (open.includes(shape)) return [];
  const descend = (inner: Shape): Shape[] => containersOf(inner, value, direction, [...open, shape]);
  const options = optionsOf(shape)?.map(descend);
  if (options) {
    const fitting = options.filter(
      (parts) => parts.length && parts.every((part) => mayHaveMade(part, value, direction)),
    );
    // A record takes any object, so it hides the options after it. Of several objects, each may have been the one.
    const [first = []] = fitting;
    if (first.some(({ kind }) => kind === "record" || kind === "leaf")) return first;
    return (fitting.length ? fitting : options).flat().filter(({ kind }) => kind !== "record");
  }
  if (shape.kind !== "tagged") return partsOf(shape)?.flatMap(descend) ?? [shape];
  const tag = getField(value, direction.from(shape.key));
  const variant = shape.variants.find(([listed]) => listed === tag)?.[1] ?? UNTYPED;
  const content =
    shape.content === undefined ? [] : [{ key: shape.content, shape: variant, missing: "run" as const }];
  return [
    { kind: "object", fields: [{ key: shape.key, shape: UNTYPED }, ...content] },
    ...(shape.common ? [shape.common] : []),
    ...(content.length || variant === UNTYPED ? [] : descend(variant)),
  ];
}

/** The fields of an object, with the record of its captured members as one more. */
const fieldsOf = ({ fields, capture, rest = UNTYPED }: ObjectShape): ObjectShape["fields"] =>
  capture === undefined
    ? fields
    : [...fields, { key: capture, shape: { kind: "record", key: UNTYPED, value: rest } }];

/** The key that a member or element is to have, and the shapes of its value. */
function memberOf(containers: Shape[], key: PropertyKey, { from, to }: Direction): [PropertyKey, Shape[]] {
  const declared = containers
    .flatMap((shape) => (shape.kind === "object" ? fieldsOf(shape) : []))
    .filter((field) => from(field.key) === key);
  if (declared[0]) return [to(declared[0].key), declared.map((field) => field.shape)];
  const shapes = containers.flatMap((shape) => {
    if (shape.kind === "array") return shape.element;
    if (shape.kind === "tuple") return shape.items[key as number]?.shape ?? shape.rest ?? [];
    if (shape.kind === "record") return shape.value;
    return (shape.kind === "object" && shape.rest) || [];
  });
  return [key, shapes];
}

/** `value` with other keys, or itself if none differs. It may be of the wrong type, since checks also see refused values. */
export function respell(shapes: Shape[], value: unknown, direction: Direction): unknown {
  if (typeof value !== "object" || !value) return value;
  const containers = shapes.flatMap((shape) => containersOf(shape, value, direction));
  const keys = containers.flatMap((shape) =>
    shape.kind === "object" ? fieldsOf(shape).map(({ key }) => direction.from(key)) : [],
  );
  const isArray = Array.isArray(value);
  // An instance of a class counts only where it has declared fields, as the row of an ORM does.
  if (!isArray && !isPlainObject(value) && !keys.some((key) => hasField(value, key))) return value;
  if (containers.every(({ kind }) => kind === "leaf" || kind === "union")) return value;
  const entries = isArray ? [...value.entries()] : Object.entries(asPlain(value as never, keys));
  const respelled = entries.map(([key, member]) => {
    const [name, inner] = memberOf(containers, key, direction);
    return [name, respell(inner, member, direction)] as const;
  });
  if (respelled.every(([name, member], i) => name === entries[i]?.[0] && Object.is(member, entries[i][1])))
    return value;
  return isArray ? respelled.map(([, element]) => element) : Object.fromEntries(respelled);
}

/** A path into `value`, as it is after `respell`. */
export function respellPath(
  shapes: Shape[],
  value: unknown,
  path: PropertyKey[],
  direction: Direction,
): PropertyKey[] {
  const [step, ...deeper] = path;
  if (step === undefined) return path;
  const [name, inner] = memberOf(
    shapes.flatMap((shape) => containersOf(shape, value, direction)),
    step,
    direction,
  );
  return [name, ...respellPath(inner, getOwn(value, step), deeper, direction)];
}
