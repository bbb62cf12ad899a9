import { writeString } from "../json/write.js";
import { mayBeAbsent, UNTYPED } from "../plan/node.js";
import { type Binding, bindingOf } from "./binding.js";
import type { Layout, Share } from "./layout.js";
import { commentsFor } from "./move.js";
import { valueAt } from "./origins.js";
import { findRenames, inDraftOrder } from "./record-keys.js";
import type { EditContext, Revision } from "./revise.js";
import { addEntry, equalsAbsence, isImpliedByAbsence, reviseEntry } from "./revise-entry.js";
import { reviseValues, untouchedIn } from "./revise-values.js";
import { isWrittenAlike, Span } from "./span.js";
import { type Item, splice } from "./splice.js";
import type { Steps } from "./steps.js";
import { writeNew } from "./write-new.js";

/** Whether a member that nothing reads would be an issue. */
function refuses(layout: Layout, name: string): boolean {
  const { parts, shares } = layout;
  const taker = shares.find((share) => share.takesUnknown);
  const isTag = ({ tags }: Layout): boolean => tags.some(({ node }) => node.tags?.find(name));
  return (
    [layout, ...shares.map((share) => share.layout)].some(isTag) ||
    (taker
      ? refuses(taker.layout, name)
      : parts.some((part) => part.kind !== "object" || part.unknown === "reject"))
  );
}

/** Whether a member that nothing reads may stay: it was no part of the old value, and is not refused now. */
function isStripped(
  { keepsStripped, spares, reading }: EditContext,
  { layout, former }: Revision,
  member: Span,
): boolean {
  const { name } = member;
  if (!keepsStripped && !spares?.(member)) return false;
  if (!former) return true;
  const takesOneMember = layout.tags.some(({ node }) => node.external && !node.byPresence);
  return !takesOneMember && !refuses(layout, name) && !bindingOf(former, name, reading.probe);
}

/** The innermost flattened field around a member that is absent when none of its members is there. */
const optionalShareOf = (binding: Binding | undefined): Share | undefined =>
  binding?.within?.findLast(({ field }) => mayBeAbsent(field));

/** Whether the source, which has no member of a flattened field, reads as having these through the field's default. */
const isImplied = ({ members }: Share, { meant, now }: Revision): boolean =>
  meant instanceof Span &&
  Object.keys(members).every((name) => isWrittenAlike(now.get(name) as Span, meant.get(name)));

/** Whether a name differs from its field's only by case, under `exactNames()`, which refuses it. */
const isInexact = ({ field }: Binding, name: string): boolean =>
  field?.match === "exact" && !field.names.includes(name) && name !== field.former;

export function* reviseObject(context: EditContext, revision: Revision): Steps<string | undefined> {
  const { old, was, now, value, layout, former } = revision;
  const { formatter, reading, origins, keepsStripped, hasMoved } = context;
  const bindings = old.entries.map(({ name }) => bindingOf(layout, name, reading.probe));
  const update =
    was && keepsStripped && !hasMoved && origins ? yield* origins.updateAt(value, old) : undefined;
  const inPlace = update?.hasSameKeys && (yield* reviseValues(context, revision, bindings, update.keys));
  if (inPlace) return splice(formatter, old, inPlace, revision.style);
  const isUntouched = update && untouchedIn(value as object, update);
  // Of several members for one field, such as a name and its alias, the last is read.
  const membersRead = new Map<string, Span>();
  for (const [i, member] of old.entries.entries()) {
    const binding = bindings[i];
    if (binding && !(former && isInexact(binding, member.name))) membersRead.set(binding.name, member);
  }

  // An update has no renames of its own, but its bag may.
  const mayRename = !update || bindings.some((binding) => binding && binding.path.length > 1);
  const renamed = mayRename ? yield* findRenames(context, revision, bindings) : new Map<number, Binding>();
  for (const from of renamed.keys()) membersRead.delete((bindings[from] as Binding).name);
  for (const [from, binding] of renamed) {
    bindings[from] = binding;
    membersRead.set(binding.name, old.entries[from] as Span);
  }

  // After a rename, what a name meant in the source says nothing of the member that has it now, or of a missing one.
  const afterRenames = renamed.size ? { ...revision, was: undefined } : revision;

  const items: Item[] = [];
  for (const [from, member] of old.entries.entries()) {
    const binding = bindings[from];
    const memberRead = binding && membersRead.get(binding.name);
    const next = binding && now.get(binding.name);
    if (!binding) {
      if (isStripped(context, revision, member)) items.push({ from });
    } else if (memberRead !== member) {
      if (next && keepsStripped && memberRead?.name === member.name) items.push({ from });
    } else if (next && renamed.has(from)) {
      const text = yield* reviseEntry(context, afterRenames, binding, member, next);
      items.push({ from, text, name: formatter.escape(writeString(binding.name)) });
    } else if (next && isUntouched?.(binding)) items.push({ from });
    else if (next) items.push({ from, text: yield* reviseEntry(context, revision, binding, member, next) });
    else if (yield* equalsAbsence(context, revision, binding, member)) items.push({ from });
  }

  const bindingsOfItems = items.map(({ from }) => bindings[from as number]);
  const kept = new Set(items.map(({ from }) => old.entries[from as number]));
  const present = new Set(bindingsOfItems.flatMap((binding) => binding?.within ?? []));
  const hadMembers = new Set(bindings.flatMap((binding) => binding?.within ?? []));
  for (const member of now.entries) {
    if (membersRead.has(member.name)) continue;
    const binding = bindingOf(layout, member.name, reading.probe);
    // A part that can't be encoded is written as the source has it, stripped members included.
    if (!binding && kept.has(old.get(member.name))) continue;
    const share = optionalShareOf(binding);
    const staysMissing =
      share && !present.has(share)
        ? !hadMembers.has(share) && isImplied(share, revision)
        : binding && (yield* isImpliedByAbsence(context, afterRenames, binding, member));
    if (staysMissing) continue;
    const style = formatter.styleIn(old, revision.style);
    const text = yield* binding
      ? addEntry(context, revision, binding, member, style)
      : writeNew(context, { node: UNTYPED, now: member, style });
    const comments = yield* commentsFor(context, binding, {
      value: binding && valueAt(value, binding.path),
      style,
    });
    items.push({ text: formatter.escape(writeString(member.name)) + style.colon + text, comments });
    bindingsOfItems.push(binding);
  }
  return splice(formatter, old, inDraftOrder(context, revision, items, bindingsOfItems), revision.style);
}
