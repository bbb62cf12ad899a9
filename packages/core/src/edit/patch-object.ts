import { getOwn, isEmpty, isPlainObject, type Members, pick, setOwn } from "../base/values.js";
import { findTag, variantFor } from "../interpret/tagged.js";
import { Failed } from "../issues/outcome.js";
import { commonTo, isCommonName } from "../merge/common.js";
import { CALLS, facts } from "../plan/facts.js";
import { inside, mayBeAbsent, type Node, RAW } from "../plan/node.js";
import { type Binding, bindingOf, whenMissing } from "./binding.js";
import { isEqual, namesOf } from "./compare.js";
import type { Choice, Share } from "./layout.js";
import { patchOf } from "./patch.js";
import { type PatchLayout, patchLayoutOf } from "./patch-layout.js";
import { type Probe, UNREADABLE } from "./probe.js";
import type { Steps } from "./steps.js";

/** What a patch's members are merged into. */
interface Start {
  readonly members: Members;
  readonly shares: readonly Share[];
  /** Whether the field with a key keeps its stored value if the patch leaves it out. If not, it is decoded as missing. */
  readonly keeps: (key: PropertyKey | undefined) => boolean;
  /** The members that the patch must have in order to choose a variant. */
  readonly tags: readonly string[];
}

interface Patching {
  readonly layout: PatchLayout;
  readonly start: Start;
  readonly probe: Probe;
}

function* startOf(node: Node, layout: PatchLayout, before: unknown, probe: Probe): Steps<Start> {
  const isBare = typeof before === "string" && layout.tags[0]?.node.external;
  if (layout.startsEmpty || !(isBare || isPlainObject(before))) {
    const tags = layout.tags
      .filter((choice) => choice.node.external)
      .map(({ name, tag }) => name ?? `${tag}`);
    return { members: {}, shares: [], keeps: () => false, tags };
  }
  const members = isBare ? { [before]: null } : (before as Members);
  const former =
    layout.tags.length || layout.shares.length ? yield* patchLayoutOf(node, members, probe) : layout;
  const isOtherOption = ({ node: tagged, tag }: Choice, i: number): boolean => {
    const [was, variant] = [former.tags[i]?.tag, tagged.variants.get(tag)];
    return tag !== was && (!variant || variant !== tagged.variants.get(was));
  };
  const index = layout.tags.findIndex(isOtherOption);
  if (index < 0) return { members, shares: former.shares, keeps: () => true, tags: [] };
  const { node: tagged, tag, name } = layout.tags[index] as Choice;
  const isCommon = commonTo(tagged, variantFor(tagged, former.tags[index]?.tag), variantFor(tagged, tag));
  return {
    members: yield* keptMembers(former, layout, members, isCommon, probe),
    shares: former.shares.filter(({ field }) => isCommon(field.key)),
    keeps: (key) => isCommon(key as string),
    tags: [name ?? `${tag}`],
  };
}

/** The wire members that a change of tag keeps: the common fields, also those that were left out, and undeclared members. */
function* keptMembers(
  former: PatchLayout,
  layout: PatchLayout,
  members: Members,
  isCommon: (key: string) => boolean,
  probe: Probe,
): Steps<Members> {
  const isRaw = (binding: Binding | undefined): boolean =>
    !binding?.field && binding?.path[0] === RAW && binding.path.length > 1;
  const kept = pick(members, (name) => {
    const [was, now] = [bindingOf(former, name, probe), bindingOf(layout, name, probe)];
    // The other side of an intersection has the same field before and after.
    if (was?.field || was?.within)
      return isCommon(was.path[0] as string) || (!was.within && was.field === now?.field);
    if (!isRaw(was)) return !isRaw(now) || !layout.tags.at(-1)?.node.external;
    return now?.field
      ? isCommon(now.path[0] as string)
      : isCommonName(former.tags.at(-1)?.node, name, isCommon);
  });
  for (const field of former.parts.flatMap((part) => (part.kind === "object" ? part.fields : []))) {
    const [name] = field.names;
    const isLeftOut =
      (field.preset || field.omitsNull) && name !== undefined && getOwn(kept, name) === undefined;
    if (isLeftOut && isCommon(field.key)) setOwn(kept, name, yield* probe.whenMissing(field));
  }
  return kept;
}

/** Whether a missing member gets the same value wherever the patch is merged: `.default(1)` does, `.default(Date.now)` doesn't. */
function hasFixedDefault(node: Node | undefined): boolean {
  if (node?.kind === "default") return !!node.isConstant?.();
  if (node?.kind === "prefault") return !!node.isConstant?.() && !(facts(node.inner) & CALLS);
  return (
    !node ||
    !(facts(node) & CALLS) ||
    (!!inside(node) && node.kind !== "preprocess" && hasFixedDefault(inside(node)))
  );
}

