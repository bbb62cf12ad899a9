// Emitters that check a decoded value and turn it into JSON text, or into `undefined` for nothing.

import { isPlainObject } from "../base/values.js";
import { isUnknown } from "../interpret/members.js";
import { escapeString, writeNumber, writeString } from "../json/write.js";
import { CALLS, facts } from "../plan/facts.js";
import { disjointKinds, kindsOf } from "../plan/kinds.js";
import {
  type LeafNode,
  type Node,
  type ObjectNode,
  type RecordNode,
  refusesNull,
  type TaggedNode,
  type TupleNode,
} from "../plan/node.js";
import { isByReference } from "./by-reference.js";
import { enterRecord, HAS_SYMBOLS, hasPlainKeys } from "./decode.js";
import { isDirect } from "./decode-object.js";
import {
  dispatch,
  type Emitter,
  hasType,
  isKind,
  isNoObject,
  isOneOf,
  isWithin,
  type Program,
} from "./program.js";
import { checkFirst, convert, encode, interpret, supply, textOf } from "./runtime.js";

const referenceText = (p: Program, node: Node, v: string, depth: string): string =>
  `${p.use(textOf)}(${p.ask(interpret, node, v, depth)},cx)`;

/** Hands over unless reading `keys` from `v` is certain not to reach `Object.prototype`: see `hasField`. */
const unshadowed = (p: Program, keys: readonly string[], reference: string): string =>
  keys
    .map(
      (key) => `if(${p.literal(key)} in Object.prototype&&!Object.hasOwn(v,${p.literal(key)}))${reference}`,
    )
    .join("");

export const write: Emitter = (p, node, v, depth) => {
  let code = refusesNull(node, true) ? `if(${v}===null)${p.refuse}` : "";
  if (node.checks) {
    // The trial run that precedes checks can be left out where no callback would notice.
    const limits = node.checks.length === 1 && !(facts(node) & CALLS) && node.checks[0]?.limits;
    code +=
      (limits ? `if(!(Array.isArray(${v})&&${isWithin(p, limits, v)}))` : "") +
      p.attempt(v, p.ask(checkFirst, node, v, depth));
  }
  return code + writeBare(p, node, v, depth);
};

/** Writes a value that can't be left out. */
export const writeSome: Emitter = (p, node, v, depth) =>
  `${write(p, node, v, depth)}if(${v}===undefined)${p.refuse}`;

const writeBare: Emitter = (p, node, v, depth) => {
  const call = (body: () => string): string =>
    p.attempt(v, `${p.function(writeBare, node, "v", body)}(${v},${depth},cx)`);
  const reference = p.attempt(v, referenceText(p, node, v, depth));
  if (isByReference(node, true)) return reference;
  switch (node.kind) {
    case "leaf": {
      const quick = writeLeaf(p, node, v);
      return quick ? `${quick}else ${reference}` : reference;
    }
    case "object":
      return call(() => writeObject(p, node));
    case "tagged":
      return node.external ? reference : call(() => writeTagged(p, node));
    case "array":
      return call(
        () => `${p.enter("!Array.isArray(v)")}let t="[";
          for(let i=0;i<v.length;i++){let e=v[i];${writeSome(p, node.element, "e", "d+1")}t=i?t+","+e:t+e}
          return t+"]";`,
      );
    case "tuple":
      return node.rest ? reference : call(() => writeTuple(p, node));
    case "record":
      return hasPlainKeys(node) ? call(() => writeRecord(p, node)) : reference;
    case "union": {
      const cases = disjointKinds(node.options, true)?.map((kinds, i) => {
        const takes = kinds.map((kind) => isKind(kind, v)).join("||") || false;
        return `if(${takes}){${write(p, node.options[i] as Node, v, depth)}}else `;
      });
      return cases ? cases.join("") + p.refuse : reference;
    }
    case "embedded":
    case "intersection":
      return reference;
    case "pipe":
      return (
        p.attempt(v, p.ask(encode, node.output, v, depth)) +
        (node.encode ? p.attempt(v, p.ask(convert, node.encode, v, depth)) : "") +
        write(p, node.input, v, depth)
      );
    case "lazy":
      return node.explored ? p.attempt(v, `${p.functionOf(write, node.get())}(${v},${depth},cx)`) : reference;
    case "optional":
      return `if(${v}!==undefined){${write(p, node.inner, v, depth)}}${node.substitutes ? `else ${reference}` : ""}`;
    case "nullable":
      return `if(${v}===null)${v}="null";else{${write(p, node.inner, v, depth)}}`;
    case "nonoptional":
      return writeSome(p, node.inner, v, depth);
    default:
      return write(p, node.inner, v, depth);
  }
};

const isText = (node: LeafNode): boolean =>
  node.type === "string" ||
  (node.type === "values" && [...(node.values ?? [])].every((value) => typeof value === "string"));

/** An `if` that writes what is plainly valid. */
function writeLeaf(p: Program, node: LeafNode, v: string, textWriter = writeString): string | undefined {
  const type = isText(node) ? "string" : node.type;
  const writer = type === "string" ? p.use(textWriter) : type === "number" ? p.use(writeNumber) : "String";
  if (!/string|number|boolean|bigint/.test(type) || (node.run && !node.limits)) return undefined;
  const limits =
    type === "bigint" ? { min: -(2n ** 64n), max: 2n ** 64n, ...node.limits } : (node.limits ?? {});
  return `if(${hasType(p, node, v)}&&${isWithin(p, limits, v)})${v}=${writer}(${v});`;
}

