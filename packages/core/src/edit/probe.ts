// Asks the plan what a part of a document means, so that no rule of decoding is stated here again.

import { Collector } from "../interpret/collector.js";
import type { Context } from "../interpret/context.js";
import { isWithinLimits } from "../interpret/limits.js";
import { forEachEntry } from "../interpret/record.js";
import { run } from "../interpret/run.js";
import { runMissing } from "../interpret/slot.js";
import { ABSENT, Failed, type Outcome } from "../issues/outcome.js";
import type { Node, RecordNode, Slot } from "../plan/node.js";
import { type Steps, settled, tried } from "./steps.js";

/** Stands for wire data where there is none, because what was given doesn't decode or doesn't encode. */
export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol();

/** A record's entry: its decoded key, the name that is written for it, and what decodes its value. */
export interface Entry {
  readonly key: PropertyKey;
  readonly name: string;
  readonly node: Node;
}

export class Probe {
  constructor(
    readonly decoding: Context,
    readonly encoding: Context,
  ) {}

  /** The wire data of an outcome of decoding, which is `undefined` for nothing. */
  *encoded(node: Node, outcome: Outcome): Steps<unknown> {
    const value = yield* settled(outcome);
    if (value instanceof Failed) return UNREADABLE;
    if (value === ABSENT) return undefined;
    const data = yield* settled(tried(() => run(node, value, this.encoding, 0)));
    return data instanceof Failed ? UNREADABLE : data;
  }

  /** The wire data that a missing member or element stands for. */
  whenMissing(slot: Slot): Steps<unknown> {
    return this.encoded(
      slot.node,
      tried(() => runMissing(slot, this.decoding, 0)),
    );
  }

  /** What a record makes of a name, unless it refuses it. */
  entryOf(record: RecordNode, name: string): Entry | undefined {
    const { key, value, keys } = record;
    const isPlain = key.kind === "leaf" && key.type === "string" && !key.checks && !keys && !record.foreign;
    if (isPlain && name !== "__proto__" && (key.limits ? isWithinLimits(key.limits, name) : !key.run))
      return { key: name, name, node: value };
    const node = keys ? { ...record, keys: keys.filter((listed) => String(listed) === name) } : record;
    const pass = (from: PropertyKey, cx: Context): [PropertyKey, Node] | undefined => {
      let found: [PropertyKey, Node] | undefined;
      forEachEntry(node, { [from]: null }, cx, new Collector(cx), (_, to, child) => {
        found = [to ?? from, child];
      });
      return found;
    };
    const decoded = pass(name, this.decoding);
    const written = decoded && pass(decoded[0], this.encoding);
    return decoded && { key: decoded[0], name: String(written?.[0] ?? name), node: decoded[1] };
  }
}