/** What the patch must say of a member to turn `given` into `wanted`, or `undefined` for nothing. */
function* patchMember(
  { layout, start, probe }: Patching,
  binding: Binding,
  given: unknown,
  wanted: unknown,
): Steps<unknown> {
  const isTag = start.tags.includes(binding.name);
  const isKept = given !== undefined || start.keeps(binding.path[0]);
  const isGone = wanted === undefined || (wanted === null && !!binding.dropsNull && !isTag);
  const isOmitted = given === undefined && isKept && binding.field?.preset;
  const missing = isGone || isOmitted || !isKept ? yield* whenMissing(layout, binding, probe) : undefined;
  const preset = missing === UNREADABLE ? undefined : missing;
  const [stored, value] = [isOmitted ? preset : given, isGone ? preset : wanted];
  if (value === undefined) return stored === undefined ? undefined : null;
  const isImplied =
    !isTag &&
    (isKept || hasFixedDefault(binding.node)) &&
    isEqual(isKept ? stored : preset, value, !!probe.encoding.writing);
  return isImplied ? undefined : yield* patchOf(binding.node, stored, value, probe);
}

/** The members that the patch needs for a flattened field. */
function* patchShare({ start, probe }: Patching, { field, members }: Share): Steps<unknown> {
  const stored = start.shares.find((share) => share.field.key === field.key)?.members;
  if (stored && isEqual(stored, members, !!probe.encoding.writing)) return {};
  // It has no name to set to `null`, and goes when all its members do.
  if (mayBeAbsent(field) && isEmpty(members))
    return Object.fromEntries(Object.keys(stored ?? {}).map((name) => [name, null]));
  const isNew = !stored || (mayBeAbsent(field) && isEmpty(stored));
  const patch = yield* patchOf(field.node, isNew ? undefined : stored, members, probe);
  // To create it, the patch needs at least one of its members, even if they all have their defaults.
  return isNew && mayBeAbsent(field) && isEmpty(patch as Members)
    ? Object.fromEntries(Object.entries(members).slice(0, 1))
    : patch;
}

/** The member that names the variant, where the patch would seem to name another without it. */
function misreadTag({ layout, probe }: Patching, patch: Members): string | undefined {
  return layout.tags.find(({ node, tag }) => {
    const found = node.external && findTag(node, patch, probe.decoding);
    return found && (found instanceof Failed || (found.tag ?? tag) !== tag);
  })?.name;
}

/** All of `value`, with what `patch` removes. */
export function withRemovals(value: unknown, patch: unknown): unknown {
  if (!isPlainObject(value) || !isPlainObject(patch)) return value === undefined ? patch : value;
  return Object.fromEntries(
    namesOf(value, patch).map((name) => [name, withRemovals(getOwn(value, name), getOwn(patch, name))]),
  );
}

/** The patch for an object, which `layout` reads as `after`. */
export function* patchObject(
  node: Node,
  layout: PatchLayout,
  before: unknown,
  after: Members,
  probe: Probe,
): Steps<Members> {
  const start = yield* startOf(node, layout, before, probe);
  const job = { layout, start, probe };
  const isFlattened = (shares: readonly Share[], name: string): boolean =>
    shares.some(({ members }) => Object.hasOwn(members, name));
  const patch: Members = {};
  const put = (name: string, member: unknown): void => {
    if (member !== undefined) setOwn(patch, name, member);
  };
  for (const name of new Set([...start.tags, ...namesOf(after, start.members)])) {
    const stored = isFlattened(start.shares, name) ? undefined : getOwn(start.members, name);
    const value = isFlattened(layout.shares, name) ? undefined : getOwn(after, name);
    if (!start.tags.includes(name) && isEqual(stored, value, !!probe.encoding.writing)) continue;
    const binding = bindingOf({ ...layout, shares: [] }, name, probe);
    if (binding) put(name, yield* patchMember(job, binding, stored, value));
  }
  for (const share of layout.shares) {
    for (const [name, member] of Object.entries((yield* patchShare(job, share)) as Members))
      put(name, member);
  }
  const name = misreadTag(job, patch);
  const binding = name === undefined ? undefined : bindingOf(layout, name, probe);
  if (binding)
    put(
      binding.name,
      yield* patchOf(binding.node, getOwn(start.members, binding.name), getOwn(after, binding.name), probe),
    );
  // One side of an intersection may be replaced, and then needs the whole value.
  return layout.isReplaced ? (withRemovals(after, patch) as Members) : patch;
}
