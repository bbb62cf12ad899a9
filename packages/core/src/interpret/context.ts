import type { Outcome } from "../issues/outcome.js";
import { DEFAULT_MAX_DEPTH } from "../json/options.js";
import type { Source } from "../json/source.js";
import type { Dialect, Env } from "../plan/host.js";
import type { Node } from "../plan/node.js";

/** What encoding needs of the writer. It is handed in, so that a program that never writes doesn't hold it. */
export interface Writing {
  /** The order of members, where an object would lose it. */
  readonly order: Map<object, string[]>;
  readonly toJsonValue: (value: unknown, depth: number, maxDepth: number) => Outcome;
}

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
  /** Set when the encoded value will be written. */
  writing: Writing | undefined = undefined;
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
