// A patch goes through a preprocess function as any input does. But a function from elsewhere, which only
// `transforms: "transparent"` lets a patch through, is often there to fill in members: `(v) => ({ size: 10, ...v })`.
// Like a default, that must not reset what is stored.

import { getOwn, isObject, isPlainObject, isSame, type Members, setOwn } from "../base/values.js";
import { callHost } from "../interpret/call-host.js";
import { afterConverting, type PreprocessNode } from "../interpret/preprocess.js";
import { because, fail } from "../issues/issues.js";
import { after, type Outcome } from "../issues/outcome.js";
import { merge } from "./merge.js";
import { changed, type Step } from "./step.js";

/** `converted` without the members that `patch` lacks, and that the function also gives for an empty object, as `filled`. */
function withoutFilled(converted: unknown, patch: unknown, filled: unknown): unknown {
  if (!isPlainObject(converted) || !isPlainObject(patch) || !isPlainObject(filled)) return converted;
  const kept: Members = {};
  for (const [name, member] of Object.entries(converted)) {
    const [sent, preset] = [getOwn(patch, name), getOwn(filled, name)];
    if (sent !== undefined || !isSame(member, preset))
      setOwn(kept, name, withoutFilled(member, sent, preset));
  }
  return kept;
}

export function mergePreprocess(node: PreprocessNode, step: Step): Outcome {
  const { stored, patch } = step;
  return afterConverting(node, patch, step.cx, step.at, (converted, cx, at) => {
    const next = (rest: unknown): Outcome => merge(node.inner, changed(step, { patch: rest, cx, at }));
    if (!node.oneWay || !isObject(stored) || !isPlainObject(patch) || isSame(converted, patch))
      return next(converted);
    const trial = cx.with({ env: { ...cx.env, readingBack: true } });
    return after(callHost(node.convert, {}, trial), (filled) => {
      const rest = withoutFilled(converted, patch, filled);
      // The function may have made a filled-in value of a member that it took away: `{ old_size: 10 }` to `{ size: 10 }`.
      const isUnclear =
        !isSame(rest, converted) && Object.keys(patch).some((name) => getOwn(converted, name) === undefined);
      return isUnclear
        ? fail(
            patch,
            because("not_patchable", "The schema fills in members here, so the patch must give them"),
          )
        : next(rest);
    });
  });
}
