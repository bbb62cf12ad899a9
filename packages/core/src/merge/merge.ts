// A merge never writes to what is stored: it copies each container that the patch touches. `commit`
// can then move the finished result into the stored containers.

import { runChecks } from "../interpret/checks.js";
import type { Context } from "../interpret/context.js";
import { withOwnIssues } from "../interpret/lazy.js";
import { refuseOverflow } from "../interpret/leaf.js";
import { run } from "../interpret/run.js";
import { finishWrapper } from "../interpret/wrapper.js";
import { refuseNull } from "../interpret/wrong-type.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { type Node, refusesNull, UNTYPED, type WrapperNode } from "../plan/node.js";
import { mergeArray } from "./array.js";
import type { Journal } from "./commit.js";
import { extrasOf, keepExtras } from "./extras.js";
import { mergeIntersection } from "./intersection.js";
import { mergeObject } from "./object.js";
import { mergeRecord } from "./record.js";
import { mergeTagged } from "./tagged.js";
import { mergeTuple } from "./tuple.js";
import { mergeUntyped } from "./untyped.js";

/** The state of one merge. The journal is kept only for a merge in place. */
export interface Merging {
  readonly cx: Context;
  readonly journal: Journal | undefined;
  /** Outcomes by lazy node and patch, kept while both sides of an intersection may read the same patch. */
  readonly memo: Map<Node, Map<unknown, { stored: unknown; outcome: Outcome }>> | undefined;
}

/** Merges `patch` into `stored`, which is `undefined` if there is nothing yet, and runs the node's checks. */
export function merge(
  node: Node,
  stored: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const { cx } = job;
  if (patch === null && refusesNull(node)) return refuseNull(node);
  if (node.checks?.some((layer) => layer.rewrites))
    return keepExtras(node, stored, run(node, patch, cx, depth, at), cx);
  const outcome = mergeNode(node, stored, patch, job, depth, at);
  if (!node.checks) return outcome;
  return after(outcome, (merged) => runChecks(node, merged, cx, patch, extrasOf(node, merged)));
}

function mergeNode(
  node: Node,
  stored: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const { cx } = job;
  const replace = (): Outcome => run(node, patch, cx, depth, at, true);
  switch (node.kind) {
    case "object":
      return mergeObject(node, stored, patch, job, depth, at);
    case "record":
      return mergeRecord(node, stored, patch, job, depth, at);
    case "tagged":
      return mergeTagged(node, stored, patch, job, depth, at);
    case "array":
      return mergeArray(node, stored, patch, job, depth, at);
    case "tuple":
      return mergeTuple(node, stored, patch, job, depth, at);
    case "intersection":
      return mergeIntersection(node, stored, patch, job, depth, at);
    case "lazy":
      return mergeLazy(node.get(), stored, patch, job, depth, at);
    case "pipe":
      return replace();
    case "leaf":
      if (node.type !== "unknown") return replace();
      return (
        (at?.source.overflows && refuseOverflow(UNTYPED, patch)) || mergeUntyped(stored, patch, job, depth)
      );
    case "union":
      if (!node.json) return replace();
      return after(replace(), (valid) =>
        valid instanceof Failed ? valid : mergeUntyped(stored, patch, job, depth),
      );
    default:
      return patch === undefined || (patch === null && node.kind === "nullable")
        ? replace()
        : mergeWrapper(node, stored, patch, job, depth, at);
  }
}

function mergeLazy(
  inner: Node,
  stored: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  if (!job.memo || typeof patch !== "object") return merge(inner, stored, patch, job, depth, at);
  const outcomes = job.memo.get(inner) ?? new Map();
  job.memo.set(inner, outcomes);
  if (!outcomes.has(patch) || outcomes.get(patch).stored !== stored) {
    outcomes.set(patch, { stored, outcome: merge(inner, stored, patch, job, depth, at) });
  }
  return after(outcomes.get(patch).outcome, withOwnIssues);
}

function mergeWrapper(
  node: WrapperNode,
  stored: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  if ("value" in node && typeof stored === "object" && stored) job.journal?.protect(node.value?.());
  if (node.kind === "scope" && node.replace) {
    return keepExtras(node, stored, merge(node.inner, undefined, patch, job, depth, at), job.cx);
  }
  return after(merge(node.inner, stored, patch, job, depth, at), (merged) =>
    merged === stored ? merged : finishWrapper(node, patch, merged, job.cx),
  );
}
