// A field is read as `value.name`, which would also find a name that has been added to `Object.prototype`.

import { cached } from "../base/cached.js";
import { CALLS, facts } from "../plan/facts.js";
import type { Node } from "../plan/node.js";
import { walk } from "../plan/walk.js";
import { isOneOf } from "./phrases.js";
import type { Program } from "./program.js";

const inheritedNames = (): string[] => Object.getOwnPropertyNames(Object.prototype);

const INHERITED_AT_FIRST: readonly string[] = /* @__PURE__ */ inheritedNames();

/** Whether one of `names` has been added to every object. The engine folds this away, but only in its best code. */
export const isShadowed = (program: Program, names: Iterable<string>, also = (_: string) => ""): string =>
  [...names]
    .map((name) => `${program.literal(name)} in Object.prototype${also(program.literal(name))}`)
    .join("||") || "false";

/** With more fields, a function may be too large for the optimiser, and then nothing is folded away. */
const MAX_FOLDED = 100;

/** Asked once for a text, this spares each of its objects the test of `isAnyShadowed`. */
export const isPrototypeUnchanged = (): boolean =>
  inheritedNames().every((name, i) => name === INHERITED_AT_FIRST[i]);

/** That costs as much as the tests of some dozen fields. It pays for a large plan, whose code is optimised late. A callback could outdate the answer. */
export const asksOnce: (root: Node) => boolean = /* @__PURE__ */ cached((root) => {
  if (facts(root) & CALLS) return false;
  let fields = 0;
  walk([root], true, (node) => {
    if (node.kind === "object") fields += node.fields.length;
    return true;
  });
  return fields > MAX_FOLDED;
});

export function isAnyShadowed(program: Program, names: readonly string[]): string {
  const test =
    names.length <= MAX_FOLDED
      ? isShadowed(program, names)
      : `Object.getOwnPropertyNames(Object.prototype).some((name) => ${isOneOf(program, names, "name")})`;
  return names.some((name) => INHERITED_AT_FIRST.includes(name))
    ? test
    : `(!cx.hasUnchangedPrototype && (${test}))`;
}
