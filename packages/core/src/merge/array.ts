import { show } from "../messages.js";
import { refuseArray, runArray } from "../nodes/array.js";
import { decodeTuple } from "../nodes/tuple.js";
import type { ArrayNode, Field, TupleNode } from "../plan/node.js";
import { NameTable } from "../policy/name-table.js";
import type { Context } from "../run/context.js";
import { run } from "../run/interpret.js";
import { because } from "../run/issues.js";
import { ABSENT, after, afterAll, Failed, type Outcome, Signal } from "../run/outcome.js";
import { Tally } from "../run/tally.js";
import type { Place } from "../text/source.js";
import { getOwn, isObject, type Members, pick } from "../values.js";
import { type Merging, merge } from "./merge.js";

/** Makes equal dates the same map key. */
const comparable = (id: unknown): unknown => (id instanceof Date ? `\0date ${+id}` : id);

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
function pairByIdentity(
  node: ArrayNode,
  by: string,
  stored: unknown[],
  patch: unknown[],
  tally: Tally,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome {
  const first = new Map(
    stored.map((element) => [comparable(getOwn(element, by)), element] as const).reverse(),
  );
  const forms = node.identity ?? [];
  const tables = forms
    .filter(
      (field, i) =>
        forms.findIndex((other) => other.node === field.node && `${other.names}` === `${field.names}`) === i,
    )
    .map((field) => new NameTable([field]));
  const identities = Array.from(patch, (element, i) =>
    identityOf(tables, element, cx, depth + 1, at?.child(i)),
  );
  return afterAll(identities, (settled) => {
    const seen = new Set<unknown>();
    return settled.map((identity, i) => {
      if (identity === ABSENT || tally.stopped) return undefined;
      const { id, step } = identity as { id: unknown; step: PropertyKey };
      if (seen.has(comparable(id))) {
        tally.report([
          because("duplicate_key", `The ${show(by)} ${show(id)} appears twice`, {
            path: [i, step],
            input: id,
          }),
        ]);
      }
      seen.add(comparable(id));
      return first.get(comparable(id));
    });
  });
}

export function mergeArray(
  node: ArrayNode,
  current: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const { cx, journal } = job;
  const { reuse } = node;
  const note = (array: Outcome): Outcome => {
    if (Array.isArray(current) && (reuse || depth)) journal?.note(array, current);
    return array;
  };
  if (!reuse) return after(runArray(node, patch, cx, depth, at), note);
  const refusal = refuseArray(node, patch, cx, depth, at);
  if (refusal) return refusal;
  const stored = Array.isArray(current) ? current : [];
  const elements = patch as unknown[];
  const tally = new Tally(cx);
  return after(
    reuse === "index" ? stored : pairByIdentity(node, reuse.by, stored, elements, tally, cx, depth, at),
    (starts) => {
      const output: unknown[] = [];
      for (let i = 0; i < elements.length && !tally.stopped; i++) {
        tally.put(
          output,
          i,
          merge(node.element, (starts as unknown[])[i], elements[i], job, depth + 1, at?.child(i)),
          i,
        );
      }
      return tally.finish(note(output));
    },
  );
}

export function mergeTuple(
  node: TupleNode,
  stored: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const { cx, journal } = job;
  const { keys, restKey, reuse } = node;
  const outcome = decodeTuple(node, patch, cx, depth, at, (child, element, key, level, place) => {
    if (!reuse) return run(child, element, cx, level, place);
    const reusing = key === restKey && child.kind === "array" ? { ...child, reuse } : child;
    return merge(reusing, getOwn(stored, key), element, job, level, place);
  });
  return after(outcome, (merged) => {
    if (merged instanceof Failed || (keys ? !isObject(stored) : !Array.isArray(stored))) return merged;
    // A patch can't remove what the schema doesn't know.
    const result = keys
      ? {
          ...(merged as Members),
          ...pick(stored as Members, (key) => key !== restKey && !keys.includes(key)),
        }
      : merged;
    if (reuse) journal?.note(result, stored);
    return result;
  });
}
