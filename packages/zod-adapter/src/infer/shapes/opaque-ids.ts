// Tells random ids from the names of fields, by how often letters, capitals and digits take turns.

/** "x7kQz_Item" has the runs x, 7, k, Qz and Item. */
const RUN = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const WORD = /^(?=.*[aeiouy])[a-z]{3,}$/i;

const runsOf = (text: string): string[] => text.match(RUN) ?? [];

/** Whether the texts change their kind of character often, and little of them reads as words. */
function lookRandom(texts: readonly string[], leastRuns: number): boolean {
  const runs = texts.flatMap(runsOf);
  const inWords = runs.filter((run) => WORD.test(run)).join("").length;
  const isMixed = (text: string): boolean => /\d/.test(text) || (/[a-z]/.test(text) && /[A-Z]/.test(text));
  return (
    runs.length >= leastRuns * texts.length && inWords < 0.6 * runs.join("").length && texts.some(isMixed)
  );
}

/** The names without the start that they all have, such as "usr_". */
function withoutPrefix(names: readonly string[]): string[] {
  const [first = ""] = names;
  let length = 0;
  while (length < first.length && names.every((name) => name[length] === first[length])) length++;
  return names.map((name) => name.slice(length));
}

/** One name must be long to show it. Several may be short, if they have one length and differ throughout. */
export function areOpaqueIds(names: readonly string[]): boolean {
  const [first] = names;
  if (!first || !names.every((name) => /^[\w-]{6,}$/.test(name))) return false;
  if (
    names.every((name) => name.length >= 11 && !/[-_].*[-_].*[-_].*[-_]/.test(name) && lookRandom([name], 7))
  )
    return true;
  if (names.some((name) => name.length !== first.length)) return false;
  const varying = [...first].filter((character, i) => names.some((name) => name[i] !== character));
  return varying.length >= 5 && lookRandom(withoutPrefix(names), 3);
}
