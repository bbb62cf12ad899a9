// Finds the member whose value predicts the shape of its object.
import type { Group } from "../evidence/summary.js";
import { isProvenTag, isUsualTagName, type Tag } from "../evidence/tag-names.js";
import { addTo, compare, countOf, membersOf, sum } from "../evidence/views.js";
import { combine, type Features, featuresOf, PRESENT } from "./features.js";
import { likeness } from "./likeness.js";

/** The objects that have some of the tags. Tags that were seen on objects of one group stay together. */
export interface Partition {
  readonly tags: Tag[];
  readonly groups: Group[];
}

export interface Tagging {
  readonly name: string;
  readonly partitions: readonly Partition[];
  /** The members that only some variants have. */
  readonly partial: ReadonlySet<string>;
  /** The members that have a shape of their own in each variant. */
  readonly varying: ReadonlySet<string>;
  /** How many members some objects have and others lack, though the tag doesn't say which. */
  readonly unexplained: number;
}

/** How unlikely a pattern must be to arise by chance: under a usual name for a tag, and under any other. */
const RARE = 0.05;
const VERY_RARE = 0.01;

const compareTags = (a: Tag, b: Tag): number =>
  typeof a === "number" && typeof b === "number" ? a - b : compare(JSON.stringify(a), JSON.stringify(b));

/** How often each tag was seen, if every object has one. */
function tagCounts(name: string, groups: readonly Group[]): Map<Tag, number> | undefined {
  const counts = new Map<Tag, number>();
  for (const group of groups) {
    const member = group.members.get(name);
    if (!member?.tags || member.summary.count < group.count) return undefined;
    for (const [tag, count] of member.tags) counts.set(tag, (counts.get(tag) ?? 0) + count);
  }
  if (![...counts].every(([tag, count]) => isProvenTag(tag, count))) return undefined;
  return new Map([...counts].sort(([a], [b]) => compareTags(a, b)));
}

function partition(name: string, groups: readonly Group[], tags: Iterable<Tag>): Partition[] {
  const tagsOf = (group: Group): Iterable<Tag> => group.members.get(name)?.tags?.keys() ?? [];
  const byTag = new Map<Tag, Group[]>();
  for (const group of groups) for (const tag of tagsOf(group)) addTo(byTag, tag, group);
  const partitions: Partition[] = [];
  for (const first of tags) {
    if (!byTag.has(first)) continue;
    const linked = new Set([first]);
    const reached = new Set<Group>();
    for (const tag of linked) {
      for (const group of byTag.get(tag) ?? []) {
        if (!reached.has(group)) for (const other of tagsOf(group)) linked.add(other);
        reached.add(group);
      }
      byTag.delete(tag);
    }
    partitions.push({
      tags: [...linked].sort(compareTags),
      groups: groups.filter((group) => reached.has(group)),
    });
  }
  return partitions;
}

/** A feature that all objects of some partitions have, and none of the others. */
interface Prediction {
  readonly member: string;
  /** For each partition, whether it has the feature. */
  readonly pattern: boolean[];
  /** How likely the objects of each tag are to agree on so common a feature by chance. */
  readonly chance: number;
}

/** Weighs one member as the tag. */
class Candidate implements Tagging {
  readonly partial = new Set<string>();
  readonly varying = new Set<string>();
  readonly predictions: Prediction[] = [];
  unexplained = 0;
  private readonly sizes: number[];
  private readonly total: number;

  constructor(
    readonly name: string,
    readonly partitions: readonly Partition[],
    private readonly tagSizes: readonly number[],
    features: readonly Features[],
  ) {
    this.sizes = partitions.map(({ groups }) => countOf(groups));
    this.total = sum(tagSizes, (size) => size);
    for (const member of new Set(features.flatMap((each) => [...each.keys()]))) {
      if (member === name) continue;
      const counts = features.map((each) => each.get(member) ?? new Map<string, number>());
      this.weighPresence(member, counts);
      this.weighOutline(member, counts);
    }
  }

