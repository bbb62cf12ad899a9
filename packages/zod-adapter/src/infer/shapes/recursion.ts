// Finds the objects beneath some objects that are of the same kind as they are.
import type { Group, Summary } from "../evidence/summary.js";
import { isUsualTagName } from "../evidence/tag-names.js";
import { addTo, groupsWithin, membersOf, valuesOf } from "../evidence/views.js";
import { likeness, type MembersByName, membersAgree, sharedNames } from "./likeness.js";
import { isRecord } from "./records.js";

/** How many members lie between an object and the next of its kind, at most, as in `friends.edges[].node`. */
const REACH = 3;
/** Objects with this many names in common are taken to be of one kind. */
const MANY_NAMES = 5;
const KINSHIP = /^(children|child|replies|parent|next|left|right|sub[-_]?\w+)$/i;

/** The groups under each value of a usual tag. */
function byTag(groups: readonly Group[]): Map<string, Group[]> {
  const tagged = new Map<string, Group[]>();
  for (const group of groups) {
    for (const [name, { tags }] of group.members) {
      if (isUsualTagName(name))
        for (const tag of tags?.keys() ?? []) addTo(tagged, JSON.stringify([name, tag]), group);
    }
  }
  return tagged;
}

/** The objects that are known to be of one kind. */
class Family {
  readonly members: MembersByName;
  private readonly tagged: Map<string, Group[]>;

  constructor(groups: readonly Group[]) {
    this.members = membersOf(groups);
    this.tagged = byTag(groups);
  }

  /** Whether the objects that are reached through the member `via` belong too. */
  includes(groups: readonly Group[], via: string): boolean {
    const members = membersOf(groups);
    const shared = sharedNames(members, this.members).length;
    const alike = likeness(members, this.members);
    if (shared >= 2 && this.sharesVariant(groups)) return true;
    const isLikely = KINSHIP.test(via)
      ? shared > members.size / 2
      : members.has(via)
        ? shared >= 2 && alike >= 0.6
        : shared >= MANY_NAMES && alike >= 0.8;
    return isLikely && membersAgree(members, this.members, 0);
  }

  private sharesVariant(groups: readonly Group[]): boolean {
    // A tag that always has the same value doesn't show that there are variants.
    if (this.tagged.size < 2) return false;
    return [...byTag(groups)].some(([tag, others]) => {
      const own = this.tagged.get(tag);
      return own && likeness(membersOf(own), membersOf(others)) > 0.8;
    });
  }
}

/** The names that lead from an object to others. `undefined` stands for every name of a record. */
type Path = readonly (string | undefined)[];

function pathsToFamily(family: Family, groups: readonly Group[], path: Path): Path[] {
  const members = membersOf(groups);
  const steps: Iterable<[string | undefined, Summary[]]> =
    path.length && isRecord(groups, members) ? [[undefined, valuesOf(groups)]] : members;
  return [...steps].flatMap(([step, summaries]) => {
    const below = groupsWithin(summaries);
    const longer = [...path, step];
    if (!below.length) return [];
    if (family.includes(below, longer[0] as string)) return [longer];
    return longer.length < REACH ? pathsToFamily(family, below, longer) : [];
  });
}

const follow = (groups: readonly Group[], step: Path[number]): Group[] =>
  groupsWithin(
    step === undefined ? valuesOf(groups) : groups.flatMap(({ members }) => members.get(step)?.summary ?? []),
  );

/** `groups` and the groups of their kind at every depth beneath them. */
export function withDescendants(groups: readonly Group[]): Group[] {
  const all = new Set(groups);
  // Those that are found may show further paths, as when only a nested expression has a `left`.
  for (let known = 0; known < all.size; ) {
    let generation = [...all];
    known = all.size;
    const paths = pathsToFamily(new Family(generation), generation, []);
    while (generation.length) {
      const below = paths.flatMap((path) => path.reduce(follow, generation));
      generation = below.filter((group) => !all.has(group));
      for (const group of generation) all.add(group);
    }
  }
  return [...all];
}
