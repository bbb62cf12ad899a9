// Emitters for the fields of an object, which may be missing.

import { kindsOf } from "../plan/kinds.js";
import type { Field, Slot } from "../plan/node.js";
import { emit, emitPresent } from "./emit.js";
import { attempt, inMode, keyLiteral, REFUSE } from "./phrases.js";
import { DEEPER, each, type Program } from "./program.js";
import { mayBeTried } from "./wrapper.js";

/** Whether a missing member stays missing, and no callback hears of it. */
export const isOmissible = ({ node, missing }: Slot): boolean =>
  missing === "skip" ||
  (missing === "omit" && mayBeTried(node)) ||
  (["omit", "try", "run"].includes(missing) && node.kind === "optional" && !node.substitutes && !node.checks);

/** Whether a missing member needs no test of its own: the node is given `undefined`, and refuses it or fills it in. */
function isDirect(program: Program, { node, missing }: Field): boolean {
  if (missing === "fill") return true;
  return (
    ["required", "expected", "run"].includes(missing) &&
    kindsOf(node, program.encodes)?.includes("undefined") === false
  );
}

const omits = (program: Program, field: Field): boolean => program.encodes && !!field.preset;

const leaveOut = (program: Program, target: string): string =>
  `${target} = ${program.joins ? undefined : "ABSENT"};`;

/** Sets `target` for a missing member: to ABSENT if it stays missing, or when writing to `undefined`. */
export function supplyMissing(program: Program, field: Field, target: string): string {
  if (isOmissible(field)) return leaveOut(program, target);
  if (field.omitsNull && !program.encodes)
    return `${target} = null; ${emit(program, field.node, target, DEEPER)}`;
  if (field.missing === "fill") return `${target} = undefined; ${emit(program, field.node, target, DEEPER)}`;
  if (field.missing === "required" && program.mode !== "thorough") return REFUSE;
  return attempt(target, inMode(program, program.ask("supply", field, "0", DEEPER)));
}

/** For a field whose `null` travels as a missing member. */
function emitOmittedNull(program: Program, field: Field, name: string, target: string, from: string): string {
  if (!program.encodes)
    return `let ${target} = ${from}[${program.literal(name)}] ?? null; ${emit(program, field.node, target, DEEPER)}`;
  return `
    ${emitField(program, { ...field, omitsNull: false }, name, target, from)}
    if (${target} === ${program.joins ? '"null"' : null}) ${leaveOut(program, target)}`;
}

/** Declares `target`, the result for the field, whose input is the member `name` of `from`. */
export function emitField(
  program: Program,
  field: Field,
  name: string,
  target: string,
  from = "value",
): string {
  const member = program.literal(name);
  if (field.omitsNull) return emitOmittedNull(program, field, name, target, from);
  const present = (field.missing === "required" ? emitPresent : emit)(program, field.node, target, DEEPER);
  const isDropped = !program.encodes && !!field.dropsNull && `${target} === null`;
  const isOmitted =
    omits(program, field) && `${member} in ${from} && isDefault(${program.use(field)}, ${target})`;
  const work = isDirect(program, field)
    ? `if (${isDropped}) ${target} = undefined; ${present}`
    : `
      if (${target} === undefined ? !(${member} in ${from}) : ${isDropped}) { ${supplyMissing(program, field, target)} }
      else { ${present} }`;
  return `
    let ${target} = ${from}[${member}];
    ${isOmitted ? `if (${isOmitted}) ${leaveOut(program, target)} else { ${work} }` : work}`;
}

/** A member of an object that is being built. */
export interface Part {
  readonly key: string;
  readonly code: string;
  /** It may be ABSENT. */
  readonly unsure?: boolean;
}

export const partOf = (program: Program, field: Field, key: string, variable: string): Part => ({
  key,
  code: field.tag ? program.literal(field.tag.value) : variable,
  unsure:
    !field.tag &&
    (omits(program, field) ||
      (program.encodes && field.omitsNull) ||
      (field.missing !== "required" && !isDirect(program, field))),
});

/** Declares `output`. Members keep their order, so if one is missing the literal ends at the first that may be. */
export function build(program: Program, parts: readonly Part[]): string {
  const literal = (listed: readonly Part[]): string =>
    `{${listed.map(({ key, code }) => `${keyLiteral(program, key)}: ${code}`)}}`;
  const isThere = ({ code, unsure }: Part): string | true => !unsure || `${code} !== ABSENT`;
  const first = parts.findIndex((part) => part.unsure);
  if (first < 0) return `const output = ${literal(parts)};`;
  const later = parts.slice(first);
  const store = (part: Part): string =>
    `if (${isThere(part)}) output[${program.literal(part.key)}] = ${part.code};`;
  return `
    let output;
    if (${later.map(isThere).join("&&")}) output = ${literal(parts)};
    else {
      output = ${literal(parts.slice(0, first))};
      ${each(later, store)}
    }`;
}
