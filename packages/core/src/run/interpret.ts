// The reference interpreter, for both directions. It is the only source of issues.
import { runArray } from "../nodes/array.js";
import { runIntersection } from "../nodes/intersection.js";
import { runLazy } from "../nodes/lazy.js";
import { runLeaf } from "../nodes/leaf.js";
import { decodeObject } from "../nodes/object-decode.js";
import { encodeObject } from "../nodes/object-encode.js";
import { runPipe } from "../nodes/pipe.js";
import { runRecord } from "../nodes/record.js";
import { decodeTagged, encodeTagged } from "../nodes/tagged.js";
import { decodeTuple, encodeTuple } from "../nodes/tuple.js";
import { runUnion } from "../nodes/union.js";
import { runWrapper } from "../nodes/wrapper.js";
import { type Node, refusesNull } from "../plan/node.js";
import type { Place } from "../text/source.js";
import { checkBeforeEncoding, runChecks } from "./checks.js";
import type { Context } from "./context.js";
import { refuseNull } from "./issues.js";
import { after, Failed, issuesIn, type Outcome, valueIn, withIssues } from "./outcome.js";

/** Runs a node and its checks. `depth` counts the containers around `input`; `at` is its place in the text, if any. */
export function run(node: Node, input: unknown, cx: Context, depth: number, at?: Place): Outcome {
  if (input === null && refusesNull(node)) return refuseNull(node, cx.encoding);
  if (!node.checks || cx.env.skipChecks) return runNode(node, input, cx, depth, at);
  if (!cx.encoding) return runChecks(node, runNode(node, input, cx, depth, at), cx, input);
  return after(checkBeforeEncoding(node, input, cx, depth), (checked) =>
    checked instanceof Failed && checked.aborted
      ? checked
      : withIssues(issuesIn(checked), runNode(node, valueIn(checked), cx, depth)),
  );
}

/** Runs a node without its own checks. */
export function runNode(node: Node, input: unknown, cx: Context, depth: number, at?: Place): Outcome {
  switch (node.kind) {
    case "leaf":
      return runLeaf(node, input, cx, depth, at);
    case "object":
      return cx.encoding ? encodeObject(node, input, cx, depth) : decodeObject(node, input, cx, depth, at);
    case "array":
      return runArray(node, input, cx, depth, at);
    case "tagged":
      return cx.encoding ? encodeTagged(node, input, cx, depth) : decodeTagged(node, input, cx, depth, at);
    case "tuple":
      return cx.encoding ? encodeTuple(node, input, cx, depth) : decodeTuple(node, input, cx, depth, at);
    case "record":
      return runRecord(node, input, cx, depth, at);
    case "union":
      return runUnion(node, input, cx, depth, at);
    case "intersection":
      return runIntersection(node, input, cx, depth, at);
    case "pipe":
      return runPipe(node, input, cx, depth, at);
    case "lazy":
      return runLazy(node, input, cx, depth, at);
    default:
      return runWrapper(node, input, cx, depth, at);
  }
}
