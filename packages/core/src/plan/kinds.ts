// Which kinds of value a node can accept.
import { cached } from "../base/cached.js";
import { readsText } from "./facts.js";
import { inside, type LeafNode, type Node, type UnionNode } from "./node.js";

type Kind = "string" | "number" | "boolean" | "bigint" | "null" | "undefined" | "array" | "object";

const kindOf = (value: unknown): string =>
  value === null ? "null" : Array.isArray(value) ? "array" : typeof value;

function kindsInForm({ form, plain }: LeafNode, encoding: boolean): string[] | undefined {
  if (encoding) return plain ? kindsOf(plain, true) : ["string"];
  if (form === "iso") return ["string"];
  return form === "digits"
    ? plain && kindsOf(plain, false)?.concat("string", "number")
    : ["number", "bigint"];
}

/** The kinds of value that `node` can accept, or `undefined` for any. It refuses others without calling the user, but for eager checks. */
export function kindsOf(node: Node, encoding: boolean, depth = 0): string[] | undefined {
  if (depth > 32) return undefined;
  const of = (inner: Node, ...also: Kind[]): string[] | undefined =>
    kindsOf(inner, encoding, depth + 1)?.concat(also);
  switch (node.kind) {
    case "leaf":
      if (node.form) return kindsInForm(node, encoding);
      if (node.type === "values") return [...(node.values ?? [])].map(kindOf);
      return node.type === "unknown" || node.type === "raw" || node.type === "opaque"
        ? undefined
        : [node.type];
    case "object":
    case "record":
      return ["object"];
    case "tagged":
      return node.external && !encoding ? ["object", "string"] : ["object"];
    case "tuple":
      return [node.keys && encoding ? "object" : "array"];
    case "array":
      return ["array"];
    case "union": {
      const kinds = node.options.map((option) => of(option));
      return kinds.includes(undefined) ? undefined : (kinds as string[][]).flat();
    }
    case "embedded":
      return encoding ? of(node.content) : ["string"];
    case "preprocess":
      return encoding ? of(node.inner) : undefined;
    case "intersection":
    case "catch":
      return undefined;
    case "pipe":
      return of(encoding ? node.output : node.input);
    case "nullable":
      return of(node.inner, "null");
    case "optional":
    case "default":
    case "prefault":
      return of(node.inner, "undefined");
    default:
      return of(inside(node) as Node);
  }
}

/** The lists without repeats, if no kind is in two of them. */
function keptApart(lists: (string[] | undefined)[]): string[][] | undefined {
  if (lists.includes(undefined)) return undefined;
  const distinct = lists.map((list) => [...new Set(list)]);
  const all = distinct.flat();
  return new Set(all).size === all.length ? distinct : undefined;
}

/** The kinds that each option takes, if no two options take the same. */
export const disjointKinds = (options: readonly Node[], encoding: boolean): string[][] | undefined =>
  keptApart(options.map((option) => kindsOf(option, encoding)));

type Question = (node: UnionNode) => boolean;

/** Whether two options have a kind in common, by what `kindsFor` says of each. */
const overlapsBy = (kindsFor: (option: Node) => string[] | undefined): Question =>
  cached((node) => !keptApart(node.options.map(kindsFor)));

/** Whether two options may both take one piece of wire data. As text, a bigint is a number. */
export const overlapsOnWire: Question = /* @__PURE__ */ overlapsBy((option) =>
  kindsOf(option, false)?.map((kind) => (kind === "bigint" ? "number" : kind)),
);

/** Whether two options may both take one decoded value. */
export const overlapsDecoded: Question = /* @__PURE__ */ overlapsBy((option) => kindsOf(option, true));

/** Whether a long number that one option writes as an integer could be read back by another. */
export const rivalsForIntegers: Question = (node) => readsText(node) && overlapsOnWire(node);
