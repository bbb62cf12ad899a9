// What is true of a node and everything beneath it.
import { cached } from "../base/cached.js";
import { isRespelled } from "./declared.js";
import type { Effects } from "./host.js";
import {
  children,
  isChoice,
  keepsUnknown,
  type Node,
  type ObjectNode,
  type PipeNode,
  type RecordNode,
} from "./node.js";
import type { Leaf } from "./shape.js";
import { isUnexplored, reaches, walk } from "./walk.js";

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

/** Copies a value that the other side of an intersection may take apart. */
export const COPIES_SHARED = 128;
/** Would keep members that it leaves to the other side of an intersection. */
export const LEAVES_SHARED = 512;
/** Picks one of several containers for a value that the other side of an intersection reads too. */
export const PICKS_SHARED = 1024;
/** Has a field that is more than a copy of the member of its name, or leaves one to the other side of an intersection. */
export const RESPELLS = 256;
/** Has a conversion with no inverse. */
const ONE_WAY = 2048;

const effectBits = (effects: Effects = "awaits"): number =>
  effects === "none" ? 0 : effects === "calls" ? CALLS : CALLS | AWAITS;

export const readsIntegers = (node: Node): boolean =>
  node.kind === "leaf" &&
  (node.type === "bigint" ||
    node.like === "bigint" ||
    [...(node.values ?? [])].some((v) => typeof v === "bigint"));

/** Whether it is a leaf of a kind that only the host knows. */
export const holdsAnything = (node: Leaf): boolean =>
  node.type === "opaque" && node.like === "string" && node.expected !== "string";

const sharingFacts = ({ copiesShared, foreign }: ObjectNode | RecordNode): number =>
  (copiesShared ? COPIES_SHARED : 0) | (foreign ? LEAVES_SHARED : 0);

function ownFacts(node: Node): number {
  const checks = (node.checks ?? []).reduce(
    (bits, layer) => bits | effectBits(layer.effects),
    node.oneWay && !isChoice(node) ? ONE_WAY : 0,
  );
  switch (node.kind) {
    case "leaf":
      return (
        checks |
        (node.run ? effectBits(node.effects) : 0) |
        (holdsAnything(node) ? OPAQUE : 0) |
        (node.shared && (node.type === "unknown" || holdsAnything(node)) ? COPIES_SHARED : 0) |
        (node.type === "raw" || node.form || node.like === "date" || readsIntegers(node) ? READS_TEXT : 0)
      );
    case "object":
      return (
        checks |
        (keepsUnknown(node) ? sharingFacts(node) : 0) |
        (node.foreign || node.fields.some((field) => isRespelled(field, field.node.inherited)) ? RESPELLS : 0)
      );
    case "record":
      return checks | sharingFacts(node);
    case "tagged":
      return checks | (node.shared ? PICKS_SHARED : 0);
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
      return (
        checks |
        (node.exclusive ? EXCLUDES : 0) |
        (node.shared ? (node.json ? COPIES_SHARED : PICKS_SHARED) : 0)
      );
    case "embedded":
      return checks | EMBEDS;
    default:
      return checks;
  }
}

/** What is assumed of a lazy node that `explore` left closed. */
const ALL_FACTS = -1;

/** The facts above, as bits. */
export const facts: (root: Node) => number = /* @__PURE__ */ cached((root) => {
  let bits = 0;
  walk([root], true, (node) => {
    bits |= isUnexplored(node) ? ALL_FACTS : ownFacts(node);
    return bits !== ALL_FACTS;
  });
  return bits;
});

/** Whether both sides of a pipe may lead back to it, so that each level of the input doubles the work. */
export const recursTwice: (node: PipeNode) => boolean = /* @__PURE__ */ cached((node) =>
  children(node).every(
    (side) =>
      facts(side) === ALL_FACTS ||
      (facts(side) & LAZY && reaches(side, (other) => other === node || undefined)),
  ),
);

/** Whether only the input can tell which side of an intersection a respelled member belongs to. */
export function hasDisputedMembers(node: Node): boolean {
  const hasAll = (bits: number): boolean => (facts(node) & bits) === bits;
  return hasAll(RESPELLS | COPIES_SHARED) || hasAll(LEAVES_SHARED | PICKS_SHARED);
}

/** Whether a leaf beneath `node` needs the source text of its value: a bigint, a date or a raw one. */
export const readsText = (node: Node): boolean => !!(facts(node) & READS_TEXT);

/** Whether the output side of a pipe needs what it gets from text read as text is. */
export const rereads = (node: PipeNode): boolean => !!node.isOpen && readsText(node.output);

/**
 * Whether encoding must see that the value reads back. In a union an earlier option may convert what a later one wrote,
 * and in an intersection a record's pattern may match a field's wire name and not its decoded one.
 */
export const isOneWay = (node: Node): boolean =>
  !!node.oneWay && !!(facts(node) & (node.kind === "intersection" ? ONE_WAY | RESPELLS : ONE_WAY));
