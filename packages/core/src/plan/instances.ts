// An object schema takes any object, so `z.object({ from: z.string().optional() })` makes `{}` of a Date.
// In a union, such a value goes to a later option that can hold it, such as `z.date()`.

import { cached } from "../base/cached.js";
import { kindsOf } from "./kinds.js";
import { children, inside, isChoice, type Node, type UnionNode } from "./node.js";

export interface ForInstances {
  /** The options that may take an instance of a class as it is. */
  readonly holders: UnionNode;
  /** The members that each object option looks for. */
  readonly namesByOption: ReadonlyMap<Node, readonly string[] | undefined>;
}

/** The members that a node looks for, or `undefined` if it takes no object apart. */
function namesReadBy(node: Node, encoding: boolean, depth = 0): readonly string[] | undefined {
  if (node.kind === "object") return encoding ? [...node.keys] : [...node.table.exact.keys()];
  if (node.kind === "tuple") return encoding ? node.keys : undefined;
  const inner = encoding && node.kind === "pipe" ? node.output : inside(node);
  const next = depth > 32 ? [] : isChoice(node) ? children(node) : inner ? [inner] : [];
  const lists = next.map((child) => namesReadBy(child, encoding, depth + 1)).filter((list) => !!list);
  return lists.length ? lists.flat() : undefined;
}

/** A catch takes anything, but holds only what the node inside it does. */
const takesAnyKind = (node: Node, encoding: boolean): boolean =>
  !kindsOf(node.kind === "catch" ? node.inner : node, encoding);

const inDirection = (encoding: boolean): ((node: UnionNode) => ForInstances | false) =>
  cached((node) => {
    const names = node.options.map((option) => [option, namesReadBy(option, encoding)] as const);
    const first = names.findIndex(([, read]) => read);
    const options = names.flatMap(([option, read], i) =>
      i > first && !read && takesAnyKind(option, encoding) ? option : [],
    );
    const applies = first >= 0 && options.length > 0 && !node.exclusive;
    return applies && { holders: { ...node, options, objection: undefined }, namesByOption: new Map(names) };
  });

const whenDecoding = /* @__PURE__ */ inDirection(false);
const whenEncoding = /* @__PURE__ */ inDirection(true);

/** `false` if no object option stands before an option that could hold an instance. */
export const forInstances = (node: UnionNode, encoding: boolean): ForInstances | false =>
  (encoding ? whenEncoding : whenDecoding)(node);
