import { run } from "../interpret/run.js";
import type { Answer } from "../issues/answer.js";
import type { JsonSource } from "../json/encoding.js";
import type { ReadOptions } from "../json/options.js";
import type { Env } from "../plan/host.js";
import { readingContext, withDocument } from "./document.js";
import type { Prepared } from "./prepare.js";
import { textIn } from "./text.js";

/** Reads and decodes JSON text. */
export function read(plan: Prepared, input: JsonSource, options?: ReadOptions, env: Env = {}): Answer {
  const cx = readingContext(plan, options, env);
  const text = textIn(input, options);
  const interpret = (): Answer =>
    withDocument(plan, text, options, cx, (json, at) => run(plan.root, json, cx, 0, at));
  return plan.code && typeof text === "string"
    ? plan.code.read(text, options, cx, env, interpret)
    : interpret();
}
