import { getOwn, joined } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import type { Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { Node } from "../plan/node.js";
import type { Journal } from "./commit.js";

/** One patch, or a part of it, on its way into one stored value. */
export interface Step {
  /** `undefined` if there is nothing yet. */
  readonly stored: unknown;
  readonly patch: unknown;
  /** The containers around `patch`, and its place in the text if it has one. */
  readonly depth: number;
  readonly at: Place | undefined;
  readonly cx: Context;
  /** Kept only for a merge in place. */
  readonly journal: Journal | undefined;
  /** Outcomes by lazy node and patch, kept while both sides of an intersection may read the same patch. */
  readonly memo: Map<Node, Map<unknown, { stored: unknown; outcome: Outcome }>> | undefined;
}

export const changed = (step: Step, changes: Partial<Step>): Step => joined(step, changes) as Step;

/** The step for the patch's member or element `name`. */
export const stepInto = (
  { patch, depth, at, cx, journal, memo }: Step,
  name: PropertyKey,
  stored: unknown,
): Step => ({
  stored,
  patch: getOwn(patch, name),
  depth: depth + 1,
  at: at?.child(name),
  cx,
  journal,
  memo,
});

/** Decodes the patch in full, in place of what is stored. `bare` leaves out the node's own checks. */
export const replace = (node: Node, { patch, cx, depth, at }: Step, bare?: boolean): Outcome =>
  run(node, patch, cx, depth, at, bare);
