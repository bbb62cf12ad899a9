import type { Outcome } from "../issues/outcome.js";
import { DEFAULT_MAX_DEPTH, type ReadOptions } from "../json/options.js";
import type { Place } from "../json/source.js";
import type { Dialect, Env } from "../plan/host.js";
import type { LeafNode, Node, UnionNode } from "../plan/node.js";
import type { Budget } from "./budget.js";
import type { Conversions } from "./conversions.js";
import type { Runners } from "./runner.js";
import type { TextRules } from "./text-rules.js";

/** What encoding needs of the writer. It is handed in, so that a program that never writes doesn't hold it. */
export interface Writing {
  /** The order of members, where an object would lose it. */
  readonly order: Map<object, string[]>;
  /** Set inside a union in which another option could read a long number back as a bigint. */
  readonly isRivalled: boolean;
  /** What is written for a leaf's valid value. */
  readonly leaf: (node: LeafNode, value: unknown, cx: Context, depth: number) => Outcome;
  /** The context for the options of a union, each of which must be read back as itself. */
  readonly amongOptions: (node: UnionNode, cx: Context) => Context;
  /** Writes an encoded value as text, and has the node read that. */
  readonly readBack: (node: Node, json: unknown, cx: Context, depth: number) => Outcome;
  readonly constrains: TextRules["constrains"];
}

export interface Remembered {
  readonly outcome: Outcome;
  readonly conversions: Conversions | undefined;
}

/** The state of one run of a plan. */
export class Context {
  readonly encoding: boolean;
  maxDepth: number = DEFAULT_MAX_DEPTH;
  maxIssues: number = Number.POSITIVE_INFINITY;
  /** Set if the input is text. */
  fromText: TextRules | undefined = undefined;
  /** Set after a callback such as `preprocess`: the place in the text that it was given. The values inside may have moved. */
  rereading: Place | undefined = undefined;
  /** Set inside a union whose options may compete for a date-time or a long integer. */
  conversions: Conversions | undefined = undefined;
  /** When encoding: a node whose check has failed. Its pipes then stop before they convert, as in Zod. */
  halted: Node | undefined = undefined;
  /** The options that the text was read with. */
  reading: ReadOptions | undefined = undefined;
  /** The input was read from text with `protoKeys: "keep"`. */
  keepsProto = false;
  /** For generated code: objects are known to inherit no name but those that they did at first. */
  hasUnchangedPrototype = false;
  /** Is called in place of each node. It runs the node itself by passing `bare: false` to `run`. */
  intercept: ((node: Node, input: unknown, cx: Context, depth: number, at?: Place) => Outcome) | undefined =
    undefined;
  /** The input is a patch, which no catch may rescue. */
  patching = false;
  /** Set inside an intersection that settles afterwards which side each member belongs to. */
  settlesSides = false;
  /** Set when the encoded value will be written. */
  writing: Writing | undefined = undefined;
  /** Outcomes by lazy node and input, kept while several options may read the same input. */
  memo: Map<Node, Map<unknown, Remembered>> | undefined = undefined;

  /** Set with `memo`, and kept where that is dropped. */
  budget: Budget | undefined = undefined;
  /** The memo of the trial runs that precede checks when encoding, which would otherwise repeat at each level. */
  trials: Context["memo"] = undefined;
  /** The callbacks that have not answered yet. */
  readonly pending = { count: 0 };
  /** The unsafe numbers of the text so far. From it a union learns that an option has met one before that has settled. */
  readonly unsafeNumbers = { count: 0 };

  constructor(
    public env: Env,
    readonly dialect: Dialect,
    /** These take the place of the runners that shapes carry. */
    readonly runners?: Runners,
  ) {
    this.encoding = env.direction === "backward";
  }

  with(changes: Partial<Context>): Context {
    return Object.assign(new Context(this.env, this.dialect), this, changes);
  }

  /** A new run of the same plan, with other settings and none of this one's state. */
  afresh(settings: Env): Context {
    return new Context({ ...this.env, ...settings }, this.dialect, this.runners);
  }

  /** For a run that only tells whether a value has the right type: it has no checks, and writes nothing. */
  trial(): Context {
    return this.with({ env: { ...this.env, skipChecks: true }, writing: undefined, memo: this.trials });
  }
}
