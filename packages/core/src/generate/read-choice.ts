// Emitters that read unions and tagged values from text.

import { facts, LAZY, readsText } from "../plan/facts.js";
import {
  type Field,
  type Node,
  type ObjectNode,
  type TaggedNode,
  UNTYPED,
  type UnionNode,
} from "../plan/node.js";
import { kindsThatPick, mayBacktrack } from "./choice.js";
import { functionOf } from "./emit.js";
import { partIn } from "./flatten.js";
import { dispatch, REFUSE } from "./phrases.js";
import { each, type Program } from "./program.js";
import { callReader, generally, read, readerOf } from "./read.js";
import { standInFor } from "./stand-in.js";
import { needsPlaces } from "./wrapper.js";

/** Each option that is tried may read all of the value, so with more it is quicker to read it once and decode that. */
const MAX_TRIED = 4;

const NUMBER_STARTS = "-0123456789";
/** The characters that a value of each kind can start with. */
const STARTS: Record<string, string> = {
  string: '"',
  number: NUMBER_STARTS,
  bigint: NUMBER_STARTS,
  boolean: "tf",
  null: "n",
  array: "[",
  object: "{",
};

/** The first characters of each option, if they tell the options apart. */
function startsOf(node: UnionNode): string[][] | undefined {
  const starts = kindsThatPick(node, false)?.map((kinds) => [...each(kinds, (kind) => STARTS[kind] ?? "")]);
  return starts && new Set(starts.flat()).size === starts.flat().length ? starts : undefined;
}

const isReadByTrying = (node: UnionNode): boolean =>
  node.options.length <= MAX_TRIED && !node.exclusive && mayBacktrack(node) && !readsText(node);

/** For options that are all objects: one that takes each of their members as it is, so that it is read only once. */
function commonForm(node: UnionNode): ObjectNode | undefined {
  const options = node.options.map(partIn);
  const isPlain = ({ kind, table, flat, foreign, unknown }: ObjectNode): boolean =>
    kind === "object" &&
    !table.respells &&
    !flat &&
    !foreign &&
    (unknown === "strip" || unknown === "reject");
  if (!options.every(isPlain) || needsPlaces(node) || facts(node) & LAZY) return undefined;
  const keys = new Set(options.flatMap((option) => [...option.table.exact.keys()]));
  if ([...keys].some((key) => key in Object.prototype)) return undefined;
  const fields = [...keys].map((key): Field => ({ key, names: [key], node: UNTYPED, missing: "skip" }));
  const unknown = options.some((option) => option.unknown === "reject") ? "keep" : "strip";
  return standInFor(UNTYPED, fields, unknown, UNTYPED);
}

export const isReadableUnion = (node: UnionNode): boolean =>
  !!startsOf(node) || isReadByTrying(node) || !!commonForm(node);

const otherwise = (program: Program, node: Node): string =>
  `return ${generally(program, { ...node, checks: undefined }, "depth")};`;

export function readUnion(program: Program, node: UnionNode): string {
  const starts = startsOf(node);
  if (starts) {
    const pick = (option: Node, i: number): string => `
      ${each(starts[i] ?? [], (char) => `case ${char.charCodeAt(0)}:`)}
      if (${!!starts[i]?.length}) {
        ${read(program, option, "value", "depth")}
        scanner.end = offset;
        return value;
      }`;
    return `let value; switch (bytes[offset]) { default: ${REFUSE} ${each(node.options, pick)} }`;
  }
  const common = !isReadByTrying(node) && commonForm(node);
  if (common) {
    return `
      const { top, risks } = scanner;
      const members = ${callReader(readerOf(program, common), "depth")};
      if (members !== REFUSED && scanner.risks === risks)
        return ${functionOf(program, { ...node, checks: undefined })}(members, depth, cx);
      forgetNames(scanner, top);
      ${otherwise(program, node)}`;
  }
  // An option that met a risk may have refused what the interpreter would not pass over.
  const tryOption = (option: Node): string => `
    if (scanner.risks === risks) {
      const tried = ${callReader(readerOf(program, option), "depth")};
      if (tried !== REFUSED) return tried;
      forgetNames(scanner, top);
    }`;
  return `
    const { top, risks } = scanner;
    ${each(node.options, tryOption)}
    ${otherwise(program, node)}`;
}

export function readTagged(program: Program, node: TaggedNode): string {
  // Looking past other members for the tag at each level of a recursion would take quadratic time.
  const reach = facts(node) & LAZY ? 1 : Number.POSITIVE_INFINITY;
  return `
    const tag = peekMember(scanner, offset, depth, ${program.literal(node.tag?.names[0])}, ${reach});
    ${dispatch(program, node, (variant) => `return ${callReader(readerOf(program, variant), "depth")};`)}
    ${otherwise(program, node)}`;
}
