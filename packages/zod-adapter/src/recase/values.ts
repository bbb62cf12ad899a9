// Respells a decoded value by the shape that it was decoded with, so that record keys and untyped data stay.
// The schema's own code needs that: a refinement is shown the old names, and a default gives them.

import type { Shape } from "@wireshape/core";
import { asPlain, getField, getOwn, hasField, isObject, isPlainObject } from "@wireshape/core/internal";
import { fits } from "./fits.js";
import type { Respell } from "./names.js";
import { fieldsOf, optionsOf, partsOf, partsOfVariant, restOf, type Site } from "./sites.js";

const unchanged: Respell = (name) => name;

/** One pass over a value. For each declared name, `from` gives the key that the value has now, and `to` the one that it is to have. */
export class Walk {
  /** Whether a shape takes a value, as far as that has been asked. */
  readonly fitting: Record<"alone" | "shared", Map<Shape, Map<unknown, boolean>>> = {
    alone: new Map(),
    shared: new Map(),
  };
  /** Set once the way back may give another value: a union had several options for it, or a member was left out. */
  mayNotReturn = false;
  /** Whether to leave out the members that encoding would. */
  strips = false;
  /** Whether a value may lack a required field, since another side of an intersection is still to add it. */
  mayLack: ((value: object, key: string) => boolean) | undefined = undefined;
  private declared: Walk | undefined = undefined;

  constructor(
    readonly from: Respell,
    readonly to: Respell,
  ) {}

  static toNew = (respell: Respell): Walk => new Walk(unchanged, respell);
  static toOld = (respell: Respell): Walk => new Walk(respell, unchanged);

  /** The pass that gives what a check is shown: all members of a value that is written, and the kept ones of one that is read. */
  get toChecked(): Walk {
    const strips = this.from === unchanged;
    return Object.assign(new Walk(this.from, unchanged), { fitting: this.fitting, strips });
  }

  /** The pass for a value that has the declared names. */
  get asDeclared(): Walk {
    this.declared ??= this.from === unchanged ? this : new Walk(unchanged, unchanged);
    return this.declared;
  }
}

/** As `partsOf`, and for a tagged shape the parts of the variant that `value` is. */
export function partsFor(site: Site, value: unknown, walk: Walk): Site[] | undefined {
  const { shape } = site;
  if (shape.kind !== "tagged") return partsOf(site);
  const tag = getField(value, walk.from(shape.key));
  return partsOfVariant(site, shape.variants.find(([listed]) => listed === tag)?.[1]);
}

/** Whether a container may have made `value`, as far as its kind and its literals tell. */
function isAlike({ shape }: Site, value: unknown, { from }: Walk): boolean {
  if (shape.kind === "array" || shape.kind === "tuple") return Array.isArray(value);
  if (shape.kind === "leaf") return shape.type === "unknown" || shape.type === "opaque";
  return (
    (isObject(value) || shape.kind === "union") &&
    fieldsOf(shape).every(({ key, shape: field }) => {
      const member = getField(value, from(key));
      return member === undefined || field.kind !== "leaf" || field.values?.has(member) !== false;
    })
  );
}

/** The sites that made `value`, past wrappers and options. `open` are those on the way here, which a cycle meets again. */
function containersOf(site: Site, value: unknown, walk: Walk, open: Shape[] = []): Site[] {
  if (open.includes(site.shape)) return [];
  const descend = (inner: Site): Site[] => containersOf(inner, value, walk, [...open, site.shape]);
  const options = optionsOf(site)?.map((option) => ({ option, parts: descend(option) }));
  if (!options) return partsFor(site, value, walk)?.flatMap(descend) ?? [site];
  const alike = options.filter(
    ({ parts }) => parts.length && parts.every((part) => isAlike(part, value, walk)),
  );
  walk.mayNotReturn ||= alike.length > 1;
  const firstFitting = (isShared?: boolean) =>
    alike.find(({ option }) =>
      fits({ ...option, isShared: isShared && option.shape.kind !== "record" }, value, walk),
    );
  // An object that needs the other side of an intersection to declare a name is taken only if no other one fits.
  const first = alike.length > 1 ? (firstFitting(false) ?? firstFitting(site.isShared)) : alike[0];
  // A value that no option takes, such as an unchecked default, may have the fields of any.
  return first?.parts ?? (alike.length ? alike : options).flatMap(({ parts }) => parts);
}

/** The key that a member or element is to have, and the sites of its value. There are none if it would be stripped. */
function memberOf(containers: Site[], key: PropertyKey, { from, to }: Walk): [PropertyKey, Site[]] {
  let name = key;
  const declared = containers.flatMap((site) =>
    fieldsOf(site.shape).flatMap((field) => {
      if (from(field.key) !== key) return [];
      name = to(field.key);
      return { shape: field.shape, policy: site.policy };
    }),
  );
  if (declared.length) return [name, declared];
  const sites = containers.flatMap((site) => {
    const shape = restOf(site, key as number);
    return shape ? { shape, policy: site.policy } : [];
  });
  return [key, sites];
}

/** `value` with other keys, or itself if none differs. It may be of the wrong type, since checks also see refused values. */
export function respell(sites: Site[], value: unknown, walk: Walk): unknown {
  if (typeof value !== "object" || !value) return value;
  const containers = sites.flatMap((site) => containersOf(site, value, walk));
  const declared = containers.flatMap(({ shape }) => fieldsOf(shape).map(({ key }) => key));
  const keys = declared.map(walk.from);
  const isArray = Array.isArray(value);
  // An instance of a class counts only where it has declared fields, as the row of an ORM does.
  if (!isArray && !isPlainObject(value) && !keys.some((key) => hasField(value, key))) return value;
  if (containers.every(({ shape }) => shape.kind === "leaf" || shape.kind === "union")) return value;
  const entries = isArray ? [...value.entries()] : Object.entries(asPlain(value as never, keys));
  const respelled = entries.flatMap(([key, member]) => {
    // A member with a field's old name, such as the column behind an ORM's getter, must not pass for that field.
    if (declared.includes(key as string) && !keys.includes(key as string)) {
      walk.mayNotReturn = true;
      return [];
    }
    const [name, inner] = memberOf(containers, key, walk);
    return walk.strips && !inner.length ? [] : [[name, respell(inner, member, walk)] as const];
  });
  if (entries.every(([key, member], i) => key === respelled[i]?.[0] && Object.is(member, respelled[i][1])))
    return value;
  return isArray ? respelled.map(([, element]) => element) : Object.fromEntries(respelled);
}

/** A path into `value`, as it is after `respell`. */
export function respellPath(sites: Site[], value: unknown, path: PropertyKey[], walk: Walk): PropertyKey[] {
  const [step, ...deeper] = path;
  if (step === undefined) return path;
  const [name, inner] = memberOf(
    sites.flatMap((site) => containersOf(site, value, walk)),
    step,
    walk,
  );
  return [name, ...respellPath(inner, getOwn(value, step), deeper, walk)];
}

/** The path of the first member of `value`, at any depth, that `other` lacks or has another value for. */
export function firstUnmatched(value: unknown, other: unknown): string[] | undefined {
  if (Object.is(value, other)) return undefined;
  if (typeof value !== "object" || !value || typeof other !== "object" || !other) return [];
  // An instance is either handed on as it is, or copied through its getters.
  if (!isPlainObject(value) && !Array.isArray(value)) return undefined;
  for (const [key, member] of Object.entries(value)) {
    const deeper = firstUnmatched(member, getField(other, key));
    if (deeper) return [key, ...deeper];
  }
  return undefined;
}
