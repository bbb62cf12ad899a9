// Pairs the elements of a patch with stored ones, for `reuse: { by }`.

import { show } from "../base/messages.js";
import { getField, getOwn } from "../base/values.js";
import type { Collector } from "../interpret/collector.js";
import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { because } from "../issues/issues.js";
import { ABSENT, after, afterAll, Failed, type Outcome, Signal } from "../issues/outcome.js";
import { DEFAULT_MAX_DEPTH } from "../json/options.js";
import type { Place } from "../json/source.js";
import { toJsonValue, writeJson } from "../json/write.js";
import type { ArrayNode, Field } from "../plan/node.js";
import { NameTable } from "../policy/name-table.js";
import type { Step } from "./step.js";

/** Makes equal objects, such as dates and composite ids, the same map key. */
export function comparable(id: unknown): unknown {
  const json = typeof id === "object" ? toJsonValue(id, 0, DEFAULT_MAX_DEPTH) : undefined;
  return json === undefined || json instanceof Failed ? id : `\0${writeJson(json)}`;
}

/** Decodes the identity of a patch's element. The element's own merge reports one that is wrong. */
function identityOf(
  tables: NameTable<Field>[],
  element: unknown,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome {
  if (typeof element !== "object" || !element) return ABSENT;
  const attempts = tables.flatMap((table) => {
    const name = Object.keys(element).find((member) => table.find(member));
    if (name === undefined) return [];
    const step = Array.isArray(element) ? Number(name) : name;
    const id = run((table.find(name) as Field).node, getOwn(element, name), cx, depth + 1, at?.child(step));
    return [
      after(id, (settled) => (settled instanceof Failed || settled == null ? ABSENT : { id: settled, step })),
    ];
  });
  return afterAll(attempts, (settled) => settled.find((attempt) => !(attempt instanceof Signal)) ?? ABSENT);
}

/** The stored element that each element of the patch merges into. */
export function pairByIdentity(
  node: ArrayNode,
  by: string,
  stored: unknown[],
  collector: Collector,
  { patch, cx, depth, at }: Step,
): Outcome {
  const first = new Map(
    stored.map((element) => [comparable(getField(element, by)), element] as const).reverse(),
  );
  const forms = node.identity ?? [];
  const tables = forms
    .filter(
      (field, i) =>
        forms.findIndex((other) => other.node === field.node && `${other.names}` === `${field.names}`) === i,
    )
    .map((field) => new NameTable([field]));
  const identities = Array.from(patch as unknown[], (element, i) =>
    identityOf(tables, element, cx, depth + 1, at?.child(i)),
  );
  return afterAll(identities, (settled) => {
    const seen = new Set<unknown>();
    return settled.map((identity, i) => {
      if (identity === ABSENT || collector.stopped) return undefined;
      const { id, step } = identity as { id: unknown; step: PropertyKey };
      const key = comparable(id);
      if (seen.has(key)) {
        collector.report([
          because("duplicate_key", `The ${show(by)} ${show(id)} appears twice`, {
            path: [i, step],
            input: id,
          }),
        ]);
      }
      seen.add(key);
      return first.get(key);
    });
  });
}
