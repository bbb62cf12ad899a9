import { asPlain, getField, isObject, type Members, pick } from "../base/values.js";
import { run } from "../interpret/run.js";
import { decodeTuple } from "../interpret/tuple.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { TupleNode } from "../plan/node.js";
import { merge } from "./merge.js";
import { changed, type Step } from "./step.js";

export function mergeTuple(node: TupleNode, step: Step): Outcome {
  const { stored, patch, cx, journal, depth, at } = step;
  const { keys, restKey, reuse } = node;
  const outcome = decodeTuple(node, patch, cx, depth, at, (child, element, key, level, place) => {
    if (!reuse) return run(child, element, cx, level, place);
    const reusing = key === restKey && child.kind === "array" ? { ...child, reuse } : child;
    return merge(
      reusing,
      changed(step, {
        stored: getField(stored, `${key as string}`),
        patch: element,
        depth: level,
        at: place,
      }),
    );
  });
  return after(outcome, (merged) => {
    if (merged instanceof Failed || (keys ? !isObject(stored) : !Array.isArray(stored))) return merged;
    const declared = [...(keys ?? []), ...(restKey === undefined ? [] : [restKey])];
    const before = keys && asPlain(stored as Members, declared);
    // A patch can't remove what the schema doesn't know.
    const result = before
      ? { ...(merged as Members), ...pick(before, (key) => !declared.includes(key)) }
      : merged;
    if (reuse) journal?.note(result, stored, before);
    return result;
  });
}
