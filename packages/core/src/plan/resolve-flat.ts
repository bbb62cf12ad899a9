// A flattened field keeps a node of its own, which gets its share of the parent's members.

import { misuse, show } from "../base/messages.js";
import { matchesLoosely, NameTable } from "../policy/name-table.js";
import type { Policy } from "../policy/policy.js";
import { alternatives, fieldsOf, nullsOf, type Site } from "./declared.js";
import { type Field, isNeeded } from "./node.js";
import { withinOptionalPart } from "./presets.js";
import type { Resolver } from "./resolve.js";
import type { FieldShape, Shape } from "./shape.js";

const OBJECT_KINDS: readonly Shape["kind"][] = ["object", "tagged", "discriminated"];

function isObjectLike(site: Site): boolean {
  const { shape } = site;
  if (shape.kind === "union") return !shape.options.length;
  if (OBJECT_KINDS.includes(shape.kind)) return true;
  const [inner, other] = alternatives(site) ?? [];
  return !!inner && !other && isObjectLike(inner);
}

export function resolveFlat(
  resolver: Resolver,
  field: FieldShape,
  policy: Policy,
  siblings: readonly Site[],
): Field {
  const site = { shape: field.shape, policy };
  if (!isObjectLike(site)) misuse(`can't flatten ${show(field.key)}: it must be an object or a tagged value`);
  const flat = new NameTable(fieldsOf(site));
  const isOptional = !isNeeded(field) || nullsOf(site) === "named";
  return {
    key: field.key,
    names: [],
    flat,
    dropsNull: policy.nulls === "absent",
    ...resolver.slot(field, isOptional ? withinOptionalPart(site) : policy, siblings),
  };
}

/** Throws if a member of a flattened field could be read as one of another field. */
export function assertApart(own: NameTable<Field>, flattened: readonly Field[]): void {
  const groups = [{ key: undefined, flat: own }, ...flattened];
  for (const group of groups) {
    for (const [name, entry] of group.flat?.exact ?? []) {
      for (const { key, flat } of groups) {
        const rival = flat !== group.flat && flat?.find(name);
        if (rival && (rival.names.includes(name) || matchesLoosely(rival)))
          misuse(
            `${show(group.key ?? entry.key)} and ${show(key ?? rival.key)} both take the wire name ${show(name)}`,
          );
      }
    }
  }
}
