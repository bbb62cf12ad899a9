// Finds the models that are one kind of object in several places, so that they share a name and their evidence.
import type { Group, Summary } from "../evidence/summary.js";
import { addTo, countOf, groupsWithin, membersOf } from "../evidence/views.js";
import { Builder } from "./build.js";
import { likeness, type MembersByName, membersAgree } from "./likeness.js";
import type { Model, Shape } from "./shape.js";

const ALIKE = 0.8;
/** A model is compared with this many others at most, which keeps the time linear. */
const MAX_COMPARED = 32;
/** Joining two models pools their fields, which can reveal more models that recur, so the search is repeated. */
const ROUNDS = 2;

interface Kin {
  /** The members of the first model, which each further one must resemble. */
  readonly members: MembersByName;
  readonly hint: string | undefined;
  readonly groups: Set<Group>;
}

function kinsAmong(models: readonly Model[]): Group[][] {
  const kins: Kin[] = [];
  const byName = new Map<string, Kin[]>();
  for (const { groups, uses } of [...models].sort((a, b) => countOf(b.groups) - countOf(a.groups))) {
    const members = membersOf(groups);
    const lists = [...members.keys()]
      .map((name) => byName.get(name) ?? [])
      .sort((a, b) => a.length - b.length);
    // A similar model shares at least one of any few names, so only those with the rarest names are looked at.
    const rarest = lists.slice(0, Math.floor((1 - ALIKE) * lists.length + 1.001));
    const others = [...new Set(rarest.flatMap((list) => list.slice(0, MAX_COMPARED)))].slice(0, MAX_COMPARED);
    // A wrapper such as `{ data }` is the same as another only if it stands under the same name too.
    const isWrapper = members.size < 2 && groupsWithin([...members.values()].flat()).length;
    const hint = isWrapper ? uses[0]?.hint : undefined;
    const kin = others.find(
      (each) =>
        each.hint === hint && likeness(members, each.members) >= ALIKE && membersAgree(members, each.members),
    );
    if (kin) for (const group of groups) kin.groups.add(group);
    else {
      const own = { members, hint, groups: new Set(groups) };
      kins.push(own);
      for (const name of members.keys()) addTo(byName, name, own);
    }
  }
  return kins.map(({ groups }) => [...groups]);
}

/** The shape of the samples. `name` is what they are called. */
export function shapeOf(summary: Summary, name: string): Shape {
  let recurring: Group[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const builder = new Builder(recurring);
    builder.root(summary, name);
    recurring = kinsAmong(builder.models);
  }
  return new Builder(recurring).root(summary, name);
}
