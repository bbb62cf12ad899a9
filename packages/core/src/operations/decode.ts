import { run } from "../interpret/run.js";
import { type Answer, answer } from "../issues/answer.js";
import type { Env } from "../plan/host.js";
import { contextFor, type Prepared } from "./prepare.js";

/** Decodes wire data. */
export function decode(plan: Prepared, input: unknown, env: Env = {}): Answer {
  const cx = contextFor(plan, env);
  const interpreted = (): Answer => answer(() => run(plan.root, input, cx, 0));
  return plan.code ? plan.code.decode(input, cx, env, interpreted) : interpreted();
}
