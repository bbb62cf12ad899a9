import { getOwn, isPlainObject } from "../base/values.js";
import { Tally } from "../interpret/tally.js";
import { protoKey, tooDeep } from "../issues/issues.js";
import { ABSENT, type Outcome } from "../issues/outcome.js";
import { copyOf } from "./commit.js";
import type { Merging } from "./merge.js";

/** JSON Merge Patch, RFC 7396. */
export function mergeUntyped(stored: unknown, patch: unknown, job: Merging, depth: number): Outcome {
  const { cx } = job;
  if (!isPlainObject(patch)) return patch;
  if (depth >= cx.maxDepth) return tooDeep(patch, cx.maxDepth);
  const names = Object.keys(patch);
  if (!names.length && isPlainObject(stored)) return stored;
  const output = isPlainObject(stored) ? copyOf(stored, job.journal) : {};
  const tally = new Tally(cx);
  for (const name of names) {
    const value = patch[name];
    if (name === "__proto__" && !cx.keepsProto) tally.report([protoKey()]);
    else if (value !== undefined) {
      tally.put(
        output,
        name,
        value === null ? ABSENT : mergeUntyped(getOwn(output, name), value, job, depth + 1),
        name,
      );
    }
    if (tally.stopped) break;
  }
  return tally.finish(output);
}
