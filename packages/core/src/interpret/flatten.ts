// An object and its flattened fields read one JSON object. Each gets the members that it declares,
// and those that none declares go to the one with the strongest rule for them.

import { getField, isEmpty, isObject, isSame, type Members, pick, setOwn } from "../base/values.js";
import { keyConflict, notJson, under } from "../issues/issues.js";
import { after, Failed, type Outcome, Signal } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import {
  type Field,
  isNeeded,
  mayBeAbsent,
  type Node,
  type ObjectNode,
  type TaggedNode,
  UNKNOWN_RULE_RANKS,
  unknownRuleRank,
  unwrap,
} from "../plan/node.js";
import type { Named, NameTable } from "../policy/name-table.js";
import type { Context } from "./context.js";
import { run } from "./run.js";
import { runMissing } from "./slot.js";
import { findTag, variantFor } from "./tagged.js";

/** What a node asks of the members of an object. */
interface Demand {
  readonly tables: (NameTable<Named> | undefined)[];
  /** How strong its rule for unknown members is. Stripping them is 0. */
  readonly rank: number;
}

/** For a patch that names no variant: the tag of what is stored. */
export type TagOf = (node: TaggedNode, stored: Members, cx: Context) => unknown;

/** The members of an object, divided between it and its flattened fields. */
export interface Split {
  readonly rest: Members;
  readonly parts: ReadonlyMap<Field, Members>;
}

const declares = (tables: Demand["tables"], name: string): boolean =>
  tables.some((table) => table?.find(name));

function demandOf(
  outer: Node,
  input: Members,
  stored: unknown,
  cx: Context,
  tagOf?: TagOf,
): Demand | undefined {
  const node = unwrap(outer);
  if (node.kind === "object") {
    const parts = (node.flat ?? []).map((field) => demandOfField(field, input, stored, cx, tagOf));
    return {
      tables: [node.table, node.tags, ...parts.flatMap((part) => part.tables)],
      rank: Math.max(unknownRuleRank(node), ...parts.map((part) => part.rank)),
    };
  }
  if (node.kind !== "tagged") return undefined;
  const { tags, table, fallback } = node;
  const found = findTag(node, tags ? pick(input, (name) => declares([tags, table], name)) : input, cx);
  if (found instanceof Failed) return undefined;
  const tag = found.tag ?? (tagOf && isObject(stored) ? tagOf(node, stored, cx) : node.default);
  const variant = variantFor(node, tag) ?? (tags && fallback?.node);
  const demand = variant && demandOf(variant, input, stored, cx, tagOf);
  return demand && { tables: [table, tags, ...demand.tables], rank: demand.rank };
}

/** Where the tag picks no variant, the field gets the members of all, so that the issue is about the tag. */
const demandOfField = (field: Field, input: Members, stored: unknown, cx: Context, tagOf?: TagOf): Demand =>
  demandOf(field.node, input, getField(stored, field.key), cx, tagOf) ?? {
    tables: [field.flat],
    rank: 0,
  };

export function splitMembers(
  node: ObjectNode,
  input: Members,
  cx: Context,
  stored?: unknown,
  tagOf?: TagOf,
): Split {
  const shares = (node.flat ?? []).map((field) => ({
    field,
    members: {},
    ...demandOfField(field, input, stored, cx, tagOf),
  }));
  const parent = { members: {}, tables: [node.table, node.tags, node.foreign], rank: unknownRuleRank(node) };
  const all = [parent, ...shares];
  const unknown: string[] = [];
  for (const name of Object.keys(input)) {
    const owner =
      all.find(({ tables }) => tables.some((table) => table?.exact.has(name))) ??
      all.find(({ tables }) => declares(tables, name));
    if (owner) setOwn(owner.members, name, input[name]);
    else unknown.push(name);
  }
  // A field that is absent takes nothing, unless an unknown member may be its tag.
  const isThere = (share: (typeof shares)[number]): boolean =>
    !isEmpty(share.members) ||
    !mayBeAbsent(share.field) ||
    share.rank === UNKNOWN_RULE_RANKS.fallback ||
    getField(stored, share.field.key) != null;
  const taker = shares
    .filter(isThere)
    .reduce(
      (best: Omit<Demand, "tables"> & { members: Members }, share) => (share.rank > best.rank ? share : best),
      parent,
    );
  for (const name of unknown) setOwn(taker.members, name, input[name]);
  return { rest: parent.members, parts: new Map(shares.map(({ field, members }) => [field, members])) };
}

export function decodeFlat(field: Field, members: Members, cx: Context, depth: number, at?: Place): Outcome {
  const isAbsent = (): boolean =>
    Object.keys(members).every(
      (name) => members[name] === undefined || (members[name] === null && field.dropsNull),
    );
  if (!isNeeded(field) && isEmpty(members)) return runMissing(field, cx, depth);
  const outcome = run(
    field.node,
    field.node.nulls === "named" && isEmpty(members) ? null : members,
    cx,
    depth,
    at,
  );
  // Members that are all `null`, where that counts as missing, may leave nothing of an optional field.
  return isNeeded(field) || !isAbsent()
    ? outcome
    : after(outcome, (settled) => (settled instanceof Failed ? runMissing(field, cx, depth) : settled));
}

/** Refuses the value of a flattened field that writes no member and would read back as another, as `null` does for one that is also optional. */
export function refuseVoid(field: Field, value: unknown, encoded: Outcome, cx: Context): Outcome {
  const isVoid =
    !(encoded instanceof Signal) && (encoded === null || (isObject(encoded) && isEmpty(encoded)));
  if (!isVoid || !mayBeAbsent(field)) return encoded;
  const read = decodeFlat(field, {}, cx.afresh({ direction: "forward" }), 0);
  // An empty object may come back as no object, which says the same.
  const isKept = read instanceof Signal ? encoded !== null : isSame(read, value);
  return isKept
    ? encoded
    : notJson(value, "this value of a flattened field: it has no members, and would be read as another");
}

/**
 * Puts the members of the encoded flattened fields among the parent's, in the order of the fields.
 * Refuses a member that would be read back as another's.
 */
export function joinMembers(
  node: ObjectNode,
  own: Members,
  order: readonly (string | Field)[],
  parts: Members,
  cx: Context,
): Outcome {
  const output: Members = {};
  const owners = new Map<string, Field | undefined>();
  const conflict = (name: string, owner: Field | undefined): Failed =>
    new Failed(
      output,
      under(
        [keyConflict(name, "would be read back as another field's")],
        ...(owner ? [owner.key] : node.bags.slice(-1)),
      ),
    );
  for (const entry of order) {
    const owner = typeof entry === "string" ? undefined : entry;
    const part = owner ? parts[owner.key] : own;
    // A variant without content is the bare string of its tag, which needs an object here.
    const members = typeof part === "string" ? { [part]: null } : ((part ?? {}) as Members);
    for (const name of owner ? (cx.writing?.order.get(members) ?? Object.keys(members)) : [entry as string]) {
      if (!Object.hasOwn(members, name)) continue;
      if (owners.has(name)) return conflict(name, owner);
      owners.set(name, owner);
      setOwn(output, name, members[name]);
    }
  }
  const split = splitMembers(node, output, cx);
  for (const [name, owner] of owners) {
    if (output[name] !== undefined && !Object.hasOwn((owner && split.parts.get(owner)) ?? split.rest, name))
      return conflict(name, owner);
  }
  cx.writing?.order.set(output, [...owners.keys()]);
  return output;
}
