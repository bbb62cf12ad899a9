import { asPlain, isObject, pick } from "../base/values.js";
import { endsWork } from "../issues/issues.js";
import {
  after,
  Failed,
  isAborted,
  issuesIn,
  type Outcome,
  Signal,
  toOutcome,
  toPayload,
  valueIn,
} from "../issues/outcome.js";
import type { Layer, Node } from "../plan/node.js";
import { callHost } from "./call-host.js";
import type { Context } from "./context.js";
import { isWithinLimits } from "./limits.js";
import { run } from "./run.js";
import { toWirePath } from "./wire-path.js";

/** Runs a layer on the members it may see, and puts back what it changed. */
function runLayer(
  node: Node,
  layer: Layer,
  outcome: Outcome,
  cx: Context,
  hidden: readonly string[],
): Outcome {
  const whole = valueIn(outcome);
  if (!hidden.length || !isObject(whole)) return callHost(layer.run, outcome, cx);
  const members = asPlain(whole, node.kind === "object" ? node.keys : []);
  const shown = pick(members, (key) => !hidden.includes(key));
  const view = toOutcome({ ...toPayload(outcome), value: { ...shown } });
  return after(callHost(layer.run, view, cx), (checked) => {
    const seen = valueIn(checked);
    if (!isObject(seen)) return checked;
    const same = Object.keys({ ...shown, ...seen }).every(
      (key) => key in seen && Object.is(shown[key], seen[key]),
    );
    const value = same ? whole : { ...pick(members, (key) => hidden.includes(key) || key in seen), ...seen };
    return toOutcome({ ...toPayload(checked), value });
  });
}

/**
 * Runs a node's checks on its outcome. When decoding, the paths that they name become paths into `input`.
 * `extras` are members of a stored object that the node doesn't know, which no check is shown.
 */
export function runChecks(
  node: Node,
  outcome: Outcome,
  cx: Context,
  input: unknown,
  extras?: string[],
): Outcome {
  let result = outcome;
  for (const layer of node.checks ?? []) {
    if (layer.limits && !(result instanceof Signal) && isWithinLimits(layer.limits, result)) continue;
    result = after(result, (settled) => {
      if (endsWork(settled)) return settled;
      const known = issuesIn(settled).length;
      const hidden = extras ? extras.concat(layer.hidden ?? []) : (layer.hidden ?? []);
      return after(runLayer(node, layer, settled, cx, hidden), (checked) => {
        if (!cx.encoding) pointAtWire(node, checked, known, input, valueIn(settled));
        return checked;
      });
    });
  }
  return result;
}

/** Rewrites the paths of the issues from index `from` on, which lead into `value`, to lead into `input`. */
export function pointAtWire(
  node: Node,
  outcome: Outcome,
  from: number,
  input: unknown,
  value: unknown,
): void {
  if (!(outcome instanceof Failed)) return;
  for (const issue of outcome.issues.slice(from)) {
    if (issue.path?.length) issue.path = toWirePath(node, issue.path, input, value);
  }
}

/**
 * When encoding, checks come first, since they are written for the decoded value. A trial run without
 * any checks makes sure that they are shown a value of the right type.
 */
export function checkBeforeEncoding(node: Node, value: unknown, cx: Context, depth: number): Outcome {
  return after(run(node, value, cx.trial(), depth), (tried) =>
    isAborted(tried) ? new Failed(valueIn(tried), issuesIn(tried), true) : runChecks(node, value, cx, value),
  );
}
