import { joined } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { type Answer, accept, answer } from "../issues/answer.js";
import { REFUSED } from "../issues/outcome.js";
import type { Env } from "../plan/host.js";
import { contextFor, type Prepared } from "./prepare.js";

const BACKWARD = { direction: "backward" } as const;

export function encodingContext(plan: Prepared, env: Env): Context {
  const cx = contextFor(plan, env.direction === "backward" ? env : joined(env, BACKWARD));
  cx.trials = new Map();
  return cx;
}

/** Checks a decoded value, and turns it into wire data. */
export function encode(plan: Prepared, value: unknown, env: Env = {}): Answer {
  const cx = encodingContext(plan, env);
  const json = plan.code ? plan.code.encode(value, cx, env) : REFUSED;
  return json === REFUSED ? answer(() => run(plan.root, value, cx, 0)) : accept(json);
}
