// What reads one entry of a container.

import { isUnknown } from "../interpret/members.js";
import { variantFor } from "../interpret/tagged.js";
import { type Field, type Node, type Slot, UNTYPED, unwrap } from "../plan/node.js";
import type { Layout, Share } from "./layout.js";
import { type Probe, UNREADABLE } from "./probe.js";
import type { Steps } from "./steps.js";

export interface Claim extends Slot {
  /** The name that is written for it. */
  readonly name: string;
  /** Where it is in the decoded container. */
  readonly path: readonly PropertyKey[];
  readonly field?: Field;
  /** `null` counts as missing. */
  readonly dropsNull?: boolean | undefined;
  /** The flattened fields that it belongs to, outermost first. */
  readonly within?: readonly Share[];
}

const undeclared = (node: Node, name: string, ...path: PropertyKey[]): Claim => ({
  node,
  missing: "skip",
  name,
  path,
  dropsNull: node.nulls === "absent",
});

/** The node of each element of an array, or of the elements that follow a tuple's listed ones. */
function elementOf(part: Node): Node | undefined {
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
const both = (left: Node, right: Node): Node => ({
  kind: "intersection",
  left,
  right,
  checks: undefined,
  nulls: left.nulls,
  inherited: left.inherited,
});

function claimInShare(share: Share, name: string, probe: Probe): Claim | undefined {
  const { field, layout } = share;
  // With no tag there is no variant, and a member of any would be refused.
  const isStray = !layout.parts.length && field.flat?.find(name);
  const claim = isStray ? undeclared(UNTYPED, name, name) : claimOf(layout, name, probe);
  if (!claim || !(claim.field || isStray || share.takesUnknown || Object.hasOwn(share.members, name)))
    return undefined;
  return { ...claim, path: [field.key, ...claim.path], within: [share, ...(claim.within ?? [])] };
}

/** What reads the member or element at `step`. Nothing does, if it is stripped or refused. */
export function claimOf({ parts, shares }: Layout, step: string | number, probe: Probe): Claim | undefined {
  let found: Claim | undefined;
  for (const part of parts) {
    const claim = typeof step === "number" ? claimOfElement(part, step) : claimOfMember(part, step, probe);
    if (!claim) continue;
    // Where one side declares a member, it says what the member is called and whether it may be missing.
    found = found ? { ...(found.field ? found : claim), node: both(found.node, claim.node) } : claim;
  }
  if (!shares.length || typeof step === "number") return found;
  const rivals = [found, ...shares.map((share) => claimInShare(share, step, probe))];
  return (
    rivals.find((claim) => claim?.field?.names.includes(step)) ??
    rivals.find((claim) => claim?.field) ??
    rivals.findLast((claim) => claim)
  );
}

/** The wire data that an entry stands for when it is missing from a container of this layout. */
export function* whenMissing(layout: Layout, claim: Claim, probe: Probe): Steps<unknown> {
  const { tags } = claim.within?.at(-1)?.layout ?? layout;
  const tagging = tags.find(({ node }) => node.tag && node.key === claim.field?.key);
  if (tagging) {
    const { node, tag } = tagging;
    if (node.default !== undefined) return tag === node.default ? tag : UNREADABLE;
    if (node.variants.get(undefined) !== variantFor(node, tag)) return UNREADABLE;
  }
  return yield* probe.whenMissing(claim);
}