  private predict(member: string, counts: readonly number[]): Prediction | undefined {
    const share = sum(counts, (count) => count) / this.total;
    if (share === 1 || counts.some((count, i) => count && count !== this.sizes[i])) return undefined;
    const chance = this.tagSizes.reduce((odds, size) => odds * (share ** size + (1 - share) ** size), 1);
    return { member, pattern: counts.map(Boolean), chance };
  }

  private weighPresence(member: string, features: readonly Map<string, number>[]): void {
    const counts = features.map((each) => each.get(PRESENT) ?? 0);
    const present = sum(counts, (count) => count);
    const prediction = this.predict(member, counts);
    const without = this.sizes.reduce((total, size, i) => (counts[i] ? total : total + size), 0);
    const isOddlyMissing = (1 - present / this.total) ** without < VERY_RARE;
    // With a sample or two for each tag, any optional member seems to belong to certain tags.
    const isWidespread = counts.filter(Boolean).length > 2;
    if (prediction && (prediction.chance < RARE || !isWidespread)) {
      this.predictions.push(prediction);
      this.partial.add(member);
    } else if (isOddlyMissing && without > 2) this.partial.add(member);
    else if (present < this.total) this.unexplained++;
  }

  private weighOutline(member: string, features: readonly Map<string, number>[]): void {
    const outlines = features.map(
      (each) => new Set([...each.keys()].filter((feature) => feature !== PRESENT)),
    );
    const [widest, ...others] = outlines.filter(({ size }) => size).sort((a, b) => b.size - a.size);
    const differs = (outline: Set<string>): boolean => likeness(outline, widest as Set<string>) < 0.5;
    if (!others.some(differs)) return;
    const found = [...new Set(outlines.flatMap((outline) => [...outline]))].flatMap(
      (feature) =>
        this.predict(
          member,
          features.map((each) => each.get(feature) ?? 0),
        ) ?? [],
    );
    this.predictions.push(...found);
    if (found.length) this.varying.add(member);
  }

  /** How many members the tag accounts for. */
  get explained(): number {
    return new Set(this.predictions.map(({ member }) => member)).size;
  }

  get isConvincing(): boolean {
    const patterns = [...new Set(this.predictions.map(({ pattern }) => pattern.map(Number).join("")))];
    const exceeds = (a: string, b: string): boolean => [...a].some((bit, i) => bit > (b[i] as string));
    // `{ a }` and `{ b }` suggest two variants, where `{ a }` and `{ a, b }` suggest only an optional member.
    const diverges = patterns.some((a) => patterns.some((b) => exceeds(a, b) && exceeds(b, a)));
    const dominates = diverges && this.explained > this.unexplained;
    // The more members an object has, the likelier it is that one of them fits the tag by chance.
    const trials = this.unexplained + patterns.length;
    const chance = this.predictions.reduce((least, each) => Math.min(least, each.chance * trials), 1);
    return isUsualTagName(this.name) ? dominates || chance < RARE : dominates && chance < VERY_RARE;
  }
}

/** The best tag, if there is a convincing one. */
export function findTagging(groups: readonly Group[]): Tagging | undefined {
  if (groups.length < 2) return undefined;
  const known = new Map<Group, Features>();
  const features = (group: Group): Features => {
    if (!known.has(group)) known.set(group, featuresOf(group));
    return known.get(group) as Features;
  };
  const candidates = [...membersOf(groups).keys()].flatMap((name) => {
    const counts = tagCounts(name, groups);
    const partitions = counts ? partition(name, groups, counts.keys()) : [];
    if (!counts || partitions.length < 2) return [];
    const byPartition = partitions.map((each) => combine(each.groups.map(features)));
    const candidate = new Candidate(name, partitions, [...counts.values()], byPartition);
    return candidate.isConvincing ? [candidate] : [];
  });
  const isUsual = ({ name }: Candidate): number => Number(isUsualTagName(name));
  return candidates.sort(
    (a, b) =>
      isUsual(b) - isUsual(a) || b.explained - a.explained || a.partitions.length - b.partitions.length,
  )[0];
}
