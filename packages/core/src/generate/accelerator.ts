import { AWAITS, ENDLESS, facts } from "../plan/facts.js";
import type { Env } from "../plan/host.js";
import type { Node } from "../plan/node.js";
import type { Context } from "../run/context.js";
import type { Scanner } from "../text/scanner.js";
import { decode } from "./decode.js";
import { Program } from "./program.js";
import { readerOf } from "./read.js";
import { writeSome } from "./write.js";

type OnValue = (value: unknown, depth: number, cx: Context) => unknown;
type OnText = (scanner: Scanner, at: number, depth: number, cx: Context) => unknown;

/** Set for good by the first refusal, since a browser reports each attempt as a violation. */
let forbidden = false;

function build<Code>(entry: (program: Program) => string): Code | undefined {
  const program = new Program();
  const source = program.source(entry(program));
  try {
    return new Function("constants", source)(program.constants()) as Code;
  } catch (error) {
    // A mistake in an emitter must show; runtimes refuse with errors of several other kinds.
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return undefined;
  }
}

/** The generated code of one plan. Each part is made when it is first asked for. */
export class Accelerator {
  private decodes: OnValue | undefined;
  private reads: OnText | undefined;
  private writes: OnValue | undefined;
  private readonly facts: number;

  constructor(
    private readonly root: Node,
    private readonly allowed: (env: Env) => boolean,
  ) {
    this.facts = facts(root);
  }

  decoder(env: Env): OnValue | undefined {
    if (!this.serves(env)) return undefined;
    this.decodes ??= build((p) => p.functionOf(decode, this.root));
    return this.decodes;
  }

  reader(env: Env): OnText | undefined {
    if (!this.serves(env)) return undefined;
    this.reads ??= build((p) => readerOf(p, this.root));
    return this.reads;
  }

  writer(env: Env): OnValue | undefined {
    if (!this.serves(env)) return undefined;
    this.writes ??= build((p) => p.functionOf(writeSome, this.root));
    return this.writes;
  }

  /** Generated code can't wait, so it serves an async call only if no callback could return a promise. */
  private serves(env: Env): boolean {
    const unfit = env.async === false ? ENDLESS : ENDLESS | AWAITS;
    return !(this.facts & unfit) && !forbidden && !env.skipChecks && this.allowed(env);
  }
}
