// The writer compares three texts: `old` is the source, `was` is what `stringify` would write for the source's value,
// and `now` is what it writes for the new value. Where the last two agree the source stays, however it is spelled:
// `1.0` stays for the new value 1. A "stripped" member is one that the schema doesn't declare and drops when decoding.

import { readsText } from "../plan/facts.js";
import { type Node, unwrap } from "../plan/node.js";
import { moved } from "./move.js";
import { NEW, type Origins } from "./origins.js";
import { UNREADABLE } from "./probe.js";
import type { Meaning, Reading, TextLayout } from "./reading.js";
import { reviseArray } from "./revise-array.js";
import { reviseEmbedded } from "./revise-embedded.js";
import { reviseObject } from "./revise-object.js";
import { isWrittenAlike, Span } from "./span.js";
import type { Steps } from "./steps.js";
import type { Formatter, Style } from "./style.js";
import { layOut, writeNew } from "./write-new.js";

export interface EditContext {
  readonly formatter: Formatter;
  readonly reading: Reading;
  /** False inside a value that only took the place of the old one: what the schema strips must not pass to it. */
  readonly keepsStripped: boolean;
  /** Where `keepsStripped` is false: the stripped members that stay all the same. */
  readonly spares?: ((member: Span) => boolean) | undefined;
  /** Set for `edit`, which knows where the parts of the new value come from. */
  readonly origins?: Origins | undefined;
  /** True inside a value that comes from another place, where other nodes may have read it. */
  readonly hasMoved?: boolean;
}

/** One value of the source, and the value that is to stand there. */
export interface Change {
  readonly node: Node;
  readonly old: Span;
  /** What `old` means, if that has been worked out. */
  readonly was?: Meaning;
  /** What is left of `old` in the meaning of a codec or a pipe around it, whose output side may strip members too. */
  readonly remainder?: Span | undefined;
  readonly now: Span;
  /** For `edit`: the decoded value that is written as `now`, unless a codec around it hides that. */
  readonly value?: unknown;
  readonly style: Style;
}

/** A change within a container. */
export interface Revision extends Change {
  /** Set only if each of its entries is the meaning of the same entry of `old`, which under a codec it is not. */
  readonly was: Span | undefined;
  /** What `old` means as a whole. */
  readonly meant: Meaning;
  readonly layout: TextLayout;
  /** Set if `old` was read by other nodes than `now` is, as when a tag has changed, or if it failed the schema. */
  readonly former: TextLayout | undefined;
}

/** Whether a meaning is that of `now`. The order of members counts only where it may be in raw text. */
export const means = (node: Node, meaning: Meaning, now: Span): boolean =>
  meaning instanceof Span &&
  (meaning.text === now.text || (!readsText(node) && isWrittenAlike(meaning, now)));

/** Whether `text` reads as `now`. True too if `node` can't tell, apart from the nodes around it. */
function* readsAs({ reading }: EditContext, node: Node, text: string, now: Span): Steps<boolean> {
  const meaning = yield* reading.meaningOfText(node, text);
  if (meaning instanceof Span && isWrittenAlike(now, meaning)) return true;
  const own = yield* reading.meaningOf(node, now);
  return !(own instanceof Span) || (meaning instanceof Span && isWrittenAlike(own, meaning));
}

const hasEntriesRead = ({ parts }: TextLayout): boolean =>
  parts.length > 0 && parts.every((part) => part.kind !== "leaf" || part.type !== "raw");

const hasDataKeys = ({ parts }: TextLayout): boolean =>
  parts.every((part) => part.kind === "record" || (part.kind === "leaf" && part.type === "unknown"));

type ReviseEntries = (context: EditContext, revision: Revision) => Steps<string | undefined>;

/** The search for the stripped members that can stay reads the container back this often at most. */
const MAX_TRIALS = 100;

/**
 * A member that stays can change which option of a union reads the container, so the result is read back.
 * If it has, the stripped members are dropped, and put back by halves as far as they do no harm.
 */
