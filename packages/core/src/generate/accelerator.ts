import type { Context } from "../interpret/context.js";
import { type Answer, accept } from "../issues/answer.js";
import { isAboutDepth } from "../issues/depth.js";
import { Failed, Pending, REFUSED } from "../issues/outcome.js";
import { parseNatively } from "../json/native.js";
import type { ReadOptions, WriteOptions } from "../json/options.js";
import { scanDocument, scanValue } from "../json/scan-values.js";
import { type Scanner, skipValue } from "../json/scanner.js";
import type { Source } from "../json/source.js";
import { writeJson, written } from "../json/write.js";
import { AWAITS, CALLS, EMBEDS, facts, OPAQUE, READS_TEXT } from "../plan/facts.js";
import type { Env } from "../plan/host.js";
import { type Node, unwrap } from "../plan/node.js";
import { functionOf } from "./emit.js";
import { js, Program, type StepsOf } from "./program.js";
import { readerOf } from "./read.js";
import type { OnValue } from "./runtime.js";
import { INTERPRETED_CALLS, LONG_TEXT } from "./warm-up.js";

type OnText = (scanner: Scanner, at: number, depth: number, cx: Context) => unknown;
export type Method<Options> = (input: unknown, options?: Options) => unknown;
type MakeMethod = <Options>(
  context: () => Context,
  accepted: (value: unknown) => unknown,
  otherwise: Method<Options>,
) => Method<Options>;

/** Once a text has proved to suit the engine better, it reads or writes this many before code has another try. */
const ENGINE_CALLS = 100;

/** Set for good by the first refusal, since a browser reports each attempt as a violation. */
let forbidden = false;

/** Code that is generated once it has been asked for often enough. */
type Tier<Code> = (atOnce?: boolean) => Code | undefined;

function tier<Code>(stepsOf: StepsOf, entry: (program: Program) => string): Tier<Code> {
  let code: Code | undefined;
  let calls = 0;
  return (atOnce) => {
    if (code || (calls++ < INTERPRETED_CALLS && !atOnce)) return code;
    const program = new Program(stepsOf);
    const compile = program.link(entry(program));
    try {
      code = compile() as Code;
    } catch (error) {
      // A mistake in an emitter must show; runtimes refuse with errors of several other kinds.
      if (error instanceof SyntaxError) throw error;
      forbidden = true;
    }
    return code;
  };
}

