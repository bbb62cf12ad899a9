import { Accelerator, type Method } from "./generate/accelerator.js";
import { isAboutDepth } from "./generate/runtime.js";
import { Journal } from "./merge/commit.js";
import { merge } from "./merge/merge.js";
import { mustExist } from "./nodes/slot.js";
import type { Dialect, Env, Payload } from "./plan/host.js";
import type { Node } from "./plan/node.js";
import { Resolver } from "./plan/resolve.js";
import type { Shape } from "./plan/shape.js";
import { Context, DEFAULT_MAX_DEPTH } from "./run/context.js";
import { run } from "./run/interpret.js";
import { because, fail, wrongType } from "./run/issues.js";
import { after, Failed, type Outcome, Pending, toPayload } from "./run/outcome.js";
import { type JsonSource, toText, type Undecodable } from "./text/encoding.js";
import { locate } from "./text/locate.js";
import {
  checkOptions,
  DEFAULT_MAX_BYTES,
  DEFAULT_MAX_ISSUES,
  isStrict,
  type MergeOptions,
  type ReadOptions,
  type WriteOptions,
} from "./text/options.js";
import { readExactly } from "./text/reader.js";
import { REFUSED, scanDocument, scanValue } from "./text/scan-values.js";
import { Place, Source } from "./text/source.js";
import { escapeHtml, write } from "./text/write.js";
import { joined } from "./values.js";

/** How a plan is run. */
export interface PlanOptions {
  readonly dialect?: Dialect;
  /** Asked at each call whether generated code may be used. By default it may. */
  readonly generates?: () => boolean;
}

/** A value, or the issues if there are any. */
export interface Result extends Payload {
  /** True if the text was refused before the plan saw it. */
  malformed?: boolean;
}

/** A promise only if a callback returned one. */
export type Answer = Result | Promise<Result>;

const BACKWARD = { direction: "backward" } as const;

const accept = (value: unknown): Result => ({ value, issues: [] });

/** Runs the reference. */
function answer(work: () => Outcome, finish: (settled: Outcome) => Result = toPayload): Answer {
  let outcome: Outcome;
  try {
    outcome = work();
  } catch (error) {
    if (!isAboutDepth(error)) throw error;
    outcome = fail(
      undefined,
      because("too_deep", "Nested deeper than the call stack allows", { continue: false }),
    );
  }
  return outcome instanceof Pending ? outcome.promise.then(([settled]) => finish(settled)) : finish(outcome);
}

/** Runs a quick way, for which depth is one more reason to hand over to the reference. */
function attempt<A, B, C, D>(
  cx: Context,
  quick: (a: A, b: B, c: C, d: D) => unknown,
  a: A,
  b: B,
  c: C,
  d: D,
): unknown {
  try {
    const value = quick(a, b, c, d);
    if (value !== REFUSED) return value;
  } catch (error) {
    if (!isAboutDepth(error)) throw error;
  }
  cx.env = joined(cx.env, { jitless: true });
  return REFUSED;
}

/** A shape that is ready to run. Making one throws if the shape can't work. */
export class Plan {
  readonly root: Node;
  private readonly dialect: Dialect;
  private readonly code: Accelerator;

  constructor(shape: Shape, options: PlanOptions = {}) {
    this.root = new Resolver().node(shape, {});
    this.dialect = options.dialect ?? {};
    this.code = new Accelerator(this.root, options.generates ?? (() => true));
  }

  /** Decodes wire data. */
  decode(input: unknown, env: Env = {}): Answer {
    const cx = new Context(env, this.dialect);
    const decoder = this.code.decoder(env);
    const value = decoder ? attempt(cx, decoder, input, 0, cx, undefined) : REFUSED;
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
    return this.code.method(() => new Context({ async: false }, this.dialect), accepted, otherwise);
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
    const value = reader ? attempt(cx, scanDocument<Context>, text, cx.maxDepth, reader, cx) : REFUSED;
    if (value !== REFUSED) return accept(value);
    return fromText(text, options, cx, (json, at) => run(this.root, json, cx, 0, at));
  }

  /** Encodes a value and writes it as JSON text. */
  write(value: unknown, options?: WriteOptions, env: Env = {}): Answer {
    if (options) checkOptions(options);
    const cx = this.encoding(env);
    cx.writing = new Map();
    const finish = (text: string): string => (options?.escapeHtml ? escapeHtml(text) : text);
    const writer = !options?.space && this.code.writer(env);
    const text = writer ? attempt(cx, writer, value, 0, cx, undefined) : REFUSED;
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
    return answer(() => this.patch(current, patch, options, new Context(env, this.dialect)));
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
    return fromText(text, options, cx, (patch, at) => this.patch(current, patch, options, cx, at));
  }

  private encoding(env: Env): Context {
    return new Context(env.direction === "backward" ? env : joined(env, BACKWARD), this.dialect);
  }

  private reading(options: ReadOptions | undefined, env: Env): Context {
    if (options) checkOptions(options);
    const cx = new Context(env, this.dialect);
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
    return after(merge(this.root, current, patch, { cx, journal }, 0, at), (merged) =>
      journal && !(merged instanceof Failed) ? journal.commit(merged) : merged,
    );
  }
}

/** Reads the whole text, has `use` work on its value, and gives any issues their positions. */
function fromText(
  text: string | Undecodable,
  options: ReadOptions | undefined,
  cx: Context,
  use: (value: unknown, at: Place) => Outcome,
): Answer {
  const source = new Source(typeof text === "string" ? text : text.text);
  let value: unknown = typeof text === "string" ? REFUSED : new Failed(undefined, [text.issue]);
  if (value === REFUSED && isStrict(options))
    value = attempt(cx, scanDocument<() => Source>, source.text, cx.maxDepth, scanValue, () => source);
  if (value === REFUSED) value = readExactly(source, options ?? {});
  const malformed = value instanceof Failed;
  return answer(
    () => (malformed ? value : use(value, Place.root(source))),
    (settled) =>
      settled instanceof Failed
        ? { value: undefined, issues: locate(settled.issues, source, cx.maxIssues), malformed }
        : accept(settled),
  );
}
