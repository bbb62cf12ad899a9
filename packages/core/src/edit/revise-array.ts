import { type Node, UNTYPED, unwrap } from "../plan/node.js";
import { align, type Identity, type Match } from "./align.js";
import { type Binding, bindingOf } from "./binding.js";
import { commentsFor } from "./move.js";
import { NEW, type Origins, valueAt } from "./origins.js";
import { UNREADABLE } from "./probe.js";
import type { Meaning } from "./reading.js";
import { type EditContext, type Revision, revise } from "./revise.js";
import { equalsAbsence, isImpliedByAbsence, reviseEntry } from "./revise-entry.js";
import { Span } from "./span.js";
import { type Item, splice } from "./splice.js";
import type { Steps } from "./steps.js";
import { writeNew } from "./write-new.js";

function identityIn(parts: readonly Node[]): Identity {
  const lists = parts.flatMap((part) =>
    part.kind === "tuple" && part.rest && part.restKey !== undefined ? [part, unwrap(part.rest)] : [part],
  );
  const fields = lists.flatMap((list) => (list.kind === "array" && list.identity) || []);
  return {
    names: fields.length ? [...new Set(fields.flatMap((field) => field.names))] : undefined,
    byIndex: lists.some((list) => "reuse" in list && list.reuse === "index"),
  };
}

/**
 * For `edit`: an element is the one that it was read as, and an object that was built anew is none. What has no origin,
 * as a scalar hasn't, is paired with the old elements that are left as in `rewrite`. `meanings` are those of `olds`.
 */
function* alignByOrigin(
  origins: Origins,
  olds: readonly Span[],
  meanings: readonly Span[],
  news: readonly Span[],
  values: readonly unknown[],
): Steps<(Match | undefined)[]> {
  const matches: (Match | undefined)[] = [];
  const free = new Map(olds.map((old, from) => [old, from]));
  const unknown: number[] = [];
  for (const [to, value] of values.entries()) {
    const origin = yield* origins.of(value);
    if (!origin) unknown.push(to);
    const from = origin && origin !== NEW ? free.get(origin.span) : undefined;
    if (from === undefined) continue;
    matches[to] = { from, isSame: true };
    free.delete(olds[from] as Span);
  }
  // An old object that is still free was removed, unless it reads as something else, as it may through a `.catch()`.
  const takesObjects = unknown.some((to) => news[to]?.kind === "object");
  const left = [...free.values()].filter((from) => takesObjects || meanings[from]?.kind !== "object");
  const guesses = align(
    left.map((from) => meanings[from] as Span),
    unknown.map((to) => news[to] as Span),
    {},
  );
  for (const [i, to] of unknown.entries()) {
    const guess = guesses[i];
    matches[to] = guess && { ...guess, from: left[guess.from] as number };
  }
  return matches;
}

/** Whether `part` is `whole` with some members left out, at any depth, or with some added by default. */
const isPartOf = (part: Span, whole: Span | undefined): boolean =>
  !whole ||
  part.text === whole.text ||
  (part.kind === whole.kind &&
    part.kind !== "scalar" &&
    part.entries.every((entry, i) =>
      isPartOf(entry, whole.get(part.kind === "object" ? entry.name : `${i}`)),
    ));

/** The first `count` elements, which a tuple lists: each is known by its place, and only the last ones can be missing. */
function* reviseListed(context: EditContext, revision: Revision, count: number): Steps<Item[]> {
  const { old, now, layout } = revision;
  const bindingAt = (i: number): Binding => bindingOf(layout, i, context.reading.probe) as Binding;
  let length = Math.min(count, Math.max(old.entries.length, now.entries.length));
  for (; now.entries.length <= count && length > old.entries.length; length--) {
    if (
      !(yield* isImpliedByAbsence(context, revision, bindingAt(length - 1), now.entries[length - 1] as Span))
    )
      break;
  }
  const items: Item[] = [];
  for (let from = 0; from < length; from++) {
    const [before, after] = [old.entries[from], now.entries[from]];
    if (before && after)
      items.push({ from, text: yield* reviseEntry(context, revision, bindingAt(from), before, after) });
    else if (after) {
      const { node, path } = bindingAt(from);
      const style = context.formatter.styleIn(old, revision.style);
      items.push({
        text: yield* writeNew(context, { node, now: after, value: valueAt(revision.value, path), style }),
      });
    } else if (yield* equalsAbsence(context, revision, bindingAt(from), before as Span)) items.push({ from });
    else break;
  }
  return items;
}

export function* reviseArray(context: EditContext, revision: Revision): Steps<string | undefined> {
  const { old, was, now, layout } = revision;
  const { formatter, reading } = context;
  const listed = Math.max(...layout.parts.map((part) => (part.kind === "tuple" ? part.items.length : 0)));
  const items = yield* reviseListed(context, revision, listed);

  const node = bindingOf(layout, listed, reading.probe)?.node ?? UNTYPED;
  const [olds, news] = [old.entries.slice(listed), now.entries.slice(listed)];
  const meanings: Meaning[] = was?.entries.slice(listed) ?? [];
  for (let i = meanings.length; news.length && i < olds.length; i++)
    meanings.push((yield* reading.meaningOf(node, olds[i] as Span)) ?? UNREADABLE);
  const known: Span[] = [];
  for (const [i, meaning] of meanings.entries())
    known.push(meaning instanceof Span ? meaning : yield* reading.remainsOf(node, olds[i] as Span));
  // A codec may have put the elements in another order, so a remainder counts only if it fits its element.
  const remainders = known.map((element, i) => {
    const remainder = revision.remainder?.entries[listed + i];
    return remainder && isPartOf(remainder, element) ? remainder : undefined;
  });
  for (const [i, remainder] of remainders.entries()) if (remainder) known[i] = remainder;
  const values = news.map(
    (_, i) =>
      revision.value && valueAt(revision.value, bindingOf(layout, listed + i, reading.probe)?.path ?? []),
  );
  const matches =
    context.origins && revision.value
      ? yield* alignByOrigin(context.origins, olds, known, news, values)
      : align(known, news, identityIn(layout.parts));

  const newStyle = formatter.styleIn(old, revision.style);
  let neighbour = olds[0];
  for (const [i, element] of news.entries()) {
    const match = matches[i];
    const value = values[i];
    if (!match) {
      const change = { node, now: element, value, style: newStyle };
      items.push({
        text: yield* writeNew(context, change, neighbour),
        comments: yield* commentsFor(context, undefined, change),
      });
      continue;
    }
    const meaning = meanings[match.from];
    neighbour = olds[match.from] as Span;
    let text: string | undefined;
    const isEqual = meaning instanceof Span && meaning.text === element.text;
    if (!isEqual || !context.keepsStripped || context.hasMoved || context.origins?.isChanged(value)) {
      const style = formatter.styleIn(old, revision.style, neighbour);
      const inner = match.isSame ? context : { ...context, keepsStripped: false, spares: undefined };
      const remainder = remainders[match.from];
      text = yield* revise(inner, {
        node,
        old: neighbour,
        was: meaning,
        remainder,
        now: element,
        value,
        style,
      });
    }
    items.push({ from: listed + match.from, text });
  }
  return splice(formatter, old, items, revision.style);
}
