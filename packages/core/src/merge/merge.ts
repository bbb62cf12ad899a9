// A merge never writes to what is stored: it copies each container that the patch touches. `commit`
// can then move the finished result into the stored containers.

import { runChecks } from "../interpret/checks.js";
import { refuseOverflow } from "../interpret/from-text.js";
import { withOwnIssues } from "../interpret/lazy.js";
import { finishWrapper } from "../interpret/wrapper.js";
import { refuseNull } from "../interpret/wrong-type.js";
import { tooComplex } from "../issues/issues.js";
import { after, type Outcome } from "../issues/outcome.js";
import { type LazyNode, type Node, refusesNull, UNTYPED, type WrapperNode } from "../plan/node.js";
import { mergeArray } from "./array.js";
import { extrasOf, keepExtras } from "./extras.js";
import { mergeIntersection } from "./intersection.js";
import { mergeObject } from "./object.js";
import { mergePreprocess } from "./preprocess.js";
import { mergeRecord } from "./record.js";
import { changed, replace, type Step } from "./step.js";
import { mergeTagged } from "./tagged.js";
import { mergeTuple } from "./tuple.js";
import { mergeUnion } from "./union.js";
import { mergeUntyped } from "./untyped.js";

/** Merges the patch into what is stored, and runs the node's checks. */
export function merge(node: Node, step: Step): Outcome {
  const { stored, patch, cx } = step;
  if (patch === null && refusesNull(node)) return refuseNull(node);
  if (node.checks?.some((layer) => layer.rewrites)) return keepExtras(node, stored, replace(node, step), cx);
  const outcome = mergeNode(node, step);
  if (!node.checks) return outcome;
  return after(outcome, (merged) => runChecks(node, merged, cx, patch, extrasOf(node, merged)));
}

function mergeNode(node: Node, step: Step): Outcome {
  const { patch, at } = step;
  switch (node.kind) {
    case "object":
      return mergeObject(node, step);
    case "record":
      return mergeRecord(node, step);
    case "tagged":
      return mergeTagged(node, step);
    case "array":
      return mergeArray(node, step);
    case "tuple":
      return mergeTuple(node, step);
    case "union":
      return mergeUnion(node, step);
    case "intersection":
      return mergeIntersection(node, step);
    case "lazy":
      return mergeLazy(node, step);
    case "preprocess":
      return mergePreprocess(node, step);
    case "pipe":
      return keepExtras(node, step.stored, replace(node, step, true), step.cx);
    case "embedded":
      return replace(node, step, true);
    case "leaf":
      if (node.type !== "unknown") return replace(node, step, true);
      return (at?.source.overflows && refuseOverflow(UNTYPED, patch)) || mergeUntyped(step);
    default:
      return patch === undefined || (patch === null && node.kind === "nullable")
        ? replace(node, step, true)
        : mergeWrapper(node, step);
  }
}

function mergeLazy(node: LazyNode, step: Step): Outcome {
  const { stored, patch, memo, cx } = step;
  const inner = node.get();
  if (!memo || typeof patch !== "object") return merge(inner, step);
  const outcomes = memo.get(inner) ?? new Map();
  memo.set(inner, outcomes);
  if (!outcomes.has(patch) || outcomes.get(patch).stored !== stored) {
    if (patch && cx.budget?.allows(node, patch) === false) return tooComplex(patch);
    outcomes.set(patch, { stored, outcome: merge(inner, step) });
  }
  return after(outcomes.get(patch).outcome, withOwnIssues);
}

function mergeWrapper(node: WrapperNode, step: Step): Outcome {
  const { stored, patch, cx } = step;
  if ("value" in node && typeof stored === "object" && stored) step.journal?.protect(node.value?.());
  if (node.kind === "scope" && node.replace) {
    return keepExtras(node, stored, merge(node.inner, changed(step, { stored: undefined })), cx);
  }
  return after(merge(node.inner, step), (merged) =>
    merged === stored ? merged : finishWrapper(node, patch, merged, cx),
  );
}
