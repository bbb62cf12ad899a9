import { joined } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { type Answer, answer } from "../issues/answer.js";
import type { Env } from "../plan/host.js";
import { contextFor, type Prepared } from "./prepare.js";

const BACKWARD = { direction: "backward" } as const;

export function encodingContext(plan: Prepared, env: Env): Context {
  const cx = contextFor(plan, env.direction === "backward" ? env : joined(env, BACKWARD));
  cx.trials = new Map();
  return cx;
}

/** Checks a decoded value, and turns it into wire data. */
export const encode = (plan: Prepared, value: unknown, env: Env = {}): Answer =>
  answer(() => run(plan.root, value, encodingContext(plan, env), 0));
