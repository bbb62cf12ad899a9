import { foldCaseAndSeparators } from "./fold.js";

/** Bounds the work that a flood of unknown members can cause. */
const MAX_SUGGESTIONS = 100;

/** Whether at most `budget` insertions, deletions, changes or swaps turn `a` into `b`. */
function isWithin(a: string, b: string, budget: number): boolean {
  if (a === b) return true;
  if (!budget || Math.abs(a.length - b.length) > budget) return false;
  let i = 0;
  while (a[i] === b[i]) i++;
  const rest = (x: number, y: number): boolean => isWithin(a.slice(i + x), b.slice(i + y), budget - 1);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[i] === b[i + 1] && a[i + 1] === b[i] && rest(2, 2));
}

/** Pairs each unknown name that is a likely typo with the nearest declared name. */
export function suggest(unknown: string[], declared: string[]): Record<string, string> | undefined {
  const folded = declared.map(foldCaseAndSeparators);
  const pairs = unknown.slice(0, MAX_SUGGESTIONS).flatMap((name) => {
    const typed = foldCaseAndSeparators(name);
    // Short names are all near each other, so they get fewer edits.
    const allowed = Math.min(2, Math.floor(typed.length / 3));
    for (let budget = 0; budget <= allowed; budget++) {
      const index = folded.findIndex((candidate) => isWithin(typed, candidate, budget));
      if (index >= 0) return [[name, declared[index]]];
    }
    return [];
  });
  return pairs.length ? Object.fromEntries(pairs) : undefined;
}
