// Most refused text has one container that is wrong. If that is reached through plain objects and arrays
// alone, the issues of the whole are its issues with a longer path. So the reader has the interpreter run
// only that container, and goes on to prove that the rest is right.

import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { leaveToInterpreter } from "../issues/depth.js";
import { under } from "../issues/issues.js";
import { Failed, REFUSED } from "../issues/outcome.js";
import { locate } from "../json/locate.js";
import { scanValue, sourceOf } from "../json/scan-values.js";
import { type Fault, forgetNames, type Scanner } from "../json/scanner.js";
import { Place } from "../json/source.js";
import type { Node } from "../plan/node.js";

/** Whether the node passes on the issues of its children as they are, and adds none where its code accepts. */
export const isTransparent = (node: Node): boolean =>
  (node.checks ?? []).every((layer) => layer.limits) &&
  (node.kind === "object"
    ? !node.table.respells
    : ["array", "optional", "nullable", "scope"].includes(node.kind));

/**
 * Runs the container at `at`, which its reader has refused. Gives a stand-in for its value, or REFUSED if
 * there is a fault outside it: then a container around both is tried. `top` is what `scanner.top` was at its start.
 */
export function recover(
  node: Node,
  scanner: Scanner,
  at: number,
  top: number,
  depth: number,
  cx: Context,
): unknown {
  if (!depth || (scanner.fault && scanner.fault.at < at)) return REFUSED;
  forgetNames(scanner, top);
  const json = scanValue(scanner, at, depth);
  // What a `null` means may be up to a wrapper.
  if (json === REFUSED || json === null) return REFUSED;
  const place = new Place(sourceOf(scanner), at);
  const outcome = run(node, json, cx, depth, place);
  if (!(outcome instanceof Failed)) return outcome;
  // The interpreter knows where to stop, and each container around this one would only find the same again.
  if (outcome.issues.length > cx.maxIssues) leaveToInterpreter();
  // As from the interpreter, each issue gets its `path` before its `position`.
  scanner.fault = { issues: locate(under(outcome.issues), place.source, cx.maxIssues, place), at, depth };
  return json;
}

/** Puts `step` before the paths of the fault's issues, as the reader leaves the container that has it there. */
export function climb(fault: Fault, step: PropertyKey): void {
  under(fault.issues, step);
  fault.depth--;
}
