// Three texts meet here: the source, what the plan would write for the source's value, and what it writes
// for the new value. Where the last two agree the source stays, however it is spelled.

import { blankComments } from "../json/comments.js";
import { readsText } from "../plan/facts.js";
import { type Node, unwrap } from "../plan/node.js";
import { fresh } from "./fresh.js";
import { UNREADABLE } from "./probe.js";
import type { Meaning, Reading, TextLayout } from "./reading.js";
import { reviseArray } from "./revise-array.js";
import { reviseEmbedded } from "./revise-embedded.js";
import { reviseObject } from "./revise-object.js";
import { isWrittenAlike, Span } from "./span.js";
import type { Steps } from "./steps.js";
import type { Page, Style } from "./style.js";

export interface Job {
  readonly page: Page;
  readonly reading: Reading;
  /** False inside a value that only took the place of the old one: what the schema strips must not pass to it. */
  readonly keepsStripped: boolean;
}

/** One value of the source, and the value that is to stand there. */
export interface Change {
  readonly node: Node;
  readonly old: Span;
  /** What `old` means, if that has been worked out. */
  readonly was?: Meaning;
  readonly now: Span;
  readonly style: Style;
}

/** A change within a container. */
export interface Revision extends Change {
  /** Only if its entries are what the entries of `old` mean. */
  readonly was: Span | undefined;
  /** What `old` means as a whole. */
  readonly meant: Meaning;
  readonly layout: TextLayout;
  /** The layout that `old` was read with, unless that was this one and accepted it. */
  readonly former: TextLayout | undefined;
}

/** Whether a meaning is that of `now`. The order of members counts only where it may be in raw text. */
export const means = (node: Node, meaning: Meaning, now: Span): boolean =>
  meaning instanceof Span &&
  (meaning.text === now.text || (!readsText(node) && isWrittenAlike(meaning, now)));

/** Whether `text` reads as `now`. True too if `node` can't tell, apart from the nodes around it. */
function* readsAs({ reading }: Job, node: Node, text: string, now: Span): Steps<boolean> {
  const meaning = yield* reading.meaningOf(node, Span.of(blankComments(text)));
  if (meaning instanceof Span && isWrittenAlike(now, meaning)) return true;
  const own = yield* reading.meaningOf(node, now);
  return !(own instanceof Span) || (meaning instanceof Span && isWrittenAlike(own, meaning));
}

const hasEntriesRead = ({ parts }: TextLayout): boolean =>
  parts.length > 0 && parts.every((part) => part.kind !== "leaf" || part.type !== "raw");

function* reviseContainer(job: Job, change: Change, was: Meaning): Steps<string | undefined> {
  const { node, old, now, style } = change;
  const { reading, page } = job;
  const layout = yield* reading.layoutOf(node, now);
  if (!hasEntriesRead(layout))
    return was instanceof Span && was.text === now.text
      ? undefined
      : yield* fresh(job, node, now, style, old);
  const former = yield* reading.layoutOf(node, old);
  const isAlike =
    was instanceof Span &&
    !layout.shares.length &&
    former.parts.length === layout.parts.length &&
    former.parts.every((part, i) => part === layout.parts[i]);
  const isPlain = isAlike && layout.isPlain && was.kind === now.kind;
  const revision: Revision = {
    node,
    old,
    was: isPlain ? was : undefined,
    meant: was,
    now,
    style,
    layout,
    former: isAlike ? undefined : former,
  };
  const reviseEntries = now.kind === "object" ? reviseObject : reviseArray;
  if (isPlain) return yield* reviseEntries(job, revision);
  if (job.keepsStripped && means(node, was, now)) return undefined;

  // A member that stays can change which option of a union reads the container. So the result is read back.
  for (const keepsStripped of job.keepsStripped ? [true, false] : [false]) {
    const text = yield* reviseEntries({ ...job, keepsStripped }, revision);
    if (yield* readsAs(job, node, text ?? page.text.slice(old.start, old.end), now)) return text;
  }
  return yield* fresh(job, node, now, style, old);
}

/** The text that is to stand in place of `change.old`, or nothing if that can stay. */
export function* revise(job: Job, change: Change): Steps<string | undefined> {
  const { node, old, now, style } = change;
  if (old.text === now.text) return undefined;
  const was = change.was ?? (yield* job.reading.meaningOf(node, old)) ?? UNREADABLE;
  const isContainer = old.kind === now.kind && old.kind !== "scalar";
  const mayStay = job.keepsStripped || (old.kind === "scalar" && unwrap(node).kind !== "embedded");
  if (mayStay && was instanceof Span && was.text === now.text) return undefined;
  if (isContainer) return yield* reviseContainer(job, change, was);
  const embedded = yield* reviseEmbedded(job, change);
  if (embedded !== undefined && (yield* readsAs(job, node, embedded, now))) return embedded;
  return mayStay && means(node, was, now) ? undefined : yield* fresh(job, node, now, style);
}
