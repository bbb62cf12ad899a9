// What the members of an object and the listed elements of a tuple have in common: each may be missing.

import type { Binding } from "./binding.js";
import { valueAt } from "./origins.js";
import { UNREADABLE } from "./probe.js";
import type { Meaning } from "./reading.js";
import { type EditContext, means, type Revision, revise } from "./revise.js";
import { Span } from "./span.js";
import type { Steps } from "./steps.js";
import { Formatter, type Style } from "./style.js";
import { writeNew } from "./write-new.js";

function* meaningOfEntry(
  { reading }: EditContext,
  { layout }: Revision,
  binding: Binding,
  old: Span,
): Steps<Meaning> {
  const isMissing = binding.dropsNull && old.text === "null";
  return yield* isMissing ? reading.whenMissing(layout, binding) : reading.meaningOf(binding.node, old);
}

/** The new text of an entry that both containers have, or nothing if it can stay. */
export function* reviseEntry(
  context: EditContext,
  revision: Revision,
  binding: Binding,
  old: Span,
  now: Span,
): Steps<string | undefined> {
  const known = revision.was?.get(binding.name);
  const value = valueAt(revision.value, binding.path);
  const isUntouched = !context.origins || (!context.hasMoved && context.origins.isUntouchedAt(value, old));
  if (context.keepsStripped && known?.text === now.text && isUntouched) return undefined;
  const was = known ?? (yield* meaningOfEntry(context, revision, binding, old)) ?? UNREADABLE;
  const style = context.formatter.styleIn(revision.old, revision.style, old);
  const remainder = revision.remainder?.get(binding.name);
  return yield* revise(context, { node: binding.node, old, was, remainder, now, value, style });
}

/** Whether an old entry that the new text lacks may stay, because it reads as a missing one does: `"a": null` under `nulls: "absent"`. */
export function* equalsAbsence(
  context: EditContext,
  revision: Revision,
  binding: Binding,
  old: Span,
): Steps<boolean> {
  if (!context.keepsStripped && old.kind !== "scalar") return false;
  const { remainder } = revision;
  if (context.keepsStripped && !binding.field && remainder?.kind === "object" && !remainder.get(binding.name))
    return true;
  if (revision.was) return !revision.was.get(binding.name);
  const meaning = yield* meaningOfEntry(context, revision, binding, old);
  const missing = yield* context.reading.whenMissing(revision.layout, binding);
  return missing instanceof Span ? means(binding.node, meaning, missing) : meaning === undefined && !missing;
}

/** Whether an entry that the source lacks can stay missing, because `now` is its default. */
export function* isImpliedByAbsence(
  context: EditContext,
  revision: Revision,
  binding: Binding,
  now: Span,
): Steps<boolean> {
  if (context.origins && (yield* context.origins.holdsOld(valueAt(revision.value, binding.path))))
    return false;
  const missing =
    revision.was?.get(binding.name) ?? (yield* context.reading.whenMissing(revision.layout, binding));
  return means(binding.node, missing, now);
}

/** The text of a value that the source lacks. In an object that came from a default, the fields that still have theirs are left out. */
export function* addEntry(
  context: EditContext,
  revision: Revision,
  binding: Binding,
  now: Span,
  style: Style,
): Steps<string> {
  const { node } = binding;
  const value = valueAt(revision.value, binding.path);
  if (context.origins && (yield* context.origins.holdsOld(value)))
    return yield* writeNew(context, { node, now, value, style });
  const preset =
    now.kind === "object" ? yield* context.reading.whenMissing(revision.layout, binding) : undefined;
  if (!(preset instanceof Span)) return yield* writeNew(context, { node, now, style });
  const [formatter, old] = [new Formatter("{}", undefined), Span.of("{}")];
  const needed = yield* revise({ ...context, formatter }, { node, old, now, style: formatter.styleOf(old) });
  return yield* writeNew(context, { node, now: Span.of(needed ?? "{}"), style });
}
