// Some decoded values can't be encoded: the result of a one-way transform, or a default that its own schema refuses.
// If the source decodes to such a value, the input that it came from is known, and can stand for it.
// With `z.string().transform(Number)` and the source `"07"`, the value 7 is encoded as "07", and 8 still can't be.

import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { Node } from "../plan/node.js";
import { Fingerprints } from "./fingerprint.js";
import { tried } from "./steps.js";

export type Intercept = (node: Node, input: unknown, cx: Context, depth: number, at?: Place) => Outcome;

export class UnchangedValues {
  private readonly fingerprints = new Fingerprints();
  private readonly decoded = new Map<Node, [input: unknown, value: unknown][]>();
  /** By the fingerprint of the value. Made for a node when it first fails to encode. */
  private readonly inputs = new Map<Node, Map<number, unknown>>();

  /** For decoding the source: notes what each node made of its input. */
  readonly record: Intercept = (node, input, cx, depth, at) =>
    after(
      tried(() => run(node, input, cx, depth, at, false)),
      (value) => {
        if (value instanceof Failed) return value;
        if (!this.decoded.get(node)?.push([input, value])) this.decoded.set(node, [[input, value]]);
        return value;
      },
    );

  /** For encoding: where a node fails on a value that it has decoded, gives the input of that time. */
  readonly recall: Intercept = (node, value, cx, depth) =>
    after(
      tried(() => run(node, value, cx, depth, undefined, false)),
      (outcome) => {
        if (!(outcome instanceof Failed) || !this.decoded.has(node)) return outcome;
        const [inputs, fingerprint] = [this.inputsOf(node), this.fingerprints.of(value)];
        return inputs.has(fingerprint) ? inputs.get(fingerprint) : outcome;
      },
    );

  private inputsOf(node: Node): Map<number, unknown> {
    const inputs =
      this.inputs.get(node) ??
      new Map(this.decoded.get(node)?.map(([input, value]) => [this.fingerprints.of(value), input]));
    this.inputs.set(node, inputs);
    return inputs;
  }
}
