import type { Context } from "../interpret/context.js";
import { type Answer, accept } from "../issues/answer.js";
import { isAboutDepth } from "../issues/depth.js";
import { Failed, Pending, REFUSED } from "../issues/outcome.js";
import { SMALL_TEXT } from "../json/characters.js";
import { type ReadOptions, type WriteOptions, waives } from "../json/options.js";
import { scanDocument } from "../json/scan-values.js";
import { type Scanner, skipValue } from "../json/scanner.js";
import { scratch } from "../json/scratch.js";
import { Place, Source } from "../json/source.js";
import { writeJson, written } from "../json/write.js";
import { AWAITS, CALLS, facts, OPAQUE } from "../plan/facts.js";
import type { Env } from "../plan/host.js";
import { type Node, unwrap } from "../plan/node.js";
import { functionOf } from "./emit.js";
import { asksOnce, isPrototypeUnchanged } from "./inherited.js";
import { Program, type StepsOf } from "./program.js";
import { readerOf } from "./read.js";
import { needsAtMostDates, needsOnlyValue, parseFor } from "./read-engine.js";
import type { OnValue } from "./runtime.js";
import { INTERPRETED_CALLS, LONG_TEXT } from "./warm-up.js";

type OnText = (scanner: Scanner, at: number, depth: number, cx: Context) => unknown;
export type Method<Options> = (input: unknown, options?: Options) => unknown;
type MakeMethod = <Options>(
  context: () => Context,
  accepted: (value: unknown) => unknown,
  otherwise: Method<Options>,
) => Method<Options>;

/** Whether the runtime forbids `eval`, once that is known. A refusal is final, since a browser reports each as a violation. */
let forbidden: boolean | undefined;

function unlessForbidden(compile: () => unknown): unknown {
  try {
    return compile();
  } catch (error) {
    // A mistake in an emitter must show; runtimes refuse with errors of several other kinds.
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return undefined;
  }
}

/** Returns the code, which it generates once it has been asked for often enough, or `atOnce`. Until then it returns nothing. */
type Tier<Code> = (atOnce?: boolean) => Code | undefined;

function tier<Code>(stepsOf: StepsOf, entry: (program: Program) => string): Tier<Code> {
  let code: Code | undefined;
  let calls = 0;
  return (atOnce) => {
    if (code || (calls++ < INTERPRETED_CALLS && !atOnce)) return code;
    // Writing the source takes milliseconds, so an empty function is tried first.
    forbidden ??= !unlessForbidden(() => new Function(""));
    if (forbidden) return undefined;
    const program = new Program(stepsOf);
    code = unlessForbidden(program.link(entry(program))) as Code | undefined;
    return code;
  };
}

/** A `MakeMethod`. It is generated too, so that its call of the decoder has one target, which the engine can inline. */
const methodMaker = (program: Program, decoder: string): string => `
  (context, accepted, otherwise) => {
    const cx = context();
    return (input, options) => {
      if (options === undefined) {
        try {
          const value = ${decoder}(input, 0, cx);
          if (value !== REFUSED) return accepted(value);
        } catch (error) {
          if (!${program.use(isAboutDepth)}(error)) throw error;
        }
      }
      return otherwise(input, options);
    };
  }`;

/** Runs generated code on a value. An error about depth becomes REFUSED, for the interpreter to report, and for text any error does. */
function attempt(code: OnValue | undefined | false, value: unknown, cx: Context): unknown {
  try {
    return code ? code(value, 0, cx) : REFUSED;
  } catch (error) {
    if (cx.fromText || isAboutDepth(error)) return REFUSED;
    throw error;
  }
}

/** The generated code of one plan. `interpret` does the work of an operation that the code doesn't serve, or refuses. */
export class Accelerator {
  /** Whether a leaf that the host runs may run another plan. */
  readonly mayHoldPlans: boolean;
  private readonly decodes: Tier<[decoder: OnValue, method: MakeMethod]>;
  private readonly reads: Tier<OnText>;
  private readonly encodes: Tier<OnValue>;
  private readonly writes: Tier<OnValue>;
  private readonly assembles: Tier<OnValue>;
  private readonly facts: number;
  /** Whether `JSON.parse` and `JSON.stringify` can serve the plan, with generated code beside them. */
  private readonly suitsEngine: boolean;
  /** The root, such as `z.unknown()`, has no structure that the scanner could read by. */
  private readonly isShapeless: boolean;
  /** Whether a callback has returned a promise. Unknown until the interpreter has served a call that can wait. */
  private waits: boolean | undefined;

  constructor(
    private readonly root: Node,
    private readonly allowed: () => boolean,
    private readonly stepsOf: StepsOf,
  ) {
    this.facts = facts(root);
    this.mayHoldPlans = !!(this.facts & OPAQUE);
    this.suitsEngine = needsAtMostDates(root);
    this.isShapeless = this.facts >= 0 && ["leaf", "intersection"].includes(unwrap(root).kind);
    this.decodes = tier(stepsOf, (program) => {
      const decoder = functionOf(program, root);
      return `[${decoder}, ${methodMaker(program, decoder)}]`;
    });
    this.reads = tier(stepsOf, (program) => readerOf(program.as("recover"), root));
    this.assembles = tier(stepsOf, (program) => functionOf(program.as("assemble"), root));
    this.encodes = tier(stepsOf, (program) => functionOf(program.as("encode"), root));
    this.writes = tier(stepsOf, (program) => functionOf(program.as("write"), root));
  }

