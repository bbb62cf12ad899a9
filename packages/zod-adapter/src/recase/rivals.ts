// Which options of a union can mistake each other's values once fields are respelled: one has a respelled field where the
// other has keys that are data, as a record, a loose object and `z.unknown()` do. Most unions have none, and pay nothing.

import type { Shape } from "@wireshape/core";
import { holdsAnything } from "@wireshape/core/internal";
import type { Respell } from "./names.js";
import { fieldsOf, optionsOf, partsOf, partsOfVariant, restOf, type Site, UNTYPED } from "./sites.js";

/** A function can make new schemas without end. Past this many pairs, two options are taken for rivals. */
const MAX_PAIRS = 200;

const isList = ({ shape }: Site): boolean => shape.kind === "array" || shape.kind === "tuple";

/** Whether a leaf may take an object or an array. */
const isOpenLeaf = (shape: Shape): boolean =>
  shape.kind === "leaf" && (shape.type === "unknown" || holdsAnything(shape));

/** The containers and open leaves that may make the decoded value of `site`. */
function containersIn(site: Site, open: Shape[] = []): Site[] {
  const { shape } = site;
  if (open.includes(shape)) return [];
  const descend = (inner: Site): Site[] => containersIn(inner, [...open, shape]);
  // A transform may hand on the keys that it was sent.
  if (shape.kind === "pipe" && shape.output.kind === "leaf" && shape.output.oneWay) {
    const passesKeys = descend({ ...site, shape: shape.input }).some((input) => restOf(input));
    return passesKeys ? [{ ...site, shape: UNTYPED }] : [];
  }
  if (shape.kind === "leaf") return isOpenLeaf(shape) ? [site] : [];
  if (shape.kind === "tagged")
    return shape.variants.flatMap(([, variant]) => partsOfVariant(site, variant)).flatMap(descend);
  return (partsOf(site) ?? optionsOf(site))?.flatMap(descend) ?? [site];
}

/** The shapes that two containers have for the same member or element. */
function sharedMembers(a: Site, b: Site): (Shape | undefined)[][] {
  const shapeAt = (site: Site, key: string | number): Shape | undefined =>
    fieldsOf(site.shape).find((field) => field.key === key)?.shape ?? restOf(site, +key);
  const keys = [a, b].flatMap(({ shape }): (string | number)[] =>
    shape.kind === "tuple" ? [...shape.items.keys()] : fieldsOf(shape).map(({ key }) => key),
  );
  return [...new Set([...keys, -1])].map((key) => [shapeAt(a, key), shapeAt(b, key)]);
}

export function areRivals(first: Site, second: Site, respell: Respell): boolean {
  const claims = (object: Site, holder: Site): boolean =>
    !!restOf(holder) &&
    fieldsOf(object.shape).some(
      ({ key }) => respell(key) !== key && !fieldsOf(holder.shape).some((field) => field.key === key),
    );
  const isUntyped = ({ shape }: Site): boolean => shape.kind === "leaf" || shape.kind === "union";
  const pairs = [[first, second] as const];
  for (const [left, right] of pairs) {
    if (pairs.length > MAX_PAIRS) return true;
    const rights = containersIn(right);
    for (const a of rights.length ? containersIn(left) : []) {
      for (const b of rights) {
        if (isUntyped(a) ? isUntyped(b) : !isUntyped(b) && isList(a) !== isList(b)) continue;
        if (claims(a, b) || claims(b, a)) return true;
        for (const [own, other] of sharedMembers(a, b)) {
          if (!own || !other || own === other) continue;
          if ([own, other].some((shape) => shape.kind === "leaf" && !isOpenLeaf(shape))) continue;
          if (pairs.some(([x, y]) => x.shape === own && y.shape === other)) continue;
          pairs.push([
            { ...a, shape: own },
            { ...b, shape: other },
          ]);
        }
      }
    }
  }
  return false;
}
