// A merge never writes to what is stored: it copies each container that the patch touches. `commit`
// can then move the finished result into the stored containers.
import { refuseOverflow } from "../nodes/leaf.js";
import { finishWrapper } from "../nodes/wrapper.js";
import { type Node, refusesNull, UNTYPED, type WrapperNode } from "../plan/node.js";
import { runChecks } from "../run/checks.js";
import type { Context } from "../run/context.js";
import { run } from "../run/interpret.js";
import { refuseNull } from "../run/issues.js";
import { after, Failed, type Outcome } from "../run/outcome.js";
import type { Place } from "../text/source.js";
import { mergeArray, mergeTuple } from "./array.js";
import type { Journal } from "./commit.js";
import { mergeIntersection } from "./intersection.js";
import { extrasOf, mergeObject, mergeRecord } from "./object.js";
import { mergeTagged } from "./tagged.js";
import { mergeUntyped } from "./untyped.js";

/** The state of one merge. The journal is kept only for a merge in place. */
export interface Merging {
  readonly cx: Context;
  readonly journal: Journal | undefined;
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
  if (node.checks?.some((layer) => layer.rewrites)) return run(node, patch, cx, depth, at);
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
      return merge(node.get(), stored, patch, job, depth, at);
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

function mergeWrapper(
  node: WrapperNode,
  stored: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  if ("value" in node && typeof stored === "object" && stored) job.journal?.protect(node.value?.());
  const start = node.kind === "scope" && node.replace ? undefined : stored;
  return after(merge(node.inner, start, patch, job, depth, at), (merged) =>
    merged === stored ? merged : finishWrapper(node, patch, merged, job.cx),
  );
}
