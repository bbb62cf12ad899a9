// Finds the nodes of a plan that read one value, and those that read its members.

import {
  type Field,
  inside,
  type Node,
  type ObjectNode,
  type RecordNode,
  type Slot,
  unwrap,
} from "@wireshape/core/internal";

/** A place for a value. An element of a list and an entry of a record have no rule for being missing. */
export type Reader = Pick<Slot, "node"> & Partial<Slot>;

/** For `preprocess` and `z.preprocess`: the node that reads what the function gives. */
export const afterFunction = (node: Node): Node | undefined =>
  node.kind === "preprocess" ? node.inner : node.kind === "pipe" && node.isOpen ? node.output : undefined;

/** A node, and each that it hands its input on to. */
export function chainOf(node: Node): Node[] {
  const next = afterFunction(node) ?? inside(node);
  return next ? [node, ...chainOf(next)] : [node];
}

const PRESENCE: ReadonlySet<Node["kind"]> = /* @__PURE__ */ new Set([
  "optional",
  "default",
  "prefault",
  "nonoptional",
] as const);

/** Whether the value may be left out. `.exactOptional()` has no node, and shows only in the rule of its place. */
export function isOptional({ node, missing }: Reader): boolean {
  const stated = chainOf(node).find(({ kind }) => PRESENCE.has(kind));
  return stated ? stated.kind !== "nonoptional" : missing === "omit" || missing === "try";
}

export const takesNull = ({ node }: Reader): boolean => chainOf(node).some(({ nulls }) => nulls === "named");

/** The field that a member's name refers to in each object. A name that is spelled exactly beats a near one. */
export function fieldsNamed(objects: readonly ObjectNode[], name: string): Field[] {
  const exact = objects.flatMap(({ table }) => table.exact.get(name) ?? []);
  return exact.length ? exact : objects.flatMap(({ table }) => table.find(name) ?? []);
}

/** What reads the member `name` of a value that all of `containers` read. */
export function readersOf(containers: readonly (ObjectNode | RecordNode)[], name: string): Reader[] {
  const objects = containers.filter((node) => node.kind === "object");
  const fields = fieldsNamed(objects, name);
  const entries = containers.flatMap((node) => (node.kind === "record" ? { node: node.value } : []));
  return fields.length ? fields : [...entries, ...objects.map(({ rest }) => ({ node: rest }))];
}

/** What reads the element `index` of a list or a tuple. */
export function elementReaders(node: Node, index: number): Reader[] {
  if (node.kind === "array") return [{ node: node.element }];
  if (node.kind !== "tuple") return [];
  const item = node.items[index];
  if (item || !node.rest) return item ? [item] : [];
  return node.restKey === undefined ? [{ node: node.rest }] : elementReaders(unwrap(node.rest), index);
}

export const isUntyped = (node: Node): boolean =>
  node.kind === "union"
    ? !!node.json
    : node.kind === "leaf" && (node.type === "unknown" || node.type === "raw");
