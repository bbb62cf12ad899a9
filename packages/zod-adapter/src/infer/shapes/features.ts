// What can be said of an object's shape with yes or no, such as "has a member x" or "x is a string".
import type { Group, Summary } from "../evidence/summary.js";
import { countOf, countOfKind, elementsOf, groupsOf, kindsOf, membersOf } from "../evidence/views.js";
import { hasDataNames } from "./records.js";

/** The feature of having the member at all. */
export const PRESENT = "";

/** How many objects have each feature, by the name of the member that it is about. */
export type Features = Map<string, Map<string, number>>;

/** Such as `string`, `[[number` or `.name`. `null` and `[]` say nothing, and so have none. */
function outlineOf(summary: Summary): [string, number][] {
  const outline: [string, number][] = [];
  let level = [summary];
  for (let depth = ""; level.length; depth += "[") {
    // Counts are of the member's values, so what is in an array counts for each array.
    const counted = (count: number): number => (depth ? countOfKind([summary], "array") : count);
    const groups = groupsOf(level);
    const members = membersOf(groups);
    const isNamed = members.size && !hasDataNames(groups, members);
    for (const kind of kindsOf(level)) {
      if (kind !== "array" && !(kind === "object" && isNamed))
        outline.push([depth + kind, counted(countOfKind(level, kind))]);
    }
    if (isNamed)
      for (const [name, values] of members) outline.push([`${depth}.${name}`, counted(countOf(values))]);
    level = elementsOf(level);
  }
  return outline;
}

export const featuresOf = ({ members }: Group): Features =>
  new Map(
    [...members].map(([name, { summary }]) => [
      name,
      new Map([[PRESENT, summary.count], ...outlineOf(summary)]),
    ]),
  );

/** The features of several groups together. */
export function combine(parts: readonly Features[]): Features {
  const all: Features = new Map();
  for (const [name, counts] of parts.flatMap((part) => [...part])) {
    const totals = all.get(name) ?? new Map<string, number>();
    all.set(name, totals);
    for (const [feature, count] of counts) totals.set(feature, (totals.get(feature) ?? 0) + count);
  }
  return all;
}
