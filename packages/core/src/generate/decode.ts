// Emitters that decode a value.

import { isPlainObject } from "../base/values.js";
import { CALLS, facts, LAZY } from "../plan/facts.js";
import { disjointKinds } from "../plan/kinds.js";
import {
  type ArrayNode,
  type LeafNode,
  type Node,
  type RecordNode,
  refusesNull,
  type TupleNode,
  type UnionNode,
  type WrapperNode,
} from "../plan/node.js";
import { isByReference } from "./by-reference.js";
import { decodeObject, decodeTagged } from "./decode-object.js";
import { type Emitter, hasType, isKind, isWithin, type Program } from "./program.js";
import { check, convert, interpret } from "./runtime.js";

export const decode: Emitter = (p, node, v, depth) =>
  (refusesNull(node) ? `if(${v}===null)${p.refuse}` : "") +
  decodeBare(p, node, v, depth) +
  checks(p, node, v);

export function checks(p: Program, node: Node, v: string): string {
  if (!node.checks) return "";
  const limits = node.checks.length === 1 && node.checks[0]?.limits;
  return (limits ? `if(!${isWithin(p, limits, v)})` : "") + p.attempt(v, p.ask(check, node, v, "0"));
}

export const byReference = (p: Program, node: Node, v: string, depth: string): string =>
  p.attempt(v, p.ask(interpret, node, v, depth));

/** The function of a node that has one of its own. It leaves out the node's checks, and refuses `null`. */
function containerOf(p: Program, node: Node): string | undefined {
  if (isByReference(node)) return undefined;
  const named = (body: () => string): string => p.function(containerOf, node, "v", body);
  switch (node.kind) {
    case "object":
      return named(() => decodeObject(p, node));
    case "tagged":
      return named(() => decodeTagged(p, node));
    case "array":
      return named(() => decodeArray(p, node));
    case "tuple":
      return named(() => decodeTuple(p, node));
    case "record":
      return hasPlainKeys(node) ? named(() => decodeRecord(p, node)) : undefined;
    default:
      return undefined;
  }
}

/** A function that decodes its argument, with as few calls in between as can be. */
export function decoderOf(p: Program, node: Node): string {
  if (node.kind === "scope" && !node.checks) return decoderOf(p, node.inner);
  return (!node.checks && containerOf(p, node)) || p.functionOf(decode, node);
}

const decodeBare: Emitter = (p, node, v, depth) => {
  const call = (name: string): string => p.attempt(v, `${name}(${v},${depth},cx)`);
  if (isByReference(node)) return byReference(p, node, v, depth);
  switch (node.kind) {
    case "leaf":
      return decodeLeaf(p, node, v, depth);
    case "union":
      return call(p.function(decodeUnion, node, "v", () => decodeUnion(p, node)));
    case "pipe":
      return decode(p, node.input, v, depth) + afterInput(p, node, v, depth);
    case "lazy":
      return node.explored ? call(decoderOf(p, node.get())) : byReference(p, node, v, depth);
    default: {
      if ("inner" in node) return decodeWrapper(p, node, v, depth);
      const container = containerOf(p, node);
      return container ? call(container) : byReference(p, node, v, depth);
    }
  }
};

/** What remains to do for a value that has the leaf's type. */
export function withinLimits(p: Program, node: LeafNode, v: string, depth: string): string {
  if (!node.limits) return node.run ? byReference(p, node, v, depth) : "";
  return Object.keys(node.limits).length
    ? `if(!${isWithin(p, node.limits, v)})${byReference(p, node, v, depth)}`
    : "";
}

function decodeLeaf(p: Program, node: LeafNode, v: string, depth: string): string {
  if (node.type === "unknown") return "";
  const typed = hasType(p, node, v);
  if (!typed) return byReference(p, node, v, depth);
  // The test for an integer includes that of the type.
  return (node.limits?.integer ? "" : `if(!(${typed}))${p.refuse}`) + withinLimits(p, node, v, depth);
}

/** What a pipe or a wrapper does once its input has been decoded into `v`. */
export function afterInput(p: Program, node: Node, v: string, depth: string): string {
  switch (node.kind) {
    case "pipe":
      return (
        (node.decode ? p.attempt(v, p.ask(convert, node.decode, v, depth)) : "") +
        decode(p, node.output, v, depth)
      );
    case "default":
      return `if(${v}===undefined)${v}=${p.use(node.value)}();`;
    case "nonoptional":
      return `if(${v}===undefined)${p.refuse}`;
    case "readonly":
      return `Object.freeze(${v});`;
    default:
      return "";
  }
}

/**
 * Whether code may try the node and go on if it refuses. Generated code stops at the first issue and
 * the reference doesn't, which would show in how often callbacks run.
 */
const mayBeTried = (node: Node): boolean => !(facts(node) & CALLS);

