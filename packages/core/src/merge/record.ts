import { getOwn, isObject, isPlainObject } from "../base/values.js";
import { Collector } from "../interpret/collector.js";
import { forEachEntry } from "../interpret/record.js";
import { runMissing } from "../interpret/slot.js";
import { wrongType } from "../interpret/wrong-type.js";
import { tooDeep } from "../issues/issues.js";
import { ABSENT, type Outcome } from "../issues/outcome.js";
import type { RecordNode, Slot } from "../plan/node.js";
import { copyOf } from "./commit.js";
import { FormerOption } from "./former-option.js";
import { isNoChange, mergeMember } from "./member.js";
import { type Step, stepInto } from "./step.js";

export function mergeRecord(node: RecordNode, step: Step): Outcome {
  const { patch, cx, depth, at } = step;
  const stored = step.stored instanceof FormerOption ? undefined : step.stored;
  if (!isPlainObject(patch)) return wrongType(node, "record", patch, at);
  if (depth >= cx.maxDepth) return tooDeep(patch, cx.maxDepth);
  const fresh = !isObject(stored);
  if (!fresh && !Object.keys(patch).length) return stored;
  const output = fresh ? {} : copyOf(stored, step.journal);
  const collector = new Collector(cx);
  forEachEntry(node, patch, cx, collector, (name, key, child) => {
    if (key === undefined) return;
    const value = getOwn(patch, name);
    const slot: Slot = { node: child, missing: node.keys && child === node.value ? "fill" : "skip" };
    if (!isNoChange(value, child)) {
      collector.put(output, key, mergeMember(slot, stepInto(step, name, getOwn(output, key))), name);
    } else if (fresh)
      collector.put(output, key, slot.missing === "fill" ? runMissing(slot, cx, depth + 1) : ABSENT, name);
  });
  return collector.finish(output);
}
