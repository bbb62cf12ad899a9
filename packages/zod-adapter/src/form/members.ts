// Objects, records and tagged values. Several nodes may read one object: variants, flattened fields, sides.

import {
  type Field,
  joined,
  type Members,
  mayBeAbsent,
  type Node,
  type ObjectNode,
  type RecordNode,
  type TaggedNode,
  UNTYPED,
  unwrap,
} from "@wireshape/core/internal";
import { convertSlot } from "./convert.js";
import { readListed } from "./leaves.js";
import { isBlank, type Sent, withDeclaredNames } from "./names.js";
import { below, type Converting, type Position } from "./position.js";
import { fieldsNamed, readersOf } from "./readers.js";

type Children = Map<string, Sent>;

// A bundler keeps an unused spread, since it may run a getter.
const TAG = /* @__PURE__ */ joined(UNTYPED, { type: "string", nulls: "declared" }) as Node;

/** What the nodes that read one object make of the names that were sent. */
interface Layout {
  children: Children;
  readonly containers: (ObjectNode | RecordNode)[];
  /** The value of each tag, by the name that it was sent under. */
  readonly tags: Map<string, unknown>;
  /** The members whose name is a tag. Each stays, as `null`, even if it is empty. */
  readonly external: Set<string>;
}

/** The tag that was sent, and the name of its member. */
function findTag(node: TaggedNode, children: Children): { name: string | undefined; tag: unknown } {
  const table = node.tags ?? node.table;
  const all = [...children].filter(([name]) => table.find(name));
  const [name, sent] = all.find(([, each]) => !isBlank(each)) ?? all[0] ?? [];
  if (node.tags) return { name, tag: name === undefined ? node.default : table.find(name)?.tag?.value };
  const [text] = sent?.values ?? [];
  if (text && typeof text === "string") return { name, tag: readListed(node.variants.keys(), text) };
  // A boolean tag may be a checkbox.
  const isUnticked = node.default === undefined && !node.variants.has(undefined) && node.variants.has(false);
  return { name: name ?? node.tag?.names[0], tag: isUnticked ? false : node.default };
}

/** The variant that the tag picks, if any. */
export function variantOf(node: TaggedNode, sent: Pick<Sent, "children"> | undefined): Node | undefined {
  const { tag } = findTag(node, sent?.children ?? new Map());
  return node.variants.get(tag) ?? node.fallback?.node;
}

const without = (children: Children, isDropped: (name: string, sent: Sent) => boolean): Children =>
  new Map([...children].filter(([name, sent]) => !isDropped(name, sent)));

function addTagged(layout: Layout, node: TaggedNode): void {
  const { name, tag } = findTag(node, layout.children);
  const { tags } = node;
  if (name !== undefined && tags) {
    layout.external.add(name);
    // A form may have the inputs of every variant. Those that were left empty are absent.
    layout.children = without(
      layout.children,
      (each, sent) => each !== name && !!tags.find(each) && isBlank(sent),
    );
  } else if (name !== undefined) layout.tags.set(name, tag);
  const variant = variantOf(node, layout);
  if (variant) add(layout, variant);
}

function addFlattened(layout: Layout, field: Field): void {
  layout.children = withDeclaredNames(layout.children, field.flat?.exact.keys() ?? []);
  const isOwn = (name: string): boolean => !!field.flat?.find(name);
  const isFilledIn = [...layout.children].some(([name, sent]) => isOwn(name) && !isBlank(sent));
  if (isFilledIn || !mayBeAbsent(field)) add(layout, field.node);
  else layout.children = without(layout.children, isOwn);
}

function add(layout: Layout, outer: Node): void {
  const node = unwrap(outer);
  if (node.kind === "intersection") for (const side of [node.left, node.right]) add(layout, side);
  if (node.kind === "record") layout.containers.push(node);
  if (node.kind !== "object" && node.kind !== "tagged") return;
  layout.children = withDeclaredNames(layout.children, node.table.exact.keys());
  if (node.kind === "tagged") addTagged(layout, node);
  else {
    layout.containers.push(node);
    for (const field of node.flat ?? []) addFlattened(layout, field);
  }
}

/** The names that were sent, and those that the schema asks for: an absent boolean or list has a value too. */
function namesIn({ children, containers, tags }: Layout): Set<string> {
  const objects = containers.filter((node) => node.kind === "object");
  const arrived = new Set([...children.keys()].flatMap((name) => fieldsNamed(objects, name)));
  const asked = containers.flatMap((node) =>
    node.kind === "record"
      ? (node.keys ?? []).map(String)
      : node.fields.flatMap((field) => (arrived.has(field) ? [] : field.names.slice(0, 1))),
  );
  return new Set([...children.keys(), ...tags.keys(), ...asked]);
}

const isUnknown = ({ containers, tags, external }: Layout, name: string): boolean =>
  !tags.has(name) &&
  !external.has(name) &&
  containers.length > 0 &&
  containers.every((node) => node.kind === "object" && !fieldsNamed([node], name).length);

export function* convertMembers(nodes: readonly Node[], sent: Sent | undefined, at: Position): Converting {
  const layout: Layout = {
    children: sent?.children ?? new Map(),
    containers: [],
    tags: new Map(),
    external: new Set(),
  };
  for (const node of nodes) add(layout, node);
  // With no prototype, a field named `constructor` is missing when it wasn't sent.
  const data: Members = nodes.length ? Object.create(null) : {};
  for (const name of namesIn(layout)) {
    const member = layout.children.get(name);
    if (!isBlank(member) && isUnknown(layout, name)) at.unknown.count++;
    const isPlainTag = layout.tags.has(name) && !member?.children.size && (member?.values.length ?? 0) < 2;
    // A tag that is repeated, or is an object, is refused as any single value would be.
    const readers = layout.tags.has(name) ? [{ node: TAG }] : readersOf(layout.containers, name);
    const value = isPlainTag ? layout.tags.get(name) : yield* convertSlot(readers, member, below(at, name));
    if (value !== undefined || layout.external.has(name)) data[name] = value ?? null;
  }
  return data;
}
