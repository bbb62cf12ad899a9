import { writeString } from "../json/write.js";
import { mayBeAbsent, UNTYPED } from "../plan/node.js";
import { type Claim, claimOf } from "./claim.js";
import { fresh } from "./fresh.js";
import type { Layout, Share } from "./layout.js";
import { commentsFor } from "./move.js";
import { valueAt } from "./origins.js";
import { findRenames, inDraftOrder } from "./record-keys.js";
import type { Job, Revision } from "./revise.js";
import { addEntry, goesWithoutSaying, reviseEntry, saysNothing } from "./revise-entry.js";
import { isWrittenAlike, Span } from "./span.js";
import { type Item, splice } from "./splice.js";
import type { Steps } from "./steps.js";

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
  { keepsStripped, spares, reading }: Job,
  { layout, former }: Revision,
  member: Span,
): boolean {
  const { name } = member;
  if (!keepsStripped && !spares?.(member)) return false;
  if (!former) return true;
  const takesOneMember = layout.tags.some(({ node }) => node.external && !node.byPresence);
  return !takesOneMember && !refuses(layout, name) && !claimOf(former, name, reading.probe);
}

/** The innermost flattened field around a member that is absent when none of its members is there. */
const optionalShareOf = (claim: Claim | undefined): Share | undefined =>
  claim?.within?.findLast(({ field }) => mayBeAbsent(field));

/** Whether a flattened field of which the source has no member stood for these members all the same. */
const isImplied = ({ members }: Share, { meant, now }: Revision): boolean =>
  meant instanceof Span &&
  Object.keys(members).every((name) => isWrittenAlike(now.get(name) as Span, meant.get(name)));

/** A spelling that is found only in order to be refused. */
const isInexact = ({ field }: Claim, name: string): boolean =>
  field?.match === "exact" && !field.names.includes(name) && name !== field.former;

export function* reviseObject(job: Job, revision: Revision): Steps<string | undefined> {
  const { old, now, layout, former } = revision;
  const { page, reading } = job;
  const claims = old.entries.map(({ name }) => claimOf(layout, name, reading.probe));
  // Of several members with one meaning, the last is read.
  const holders = new Map<string, Span>();
  for (const [i, member] of old.entries.entries()) {
    const claim = claims[i];
    if (claim && !(former && isInexact(claim, member.name))) holders.set(claim.name, member);
  }

  const renamed = yield* findRenames(job, revision, claims);
  for (const from of renamed.keys()) holders.delete((claims[from] as Claim).name);
  for (const [from, claim] of renamed) {
    claims[from] = claim;
    holders.set(claim.name, old.entries[from] as Span);
  }

  const items: Item[] = [];
  for (const [from, member] of old.entries.entries()) {
    const claim = claims[from];
    const holder = claim && holders.get(claim.name);
    const next = claim && now.get(claim.name);
    if (!claim) {
      if (isStripped(job, revision, member)) items.push({ from });
    } else if (holder !== member) {
      if (next && job.keepsStripped && holder?.name === member.name) items.push({ from });
    } else if (next && renamed.has(from)) {
      const text = yield* reviseEntry(job, { ...revision, was: undefined }, claim, member, next);
      items.push({ from, text, name: page.escape(writeString(claim.name)) });
    } else if (next) items.push({ from, text: yield* reviseEntry(job, revision, claim, member, next) });
    else if (yield* saysNothing(job, revision, claim, member)) items.push({ from });
  }

  const claimsOfItems = items.map(({ from }) => claims[from as number]);
  const present = new Set(claimsOfItems.flatMap((claim) => claim?.within ?? []));
  const hadMembers = new Set(claims.flatMap((claim) => claim?.within ?? []));
  for (const member of now.entries) {
    if (holders.has(member.name)) continue;
    const claim = claimOf(layout, member.name, reading.probe);
    const share = optionalShareOf(claim);
    const staysMissing =
      share && !present.has(share)
        ? !hadMembers.has(share) && isImplied(share, revision)
        : claim && (yield* goesWithoutSaying(job, revision, claim, member));
    if (staysMissing) continue;
    const style = page.styleIn(old, revision.style);
    const text = yield* claim
      ? addEntry(job, revision, claim, member, style)
      : fresh(job, { node: UNTYPED, now: member, style });
    const comments = yield* commentsFor(job, claim, {
      value: claim && valueAt(revision.value, claim.path),
      style,
    });
    items.push({ text: page.escape(writeString(member.name)) + style.colon + text, comments });
    claimsOfItems.push(claim);
  }
  return splice(page, old, inDraftOrder(job, revision, items, claimsOfItems), revision.style);
}
