// Generated code answers with a value or with REFUSED, and never with an issue.
//
// Every function takes `depth` and the context `cx`, and sees the members of RUNTIME by their names. An
// emitter returns statements that turn the variable called `target` into the result, or return REFUSED.
// Nothing of the user's enters the source except through `literal`: other values are passed in, by `use`.

import type { Callback, Env } from "../plan/host.js";
import type { Layer, LeafNode, Node } from "../plan/node.js";
import { RUNTIME } from "./runtime.js";

/** The depth of a container's children. */
export const DEEPER = "depth + 1";

export const each = <Item>(items: readonly Item[], emit: (item: Item, i: number) => string): string =>
  items.map(emit).join("");

/**
 * What code does with a value. `"write"` encodes it into JSON text, or into `undefined` for nothing.
 * `"assemble"` encodes it into what `writeJson` takes.
 * `"trial"` encodes it without checks, to see that it has the type that they are written for.
 * `"thorough"` decodes, and calls back after a fault too: see thorough.ts.
 * `"recover"` decodes text, and goes on past a fault: see recover.ts.
 */
export type Mode = "decode" | "thorough" | "recover" | "encode" | "trial" | "write" | "assemble";

/** One of the host's checks, which adds to the issues of a payload or changes its value. */
export interface Step {
  readonly run: (payload: Parameters<Callback>[0], env?: Env) => unknown;
  /** Whether it applies. */
  readonly when?: unknown;
}

/** What the `run` of a layer does, or that of a leaf on a value of its type, as steps that code can call one by one. */
export type StepsOf = (subject: Layer | LeafNode) => readonly Step[] | undefined;

export type Emitter = (program: Program, node: Node, target: string, depth: string) => string;

export class Program {
  readonly encodes: boolean;
  /** The result is bound for text, so it must be something that JSON can hold. */
  readonly writes: boolean;
  /** The result is that text. */
  readonly joins: boolean;

  constructor(
    readonly stepsOf: StepsOf,
    readonly mode: Mode = "decode",
    private readonly constants: Map<unknown, string> = new Map(),
    private readonly functions: Map<string, Map<Node, string>> = new Map(),
    private readonly queue: (() => string)[] = [],
  ) {
    this.encodes = !["decode", "thorough", "recover"].includes(mode);
    this.joins = mode === "write";
    this.writes = this.joins || mode === "assemble";
  }

  /** The same program, for code of another mode. */
  as(mode: Mode): Program {
    return new Program(this.stepsOf, mode, this.constants, this.functions, this.queue);
  }

  /** The name under which the code sees `value`. */
  use(value: unknown): string {
    const name = this.constants.get(value) ?? `constant${this.constants.size}`;
    this.constants.set(value, name);
    return name;
  }

  /** A string as a quoted literal, which the engine can optimise as a property name; other primitives as they are. */
  literal(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    const plain = typeof value === "boolean" || (Number.isFinite(value) && !Object.is(value, -0));
    return plain || value === null ? `(${value})` : this.use(value);
  }

  /** The name of a new constant of the source. */
  declare(purpose: string, expression: () => string): string {
    const name = this.mode + purpose + this.queue.length;
    this.queue.push(() => `const ${name} = ${expression()};`);
    return name;
  }

  /** The name of the function that `body` writes for `node`. There is one for each `purpose`, so recursion ends. */
  function(purpose: string, node: Node, body: () => string, parameters = "value"): string {
    const known = this.functions.get(this.mode + purpose) ?? new Map<Node, string>();
    this.functions.set(this.mode + purpose, known);
    if (!known.has(node))
      known.set(
        node,
        this.declare(purpose, () => `function (${parameters}, depth, cx) { ${body()} }`),
      );
    return known.get(node) as string;
  }

  /** Calls a function of the runtime about `subject`, in the context that this mode stands for. */
  ask(helper: keyof typeof RUNTIME, subject: unknown, target: string, depth = "depth"): string {
    const cx = this.mode === "trial" ? "cx.trial()" : this.mode === "encode" ? "unwritten(cx)" : "cx";
    return `${helper}(${this.use(subject)}, ${target}, ${depth}, ${cx})`;
  }

  /** Finishes the source. The result gives what the expression `entry` does, and throws where `eval` is forbidden. */
  link(entry: string): () => unknown {
    let functions = "";
    for (const write of this.queue) functions += `${write()}\n`;
    const source = `"use strict";
      const { ${Object.keys(RUNTIME)} } = runtime;
      const [${[...this.constants.values()]}] = constants;
      ${functions}
      return ${entry};`;
    return () => new Function("runtime", "constants", source)(RUNTIME, [...this.constants.keys()]);
  }
}
