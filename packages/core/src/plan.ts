import { Accelerator, type Method } from "./generate/accelerator.js";
import type { OnValue } from "./generate/runtime.js";
import { Journal } from "./merge/commit.js";
import { merge } from "./merge/merge.js";
import { mustExist } from "./nodes/slot.js";
import { facts, OPAQUE } from "./plan/facts.js";
import type { Dialect, Env } from "./plan/host.js";
import type { Node } from "./plan/node.js";
import { Resolver } from "./plan/resolve.js";
import type { Shape } from "./plan/shape.js";
import { type Answer, accept, answer } from "./run/answer.js";
import { Context, DEFAULT_MAX_DEPTH } from "./run/context.js";
import { isAboutDepth } from "./run/depth.js";
import { run } from "./run/interpret.js";
import { wrongType } from "./run/issues.js";
import { after, Failed, type Outcome } from "./run/outcome.js";
import { withDocument } from "./text/document.js";
import { type JsonSource, toText } from "./text/encoding.js";
import {
  checkOptions,
  DEFAULT_MAX_BYTES,
  DEFAULT_MAX_ISSUES,
  isStrict,
  type MergeOptions,
  type ReadOptions,
  type WriteOptions,
} from "./text/options.js";
import { REFUSED, scanDocument } from "./text/scan-values.js";
import type { Place } from "./text/source.js";
import { escapeHtml, write } from "./text/write.js";
import { joined } from "./values.js";

/** How a plan is run. */
export interface PlanOptions {
  readonly dialect?: Dialect;
  /** Asked at each call whether generated code may be used. By default it may. */
  readonly generates?: () => boolean;
}

const BACKWARD = { direction: "backward" } as const;

/** Runs generated code on a value. Depth is one more reason to hand over to the reference. */
function attempt(code: OnValue | undefined | false, value: unknown, cx: Context): unknown {
  try {
    return code ? code(value, 0, cx) : REFUSED;
  } catch (error) {
    if (isAboutDepth(error)) return REFUSED;
    throw error;
  }
}

/** A shape that is ready to run. Making one throws if the shape can't work. */
export class Plan {
  readonly root: Node;
  private readonly dialect: Dialect;
  private readonly code: Accelerator;
  private readonly mayHoldPlans: boolean;

  constructor(shape: Shape, options: PlanOptions = {}) {
    this.root = new Resolver().node(shape, {});
    this.mayHoldPlans = !!(facts(this.root) & OPAQUE);
    this.dialect = options.dialect ?? {};
    this.code = new Accelerator(this.root, options.generates ?? (() => true));
  }

  /** Decodes wire data. */
  decode(input: unknown, env: Env = {}): Answer {
    const cx = this.context(env);
    const value = attempt(this.code.decoder(env), input, cx);
    return value === REFUSED ? answer(() => run(this.root, input, cx, 0)) : accept(value);
  }

  /**
   * Generated code that a host can use as its own parsing method, with no call in between, or nothing
   * while there is none. It gives what `accepted` makes of the value. For a call with options, or input
   * that it doesn't accept, it gives what `otherwise` does.
   */
  method<Options>(
    accepted: (value: unknown) => unknown,
    otherwise: Method<Options>,
  ): Method<Options> | undefined {
    return this.code.method(() => this.context({ async: false }), accepted, otherwise);
  }

  /** Checks a decoded value, and turns it into wire data. */
  encode(value: unknown, env: Env = {}): Answer {
    return answer(() => run(this.root, value, this.encoding(env), 0));
  }

  /** Reads and decodes JSON text. */
  read(input: JsonSource, options?: ReadOptions, env: Env = {}): Answer {
    const cx = this.reading(options, env);
    const text = toText(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
    const reader = typeof text === "string" && isStrict(options) && this.code.reader(env, text);
    const value = reader ? scanDocument(text, cx.maxDepth, reader, cx) : REFUSED;
    if (value !== REFUSED) return accept(value);
    return withDocument(text, options, cx, (json, at) => run(this.root, json, cx, 0, at));
  }

  /** Encodes a value and writes it as JSON text. */
  write(value: unknown, options?: WriteOptions, env: Env = {}): Answer {
    if (options) checkOptions(options);
    const cx = this.encoding(env);
    cx.writing = new Map();
    const finish = (text: string): string => (options?.escapeHtml ? escapeHtml(text) : text);
    const text = attempt(!options?.space && this.code.writer(env), value, cx);
    if (text !== REFUSED) return accept(finish(text as string));
    return answer(() =>
      after(mustExist(run(this.root, value, cx, 0)), (json) =>
        json instanceof Failed ? json : finish(write(json, options?.space, cx.writing)),
      ),
    );
  }

  /** Merges wire data into a decoded value. */
  merge(current: unknown, patch: unknown, options?: MergeOptions, env: Env = {}): Answer {
    if (options) checkOptions(options);
    return answer(() => this.patch(current, patch, options, this.context(env)));
  }

  /** Reads JSON text and merges it into a decoded value. */
  mergeText(
    current: unknown,
    input: JsonSource,
    options?: ReadOptions & MergeOptions,
    env: Env = {},
  ): Answer {
    const cx = this.reading(options, env);
    const text = toText(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
    return withDocument(text, options, cx, (patch, at) => this.patch(current, patch, options, cx, at));
  }

  private context(env: Env): Context {
    return new Context(
      this.mayHoldPlans && !env.inPlan ? Object.assign({ inPlan: true }, env) : env,
      this.dialect,
    );
  }

  private encoding(env: Env): Context {
    const cx = this.context(env.direction === "backward" ? env : joined(env, BACKWARD));
    cx.trials = new Map();
    return cx;
  }

  private reading(options: ReadOptions | undefined, env: Env): Context {
    if (options) checkOptions(options);
    const cx = this.context(env);
    cx.fromText = true;
    cx.maxDepth = options?.maxDepth ?? DEFAULT_MAX_DEPTH;
    cx.maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
    cx.keepsProto = options?.protoKeys === "keep";
    return cx;
  }

  private patch(
    current: unknown,
    patch: unknown,
    options: MergeOptions | undefined,
    cx: Context,
    at?: Place,
  ): Outcome {
    if (patch === undefined) return wrongType(this.root, "patch", patch);
    cx.patching = true;
    const journal = options?.inPlace ? new Journal() : undefined;
    return after(merge(this.root, current, patch, { cx, journal, memo: undefined }, 0, at), (merged) =>
      journal && !(merged instanceof Failed) ? journal.commit(merged) : merged,
    );
  }
}
