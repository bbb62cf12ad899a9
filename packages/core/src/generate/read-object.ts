// Emitters that read objects and records from text.

import { CLOSE_OBJECT, OPEN_OBJECT, SPACE } from "../json/characters.js";
import { BROKEN, ENDED, Names, UNKNOWN } from "../json/next-member.js";
import type { Field, Node, ObjectNode, RecordNode } from "../plan/node.js";
import { spread } from "./flatten.js";
import { isText } from "./leaf.js";
import { buildDecoded, refuseTaken } from "./object-decode.js";
import { enter, REFUSE, refuseIf, settled } from "./phrases.js";
import { DEEPER, each, type Program } from "./program.js";
import { read, readEntry } from "./read.js";
import { AT_NULL, isAt, isPlainText } from "./read-phrases.js";
import { emitKey } from "./record.js";
import { build, type Part, supplyMissing } from "./slot.js";

/** The optimiser's work grows with the square of the variables in a loop, so past this many an array holds the fields. */
const MAX_VARIABLES = 48;

const PAST_VALUE: string = `if ((offset = skipValue(scanner, offset, depth + 1)) < 0) return REFUSED;`;

const CLOSES: string = `
  if (bytes[offset] === ${CLOSE_OBJECT}) {
    scanner.end = offset + 1;
    break members;
  }`;

/** Steps over the gap before `field`, if that has no blanks: the usual case, which needs no call. */
function stepsTo(opener: string, field: Field | undefined): string | false {
  const name = field?.names[0];
  const gap = `${opener}"${name}":`;
  return (
    isPlainText(name) &&
    name !== "__proto__" &&
    `${isAt(gap)} && bytes[offset + ${gap.length}] > ${SPACE} && (offset += ${gap.length})`
  );
}

/** Runs the case for the index of each member's name, at its value. A case leaves its own name in `name`. */
const eachMember = (program: Program, names: Names, cases: string, first?: Field): string => `
  ${enter(`bytes[offset] !== ${OPEN_OBJECT}`)}
  const base = scanner.top;
  let name = ${program.use(names.start)};
  let index = ${stepsTo("{", first)} ? 0 : ${ENDED};
  members: for (; ; index = ${ENDED}) {
    if (index < 0) {
      name = nextMember(scanner, offset, name, ${program.use(names)}, base);
      offset = scanner.end;
      index = name.index;
    }
    switch (index) {
      case ${ENDED}: break members;
      case ${BROKEN}: ${REFUSE}
      ${cases}
    }
  }
  if (scanner.top !== base) forgetNames(scanner, base);`;

/** Stores the member in `captured`, if `check` lets its `key` pass, and unless it is a `null` that counts as missing. */
const capture = (program: Program, node: Node, check: string): string => `
  let member, key = scanString(scanner, scanner.nameStart);
  ${check}
  if (${node.nulls === "absent" && AT_NULL}) offset += 4;
  else {
    ${read(program.as("decode"), node, "member", DEEPER)}
    captured[key] = member;
  }`;

function namesOf({ fields, table }: ObjectNode): Names {
  const indexes = new Map(fields.map((field, i) => [field, i]));
  const indexOf = (name: string): number => {
    const field = table.find(name);
    if (!field) return UNKNOWN;
    return field.match === "exact" && !table.exact.has(name) ? BROKEN : (indexes.get(field) as number);
  };
  return new Names(
    fields.map((field) => field.names[0] ?? ""),
    indexOf,
    table.respells,
  );
}

/** Declares `output`, as `build` does, but without a literal: see `plainly`. */
function construct(program: Program, parts: readonly Part[]): string {
  // An assignment can't hide a member of a frozen prototype.
  if (parts.some(({ key }) => key in Object.prototype)) return build(program, parts);
  const store = ({ key, unsure }: Part, i: number): string => `
    if (${!unsure || `member${i} !== ABSENT`}) this[${program.literal(key)}] = member${i};`;
  const maker = `plainly(function (${parts.map((_, i) => `member${i}`)}) { ${each(parts, store)} })`;
  return `const output = new ${program.declare("Maker", () => maker)}(${parts.map((part) => part.code)});`;
}

/** A case for each of `bodies`. Equal ones stand once, so that a wide object's reader stays small enough to optimise. */
function sharedCases(bodies: readonly string[]): string {
  const labels = new Map<string, string>();
  for (const [i, body] of bodies.entries()) labels.set(body, `${labels.get(body) ?? ""} case ${i}:`);
  return each([...labels], ([body, cases]) => `${cases} ${body} break;`);
}

/** A field's variable starts as REFUSED, which no decoded value is. */
export function readObject(program: Program, node: ObjectNode): string {
  const { fields, unknown } = spread(node);
  const isWide = fields.length > MAX_VARIABLES;
  const variable = (i: number): string => (isWide ? `fields[${i}]` : `field${i}`);
  const names = namesOf(spread(node));
  const readField = (field: Field, target: string): string => `
    ${refuseIf(`${target} !== REFUSED`)}
    if (${!!field.dropsNull && AT_NULL}) { ${target} = ABSENT; offset += 4; }
    else { ${field.tag ? `${target} = 0; ${PAST_VALUE}` : readEntry(program, field.node, target, program.literal(field.names[0]))} }`;
  // A case runs on into the next one, if that field follows.
  const ownCase = (field: Field, i: number): string => `
    case ${i}:
      ${readField(field, variable(i))}
      if (!(${stepsTo(",", fields.at(i + 1))})) {
        ${i + 1 < fields.length ? "" : CLOSES}
        name = ${program.use(names.all[i - ENDED])};
        break;
      }`;
  const anyCase = (field: Field): string => `
    ${readField(field, "fields[index]")}
    name = ${program.use(names.all)}[index + ${-ENDED}];`;
  const cases = isWide ? sharedCases(fields.map(anyCase)) : each(fields, ownCase);
  const supply = (field: Field, i: number): string => `
    if (${variable(i)} === REFUSED || ${!!field.dropsNull} && ${variable(i)} === ABSENT) {
      ${field.tag ? "" : supplyMissing(program, field, variable(i))}
    }`;
  const holds = unknown === "keep" || unknown === "capture";
  const other = unknown === "strip" ? PAST_VALUE : REFUSE;
  const body = `
    ${cases}
    default: ${holds ? capture(program, node.rest, refuseTaken(program, node)) : other}`;
  return `
    ${isWide ? `const fields = [${fields.map(() => "REFUSED")}];` : each(fields, (_, i) => `let field${i} = REFUSED;`)}
    ${holds ? `const captured = {};` : ""}
    ${eachMember(program, names, body, fields[0])}
    ${each(fields, supply)}
    ${buildDecoded(program, node, variable, isWide ? build : construct)}
    return ${settled(program, node, unknown === "keep" ? `Object.assign(output, captured)` : "output")};`;
}

/** Two names may be one number. Which of them wins is up to the interpreter, so a union must not pass over this. */
const UNLESS_TAKEN: string = `
  if (key in captured) {
    scanner.risks++;
    return REFUSED;
  }`;

export function readRecord(program: Program, node: RecordNode): string {
  const names = new Names([], () => UNKNOWN, false);
  return `
    const captured = {};
    ${eachMember(program, names, `default: ${capture(program, node.value, emitKey(program, node) + (isText(node.key) ? "" : UNLESS_TAKEN))}`)}
    return ${settled(program, node, "captured")};`;
}
