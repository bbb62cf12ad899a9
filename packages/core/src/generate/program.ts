// Generated code answers with a value or with REFUSED, and never with an issue.
//
// Every function takes `d`, the depth, and `cx`, the context. An emitter returns statements that turn
// the variable it is given into the result, or return REFUSED. Nothing of the user's enters the source
// except through `literal`: every other value is passed in, by `use`.

import { isLongEnough } from "../interpret/limits.js";
import { throwTooDeep } from "../issues/depth.js";
import { REFUSED } from "../issues/outcome.js";
import type { Limits } from "../plan/host.js";
import type { LeafNode, Node, TaggedNode } from "../plan/node.js";

export type Emitter = (program: Program, node: Node, v: string, depth: string) => string;

export class Program {
  private readonly used = new Map<unknown, string>();
  private readonly functions = new Map<unknown, Map<Node, string>>();
  private readonly queue: (() => string)[] = [];
  private count = 0;
  readonly refused: string = this.use(REFUSED);
  readonly refuse: string = `return ${this.refused};`;

  /** The name under which the code sees `value`. */
  use(value: unknown): string {
    const name = this.used.get(value) ?? this.name("k");
    this.used.set(value, name);
    return name;
  }

  name(prefix = "v"): string {
    return prefix + this.count++;
  }

  /** A string as a quoted literal, which the engine can optimise as a property name; other primitives as they are. */
  literal(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    const plain =
      typeof value === "boolean" || (Number.isFinite(value) && value !== 0) || Object.is(value, 0);
    return plain ? `(${value})` : this.use(value);
  }

  /** The name of the function that `body` writes for `node`. There is one for each `purpose`, so recursion ends. */
  function(purpose: unknown, node: Node, parameters: string, body: () => string): string {
    const known = this.functions.get(purpose) ?? new Map<Node, string>();
    this.functions.set(purpose, known);
    if (!known.has(node)) {
      const name = this.name("f");
      known.set(node, name);
      // The parentheses have the engine compile it at once, and not parse it a second time at its first call.
      this.queue.push(() => `const ${name}=(function(${parameters},d,cx){${body()}});`);
    }
    return known.get(node) as string;
  }

  /** The function that does to its argument what `emit` writes for `node`. */
  functionOf(emit: Emitter, node: Node): string {
    return this.function(emit, node, "v", () => `${emit(this, node, "v", "d")}return v;`);
  }

  /** Sets `v` to the result of a call that may refuse. */
  attempt(v: string, call: string): string {
    return `if((${v}=${call})===${this.refused})${this.refuse}`;
  }

  /** Calls a function of the runtime about `subject`. */
  ask(helper: unknown, subject: unknown, v: string, depth: string): string {
    return `${this.use(helper)}(${this.use(subject)},${v},${depth},cx)`;
  }

  /** The first statements of a container's function. */
  enter(isWrong: string): string {
    return `if(${isWrong})${this.refuse}if(d>=cx.maxDepth)${this.use(throwTooDeep)}();`;
  }

  /** The body of a function that takes `constants` and returns `entry`. */
  source(entry: string): string {
    let functions = "";
    for (const write of this.queue) functions += `${write()}\n`;
    const bindings = [...this.used.values()].map((name, i) => `${name}=constants[${i}]`);
    return `"use strict";const ${bindings};\n${functions}return ${entry};`;
  }

  constants(): unknown[] {
    return [...this.used.keys()];
  }
}

export const isNoObject = (v: string): string => `typeof ${v}!=="object"||${v}===null||Array.isArray(${v})`;

export function isKind(kind: string, v: string): string {
  if (kind === "object") return `!(${isNoObject(v)})`;
  if (kind === "array") return `Array.isArray(${v})`;
  return kind === "null" ? `${v}===null` : `typeof ${v}==="${kind}"`;
}

/** Up to this many values, comparing one by one beats a look-up. */
export const FEW = 12;

export function isOneOf(p: Program, values: Iterable<unknown>, v: string): string {
  const list = [...values];
  if (list.length > FEW || list.includes(Number.NaN)) return `${p.use(new Set(list))}.has(${v})`;
  return `(${list.map((value) => `${v}===${p.literal(value)}`).join("||") || false})`;
}

/** The test of a leaf's type, if the host refuses everything that fails it. */
export function hasType(p: Program, { type, values }: LeafNode, v: string): string | undefined {
  if (type === "values") return isOneOf(p, values ?? [], v);
  if (type === "number") return `Number.isFinite(${v})`;
  return type === "string" || type === "boolean" || type === "bigint" ? isKind(type, v) : undefined;
}

export function isWithin(p: Program, limits: Limits, v: string): string {
  const { integer, min, max, above, below, minLength, maxLength, patterns = [] } = limits;
  const bounds = [
    [min, ">="],
    [max, "<="],
    [above, ">"],
    [below, "<"],
    [maxLength, ".length<="],
  ] as const;
  const tests = [
    ...(integer ? [`Number.isSafeInteger(${v})`] : []),
    ...bounds.flatMap(([bound, test]) => (bound === undefined ? [] : `${v}${test}${p.literal(bound)}`)),
    ...(minLength
      ? [
          `(${v}.length>=${p.literal(2 * minLength - 1)}||${p.use(isLongEnough)}(${v},${p.literal(minLength)}))`,
        ]
      : []),
    ...patterns.map((pattern) => `${p.use(pattern)}.test(${v})`),
  ];
  return `(${tests.join("&&") || true})`;
}

/** A `switch` that picks the variant for the tag `v` in constant time, and passes over a missing tag. `run` must return. */
export function dispatch(p: Program, v: string, node: TaggedNode, run: (variant: Node) => string): string {
  const cases = [...node.variants].filter(([tag]) => tag !== undefined);
  const few = cases.length <= FEW;
  const subject = few ? v : `${p.use(new Map(cases.map(([tag], i) => [tag, i])))}.get(${v})`;
  return `switch(${subject}){${cases.map(([tag, variant], i) => `case ${few ? p.literal(tag) : i}:${run(variant)}`).join("")}}`;
}
