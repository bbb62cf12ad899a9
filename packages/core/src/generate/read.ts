// Emitters that decode text in one pass. In their functions `s` is the scanner, `b` and `w` its bytes
// and words, and `p` the offset: at a value before it is read, and just past it afterwards.

import { CLOSE_ARRAY, COMMA, MINUS, OPEN_ARRAY, OPEN_OBJECT, QUOTE, SPACE } from "../json/characters.js";
import { scanBigInt, scanNumber, scanString } from "../json/scan-values.js";
import { FALS, NULL, skipBlanks, TRUE } from "../json/scanner.js";
import { readsText } from "../plan/facts.js";
import { disjointKinds } from "../plan/kinds.js";
import type { ArrayNode, LeafNode, Node, TupleNode, UnionNode } from "../plan/node.js";
import { isByReference } from "./by-reference.js";
import { afterInput, checks, decoderOf, hasPlainKeys, tupleOf, withinLimits } from "./decode.js";
import { type Emitter, FEW, hasType, type Program } from "./program.js";
import { readObject, readRecord, readTagged } from "./read-object.js";
import { readThenDecode } from "./runtime.js";

/** The function that `body` writes. It leaves the offset in `s.end`. */
function reader(p: Program, purpose: unknown, node: Node, body: () => string): string {
  return p.function(purpose, node, "s,p", () => `const b=s.bytes,w=s.words;${body()}`);
}

export function readerOf(p: Program, node: Node): string {
  if (node.kind === "scope" && !node.checks) return readerOf(p, node.inner);
  return reader(p, read, node, () => `let v;${read(p, node, "v", "d")}s.end=p;return v;`);
}

const take = (p: Program, v: string, call: string): string => `${p.attempt(v, call)}p=s.end;`;

export const blanks = (p: Program): string => `if(b[p]<=${SPACE})p=${p.use(skipBlanks)}(b,p);`;

export const AT_NULL: string = `w.getInt32(p,true)===${NULL}`;

/** The call that reads any value and then decodes it, checks included. */
export const generally = (p: Program, node: Node, depth: string): string =>
  `${p.use(readThenDecode)}(${p.use(node)},${readsText(node) ? "undefined" : decoderOf(p, node)},s,p,${depth},cx)`;

