import type { Accelerator } from "../generate/accelerator.js";
import { Context } from "../interpret/context.js";
import type { Runners } from "../interpret/runner.js";
import { explore } from "../plan/explore.js";
import type { Dialect, Env } from "../plan/host.js";
import type { Node } from "../plan/node.js";
import { Resolver } from "../plan/resolve.js";
import type { Shape } from "../plan/shape.js";

/** A shape that is ready for the operations. */
export interface Prepared {
  readonly root: Node;
  readonly dialect: Dialect;
  /** Generated code, if `accelerate` has allowed it. */
  readonly code: Accelerator | undefined;
  readonly runners?: Runners;
}

/** Throws if the shape can't work. */
export function prepare(shape: Shape, dialect: Dialect = {}): Prepared {
  const root = new Resolver().node(shape, {});
  explore(root);
  return { root, dialect, code: undefined };
}

export const contextFor = ({ code, dialect, runners }: Prepared, env: Env): Context =>
  new Context(
    code?.mayHoldPlans && !env.inPlan ? Object.assign({ inPlan: true }, env) : env,
    dialect,
    runners,
  );