/** A `MakeMethod`. It is generated too, so that its call of the decoder has one target, which the engine can inline. */
const methodMaker = (program: Program, decoder: string): string => js`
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

/** Runs generated code on a value. Depth is one more reason to hand over to the reference, and for text any error is. */
function attempt(code: OnValue | undefined | false, value: unknown, cx: Context): unknown {
  try {
    return code ? code(value, 0, cx) : REFUSED;
  } catch (error) {
    if (cx.fromText || isAboutDepth(error)) return REFUSED;
    throw error;
  }
}

/** The generated code of one plan. `reference` does the work of an operation that the code doesn't serve, or refuses. */
export class Accelerator {
  /** Whether a leaf that the host runs may run another plan. */
  readonly mayHoldPlans: boolean;
  private readonly decodes: Tier<[decoder: OnValue, method: MakeMethod]>;
  private readonly reads: Tier<OnText>;
  private readonly encodes: Tier<[encoder: OnValue, writer: OnValue]>;
  private readonly assembles: Tier<OnValue>;
  /** For how many more calls the engine reads the text, and for how many it writes it. */
  private parsing = 0;
  private assembling = 0;
  private readonly facts: number;
  /** The root has no structure to read by. */
  private readonly isShapeless: boolean;
  /** Whether a callback has returned a promise. Unknown until the reference has served a call that can wait. */
  private waits: boolean | undefined;

  constructor(
    root: Node,
    private readonly allowed: () => boolean,
    stepsOf: StepsOf,
  ) {
    this.facts = facts(root);
    this.mayHoldPlans = !!(this.facts & OPAQUE);
    this.isShapeless = this.facts >= 0 && ["leaf", "intersection"].includes(unwrap(root).kind);
    this.decodes = tier(stepsOf, (program) => {
      const decoder = functionOf(program, root);
      return js`[${decoder}, ${methodMaker(program, decoder)}]`;
    });
    this.reads = tier(stepsOf, (program) => readerOf(program.as("recover"), root));
    this.assembles = tier(stepsOf, (program) => functionOf(program.as("assemble"), root));
    this.encodes = tier(
      stepsOf,
      (program) => js`[${functionOf(program.as("encode"), root)}, ${functionOf(program.as("write"), root)}]`,
    );
  }

  method<Options>(
    context: () => Context,
    accepted: (value: unknown) => unknown,
    otherwise: Method<Options>,
  ): Method<Options> | undefined {
    return this.serves({ async: false }) ? this.decodes()?.[1](context, accepted, otherwise) : undefined;
  }

  decode(input: unknown, cx: Context, env: Env, reference: () => Answer): Answer {
    return this.answer(attempt(this.serves(env) && this.decodes()?.[0], input, cx), env, reference);
  }

  /** Gives REFUSED for the reference, as does `write`. */
  encode(value: unknown, cx: Context, env: Env): unknown {
    return attempt(this.serves(env, true) && this.encodes()?.[0], value, cx);
  }

  write(value: unknown, space: WriteOptions["space"], cx: Context, env: Env): unknown {
    if (!this.serves(env, true)) return REFUSED;
    const assemble = (space || this.assembling-- > 0) && this.assembles(!space);
    if (assemble) {
      const write: OnValue = () => {
        const { unfit } = written;
        const json = assemble(value, 0, cx);
        return json === REFUSED || json === undefined
          ? REFUSED
          : writeJson(json, space, cx.writing?.order, written.unfit === unfit);
      };
      return attempt(write, value, cx);
    }
    written.tardy = 0;
    const text = attempt(!space && this.encodes()?.[1], value, cx);
    if (typeof text !== "string") return REFUSED;
    // The engine can't write a bigint or raw text.
    if (written.tardy > text.length / 8 && !(this.facts & READS_TEXT)) this.assembling = ENGINE_CALLS;
    return text;
  }

  read(
    text: string,
    options: ReadOptions | undefined,
    cx: Context,
    env: Env,
    reference: () => Answer,
  ): Answer {
    return this.answer(this.serves(env) ? this.tryText(text, options, cx) : REFUSED, env, reference);
  }

  /** The value of a text, for the interpreter, or REFUSED. It needs no generated code. */
  scan(source: Source, options: ReadOptions | undefined, cx: Context): unknown {
    const value = parseNatively(source.text, cx.maxDepth);
    if (value !== REFUSED) return value;
    const read: OnText = (scanner, at) => scanValue(Object.assign(scanner, { source }), at, 0);
    return scanDocument(source.text, options, read, cx);
  }

  private tryText(text: string, options: ReadOptions | undefined, cx: Context): unknown {
    const atOnce = text.length >= LONG_TEXT;
    if (!(this.facts & (READS_TEXT | EMBEDS)) && (this.isShapeless || this.parsing-- > 0)) {
      const decoder = this.decodes(atOnce)?.[0];
      if (!decoder) return REFUSED;
      const json = parseNatively(text, cx.maxDepth);
      if (json !== REFUSED) return attempt(decoder, json, cx);
    }
    const reader = this.reads(atOnce);
    if (!reader) return REFUSED;
    // The scanner refuses names that these options allow. It must find out before a callback has run.
    const looksAhead =
      this.facts & CALLS && (options?.duplicateKeys === "last" || options?.protoKeys === "keep");
    const read: OnText = (scanner, at) => {
      const value = looksAhead && skipValue(scanner, at, 0) < 0 ? REFUSED : reader(scanner, at, 0, cx);
      if (scanner.left > text.length / 2) this.parsing = ENGINE_CALLS;
      if (!scanner.fault || value === REFUSED) return value;
      return value instanceof Pending ? REFUSED : new Failed(undefined, scanner.fault.issues);
    };
    return scanDocument(text, options, read, cx);
  }

  private answer(value: unknown, env: Env, reference: () => Answer): Answer {
    if (value instanceof Failed) return { value: undefined, issues: value.issues, malformed: false };
    if (value !== REFUSED && !(value instanceof Pending)) return accept(value);
    const answer =
      value === REFUSED
        ? reference()
        : value.promise.then(([settled]) => (settled instanceof Failed ? reference() : accept(settled)));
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