  /** The code for a node beneath the root, as if that were a plan of its own. */
  forPart(node: Node): Accelerator {
    return new Accelerator(node, this.allowed, this.stepsOf);
  }

  method<Options>(
    context: () => Context,
    accepted: (value: unknown) => unknown,
    otherwise: Method<Options>,
  ): Method<Options> | undefined {
    return this.serves({ async: false }) ? this.decodes()?.[1](context, accepted, otherwise) : undefined;
  }

  decode(input: unknown, cx: Context, env: Env, interpret: () => Answer): Answer {
    return this.answer(attempt(this.serves(env) && this.decodes()?.[0], input, cx), env, interpret);
  }

  /** Gives REFUSED for the interpreter, as does `write`. */
  encode(value: unknown, cx: Context, env: Env): unknown {
    return attempt(this.serves(env, true) && this.encodes(), value, cx);
  }

  write(value: unknown, space: WriteOptions["space"], cx: Context, env: Env): unknown {
    if (!this.serves(env, true)) return REFUSED;
    // `JSON.stringify` is as quick as joining strings in code, or quicker, but can't write a bigint or raw text.
    if (!space && !this.suitsEngine) return attempt(this.writes(), value, cx) ?? REFUSED;
    const assemble = this.assembles();
    if (!assemble) return REFUSED;
    const write: OnValue = () => {
      const { unfit } = written;
      const json = assemble(value, 0, cx);
      return json === REFUSED || json === undefined
        ? REFUSED
        : writeJson(json, space, cx.writing?.order, written.unfit === unfit);
    };
    return attempt(write, value, cx);
  }

  read(
    text: string,
    options: ReadOptions | undefined,
    cx: Context,
    env: Env,
    interpret: () => Answer,
  ): Answer {
    return this.answer(this.serves(env) ? this.tryText(text, options, cx) : REFUSED, env, interpret);
  }

  /**
   * The one rule for choosing a reader. The scanner is quicker wherever it can read by the plan and gets its
   * copy of the text cheaply: on Node, and elsewhere for a short text. It alone serves a plan that needs places.
   */
  private prefersEngine(text: string): boolean {
    return (this.isShapeless || (!scratch && text.length > SMALL_TEXT)) && this.suitsEngine;
  }

  private tryText(text: string, options: ReadOptions | undefined, cx: Context): unknown {
    const atOnce = text.length >= LONG_TEXT;
    if (this.prefersEngine(text)) {
      const decoder = this.decodes(atOnce)?.[0];
      if (!decoder) return REFUSED;
      const json = parseFor(this.root, text, options, cx.maxDepth);
      if (json !== REFUSED) {
        cx.hasUnchangedPrototype = asksOnce(this.root) && isPrototypeUnchanged();
        // As after a `preprocess` step, the value has no places of its own, and its dates are still to be read.
        const rereading = !needsOnlyValue(this.root) && Place.root(new Source(text));
        return attempt(decoder, json, rereading ? cx.with({ rereading }) : cx);
      }
    }
    const reader = this.reads(atOnce);
    if (!reader) return REFUSED;
    // The scanner refuses names that these options allow. It must find out before a callback has run.
    const looksAhead =
      this.facts & CALLS &&
      (waives(options, "duplicateKeys", "last") || waives(options, "protoKeys", "keep"));
    const read: OnText = (scanner, at) => {
      const value = looksAhead && skipValue(scanner, at, 0) < 0 ? REFUSED : reader(scanner, at, 0, cx);
      if (!scanner.fault || value === REFUSED) return value;
      return value instanceof Pending ? REFUSED : new Failed(undefined, scanner.fault.issues);
    };
    return scanDocument(text, options, read, cx);
  }

  private answer(value: unknown, env: Env, interpret: () => Answer): Answer {
    if (value instanceof Failed) return { value: undefined, issues: value.issues, malformed: false };
    if (value !== REFUSED && !(value instanceof Pending)) return accept(value);
    const answer =
      value === REFUSED
        ? interpret()
        : value.promise.then(([settled]) => (settled instanceof Failed ? interpret() : accept(settled)));
    if (env.async !== false) this.waits ||= answer instanceof Promise;
    return answer;
  }

  /**
   * Callbacks that wait are mostly costly, and should not run again for input that is refused. So a call that can
   * wait is served only while all have answered at once. Code that encodes can't wait at all.
   */
  private serves(env: Env, encodes = false): boolean {
    const mayWait = env.async !== false && this.facts & AWAITS && (encodes || this.waits !== false);
    return !mayWait && !forbidden && !env.skipChecks && !env.jitless && !env.inPlan && this.allowed();
  }
}
