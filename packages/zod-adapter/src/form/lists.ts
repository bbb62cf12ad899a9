// Lists and tuples: a name that is repeated, or elements that are numbered.

import type { Node } from "@wireshape/core/internal";
import { convertSlot } from "./convert.js";
import { formIssue, isEmptyValue, nothingSent, type Sent } from "./names.js";
import { below, type Converting, type Position } from "./position.js";
import { elementReaders } from "./readers.js";

/** Whether the children are exactly 0, 1, 2 and so on, in any order. */
export const isNumbered = ({ children }: Sent): boolean =>
  children.size > 0 && [...children.keys()].every((_, i) => children.has(`${i}`));

/** `declared` is the number of a tuple's items. Those may have gaps, since the schema says how many there are. */
function numberedElements(sent: Sent, declared: number, at: Position): (Sent | undefined)[] {
  const others = new Map(sent.children);
  const elements: (Sent | undefined)[] = [];
  for (let i = 0; i < declared || others.has(`${i}`); i++) {
    elements.push(others.get(`${i}`));
    others.delete(`${i}`);
  }
  const [stray] = others.keys();
  if (stray !== undefined) {
    const detail = `Expected the index ${elements.length}: the elements of a list are numbered from 0, with no gap`;
    at.misnamed.push(formIssue("invalid_name", detail, [...at.path, stray]));
  }
  return elements;
}

export function* convertList(nodes: readonly Node[], sent: Sent | undefined, at: Position): Converting {
  const declared = Math.max(0, ...nodes.map((node) => (node.kind === "tuple" ? node.items.length : 0)));
  const elements = sent?.children.size
    ? numberedElements(sent, declared, at)
    : (sent?.values ?? [])
        // In a tuple, an empty input must keep its place.
        .filter((value, i) => i < declared || !isEmptyValue(value))
        .map((value): Sent | undefined => ({ ...nothingSent(), values: [value] }));
  const data: unknown[] = [];
  for (let i = 0; i < Math.max(elements.length, declared); i++) {
    const readers = nodes.flatMap((node) => elementReaders(node, i));
    data.push(yield* convertSlot(readers, elements[i], below(at, i)));
  }
  while (data.length && data.length <= declared && data.at(-1) === undefined) data.pop();
  return data;
}
