// What a plan lets `JSON.parse` and `JSON.stringify` do. The small entry uses this too, so it imports no emitter.

import { parseNatively } from "../json/native.js";
import type { ReadOptions } from "../json/options.js";
import { AWAITS, EMBEDS, facts, READS_TEXT, readsText } from "../plan/facts.js";
import type { Node } from "../plan/node.js";
import { walk } from "../plan/walk.js";

/** Whether the value that `parseFor` gives is all that the plan needs. If not, it also needs places in the text. */
export const needsOnlyValue = (root: Node): boolean => !(facts(root) & (READS_TEXT | EMBEDS));

/**
 * The exact value of `text`, by the engine's parser, or REFUSED. An integer past 2^53 needs its place
 * if an option says how to read it, or if a callback may make a bigint of it and hand that on.
 */
export function parseFor(
  root: Node,
  text: string,
  options: ReadOptions | undefined,
  maxDepth: number,
): unknown {
  const isExact = (options?.unsafeIntegers ?? "exact") === "exact";
  return parseNatively(text, maxDepth, isExact && !(facts(root) & AWAITS));
}

/** These hand a part of the text to each child, and fail if the child does. A union, for one, may try another. */
const HANDS_ON: ReadonlySet<Node["kind"]> = /* @__PURE__ */ new Set([
  "object",
  "tagged",
  "array",
  "tuple",
  "optional",
  "nullable",
  "nonoptional",
  "default",
  "readonly",
  "scope",
  "lazy",
] as const);

function leadsOnlyToDates(node: Node): boolean {
  if (node.kind === "leaf") return (node.plain ?? node).like === "date";
  if (node.kind === "pipe") return !readsText(node.output);
  return node.kind === "record" ? !readsText(node.key) : HANDS_ON.has(node.kind);
}

/**
 * Whether all that text means to the plan, beyond its value, is that a string for a date leaf is a date-time.
 * That is so for `z.object({ at: z.date() })`, and not for `z.int64()` or `z.union([z.date(), z.string()])`.
 */
export function needsAtMostDates(root: Node): boolean {
  let holds = !(facts(root) & EMBEDS);
  walk([root], true, (node) => {
    if (!holds || !readsText(node)) return false;
    holds = leadsOnlyToDates(node);
    return holds;
  });
  return holds;
}
