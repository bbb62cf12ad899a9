// What is true of a node and everything beneath it.
import type { Effects } from "./host.js";
import { children, type LeafNode, type Node, type PipeNode } from "./node.js";

/** May call the user's code. */
export const CALLS = 1;
/** May return a promise. */
export const AWAITS = 2;
/** Needs the source text of a value: a bigint, a date or a raw leaf. */
export const READS_TEXT = 4;
/** Has a lazy node, so it may recur. */
export const LAZY = 8;
/** Has a leaf that the host runs, which may run another plan. */
export const OPAQUE = 16;
/** Has embedded JSON, whose numbers may be unsafe though the text around it has none. */
export const EMBEDS = 32;
/** Has a union that only one option may match, which can refuse without its checks what it accepts with them. */
export const EXCLUDES = 64;

const effectBits = (effects: Effects = "awaits"): number =>
  effects === "none" ? 0 : effects === "calls" ? CALLS : CALLS | AWAITS;

export const readsIntegers = (node: Node): boolean =>
  node.kind === "leaf" &&
  (node.type === "bigint" ||
    node.like === "bigint" ||
    [...(node.values ?? [])].some((v) => typeof v === "bigint"));

/** Whether it is a leaf of a kind that only the host knows. */
export const holdsAnything = (node: LeafNode): boolean =>
  node.type === "opaque" && node.like === "string" && node.expected !== "string";

function ownFacts(node: Node): number {
  const checks = (node.checks ?? []).reduce((bits, layer) => bits | effectBits(layer.effects), 0);
  switch (node.kind) {
    case "leaf":
      return (
        checks |
        (node.run ? effectBits(node.effects) : 0) |
        (holdsAnything(node) ? OPAQUE : 0) |
        (node.type === "raw" || node.form || node.like === "date" || readsIntegers(node) ? READS_TEXT : 0)
      );
    case "preprocess":
      return checks | CALLS | AWAITS;
    case "pipe":
      return checks | (node.decode ? CALLS | AWAITS : 0);
    case "default":
    case "prefault":
    case "catch":
      return checks | CALLS;
    case "lazy":
      return checks | LAZY;
    case "union":
      return checks | (node.exclusive ? EXCLUDES : 0);
    case "embedded":
      return checks | EMBEDS;
    default:
      return checks;
  }
}

const known = /* @__PURE__ */ new WeakMap<Node, number>();

/** The facts above, as bits. All hold for a lazy node that `explore` left closed. */
export function facts(root: Node): number {
  let bits = known.get(root);
  if (bits !== undefined) return bits;
  bits = 0;
  const reached = new Set([root]);
  for (const node of reached) {
    if (node.kind === "lazy" && !node.explored) {
      bits = -1;
      break;
    }
    bits |= ownFacts(node);
    for (const child of children(node)) reached.add(child);
  }
  known.set(root, bits);
  return bits;
}

/** Whether a leaf beneath `node` needs the source text of its value: a bigint, a date or a raw one. */
export const readsText = (node: Node): boolean => !!(facts(node) & READS_TEXT);

/** Whether the output side of a pipe needs what it gets from text read as text is. */
export const rereads = (node: PipeNode): boolean => !!node.isOpen && readsText(node.output);
