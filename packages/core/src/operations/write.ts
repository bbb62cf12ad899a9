import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { mustExist } from "../interpret/slot.js";
import { newWriting } from "../interpret/writing.js";
import { type Answer, accept, answer } from "../issues/answer.js";
import { after, Failed } from "../issues/outcome.js";
import { DEFAULT_MAX_DEPTH, type WriteOptions } from "../json/options.js";
import { escapeHtml, writeJson } from "../json/write.js";
import type { Env } from "../plan/host.js";
import { encodingContext } from "./encode.js";
import { checkOptions } from "./options.js";
import type { Prepared } from "./prepare.js";

export function writingContext(plan: Prepared, options: WriteOptions | undefined, env: Env): Context {
  if (options) checkOptions(options);
  const cx = encodingContext(plan, env);
  cx.writing = newWriting();
  cx.maxDepth = options?.maxDepth ?? DEFAULT_MAX_DEPTH;
  return cx;
}

/** Encodes a value and writes it as JSON text. */
export function write(plan: Prepared, value: unknown, options?: WriteOptions, env: Env = {}): Answer {
  const cx = writingContext(plan, options, env);
  const finish = (text: string): string => (options?.escapeHtml ? escapeHtml(text) : text);
  const text = plan.code?.write(value, options?.space, cx, env);
  if (typeof text === "string") return accept(finish(text));
  return answer(() =>
    after(mustExist(run(plan.root, value, cx, 0)), (json) =>
      json instanceof Failed ? json : finish(writeJson(json, options?.space, cx.writing?.order)),
    ),
  );
}
