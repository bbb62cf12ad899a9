// Emitters that decode an object or a tagged value.

import { findTag, variantFor } from "../interpret/tagged.js";
import { ABSENT } from "../issues/outcome.js";
import { kindsOf } from "../plan/kinds.js";
import type { Field, Node, ObjectNode, TaggedNode } from "../plan/node.js";
import { isByReference } from "./by-reference.js";
import { decode, decoderOf, keyLiteral } from "./decode.js";
import { dispatch, FEW, isNoObject, isOneOf, type Program } from "./program.js";
import { interpret, ownMembers, supply } from "./runtime.js";

/**
 * Makes `v` an object whose properties called `names` are its own. An ordinary one is left as it is.
 * Refuses it if one of `tags`, which picked this variant, was inherited.
 */
export function ownOnly(p: Program, names: readonly string[], tags: readonly string[] = []): string {
  const needed = tags.map((name) => `if(!(${p.literal(name)} in v))${p.refuse}`);
  const shadowed = names.map((name) => `||${p.literal(name)} in Object.prototype`);
  // The idle `in` tells the optimiser the layout of `v`, from which it knows the prototype without a call.
  return `${p.literal(names[0] ?? "")} in v;if(Object.getPrototypeOf(v)!==Object.prototype${shadowed.join("")}){v=${p.use(ownMembers)}(v);${needed.join("")}}`;
}

/** Whether a missing member needs no test of its own: the node is given `undefined`, and refuses it or fills it in. */
export function isDirect({ node, missing }: Field, encoding: boolean): boolean {
  if (missing === "fill") return true;
  return /required|expected|run/.test(missing) && kindsOf(node, encoding)?.includes("undefined") === false;
}

/** Sets `v` for a missing member, to ABSENT if it stays missing. */
export function supplyMissing(p: Program, field: Field, v: string): string {
  if (field.missing === "skip") return `${v}=${p.use(ABSENT)};`;
  if (field.missing === "fill") return `${v}=undefined;${decode(p, field.node, v, "d+1")}`;
  return field.missing === "required" ? p.refuse : p.attempt(v, p.ask(supply, field, "0", "d+1"));
}

/** Declares `o`, the decoded object, from the variables of its fields and of its captured members. */
export function buildObject(p: Program, node: ObjectNode, values: string[], captured: string): string {
  const members = node.fields.map((field, i) => ({
    key: field.key,
    value: field.tag ? p.literal(field.tag.value) : (values[i] as string),
    certain: !!field.tag || field.missing === "required" || isDirect(field, false),
  }));
  const filled = node.unknown === "capture" ? node.bags.at(-1) : undefined;
  members.push(...node.bags.map((key) => ({ key, value: key === filled ? captured : "{}", certain: true })));
  const literal = (listed: typeof members): string =>
    `{${listed.map(({ key, value }) => `${keyLiteral(p, key)}:${value}`)}}`;
  const isThere = ({ value }: { value: string }): string => `${value}!==${p.use(ABSENT)}`;
  const uncertain = members.findIndex((member) => !member.certain);
  if (uncertain < 0) return `const o=${literal(members)};`;
  // Members keep their order, so if one is missing the literal ends at the first that may be.
  const stores = members
    .slice(uncertain)
    .map(
      (member) =>
        `${member.certain ? "" : `if(${isThere(member)})`}o[${p.literal(member.key)}]=${member.value};`,
    );
  return `let o;if(${members
    .filter((member) => !member.certain)
    .map(isThere)
    .join("&&")})o=${literal(members)};
    else{o=${literal(members.slice(0, uncertain))};${stores.join("")}}`;
}

/** Stores the unknown member `k`, once `read` has put its value in `e`. */
export const holdUnknown = (p: Program, node: ObjectNode, target: string, read: string): string =>
  `${node.unknown === "keep" ? `if(${isOneOf(p, node.keys, "k")})${p.refuse}` : ""}${read}${target}[k]=e;`;

const firstNames = (fields: readonly Field[]): string[] => fields.flatMap((field) => field.names.slice(0, 1));

export function decodeObject(p: Program, node: ObjectNode): string {
  const { fields, unknown } = node;
  const names = firstNames(fields);
  const values = fields.map(() => p.name());
  let code = p.enter(isNoObject("v"));
  if (node.ownOnly) code += ownOnly(p, names, firstNames(fields.filter((field) => field.tag)));
  else if (names.some((name) => name in Object.prototype))
    code += `if(cx.fromText)v=${p.use(ownMembers)}(v);`;
  // A polluted prototype adds to `for in`.
  const eachOther = (known: string[], body: string): string =>
    `for(const k in v){if(${isOneOf(p, known, "k")}${node.ownOnly ? "||!Object.prototype.hasOwnProperty.call(v,k)" : ""})continue;${body}}`;
  if (node.table.respells)
    code += eachOther(names, `if(${p.use(node.table)}.find(k))return ${p.ask(interpret, node, "v", "d")};`);
  if (unknown === "reject") code += eachOther(names, p.refuse);

  fields.forEach((field, i) => {
    if (field.tag) return;
    const [v, name] = [values[i] as string, p.literal(field.names[0])];
    const present = decode(p, field.node, v, "d+1");
    code += `let ${v}=v[${name}];`;
    if (isDirect(field, false)) code += (field.dropsNull ? `if(${v}===null)${v}=undefined;` : "") + present;
    else
      code += `if(${v}===undefined?!(${name} in v):${field.dropsNull ? `${v}===null` : false}){${supplyMissing(p, field, v)}}else{${present}}`;
  });

  code += `${unknown === "capture" ? "const c={};" : ""}${buildObject(p, node, values, "c")}`;
  if (unknown === "keep" || unknown === "capture") {
    const known = firstNames(fields.filter((field) => field !== node.rawTag));
    const read = `let e=v[k];${node.rest.nulls === "absent" ? "if(e===null)continue;" : ""}${decode(p, node.rest, "e", "d+1")}`;
    code += eachOther(
      known,
      `if(k==="__proto__")${node.stated ? p.refuse : "continue;"}${holdUnknown(p, node, unknown === "keep" ? "o" : "c", read)}`,
    );
  }
  return `${code}return o;`;
}

export function decodeTagged(p: Program, node: TaggedNode): string {
  const reference = `return ${p.ask(interpret, node, "v", "d")};`;
  // A few variants are written out in place, which saves a call that the engine would seldom inline.
  const run = (variant: Node): string =>
    variant.kind === "object" && !variant.checks && !isByReference(variant) && node.variants.size <= FEW
      ? `{${decodeObject(p, variant)}}`
      : `return ${decoderOf(p, variant)}(v,d,cx);`;
  const name = node.tag?.names[0];
  // A missing tag, and a failure to find one, fall through to the reference.
  const tag = name === undefined ? `${p.use(findTag)}(${p.use(node)},v,cx).tag` : `v[${p.literal(name)}]`;
  // A variant that doesn't decode the tag itself makes sure that it was the input's own.
  const asIs = !node.union || !Object.keys(node.inherited).length;
  return `if(${isNoObject("v")})${reference}
    ${name === undefined || asIs ? "" : ownOnly(p, [name])}
    const t=${tag};${dispatch(p, "t", node, run)}
    ${node.fallback ? `if(t!==undefined&&${p.use(variantFor)}(${p.use(node)},t))${run(node.fallback.node)}` : ""}
    ${reference}`;
}
