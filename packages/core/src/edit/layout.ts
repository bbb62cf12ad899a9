// Which nodes read the entries of one container, once its unions and tags are decided.

import { asSpelledIn, isUnknown } from "../interpret/members.js";
import { findTag, variantFor } from "../interpret/tagged.js";
import { Failed, type Pending } from "../issues/outcome.js";
import { type Field, inside, type Node, type Slot, type TaggedNode, UNTYPED, unwrap } from "../plan/node.js";
import { type Probe, UNREADABLE } from "./probe.js";
import { type Steps, settled } from "./steps.js";

export interface Layout {
  /** One node, or one for each side of an intersection. None if the container is of the wrong kind. */
  readonly parts: Node[];
  /** The tags that chose them, outermost first. `name` is the member that holds one, or is one. */
  readonly tags: { readonly node: TaggedNode; readonly tag: unknown; readonly name: string | undefined }[];
}

/** Is shown each node on the way. It gives the node to go on with, or nothing to leave this one out. */
export type Guide = (node: Node) => Node | undefined | Pending;

/** `data` gives the container's wire data, of which only names and tags are looked at. */
export function* layoutOf(root: Node, data: () => unknown, probe: Probe, guide: Guide): Steps<Layout> {
  const layout: Layout = { parts: [], tags: [] };
  const waiting = [root];
  for (const given of waiting) {
    const node = (yield* settled(guide(given))) as Node | undefined;
    if (!node) continue;
    const inner = node === given ? inside(node) : node;
    if (inner) waiting.push(inner);
    else if (node.kind === "intersection") waiting.push(node.left, node.right);
    else if (node.kind === "tagged") {
      const found = findTag(node, data(), probe.decoding);
      if (found instanceof Failed) continue;
      const tag = found.tag === undefined ? node.default : found.tag;
      const variant = variantFor(node, tag) ?? node.union;
      layout.tags.push({ node, tag, name: found.name });
      if (variant) waiting.push(variant);
    } else if (node.kind === "object" && node.fields.some((field) => field.former)) {
      layout.parts.push(asSpelledIn(node, data()));
    } else layout.parts.push(node);
  }
  return layout;
}

/** What reads one entry. */
export interface Claim extends Slot {
  /** The name that is written for it. */
  readonly name: string;
  /** Where it is in the decoded container. */
  readonly path: readonly PropertyKey[];
  readonly field?: Field;
  /** `null` counts as missing. */
  readonly dropsNull?: boolean | undefined;
}

const undeclared = (node: Node, name: string, ...path: PropertyKey[]): Claim => ({
  node,
  missing: "skip",
  name,
  path,
  dropsNull: node.nulls === "absent",
});

/** The node of each element of an array, or of the elements that follow a tuple's listed ones. */
export function elementOf(part: Node): Node | undefined {
  if (part.kind === "array") return part.element;
  if (part.kind !== "tuple") return part.kind === "leaf" ? UNTYPED : undefined;
  return part.rest && part.restKey !== undefined ? elementOf(unwrap(part.rest)) : part.rest;
}

function claimOfElement(part: Node, index: number): Claim | undefined {
  const name = `${index}`;
  const tuple = part.kind === "tuple" ? part : undefined;
  const item = tuple?.items[index];
  if (item) {
    const dropsNull = tuple.keys && item.node.nulls === "absent";
    return { node: item.node, missing: item.missing, name, path: [tuple.keys?.[index] ?? index], dropsNull };
  }
  const node = elementOf(part);
  const path = tuple?.restKey === undefined ? [index] : [tuple.restKey, index - tuple.items.length];
  return node && { node, missing: "required", name, path };
}

function claimOfMember(part: Node, name: string, probe: Probe): Claim | undefined {
  if (part.kind === "leaf") return undeclared(UNTYPED, name, name);
  if (part.kind === "record") {
    const entry = probe.entryOf(part, name);
    const claim = entry && undeclared(entry.node, entry.name, entry.key);
    return claim && part.keys && entry.node === part.value ? { ...claim, missing: "fill" } : claim;
  }
  if (part.kind !== "object") return undefined;
  if (isUnknown(part, name)) {
    if (part.unknown === "capture") return undeclared(part.rest, name, part.bags.at(-1) as string, name);
    return part.unknown === "keep" ? undeclared(part.rest, name, name) : undefined;
  }
  const field = part.table.find(name);
  if (!field) return undefined;
  const { node, missing, dropsNull } = field;
  return { node, missing, name: field.names[0] as string, path: [field.key], field, dropsNull };
}

/** A node that reads what both do. */
export const both = (left: Node, right: Node): Node => ({
  kind: "intersection",
  left,
  right,
  checks: undefined,
  nulls: left.nulls,
  inherited: left.inherited,
});

/** What reads the member or element at `step`. Nothing does, if it is stripped or refused. */
export function claimOf({ parts }: Layout, step: string | number, probe: Probe): Claim | undefined {
  let found: Claim | undefined;
  for (const part of parts) {
    const claim = typeof step === "number" ? claimOfElement(part, step) : claimOfMember(part, step, probe);
    if (!claim || (found?.field && !claim.field)) continue;
    const replaces = !found || (claim.field && !found.field);
    found = replaces ? claim : { ...(found as Claim), node: both((found as Claim).node, claim.node) };
  }
  return found;
}

/** The wire data that an entry stands for when it is missing from a container of this layout. */
export function* whenMissing({ tags }: Layout, claim: Claim, probe: Probe): Steps<unknown> {
  const tagging = tags.find(({ node }) => node.tag && node.key === claim.field?.key);
  if (tagging) {
    const { node, tag } = tagging;
    if (node.default !== undefined) return tag === node.default ? tag : UNREADABLE;
    if (node.variants.get(undefined) !== variantFor(node, tag)) return UNREADABLE;
  }
  return yield* probe.whenMissing(claim);
}
