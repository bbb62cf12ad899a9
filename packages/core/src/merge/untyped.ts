import { getOwn, isPlainObject } from "../base/values.js";
import { Collector } from "../interpret/collector.js";
import { protoKey, tooDeep } from "../issues/issues.js";
import { ABSENT, type Outcome } from "../issues/outcome.js";
import { copyOf } from "./commit.js";
import { type Step, stepInto } from "./step.js";

/** JSON Merge Patch, RFC 7396. */
export function mergeUntyped(step: Step): Outcome {
  const { stored, patch, cx, depth } = step;
  if (!isPlainObject(patch)) return patch;
  if (depth >= cx.maxDepth) return tooDeep(patch, cx.maxDepth);
  const names = Object.keys(patch);
  if (!names.length && isPlainObject(stored)) return stored;
  const output = isPlainObject(stored) ? copyOf(stored, step.journal) : {};
  const collector = new Collector(cx);
  for (const name of names) {
    const value = patch[name];
    if (name === "__proto__" && !cx.keepsProto) collector.report([protoKey()]);
    else if (value !== undefined) {
      collector.put(
        output,
        name,
        value === null ? ABSENT : mergeUntyped(stepInto(step, name, getOwn(output, name))),
        name,
      );
    }
    if (collector.stopped) break;
  }
  return collector.finish(output);
}