/** Whether `text` is its own JSON form between quotes, and its own shadow. */
export const isPlainText = (text: unknown): text is string =>
  typeof text === "string" && /^[ !#-[\]-~]*$/.test(text);

/** The test that the bytes from `p + offset` on are `text`, which is ASCII. Only numbers enter the source. */
export function isAt(text: string, offset: number): string {
  const codes = [...text].map((char) => char.charCodeAt(0));
  const word = (at: number): string =>
    `w.getInt32(p+${offset + at},true)===${codes.slice(at, at + 4).reduceRight((high, code) => (high << 8) | code, 0)}`;
  if (codes.length < 4) return codes.map((code, i) => `b[p+${offset + i}]===${code}`).join("&&");
  // The last word overlaps the one before it.
  return Array.from({ length: Math.ceil(codes.length / 4) }, (_, i) =>
    word(Math.min(4 * i, codes.length - 4)),
  ).join("&&");
}

export const read: Emitter = (p, node, v, depth) => {
  const bare = readBare(p, node, v, depth);
  return bare === undefined ? take(p, v, generally(p, node, depth)) : bare + checks(p, node, v);
};

/** Returns nothing for a node that is read generally. */
function readBare(p: Program, node: Node, v: string, depth: string): string | undefined {
  const call = (body: () => string): string =>
    take(p, v, `${reader(p, readBare, node, body)}(s,p,${depth},cx)`);
  if (isByReference(node) || (node.kind === "pipe" && node.rereads)) return undefined;
  switch (node.kind) {
    case "leaf":
      return readLeaf(p, node, v, depth);
    case "object":
      return call(() => readObject(p, node));
    case "tagged":
      return node.tag && call(() => readTagged(p, node));
    case "array":
      return call(() => readArray(p, node));
    case "tuple":
      return isFixed(node) ? call(() => readTuple(p, node)) : undefined;
    case "record":
      return hasPlainKeys(node) ? call(() => readRecord(p, node)) : undefined;
    case "union": {
      const starts = startsOf(node);
      return starts && call(() => readUnion(p, node, starts));
    }
    case "intersection":
    case "embedded":
    case "catch":
      return undefined;
    case "pipe":
      return read(p, node.input, v, depth) + afterInput(p, node, v, depth);
    case "lazy":
      return node.explored ? take(p, v, `${readerOf(p, node.get())}(s,p,${depth},cx)`) : undefined;
    case "nullable":
      return `if(${AT_NULL}){${v}=null;p+=4}else{${read(p, node.inner, v, depth)}}`;
    default:
      return read(p, node.inner, v, depth) + afterInput(p, node, v, depth);
  }
}

function readLeaf(p: Program, node: LeafNode, v: string, depth: string): string | undefined {
  const string = take(p, v, `${p.use(scanString)}(s,p)`);
  const values = [...(node.values ?? [])];
  let typed: string;
  if (node.type === "string") typed = string;
  else if (node.type === "bigint") typed = take(p, v, `${p.use(scanBigInt)}(s,p)`);
  else if (node.type === "number")
    typed = `${v}=${p.use(scanNumber)}(s,p);if(${v}!==${v})${p.refuse}p=s.end;`;
  else if (node.type === "boolean") {
    typed = `if(w.getInt32(p,true)===${TRUE}){${v}=true;p+=4}else if(w.getInt32(p,true)===${FALS}&&b[p+4]===101){${v}=false;p+=5}else ${p.refuse}`;
  } else if (node.type === "values" && values.every((value) => typeof value === "string" || value === null)) {
    // Matching the bytes saves making a string.
    const known = values.length > FEW ? [] : values.filter((value) => value === null || isPlainText(value));
    const matches = known.map((value) => {
      const text = JSON.stringify(value);
      return `if(${isAt(text, 0)}){${v}=${p.literal(value)};p+=${text.length}}else `;
    });
    const nulls = values.length > FEW && values.includes(null) ? `if(${AT_NULL}){${v}=null;p+=4}else` : "";
    typed = `${matches.join("")}${nulls}{${string}if(!${hasType(p, node, v)})${p.refuse}}`;
  } else return undefined;
  return typed + withinLimits(p, node, v, depth);
}

const NUMBER_STARTS = [MINUS, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57];
const STARTS: Record<string, number[]> = {
  string: [QUOTE],
  number: NUMBER_STARTS,
  bigint: NUMBER_STARTS,
  boolean: [102, 116],
  null: [110],
  array: [OPEN_ARRAY],
  object: [OPEN_OBJECT],
};

/** The first bytes of each option, if they tell the options apart. */
function startsOf(node: UnionNode): number[][] | undefined {
  const starts = disjointKinds(node.options, false)?.map((kinds) => [
    ...new Set(kinds.flatMap((kind) => STARTS[kind] ?? [])),
  ]);
  return starts && new Set(starts.flat()).size === starts.flat().length ? starts : undefined;
}

function readUnion(p: Program, node: UnionNode, starts: number[][]): string {
  const cases = node.options.map((option, i) => {
    const labels = starts[i]?.map((code) => `case ${code}:`).join("");
    return labels ? `${labels}{${read(p, option, "v", "d")}s.end=p;return v}` : "";
  });
  return `let v;switch(b[p]){${cases.join("")}}${p.refuse}`;
}

/** Steps past the opening bracket. */
export const open = (p: Program, opener: number): string => `${p.enter(`b[p++]!==${opener}`)}${blanks(p)}`;

/** Runs `body` at each entry, and steps past the closing bracket. */
export const eachEntry = (p: Program, closer: number, body: string): string =>
  `if(b[p]!==${closer})for(;;){${body}${blanks(p)}if(b[p]!==${COMMA})break;p++;${blanks(p)}}if(b[p]!==${closer})${p.refuse}s.end=p+1;`;

function readArray(p: Program, node: ArrayNode): string {
  const cap = node.cap ? `if(o.length>=${p.literal(node.cap.length)})${p.refuse}` : "";
  return `${open(p, OPEN_ARRAY)}const o=[];${eachEntry(p, CLOSE_ARRAY, `${cap}let e;${read(p, node.element, "e", "d+1")}o.push(e);`)}return o;`;
}

const isFixed = ({ items, minLength, rest }: TupleNode): boolean =>
  !rest && minLength === items.length && items.every((item) => item.node.nulls !== "absent");

function readTuple(p: Program, node: TupleNode): string {
  const names = node.items.map(() => p.name());
  const items = node.items.map(
    (item, i) => `let ${names[i]};${read(p, item.node, names[i] as string, "d+1")}${blanks(p)}`,
  );
  return `${open(p, OPEN_ARRAY)}${items.join(`if(b[p++]!==${COMMA})${p.refuse}${blanks(p)}`)}
    if(b[p]!==${CLOSE_ARRAY})${p.refuse}s.end=p+1;return ${tupleOf(p, node, names, undefined)};`;
}
