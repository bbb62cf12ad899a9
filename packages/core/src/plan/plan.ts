import { Journal } from "../merge/commit.js";
import { merge } from "../merge/merge.js";
import { mustExist } from "../nodes/slot.js";
import { Context, DEFAULT_MAX_DEPTH } from "../run/context.js";
import { run } from "../run/interpret.js";
import { fail, tooDeepIssue, wrongType } from "../run/issues.js";
import { after, Failed, type Outcome, Pending, toPayload } from "../run/outcome.js";
import { type JsonSource, toText } from "../text/encoding.js";
import { locate } from "../text/locate.js";
import {
  checkOptions,
  DEFAULT_MAX_BYTES,
  DEFAULT_MAX_ISSUES,
  type MergeOptions,
  type ReadOptions,
  type WriteOptions,
} from "../text/options.js";
import { readExactly } from "../text/reader.js";
import { Place, Source } from "../text/source.js";
import { escapeHtml, write } from "../text/write.js";
import { facts } from "./facts.js";
import type { Dialect, Env, Payload } from "./host.js";
import type { Node } from "./node.js";
import { Resolver } from "./resolve.js";
import type { Shape } from "./shape.js";

/** How a plan is run. */
export interface PlanOptions {
  readonly dialect?: Dialect;
  /** Asked before each call whether generated code may be used. By default it may. */
  readonly generates?: (env: Env) => boolean;
}

/** A value, or the issues if there are any. */
export interface Result extends Payload {
  /** True if the text was refused before the plan saw it. */
  malformed?: boolean;
}

/** A promise only if a callback returned one. */
export type Answer = Result | Promise<Result>;

const answer = (outcome: Outcome, finish: (settled: Outcome) => Result = toPayload): Answer =>
  outcome instanceof Pending ? outcome.promise.then(([settled]) => finish(settled)) : finish(outcome);

/** Turns an overflow of the engine's stack, which a raised `maxDepth` allows, into an issue. */
function withinStack(cx: Context, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && /call stack|too much recursion/.test(error.message))) throw error;
    return fail(undefined, {
      ...tooDeepIssue(cx.maxDepth),
      $detail: "Nested deeper than the call stack allows",
    });
  }
}

/** A shape that is ready to run. Making one throws if the shape can't work. */
export class Plan {
  readonly root: Node;
  private readonly dialect: Dialect;

  constructor(shape: Shape, options: PlanOptions = {}) {
    this.root = new Resolver().node(shape, {});
    this.dialect = options.dialect ?? {};
    facts(this.root);
  }

  /** Decodes wire data. */
  decode(input: unknown, env: Env = {}): Answer {
    return answer(run(this.root, input, new Context(env, this.dialect), 0));
  }

  /** Checks a decoded value, and turns it into wire data. */
  encode(value: unknown, env: Env = {}): Answer {
    return answer(run(this.root, value, this.encoding(env), 0));
  }

  /** Reads and decodes JSON text. */
  read(source: JsonSource, options?: ReadOptions, env: Env = {}): Answer {
    return this.fromText(source, options, env, (value, cx, at) => run(this.root, value, cx, 0, at));
  }

  /** Encodes a value and writes it as JSON text. */
  write(value: unknown, options?: WriteOptions, env: Env = {}): Answer {
    if (options) checkOptions(options);
    const cx = this.encoding(env);
    cx.writing = new Map();
    const outcome = after(mustExist(run(this.root, value, cx, 0)), (json) => {
      if (json instanceof Failed) return json;
      const text = write(json, options?.space, cx.writing);
      return options?.escapeHtml ? escapeHtml(text) : text;
    });
    return answer(outcome);
  }

  /** Merges wire data into a decoded value. */
  merge(current: unknown, patch: unknown, options?: MergeOptions, env: Env = {}): Answer {
    if (options) checkOptions(options);
    return answer(this.patch(current, patch, options, new Context(env, this.dialect)));
  }

  /** Reads JSON text and merges it into a decoded value. */
  mergeText(
    current: unknown,
    source: JsonSource,
    options?: ReadOptions & MergeOptions,
    env: Env = {},
  ): Answer {
    return this.fromText(source, options, env, (patch, cx, at) =>
      this.patch(current, patch, options, cx, at),
    );
  }

  private encoding(env: Env): Context {
    return new Context(env.direction === "backward" ? env : { ...env, direction: "backward" }, this.dialect);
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
    return after(merge(this.root, current, patch, { cx, journal }, 0, at), (merged) =>
      journal && !(merged instanceof Failed) ? journal.commit(merged) : merged,
    );
  }

  private fromText(
    input: JsonSource,
    options: ReadOptions | undefined,
    env: Env,
    use: (value: unknown, cx: Context, at: Place) => Outcome,
  ): Answer {
    if (options) checkOptions(options);
    const cx = new Context(env, this.dialect);
    cx.maxDepth = options?.maxDepth ?? DEFAULT_MAX_DEPTH;
    cx.maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
    cx.keepsProto = options?.protoKeys === "keep";
    const text = toText(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
    const source = new Source(typeof text === "string" ? text : text.text);
    const value =
      typeof text === "string" ? readExactly(source, options ?? {}) : new Failed(undefined, [text.issue]);
    const malformed = value instanceof Failed;
    return answer(malformed ? value : withinStack(cx, () => use(value, cx, Place.root(source))), (settled) =>
      settled instanceof Failed
        ? { value: undefined, issues: locate(settled.issues, source, cx.maxIssues), malformed }
        : { value: settled, issues: [] },
    );
  }
}
