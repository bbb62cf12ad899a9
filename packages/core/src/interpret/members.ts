// How the members of an input object are matched to fields, for decoding and merging alike.

import { show } from "../base/messages.js";
import { isObject, type Members } from "../base/values.js";
import type { Issue } from "../issues/issue.js";
import { aboutName, keyConflict, protoKey } from "../issues/issues.js";
import { after, issuesIn, type Outcome } from "../issues/outcome.js";
import type { Field, Node, ObjectNode } from "../plan/node.js";
import { type Named, NameTable } from "../policy/name-table.js";
import { suggest } from "../policy/suggest.js";
import type { Context } from "./context.js";

/** The name that each field arrived under. Adds an issue for each name that its rule refuses. */
export function findSpellings(
  table: NameTable<Field>,
  input: Members,
  issues: Issue[],
  cx: Context,
  foreign?: NameTable<Named>,
): Map<Field, string> {
  const spellings = new Map<Field, string>();
  for (const name of Object.keys(input)) {
    const field = table.find(name);
    if (!field || (!table.exact.has(name) && foreign?.exact.has(name))) continue;
    const first = spellings.get(field);
    if (field.match === "exact" && !table.exact.has(name)) {
      issues.push(
        aboutName(
          "inexact_name",
          `The name ${show(name)} differs from ${show(field.names[0])} only by case`,
          name,
        ),
      );
    } else if (first !== undefined) {
      issues.push(
        aboutName("duplicate_key", `The names ${show(first)} and ${show(name)} are the same field`, name),
      );
    } else {
      spellings.set(field, name);
    }
    if (issues.length > cx.maxIssues) break;
  }
  return spellings;
}

/**
 * Stored JSON may have a field under its former spelling, beside a kept or captured member with the present one. The
 * field then keeps the former spelling: in `{ "_1": 1, "-1": 2 }`, the field `-1` is 1, and the member `-1` is kept.
 */
export function asSpelledIn(node: ObjectNode, members: unknown, encoding = false): ObjectNode {
  if (!node.table.respells || node.unknown === "strip" || node.unknown === "reject" || !isObject(members))
    return node;
  const isDisplaced = ({ former, names: [name = ""] }: Field): boolean =>
    former !== undefined && Object.hasOwn(members, name) && (encoding || Object.hasOwn(members, former));
  if (!node.fields.some(isDisplaced)) return node;
  const fields = node.fields.map((field) =>
    isDisplaced(field) ? { ...field, names: [field.former as string] } : field,
  );
  return { ...node, fields, table: new NameTable(fields) };
}

/** The enumerable names of `input`, with the inherited ones unless `ownOnly`. */
export function namesIn(input: Members, ownOnly: boolean): string[] {
  if (ownOnly) return Object.keys(input);
  const names: string[] = [];
  for (const name in input) names.push(name);
  return names;
}

export function isUnknown(node: ObjectNode, name: string): boolean {
  const field = node.table.find(name);
  return field ? field === node.rawTag : !node.foreign?.find(name) && !node.tags?.find(name);
}

export function unrecognized(
  node: Node,
  keys: string[],
  input: unknown,
  cx: Context,
  declared?: string[],
): Issue {
  const suggestions = declared && suggest(keys, declared);
  return {
    code: "unrecognized_keys",
    keys,
    ...(suggestions && { suggestions }),
    ...(declared && { $settled: true }),
    input,
    inst: node.host,
    ...(!cx.dialect.unknownAborts && { continue: true }),
  };
}

export const refuseUnknown = (node: ObjectNode, names: string[], input: Members, cx: Context): Issue =>
  unrecognized(
    node,
    names,
    input,
    cx,
    node.stated
      ? [node.table, node.foreign, ...(node.flat ?? []).map((field) => field.flat)].flatMap((table) => [
          ...(table?.exact.keys() ?? []),
        ])
      : undefined,
  );

/** The issues that stop an unknown member from being kept or captured. Empty if it is dropped without one. */
export function objectionTo(node: ObjectNode, name: string, cx: Context): Issue[] | undefined {
  if (name === "__proto__" && !cx.keepsProto) return node.stated || cx.patching ? [protoKey()] : [];
  if (node.unknown !== "keep") return undefined;
  const taken = node.keys.has(name) || node.foreign?.entries.some(({ key }) => key === name);
  return taken
    ? [keyConflict(name, "can't be kept: a decoded field has that name", node.isRecased)]
    : undefined;
}

/** Bounds the search for a near miss. */
export const MAX_OTHERS = 100;

/** Tells the issues about members that `input` lacks which unknown ones it has, since one may be a misspelling. */
export function noteOthers(outcome: Outcome, input: Members, isOther: (name: string) => boolean): Outcome {
  return after(outcome, (settled) => {
    let others: string[] | undefined;
    for (const issue of issuesIn(settled)) {
      if (issue.path?.length !== 1 || Object.hasOwn(input, issue.path[0] as string)) continue;
      others ??= Object.keys(input).slice(0, MAX_OTHERS).filter(isOther);
      issue.$others = others;
    }
    return settled;
  });
}
