// Emitters that read the members of an object from text.

import { ABSENT } from "../issues/outcome.js";
import { CLOSE_OBJECT, COLON, OPEN_OBJECT } from "../json/characters.js";
import { peekMember, scanString } from "../json/scan-values.js";
import { forgetNames, skipColon, skipName, skipValue } from "../json/scanner.js";
import { facts, LAZY } from "../plan/facts.js";
import type { Field, Node, ObjectNode, RecordNode, TaggedNode } from "../plan/node.js";
import { decode } from "./decode.js";
import { buildObject, holdUnknown, supplyMissing } from "./decode-object.js";
import { dispatch, type Program } from "./program.js";
import { AT_NULL, blanks, eachEntry, generally, isAt, isPlainText, open, read, readerOf } from "./read.js";

const UNKNOWN = -1;
const INEXACT = -2;

const step = (p: Program, call: string): string => `if((p=${call})<0)${p.refuse}`;
const pastName = (p: Program): string => `const n=p;${step(p, `${p.use(skipName)}(s,p,base)`)}`;
const nameAsString = (p: Program): string => `${p.use(scanString)}(s,n)`;
const pastColon = (p: Program): string =>
  `if(b[p]===${COLON}){p++;${blanks(p)}}else ${step(p, `${p.use(skipColon)}(b,p)`)}`;
const pastValue = (p: Program): string => step(p, `${p.use(skipValue)}(s,p,d+1)`);

/** Runs `body` at each member's name. */
const eachMember = (p: Program, body: string): string =>
  `${open(p, OPEN_OBJECT)}const base=s.top;${eachEntry(p, CLOSE_OBJECT, body)}if(s.top!==base)${p.use(forgetNames)}(s,base);`;

/** Reads an entry's value into `e` and runs `store`, unless it is a `null` that counts as missing. */
const readEntry = (p: Program, node: Node, store: (read: string) => string): string =>
  `${node.nulls === "absent" ? `if(${AT_NULL})p+=4;else` : ""}{${store(`let e;${read(p, node, "e", "d+1")}`)}}`;

/** Sets `f` to the index of the field whose first name is at `p`, without making a string of it. */
function matchName(fields: readonly Field[]): { code: string; complete: boolean } {
  const byInitial = new Map<number, string[]>();
  let complete = true;
  fields.forEach(({ names: [name] }, i) => {
    if (!isPlainText(name) || name === "__proto__") {
      complete &&= name === undefined;
      return;
    }
    const initial = `${name}"`.charCodeAt(0);
    const match = `if(${isAt(`"${name}"`, 0)}){f=${i};p+=${name.length + 2}}`;
    byInitial.set(initial, [...(byInitial.get(initial) ?? []), match]);
  });
  const cases = [...byInitial].map(([initial, matches]) => `case ${initial}:${matches.join("else ")}break;`);
  return { code: `let f=${UNKNOWN};switch(b[p+1]){${cases.join("")}}`, complete };
}

export function readObject(p: Program, node: ObjectNode): string {
  const { fields, table, unknown } = node;
  const values = fields.map(() => p.name());
  // A field's variable starts as REFUSED, which no decoded value is.
  const [unseen, absent] = [p.refused, p.use(ABSENT)];
  const indexOf = (name: string): number => {
    const field = table.find(name);
    return !field
      ? UNKNOWN
      : field.match === "exact" && !table.exact.has(name)
        ? INEXACT
        : fields.indexOf(field);
  };
  const holds = unknown === "keep" || unknown === "capture";
  const { code: match, complete } = matchName(fields);
  const needsName = holds || table.respells || !complete ? "true" : "s.escaped";
  const cases = fields.map((field, i) => {
    const v = values[i] as string;
    const value = field.tag ? `${v}=0;${pastValue(p)}` : read(p, field.node, v, "d+1");
    return `case ${i}:if(${v}!==${unseen})${p.refuse}${field.dropsNull ? `if(${AT_NULL}){${v}=${absent};p+=4}else` : ""}{${value}}break;`;
  });
  let other = unknown === "strip" ? pastValue(p) : p.refuse;
  if (holds) other = readEntry(p, node.rest, (value) => holdUnknown(p, node, "c", value));
  const member = `${match}let k;
    if(f<0){${pastName(p)}if(${needsName})f=${p.use(indexOf)}(k=${nameAsString(p)})}
    ${pastColon(p)}
    switch(f){${cases.join("")}case ${INEXACT}:${p.refuse}default:${other}}`;
  const missing = fields.map((field, i) => {
    const v = values[i] as string;
    return field.tag
      ? ""
      : `if(${v}===${unseen}${field.dropsNull ? `||${v}===${absent}` : ""}){${supplyMissing(p, field, v)}}`;
  });
  return `${values.map((v) => `let ${v}=${unseen};`).join("")}${holds ? "const c={};" : ""}
    ${eachMember(p, member)}${missing.join("")}${buildObject(p, node, values, "c")}
    return ${unknown === "keep" ? "Object.assign(o,c)" : "o"};`;
}

export function readRecord(p: Program, node: RecordNode): string {
  const member = `${pastName(p)}let k=${nameAsString(p)};${decode(p, node.key, "k", "d")}${pastColon(p)}
    ${readEntry(p, node.value, (value) => `${value}o[k]=e;`)}`;
  return `const o={};${eachMember(p, member)}return o;`;
}

export function readTagged(p: Program, node: TaggedNode): string {
  // Looking past other members for the tag at each level of a recursion would take quadratic time.
  const reach = facts(node) & LAZY ? 1 : Number.POSITIVE_INFINITY;
  const run = (variant: Node): string => `return ${readerOf(p, variant)}(s,p,d,cx);`;
  return `const t=${p.use(peekMember)}(s,p,d,${p.literal(node.tag?.names[0])},${p.literal(reach)});
    ${dispatch(p, "t", node, run)}return ${generally(p, { ...node, checks: undefined }, "d")};`;
}
