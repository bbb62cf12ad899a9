// Raw text, number text and embedded JSON need the JSON reader or writer, which a program that only decodes values
// shouldn't hold. So the interpreter doesn't import their code: the shape of each carries it.

import { misuse } from "../base/messages.js";
import { Failed, type Outcome, Pending } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { Verbatim } from "../json/verbatim.js";
import type { EmbeddedNode, LeafNode } from "../plan/node.js";
import type { Context } from "./context.js";
import type { UnionRanking } from "./union-ranking.js";

/** The classes of this copy of the package that an outcome can have. */
export const CLASSES = { Failed, Pending, Verbatim };

/** The code of one kind of node. `classes` are those of the caller, which may be another copy of the package. */
export interface Runner {
  run(
    node: never,
    input: unknown,
    cx: Context,
    depth: number,
    at: Place | undefined,
    classes: typeof CLASSES,
  ): Outcome;
  /** For embedded JSON, through which a union meets text even in a value. */
  readonly UnionRanking?: typeof UnionRanking;
}

export type Runners = Readonly<Record<"raw" | "numberText" | "embedded", Runner>>;

export function runCarried(
  kind: keyof Runners,
  node: LeafNode | EmbeddedNode,
  input: unknown,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome {
  const runner =
    cx.runners?.[kind] ??
    (node.runner as Runner | undefined) ??
    misuse("wireshape/mini can't run a text schema from an older wireshape");
  return runner.run(node as never, input, cx, depth, at, CLASSES);
}

/** An outcome of this copy of the package, in the classes of another. */
function convert(outcome: Outcome, theirs: typeof CLASSES): Outcome {
  if (outcome instanceof Failed) return new theirs.Failed(outcome.value, outcome.issues, outcome.aborted);
  if (outcome instanceof Pending)
    return new theirs.Pending(outcome.promise.then(([settled]) => [convert(settled, theirs)]));
  return outcome instanceof Verbatim ? new theirs.Verbatim(outcome.text) : outcome;
}

/** Makes a node's code callable from any copy of the package. */
export const portable =
  (run: (node: never, input: unknown, cx: Context, depth: number, at?: Place) => Outcome): Runner["run"] =>
  (node, input, cx, depth, at, classes) => {
    if (classes === CLASSES) return run(node, input, cx, depth, at);
    // The caller's memos hold outcomes that this copy would take for values.
    const own = cx.with({ memo: undefined, trials: new Map() });
    const given = input instanceof classes.Verbatim ? new Verbatim(input.text) : input;
    return convert(run(node, given, own, depth, at), classes);
  };
