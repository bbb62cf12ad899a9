// How much a changed element has in common with an old one.

import type { Span } from "./span.js";

const MAX_COMPARED_DEPTH = 3;

/** From 0 for nothing in common to 1 for everything. A member that only one of them has says nothing. */
export function likeness(a: Span, b: Span, depth = 0): number {
  if (a.text === b.text) return 1;
  if (a.kind !== b.kind || a.kind === "scalar" || depth >= MAX_COMPARED_DEPTH) return 0;
  if (a.kind === "object") {
    const shares = a.entries.flatMap((member) => {
      const other = b.get(member.name);
      return other ? [likeness(member, other, depth + 1)] : [];
    });
    return shares.reduce((sum, share) => sum + share, 0) / (shares.length || 1);
  }
  const texts = new Set(a.entries.map((element) => element.text));
  const shared = b.entries.filter((element) => texts.has(element.text)).length;
  return shared / Math.max(a.entries.length, b.entries.length, 1);
}

export const differsOnce = (a: Span, b: Span): boolean =>
  a.entries.length === b.entries.length &&
  a.entries.filter((member) => member.text !== b.get(member.name)?.text).length === 1;

/** The scalars in an object and in its objects, each under its path. */
function scalarsIn(
  object: Span,
  path = "",
  depth = 1,
  found = new Map<string, string>(),
): Map<string, string> {
  for (const member of object.kind === "object" ? object.entries : []) {
    if (member.kind === "scalar") found.set(`${path}${member.name}\0`, member.text);
    else if (depth < MAX_COMPARED_DEPTH) scalarsIn(member, `${path}${member.name}\0`, depth + 1, found);
  }
  return found;
}

/** Gives a test of whether `b`, in the place of the old element `a`, is an edit of it and not another one. */
export function editTest(olds: readonly Span[]): (a: Span, b: Span) => boolean {
  let counts: Map<string, number> | undefined;
  const countOf = (scalar: string): number | undefined => {
    if (!counts) {
      counts = new Map();
      for (const old of olds) {
        for (const [path, text] of scalarsIn(old))
          counts.set(path + text, (counts.get(path + text) ?? 0) + 1);
      }
    }
    return counts.get(scalar);
  };
  return (a, b) => {
    // With one member, or none that could be read, any edit changes everything.
    if (a.kind !== "object" || !a.entries.length || Math.max(a.entries.length, b.entries.length) === 1)
      return true;
    const scalars = scalarsIn(b);
    // A value that other elements have too says nothing of which one this is.
    const own = [...scalarsIn(a)].filter(([path, text]) => scalars.has(path) && countOf(path + text) === 1);
    const unchanged = own.filter(([path, text]) => scalars.get(path) === text);
    return own.length ? unchanged.length * 2 > own.length : likeness(a, b) >= 0.5;
  };
}

/** The text that an element is known by, if it has one. */
export type Key = (element: Span) => string | undefined;

type Member = readonly [span: Span, find: (element: Span) => Span | undefined];

function keyOf([, find]: Member): Key {
  return (element) => find(element)?.text;
}

function tellsApart(elements: readonly Span[], key: Key): boolean {
  const seen = new Set<string | undefined>([undefined]);
  return elements.every((element) => seen.size < seen.add(key(element)).size);
}

/** The scalar members that tell all the elements apart, at the first depth that has any: the strings, or else all. */
export function keyMembers(elements: readonly Span[]): Key[] {
  let level: Member[] = elements[0] ? [[elements[0], (element) => element]] : [];
  let hasSeveral = false;
  for (let depth = 0; depth < MAX_COMPARED_DEPTH; depth++) {
    level = level.flatMap(([object, find]) =>
      (object.kind === "object" ? object.entries : []).map(
        (member): Member => [member, (element) => find(element)?.get(member.name)],
      ),
    );
    // A member that is all there is of an element says no more than the element's text.
    hasSeveral ||= level.length > 1;
    if (!hasSeveral) continue;
    const telling = level.filter(
      (member) => member[0].kind === "scalar" && tellsApart(elements, keyOf(member)),
    );
    const strings = telling.filter(([span]) => span.text[0] === '"');
    const chosen = strings.length ? strings : telling;
    if (chosen.length) return chosen.map(keyOf);
  }
  return [];
}
