// Whether the names of some objects are data, and not fields.
import type { Group } from "../evidence/summary.js";
import { countOf, groupsOf, type Kind, kindsOf, membersOf, sum } from "../evidence/views.js";
import { likeness, type MembersByName } from "./likeness.js";
import { areOpaqueIds } from "./opaque-ids.js";

/** Names that nobody would give a field. */
const DATA = [
  /^-?\d+(\.\d+)*$/, // A number, a version or an address
  /^\d{4}-(\d\d|[QW]\d)/, // A date
  /^(?=.*\d)[\da-f-]{12,}$/i, // A UUID or a hash
  /(?=[a-f]*\d)(?:[\da-f]{16}|[\da-f]{8}(?:-[\da-f]{4}){3})/i, // The same with a prefix, such as "sha256:", or in braces
  /^[\w+-]{10,}==?$/, // Base64
  /^[A-Za-z]{0,8}[-_:]?(?=(?:[A-Z]*\d){3})[A-Z\d]+$/, // An id such as "U024BE7LH" or "user-1042"
  /^[a-z]{2,8}_(?=.*\d)(?=.*[A-Z])[A-Za-z\d]{8,}$/, // An id such as "cus_9s6XKzkNRiz8"
  /^[a-z]{2,3}(-[A-Z][a-z]{3})?[-_][A-Z]{2}$/, // A locale
  /\/|.@./, // A path, a URL, a media type or an email address
  /\*|^[.^~<>]|^#\w+-/, // A pattern, a range or an import
];

/** Codes that are data only when there are several, since "id", "no" or "URL" alone is a field. */
const CODE =
  /^(?:[A-Z]{2,3}|ar|cs|da|de|el|en|es|fi|fr|he|hi|hu|it|ja|ko|nb|nl|no|pl|pt|ro|ru|sv|th|tr|uk|vi|zh)$/;

const MOST = 0.8;
/** This many members that are all objects of one shape are a collection. */
const MANY_ALIKE = 6;
/** With this many names, of which each object has only a few, the names are not fields. */
const MANY_SCATTERED = 8;

const isData = (name: string): boolean => name.length > 200 || DATA.some((pattern) => pattern.test(name));

/** The kind that most members have, if they have one, and if they are objects, much the same names. */
function commonKind(members: MembersByName): Kind | undefined {
  const lists = [...members.values()].filter((summaries) => kindsOf(summaries).length);
  const kind = kindsOf(lists.flat()).find(
    (each) => lists.filter((summaries) => kindsOf(summaries).includes(each)).length >= 0.9 * lists.length,
  );
  if (kind !== "object") return kind;
  const all = membersOf(groupsOf(lists.flat()));
  if (all.size <= members.size / 2) return kind;
  const alike = lists.filter((summaries) => likeness(membersOf(groupsOf(summaries)), all) >= 0.5);
  return alike.length >= MOST * lists.length ? kind : undefined;
}

/** Whether the names themselves look like data. */
export function hasDataNames(groups: readonly Group[], members: MembersByName = membersOf(groups)): boolean {
  if (groups.some(({ values }) => values)) return true;
  const names = [...members.keys()];
  if (names.filter(isData).length > names.length / 2) return true;
  if (areOpaqueIds(names) && commonKind(members)) return true;
  const coded = names.filter((name) => CODE.test(name) || isData(name));
  const isTelling = names.length >= 3 || (names.length === 2 && members.has("en"));
  return isTelling && coded.length >= MOST * names.length && !!commonKind(members);
}

/** Whether many names each have one of a few words, as permissions and lint rules do. */
function isRating(groups: readonly Group[], members: MembersByName): boolean {
  if (members.size < MANY_SCATTERED) return false;
  const all = groups.flatMap((group) => [...group.members.values()]);
  const words = new Set(all.flatMap(({ tags }) => [...(tags?.keys() ?? [])]));
  const worded = all.filter(({ tags }) => tags);
  return (
    worded.length >= MOST * all.length && words.size <= members.size / 4 && commonKind(members) === "string"
  );
}

/** Whether the objects are records: their names look like data, or vary from sample to sample over values of one kind. */
export function isRecord(groups: readonly Group[], members: MembersByName = membersOf(groups)): boolean {
  if (hasDataNames(groups, members) || isRating(groups, members)) return true;
  const count = countOf(groups.filter((group) => group.members.size));
  const counts = [...members.values()].map(countOf);
  const presence = sum(counts, (each) => each) / count / members.size;
  const constant = counts.filter((each) => each === count).length;
  const isScattered =
    members.size >= MANY_SCATTERED
      ? presence < 0.4 && constant < 2
      : members.size >= MANY_ALIKE && presence < 0.3 && !constant;
  if (!isScattered && members.size < MANY_ALIKE) return false;
  const kind = commonKind(members);
  const isFlat = (): boolean => presence < 0.2 && !groupsOf([...members.values()].flat()).length;
  return isScattered ? !!kind || isFlat() : kind === "object" && (count === 1 || presence < 0.9);
}
