// The interpreter, for both directions. It is the only source of issues.

import { after, Failed, issuesIn, type Outcome, valueIn, withIssues } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { isOneWay, recursTwice } from "../plan/facts.js";
import { type Node, refusesNull } from "../plan/node.js";
import { runArray } from "./array.js";
import { checkBeforeEncoding, runChecks } from "./checks.js";
import type { Context } from "./context.js";
import { runIntersection } from "./intersection.js";
import { remembering, runLazy } from "./lazy.js";
import { runLeaf } from "./leaf.js";
import { decodeObject } from "./object-decode.js";
import { encodeObject } from "./object-encode.js";
import { encodeOneWay } from "./one-way.js";
import { runPipe } from "./pipe.js";
import { runPreprocess } from "./preprocess.js";
import { runRecord } from "./record.js";
import { runCarried } from "./runner.js";
import { decodeTagged } from "./tagged-decode.js";
import { encodeTagged } from "./tagged-encode.js";
import { decodeTuple, encodeTuple } from "./tuple.js";
import { runUnion } from "./union.js";
import { runWrapper } from "./wrapper.js";
import { refuseNull } from "./wrong-type.js";

/** Steps past the wrappers that would only hand `input` on, since each would take a stack frame at every level. */
function skipWrappers(outer: Node, input: unknown, cx: Context): Node {
  let node = outer;
  while (!node.checks && input !== null && input !== undefined) {
    if (node.kind === "optional" || node.kind === "nullable" || node.kind === "scope") node = node.inner;
    else if (node.kind === "lazy" && !cx.memo) node = node.get();
    else break;
  }
  return node;
}

function encodeChecked(node: Node, value: unknown, cx: Context, depth: number): Outcome {
  return after(checkBeforeEncoding(node, value, cx, depth), (checked) =>
    checked instanceof Failed && checked.aborted
      ? checked
      : withIssues(
          issuesIn(checked),
          run(
            node,
            valueIn(checked),
            checked instanceof Failed ? cx.with({ halted: node }) : cx,
            depth,
            undefined,
            true,
          ),
        ),
  );
}

/**
 * Runs a node, and unless `bare` its own checks. `depth` counts the containers around `input`, and
 * `at` is its place in the text, if it has one.
 */
export function run(
  outer: Node,
  input: unknown,
  cx: Context,
  depth: number,
  at?: Place,
  bare?: boolean,
): Outcome {
  const node = skipWrappers(outer, input, cx);
  if (cx.intercept && bare === undefined) return cx.intercept(node, input, cx, depth, at);
  if (input === null && refusesNull(node, cx.encoding)) return refuseNull(node);
  if (node.checks && !(bare && node === outer) && !cx.env.skipChecks) {
    if (cx.encoding) return encodeChecked(node, input, cx, depth);
    return runChecks(node, run(node, input, cx, depth, at, true), cx, input);
  }
  if (cx.encoding && isOneWay(node)) return encodeOneWay(node, input, cx, depth);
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
      return runPipe(node, input, recursTwice(node) ? remembering(cx, input) : cx, depth, at);
    case "embedded":
      return runCarried("embedded", node, input, cx, depth, at);
    case "preprocess":
      return runPreprocess(node, input, cx, depth, at);
    case "lazy":
      return runLazy(node, input, cx, depth, at);
    default:
      return runWrapper(node, input, cx, depth, at);
  }
}
