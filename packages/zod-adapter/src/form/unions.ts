// Each option of a union reads the texts in its own way, and the first that accepts its own reading wins. But a reading
// has the empty lists and unticked boxes that HTML leaves out, so `{ ids: [] }` would pass for `all=true`. An option that
// doesn't know some of the names therefore gives way to a later one that knows more.

import { isSame, type Node, raised, type UnionNode } from "@wireshape/core/internal";
import type { Sent } from "./names.js";
import type { Converting, Position } from "./position.js";

/** Where several options of a union recur into one member, the readings of a part double at each level. */
const MAX_UNIONS = 256;

/** What an option that refused made of the value. */
interface Refusal {
  readonly option: Node;
  readonly data: unknown;
  readonly found: Position;
  /** The number of its issues that are about a type, and not just a check. */
  readonly distance: number;
}

/**
 * The plan tries the options on one reading, and an option that coerces may take another's: "0x1F" is a string to
 * `z.string()`, and then 31 to `z.coerce.number()`. This refuses the value in place of that.
 */
function refuse(node: UnionNode, data: unknown, at: Position): void {
  at.misread.push({ code: "invalid_union", errors: [], inst: node.host, input: data, path: [...at.path] });
}

/** Whether one of the options that refused their own reading would make something else than `value` of `data`. */
function* isTakenByAnother(refusals: readonly Refusal[], data: unknown, value: unknown): Converting<boolean> {
  for (const refusal of refusals) {
    if (isSame(refusal.data, data)) continue;
    const result = yield [refusal.option, data];
    if (!result.issues.length) return !isSame(result.value, value);
  }
  return false;
}

export function* convertUnion(
  node: UnionNode,
  sent: Sent,
  at: Position,
  convertAs: (option: Node, at: Position) => Converting,
): Converting {
  const { work } = at;
  const count = (work.unions.get(sent) ?? 0) + 1;
  work.unions.set(sent, count);
  work.isExhausted ||= count > MAX_UNIONS;
  const refusals: Refusal[] = [];
  let chosen: { data: unknown; unknown: number } | undefined;
  for (const option of node.options) {
    if (chosen?.unknown === 0) break;
    const found = { ...at, misread: [], misnamed: [], unknown: { count: 0 } };
    const data = yield* convertAs(option, found);
    if (work.isExhausted) return undefined;
    const result = found.misnamed.length ? undefined : yield [option, data];
    // Each trial has a limit on work of its own, so the first to reach it must end them all.
    work.isExhausted ||= !!result?.issues.some((issue) => raised(issue, "too_complex"));
    if (result && !result.issues.length && !found.misread.length) {
      const unknown = found.unknown.count;
      if (!chosen && (yield* isTakenByAnother(refusals, data, result.value))) refuse(node, data, at);
      if (!chosen || (unknown < chosen.unknown && isSame((yield [node, data]).value, result.value)))
        chosen = { data, unknown };
      continue;
    }
    const distance = result?.issues.filter((issue) => !issue.continue).length ?? Number.MAX_SAFE_INTEGER;
    refusals.push({ option, data, found, distance });
  }
  if (chosen) {
    at.unknown.count += chosen.unknown;
    return chosen.data;
  }
  // The plan reports on the reading of the option that came nearest.
  const [nearest] = refusals.sort((a, b) => a.distance - b.distance);
  if (!nearest) return undefined;
  const { data, found } = nearest;
  at.misread.push(...found.misread);
  at.misnamed.push(...found.misnamed);
  if (!found.misread.length && !found.misnamed.length && !(yield [node, data]).issues.length)
    refuse(node, data, at);
  return data;
}
