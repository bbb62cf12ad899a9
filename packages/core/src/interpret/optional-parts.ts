// Some nodes need the JSON reader or writer, which a program that only decodes values shouldn't hold.
// So the interpreter doesn't import them: whoever makes such a node, or may meet one, enables its part.

import { misuse } from "../base/messages.js";
import type { Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { UnionNode } from "../plan/node.js";
import type { Contest } from "./contest.js";
import type { Context } from "./context.js";
import type { run } from "./run.js";

type Runner = (node: never, input: unknown, cx: Context, depth: number, at?: Place) => Outcome;
type Part = "raw" | "numberText" | "embedded";

const parts: Partial<Record<Part, Runner>> = {};

/** Set with the embedded part, since a union then meets text even in a value. */
export const hooks: { contestAround?: (node: UnionNode, cx: Context) => Contest | undefined } = {};

export function enable(part: Part, runner: Runner): void {
  parts[part] = runner;
}

export const optionalPart = (part: Part): typeof run =>
  (parts[part] as typeof run | undefined) ??
  misuse("wireshape/mini can't run a text schema from another copy of wireshape");
