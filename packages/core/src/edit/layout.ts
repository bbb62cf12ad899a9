// Which nodes read the entries of one container, once its unions and tags are decided.

import { getOwn, isObject, type Members, pick } from "../base/values.js";
import { splitMembers } from "../interpret/flatten.js";
import { asSpelledIn } from "../interpret/members.js";
import { findTag, variantFor } from "../interpret/tagged.js";
import { Failed, type Pending } from "../issues/outcome.js";
import { type Field, inside, type Node, type ObjectNode, type TaggedNode } from "../plan/node.js";
import type { Probe } from "./probe.js";
import { type Steps, settled } from "./steps.js";

/** A tag that chose a variant. `name` is the member that holds it, or is it. */
export interface Choice {
  readonly node: TaggedNode;
  readonly tag: unknown;
  readonly name: string | undefined;
}

/** The members of its parent's object that belong to a flattened field. */
export interface Share {
  readonly field: Field;
  readonly members: Members;
  readonly layout: Layout;
  /** Whether a member that nothing declares would go here. */
  readonly takesUnknown: boolean;
}

export interface Layout {
  /** One node, or one for each side of an intersection. None if the container is of the wrong kind. */
  readonly parts: Node[];
  /** Outermost first. */
  readonly tags: Choice[];
  readonly shares: Share[];
}

/** Is called with each node from the root inwards. It returns that node, one in its place such as a union's option, or nothing to skip it. */
export type Guide = (node: Node) => Node | undefined | Pending;

/** A name that no schema declares. Where it goes shows which flattened field gets the unknown members. */
const UNDECLARED_NAME = "\0";

function* sharesOf(node: ObjectNode, data: unknown, probe: Probe): Steps<Share[]> {
  const given = isObject(data) ? data : {};
  const { parts } = splitMembers(node, { ...given, [UNDECLARED_NAME]: true }, probe.decoding);
  const shares: Share[] = [];
  for (const [field, dealt] of parts) {
    const members = pick(dealt, (name) => Object.hasOwn(given, name));
    const layout = yield* layoutOf(
      field.node,
      () => members,
      probe,
      (inner) => inner,
    );
    shares.push({ field, members, layout, takesUnknown: getOwn(dealt, UNDECLARED_NAME) !== undefined });
  }
  return shares;
}

/** `data` gives the container's wire data, of which only names and tags are looked at. */
export function* layoutOf(root: Node, data: () => unknown, probe: Probe, guide: Guide): Steps<Layout> {
  const layout: Layout = { parts: [], tags: [], shares: [] };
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
    } else if (node.kind === "object") {
      layout.parts.push(node.fields.some((field) => field.former) ? asSpelledIn(node, data()) : node);
      if (node.flat) layout.shares.push(...(yield* sharesOf(node, data(), probe)));
    } else layout.parts.push(node);
  }
  return layout;
}
