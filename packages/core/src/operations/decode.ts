import { run } from "../interpret/run.js";
import { type Answer, accept, answer } from "../issues/answer.js";
import { REFUSED } from "../issues/outcome.js";
import type { Env } from "../plan/host.js";
import { contextFor, type Prepared } from "./prepare.js";

/** Decodes wire data. */
export function decode(plan: Prepared, input: unknown, env: Env = {}): Answer {
  const cx = contextFor(plan, env);
  const value = plan.code ? plan.code.decode(input, cx, env) : REFUSED;
  return value === REFUSED ? answer(() => run(plan.root, input, cx, 0)) : accept(value);
}