/** Writes a plain string without its quotes, which the caller joins to the text around them. */
function writeUnquoted(p: Program, node: Node, v: string, depth: string): string | undefined {
  if (node.kind !== "leaf" || node.checks || !isText(node)) return undefined;
  const quick = writeLeaf(p, node, v, escapeString);
  return quick && `${quick}else{${writeSome(p, node, v, depth)}${v}=${v}.slice(1,-1)}`;
}

/** The loop that appends the members of `from`, less those that `skip` continues past or refuses. */
const appendMembers = (p: Program, from: string, node: Node, skip: string): string =>
  `for(const k of Object.keys(${from})){${skip}let e=${from}[k];${write(p, node, "e", "d+1")}
    if(e!==undefined)t+=(t.length>1?",":"")+${p.use(writeString)}(k)+":"+e}`;

function writeObject(p: Program, node: ObjectNode): string {
  const { fields, unknown, bags } = node;
  const keys = [...node.keys];
  const reference = `return ${referenceText(p, node, "v", "d")};`;
  if (bags.length > 1 || (bags.length && unknown !== "capture")) return reference;
  let code = `${p.enter(isNoObject("v"))}${unshadowed(p, keys, reference)}let t="";`;
  if (unknown === "reject") code += `for(const k in v)if(!${isOneOf(p, keys, "k")})${reference}`;
  if (unknown === "keep") code += `if(Object.getPrototypeOf(v)!==Object.prototype)${reference}`;
  // Until a member is certain to have been written, a comma depends on what has.
  let comma = "none" as "none" | "maybe" | "certain";
  // Every piece appended costs, so fixed text waits here to be joined with the fixed text that follows.
  let fixed = "{";
  const flush = (): string => {
    const text = fixed;
    fixed = "";
    return text && `t+=${p.literal(text)};`;
  };
  for (const field of fields) {
    const e = p.name();
    const key = p.literal(field.key);
    const direct = isDirect(field, true);
    const certain =
      !!field.tag ||
      field.missing === "required" ||
      (direct && field.node.kind === "leaf" && !!kindsOf(field.node, true));
    const unquoted = certain && direct && !field.tag && writeUnquoted(p, field.node, e, "d+1");
    const present = unquoted || (certain ? writeSome : write)(p, field.node, e, "d+1");
    if (field.tag) code += `const ${e}=${p.literal(JSON.stringify(field.tag.value))};`;
    else if (direct || field.missing === "skip") code += `let ${e}=v[${key}];${present}`;
    else
      code += `let ${e}=v[${key}];if(${key} in v){${present}}else ${p.attempt(e, `${p.use(textOf)}(${p.ask(supply, field, "0", "d+1")},cx)`)}`;
    if (!certain) code += `${flush()}if(${e}!==undefined)`;
    fixed += `${comma === "certain" ? "," : ""}${writeString(field.names[0] as string)}:${unquoted ? '"' : ""}`;
    code += `{${comma === "maybe" ? 'if(t.length>1)t+=",";' : ""}${flush()}t+=${e}}`;
    if (unquoted) fixed = '"';
    comma = certain || comma === "certain" ? "certain" : "maybe";
  }
  if (unknown === "keep" || unknown === "capture") code += flush();
  const conflict = `if(!${p.use(isUnknown)}(${p.use(node)},k))${p.refuse}`;
  if (unknown === "keep")
    code += appendMembers(p, "v", node.rest, `if(${isOneOf(p, keys, "k")})continue;${conflict}`);
  if (unknown === "capture") {
    code += `const c=v[${p.literal(bags[0])}];if(!${p.use(isPlainObject)}(c))${p.refuse}${appendMembers(p, "c", node.rest, conflict)}`;
  }
  return `${code}return t+${p.literal(`${fixed}}`)};`;
}

function writeTagged(p: Program, node: TaggedNode): string {
  const run = (variant: Node): string => `return ${p.functionOf(write, variant)}(v,d,cx);`;
  return `if(${isNoObject("v")})${p.refuse}${unshadowed(p, [node.key], `return ${referenceText(p, node, "v", "d")};`)}
    ${dispatch(p, `v[${p.literal(node.key)}]`, node, run)}return ${referenceText(p, node, "v", "d")};`;
}

function writeTuple(p: Program, node: TupleNode): string {
  const { items, keys } = node;
  const reference = `return ${referenceText(p, node, "v", "d")};`;
  // Which elements are dropped is known only once all are encoded.
  if (
    items.some(
      (item) => kindsOf(item.node, true)?.includes("undefined") !== false || facts(item.node) & CALLS,
    )
  )
    return reference;
  const names = items.map(() => p.name());
  return `${p.enter(keys ? isNoObject("v") : "!Array.isArray(v)")}${node.refusesOthers ? `if(Object.keys(v).length!==${items.length})${reference}` : ""}${keys ? unshadowed(p, keys, reference) : `if(v.length!==${items.length})${reference}`}
    ${items.map((item, i) => `let ${names[i]}=v[${p.literal(keys?.[i] ?? i)}];if(${names[i]}===undefined)${reference}${writeSome(p, item.node, names[i] as string, "d+1")}`).join("")}
    return "["+${names.join('+","+') || '""'}+"]";`;
}

function writeRecord(p: Program, node: RecordNode): string {
  const key = `let n=k;${write(p, node.key, "n", "d")}`;
  return `${enterRecord(p)}if(${HAS_SYMBOLS})return ${referenceText(p, node, "v", "d")};
    let t="{";${appendMembers(p, "v", node.value, key)}return t+"}";`;
}
