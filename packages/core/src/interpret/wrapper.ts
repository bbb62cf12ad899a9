import { endsWork, fail, isFinal } from "../issues/issues.js";
import { after, Failed, type Outcome, Signal, toOutcome, toPayload, valueIn } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { WrapperNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { run } from "./run.js";

export function runWrapper(
  node: WrapperNode,
  input: unknown,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome {
  const { inner } = node;
  if (input === undefined) {
    if (node.kind === "optional") {
      return node.substitutes
        ? after(run(inner, input, cx, depth), (got) =>
            got instanceof Failed && !endsWork(got) ? input : got,
          )
        : input;
    }
    if (node.kind === "default" && !cx.encoding) return node.value();
    if (node.kind === "prefault" && !cx.encoding)
      return run(node.unreached ?? inner, node.value(), cx, depth);
  }
  if (input === null && node.kind === "nullable") return null;
  if (node.kind === "catch" && cx.conversions) {
    // What is rescued keeps nothing that it has read.
    const conversions = cx.conversions.fork();
    return after(run(inner, input, cx.with({ conversions }), depth, at), (settled) => {
      if (!(settled instanceof Failed)) cx.conversions?.add(conversions);
      return finishWrapper(node, input, settled, cx);
    });
  }
  const outcome = run(inner, input, cx, depth, at);
  return outcome instanceof Signal
    ? after(outcome, (settled) => finishWrapper(node, input, settled, cx))
    : finishWrapper(node, input, outcome, cx);
}

/** What a wrapper makes of the settled outcome of its child. */
export function finishWrapper(node: WrapperNode, input: unknown, outcome: Outcome, cx: Context): Outcome {
  if (node.kind === "nonoptional" && outcome === undefined) {
    return fail(outcome, { code: "invalid_type", expected: "nonoptional", inst: node.host });
  }
  if (cx.encoding) return outcome;
  switch (node.kind) {
    case "default":
      return valueIn(outcome) === undefined
        ? toOutcome({ ...toPayload(outcome), value: node.value() })
        : outcome;
    case "catch":
      if (!(outcome instanceof Failed) || cx.patching || isFinal(outcome)) return outcome;
      return node.rescue({ value: input, issues: outcome.issues }, cx.env);
    case "readonly":
      return outcome instanceof Failed ? outcome : Object.freeze(outcome);
    default:
      return outcome;
  }
}
