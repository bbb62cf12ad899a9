// Binds an entry of a container on the wire to the node that reads it, and to its place in the decoded value.
// Under snake_case, the member "zip_code" is bound to the node of the field `zipCode`, at the path ["zipCode"].

import { isUnknown } from "../interpret/members.js";
import { variantFor } from "../interpret/tagged.js";
import { type Field, type Node, type Slot, UNTYPED, unwrap } from "../plan/node.js";
import type { Layout, Share } from "./layout.js";
import { type Probe, UNREADABLE } from "./probe.js";
import type { Steps } from "./steps.js";

export interface Binding extends Slot {
  /** The name that `stringify` writes for it, which for an alias is not the name that it was read by. */
  readonly name: string;
  /** Where it is in the decoded container. */
  readonly path: readonly PropertyKey[];
  readonly field?: Field;
  /** `null` counts as missing. */
  readonly dropsNull?: boolean | undefined;
  /** The flattened fields that it belongs to, outermost first. */
  readonly within?: readonly Share[];
}

const undeclared = (node: Node, name: string, ...path: PropertyKey[]): Binding => ({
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

function bindingOfElement(part: Node, index: number): Binding | undefined {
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

function bindingOfMember(part: Node, name: string, probe: Probe): Binding | undefined {
  if (part.kind === "leaf") return undeclared(UNTYPED, name, name);
  if (part.kind === "record") {
    const entry = probe.entryOf(part, name);
    const binding = entry && undeclared(entry.node, entry.name, entry.key);
    return binding && part.keys && entry.node === part.value ? { ...binding, missing: "fill" } : binding;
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

function bindingInShare(share: Share, name: string, probe: Probe): Binding | undefined {
  const { field, layout } = share;
  // With no tag there is no variant, and a member of any would be refused.
  const isOfNoVariant = !layout.parts.length && field.flat?.find(name);
  const binding = isOfNoVariant ? undeclared(UNTYPED, name, name) : bindingOf(layout, name, probe);
  if (
    !binding ||
    !(binding.field || isOfNoVariant || share.takesUnknown || Object.hasOwn(share.members, name))
  )
    return undefined;
  return { ...binding, path: [field.key, ...binding.path], within: [share, ...(binding.within ?? [])] };
}

/** What reads the member or element at `step`. Nothing does, if it is stripped or refused. */
export function bindingOf(
  { parts, shares }: Layout,
  step: string | number,
  probe: Probe,
): Binding | undefined {
  let found: Binding | undefined;
  for (const part of parts) {
    const binding =
      typeof step === "number" ? bindingOfElement(part, step) : bindingOfMember(part, step, probe);
    if (!binding) continue;
    // Where one side declares a member, it says what the member is called and whether it may be missing.
    found = found ? { ...(found.field ? found : binding), node: both(found.node, binding.node) } : binding;
  }
  if (!shares.length || typeof step === "number") return found;
  const candidates = [found, ...shares.map((share) => bindingInShare(share, step, probe))];
  return (
    candidates.find((binding) => binding?.field?.names.includes(step)) ??
    candidates.find((binding) => binding?.field) ??
    candidates.findLast((binding) => binding)
  );
}

/** The wire data that an entry stands for when it is missing from a container of this layout. */
export function* whenMissing(layout: Layout, binding: Binding, probe: Probe): Steps<unknown> {
  const { tags } = binding.within?.at(-1)?.layout ?? layout;
  const tagging = tags.find(({ node }) => node.tag && node.key === binding.field?.key);
  if (tagging) {
    const { node, tag } = tagging;
    if (node.default !== undefined) return tag === node.default ? tag : UNREADABLE;
    if (node.variants.get(undefined) !== variantFor(node, tag)) return UNREADABLE;
  }
  return yield* probe.whenMissing(binding);
}
