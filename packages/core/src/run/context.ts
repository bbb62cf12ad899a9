import type { Dialect, Env } from "../plan/host.js";
import type { Node } from "../plan/node.js";
import type { Source } from "../text/source.js";

export const DEFAULT_MAX_DEPTH = 512;

/** The state of one run of a plan. */
export class Context {
  readonly encoding: boolean;
  maxDepth: number = DEFAULT_MAX_DEPTH;
  maxIssues: number = Number.POSITIVE_INFINITY;
  /** The input is text, and `source` is that text once generated code has needed places in it. */
  fromText = false;
  source: Source | undefined = undefined;
  /** The input was read from text with `protoKeys: "keep"`. */
  keepsProto = false;
  /** The input is a patch, which no catch may rescue. */
  patching = false;
  /** Set when the encoded value will be written: the order of members, where an object would lose it. */
  writing: Map<object, string[]> | undefined = undefined;
  /** Outcomes by lazy node and input, kept while several options may read the same input. */
  memo: Map<Node, Map<unknown, unknown>> | undefined = undefined;

  /** The memo of the trial runs that precede checks when encoding, which would otherwise repeat at each level. */
  trials: Context["memo"] = undefined;
  /** The callbacks that have not answered yet. */
  readonly pending = { count: 0 };

  constructor(
    public env: Env,
    readonly dialect: Dialect,
  ) {
    this.encoding = env.direction === "backward";
  }

  with(changes: Partial<Pick<Context, "env" | "writing" | "memo">>): Context {
    return Object.assign(new Context(this.env, this.dialect), this, changes);
  }
}
