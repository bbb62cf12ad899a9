import type { Context } from "../interpret/context.js";
import { isAboutDepth } from "../issues/depth.js";
import { REFUSED } from "../issues/outcome.js";
import { scanDocument, scanValue } from "../json/scan-values.js";
import type { Scanner } from "../json/scanner.js";
import type { Source } from "../json/source.js";
import { AWAITS, CALLS, facts } from "../plan/facts.js";
import type { Env } from "../plan/host.js";
import type { Node } from "../plan/node.js";
import { decoderOf } from "./decode.js";
import { Program } from "./program.js";
import { readerOf } from "./read.js";
import type { OnValue } from "./runtime.js";
import { INTERPRETED_CALLS, LONG_TEXT } from "./warm-up.js";
import { writeSome } from "./write.js";

type OnText = (scanner: Scanner, at: number, depth: number, cx: Context) => unknown;
export type Method<Options> = (input: unknown, options?: Options) => unknown;
type MakeMethod = <Options>(
  context: () => Context,
  accepted: (value: unknown) => unknown,
  otherwise: Method<Options>,
) => Method<Options>;

/** Set for good by the first refusal, since a browser reports each attempt as a violation. */
let forbidden = false;

/** Code that is generated once it has been asked for often enough. */
class Tier<Code> {
  private code: Code | undefined;
  private calls = 0;

  constructor(private readonly entry: (program: Program) => string) {}

  get(atOnce = false): Code | undefined {
    if (this.code || (this.calls++ < INTERPRETED_CALLS && !atOnce)) return this.code;
    const program = new Program();
    const source = program.source(this.entry(program));
    try {
      this.code = new Function("constants", source)(program.constants());
    } catch (error) {
      // A mistake in an emitter must show; runtimes refuse with errors of several other kinds.
      if (error instanceof SyntaxError) throw error;
      forbidden = true;
    }
    return this.code;
  }
}

/** A `MakeMethod`. It is generated too, so that its call of the decoder has one target, which the engine can inline. */
function methodMaker(p: Program, decoder: string, freshContext: boolean): string {
  return `(context,accepted,otherwise)=>{const shared=context();return(input,options)=>{
    if(options===undefined)try{
      const v=${decoder}(input,0,${freshContext ? "context()" : "shared"});
      if(v!==${p.refused})return accepted(v)
    }catch(error){if(!${p.use(isAboutDepth)}(error))throw error}
    return otherwise(input,options)}}`;
}

/** Runs generated code on a value. Depth is one more reason to hand over to the reference. */
function attempt(code: OnValue | undefined | false, value: unknown, cx: Context): unknown {
  try {
    return code ? code(value, 0, cx) : REFUSED;
  } catch (error) {
    if (isAboutDepth(error)) return REFUSED;
    throw error;
  }
}

/** The generated code of one plan. Each operation returns REFUSED if the call must go to the reference. */
export class Accelerator {
  private readonly decodes: Tier<{
    decoder: OnValue;
    method: MakeMethod;
  }>;
  private readonly reads: Tier<OnText>;
  private readonly writes: Tier<OnValue>;
  private readonly facts: number;

  constructor(
    root: Node,
    private readonly allowed: () => boolean,
  ) {
    this.facts = facts(root);
    this.decodes = new Tier((p) => {
      const decoder = decoderOf(p, root);
      // Only callbacks leave anything behind in a context.
      return `{decoder:${decoder},method:${methodMaker(p, decoder, !!(this.facts & CALLS))}}`;
    });
    this.reads = new Tier((p) => readerOf(p, root));
    this.writes = new Tier((p) => p.functionOf(writeSome, root));
  }

  decode(input: unknown, cx: Context, env: Env): unknown {
    return attempt(this.serves(env) && this.decodes.get()?.decoder, input, cx);
  }

  method<Options>(
    context: () => Context,
    accepted: (value: unknown) => unknown,
    otherwise: Method<Options>,
  ): Method<Options> | undefined {
    return this.serves({ async: false })
      ? this.decodes.get()?.method(context, accepted, otherwise)
      : undefined;
  }

  read(text: string, cx: Context, env: Env): unknown {
    const reader = this.serves(env) && this.reads.get(text.length >= LONG_TEXT);
    return reader ? scanDocument(text, cx.maxDepth, reader, cx) : REFUSED;
  }

  /** The value of a text, for the interpreter. It needs no generated code. */
  scan(source: Source, cx: Context): unknown {
    return scanDocument(source.text, cx.maxDepth, scanValue, () => source);
  }

  write(value: unknown, cx: Context, env: Env): unknown {
    return attempt(this.serves(env) && this.writes.get(), value, cx);
  }

  /** Generated code can't wait, so it serves an async call only if no callback could return a promise. */
  private serves(env: Env): boolean {
    const unfit = env.async === false ? 0 : AWAITS;
    return (
      !(this.facts & unfit) && !forbidden && !env.skipChecks && !env.jitless && !env.inPlan && this.allowed()
    );
  }
}
