// Makes the patch between two pieces of wire data. It says what it can: `diff` then merges the patch to find
// what it left unsaid, so no rule of what `null` does is stated here again.

import { getOwn, isPlainObject, type Members, pick, setOwn } from "../base/values.js";
import { Failed } from "../issues/outcome.js";
import { DEFAULT_MAX_DEPTH } from "../json/options.js";
import { toJsonValue, writeJson } from "../json/write.js";
import type { Node } from "../plan/node.js";
import { isEqual, namesOf } from "./compare.js";
import { type Claim, claimOf, whenMissing } from "./layout.js";
import { type PatchLayout, patchLayoutOf } from "./patch-layout.js";
import { type Probe, UNREADABLE } from "./probe.js";
import type { Steps } from "./steps.js";

/** A map key that is equal for equal identities, or `undefined` for none. */
function keyOf(id: unknown): string | undefined {
  const json = toJsonValue(id ?? undefined, 0, DEFAULT_MAX_DEPTH);
  return json === undefined || json instanceof Failed ? undefined : writeJson(json);
}

function* patchElements(
  layout: PatchLayout,
  before: unknown[],
  after: unknown[],
  probe: Probe,
): Steps<unknown[]> {
  const names = layout.parts
    .flatMap((part) => (part.kind === "array" && part.identity) || [])
    .map((field) => field.names[0] as string);
  const nameIn = (element: unknown): string | undefined =>
    names.find((name) => getOwn(element, name) !== undefined);
  const idOf = (element: unknown): string | undefined =>
    keyOf(names.map((name) => getOwn(element, name)).find((id) => id !== undefined));
  const byId = new Map(
    names.length ? before.map((element) => [idOf(element), element] as const).reverse() : [],
  );
  byId.delete(undefined);

  const patch: unknown[] = [];
  for (const [i, element] of after.entries()) {
    const node = claimOf(layout, i, probe)?.node;
    const stored = names.length ? byId.get(idOf(element)) : before[i];
    const part = node ? yield* patchOf(node, stored, element, probe) : element;
    const name = nameIn(element);
    const id = name !== undefined && isPlainObject(part) && { [name]: getOwn(element, name) };
    patch.push(id ? { ...id, ...part, ...id } : part);
  }
  return patch;
}

/** What a patch's members are merged into. */
interface Start {
  readonly members: Members;
  /** Whether a member that the patch leaves out keeps its stored value. If not, it is decoded as missing. */
  readonly keeps: (claim: Claim) => boolean;
  /** The tags that the patch must state. */
  readonly tags: PatchLayout["tags"];
}

function* startOf(node: Node, layout: PatchLayout, before: unknown, probe: Probe): Steps<Start> {
  const isBare = typeof before === "string" && layout.tags[0]?.node.external;
  if (layout.startsEmpty || !(isBare || isPlainObject(before))) {
    const tags = layout.tags.filter(({ node: tagged, name }) => tagged.external || name === undefined);
    return { members: {}, keeps: () => false, tags };
  }
  const members = isBare ? {} : (before as Members);
  const former = layout.tags.length ? yield* patchLayoutOf(node, before, probe) : layout;
  const changed = layout.tags.find(({ tag }, i) => tag !== former.tags[i]?.tag);
  if (!changed) return { members, keeps: () => true, tags: [] };
  const keeps = (claim: Claim | undefined): boolean =>
    changed.node.common.some((key) => key === claim?.field?.key);
  return { members: pick(members, (name) => keeps(claimOf(former, name, probe))), keeps, tags: [changed] };
}

/** What the patch must say of a member to turn `stored` into `value`, or `undefined` for nothing. */
function* patchMember(
  layout: PatchLayout,
  start: Start,
  claim: Claim,
  [stored, value]: readonly [unknown, unknown],
  probe: Probe,
): Steps<unknown> {
  if (start.tags.some(({ name }) => name === claim.name))
    return yield* patchOf(claim.node, stored, value, probe);
  if (value === undefined || (value === null && claim.dropsNull)) {
    if (stored === undefined) return undefined;
    const preset = yield* whenMissing(layout, claim, probe);
    return preset === undefined || preset === UNREADABLE
      ? null
      : yield* patchOf(claim.node, stored, preset, probe);
  }
  const isImplied =
    !start.keeps(claim) && isEqual(yield* whenMissing(layout, claim, probe), value, !!probe.encoding.writing);
  return isImplied ? undefined : yield* patchOf(claim.node, stored, value, probe);
}

function* patchMembers(layout: PatchLayout, start: Start, after: Members, probe: Probe): Steps<Members> {
  const patch: Members = {};
  for (const name of namesOf(after, start.members)) {
    const [stored, value] = [getOwn(start.members, name), getOwn(after, name)];
    const isUnchanged = isEqual(stored, value, !!probe.encoding.writing);
    if (isUnchanged && !layout.isReplaced) continue;
    const claim = claimOf(layout, name, probe);
    let member: unknown;
    // One side of an intersection may be replaced, and then needs all its members.
    if (layout.isReplaced && !claim?.field && value !== undefined) member = value;
    else if (claim && !isUnchanged) member = yield* patchMember(layout, start, claim, [stored, value], probe);
    if (member !== undefined) setOwn(patch, name, member);
  }
  return patch;
}

/** The smallest patch that `node` merges into `before` to give `after`. Nothing is stored if `before` is `undefined`. */
export function* patchOf(node: Node, before: unknown, after: unknown, probe: Probe): Steps<unknown> {
  if (typeof after !== "string" && !Array.isArray(after) && !isPlainObject(after)) return after;
  const layout = yield* patchLayoutOf(node, after, probe);
  if (!layout.parts.length) return after;
  if (Array.isArray(after)) {
    if (layout.isReplaced || layout.parts.some((part) => part.kind === "leaf")) return after;
    return yield* patchElements(
      layout,
      Array.isArray(before) && !layout.startsEmpty ? before : [],
      after,
      probe,
    );
  }
  if (typeof after === "string" && !layout.tags.length) return after;
  const start = yield* startOf(node, layout, before, probe);
  if (typeof after !== "string") return yield* patchMembers(layout, start, after, probe);
  // A variant without content is a bare string, which can't remove anything.
  const removals = yield* patchMembers(layout, start, {}, probe);
  if (!start.tags.length) return removals;
  return Object.keys(removals).length ? { ...removals, [after]: null } : after;
}