function* reviseAndCheck(
  context: EditContext,
  revision: Revision,
  reviseEntries: ReviseEntries,
): Steps<string | undefined> {
  const { node, old, now, style } = revision;
  function* attempt(changes: Partial<EditContext>): Steps<{ text: string | undefined } | undefined> {
    const text = yield* reviseEntries({ ...context, ...changes }, revision);
    const isRight = yield* readsAs(
      context,
      node,
      text ?? context.formatter.text.slice(old.start, old.end),
      now,
    );
    return isRight ? { text } : undefined;
  }
  let best = yield* attempt({});
  if (best) return best.text;
  const stripped = new Set<Span>();
  if (context.keepsStripped)
    best = yield* attempt({ keepsStripped: false, spares: (member) => !stripped.add(member) });
  if (!best) return yield* writeNew(context, { node, now, style }, old);

  let spared = new Set<Span>();
  const groups = stripped.size ? [[...stripped]] : [];
  for (let i = 0; i < groups.length && i < MAX_TRIALS; i++) {
    const group = groups[i] as Span[];
    const more = new Set([...spared, ...group]);
    const result = yield* attempt({ keepsStripped: false, spares: (member) => more.has(member) });
    if (result) [best, spared] = [result, more];
    else if (group.length > 1) groups.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
  }
  return best.text;
}

/** `reader` is the node that read `change.old`, or NEW if the new value has nothing to do with it. */
function* reviseContainer(
  context: EditContext,
  change: Change,
  was: Meaning,
  reader: Node | typeof NEW,
): Steps<string | undefined> {
  const { node, old, now, style } = change;
  const { reading, origins } = context;
  const layout = yield* reading.layoutOf(node, now);
  if (!hasEntriesRead(layout))
    return was instanceof Span && was.text === now.text
      ? undefined
      : yield* writeNew(context, { node, now, style }, old);
  const value = origins && (yield* origins.follow(change.value, layout, now));
  // A record that is rebuilt, as by `Object.fromEntries`, has nothing hidden to inherit. Its keys keep their comments.
  if (reader === NEW && !(value && hasDataKeys(layout))) return yield* writeNew(context, change, old);
  const former = yield* reading.layoutOf(reader === NEW ? node : reader, old);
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
    remainder: change.remainder ?? (layout.converts && was instanceof Span ? was : undefined),
    now,
    value,
    style,
    layout,
    former: isAlike ? undefined : former,
  };
  const reviseEntries = now.kind === "object" ? reviseObject : reviseArray;
  if (isPlain) return yield* reviseEntries(context, revision);
  if (context.keepsStripped && !origins?.isChanged(value) && means(node, was, now)) return undefined;
  return yield* reviseAndCheck(context, revision, reviseEntries);
}

/** The text that is to stand in place of `change.old`, or nothing if that can stay. */
export function* revise(context: EditContext, change: Change): Steps<string | undefined> {
  const { node, old, now, value } = change;
  const origin = context.origins && (yield* context.origins.of(value));
  if (origin && origin !== NEW && origin.span !== old) return yield* moved(context, origin, change);
  const isContainer = old.kind === now.kind && old.kind !== "scalar";
  // Equal twins may have changed places, so a changed draft is looked into even if it is written as before.
  const isChanged = isContainer ? context.origins?.isChanged(value) : origin === NEW;
  if (old.text === now.text && !isChanged) return undefined;
  const reader = origin === NEW ? NEW : context.hasMoved && origin ? origin.node : node;
  const isReadAlike = reader === node || reader === NEW;
  const was = (isReadAlike && (change.was ?? (yield* context.reading.meaningOf(node, old)))) || UNREADABLE;
  const isPlainScalar = old.kind === "scalar" && unwrap(node).kind !== "embedded";
  const mayStay = isPlainScalar || (context.keepsStripped && !isChanged);
  if (mayStay && was instanceof Span && was.text === now.text) return undefined;
  if (isContainer) return yield* reviseContainer(context, change, was, reader);
  const embedded = origin === NEW ? undefined : yield* reviseEmbedded(context, change);
  if (embedded !== undefined && (yield* readsAs(context, node, embedded, now))) return embedded;
  if (mayStay && means(node, was, now)) return undefined;
  // A value that is at its origin has no other text to take, though the things in it may.
  return yield* layOut(context, change);
}
