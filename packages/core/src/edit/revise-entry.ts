// What the members of an object and the listed elements of a tuple have in common: each may be missing.

import type { Claim } from "./claim.js";
import { fresh } from "./fresh.js";
import { valueAt } from "./origins.js";
import { UNREADABLE } from "./probe.js";
import type { Meaning } from "./reading.js";
import { type Job, means, type Revision, revise } from "./revise.js";
import { Span } from "./span.js";
import type { Steps } from "./steps.js";
import { Page, type Style } from "./style.js";

function* meaningOfEntry({ reading }: Job, { layout }: Revision, claim: Claim, old: Span): Steps<Meaning> {
  const isMissing = claim.dropsNull && old.text === "null";
  return yield* isMissing ? reading.whenMissing(layout, claim) : reading.meaningOf(claim.node, old);
}

/** The new text of an entry that both containers have, or nothing if it can stay. */
export function* reviseEntry(
  job: Job,
  revision: Revision,
  claim: Claim,
  old: Span,
  now: Span,
): Steps<string | undefined> {
  const known = revision.was?.get(claim.name);
  const value = valueAt(revision.value, claim.path);
  const isUntouched = !job.origins || (!job.hasMoved && job.origins.isUntouchedAt(value, old));
  if (job.keepsStripped && known?.text === now.text && isUntouched) return undefined;
  const was = known ?? (yield* meaningOfEntry(job, revision, claim, old)) ?? UNREADABLE;
  const style = job.page.styleIn(revision.old, revision.style, old);
  return yield* revise(job, { node: claim.node, old, was, now, value, style });
}

/** Whether an entry of the source, which the new value is written without, says no more than its absence. */
export function* saysNothing(job: Job, revision: Revision, claim: Claim, old: Span): Steps<boolean> {
  if (!job.keepsStripped && old.kind !== "scalar") return false;
  if (revision.was) return !revision.was.get(claim.name);
  const meaning = yield* meaningOfEntry(job, revision, claim, old);
  const missing = yield* job.reading.whenMissing(revision.layout, claim);
  return missing instanceof Span ? means(claim.node, meaning, missing) : meaning === undefined && !missing;
}

/** Whether an entry that the source lacks is `now` all the same. */
export function* goesWithoutSaying(job: Job, revision: Revision, claim: Claim, now: Span): Steps<boolean> {
  if (job.origins && (yield* job.origins.holdsOld(valueAt(revision.value, claim.path)))) return false;
  const missing = revision.was?.get(claim.name) ?? (yield* job.reading.whenMissing(revision.layout, claim));
  return means(claim.node, missing, now);
}

/** The text of a value that the source lacks. If it stood there by default, so do the defaults inside it. */
export function* addEntry(
  job: Job,
  revision: Revision,
  claim: Claim,
  now: Span,
  style: Style,
): Steps<string> {
  const { node } = claim;
  const value = valueAt(revision.value, claim.path);
  if (job.origins && (yield* job.origins.holdsOld(value)))
    return yield* fresh(job, { node, now, value, style });
  const preset = now.kind === "object" ? yield* job.reading.whenMissing(revision.layout, claim) : undefined;
  if (!(preset instanceof Span)) return yield* fresh(job, { node, now, style });
  const [page, old] = [new Page("{}", undefined), Span.of("{}")];
  const needed = yield* revise({ ...job, page }, { node, old, now, style: page.styleOf(old) });
  return yield* fresh(job, { node, now: Span.of(needed ?? "{}"), style });
}
