// Some stored values can't be encoded: the result of a one-way transform, or a default that its own schema refuses.
// A patch needn't mention one that hasn't changed, so each is encoded as a stand-in that equals only itself.
// With `z.string().transform(Number)`, a 7 that stays 7 is no obstacle, and one that becomes 8 still is.

import { isPlainObject } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { after, Failed } from "../issues/outcome.js";
import type { Node } from "../plan/node.js";
import { Fingerprints } from "./fingerprint.js";
import { rethrow, tried } from "./steps.js";

class StandIn {
  /** Set once a patch turns out to need the value, which then fails to encode as it would have. */
  isWithdrawn = false;
}

/** The nodes that can give a value which they don't take back. */
const ONE_WAY: readonly Node["kind"][] = ["pipe", "default", "catch"];

export class StandIns {
  private readonly fingerprints = new Fingerprints();
  private readonly known = new Map<Node, Map<number, StandIn>>();

  /** A context that encodes with the known stand-ins. If it `isForStored`, it makes those that are missing. */
  using(encoding: Context, isForStored: boolean): Context {
    const intercept: Context["intercept"] = (node, value, cx, depth) => {
      if (!ONE_WAY.includes(node.kind)) return run(node, value, cx, depth, undefined, false);
      // A patch replaces a pipe whole, and a codec must not be shown a stand-in.
      const inner = node.kind === "pipe" ? cx.with({ intercept: undefined }) : cx;
      return after(
        tried(() => run(node, value, inner, depth, undefined, false)),
        (outcome) => {
          if (!(outcome instanceof Failed)) return outcome;
          const standIn = this.find(node, value, isForStored);
          if (standIn && !standIn.isWithdrawn) return standIn;
          rethrow(outcome.issues);
          return outcome;
        },
      );
    };
    return encoding.with({ intercept });
  }

  private find(node: Node, value: unknown, makes: boolean): StandIn | undefined {
    const byValue = this.known.get(node) ?? new Map<number, StandIn>();
    const fingerprint = this.fingerprints.of(value);
    if (makes && !byValue.has(fingerprint)) this.known.set(node, byValue.set(fingerprint, new StandIn()));
    return byValue.get(fingerprint);
  }
}

/** The stand-ins in wire data. */
export function standInsIn(data: unknown): StandIn[] {
  if (data instanceof StandIn) return [data];
  return Array.isArray(data) || isPlainObject(data) ? Object.values(data).flatMap(standInsIn) : [];
}

/** Wire data without the members of its objects that hold stand-ins. */
export function withoutStandIns(data: unknown): unknown {
  if (!isPlainObject(data)) return data;
  return Object.fromEntries(
    Object.entries(data)
      .filter(([, member]) => isPlainObject(member) || !standInsIn(member).length)
      .map(([name, member]) => [name, withoutStandIns(member)]),
  );
}
