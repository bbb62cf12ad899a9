import type { Context } from "../interpret/context.js";
import { wrongType } from "../interpret/wrong-type.js";
import { type Answer, answer } from "../issues/answer.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { JsonSource } from "../json/encoding.js";
import type { ReadOptions } from "../json/options.js";
import type { Place } from "../json/source.js";
import { Journal } from "../merge/commit.js";
import { merge } from "../merge/merge.js";
import type { Env } from "../plan/host.js";
import { readingContext, withDocument } from "./document.js";
import { checkOptions, type MergeOptions } from "./options.js";
import { contextFor, type Prepared } from "./prepare.js";
import { textIn } from "./text.js";

function mergePatch(
  plan: Prepared,
  current: unknown,
  patch: unknown,
  options: MergeOptions | undefined,
  cx: Context,
  at?: Place,
): Outcome {
  if (patch === undefined) return wrongType(plan.root, "patch", patch);
  cx.patching = true;
  const journal = options?.inPlace ? new Journal() : undefined;
  return after(
    merge(plan.root, { stored: current, patch, depth: 0, at, cx, journal, memo: undefined }),
    (merged) => (journal && !(merged instanceof Failed) ? journal.commit(merged) : merged),
  );
}

/** Merges wire data into a decoded value. */
export function mergeValue(
  plan: Prepared,
  current: unknown,
  patch: unknown,
  options?: MergeOptions,
  env: Env = {},
): Answer {
  if (options) checkOptions(options);
  return answer(() => mergePatch(plan, current, patch, options, contextFor(plan, env)));
}

/** Reads JSON text and merges it into a decoded value. */
export function mergeText(
  plan: Prepared,
  current: unknown,
  input: JsonSource,
  options?: ReadOptions & MergeOptions,
  env: Env = {},
): Answer {
  const cx = readingContext(plan, options, env);
  const text = textIn(input, options);
  return withDocument(plan, text, options, cx, (patch, at) =>
    mergePatch(plan, current, patch, options, cx, at),
  );
}