function decodeWrapper(p: Program, node: WrapperNode, v: string, depth: string): string {
  if (node.kind === "catch") {
    const rescue = byReference(p, node, v, depth);
    if (!mayBeTried(node.inner)) return rescue;
    const tried = p.name();
    return `const ${tried}=${decoderOf(p, node.inner)}(${v},${depth},cx);if(${tried}!==${p.refused})${v}=${tried};else ${rescue}`;
  }
  const inner = decode(p, node.inner, v, depth);
  switch (node.kind) {
    case "optional":
      return `if(${v}!==undefined){${inner}}${node.substitutes ? `else ${byReference(p, node, v, depth)}` : ""}`;
    case "nullable":
      return `if(${v}!==null){${inner}}`;
    case "default":
      return `if(${v}!==undefined){${inner}}${afterInput(p, node, v, depth)}`;
    case "prefault":
      return `if(${v}!==undefined){${inner}}else{${v}=${p.use(node.value)}();${p.attempt(v, `${decoderOf(p, node.unreached ?? node.inner)}(${v},${depth},cx)`)}}`;
    default:
      return inner + afterInput(p, node, v, depth);
  }
}

function decodeUnion(p: Program, node: UnionNode): string {
  const { options } = node;
  const kinds = disjointKinds(options, false);
  if (kinds) {
    const cases = options.map((option, i) => {
      const takes = kinds[i]?.map((kind) => isKind(kind, "v")).join("||");
      return takes ? `if(${takes}){${decode(p, option, "v", "d")}return v}` : "";
    });
    return cases.join("") + p.refuse;
  }
  // The reference remembers outcomes, without which overlapping recursive options take exponential time.
  if (node.exclusive || !mayBeTried(node) || facts(node) & LAZY)
    return `return ${p.ask(interpret, node, "v", "d")};`;
  const attempts = options.map((option) => `if((o=${decoderOf(p, option)}(v,d,cx))!==${p.refused})return o;`);
  return `let o;${attempts.join("")}${p.refuse}`;
}

function decodeArray(p: Program, node: ArrayNode): string {
  return `${p.enter(`!Array.isArray(v)${node.cap ? `||v.length>${p.literal(node.cap.length)}` : ""}`)}
    const n=v.length,o=new Array(n);
    for(let i=0;i<n;i++){let e=v[i];${decode(p, node.element, "e", "d+1")}o[i]=e}
    return o;`;
}

/** An object literal's key. Only a computed `__proto__` makes a property. */
export const keyLiteral = (p: Program, key: string): string =>
  key === "__proto__" ? `[${p.literal(key)}]` : p.literal(key);

/** The decoded tuple, from the variables that hold its items and, if it has one, its rest. */
export function tupleOf(
  p: Program,
  { keys, restKey }: TupleNode,
  items: string[],
  rest: string | undefined,
): string {
  if (!keys) return `[${items}${rest ? `${items.length ? "," : ""}...${rest}` : ""}]`;
  const members = [...keys, ...(restKey === undefined ? [] : [restKey])];
  return `{${members.map((key, i) => `${keyLiteral(p, key)}:${items[i] ?? rest}`)}}`;
}

function decodeTuple(p: Program, node: TupleNode): string {
  const { items, rest } = node;
  const names = items.map(() => p.name());
  const dropped = items.map((item, i) => (item.node.nulls === "absent" ? `||v[${i}]===null` : ""));
  let tail = "";
  if (rest && node.keys) tail = decode(p, rest, "r", "d");
  else if (rest) tail = `for(let i=0;i<r.length;i++){let e=r[i];${decode(p, rest, "e", "d+1")}r[i]=e}`;
  return `${p.enter("!Array.isArray(v)")}
    if(v.length${rest ? "<" : "!=="}${items.length}${dropped.join("")})return ${p.ask(interpret, node, "v", "d")};
    ${items.map((item, i) => `let ${names[i]}=v[${i}];${decode(p, item.node, names[i] as string, "d+1")}`).join("")}
    ${rest ? `let r=v.slice(${items.length});${tail}` : ""}
    return ${tupleOf(p, node, names, rest && "r")};`;
}

/** Whether every name is its own key, or is refused. */
export const hasPlainKeys = ({ key, keys, others }: RecordNode): boolean =>
  !keys && others !== "keep" && key.kind === "leaf" && key.type === "string" && (!key.run || !!key.limits);

/** The first statements of a record's function. */
export const enterRecord = (p: Program): string => p.enter(`!${p.use(isPlainObject)}(v)`);

/** Hands over an input that has what JSON can't. */
export const HAS_SYMBOLS = "Object.getOwnPropertySymbols(v).length";

function decodeRecord(p: Program, node: RecordNode): string {
  return `${enterRecord(p)}
    if(${HAS_SYMBOLS})return ${p.ask(interpret, node, "v", "d")};
    const o={};
    for(let k of Object.keys(v)){
      if(k==="__proto__")continue;
      let e=v[k];${decode(p, node.key, "k", "d")}
      ${node.value.nulls === "absent" ? "if(e===null)continue;" : ""}
      ${decode(p, node.value, "e", "d+1")}o[k]=e
    }
    return o;`;
}
