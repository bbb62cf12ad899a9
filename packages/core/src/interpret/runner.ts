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

/** The code of one kind of node. */
export interface Runner {
  run(node: never, input: unknown, cx: Context, depth: number, at?: Place): Outcome;
  /** Those of the copy of the package that it comes from. */
  readonly classes: typeof CLASSES;
  /** For embedded JSON, through which a union meets text even in a value. */
  readonly Ranking?: typeof UnionRanking;
}

export type Runners = Readonly<Record<"raw" | "numberText" | "embedded", Runner>>;

/** An outcome of another copy of the package, in the classes of this one. */
function adopt(outcome: Outcome, theirs: typeof CLASSES): Outcome {
  if (outcome instanceof theirs.Failed) return new Failed(outcome.value, outcome.issues, outcome.aborted);
  if (outcome instanceof theirs.Pending)
    return new Pending(outcome.promise.then(([settled]) => [adopt(settled, theirs)]));
  return outcome instanceof theirs.Verbatim ? new Verbatim(outcome.text) : outcome;
}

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
  const isOwn = runner.classes === CLASSES;
  // The other copy would not know the outcomes of this one's writer or memos for what they are.
  const inner = isOwn
    ? cx
    : cx.with({
        memo: undefined,
        trials: new Map(),
        writing: cx.writing && { ...cx.writing, leaf: undefined as never },
      });
  const outcome = runner.run(node as never, input, inner, depth, at);
  return isOwn ? outcome : adopt(outcome, runner.classes);
}
