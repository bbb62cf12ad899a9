// Decodes parts of a text. The "meaning" of a part is the text that `stringify` would write for its value, so that
// values can be compared as text: under `z.object({ a: z.number() })`, `{ "x": 0, "a": 1.0 }` means `{"a":1}`.

import { type Members, setOwn } from "../base/values.js";
import { run } from "../interpret/run.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { blankComments } from "../json/comments.js";
import type { ReadOptions } from "../json/options.js";
import { Reader } from "../json/reader.js";
import { Place } from "../json/source.js";
import { writeJson, writeString } from "../json/write.js";
import { kindsOf, overlapsDecoded, overlapsOnWire } from "../plan/kinds.js";
import type { Node, UnionNode } from "../plan/node.js";
import { type Binding, bindingOf, whenMissing } from "./binding.js";
import { type Guide, type Layout, layoutOf } from "./layout.js";
import { type Probe, UNREADABLE } from "./probe.js";
import { Span } from "./span.js";
import { type Steps, settled, tried } from "./steps.js";

/** A written value, `undefined` for one that is left out, or UNREADABLE. */
export type Meaning = Span | undefined | typeof UNREADABLE;

export interface TextLayout extends Layout {
  /** True if the container means just what its entries do, each by itself. */
  readonly isPlain: boolean;
  /** True if a callback gets the container, and may put its entries elsewhere. */
  readonly converts: boolean;
}

const isDecidedByKind = (node: UnionNode): boolean => !overlapsOnWire(node) && !overlapsDecoded(node);

const TRANSPARENT: ReadonlySet<Node["kind"]> = /* @__PURE__ */ new Set([
  "object",
  "record",
  "array",
  "tuple",
  "tagged",
  "intersection",
  "lazy",
  "scope",
  "optional",
  "nullable",
  "nonoptional",
  "readonly",
  "default",
  "prefault",
] as const);

/** Whether a node leaves a container's meaning to its entries, or to the node inside it. */
function isTransparent(node: Node): boolean {
  if (node.checks?.some((layer) => layer.rewrites)) return false;
  if (node.kind === "union") return isDecidedByKind(node);
  return node.kind === "leaf" ? node.type === "unknown" : TRANSPARENT.has(node.kind);
}

export class Reading {
  private readonly options: ReadOptions;

  constructor(
    readonly probe: Probe,
    options: ReadOptions | undefined,
    private readonly quickMeaning?: (node: Node, span: Span) => Span | undefined,
  ) {
    // The source has passed the caller's rules, and what the plan wrote needs none.
    this.options = { ...options, protoKeys: "keep" };
  }

  *meaningOf(node: Node, span: Span): Steps<Meaning> {
    return (
      this.quickMeaning?.(node, span) ??
      this.written(yield* this.probe.encoded(node, this.decode(node, span)))
    );
  }

  /** The same for a new text in the source's syntax. */
  meaningOfText(node: Node, text: string): Steps<Meaning> {
    return this.meaningOf(node, Span.of(this.options.syntax === "jsonc" ? blankComments(text) : text));
  }

  /** The decoded value, or `Failed`. */
  valueOf(node: Node, span: Span): Steps<Outcome> {
    return settled(this.decode(node, span));
  }

  /** For an object that fails its schema: the members that pass theirs. `{"a":1,"b":"?"}` may give `{"a":1}`. */
  *remainsOf(node: Node, span: Span): Steps<Span> {
    if (span.kind !== "object") return span;
    const layout = yield* this.layoutOf(node, span);
    const members: string[] = [];
    for (const member of span.entries) {
      const binding = bindingOf(layout, member.name, this.probe);
      const meaning = binding && (yield* this.meaningOf(binding.node, member));
      if (binding && meaning instanceof Span) members.push(`${writeString(binding.name)}:${meaning.text}`);
    }
    return Span.of(`{${members}}`);
  }

  *whenMissing(layout: Layout, binding: Binding): Steps<Meaning> {
    return this.written(yield* whenMissing(layout, binding, this.probe));
  }

  *layoutOf(root: Node, span: Span): Steps<TextLayout> {
    let [isPlain, converts] = [true, false];
    const guide: Guide = (node) => {
      isPlain &&= isTransparent(node);
      converts ||= node.kind !== "union" && !isTransparent(node);
      // In `z.unknown().pipe(schema)`, it is `schema` that reads the entries.
      if (node.kind === "pipe" && !node.decode && node.input.kind === "leaf" && node.input.type === "unknown")
        return node.output;
      if (node.kind !== "union") return node;
      const options = node.options.filter((option) => kindsOf(option, false)?.includes(span.kind) ?? true);
      return options.length > 1 ? this.firstToAccept(options, span) : options[0];
    };
    const { parts, tags, shares } = yield* layoutOf(root, () => this.outline(span), this.probe, guide);
    // A member that one side of an intersection keeps is read by both, so it has no meaning by itself.
    const keepsNothing = (part: Node): boolean =>
      part.kind === "object" && (part.unknown === "strip" || part.unknown === "reject");
    return {
      parts,
      tags,
      shares,
      converts,
      isPlain: isPlain && !shares.length && (parts.length === 1 || parts.every(keepsNothing)),
    };
  }

  private firstToAccept([option, ...others]: readonly Node[], span: Span): ReturnType<Guide> {
    const next = (outcome: Outcome): Outcome =>
      outcome instanceof Failed ? this.firstToAccept(others, span) : option;
    return option && (after(this.decode(option, span), next) as ReturnType<Guide>);
  }

  private decode(node: Node, span: Span): Outcome {
    const at = new Place(span.source, span.start);
    return tried(() => run(node, this.dataOf(span), this.probe.decoding, 0, at));
  }

  private dataOf({ source, start }: Span): unknown {
    return new Reader(source, this.options, start).read(true);
  }

  /** An object's data as far as tags go: its names, and the values that are scalars. */
  private outline(span: Span): unknown {
    if (span.kind !== "object") return undefined;
    const members: Members = {};
    for (const member of span.entries)
      setOwn(members, member.name, member.kind === "scalar" ? this.dataOf(member) : {});
    return members;
  }

  private written(data: unknown): Meaning {
    if (data === undefined || data === UNREADABLE) return data as Meaning;
    return Span.of(writeJson(data, "", this.probe.encoding.writing?.order));
  }
}
