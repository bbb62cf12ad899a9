// Some decoded values can't be encoded: the result of a one-way transform, or a default that its own schema refuses.
// If the source decodes to such a value, the input that it came from is known, and can stand for it.
// With `z.string().transform(Number)` and the source `"07"`, the value 7 is encoded as "07", and 8 still can't be.

import { getOwn, isPlainObject, pick } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Node } from "../plan/node.js";
import { Fingerprints } from "./fingerprint.js";
import { tried } from "./steps.js";

export type Intercept = NonNullable<Context["intercept"]>;

export class UnchangedValues {
  private fingerprints = new Fingerprints();
  private readonly decoded = new Map<Node, [input: unknown, value: unknown][]>();
  /** By the fingerprint of the value. Made for a node when it first fails to encode. */
  private readonly inputs = new Map<Node, Map<number, unknown>>();
  private readonly added = new Map<Node, Set<string>>();

  /** `decoding` is a context for wire data. */
  constructor(private readonly decoding: Context) {}

  /** For when a value that has been encoded may since have been changed in place, as a Date can be. */
  forgetFingerprints(): void {
    this.fingerprints = new Fingerprints();
    this.inputs.clear();
    this.added.clear();
  }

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
        return inputs.has(fingerprint)
          ? inputs.get(fingerprint)
          : this.withoutDefaults(node, value, cx, depth, outcome);
      },
    );

  /**
   * One side of an intersection may fill in a default that the other refuses. So a changed object is tried again without
   * the members that decoding added to it, and that counts if it decodes to the same value.
   */
  private withoutDefaults(node: Node, value: unknown, cx: Context, depth: number, refusal: Failed): Outcome {
    if (node.kind !== "intersection" || !isPlainObject(value)) return refusal;
    const { fingerprints } = this;
    const added = this.addedBy(node);
    const sent = pick(value, (key) => !added.has(`${fingerprints.of(value[key])} ${key}`));
    if (Object.keys(sent).length === Object.keys(value).length) return refusal;
    const intercept: Intercept = (inner, given, ...rest) =>
      given === undefined && (inner.kind === "default" || inner.kind === "prefault")
        ? given
        : this.recall(inner, given, ...rest);
    const encoded = tried(() => run(node, sent, cx.with({ intercept }), depth, undefined, false));
    return after(encoded, (members) => {
      if (members instanceof Failed || !isPlainObject(members)) return refusal;
      const data = pick(members, (name) => members[name] !== undefined);
      return after(
        tried(() => run(node, data, this.decoding, depth)),
        (again) => (fingerprints.of(again) === fingerprints.of(value) ? data : refusal),
      );
    });
  }

  /** The members of a node's values that their inputs lacked, each as its fingerprint and its key. */
  private addedBy(node: Node): Set<string> {
    let added = this.added.get(node);
    if (added) return added;
    added = new Set();
    for (const [input, value] of this.decoded.get(node) ?? []) {
      for (const [key, member] of isPlainObject(value) ? Object.entries(value) : []) {
        if (getOwn(input, key) === undefined) added.add(`${this.fingerprints.of(member)} ${key}`);
      }
    }
    this.added.set(node, added);
    return added;
  }

  private inputsOf(node: Node): Map<number, unknown> {
    const inputs =
      this.inputs.get(node) ??
      new Map(this.decoded.get(node)?.map(([input, value]) => [this.fingerprints.of(value), input]));
    this.inputs.set(node, inputs);
    return inputs;
  }
}
